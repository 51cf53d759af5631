package section

import (
	"headframe/report/internal/doc"
	"headframe/specs"
)

// Columns describes a table of items column by column, so that a column and its cells are left out together.
type Columns[T any] struct {
	heads []doc.Column
	cells []func(T) doc.Cell
}

// Add appends a column if it is wanted.
func (c *Columns[T]) Add(wanted bool, head doc.Column, cell func(T) doc.Cell) {
	if wanted {
		c.heads, c.cells = append(c.heads, head), append(c.cells, cell)
	}
}

// Print adds the table, of which the PDF shows the first few rows. Bold may be nil.
func (c *Columns[T]) Print(b *Builder, caption string, items []T, printed int, bold func(T) bool) {
	b.AddTable(caption, c.heads, len(items), printed, func(i int) []doc.Cell {
		row := make([]doc.Cell, len(c.cells))
		for k, cell := range c.cells {
			row[k] = cell(items[i])
			row[k].Bold = bold != nil && bold(items[i])
		}
		return row
	})
}

// TimeCell shows three digits of a time, but no more than two decimals of a short one.
func (b *Builder) TimeCell(t float64) doc.Cell {
	const least = 0.01
	switch {
	case b.Results.Study.Unit.Seconds() > specs.Unit("h").Seconds() || !(t > 0 && t < 1):
		return b.DigitsCell(t)
	case t < least:
		return NumberCell(t, "<"+b.Fixed(least, 2))
	}
	return b.FixedCell(t, 2)
}
