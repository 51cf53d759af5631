package chart

import (
	"cmp"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

// frame is a panel's data area while it is drawn.
type frame struct {
	*panel
	draw.Canvas
	// horizontals and verticals are the grid lines.
	horizontals, verticals []plot.Tick
	// drawing is the index of the layer being drawn.
	drawing int
	labels  labeller
}

// Plot draws the grid, the layers from back to front, and the labels of points.
func (f *frame) Plot(c draw.Canvas, _ *plot.Plot) {
	f.Canvas, f.labels = c, labeller{area: c.Rectangle}
	light := draw.LineStyle{Color: doc.Tint(doc.Mist, 0.8), Width: 0.4}
	for _, t := range f.horizontals {
		if t.Value > 0 {
			c.StrokeLine2(light, c.Min.X, c.Y(t.Value), c.Max.X, c.Y(t.Value))
		}
	}
	for _, t := range f.verticals {
		c.StrokeLine2(light, c.X(t.Value), c.Min.Y, c.X(t.Value), c.Max.Y)
	}
	order := make([]int, len(f.layers))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(f.layers[a].key().depth(), f.layers[b].key().depth()) })
	for _, f.drawing = range order {
		l := f.layers[f.drawing]
		l.draw(f, f.look.pen(l.key().pen))
	}
	f.labels.draw(c)
}

// place is where a point falls, on or off the data area, unless an axis cannot show it.
func (f *frame) place(x, y float64) (at vg.Point, ok bool) {
	if !f.x.shows(x) || !f.y.shows(y) {
		return vg.Point{}, false
	}
	return vg.Point{X: f.X(f.x.unit(x)), Y: f.Y(f.y.unit(y))}, true
}

// holds allows for rounding at the edges.
func (f *frame) holds(at vg.Point) bool {
	const slack = 0.01
	return at.X >= f.Min.X-slack && at.X <= f.Max.X+slack && at.Y >= f.Min.Y-slack && at.Y <= f.Max.Y+slack
}

// across and up place any value but NaN, stopping at the edges of the data area.
func (f *frame) across(x float64) vg.Length { return f.X(min(max(f.x.unit(x), 0), 1)) }
func (f *frame) up(y float64) vg.Length     { return f.Y(min(max(f.y.unit(y), 0), 1)) }
