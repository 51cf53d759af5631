package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

// labeller places the labels of points after all else is drawn. A label never
// covers another; one that finds no place is left out.
type labeller struct {
	area vg.Rectangle
	// urgent labels choose their places first.
	urgent, others []label
	// markers and lines are what labels should keep off.
	markers []vg.Point
	lines   [][]vg.Point
}

type label struct {
	text string
	at   vg.Point
}

// add tells whether the label was taken: a chart has room for only so many.
func (l *labeller) add(text string, at vg.Point, urgent bool) bool {
	const most = 60
	list := &l.others
	if urgent {
		list = &l.urgent
	}
	if len(*list) == most {
		return false
	}
	*list = append(*list, label{labelText.Shorten(text, 0.42*l.area.Size().X.Points()), at})
	return true
}

func (l *labeller) draw(c draw.Canvas) {
	var taken []vg.Rectangle
	labels := slices.Concat(l.urgent, l.others)
	if len(labels) == 0 {
		return
	}
	traces := l.traces()
	for _, lb := range labels {
		box, distant, ok := l.choose(lb, taken, traces)
		if !ok {
			continue
		}
		taken = append(taken, box)
		if distant {
			end := nearest(box, lb.at)
			start := lb.at.Add(end.Sub(lb.at).Scale(largeMarker / distance(end, lb.at)))
			c.StrokeLines(draw.LineStyle{Color: doc.Slate, Width: 0.35}, []vg.Point{start, end})
		}
		writeLines(c, labelText, box.Min.X.Points()+labelPad, box.Max.Y.Points(), []string{lb.text})
	}
}

// traces are points along the lines.
func (l *labeller) traces() []vg.Point {
	const pitch, most = 4, 3000
	var traces []vg.Point
	for _, path := range l.lines {
		for i := 1; i < len(path) && len(traces) < most; i++ {
			steps := distance(path[i-1], path[i])/pitch + 1
			for k := range int(steps) {
				traces = append(traces, path[i-1].Add(path[i].Sub(path[i-1]).Scale(vg.Length(k)/steps)))
			}
		}
	}
	return traces
}

const labelPad = 1

// compass lists the sides of a point, best first.
var compass = []vg.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: -1}}

// choose finds the nearest place that covers least. A distant one needs a leader line.
func (l *labeller) choose(lb label, taken []vg.Rectangle, traces []vg.Point) (best vg.Rectangle, distant, ok bool) {
	const perMarker, perTrace, perRing = 14, 2, 6
	half := point(labelText.Width(lb.text)/2+labelPad, labelText.leading()/2)
	least := math.MaxInt
	for ring, reach := range []vg.Length{3.2, 11, 20, 30} {
		for _, side := range compass {
			offset := reach / distance(side, vg.Point{})
			centre := lb.at.Add(vg.Point{X: side.X * (half.X + offset), Y: side.Y * (half.Y + offset)})
			box := vg.Rectangle{Min: centre.Sub(half), Max: centre.Add(half)}
			if ring*perRing >= least || !within(box, l.area) || slices.ContainsFunc(taken, func(r vg.Rectangle) bool { return overlap(r, box) }) {
				continue
			}
			if cost := ring*perRing + perMarker*count(l.markers, box, 2.2) + perTrace*count(traces, box, 0); cost < least {
				best, distant, ok, least = box, ring > 0, true, cost
			}
		}
	}
	return best, distant, ok
}

// count is the number of points within a margin of a box.
func count(points []vg.Point, box vg.Rectangle, margin vg.Length) int {
	n := 0
	for _, p := range points {
		if p.X > box.Min.X-margin && p.X < box.Max.X+margin && p.Y > box.Min.Y-margin && p.Y < box.Max.Y+margin {
			n++
		}
	}
	return n
}

func within(inner, outer vg.Rectangle) bool {
	return inner.Min.X >= outer.Min.X && inner.Min.Y >= outer.Min.Y && inner.Max.X <= outer.Max.X && inner.Max.Y <= outer.Max.Y
}

func overlap(a, b vg.Rectangle) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

func nearest(box vg.Rectangle, to vg.Point) vg.Point {
	return vg.Point{X: min(max(to.X, box.Min.X), box.Max.X), Y: min(max(to.Y, box.Min.Y), box.Max.Y)}
}

func distance(a, b vg.Point) vg.Length {
	return vg.Length(math.Hypot((a.X - b.X).Points(), (a.Y - b.Y).Points()))
}
