package pdf

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"headframe/report/internal/doc"
)

func TestAuditReadsBack(t *testing.T) {
	pages := printed(t, sampleAudit(1))
	for i, page := range pages {
		wantText(t, page, fmt.Sprintf("Page %d of %d", i+1, len(pages)), "Simulated data", "Main haulage, first half of 2026")
	}
	wantText(t, pages[0], "Kopalnia Przykładowa, Śląsk", "94.2%", "PT-5 is wearing out.")
	wantText(t, pages[1], "Table 1 Failures and times by machine", "a Few failures. b Two stoppages were merged.")
}

func TestReferencesNameThePageOfTheirHeading(t *testing.T) {
	pages := printed(t, sampleAudit(1))
	for i, heading := range []string{"3 Is anything wearing out?", "4 Which distribution fits?", "5 Where are the hours lost?"} {
		on := 1 + slices.IndexFunc(
			pages,
			func(p printedPage) bool { return strings.Contains(p.text(), heading+" Do failures") },
		)
		wantText(t, pages[1], fmt.Sprintf("%s %d", heading, on))
		if references := regexp.MustCompile(`p\. \d+`).FindAllString(pages[0].text(), -1); references[i] != fmt.Sprintf(
			"p. %d",
			on,
		) {
			t.Errorf("%q is on page %d, but page one says %s", heading, on, references[i])
		}
	}
}

func TestFileIsSoundAndBookmarked(t *testing.T) {
	d := sampleAudit(1)
	path := save(t, d)
	tool(t, "qpdf", "--check", path)
	type bookmark struct {
		Title string
		Page  int `json:"destpageposfrom1"`
		Kids  []bookmark
	}
	var read struct{ Outlines []bookmark }
	if err := json.Unmarshal(tool(t, "qpdf", "--json", "--json-key=outlines", path), &read); err != nil {
		t.Fatal(err)
	}
	l, _ := layOut(d)
	if got := read.Outlines[2]; got.Title != "3 Is anything wearing out?" || got.Page != l.anchors["trend"].page ||
		len(got.Kids) != 2 {
		t.Errorf("the third bookmark is %+v", got)
	}
	if links := bytes.Count(render(t, d), []byte("/Subtype /Link")); links != 5+6 {
		t.Errorf("%d links, want one for each finding and section", links)
	}
}

func TestSameBytesEvenInParallel(t *testing.T) {
	d := sampleAudit(1)
	var files [3]bytes.Buffer
	var group sync.WaitGroup
	for i := range files {
		group.Go(func() {
			if err := Write(&files[i], d); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	if !bytes.Equal(files[0].Bytes(), files[1].Bytes()) || !bytes.Equal(files[0].Bytes(), files[2].Bytes()) {
		t.Error("the renderings differ")
	}
}

func TestEmptyDocumentIsOneUndatedPage(t *testing.T) {
	if file := render(t, doc.Document{}); !bytes.Contains(file, []byte("D:19700101000000")) ||
		bytes.Count(file, []byte("/FontFile2")) != 2 {
		t.Error("want a fixed date, and only the two weights of the built-in font")
	}
	wantText(t, printed(t, doc.Document{})[0], "1 / 1")
}

// everywhere puts one text in every place that takes any.
func everywhere(text string) doc.Document {
	figure := doc.Figure{Caption: text, Charts: []doc.Chart{
		{
			Title: text,
			X:     doc.Axis{Label: text},
			Y:     doc.Axis{Categories: []string{text, text}},
			Layers: []doc.Layer{
				doc.Spans{Name: text, Row: []int{0}, From: []float64{0}, To: []float64{1}, Labels: []string{text}},
			},
		},
	}}
	cells := []doc.Cell{{Text: text, Mark: doc.Bad, Notes: []string{text}}, {Text: text, Bold: true, IsNumber: true}}
	d := document(
		doc.Front{
			Title:         text,
			Lines:         slices.Repeat([]string{text}, 9),
			FindingsTitle: text,
			NoteLabel:     text,
			Note:          text,
			Plan:          doc.Table{Caption: text, Columns: []doc.Column{{Title: "A"}}, Rows: [][]doc.Cell{{{Text: "1"}}}},
			PlanNote:      text,
			Remarks:       []string{text, text},
			Figures:       []doc.Figure{figure},
			Headlines:     slices.Repeat([]doc.Headline{{Label: text, Value: text, Detail: text}}, 5),
			Findings: slices.Repeat(
				[]doc.Finding{{Mark: doc.Bad, Status: text, Lead: text, Text: text, Action: text, Anchors: []string{text}}},
				8,
			),
		},
		doc.Contents{Title: text},
		doc.Part{Title: "Annex", Text: "Tests"},
		doc.Heading{Level: 2, Text: text},
		doc.Heading{Level: 1, Text: text, Anchor: text},
		doc.Table{
			Caption: text,
			Columns: []doc.Column{{Title: text}, {Title: text, Numeric: true}},
			Rows:    [][]doc.Cell{cells, nil, cells},
			Printed: 2,
			Omitted: text,
		},
		figure,
		doc.Figure{Caption: text, Diagram: &doc.Diagram{Label: text, Parts: []doc.Diagram{{Label: text, Detail: text}, {}}}},
		doc.SignOff{Title: text, Prompt: text, People: slices.Repeat([]doc.Signatory{{Role: text, Name: text}}, 4)},
		doc.Paragraph{Style: doc.Quote, Label: text, Text: text},
		doc.Paragraph{Style: doc.Answer, Text: text},
		nil,
		doc.Table{},
		doc.Figure{},
		doc.SignOff{},
	)
	d.Title, d.Author, d.Language, d.Creator, d.Running, d.Stamp = text, text, text, text, text, text
	return d
}

func TestAnyTextIsSafe(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"empty":     {"", "Page 1"},
		"alias":     {"{nb}", "{nb}"},
		"syntax":    {`a) Tj (\`, `a) Tj (\`},
		"emoji":     {"Śląsk😀鉱", "Śląsk[Kuang]"},
		"invalid":   {"a\xff\xe2\x82", "a\ufffd"},
		"control":   {"a\x00\x1b\rč\u202e", "a č"},
		"one word":  {strings.Repeat("W", 5000), "WWWWWWWW"},
		"long name": {strings.Repeat("Żuraw 2 ", 625), "Żuraw 2 Żuraw 2"},
	} {
		t.Run(name, func(t *testing.T) {
			wantText(t, printed(t, everywhere(c.text))[0], c.want)
			tool(t, "qpdf", "--check", save(t, everywhere(c.text)))
		})
	}
}

func TestQuoteKeepsItsLines(t *testing.T) {
	words := printed(t, document(doc.Paragraph{Style: doc.Quote, Text: "one\r\ntwo"}, doc.Paragraph{Text: "three\nfour"}))[0].Words
	if words[0].Top == words[1].Top || words[2].Top != words[3].Top {
		t.Errorf("got %+v", words[:4])
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestFailedWriteIsReported(t *testing.T) {
	if err := Write(fullDisk{}, doc.Document{}); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v", err)
	}
}

// BenchmarkAudit prints an audit with 32 figures of 56 charts.
func BenchmarkAudit(b *testing.B) {
	d := sampleAudit(4)
	var out bytes.Buffer
	for b.Loop() {
		out.Reset()
		if err := Write(&out, d); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(bytes.Count(out.Bytes(), []byte("/Type /Page\n"))), "pages")
	b.ReportMetric(float64(out.Len())/1000, "kB")
}
