package renewal

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

// Callouts is the demand for rescue units, each of which a failure keeps busy for a fixed time.
//
// A failure finds r others in hand when the r gaps before it add up to less than that time. This
// takes every call-out as starting at once, which overstates the demand if calls that find no unit
// go elsewhere, and understates it slightly if they wait.
type Callouts struct {
	allBusy func(units int) laplace.Estimate
	// centre is about how many units are out, where the search for Units starts.
	centre float64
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

// RandomCallouts is the demand from a Poisson stream, where the working time in the call-out before a failure
// is any of the exposures with equal chance. The rate is per working time, and the exposures ascend.
func RandomCallouts(rate float64, exposures []float64) Callouts {
	var loads []weighted[Process]
	for i, exposure := range exposures {
		if i == 0 || exposure != exposures[i-1] {
			loads = append(loads, weighted[Process]{member: Process{Gap: dist.Exponential{Rate: rate * exposure}}})
		}
		loads[len(loads)-1].weight += 1 / float64(len(exposures))
	}
	return calloutsOf(loads, 1, laplace.Exact)
}

func calloutsOf(processes []weighted[Process], busy float64, precision laplace.Precision) Callouts {
	if len(processes) == 0 {
		return Callouts{}
	}
	counts, known := make([]*Count, len(processes)), map[int]laplace.Estimate{}
	for i, p := range processes {
		p.member.Steady = false
		counts[i] = p.member.Counter(precision).At(busy)
	}
	centre, _ := counts[len(counts)/2].bulk()
	return Callouts{centre: centre, allBusy: func(units int) laplace.Estimate {
		sum, ok := known[units]
		if ok {
			return sum
		}
		for i, count := range counts {
			chance := count.Rare(units)
			sum.Value += processes[i].weight * chance.Value
			sum.Error += processes[i].weight * chance.Error
		}
		known[units] = sum
		return sum
	}}
}

// AllBusy is F_r(busy), the chance that a failure finds all of r ≥ 1 units out.
// The zero Callouts is a demand that could not be computed, and has an infinite error.
func (c Callouts) AllBusy(units int) laplace.Estimate {
	if c.allBusy == nil {
		return laplace.Estimate{Error: math.Inf(1)}
	}
	return c.allBusy(units)
}

// AtLeast raises every chance to that of another demand.
func (c Callouts) AtLeast(floor Callouts) Callouts { return c.combined(floor, math.Max) }

// AtMost lowers every chance to that of another demand.
func (c Callouts) AtMost(ceiling Callouts) Callouts { return c.combined(ceiling, math.Min) }

func (c Callouts) combined(other Callouts, pick func(a, b float64) float64) Callouts {
	return Callouts{centre: pick(c.centre, other.centre), allBusy: func(units int) laplace.Estimate {
		a, b := c.AllBusy(units), other.AllBusy(units)
		return laplace.Estimate{Value: pick(a.Value, b.Value), Error: max(a.Error, b.Error)}
	}}
}

// Units is the smallest number of units that brings AllBusy below risk, and the error of the chances that decide it.
func (c Callouts) Units(risk float64) (units int, worst float64) {
	// The risk may be too small to subtract from 1, so the search sees only which side of it a chance is.
	units = 1 + countQuantile(func(r int) float64 {
		if c.AllBusy(r).Value < risk {
			return 0
		}
		return 1
	}, 0.5, c.centre, 1)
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
