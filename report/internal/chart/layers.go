package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot/vg"

	"headframe/report/internal/doc"
)

// layer is a doc.Layer that can be drawn. Where its slices differ in length, the shortest counts.
type layer interface {
	// cover widens the scales to take in the data.
	cover(x, y *scale)
	key() key
	draw(f *frame, p pen)
}

func newLayer(l doc.Layer) layer {
	switch l := l.(type) {
	case doc.Line:
		return line(l)
	case doc.Points:
		return points(l)
	case doc.Band:
		return band(l)
	case doc.Bars:
		return bars(l)
	case doc.Rule:
		return rule(l)
	case doc.Spans:
		return spans(l)
	case doc.Intervals:
		return intervals(l)
	case doc.Heat:
		return heat(l)
	case doc.Boxes:
		return boxes(l)
	}
	return nil
}

func coverPairs(x, y *scale, xs, ys []float64) {
	for i := range min(len(xs), len(ys)) {
		if x.shows(xs[i]) && y.shows(ys[i]) {
			x.cover(xs[i])
			y.cover(ys[i])
		}
	}
}

type line doc.Line

func (l line) key() key          { return key{l.Name, l.Pen, lineSwatch} }
func (l line) cover(x, y *scale) { coverPairs(x, y, l.X, l.Y) }

func (l line) draw(f *frame, p pen) {
	var path []vg.Point
	for i := range min(len(l.X), len(l.Y)) {
		at, ok := f.place(l.X[i], l.Y[i])
		if !ok {
			continue
		}
		if l.Steps && len(path) > 0 {
			path = append(path, vg.Point{X: at.X, Y: path[len(path)-1].Y})
		}
		path = append(path, at)
	}
	if len(path) == 1 && f.holds(path[0]) {
		p.mark(f.Canvas, smallMarker, path...)
	}
	f.stroke(p, thinLine(path))
}

// stroke clips a line to the data area, with a little slack for one that runs along an edge.
func (f *frame) stroke(p pen, path []vg.Point) {
	const slack = 0.05
	if len(path) < 2 {
		return
	}
	c := f.Canvas
	c.Min, c.Max = c.Min.Sub(point(slack, slack)), c.Max.Add(point(slack, slack))
	pieces := c.ClipLinesXY(path)
	c.StrokeLines(p.line(), pieces...)
	f.labels.lines = append(f.labels.lines, pieces...)
}

type points doc.Points

const largeMarker, smallMarker, tinyMarker = 2.4, 1.6, 1.1

func (l points) key() key          { return key{l.Name, l.Pen, pointSwatch} }
func (l points) cover(x, y *scale) { coverPairs(x, y, l.X, l.Y) }

func (l points) draw(f *frame, p pen) {
	var named, others []vg.Point
	for i := range min(len(l.X), len(l.Y)) {
		at, ok := f.place(l.X[i], l.Y[i])
		switch {
		case !ok || !f.holds(at):
		case i < len(l.Labels) && l.Labels[i] != "" && f.labels.add(l.Labels[i], at, l.Pen == doc.Alert):
			named = append(named, at)
		default:
			others = append(others, at)
		}
	}
	radius := vg.Length(largeMarker)
	if n := len(named) + len(others); n > 250 {
		radius = tinyMarker
	} else if float64(n) > f.width/16 && len(named) == 0 && len(f.y.Categories) == 0 {
		radius = smallMarker
	}
	shown := append(thinPoints(others), named...)
	p.mark(f.Canvas, radius, shown...)
	f.labels.markers = append(f.labels.markers, shown...)
}

type band doc.Band

func (l band) key() key { return key{l.Name, l.Pen, bandSwatch} }

func (l band) cover(x, y *scale) {
	coverPairs(x, y, l.X, l.Lower)
	coverPairs(x, y, l.X, l.Upper)
}

// draw shades to the edge where a bound is infinite, or zero on a log axis.
func (l band) draw(f *frame, p pen) {
	var lower, upper []vg.Point
	for i := range min(len(l.X), len(l.Lower), len(l.Upper)) {
		if f.x.shows(l.X[i]) && !anyNaN(l.Lower[i], l.Upper[i]) {
			x := f.X(f.x.unit(l.X[i]))
			lower = append(lower, vg.Point{X: x, Y: f.Y(f.y.unit(l.Lower[i]))})
			upper = append(upper, vg.Point{X: x, Y: f.Y(f.y.unit(l.Upper[i]))})
		}
	}
	if len(lower) > 1 {
		slices.Reverse(upper)
		f.FillPolygon(p.veil(), f.ClipPolygonXY(append(thinLine(lower), thinLine(upper)...)))
	}
}

func anyNaN(values ...float64) bool { return slices.ContainsFunc(values, math.IsNaN) }

type bars doc.Bars

func (l bars) key() key { return key{l.Name, l.Pen, barSwatch} }

func (l bars) cover(x, y *scale) {
	coverPairs(x, y, l.From, l.Height)
	coverPairs(x, y, l.To, l.Height)
	y.cover(0)
}

func (l bars) draw(f *frame, p pen) {
	const parting = 0.35
	var shapes []vg.Rectangle
	for i := range min(len(l.From), len(l.To), len(l.Height)) {
		if anyNaN(l.From[i], l.To[i]) || !f.y.shows(l.Height[i]) {
			continue
		}
		r := rectangle(f.across(l.From[i]), f.up(0), f.across(l.To[i]), f.up(l.Height[i]))
		if r.Size().X > 8*parting {
			r.Min.X, r.Max.X = r.Min.X+parting, r.Max.X-parting
		}
		shapes = append(shapes, r)
	}
	if !slices.ContainsFunc(f.layers, func(l layer) bool { return l.key().swatch > boxSwatch }) && l.Name == "" {
		p.fill(f.Canvas, thinBars(shapes)...)
		return
	}
	p.pale().fill(f.Canvas, thinBars(shapes)...)
}

func rectangle(x0, y0, x1, y1 vg.Length) vg.Rectangle {
	return vg.Rectangle{Min: vg.Point{X: min(x0, x1), Y: min(y0, y1)}, Max: vg.Point{X: max(x0, x1), Y: max(y0, y1)}}
}

type rule doc.Rule

func (l rule) key() key { return key{l.Name, l.Pen, lineSwatch} }

func (l rule) cover(x, y *scale) {
	if l.Vertical {
		x.cover(l.At)
	} else {
		y.cover(l.At)
	}
}

func (l rule) draw(f *frame, p pen) {
	switch {
	case l.Vertical && f.x.shows(l.At):
		x := f.X(f.x.unit(l.At))
		f.stroke(p, []vg.Point{{X: x, Y: f.Min.Y}, {X: x, Y: f.Max.Y}})
	case !l.Vertical && f.y.shows(l.At):
		y := f.Y(f.y.unit(l.At))
		f.stroke(p, []vg.Point{{X: f.Min.X, Y: y}, {X: f.Max.X, Y: y}})
	}
}
