package renewal

import "headframe/analysis/internal/laplace"

// Callouts is the demand for rescue units, each of which a failure keeps busy for a fixed time.
//
// A failure finds r others in hand when the r gaps before it add up to less than that time. This
// takes every call-out as starting at once, which overstates the demand if calls that find no unit
// go elsewhere, and understates it slightly if they wait.
type Callouts struct{ counts []weighted[*Count] }

// Callouts gives the demand when a call-out lasts busy. Time runs from a failure, whatever Steady says.
func (p Process) Callouts(busy float64) Callouts {
	p.Steady = false
	return CountForecast{{p.Counter(laplace.Exact), 1}}.Callouts(busy)
}

// Callouts gives the demand averaged over the draws, which must start from a failure.
func (f CountForecast) Callouts(busy float64) Callouts {
	var c Callouts
	for _, draw := range f {
		c.counts = append(c.counts, weighted[*Count]{draw.member.At(busy), draw.weight})
	}
	return c
}

// AllBusy is F_r(busy), the chance that a failure finds all of r ≥ 1 units out.
func (c Callouts) AllBusy(units int) laplace.Estimate {
	var sum laplace.Estimate
	for _, count := range c.counts {
		chance := count.member.Rare(units)
		sum.Value += count.weight * chance.Value
		sum.Error += count.weight * chance.Error
	}
	return sum
}

// Units is the smallest number of units that brings AllBusy below risk, and the error of the chances that decide it.
func (c Callouts) Units(risk float64) (units int, worst float64) {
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
	// No more than 1/risk counts can have a chance of risk, but that is no bound for a tiny risk.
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
