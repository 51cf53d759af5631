package pdf

import "math"

const (
	// A word or number wider than this is broken sooner than let the type shrink.
	widestWord = 105.0
	// Names up to this wide, in the first column, stay on one line as numbers do.
	widestName = 72.0
	// Aligning on a longer fraction would pull short numbers away from their title.
	widestFraction = 38.0
)

// demand is the widths at which a column's content changes shape.
type demand struct {
	// word holds the longest word; tight keeps numbers and short names whole too; full keeps every cell on one line.
	word, tight, full float64
	// unbroken holds the longest word however long, such as a hash.
	unbroken float64
	// titles[i] holds the title in i+1 lines.
	titles [3]float64
	// weight is the column's claim on scarce room.
	weight float64
}

// align finds the room that a column's numbers need to stand under one another.
func (g *grid) align(i int) {
	col := &g.columns[i]
	col.fraction, col.overhang, col.marks = 0, 0, 0
	for _, row := range g.rows {
		c := row[i]
		if c.aligned {
			col.fraction = max(col.fraction, g.cellType(c).font.Width(c.fraction))
		}
		if col.numeric {
			col.overhang, col.marks = max(col.overhang, g.letterRoom(c)), max(col.marks, g.markRoom(c))
		}
	}
	if col.fraction > widestFraction {
		col.fraction = 0
	}
}

func (g *grid) measure(i int) demand {
	g.align(i)
	col, title := &g.columns[i], g.headerType().font
	d := demand{word: min(title.LongestWord(col.title), widestWord)}
	total := 0.0
	for _, row := range g.rows {
		c := row[i]
		f, beside := g.cellType(c).font, g.beside(c, *col)
		width := min(f.Width(c.text)+beside, textWidth)
		d.word = max(d.word, min(f.LongestWord(c.text), widestWord)+beside)
		d.unbroken = max(d.unbroken, f.LongestWord(c.text)+beside)
		d.full = max(d.full, width)
		total += width
	}
	d.tight = d.word
	if col.numeric || i == 0 && d.full <= widestName {
		d.tight = max(d.word, min(d.full, widestWord))
	}
	for lines := range d.titles {
		d.titles[lines] = g.titleWidth(col.title, lines+1)
	}
	// Widths in proportion to the root of the amount of text give the fewest lines.
	d.weight = math.Sqrt(1 + total/float64(max(len(g.rows), 1)))
	return d
}

// titleWidth is about the least width that holds a title in so many lines.
func (g *grid) titleWidth(title string, lines int) float64 {
	const step = 4
	f := g.headerType().font
	width := max(f.Width(title)/float64(lines), f.LongestWord(title))
	for ; width < 1.5*widestWord; width += step {
		if wrapped := f.Wrap(title, width); len(wrapped) <= lines {
			return f.Widest(wrapped)
		}
	}
	return 1.5 * widestWord
}
