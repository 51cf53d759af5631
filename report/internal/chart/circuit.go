package chart

import (
	"slices"

	"gonum.org/v1/plot/vg"

	"headframe/report/internal/doc"
)

// spot is a place in a diagram, with y downwards.
type spot struct{ x, y float64 }

func (s spot) point() vg.Point { return point(s.x, -s.y) }

// circuit is a part of a diagram, laid out from its own top left corner.
type circuit struct {
	width, height float64
	// in and out are the heights at which wires meet its left and right edges.
	in, out float64
	boxes   []placedBox
	wires   [][]spot
	notes   []note
}

type placedBox struct {
	doc.Diagram
	spot
}

type note struct {
	text string
	spot
}

// The lengths of wires between boxes and to a bus, and the space between branches.
const link, stub, branchGap = 12.0, 8.0, 6.0

func (c *circuit) wire(path ...spot) { c.wires = append(c.wires, path) }

// add copies a part in at an offset, and grows to hold it.
func (c *circuit) add(part circuit, x, y float64) {
	moved := func(s spot) spot { return spot{s.x + x, s.y + y} }
	for _, b := range part.boxes {
		c.boxes = append(c.boxes, placedBox{b.Diagram, moved(b.spot)})
	}
	for _, n := range part.notes {
		c.notes = append(c.notes, note{n.text, moved(n.spot)})
	}
	for _, w := range part.wires {
		w = slices.Clone(w)
		for i := range w {
			w[i] = moved(w[i])
		}
		c.wire(w...)
	}
	c.width, c.height = max(c.width, x+part.width), max(c.height, y+part.height)
}

// arrange lays out a part, within a width if it can.
func (d *diagram) arrange(part doc.Diagram, width float64) circuit {
	if len(part.Parts) == 0 {
		return circuit{width: d.boxWidth, height: d.boxHeight, in: d.boxHeight / 2, out: d.boxHeight / 2, boxes: []placedBox{{Diagram: part}}}
	}
	parts := make([]circuit, len(part.Parts))
	for i, p := range part.Parts {
		parts[i] = d.arrange(p, width-2*stub)
	}
	if part.InSeries {
		return series(parts, width)
	}
	return titled(parallel(parts, width), part.Label)
}

// series wraps like text: a wire runs back from the end of each row to the start of the next.
func series(parts []circuit, width float64) circuit {
	const rowGap = 16
	if whole := chain(parts); whole.width <= width {
		return whole
	}
	var c circuit
	var end spot
	for i, row := range evenRows(parts, width-2*stub) {
		r, top := chain(row), 0.0
		if i == 0 {
			c.in = r.in
			c.wire(spot{0, r.in}, spot{stub, r.in})
		} else {
			top = c.height + rowGap
			back := top - rowGap/2
			c.wire(end, spot{end.x + stub - 1, end.y}, spot{end.x + stub - 1, back}, spot{1, back}, spot{1, top + r.in}, spot{stub, top + r.in})
		}
		c.add(r, stub, top)
		end = spot{stub + r.width, top + r.out}
	}
	c.width, c.out = c.width+stub, end.y
	c.wire(end, spot{c.width, end.y})
	return c
}

// evenRows breaks parts into as few rows as a width allows, as alike in length as it can.
func evenRows(parts []circuit, width float64) [][]circuit {
	fill := func(width float64) (rows [][]circuit) {
		start, x := 0, 0.0
		for i, p := range parts {
			if i > start && x+p.width > width {
				rows, start, x = append(rows, parts[start:i]), i, 0
			}
			x += p.width + link
		}
		return append(rows, parts[start:])
	}
	rows := fill(width)
	for width -= link; width > 0; width -= link {
		narrower := fill(width)
		if len(narrower) > len(rows) {
			break
		}
		rows = narrower
	}
	return rows
}

// chain sets parts in one row, each level with the wire from the one before.
func chain(parts []circuit) circuit {
	level, highest := 0.0, 0.0
	for _, p := range parts {
		highest = min(highest, level-p.in)
		level += p.out - p.in
	}
	c := circuit{in: -highest, out: -highest}
	for i, p := range parts {
		x := 0.0
		if i > 0 {
			x = c.width + link
			c.wire(spot{c.width, c.out}, spot{x, c.out})
		}
		c.add(p, x, c.out-p.in)
		c.out += p.out - p.in
	}
	return c
}

// parallel stacks branches between two buses. Many branches stand in several
// stacks, whose left buses join above and whose right buses join below.
func parallel(parts []circuit, width float64) circuit {
	const mostInStack = 6
	widest := 0.0
	for _, p := range parts {
		widest = max(widest, p.width)
	}
	stacks := min((len(parts)+mostInStack-1)/mostInStack, int((width+stub)/(widest+3*stub)))
	if stacks <= 1 {
		return stack(parts, widest)
	}
	var c circuit
	var exits []spot
	for branches := range slices.Chunk(parts, (len(parts)+stacks-1)/stacks) {
		s, x := stack(branches, widest), float64(len(exits))*(widest+3*stub)
		c.add(s, x, stub)
		c.wire(spot{0, 0}, spot{x, 0}, spot{x, stub + s.in})
		if len(exits) == 0 {
			c.in = stub + s.in
		}
		exits = append(exits, spot{x + s.width, stub + s.out})
	}
	c.height += stub
	for _, e := range exits {
		c.wire(e, spot{e.x, c.height}, spot{c.width, c.height})
	}
	c.out = c.in
	c.wire(spot{c.width, c.out}, spot{c.width, c.height})
	return c
}

func stack(parts []circuit, widest float64) circuit {
	var c circuit
	width := widest + 2*stub
	var left, right []spot
	for i, p := range parts {
		x, top := (width-p.width)/2, 0.0
		if i > 0 {
			top = c.height + branchGap
		}
		c.add(p, x, top)
		left, right = append(left, spot{0, top + p.in}), append(right, spot{width, top + p.out})
		c.wire(left[i], spot{x, left[i].y})
		c.wire(spot{x + p.width, right[i].y}, right[i])
	}
	last := len(parts) - 1
	c.wire(left[0], left[last])
	c.wire(right[0], right[last])
	c.width, c.in, c.out = width, (left[0].y+left[last].y)/2, (right[0].y+right[last].y)/2
	return c
}

// titled writes over a part.
func titled(part circuit, title string) circuit {
	lines := detailText.WrapAtMost(title, part.width, 3)
	if len(lines) == 0 {
		return part
	}
	top := detailText.leading()*float64(len(lines)) + 2
	c := circuit{in: part.in + top, out: part.out + top}
	c.add(part, 0, top)
	for i, line := range lines {
		c.notes = append(c.notes, note{line, spot{part.width / 2, detailText.leading() * float64(i)}})
	}
	return c
}
