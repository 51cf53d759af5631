package chart

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

// swatch is how a kind of layer shows in a legend. They are listed from back to front.
type swatch uint8

const (
	bandSwatch swatch = iota
	barSwatch
	spanSwatch
	boxSwatch
	lineSwatch
	intervalSwatch
	pointSwatch
)

// key is a layer's entry in a legend.
type key struct {
	name   string
	pen    doc.Pen
	swatch swatch
}

// depth orders layers from back to front: areas first, and among the rest the muted ones.
func (k key) depth() int {
	depth := 0
	if k.swatch > bandSwatch {
		depth += 2
	}
	if k.swatch > boxSwatch {
		depth += 2
	}
	if k.pen != doc.Muted {
		depth++
	}
	return depth
}

// entry is a key with its pen, and its place in a legend.
type entry struct {
	key
	ink   pen
	text  string
	x     float64
	level int
}

func (p *panel) keys() []entry {
	var entries []entry
	for _, l := range p.layers {
		if k := l.key(); k.name != "" && !slices.ContainsFunc(entries, func(e entry) bool { return e.key == k }) {
			entries = append(entries, entry{key: k, ink: p.look.pen(k.pen)})
		}
	}
	return entries
}

// sharedKeys are those of the panel with most, if they serve every panel that
// has any. A legend for just one of several panels stays with it.
func sharedKeys(panels []*panel) (shared []entry, ok bool) {
	var all []entry
	for _, p := range panels {
		keys := p.keys()
		if all = append(all, keys...); len(keys) > len(shared) {
			shared = keys
		}
	}
	for _, e := range all {
		if !slices.ContainsFunc(shared, func(s entry) bool { return s.key == e.key }) {
			return nil, false
		}
	}
	return shared, len(all) > len(shared) || len(panels) == 1
}

// legend is entries in lines under a chart.
type legend []entry

const (
	swatchWidth, swatchGap = 16.0, 3.5
	legendGap, legendLine  = 4.0, 11.0
	mostLegendLines        = 8
)

func newLegend(entries []entry, width float64) legend {
	const between = 10
	x, level := 0.0, 0
	for i := range entries {
		e := &entries[i]
		e.text = nameText.Shorten(e.name, width-swatchWidth-swatchGap)
		needed := e.swatch.width() + swatchGap + nameText.Width(e.text)
		if x > 0 && x+needed > width {
			x, level = 0, level+1
		}
		if level == mostLegendLines {
			entries[i-1].text = "…"
			return entries[:i]
		}
		e.x, e.level = x, level
		x += needed + between
	}
	return entries
}

func (s swatch) width() float64 {
	switch s {
	case lineSwatch, intervalSwatch:
		return swatchWidth
	case pointSwatch:
		return 7
	default:
		return 11
	}
}

func (l legend) height() float64 {
	if len(l) == 0 {
		return 0
	}
	return legendGap + legendLine*float64(l[len(l)-1].level+1)
}

func (l legend) draw(c draw.Canvas, top float64) {
	for _, e := range l {
		left, middle := c.Min.X.Points()+e.x, top-legendGap-legendLine*(float64(e.level)+0.5)
		right := left + e.swatch.width()
		e.drawSwatch(c, vg.Rectangle{Min: point(left, middle-3.2), Max: point(right, middle+3.2)})
		writeLines(c, nameText, right+swatchGap, middle+nameText.leading()/2, []string{e.text})
	}
}

func (e entry) drawSwatch(c draw.Canvas, r vg.Rectangle) {
	centre := r.Min.Add(r.Max).Scale(0.5)
	switch e.swatch {
	case bandSwatch:
		c.SetColor(e.ink.veil())
		c.Fill(r.Path())
	case barSwatch:
		e.ink.pale().fill(c, r)
	case spanSwatch:
		e.ink.fill(c, r)
	case boxSwatch:
		drawBox(c, e.ink, r)
	case lineSwatch:
		c.StrokeLine2(e.ink.line(), r.Min.X, centre.Y, r.Max.X, centre.Y)
	case intervalSwatch:
		drawWhisker(c, e.ink, r.Min.X, r.Max.X, centre.Y, true, true)
		e.ink.mark(c, largeMarker, centre)
	case pointSwatch:
		e.ink.mark(c, largeMarker, centre)
	}
}
