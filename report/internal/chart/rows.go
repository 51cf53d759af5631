package chart

import (
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

// lanes part a row among the layers of intervals or boxes that share it.
type lanes struct {
	// layers are the indices of those in each row.
	layers map[int][]int
	most   int
}

func newLanes(layers []layer) lanes {
	l := lanes{layers: map[int][]int{}, most: 1}
	for i, from := range layers {
		var rows []int
		switch from := from.(type) {
		case intervals:
			rows = from.Row
		case boxes:
			rows = from.Row
		}
		for _, row := range rows {
			if !slices.Contains(l.layers[row], i) {
				l.layers[row] = append(l.layers[row], i)
				l.most = max(l.most, len(l.layers[row]))
			}
		}
	}
	return l
}

// lane is the middle and the height of the current layer's part of a row.
func (f *frame) lane(row int) (middle, height vg.Length, ok bool) {
	if row < 0 || row >= len(f.y.Categories) {
		return 0, 0, false
	}
	middle, height = f.up(float64(row)), f.Size().Y/vg.Length(len(f.y.Categories))
	sharing := f.lanes.layers[row]
	if i := slices.Index(sharing, f.drawing); i >= 0 && len(sharing) > 1 {
		height *= 0.8 / vg.Length(len(sharing))
		middle += height * (vg.Length(len(sharing)-1)/2 - vg.Length(i))
	}
	return middle, height, true
}

type spans doc.Spans

const (
	spanLabelGap = 3.5
	// spanLabelShare is the most of the data area's width that a label takes.
	spanLabelShare = 0.4
)

func (l spans) key() key { return key{l.Name, l.Pen, spanSwatch} }

func (l spans) cover(x, _ *scale) {
	x.cover(l.From...)
	x.cover(l.To...)
}

func (l spans) makeRoomForLabels(x *scale, width float64) {
	for i := range min(len(l.From), len(l.To), len(l.Labels)) {
		if label := labelText.Shorten(l.Labels[i], spanLabelShare*width); label != "" {
			x.stretchTo(max(l.From[i], l.To[i]), 1-(labelText.Width(label)+2*spanLabelGap)/width)
		}
	}
}

func (l spans) draw(f *frame, p pen) {
	const sparse = 12 // spans in a row, which can afford a bolder hairline
	hairline := vg.Length(grain)
	if len(l.Row) <= sparse*len(f.y.Categories) {
		hairline *= 2
	}
	var shapes []vg.Rectangle
	var labels []string
	for i := range min(len(l.Row), len(l.From), len(l.To)) {
		middle, height, ok := f.lane(l.Row[i])
		from, to := min(l.From[i], l.To[i]), max(l.From[i], l.To[i])
		if !ok || anyNaN(from, to) || f.x.unit(to) < 0 || f.x.unit(from) > 1 {
			continue
		}
		half := min(0.3*height, 5.5)
		r := rectangle(f.across(from), middle-half, f.across(to), middle+half)
		r.Min.X = min(r.Min.X, f.Max.X-hairline)
		r.Max.X = max(r.Max.X, r.Min.X+hairline)
		shapes = append(shapes, r)
		if i < len(l.Labels) && height.Points() >= labelText.Size {
			labels = append(labels, l.Labels[i])
		}
	}
	labelled := slices.Clone(shapes[:len(labels)])
	p.fill(f.Canvas, thinSpans(shapes)...)
	for i, r := range labelled {
		f.labelSpan(r, labels[i], p)
	}
}

// labelSpan writes after a bar, or if there is no room there, inside its end.
func (f *frame) labelSpan(r vg.Rectangle, label string, p pen) {
	label = labelText.Shorten(label, spanLabelShare*f.Size().X.Points())
	at := vg.Point{X: r.Max.X + spanLabelGap, Y: (r.Min.Y + r.Max.Y) / 2}
	width := vg.Length(labelText.Width(label))
	switch {
	case label == "":
	case at.X+width <= f.Max.X+1:
		f.FillText(labelText.style(text.XLeft, text.YCenter), at, label)
	case r.Size().X < width+2*spanLabelGap:
		at.X = r.Min.X - spanLabelGap
		f.FillText(labelText.style(text.XRight, text.YCenter), at, label)
	default:
		r.Min.X, at.X = r.Max.X-width-2*spanLabelGap, r.Max.X-spanLabelGap
		p.hatch = 0
		p.fill(f.Canvas, r)
		ink := labelText
		if p.strength > 0.7 {
			ink = ink.in(doc.White)
		}
		f.FillText(ink.style(text.XRight, text.YCenter), at, label)
	}
}

type intervals doc.Intervals

func (l intervals) key() key { return key{l.Name, l.Pen, intervalSwatch} }

func (l intervals) cover(x, _ *scale) {
	x.cover(l.Lower...)
	x.cover(l.Middle...)
	x.cover(l.Upper...)
}

// draw leaves the cap off an end that lies beyond the axis.
func (l intervals) draw(f *frame, p pen) {
	for i := range min(len(l.Row), len(l.Lower), len(l.Middle), len(l.Upper)) {
		y, _, ok := f.lane(l.Row[i])
		if !ok {
			continue
		}
		if lower, upper := l.Lower[i], l.Upper[i]; !anyNaN(lower, upper) && f.x.unit(lower) <= 1 && f.x.unit(upper) >= 0 {
			drawWhisker(f.Canvas, p, f.across(lower), f.across(upper), y, f.x.unit(lower) >= 0, f.x.unit(upper) <= 1)
		}
		if at, ok := f.place(l.Middle[i], float64(l.Row[i])); ok && f.holds(at) {
			p.mark(f.Canvas, largeMarker, vg.Point{X: at.X, Y: y})
		}
	}
}

func drawWhisker(c draw.Canvas, p pen, left, right, y vg.Length, capLeft, capRight bool) {
	const half = 2.2
	style := p.solid(1)
	c.StrokeLine2(style, left, y, right, y)
	if capLeft {
		c.StrokeLine2(style, left, y-half, left, y+half)
	}
	if capRight {
		c.StrokeLine2(style, right, y-half, right, y+half)
	}
}
