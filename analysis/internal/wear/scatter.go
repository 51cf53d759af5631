package wear

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// Scatter is the residuals' standard deviation Theta1·v + Theta0, E (7).
type Scatter struct{ Theta1, Theta0 float64 }

// At is the standard deviation at v cycles.
func (s Scatter) At(v float64) float64 { return max(0, s.Theta1*v+s.Theta0) }

// Scatter fits E (7) to the residuals.
func (f *Fit) Scatter() Scatter { return fitScatter(f.Used.Cycles, f.Residuals) }

// fitScatter regresses |e|·√(π/2), whose mean is the standard deviation of a normal e, on the cycles.
func fitScatter(cycles, residuals []float64) Scatter {
	sizes := mapped(residuals, func(e float64) float64 { return math.Abs(e) * math.Sqrt(math.Pi/2) })
	d, ok := newDesign(cycles, ones(len(cycles)))
	if !ok {
		return Scatter{Theta0: stat.Mean(sizes, nil)}
	}
	theta := d.solve(sizes)
	return Scatter{theta[0], theta[1]}
}

// StandardErrors gives those of the parameters, allowing for autocorrelation
// and growing scatter. The fit must have some Freedom and not be Exact.
//
// They are the sandwich (XᵀX)⁻¹XᵀΩX(XᵀX)⁻¹ with Ω(i,j) = c·s(i)·s(j)·ρ^|i−j| on
// the scale of the fit: s follows E (7), and c makes the expected sum of squared
// residuals equal the observed one, since a fitted curve absorbs much of any
// slow drift. Newey and West's estimator lacks that step and is far too small
// on records this short.
func (f *Fit) StandardErrors() []float64 {
	residuals := f.Residuals
	if f.onLogs() {
		residuals = minus(mapped(f.Used.Breaks, math.Log), mapped(f.Fitted, math.Log))
	}
	sd := relativeScatter(f.Used.Cycles, residuals)
	rho := serialCorrelation(floats.DivTo(make([]float64, len(sd)), residuals, sd), len(f.Parameters))

	variances := make([]float64, len(f.Parameters))
	expectedSquares := sumOfSquares(sd)
	for j := range variances {
		weights := f.design.influence(j)
		spread := times(sd, correlate(times(sd, weights), rho))
		variances[j] = floats.Dot(weights, spread)
		expectedSquares -= floats.Dot(f.design.columns[j], spread)
	}
	scale := sumOfSquares(residuals) / expectedSquares
	errors := mapped(variances, func(v float64) float64 { return math.Sqrt(v * scale) })
	if f.onLogs() || f.Method == PowerDirect {
		errors[0] *= f.Parameters[0] // the design holds the factor's logarithm
	}
	return errors
}

// relativeScatter is E (7) at each inspection, kept above a fifth of its mean where the line nears zero.
func relativeScatter(cycles, residuals []float64) []float64 {
	sd := mapped(cycles, fitScatter(cycles, residuals).At)
	floor := stat.Mean(sd, nil) / 5
	return mapped(sd, func(s float64) float64 { return max(s, floor) })
}

// serialCorrelation estimates ρ from the residuals of a fit with p parameters.
// Their lag-1 correlation is too low by about (p + (p+3)ρ)/n, which is put back.
func serialCorrelation(residuals []float64, p int) float64 {
	n := len(residuals)
	r := floats.Dot(residuals[1:], residuals[:n-1]) / sumOfSquares(residuals)
	return min(max((float64(n)*r+float64(p))/float64(max(n-p-3, 1)), 0), 0.97)
}

// correlate multiplies x by the matrix ρ^|i−j|, in one pass each way.
func correlate(x []float64, rho float64) []float64 {
	y := make([]float64, len(x))
	var before, after float64
	for i := range x {
		before = x[i] + rho*before
		y[i] += before
		j := len(x) - 1 - i
		y[j] += after
		after = rho * (x[j] + after)
	}
	return y
}
