package pdf

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"headframe/report/internal/doc"
)

func TestLongTableRepeatsItsHeader(t *testing.T) {
	pages := printed(t, document(sampler{rand.New(rand.NewPCG(1, 1))}.summaryTable(100)))
	for _, page := range pages[1:] {
		wantText(t, page, "Table 1 (continued) Machine Type Failures")
	}
	wantText(t, pages[len(pages)-1], "PT-100", "a Few failures.")
}

func TestCutTableShowsOnlyTheNotesOfItsRows(t *testing.T) {
	page := printed(t, document(doc.Table{
		Columns: []doc.Column{{Title: "Machine"}}, Printed: 2, Omitted: "One more.",
		Rows: [][]doc.Cell{{{Text: "A", Notes: []string{"Same."}}}, {{Text: "B", Notes: []string{"Same."}}}, {{Text: "C", Notes: []string{"Hidden."}}}},
	}))[0]
	if got, want := strings.ReplaceAll(page.text(), " ", ""), "MachineAaBaOnemore.aSame.Page1of1"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestDecimalPointsLineUp(t *testing.T) {
	table := doc.Table{Columns: []doc.Column{{Numeric: true}}, Rows: [][]doc.Cell{{number(123.4, 1)}, {number(5.678, 3)}, {number(90, 0)}}}
	var points []float64
	for _, w := range printed(t, document(table))[0].Words[:3] {
		whole, _, _ := strings.Cut(w.Text, ".")
		points = append(points, w.Left+tableType.font.Width(whole))
	}
	if math.Abs(slices.Max(points)-slices.Min(points)) > 0.05 {
		t.Errorf("the points stand at %v", points)
	}
}

func TestTenPolishColumnsBreakNoWord(t *testing.T) {
	table := doc.Table{Columns: []doc.Column{{Title: "Maszyna"}}, Rows: [][]doc.Cell{{{Text: "Taśmociąg 12"}}}}
	for title := range strings.SplitSeq("Liczba uszkodzeń|Współczynnik gotowości|Średni czas pracy (h)|Średni czas naprawy (h)|Odchylenie standardowe|Współczynnik zmienności|Mediana|Najdłuższy postój (h)|Intensywność uszkodzeń", "|") {
		table.Columns, table.Rows[0] = append(table.Columns, doc.Column{Title: title, Numeric: true}), append(table.Rows[0], number(12345.6, 1))
	}
	page := printed(t, document(table))[0]
	for _, c := range table.Columns {
		wantText(t, page, c.Title)
	}
	if name := slices.IndexFunc(page.Words, func(w word) bool { return w.Text == "12" }); page.Words[name].Top != page.Words[name-1].Top {
		t.Error("the machine's name is wrapped")
	}
}

func TestFarTooManyColumnsStayOnThePage(t *testing.T) {
	table := doc.Table{Columns: slices.Repeat([]doc.Column{{Title: "Availability", Numeric: true}}, 30), Rows: [][]doc.Cell{slices.Repeat([]doc.Cell{number(1, 0)}, 30)}}
	wantText(t, printed(t, document(table))[0], strings.Repeat("1 ", 30))
}

func TestHashStaysOnOneLine(t *testing.T) {
	hash := strings.Repeat("0123456789abcde8", 4)
	for words := range 8 {
		row := []doc.Cell{{Text: "SHA-256 of " + strings.Repeat("conveyor ", words)}, {Text: hash}}
		g := newGrid(doc.Table{Columns: make([]doc.Column, 2), Rows: [][]doc.Cell{row}}, &footnotes{}, sampleWords.Complete())
		if lines := g.style.font.Wrap(hash, g.columns[1].width); len(lines) != 1 {
			t.Errorf("beside %d words: %q", words, lines)
		}
	}
}

func TestFootnoteLetters(t *testing.T) {
	for n, want := range map[int]string{0: "a", 25: "z", 26: "aa", 27: "ab", 702: "aaa"} {
		if got := letter(n); got != want {
			t.Errorf("letter(%d) = %s, want %s", n, got, want)
		}
	}
}
