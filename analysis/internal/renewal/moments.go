package renewal

import (
	"math"

	"headframe/analysis/internal/laplace"
)

// seriesLength is the number of counts over which moments are summed directly, if they hold all the mass.
const seriesLength = 40

// Moments gives the renewal function H = ΣF_k (D (22)) and the variance Σ(2k−1)F_k − H² (D (26)).
// A few gamma gaps are summed as they stand, which keeps the digits of a tiny answer. Otherwise H
// and E N² come from their transforms f₀/(s(1−f)) and f₀(1+f)/(s(1−f)²).
func (c *Count) Moments() (mean, variance laplace.Estimate) {
	if c.line.T == 0 {
		return mean, variance
	}
	if _, closed := c.closedForm(); closed && c.AtLeast(seriesLength) <= 1e-17*c.AtLeast(1) {
		return c.momentsBySeries()
	}
	mean = laplace.Estimate{Value: c.line.T * c.process.Rate()}
	if !c.steady {
		mean = clamp(c.invert(smallCount, func(first, gap laplace.Point, s complex128) complex128 {
			return laplace.Over(first.Value, s*gap.Complement)
		}), math.Inf(1))
	}
	second := c.invert(smallCount, func(first, gap laplace.Point, s complex128) complex128 {
		return laplace.Over(first.Value*(1+gap.Value), s*gap.Complement*gap.Complement)
	})
	return mean, varianceFrom(second, mean)
}

// smallCount is the size below which an expected count needs only absolute accuracy.
const smallCount = 1e-3

func (c *Count) momentsBySeries() (mean, variance laplace.Estimate) {
	for _, tail := range c.tails(1, 1, seriesLength) {
		mean.Value += tail
	}
	for k, p := range c.Probabilities(0, 1, seriesLength) {
		variance.Value += p * (float64(k) - mean.Value) * (float64(k) - mean.Value)
	}
	return mean, variance
}

// Density is the renewal density h = H′ (D (23)), the failures expected per unit of time at t.
// At t = 0 it may be infinite.
func (c *Count) Density() laplace.Estimate {
	switch {
	case c.steady:
		return laplace.Estimate{Value: c.process.Rate()}
	case c.line.T > 0:
		return clamp(c.invert(c.process.Rate(), func(first, gap laplace.Point, _ complex128) complex128 {
			return laplace.Over(first.Value, gap.Complement)
		}), math.Inf(1))
	case c.process.Repair != nil:
		// The limit depends on how both densities leave zero, and no caller needs it.
		return laplace.Estimate{Error: math.Inf(1)}
	}
	return laplace.Estimate{Value: c.process.share() * c.process.Gap.PDF(0)}
}
