// Package laplace computes Laplace transforms of durations and inverts transforms numerically.
//
// Inversion is Abate and Whitt's Euler method: the trapezoidal rule on the line Re s = A/(2t),
//
//	f(t) ≈ exp(A/2)/t · Σ' (−1)^j Re F((A + 2πij)/(2t)),
//
// with the last partial sums averaged binomially. The line stays in the right half-plane, where
// every duration has a transform, the lognormal included.
package laplace

import "math"

// Estimate is a computed value with an estimate of its absolute error.
type Estimate struct{ Value, Error float64 }

// Precision trades accuracy for speed.
type Precision struct {
	// Damping is A. The rule adds exp(−A)·f(3t) to the answer, and magnifies rounding by exp(A/2).
	Damping float64
	// Tolerance is the relative error at which a series is cut off.
	Tolerance float64
	// Negligible is a probability that sums and searches may ignore, just above the noise of the method.
	Negligible float64

	// quadratureDecay is minus the logarithm of the error of a transform.
	quadratureDecay    float64
	minTerms, maxTerms int
	averaging          []float64
}

// The precisions: Exact gives about nine digits, Plot five, and Rough three.
var (
	Exact = Precision{Damping: 28, Tolerance: 1e-12, Negligible: 2e-9, quadratureDecay: 37, minTerms: 52, maxTerms: 1 << 16, averaging: binomialWeights(18)}
	Plot  = Precision{Damping: 21, Tolerance: 1e-8, Negligible: 1e-6, quadratureDecay: 27, minTerms: 36, maxTerms: 1 << 11, averaging: binomialWeights(12)}
	Rough = Precision{Damping: 9, Tolerance: 5e-4, Negligible: 3e-4, quadratureDecay: 11, minTerms: 14, maxTerms: 1 << 12, averaging: binomialWeights(5)}
)

// WithDamping gives the same precision with another A. More suits a far left tail, less a far right one.
func (p Precision) WithDamping(damping float64) Precision {
	p.Damping = damping
	return p
}

func binomialWeights(order int) []float64 {
	weights := []float64{math.Ldexp(1, -order)}
	for k := range order {
		weights = append(weights, weights[k]*float64(order-k)/float64(k+1))
	}
	return weights
}

// Line is the row of points at which a transform is needed to invert it at the time T > 0.
type Line struct {
	T float64
	Precision
}

// At gives the j-th point.
func (l Line) At(j int) complex128 {
	return complex(l.Damping/(2*l.T), math.Pi*float64(j)/l.T)
}

// TermsFor gives the number of terms that resolves a bell-shaped feature of the given standard
// deviation, and false if that is more than the precision allows.
func (l Line) TermsFor(deviation float64) (int, bool) {
	extra := math.Sqrt(-2*math.Log(l.Tolerance)) / math.Pi * l.T / deviation
	if !(extra < float64(l.maxTerms-l.minTerms)) {
		return l.maxTerms, false
	}
	return l.minTerms + int(extra), true
}

// More gives the next number of terms to try, and false at the limit.
func (l Line) More(terms int) (int, bool) {
	return min(terms+terms/2, l.maxTerms), terms < l.maxTerms
}

// Invert finds f(T), starting with so many terms and adding more until the series settles.
// transform(n) gives F at the first n points. Values below floor need only absolute accuracy.
func (l Line) Invert(terms int, floor float64, transform func(n int) []complex128) Estimate {
	terms = max(terms, l.minTerms)
	for {
		estimate, settled := l.Sum(transform(terms), floor)
		next, allowed := l.More(terms)
		if settled || !allowed {
			return estimate
		}
		terms = next
	}
}

// Sum inverts from the values of F at the first points, and says whether more would be no use. The
// error adds three parts: the change over the last fifth of the terms, rounding, and aliasing.
func (l Line) Sum(values []complex128, floor float64) (estimate Estimate, settled bool) {
	order := len(l.averaging) - 1
	lateFrom := len(values) - 1 - order
	earlyFrom := lateFrom - len(values)/5
	partial, sign := -real(values[0])/2, 1.0
	var early, late, size float64
	for j, value := range values {
		partial += sign * real(value)
		sign = -sign
		size += math.Abs(real(value)) + math.Abs(imag(value))
		if k := j - earlyFrom; k >= 0 && k <= order {
			early += l.averaging[k] * partial
		}
		if j >= lateFrom {
			late += l.averaging[j-lateFrom] * partial
		}
	}
	if math.IsNaN(size) || math.IsInf(size, 0) {
		return Estimate{Error: math.Inf(1)}, true
	}
	gain := math.Exp(l.Damping / 2)
	value := late / l.T * gain
	truncation := math.Abs(late-early) / l.T * gain
	rounding := 4e-16 * size / l.T * gain
	// Nothing inverted here grows faster than t² in the long run, hence the 3².
	aliasing := max(9*math.Abs(value), floor) / (gain * gain)
	settled = truncation <= max(l.Tolerance*max(math.Abs(value), floor), rounding)
	return Estimate{value, truncation + rounding + aliasing}, settled
}
