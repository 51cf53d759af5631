package renewal

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

// tails gives P(N ≥ k) for n counts, starting at first and stride apart.
func (c *Count) tails(first, stride, n int) []float64 {
	tails := make([]float64, n)
	rest := tails
	for ; first <= 0 && len(rest) > 0; first += stride {
		rest[0], rest = 1, rest[1:]
	}
	if c.line.T == 0 || len(rest) == 0 {
		return tails
	}
	if gamma, ok := c.closedForm(); ok {
		for i := range rest {
			rest[i] = dist.Gamma{Shape: gamma.Shape * float64(first+i*stride), Rate: gamma.Rate}.CDF(c.line.T)
		}
		return tails
	}
	if c.terms == 0 {
		c.terms = c.startingTerms()
	}
	for {
		worst, settled := c.invertTails(rest, first, stride)
		more, allowed := c.line.More(c.terms)
		if settled || !allowed {
			c.worst = max(c.worst, worst)
			return tails
		}
		c.terms = more
	}
}

// startingTerms gives the number of series terms with which to start the inversion: enough to resolve the
// time of a typical failure near t. A thinned process also oscillates with the period of the full one,
// and needs enough terms for that too.
func (c *Count) startingTerms() int {
	share := c.process.share()
	variance := c.cycle.variance + (1-share)*c.cycle.mean*c.cycle.mean
	terms, _ := c.line.TermsFor(math.Sqrt(variance * max(c.line.T/c.cycle.mean, 1)))
	if share == 1 {
		return terms
	}
	ripple, resolved := rippleTerms(c.line, c.process.Gap, c.process.Repair)
	if !resolved {
		c.worst = math.Inf(1)
	}
	return max(terms, ripple)
}

// invertTails fills tails. Each count's transform is the last one's times f^stride.
func (c *Count) invertTails(tails []float64, first, stride int) (worst float64, settled bool) {
	steps := make([]complex128, 0, c.terms)
	values := c.evaluate(c.terms, func(wait, gap laplace.Point, s complex128) complex128 {
		if len(tails) > 1 {
			steps = append(steps, gap.Times(stride).Value)
		}
		return laplace.Over(wait.Value*gap.Times(first-1).Value, s)
	})
	settled = true
	for i := range tails {
		tail, ok := c.line.Sum(values, 1)
		tails[i], worst, settled = min(max(tail.Value, 0), 1), max(worst, tail.Error), settled && ok
		for j, step := range steps {
			values[j] *= step
		}
	}
	return worst, settled
}

// gapFormula is a transform in terms of the wait for the first failure and of the later gaps.
type gapFormula func(first, gap laplace.Point, s complex128) complex128

// evaluate gives a formula's values at the first n points of the line.
func (c *Count) evaluate(n int, formula gapFormula) []complex128 {
	if c.samples.gap == nil {
		c.samples.gap = c.gap.Along(c.line)
		if c.process.Repair != nil {
			c.samples.repair = c.repair.Along(c.line)
		}
	}
	var repairs []laplace.Point
	if c.samples.repair != nil {
		repairs = c.samples.repair.First(n)
	}
	share := complex(c.process.share(), 0)
	mean := complex(c.cycle.mean/real(share), 0)
	values := make([]complex128, n)
	for j, gap := range c.samples.gap.First(n) {
		if repairs != nil {
			gap = gap.Plus(repairs[j])
		}
		if share != 1 {
			factor := laplace.Over(1, share+(1-share)*gap.Complement)
			gap = laplace.Point{Value: share * gap.Value * factor, Complement: gap.Complement * factor}
		}
		first, s := gap, c.line.At(j)
		if c.steady {
			first.Value = laplace.Over(gap.Complement, s*mean)
			first.Complement = 1 - first.Value
		}
		values[j] = formula(first, gap, s)
	}
	return values
}

// invert finds the function of time that has the given transform.
func (c *Count) invert(floor float64, formula gapFormula) laplace.Estimate {
	terms, resolved := rippleTerms(c.line, c.process.Gap, c.process.Repair)
	if !resolved {
		return laplace.Estimate{Error: math.Inf(1)}
	}
	return c.line.Invert(terms, floor, func(n int) []complex128 { return c.evaluate(n, formula) })
}

// countQuantile finds the smallest k with P(N ≤ k) ≥ p. It gallops from the guess, then bisects.
func countQuantile(atLeast func(k int) float64, p, guess, step float64) int {
	reached := func(k int) bool { return k >= 0 && !(atLeast(k+1) > 1-p) }
	const limit = 1 << 53
	if math.IsNaN(guess + step) {
		guess, step = 0, 1
	}
	stride := int(min(max(step, 1), limit))
	above := int(min(max(guess, 0), limit))
	below := above
	if reached(above) {
		for below = max(above-stride, -1); reached(below); stride *= 2 {
			above, below = below, max(below-2*stride, -1)
		}
	} else {
		for above = below + stride; above < limit && !reached(above); stride *= 2 {
			below, above = above, above+2*stride
		}
	}
	for above-below > 1 {
		if middle := below + (above-below)/2; reached(middle) {
			above = middle
		} else {
			below = middle
		}
	}
	return above
}
