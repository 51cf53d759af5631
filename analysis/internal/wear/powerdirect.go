package wear

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/dist"
)

// The exponents searched. Beyond them a power law is a step, not a trend.
const minExponent, maxExponent = 1e-3, 50

// fitDirectPower fits a·v^g to the counts themselves, so that the small early
// counts do not weigh as much as they do under a logarithm.
//
// For a fixed g the best a is a ratio of sums, which leaves one equation in g
// (variable projection). It is solved in x = v/v(last), where no power overflows.
func (f *Fit) fitDirectPower() error {
	last, _ := f.Used.Last()
	logX := mapped(f.Used.Cycles, func(v float64) float64 { return math.Log(v / last) })
	g, ok := bestExponent(logX, f.Used.Breaks)
	if !ok {
		return Undetermined
	}
	shape := mapped(logX, func(l float64) float64 { return math.Exp(g * l) })
	curve := PowerLaw{floats.Dot(shape, f.Used.Breaks) / sumOfSquares(shape) / math.Pow(last, g), g}
	f.Curve, f.Parameters = curve, []float64{curve.A, curve.G}
	if f.trial {
		return nil
	}

	byLogFactor := mapped(f.Used.Cycles, curve.At)
	byExponent := mapped(f.Used.Cycles, func(v float64) float64 {
		if v == 0 {
			return 0
		}
		return curve.At(v) * math.Log(v)
	})
	if f.design, ok = newDesign(byLogFactor, byExponent); !ok {
		return Undetermined
	}
	return nil
}

// bestExponent walks from g = 1 the way the fit improves, until it no longer does.
func bestExponent(logX, counts []float64) (float64, bool) {
	// gain has the sign of the derivative in g of the explained sum of squares.
	gain := func(g float64) float64 {
		var hn, hh, hnLog, hhLog float64
		for i, l := range logX {
			if h := math.Exp(g * l); h > 0 {
				hn, hnLog = hn+h*counts[i], hnLog+h*counts[i]*l
				hh, hhLog = hh+h*h, hhLog+h*h*l
			}
		}
		return hnLog*hh - hn*hhLog
	}
	stride := 2.0
	if gain(1) < 0 {
		stride = 0.5
	}
	for g := 1.0; g > minExponent && g < maxExponent; g *= stride {
		if root, ok := dist.Root(gain, min(g, g*stride), max(g, g*stride)); ok {
			return root, true
		}
	}
	return 0, false
}
