package renewal

import (
	"math"

	"headframe/analysis/internal/laplace"
)

// Callouts is the demand for rescue units, each of which a failure keeps busy for a fixed time.
//
// A failure finds r others in hand when the r gaps before it add up to less than that time. This
// takes every call-out as starting at once, which overstates the demand if calls that find no unit
// go elsewhere, and understates it slightly if they wait.
type Callouts struct {
	counts []weighted[*Count]
	known  map[int]laplace.Estimate
}

// Callouts gives the demand when a call-out lasts busy. Time runs from a failure, whatever Steady says.
func (p Process) Callouts(busy float64) Callouts {
	return calloutsOf([]weighted[Process]{{p, 1}}, busy, laplace.Exact)
}

// ForecastCallouts averages the demand over draws of the parameters, condensed to at most so many.
// What matters here is the chance of a short gap, so that is what the draws are ranked by.
func ForecastCallouts(draws []Process, size int, busy float64) Callouts {
	return calloutsOf(condense(draws, size, func(p Process) (float64, float64) {
		return max(p.Gap.CDF(busy), 1e-300), p.Rate()
	}), busy, laplace.Plot)
}

func calloutsOf(processes []weighted[Process], busy float64, precision laplace.Precision) Callouts {
	c := Callouts{known: map[int]laplace.Estimate{}}
	for _, p := range processes {
		p.member.Steady = false
		c.counts = append(c.counts, weighted[*Count]{p.member.Counter(precision).At(busy), p.weight})
	}
	return c
}

// AllBusy is F_r(busy), the chance that a failure finds all of r ≥ 1 units out.
func (c Callouts) AllBusy(units int) laplace.Estimate {
	if sum, ok := c.known[units]; ok {
		return sum
	}
	var sum laplace.Estimate
	for _, count := range c.counts {
		chance := count.member.Rare(units)
		sum.Value += count.weight * chance.Value
		sum.Error += count.weight * chance.Error
	}
	c.known[units] = sum
	return sum
}

// Units is the smallest number of units that brings AllBusy below risk, and the error of the chances that decide it.
func (c Callouts) Units(risk float64) (units int, worst float64) {
	if len(c.counts) == 0 {
		return 0, math.Inf(1)
	}
	centre, _ := c.counts[len(c.counts)/2].member.bulk()
	// The risk may be too small to subtract from 1, so the search sees only which side of it a chance is.
	units = 1 + countQuantile(func(r int) float64 {
		if c.AllBusy(r).Value < risk {
			return 0
		}
		return 1
	}, 0.5, centre, 1)
	return units, c.AllBusy(units).Error
}

// UnitsByRule is D (34): one less than the first k > 1 with P(N(busy) = k) < risk. It overlooks the
// unit that is already out. Where many call-outs overlap, two is itself a rare count, and the rule gives 1.
func (c Callouts) UnitsByRule(risk float64) int {
	// A fleet with this many call-outs at once is past any use of the rule.
	const limit = 1000
	k, tail := 2, c.AllBusy(2).Value
	for ; k < limit; k++ {
		next := c.AllBusy(k + 1).Value
		if tail-next < risk {
			break
		}
		tail = next
	}
	return k - 1
}
