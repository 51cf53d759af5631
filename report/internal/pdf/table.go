package pdf

import (
	"headframe/report/internal/doc"
)

const (
	rowPad = 2.9
	// leastPart is the height of rows, about four, that stays on either side of a page break.
	leastPart = 60
	// A table of up to so many rows is better not split.
	shortTable = 13
	// Longer texts are shortened, so that a row always fits a page under its header.
	mostHeaderLines, mostCellLines = 8, 24
)

func (l *layout) table(t doc.Table) []slab {
	number := ""
	if t.Caption != "" {
		l.tableCount++
		number = l.words.Table(l.tableCount)
	}
	if len(t.Columns) == 0 {
		return nil
	}
	omitted := ""
	if t.Printed > 0 && t.Printed <= len(t.Rows) {
		t.Rows, omitted = t.Rows[:t.Printed], t.Omitted
	}
	if most := l.squeeze.rows; most > 0 && len(t.Rows) > most {
		t.Rows, omitted = t.Rows[:most], l.words.Cut
	}
	l.longestTable = max(l.longestTable, len(t.Rows))
	var notes footnotes
	g := newGrid(t, &notes, l.words)

	var caption, continued passage
	if number != "" {
		caption, continued = l.caption(number, t.Caption), l.caption(number, l.words.Continued)
	}
	head, repeated := l.tableHead(g, caption), l.tableHead(g, continued)
	rows, height := make([]slab, len(g.rows)), 0.0
	for i := range rows {
		rows[i] = g.row(i)
		rows[i].header = &repeated
		height += rows[i].height
	}
	before := 0.0
	for i := range rows {
		before += rows[i].height
		rows[i].keep = before < leastPart || height-before < leastPart || i == 0 || i == len(rows)-2
	}

	slabs := append([]slab{head}, rows...)
	under := notes.slabs(omitted)
	slabs[len(slabs)-1].keep = len(under) > 0
	slabs = append(slabs, under...)
	slabs[len(slabs)-1].below = exhibitGap - 2
	if len(rows) <= shortTable {
		slabs[0].span = len(slabs)
	}
	return slabs
}

// tableHead is the caption and the column titles, which stand on a rule.
func (l *layout) tableHead(g *grid, caption passage) slab {
	st := g.headerType()
	titles, most := make([][]string, len(g.columns)), 0
	for i, c := range g.columns {
		titles[i] = st.font.WrapAtMost(c.title, c.width, mostHeaderLines)
		most = max(most, len(titles[i]))
	}
	height := caption.height() + 2 + st.height(most)
	if most > 0 {
		height += 2 * rowPad
	}
	return slab{height: height, above: exhibitGap - 2, keep: true, draw: func(s *sheet, top, height float64) {
		caption.draw(s, pageLeft, top)
		for i, c := range g.columns {
			y := top + height - rowPad - st.height(len(titles[i]))
			for k, text := range titles[i] {
				if c.numeric {
					s.textRight(st, c.left+c.width, y+st.height(k), text)
				} else {
					s.text(st, c.left, y+st.height(k), text)
				}
			}
		}
		s.rule(pageLeft, pageRight, top+height, strongRule, doc.Slate)
	}}
}

func (g *grid) row(i int) slab {
	cells := g.rows[i]
	lines, most := make([][]string, len(cells)), 1
	for k, c := range cells {
		lines[k] = g.cellType(c).font.WrapAtMost(c.text, g.columns[k].width-g.beside(c, g.columns[k]), mostCellLines)
		most = max(most, len(lines[k]))
	}
	rule := doc.Mist
	if i == len(g.rows)-1 {
		rule = doc.Silver
	}
	return slab{height: g.style.height(most) + 2*rowPad, draw: func(s *sheet, top, height float64) {
		for k, c := range cells {
			g.drawCell(s, c, g.columns[k], lines[k], top+rowPad)
		}
		s.rule(pageLeft, pageRight, top+height, hairline, rule)
	}}
}

func (g *grid) drawCell(s *sheet, c cell, col column, lines []string, top float64) {
	st, last := g.cellType(c), max(len(lines)-1, 0)
	markLeft, end := col.left, col.left+g.markRoom(c)
	if col.numeric {
		right := col.left + col.width
		markLeft, end = right-g.markSize(), right-g.beside(c, col)
		for i, text := range lines {
			s.textRight(st, end, top+st.height(i), text)
		}
		if col.marks > 0 {
			end = right
		}
	} else {
		s.lines(st, end, top, lines)
		end += st.font.Widest(lines[last:])
	}
	s.mark(c.mark, markLeft, top+st.leading/2, g.markSize())
	s.text(g.letterType(), end+letterGap, top+st.height(last)-letterRise, c.letters)
}
