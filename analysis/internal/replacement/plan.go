package replacement

import (
	"math"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

// Tolerance is how much more than the best an interval may cost and still be nearly as good.
const Tolerance = 0.02

// Plan is the best interval of a policy.
type Plan struct {
	Interval, Rate float64
	// Near has the intervals within Tolerance of Rate. It has no upper end if running to failure is.
	Near fit.Interval
}

// Best reports false where no interval costs less than doing no planned work.
func Best(p Policy, life dist.Distribution) (Plan, bool) {
	interval := p.optimum(life)
	rate := p.Rate(life, interval)
	if !(interval > 0 && rate > 0) || math.IsInf(interval, 1) || math.IsInf(rate, 1) {
		return Plan{}, false
	}
	limit := (1 + Tolerance) * rate
	edge := func(factor float64) float64 {
		excess := func(t float64) float64 { return p.Rate(life, t) - limit }
		near := interval
		for range 200 {
			if t, found := dist.Root(excess, near, near*factor); found {
				return t
			}
			near *= factor
		}
		return math.Inf(1)
	}
	return Plan{interval, rate, fit.Interval{Lower: edge(1 / 1.25), Upper: edge(1.25)}}, true
}

// Bounds are what the uncertainty of a fit leaves of a plan.
type Bounds struct {
	// Interval bounds the best interval. Its upper end is infinite if planned work may not pay.
	Interval fit.Interval
	// Rate and Saving are those of keeping to the plan's own interval. Saving is a share of the unplanned rate.
	Rate, Saving fit.Interval
}

// Doubt tries a plan on lives that are all equally likely.
func Doubt(p Policy, plan Plan, lives []dist.Weibull, confidence float64) Bounds {
	bounds := func(of func(life dist.Weibull) float64) fit.Interval {
		values := make([]float64, len(lives))
		for i, life := range lives {
			values[i] = of(life)
		}
		slices.Sort(values)
		outside := int((1 - confidence) / 2 * float64(len(values)))
		return fit.Interval{Lower: values[outside], Upper: values[len(values)-1-outside]}
	}
	return Bounds{
		Interval: bounds(func(life dist.Weibull) float64 { return p.optimum(life) }),
		Rate:     bounds(func(life dist.Weibull) float64 { return p.Rate(life, plan.Interval) }),
		Saving:   bounds(func(life dist.Weibull) float64 { return 1 - p.Rate(life, plan.Interval)/p.Unplanned(life) }),
	}
}
