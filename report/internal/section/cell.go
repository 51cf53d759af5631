package section

import (
	"math"

	"headframe/analysis"
	"headframe/report/internal/doc"
)

func textColumn(title string) doc.Column { return doc.Column{Title: title} }

func numberColumn(title string) doc.Column { return doc.Column{Title: title, Numeric: true} }

func text(s string) doc.Cell { return doc.Cell{Text: s} }

func marked(mark doc.Mark, s string) doc.Cell { return doc.Cell{Text: s, Mark: mark} }

// numberCell keeps the number behind a text, for the workbook.
func numberCell(x float64, s string) doc.Cell {
	return doc.Cell{Text: s, Number: x, IsNumber: !math.IsNaN(x) && !math.IsInf(x, 0)}
}

func (b *builder) wholeCell(n int) doc.Cell { return numberCell(float64(n), b.Whole(n)) }

// digitsCell shows three significant digits.
func (b *builder) digitsCell(x float64) doc.Cell { return numberCell(x, b.Digits(x, 3)) }

func (b *builder) fixedCell(x float64, decimals int) doc.Cell {
	return numberCell(x, b.Fixed(x, decimals))
}

func (b *builder) percentCell(share float64) doc.Cell {
	c := numberCell(share, b.Percent(share))
	c.Percent = true
	return c
}

func (b *builder) pCell(p float64) doc.Cell { return numberCell(p, b.P(p)) }

// rangeCell joins two cells into an interval.
func (b *builder) rangeCell(lower, upper doc.Cell) doc.Cell {
	c := lower
	c.Text, c.Upper, c.IsRange = b.Range(lower.Text, upper.Text), upper.Number, lower.IsNumber && upper.IsNumber
	c.IsNumber = c.IsRange
	return c
}

// subjectCell names a result's subject, with its status as a mark and its warnings as footnotes.
func (b *builder) subjectCell(r analysis.Result) doc.Cell {
	c := doc.Cell{Text: b.subject(r), Notes: b.notes(r)}
	switch r.Status {
	case analysis.Caution:
		c.Mark = doc.Caution
	case analysis.Withheld:
		c.Mark = doc.Unknown
	}
	return c
}

// withheldRow is the row of a result without figures, in a table so many columns wide.
func (b *builder) withheldRow(r analysis.Result, columns int) []doc.Cell {
	row := make([]doc.Cell, columns)
	row[0], row[columns-1] = b.subjectCell(r), text(b.Say("status.withheld"))
	return row
}

// decimalsFor gives the decimals at which a column aligns, with two digits in
// its smallest figure and three in its largest, but no more than six there.
func decimalsFor(xs ...float64) int {
	smallest, largest := math.Inf(1), 0.0
	for _, x := range xs {
		if x = math.Abs(x); x > 0 && !math.IsInf(x, 0) {
			smallest, largest = min(smallest, x), max(largest, x)
		}
	}
	if largest == 0 {
		return 0
	}
	forSmallest, forLargest := 1-int(math.Floor(math.Log10(smallest))), 2-int(math.Floor(math.Log10(largest)))
	return max(0, forLargest, min(forSmallest, forLargest+3))
}

// aligned gives a maker of cells that all have the same decimals, chosen from the figures of one column.
func aligned[T any](b *builder, items []T, figure func(T) float64) func(x float64) doc.Cell {
	xs := make([]float64, len(items))
	for i, item := range items {
		xs[i] = figure(item)
	}
	decimals := decimalsFor(xs...)
	return func(x float64) doc.Cell {
		const mostDecimals, mostDigits = 5, 1e12
		if decimals > mostDecimals || math.Abs(x) >= mostDigits || x != 0 && math.Abs(x) < math.Pow10(-decimals) {
			return numberCell(x, b.Digits(x, 2))
		}
		return b.fixedCell(x, decimals)
	}
}
