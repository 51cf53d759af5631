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
	// Tolerance is the relative error at which a series is cut off.
	Tolerance float64
	// Negligible is a probability that sums and searches may ignore, just above the noise of the method.
	Negligible float64

	// damping is A. The rule adds exp(−A)·f(3t) to the answer, and magnifies rounding by the gain, exp(A/2).
	damping, gain float64
	// quadratureDecay is minus the logarithm of the error of a transform.
	quadratureDecay    float64
	minTerms, maxTerms int
	averaging          []float64
}

// The precisions: Exact gives about nine digits, Plot five, and Rough three.
var (
	Exact = Precision{Tolerance: 1e-12, Negligible: 2e-9, quadratureDecay: 37, minTerms: 53, maxTerms: 1 << 16, averaging: binomialWeights(18)}.WithDamping(28)
	Plot  = Precision{Tolerance: 1e-8, Negligible: 1e-6, quadratureDecay: 27, minTerms: 37, maxTerms: 1 << 11, averaging: binomialWeights(12)}.WithDamping(21)
	Rough = Precision{Tolerance: 5e-4, Negligible: 3e-4, quadratureDecay: 11, minTerms: 14, maxTerms: 1 << 12, averaging: binomialWeights(5)}.WithDamping(9)
)

// WithDamping gives the same precision with another A. More suits a far left tail, less a far right one.
func (p Precision) WithDamping(damping float64) Precision {
	p.damping, p.gain = damping, math.Exp(damping/2)
	return p
}

// Damping is A.
func (p Precision) Damping() float64 { return p.damping }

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
	return complex(l.damping/(2*l.T), math.Pi*float64(j)/l.T)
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
	lateFrom := len(values) - len(l.averaging)
	// Both cuts are even, so that the terms go in pairs.
	lateFrom -= lateFrom % 2
	earlyFrom := lateFrom - len(values)/10*2
	head, headSize := alternatingSum(values[:earlyFrom])
	middle, middleSize := alternatingSum(values[earlyFrom:lateFrom])
	head -= real(values[0]) / 2
	early, late := head+averagedSum(l.averaging, values[earlyFrom:]), head+middle+averagedSum(l.averaging, values[lateFrom:])
	size := 2*(headSize+middleSize) + math.Abs(late)
	if math.IsNaN(size) || math.IsInf(size, 0) {
		return Estimate{Error: math.Inf(1)}, true
	}
	value := late / l.T * l.gain
	truncation := math.Abs(late-early) / l.T * l.gain
	rounding := 4e-16 * size / l.T * l.gain
	// Nothing inverted here grows faster than t² in the long run, hence the 3².
	aliasing := max(9*math.Abs(value), floor) / (l.gain * l.gain)
	settled = truncation <= max(l.Tolerance*max(math.Abs(value), floor), rounding)
	return Estimate{value, truncation + rounding + aliasing}, settled
}

// alternatingSum gives the sum of an even number of real parts with alternating signs, and of their sizes.
func alternatingSum(values []complex128) (sum, size float64) {
	for j := 1; j < len(values); j += 2 {
		even, odd := real(values[j-1]), real(values[j])
		sum += even - odd
		size += math.Abs(even) + math.Abs(odd)
	}
	return sum, size
}

// averagedSum is the binomial average of the first partial sums of an alternating series.
func averagedSum(weights []float64, values []complex128) (sum float64) {
	partial, sign := 0.0, 1.0
	for j, weight := range weights {
		partial += sign * real(values[j])
		sum += weight * partial
		sign = -sign
	}
	return sum
}
