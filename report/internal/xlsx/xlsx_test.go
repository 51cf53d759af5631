package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"headframe/report/internal/doc"
)

func sample(tables ...doc.Table) doc.Document {
	d := doc.Document{
		Title: "Main haulage", Stamp: "Simulated data",
		Words: doc.Words{Table: func(n int) string { return "Table " + strconv.Itoa(n) }, Notes: "Notes", Lower: "from", Upper: "to"},
		Blocks: []doc.Block{
			doc.Front{FindingsTitle: "Findings", Findings: []doc.Finding{{Status: "Act", Lead: "PT-3 wears out.", Text: "412 h lost.", Action: "Inspect it."}}},
			doc.Contents{Title: "Contents"}, doc.Heading{Level: 1, Text: "The data"},
		},
	}
	for _, t := range tables {
		d.Blocks = append(d.Blocks, t)
	}
	return d
}

var availability = doc.Table{
	Caption: "Availability: by machine", Printed: 1,
	Columns: []doc.Column{{Title: "Machine"}, {Title: "p", Numeric: true}, {Title: "Interval", Numeric: true}},
	Rows: [][]doc.Cell{
		{{Text: "Śląsk", Notes: []string{"Few."}}, {Text: "0.12", Number: 0.12345, IsNumber: true, Notes: []string{"Few.", "Tied."}},
			{Text: "91.0–96.3%", Number: 0.9104, Upper: 0.9631, IsNumber: true, IsRange: true, Percent: true}},
		{{Text: "007"}, {Text: "<0.001", Number: 0.00002, IsNumber: true}, {Text: "too few"}},
		{{Mark: doc.Bad}, {Text: "–", Number: math.NaN(), IsNumber: true}, {Text: "from 3", Number: 3, Upper: math.Inf(1), IsRange: true}},
		{{Text: "short row"}},
	},
}

func written(t *testing.T, d doc.Document) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Write(&out, d); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func opened(t *testing.T, d doc.Document) *excelize.File {
	t.Helper()
	file, err := excelize.OpenReader(bytes.NewReader(written(t, d)))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	return file
}

func wantRows(t *testing.T, file *excelize.File, sheet string, raw bool, want [][]string) {
	t.Helper()
	got, err := file.GetRows(sheet, excelize.Options{RawCellValue: raw})
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("sheet %q (-want +got):\n%s", sheet, diff)
	}
}

func TestTableHasAllRowsWithFullNumbers(t *testing.T) {
	const name = "1 The data"
	file := opened(t, sample(availability))
	want := [][]string{
		{"Table 1. Availability: by machine"}, {"Simulated data"}, {"Machine", "p", "Interval, from", "Interval, to", "Notes"},
		{"Śląsk", "0.12345", "0.9104", "0.9631", "Few.\nTied."}, {"007", "0.00002", "too few"}, {"✗", "–", "3"}, {"short row"},
	}
	wantRows(t, file, name, true, want)
	want[3] = []string{"Śląsk", "0.12", "91.0%", "96.3%", "Few.\nTied."}
	wantRows(t, file, name, false, want)

	for at, want := range map[string]excelize.CellType{"B4": excelize.CellTypeUnset, "A5": excelize.CellTypeInlineString} {
		if got, _ := file.GetCellType(name, at); got != want {
			t.Errorf("%s has type %v, want %v", at, got, want)
		}
	}
	if extent, _ := file.GetSheetDimension(name); extent != "A1:E7" {
		t.Errorf("the sheet claims to fill %s", extent)
	}
	if panes, _ := file.GetPanes(name); !panes.Freeze || panes.YSplit != 3 {
		t.Errorf("the header is not frozen: %+v", panes)
	}
}

func TestColumnWidthsAreListedInOrder(t *testing.T) {
	data := written(t, sample(availability))
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	sheet, _ := fs.ReadFile(archive, "xl/worksheets/sheet3.xml")
	if got := regexp.MustCompile(`min="\d+"`).FindAllString(string(sheet), -1); len(got) != 5 || !slices.IsSorted(got) {
		t.Errorf("got %q", got)
	}
}

