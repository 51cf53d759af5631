package wear

import "math"

// Curve is a trend of the count against cycles v that can be inverted.
type Curve interface {
	At(v float64) float64
	Slope(v float64) float64
	// Reaches gives the cycles at which the rising curve has the count n: 0 if
	// it is never below n, and false if it never gets there.
	Reaches(n float64) (float64, bool)
	// Peak gives the cycles from which the curve rises no more, +Inf if there are none.
	Peak() float64
}

// Line is A·v + B, E (4).
type Line struct{ A, B float64 }

// At is the count at v cycles.
func (l Line) At(v float64) float64 { return l.A*v + l.B }

// Slope is the breaks per cycle.
func (l Line) Slope(float64) float64 { return l.A }

// Reaches is E (5).
func (l Line) Reaches(n float64) (float64, bool) { return reached((n-l.B)/l.A, l.A > 0) }

// Peak is +Inf for a rising line, else 0.
func (l Line) Peak() float64 { return peakIf(l.A > 0) }

// PowerLaw is A·v^G, E (1).
type PowerLaw struct{ A, G float64 }

// At is the count at v cycles.
func (p PowerLaw) At(v float64) float64 { return p.A * math.Pow(v, p.G) }

// Slope is the breaks per cycle.
func (p PowerLaw) Slope(v float64) float64 { return p.A * p.G * math.Pow(v, p.G-1) }

// Reaches inverts the curve.
func (p PowerLaw) Reaches(n float64) (float64, bool) {
	return reached(math.Pow(max(n, 0)/p.A, 1/p.G), p.Peak() > 0)
}

// Peak is +Inf for a rising curve, else 0.
func (p PowerLaw) Peak() float64 { return peakIf(p.A > 0 && p.G > 0) }

// ExpQuadratic is Alpha·exp(Beta·v² + Gamma·v), E (2). It turns down if Beta is negative.
type ExpQuadratic struct{ Alpha, Beta, Gamma float64 }

// At is the count at v cycles.
func (e ExpQuadratic) At(v float64) float64 { return e.Alpha * math.Exp((e.Beta*v+e.Gamma)*v) }

// Slope is the breaks per cycle.
func (e ExpQuadratic) Slope(v float64) float64 { return e.At(v) * (2*e.Beta*v + e.Gamma) }

// Reaches takes the root on the rising branch, in the form that does not cancel.
func (e ExpQuadratic) Reaches(n float64) (float64, bool) {
	if e.Peak() == 0 {
		return 0, false
	}
	if n <= e.Alpha {
		return 0, true
	}
	growth := math.Log(n / e.Alpha)
	root := math.Sqrt(e.Gamma*e.Gamma + 4*e.Beta*growth)
	if e.Gamma > 0 {
		return reached(2*growth/(e.Gamma+root), true)
	}
	return reached((root-e.Gamma)/(2*e.Beta), true)
}

// Peak is the vertex of the exponent, where that is a maximum.
func (e ExpQuadratic) Peak() float64 {
	if e.Beta < 0 {
		return max(0, -e.Gamma/(2*e.Beta))
	}
	return peakIf(e.Beta > 0 || e.Gamma > 0)
}

func reached(v float64, rising bool) (float64, bool) {
	if !rising || !finite(v) {
		return 0, false
	}
	return max(v, 0), true
}

func peakIf(risesForEver bool) float64 {
	if risesForEver {
		return math.Inf(1)
	}
	return 0
}

// Autoregression is n(i) = Alpha·n(i−1) + Beta·n(i−2) + Gamma·v, E (3). It is
// no Curve: it steps from one inspection to the next and cannot be inverted.
type Autoregression struct{ Alpha, Beta, Gamma float64 }

// Continue gives the counts at inspections that follow the record, feeding on its own output.
func (a Autoregression) Continue(r Record, cycles []float64) []float64 {
	older, old := r.Breaks[r.Len()-2], r.Breaks[r.Len()-1]
	return mapped(cycles, func(v float64) float64 {
		older, old = old, a.Alpha*old+a.Beta*older+a.Gamma*v
		return old
	})
}
