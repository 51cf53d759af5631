package xlsx

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"headframe/report/internal/doc"
)

// cell holds a number if its format is numeric, and otherwise a text.
// The text of a number only sizes its column.
type cell struct {
	text   string
	number float64
	format format
}

// table turns a document's cells into a sheet's.
type table struct {
	doc.Table
	words doc.Words
	point string
	// split marks the columns that hold intervals and so become two.
	split    []bool
	hasNotes bool
}

// tableSheets fills a sheet with a table, and further ones if it has more than so many rows.
func tableSheets(blank sheet, from doc.Table, words doc.Words, mostRows int) []sheet {
	if len(from.Columns) == 0 {
		return nil
	}
	t := &table{Table: from, words: words, point: words.DecimalPoint(), split: make([]bool, len(from.Columns))}
	for _, row := range t.Rows {
		for i, c := range row[:min(len(row), len(t.Columns))] {
			t.split[i] = t.split[i] || c.IsRange
			t.hasNotes = t.hasNotes || len(c.Notes) > 0
		}
	}
	return t.sheets(blank, len(t.Rows), func(i int) []doc.Cell { return t.Rows[i] }, mostRows)
}

// listingSheets is tableSheets for a listing.
func listingSheets(from *doc.Listing, words doc.Words, mostRows int) []sheet {
	t := &table{Table: doc.Table{Columns: from.Columns}, words: words, point: words.DecimalPoint(), split: make([]bool, len(from.Columns))}
	return t.sheets(sheet{name: from.Title, title: from.Title}, from.Rows, from.Row, mostRows)
}

func (t *table) sheets(blank sheet, rows int, row func(i int) []doc.Cell, mostRows int) (sheets []sheet) {
	for first := 0; first == 0 || first < rows; first += mostRows {
		s := blank
		s.header = t.header()
		s.rows = min(rows-first, mostRows)
		s.row = func(i int) []cell { return t.cells(row(first + i)) }
		sheets = append(sheets, s)
	}
	return sheets
}

func (t *table) header() []cell {
	var cells []cell
	for i, c := range t.Columns {
		f := format{role: headerRole, right: c.Numeric}
		if t.split[i] {
			f.right = true
			cells = append(cells, cell{text: c.Title + ", " + t.words.Lower, format: f}, cell{text: c.Title + ", " + t.words.Upper, format: f})
		} else {
			cells = append(cells, cell{text: c.Title, format: f})
		}
	}
	if t.hasNotes {
		cells = append(cells, cell{text: t.words.Notes, format: format{role: headerRole}})
	}
	return cells
}

func (t *table) cells(row []doc.Cell) []cell {
	cells := make([]cell, 0, len(t.Columns)+2)
	var notes []string
	for i, column := range t.Columns {
		var from doc.Cell
		if i < len(row) {
			from = row[i]
		}
		first := t.cell(from, from.Number, column)
		switch {
		case from.IsRange:
			cells = append(cells, first, t.cell(from, from.Upper, column))
		case t.split[i]:
			cells = append(cells, first, cell{})
		default:
			cells = append(cells, first)
		}
		for _, note := range from.Notes {
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	if t.hasNotes {
		cells = append(cells, cell{text: strings.Join(notes, "\n")})
	}
	return cells
}

// Excel counts days from excelDayZero, and does so wrongly before March 1900. Earlier days stay text.
var (
	excelDayZero  = time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	firstExcelDay = time.Date(1900, 3, 1, 0, 0, 0, 0, time.UTC)
)

// markSigns stand for marks that have no word beside them.
var markSigns = map[doc.Mark]string{doc.Good: "✓", doc.Info: "i", doc.Caution: "!", doc.Bad: "✗", doc.Unknown: "?"}

func (t *table) cell(from doc.Cell, number float64, column doc.Column) cell {
	c := cell{text: from.Text, format: format{right: column.Numeric}}
	if from.Bold {
		c.format.role = boldRole
	}
	switch finite := math.Abs(number) <= math.MaxFloat64; {
	case finite && (from.IsNumber || from.IsRange):
		c.number, c.format.right = tenDigits(number), true
		c.format.numeric, c.format.percent = true, from.Percent
		c.format.decimals = t.decimals(from, number)
		if from.IsRange {
			c.text = c.text[:len(c.text)/2]
		}
	case from.Day.After(firstExcelDay):
		c.number = float64(from.Day.Unix()-excelDayZero.Unix()) / (24 * 60 * 60)
		c.format.numeric = true
		c.format.date = true
	case from.IsRange: // an open end
		c.text = ""
	case c.text == "":
		c.text = markSigns[from.Mark]
	}
	return c
}

// tenDigits rounds as the results file does, since the last digits of a float differ between builds.
func tenDigits(v float64) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(v, 'e', 9, 64), 64)
	if err != nil {
		return v
	}
	return rounded
}

// decimals are as many as the report prints, or anyDecimals if its text is no
// guide, as "<0.001" is none.
func (t *table) decimals(from doc.Cell, number float64) int {
	const most = 12
	notDigit := func(r rune) bool { return !unicode.IsDigit(r) }
	decimals := 0
	for _, after := range strings.Split(from.Text, t.point)[1:] {
		decimals = max(decimals, strings.IndexFunc(after+" ", notDigit))
	}
	if from.Percent {
		number *= 100
	}
	vanishes := number != 0 && math.Abs(number) < 0.5*math.Pow10(-decimals)
	if vanishes || decimals > most || math.Abs(number) >= 1e12 || strings.ContainsAny(from.Text, "<>×·") || !strings.ContainsFunc(from.Text, unicode.IsDigit) {
		return anyDecimals
	}
	return decimals
}
