package pdf

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"headframe/report/internal/doc"
)

// onOnePage has paragraphs of one line each, over a table that prints 40 of its 50 rows.
func onOnePage(paragraphs int) doc.Document {
	table := doc.Table{Columns: []doc.Column{{Title: "Machine"}}, Printed: 40, Omitted: "10 more."}
	for i := range 50 {
		table.Rows = append(table.Rows, []doc.Cell{{Text: "M" + strconv.Itoa(i+1)}})
	}
	d := document(append(slices.Repeat([]doc.Block{doc.Paragraph{Text: "Text."}}, paragraphs), table)...)
	d.MostPages, d.Words.Cut = 1, "Shortened."
	return d
}

func TestPageLimitCostsRowsBeforeSizeOfType(t *testing.T) {
	for _, c := range []struct {
		paragraphs, pages, leastRows int
		small                        bool
	}{{1, 1, 40, false}, {20, 1, 17, false}, {37, 1, 3, true}, {48, 2, 28, false}} {
		l, err := layOut(onOnePage(c.paragraphs))
		if err != nil {
			t.Fatal(err)
		}
		if len(l.pages) != c.pages || l.longestTable < c.leastRows || l.squeeze.small != c.small {
			t.Errorf("%+v: got %d pages, %d rows, %+v", c, len(l.pages), l.longestTable, l.squeeze)
		}
	}
}

func TestShortenedTableDoesNotMiscountItsMissingRows(t *testing.T) {
	if text := printed(t, onOnePage(20))[0].text(); !strings.Contains(text, "Shortened.") || strings.Contains(text, "10 more.") {
		t.Errorf("got %s", text)
	}
}
