package pdf

import (
	"strings"
	"unicode"

	"headframe/report/internal/doc"
)

// grid is a table's cells, measured in one size of type.
type grid struct {
	style   style
	columns []column
	rows    [][]cell
}

type column struct {
	title   string
	numeric bool
	// fraction is the width of the longest of its cells' fractions.
	fraction float64
	// overhang is the room for footnote letters, to the right of aligned numbers.
	overhang float64
	// marks is the room for marks, which follow numbers so as not to seem to belong to the column before.
	marks       float64
	left, width float64
}

type cell struct {
	text string
	// letters refer to footnotes.
	letters string
	mark    doc.Mark
	bold    bool
	// If aligned, fraction is what follows a number's units digit, or an interval's lower end.
	aligned  bool
	fraction string
}

func newGrid(t doc.Table, notes *footnotes, words doc.Words) *grid {
	g := &grid{style: tableType, columns: make([]column, len(t.Columns)), rows: make([][]cell, len(t.Rows))}
	for i, c := range t.Columns {
		g.columns[i] = column{title: g.headerType().font.Clean(c.Title), numeric: c.Numeric}
	}
	point := words.DecimalPoint()
	for i, row := range t.Rows {
		g.rows[i] = make([]cell, len(t.Columns))
		for k, from := range row[:min(len(row), len(t.Columns))] {
			c := cell{letters: notes.refer(from.Notes), mark: from.Mark, bold: from.Bold}
			c.text = g.cellType(c).font.Clean(from.Text)
			switch {
			case !t.Columns[k].Numeric:
			case from.IsRange:
				c.fraction, c.aligned = upperEndOf(c.text)
			case from.IsNumber:
				c.fraction, c.aligned = fractionOf(c.text, point)
			}
			g.rows[i][k] = c
		}
	}
	g.fit()
	return g
}

// fractionOf finds what follows the units digit, if text is one plain number with at most a short sign after it.
func fractionOf(text, point string) (fraction string, ok bool) {
	const longestSuffix, longestFraction = 3, 9
	end := strings.LastIndexFunc(text, unicode.IsDigit) + 1
	if end == 0 || len(text)-end > longestSuffix || strings.ContainsFunc(text[:end], unicode.IsLetter) {
		return "", false
	}
	if at := strings.Index(text[:end], point); at >= 0 {
		end = at
	}
	return text[end:], len(text)-end <= longestFraction
}

// upperEndOf finds the part of an interval from its dash on.
func upperEndOf(text string) (end string, ok bool) {
	if dash := strings.Index(text, "–"); dash > 0 {
		return text[dash:], true
	}
	return "", false
}

const letterGap, letterRise = 0.8, 2.2

func (g *grid) headerType() style { return g.style.bold().scaled(0.94).in(doc.Slate) }

func (g *grid) letterType() style {
	st := g.style.in(doc.Slate)
	st.font.Size *= 0.78
	return st
}

func (g *grid) cellType(c cell) style {
	if c.bold {
		return g.style.bold()
	}
	return g.style
}

func (g *grid) markSize() float64 { return 0.92 * g.style.font.Size }

func (g *grid) markRoom(c cell) float64 {
	if c.mark == doc.NoMark {
		return 0
	}
	return g.markSize() + 3.5
}

func (g *grid) letterRoom(c cell) float64 {
	if c.letters == "" {
		return 0
	}
	return letterGap + g.letterType().font.Width(c.letters)
}

// pointRoom is the space after a number that brings its decimal point under the others.
func (g *grid) pointRoom(c cell, col column) float64 {
	if !c.aligned {
		return 0
	}
	return max(0, col.fraction-g.cellType(c).font.Width(c.fraction))
}

// beside is the width that a cell needs besides its text.
func (g *grid) beside(c cell, col column) float64 {
	if col.numeric {
		return g.pointRoom(c, col) + col.marks
	}
	return g.markRoom(c) + g.letterRoom(c)
}
