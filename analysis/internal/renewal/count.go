package renewal

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

// closedFormLimit is the largest rate·t at which the incomplete gamma function keeps nine digits.
const closedFormLimit = 1e6

// Count is the distribution of the number of failures N up to one time t.
//
// P(N ≥ k) = F_k(t), the chance that k gaps fit into t (D (15)). With f the transform of a gap and
// f₀ that of the wait for the first failure, F_k has the transform f₀·f^(k−1)/s. From a failure
// f₀ = f, and from a steady start f₀ = (1−f)/(s·mean). Thinning with chance p replaces f by
// pf/(1−(1−p)f), which is the negative-binomial mixture of the F_j.
type Count struct {
	*Counter
	steady bool
	line   laplace.Line
	// samples are made on first use, since the closed forms need none.
	samples *gapSamples
	terms   int
	// worst is the largest error of any probability given so far.
	worst float64
}

type gapSamples struct{ gap, repair *laplace.Samples }

// At gives the count up to t ≥ 0.
func (c *Counter) At(t float64) *Count {
	return &Count{Counter: c, steady: c.process.Steady, line: laplace.Line{T: t, Precision: c.precision}, samples: &gapSamples{}}
}

// Error is the largest absolute error of the probabilities behind the answers given so far.
func (c *Count) Error() float64 { return c.worst }

// AtLeast is P(N ≥ k).
func (c *Count) AtLeast(k int) float64 { return c.tails(k, 1, 1)[0] }

// Probabilities gives P(N = k) for n counts, starting at first and stride apart (D (20)).
func (c *Count) Probabilities(first, stride, n int) []float64 {
	var tails, next []float64
	if stride == 1 {
		tails = c.tails(first, 1, n+1)
		next = tails[1:]
	} else {
		tails, next = c.tails(first, stride, n), c.tails(first+1, stride, n)
	}
	for i := range n {
		tails[i] -= next[i]
	}
	return tails[:n]
}

// Quantile is the smallest k with P(N ≤ k) ≥ p.
func (c *Count) Quantile(p float64) int {
	centre, spread := c.bulk()
	return countQuantile(c.AtLeast, p, centre+dist.NormalQuantile(p)*spread, spread/8)
}

// None is P(N = 0). A survival function only falls, so light damping keeps its far tail precise.
func (c *Count) None() float64 {
	switch {
	case c.line.T == 0:
		return 1
	case c.process.plain() && c.steady:
		return meanExcess(c.process.Gap, c.line.T) / c.cycle.mean
	case c.process.plain():
		return c.process.Gap.Survival(c.line.T)
	}
	none := c.damped(min(c.line.Damping(), 19)).invert(0, func(first, _ laplace.Point, s complex128) complex128 {
		return laplace.Over(first.Complement, s)
	})
	c.worst = max(c.worst, none.Error)
	return clamp(none, 1).Value
}

// Rare is P(N ≥ k) for k ≥ 1, with relative precision where it is tiny. Heavier damping shuts out
// the later times at which the chance is large; the answer with the smallest error is kept.
func (c *Count) Rare(k int) laplace.Estimate {
	if _, closed := c.closedForm(); closed || c.line.T == 0 {
		return laplace.Estimate{Value: c.AtLeast(k)}
	}
	best := laplace.Estimate{Error: math.Inf(1)}
	for damping := c.line.Damping(); damping < 120 && best.Error > 1e-8*best.Value; damping *= 1.4 {
		tail := c.damped(damping).invert(0, func(first, gap laplace.Point, s complex128) complex128 {
			return laplace.Over(first.Value*gap.Times(k-1).Value, s)
		})
		tail.Error += math.Exp(-damping)
		if !(tail.Error < best.Error) {
			break
		}
		best = tail
	}
	return clamp(best, 1)
}

// SumDensity is the density of the time of the k-th failure, D (14).
func (c *Count) SumDensity(k int) laplace.Estimate {
	return clamp(c.invert(c.process.Rate(), func(first, gap laplace.Point, _ complex128) complex128 {
		return first.Value * gap.Times(k-1).Value
	}), math.Inf(1))
}

func (c *Count) damped(damping float64) *Count {
	other := c.At(c.line.T)
	other.steady, other.line.Precision = c.steady, c.precision.WithDamping(damping)
	return other
}

// fromSteady gives the same count from a steady start. The two share their samples.
func (c *Count) fromSteady() *Count {
	other := *c
	other.steady = true
	return &other
}

// closedForm gives the gap's distribution if sums of gaps are gamma too.
func (c *Count) closedForm() (dist.Gamma, bool) {
	gamma, ok := laplace.AsGamma(c.process.Gap)
	return gamma, ok && c.process.plain() && (!c.steady || gamma.Shape == 1) && gamma.Rate*c.line.T < closedFormLimit
}

// bulk gives a first guess at the centre and spread of the count.
func (c *Count) bulk() (centre, spread float64) {
	share := c.process.share()
	centre = min(share*c.line.T/c.cycle.mean, 1e15)
	scatter := c.cycle.variance / (c.cycle.mean * c.cycle.mean)
	if !(scatter < 100) { // or NaN, where the moments of a wild draw overflow
		scatter = 100
	}
	dispersion := share*scatter + 1 - share
	return centre, math.Sqrt(dispersion*centre) + 0.5
}
