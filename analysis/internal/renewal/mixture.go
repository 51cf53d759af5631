package renewal

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

type weighted[T any] struct {
	member T
	weight float64
}

// downtimeMixture is a machine whose parameters are one of several sets.
type downtimeMixture []weighted[*Model]

// quantile is the smallest downtime up to t that is not exceeded with chance p, with the error of that chance.
func (mix downtimeMixture) quantile(t, p float64) laplace.Estimate {
	var none, all float64
	for _, m := range mix {
		ownNone, ownAll := m.member.downtimeAtoms(t)
		none, all = none+m.weight*ownNone, all+m.weight*ownAll
	}
	switch {
	case t == 0 || p <= none:
		return laplace.Estimate{}
	case p >= 1-all:
		return laplace.Estimate{Value: t}
	}
	// Between the atoms, the normal score of the chance is nearly straight in the log odds of x/t.
	score := func(chance float64) float64 {
		return dist.NormalQuantile(min(max((chance-none)/(1-none-all), 1e-12), 1-1e-12))
	}
	downtime := func(logOdds float64) float64 { return t / (1 + math.Exp(-logOdds)) }
	var miss, worst float64
	centre, spread := mix.logOddsGuess(t, none)
	logOdds := solveRising(centre+spread*score(p), spread, func(logOdds float64) (float64, bool) {
		chance := mix.cdf(t, downtime(logOdds))
		miss, worst = math.Abs(chance.Value-p), chance.Error
		if math.Abs(logOdds) > 27 && (logOdds > 0) == (chance.Value < p) {
			miss = 0 // The answer is 0 or t to eleven digits of t.
		}
		return score(chance.Value) - score(p), miss <= max(3*mix[0].member.precision.Negligible, worst/4)
	})
	return laplace.Estimate{Value: downtime(logOdds), Error: miss + worst}
}

func (mix downtimeMixture) cdf(t, x float64) laplace.Estimate {
	var sum laplace.Estimate
	for _, m := range mix {
		chance := m.member.DowntimeCDF(t, x)
		sum.Value += m.weight * chance.Value
		sum.Error += m.weight * chance.Error
	}
	return sum
}

// logOddsGuess gives the rough centre and spread of the log odds of the share of time down, if it is not 0.
func (mix downtimeMixture) logOddsGuess(t, none float64) (centre, spread float64) {
	var square float64
	for _, m := range mix {
		down := m.member.Unavailability()
		share := min(down/(1-none), max(down, 0.5))
		relative := math.Sqrt(m.member.VarianceSlope()/t) / (down * m.member.Availability())
		variance := min(math.Log1p(relative*relative), 2)
		own := min(math.Log(share/(1-share)), 30) - variance/2
		centre += m.weight * own
		square += m.weight * (own*own + variance)
	}
	return centre, math.Sqrt(max(square-centre*centre, 1e-12))
}

// solveRising finds the zero of a rising function of slope near 1/scale, by the secant method kept
// within the bracket found so far. It stops as soon as f says that it is close enough: each value is
// costly, and dist.Root would go on to digits that f does not have.
func solveRising(start, scale float64, f func(x float64) (value float64, enough bool)) float64 {
	below, above := math.Inf(-1), math.Inf(1)
	x, lastX, lastValue := start, math.NaN(), math.NaN()
	reach := 4 * scale
	for range 60 {
		value, enough := f(x)
		if enough || above-below < 1e-13 {
			break
		}
		if value < 0 {
			below = x
		} else {
			above = x
		}
		step := -value * scale
		if slope := (value - lastValue) / (x - lastX); slope > 0 {
			step = -value / slope
		} else if !math.IsNaN(lastX) {
			step = math.Copysign(reach, -value)
		}
		next := x + min(max(step, -reach), reach)
		stalled := math.Abs(value) > 0.7*math.Abs(lastValue)
		if !math.IsInf(above-below, 0) && (stalled || next <= below || next >= above) {
			next = (below + above) / 2
		}
		x, lastX, lastValue, reach = next, x, value, 2*reach
	}
	return x
}
