package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

type boxes doc.Boxes

func (l boxes) key() key { return key{l.Name, l.Pen, boxSwatch} }

func (l boxes) cover(x, _ *scale) {
	for _, values := range l.Values {
		x.cover(values...)
	}
}

func (l boxes) draw(f *frame, p pen) {
	for i := range min(len(l.Row), len(l.Values)) {
		y, height, inRow := f.lane(l.Row[i])
		b, ok := summarise(l.Values[i])
		if !inRow || !ok {
			continue
		}
		half := min(0.32*height, 6)
		f.StrokeLine2(p.solid(0.6), f.across(b.low), y, f.across(b.high), y)
		drawBox(f.Canvas, p, rectangle(f.across(b.q1), y-half, f.across(b.q3), y+half))
		f.StrokeLine2(p.solid(1.5), f.across(b.median), y-half, f.across(b.median), y+half)
		var outliers []vg.Point
		for _, v := range b.outliers {
			if at, ok := f.place(v, float64(l.Row[i])); ok && f.holds(at) {
				outliers = append(outliers, vg.Point{X: at.X, Y: y})
			}
		}
		p.mark(f.Canvas, tinyMarker, thinPoints(outliers)...)
	}
}

func drawBox(c draw.Canvas, p pen, r vg.Rectangle) {
	c.SetColor(doc.Tint(p.colour, 0.22))
	c.Fill(r.Path())
	c.SetLineStyle(p.solid(p.width / 2))
	c.Stroke(r.Path())
}

// boxPlot is Tukey's summary: whiskers reach the last values within 1.5
// interquartile ranges of the box. Quartiles are those of R's quantile, type 7.
type boxPlot struct {
	low, q1, median, q3, high float64
	outliers                  []float64
}

func summarise(values []float64) (b boxPlot, ok bool) {
	sorted := slices.DeleteFunc(slices.Clone(values), func(v float64) bool { return !(math.Abs(v) <= huge) })
	if len(sorted) == 0 {
		return b, false
	}
	slices.Sort(sorted)
	quantile := func(p float64) float64 {
		whole, fraction := math.Modf(p * float64(len(sorted)-1))
		below := sorted[int(whole)]
		return below + fraction*(sorted[min(int(whole)+1, len(sorted)-1)]-below)
	}
	b = boxPlot{q1: quantile(0.25), median: quantile(0.5), q3: quantile(0.75)}
	b.low, b.high = b.q1, b.q3
	reach := 1.5 * (b.q3 - b.q1)
	for _, v := range sorted {
		if v < b.q1-reach || v > b.q3+reach {
			b.outliers = append(b.outliers, v)
		} else {
			b.low, b.high = min(b.low, v), max(b.high, v)
		}
	}
	return b, true
}