func TestIndexLeadsToEverySheet(t *testing.T) {
	file := opened(t, sample(availability))
	wantRows(t, file, "Contents", true, [][]string{{"Main haulage"}, {"Simulated data"}, {"Findings"}, {"Table 1. Availability: by machine", "The data"}})
	wantRows(t, file, "Findings", true, [][]string{{"Findings"}, {"Simulated data"}, {"Act", "PT-3 wears out.", "412 h lost.", "Inspect it."}})
	if _, to, _ := file.GetCellHyperLink("Contents", "A4"); to != "'1 The data'!A1" {
		t.Errorf("A4 leads to %q", to)
	}
}

func TestTextStaysText(t *testing.T) {
	for text, want := range map[string]string{
		"=1+1": "=1+1", "+48 32": "+48 32", "-A1": "-A1", "@SUM(A1)": "@SUM(A1)", "<b>&amp;": "<b>&amp;",
		"a\x00b\xff": "ab\ufffd", "⛏😀": "⛏😀", "_x0041_": "_x0041_",
	} {
		file := opened(t, sample(doc.Table{Caption: "T", Columns: []doc.Column{{Title: text}}, Rows: [][]doc.Cell{{{Text: text}}}}))
		wantRows(t, file, "1 The data", true, [][]string{{"Table 1. T"}, {"Simulated data"}, {want}, {want}})
		if formula, _ := file.GetCellFormula("1 The data", "A4"); formula != "" {
			t.Errorf("%q became the formula %q", text, formula)
		}
	}
}

func TestSheetNamesAreValidAndDifferent(t *testing.T) {
	columns := []doc.Column{{Title: "A"}}
	d := sample(doc.Table{Columns: columns}, doc.Table{Columns: columns}, availability, availability)
	for _, heading := range []string{"Czasy pracy [h] przenośników odstawy głównej", strings.Repeat("😀", 40), "'a/b'", "Availability: the conveyors of level 665", "Failures to expect with a trend"} {
		d.Blocks = append(d.Blocks, doc.Heading{Level: 1, Text: heading}, availability)
	}
	file := opened(t, d)
	want := []string{
		"Contents", "Findings", "The data", "The data (2)", "1 The data", "2 The data",
		"3 Czasy pracy h przenośników…", "4 " + strings.Repeat("😀", 14) + "…", "5 a b", "6 Availability", "7 Failures to expect…",
	}
	if diff := cmp.Diff(want, file.GetSheetList()); diff != "" {
		t.Error(diff)
	}
}

func TestNoteFollowsTheFindings(t *testing.T) {
	file := opened(t, doc.Document{Blocks: []doc.Block{doc.Front{FindingsTitle: "F", NoteLabel: "Note", Note: "Replaced in May."}}})
	wantRows(t, file, "F", true, [][]string{{"F"}, nil, {"Note", "Replaced in May."}})
}

func TestTableTooLongForASheetGoesOn(t *testing.T) {
	sheets := tableSheets(sheet{}, availability, doc.Words{}.Complete(), 3)
	if len(sheets) != 2 || sheets[0].rows != 3 || sheets[1].rows != 1 || sheets[1].row(0)[0].text != "short row" {
		t.Errorf("got %+v", sheets)
	}
}

func TestSameBytes(t *testing.T) {
	d := sample(availability, availability, availability, availability, availability, availability)
	first := written(t, d)
	for range 3 {
		if !bytes.Equal(first, written(t, d)) {
			t.Fatal("two workbooks differ")
		}
	}
}

func TestEmptyDocument(t *testing.T) {
	if sheets := opened(t, doc.Document{}).GetSheetList(); len(sheets) != 1 {
		t.Errorf("got sheets %q, want only an index", sheets)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestFailedWriteIsReported(t *testing.T) {
	if err := Write(fullDisk{}, sample(availability)); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkWrite20000Rows(b *testing.B) {
	long := availability
	long.Rows = nil
	for range 20000 {
		long.Rows = append(long.Rows, availability.Rows[0])
	}
	for b.Loop() {
		if err := Write(io.Discard, sample(long)); err != nil {
			b.Fatal(err)
		}
	}
}
