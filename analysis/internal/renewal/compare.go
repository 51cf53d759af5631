package renewal

import (
	"math"

	"headframe/analysis/internal/laplace"
)

const (
	// A window of at most denseWindow counts is summed in full. A wider one starts with sparsePoints of them.
	denseWindow  = 48
	sparsePoints = 20
	// maxWork bounds the counts times the terms of one sum.
	maxWork = 1 << 19
)

// noMoreThan is P(A + lead ≤ B) for independent counts: Σ P(A = n)·P(B ≥ n+lead).
//
// The sum runs over the narrower count, so that the other factor is smooth. Over a wide window the
// terms are then a smooth bell, and every stride-th of them gives the whole sum, as in the
// trapezoidal rule. The stride is halved until leaving out every other term makes no difference.
func noMoreThan(a, b *Count, lead int) laplace.Estimate {
	switch {
	case b.line.T == 0 && lead == 0:
		return laplace.Estimate{Value: a.None()}
	case b.line.T == 0:
		return laplace.Estimate{}
	}
	_, spreadA := a.bulk()
	if _, spreadB := b.bulk(); spreadB < spreadA {
		opposite := noMoreThan(b, a, 1-lead)
		return laplace.Estimate{Value: 1 - opposite.Value, Error: opposite.Error}
	}
	low, high := a.window()
	stride := 1
	if high-low > denseWindow {
		stride = (high - low) / sparsePoints
	}
	for ; ; stride /= 2 {
		n := (high-low)/stride + 2
		sum, change := stridedSum(a.Probabilities(low, stride, n), b.tails(low+lead, stride, n), stride)
		inherited := a.worst + b.worst
		if change <= 10*max(a.precision.Negligible, inherited) || 2*n*max(a.terms, b.terms, 64) > maxWork {
			return laplace.Estimate{Value: min(max(sum, 0), 1), Error: change + inherited + a.precision.Negligible}
		}
	}
}

// stridedSum estimates Σ p·q over all counts from every stride-th, and how much twice the stride changes it.
func stridedSum(p, q []float64, stride int) (sum, change float64) {
	var all, alternate float64
	for i := range p {
		all += p[i] * q[i]
		if i%2 == 0 {
			alternate += p[i] * q[i]
		}
	}
	if stride == 1 {
		return all, 0
	}
	width, edge := float64(stride), p[0]*q[0]
	sum = width*all - (width-1)/2*edge
	return sum, math.Abs(2*width*alternate - (2*width-1)/2*edge - sum)
}

// window gives the counts outside which the chance is negligible.
func (c *Count) window() (low, high int) {
	centre, spread := c.bulk()
	negligible := func() float64 { return max(c.precision.Negligible, c.worst) }
	reach := spread * math.Sqrt(-2*math.Log(c.precision.Negligible))
	for distance := reach; distance < 1e15; distance *= 1.4 {
		if high = int(centre+distance) + 1; c.AtLeast(high) <= negligible() {
			break
		}
	}
	for distance := reach; distance < centre; distance *= 1.4 {
		if k := int(centre - distance); 1-c.AtLeast(k) <= negligible() {
			return k, high
		}
	}
	return 0, high
}
