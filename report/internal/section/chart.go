package section

import (
	"headframe/analysis/result"
	"headframe/report/internal/doc"
)

// AddInterval appends one row's interval to a layer.
func AddInterval(layer *doc.Intervals, row int, lower, middle, upper result.Number) {
	layer.Row, layer.Middle = append(layer.Row, row), append(layer.Middle, middle.Float())
	layer.Lower, layer.Upper = append(layer.Lower, lower.Float()), append(layer.Upper, upper.Float())
}

// Sampled gives a curve at enough points to look smooth.
func Sampled(from, to float64, f func(float64) float64) (x, y []float64) {
	const steps = 120
	for i := range steps + 1 {
		t := from + (to-from)*float64(i)/steps
		x, y = append(x, t), append(y, f(t))
	}
	return x, y
}
