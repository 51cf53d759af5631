// Package replacement finds the interval between planned replacements or overhauls that costs least in
// the long run.
//
// A [Policy] is [Age] or [Overhaul]. [Best] gives its plan for one life, and [Doubt] how that plan fares
// over all the lives that the data allow.
package replacement

import (
	"math"

	"headframe/analysis/internal/dist"
)

// Costs are those of one planned job and of one failure, in the same measure.
type Costs struct{ Planned, Failure float64 }

// Policy is a way of planning work on a part with some life.
type Policy interface {
	// Rate is the long-run cost per unit of time, with planned work at an interval.
	Rate(life dist.Distribution, interval float64) float64
	// Unplanned is the rate with no planned work. It may be infinite.
	Unplanned(life dist.Distribution) float64
	// optimum is the interval with the lowest rate, or +Inf if planned work never pays.
	optimum(life dist.Distribution) float64
}

// Age replaces a part at the age T, or at failure if that is sooner. It costs
//
//	(Planned·R(T) + Failure·F(T)) / ∫₀ᵀ R.
type Age Costs

// Rate is the cost of one life over its mean length.
func (a Age) Rate(life dist.Distribution, interval float64) float64 {
	return (a.Planned + (a.Failure-a.Planned)*life.CDF(interval)) / MeanService(life, interval)
}

// Unplanned is the cost of running to failure.
func (a Age) Unplanned(life dist.Distribution) float64 { return a.Failure / life.Mean() }

// lastSurvivors is the share of parts below which an age is as good as never reached.
const lastSurvivors = 1e-9

// optimum solves h(T)·∫₀ᵀR − F(T) = Planned/(Failure − Planned), where h is the hazard. The left side
// rises where the hazard does. That falls again for a lognormal, so the first root is the minimum.
func (a Age) optimum(life dist.Distribution) float64 {
	if a.Planned >= a.Failure {
		return math.Inf(1)
	}
	excess := func(logAge float64) float64 {
		t := math.Exp(logAge)
		hazard := math.Exp(life.LogPDF(t) - life.LogSurvival(t))
		return hazard*MeanService(life, t) - life.CDF(t) - a.Planned/(a.Failure-a.Planned)
	}
	end, median := math.Log(life.Quantile(1-lastSurvivors)), math.Log(life.Quantile(0.5))
	step := (end - median) / 16
	// Far enough down the left side is below the right, as it is at zero.
	from := median
	for i := 0; i < 60 && excess(from) >= 0; i++ {
		from -= step * float64(1+i*i)
	}
	if _, falls := life.(dist.Lognormal); falls && from == median {
		from -= 3 * (end - median)
	}
	for to := from + step; from < end && step > 0; from, to = to, to+step {
		if excess(to) < 0 {
			continue
		}
		if root, found := dist.Root(excess, from, to); found && a.Rate(life, math.Exp(root)) < a.Unplanned(life) {
			return math.Exp(root)
		}
		break
	}
	return math.Inf(1)
}

// MeanService is ∫₀ᵀR: how long a part serves on average, if it is replaced at an age at the latest.
func MeanService(life dist.Distribution, age float64) float64 {
	// ofMean is the share of the mean life that comes from lives shorter than the age.
	var ofMean float64
	switch d := life.(type) {
	case dist.Weibull:
		ofMean = dist.Gamma{Shape: 1 + 1/d.Shape, Rate: 1}.CDF(-d.LogSurvival(age))
	case dist.Gamma:
		ofMean = dist.Gamma{Shape: d.Shape + 1, Rate: d.Rate}.CDF(age)
	case dist.Lognormal:
		ofMean = dist.NormalCDF((math.Log(age)-d.Mu)/d.Sigma - d.Sigma)
	case dist.Exponential:
		return d.Mean() * d.CDF(age)
	}
	return age*life.Survival(age) + life.Mean()*ofMean
}

// Overhaul renews a machine every T. Repairs between overhauls leave it as it was, so its failures
// follow the power law of a Weibull's cumulative hazard. It costs
//
//	(Planned + Failure·(T/scale)^shape) / T.
type Overhaul Costs

// Rate is the cost of one overhaul and the failures before it, over the interval.
func (o Overhaul) Rate(life dist.Distribution, interval float64) float64 {
	return (o.Planned - o.Failure*life.LogSurvival(interval)) / interval
}

// Unplanned is infinite, since the failures of a wearing machine come faster without end.
func (Overhaul) Unplanned(dist.Distribution) float64 { return math.Inf(1) }

func (o Overhaul) optimum(life dist.Distribution) float64 {
	w, isWeibull := life.(dist.Weibull)
	if !isWeibull || w.Shape <= 1 {
		return math.Inf(1)
	}
	return w.Scale * math.Pow(o.Planned/(o.Failure*(w.Shape-1)), 1/w.Shape)
}
