package growth

import (
	"math"
	"sort"

	"gonum.org/v1/gonum/mathext"

	"headframe/analysis/internal/dist"
)

// The uncertainty of β is integrated over its normal scores from −scoreRange to scoreRange.
const scoreRange, scoreStep = 4.5, 0.25

// mostFailures is the count beyond which a bound is reported as infinite.
const mostFailures = 1 << 29

// scenario is one value of β: its weight, and what some quantity then is per failure seen so far.
type scenario struct{ weight, ratio float64 }

// scenarios spans the confidence distribution of β. Of gives the quantity for one machine, as a
// multiple of the failures expected by the oldest age, from its own age as a share of that.
func (l PowerLaw) scenarios(of func(beta, age float64) float64) []scenario {
	pivot := l.betaPivot(l.Shape)
	var all []scenario
	for z := -scoreRange; z <= scoreRange; z += scoreStep {
		beta := l.Beta * pivot.Quantile(dist.NormalCDF(z))
		all = append(all, scenario{scoreStep * math.Exp(dist.NormalLogPDF(z)), l.ratio(beta, of)})
	}
	return all
}

func (l PowerLaw) ratio(beta float64, of func(beta, age float64) float64) float64 {
	var quantity, exposure float64
	for _, h := range l.histories {
		quantity += of(beta, h.End/l.oldest)
		exposure += math.Pow(h.End/l.oldest, beta)
	}
	return quantity / exposure
}

// events is the shape of the gamma pivot for the failures expected so far. A record that ends
// between failures has seen half a gap more.
func (l PowerLaw) events() float64 {
	if l.endsAtFailure() {
		return l.Shape * float64(l.Failures)
	}
	return l.Shape*float64(l.Failures) + 0.5
}

// rate is a machine's share of the mean failure rate at present.
func (l PowerLaw) rate(beta, age float64) float64 {
	return beta * math.Pow(age, beta-1) / l.oldest / float64(len(l.histories))
}

// MTBF is the present mean time between failures, 1/(λ·β·T^(β−1)). Several machines have their rates averaged.
func (l PowerLaw) MTBF() float64 { return 1 / (float64(l.Failures) * l.ratio(l.Beta, l.rate)) }

// MTBFBounds is a confidence interval for MTBF. For one Poisson record that ends at a failure it is Crow's exact one.
func (l PowerLaw) MTBFBounds(confidence float64) Interval {
	scenarios, soFar := l.scenarios(l.rate), dist.Gamma{Shape: l.events(), Rate: l.Shape}
	quantile := func(p float64) float64 {
		logRate, ok := dist.RootNear(func(logRate float64) float64 {
			below := 0.0
			for _, s := range scenarios {
				below += s.weight * soFar.CDF(math.Exp(logRate)/s.ratio)
			}
			return below - p
		}, -math.Log(l.MTBF()), 1/math.Sqrt(l.events()))
		if !ok {
			return math.NaN()
		}
		return math.Exp(logRate)
	}
	return Interval{1 / quantile((1+confidence)/2), 1 / quantile((1-confidence)/2)}
}

func (l PowerLaw) growth(upTime float64) func(beta, age float64) float64 {
	return func(beta, age float64) float64 {
		return math.Pow(age, beta) * math.Expm1(beta*math.Log1p(upTime/l.oldest/age))
	}
}

// Expected is the failures of all the machines together, while each runs for upTime more.
func (l PowerLaw) Expected(upTime float64) float64 {
	return float64(l.Failures) * l.ratio(l.Beta, l.growth(upTime))
}

// UpTimeIn is how much of the coming service time a machine will run, if each failure takes repair to mend.
func (l PowerLaw) UpTimeIn(service, repair float64) float64 {
	upTime, ok := dist.Root(func(upTime float64) float64 {
		return upTime + repair*l.Expected(upTime)/float64(len(l.histories)) - service
	}, 0, service)
	if !ok {
		return service
	}
	return upTime
}

// LogVariance is the variance of the logarithm of Expected, from the error of both parameters.
func (l PowerLaw) LogVariance(upTime float64) float64 {
	centre, variance := l.ratio(l.Beta, l.growth(upTime)), dist.Trigamma(l.events())
	for _, s := range l.scenarios(l.growth(upTime)) {
		log := math.Log(s.ratio / centre)
		variance += s.weight * log * log
	}
	return variance
}

// Predict bounds the count that Expected is the mean of, with the error of both parameters.
//
// Given β, the failures expected so far are gamma, and so is the sum of the next k gaps. Their
// ratio gives P(count ≥ k) as a beta probability, which for a Poisson process is the negative
// binomial's. That is then averaged over β.
func (l PowerLaw) Predict(upTime, confidence float64) Interval {
	scenarios := l.scenarios(l.growth(upTime))
	return countInterval(confidence, func(k float64) float64 {
		// The first gap is already under way, which makes it (1 + 1/shape)/2 of a whole one.
		gaps, atLeast := l.Shape*k+(1-l.Shape)/2, 0.0
		for _, s := range scenarios {
			atLeast += s.weight * gammaRatioCDF(s.ratio, gaps, l.events())
		}
		return atLeast
	})
}

// PredictKnown bounds a Poisson count whose mean is known.
func PredictKnown(mean, confidence float64) Interval {
	return countInterval(confidence, func(k float64) float64 { return dist.Gamma{Shape: k, Rate: 1}.CDF(mean) })
}

// countInterval gives the quantiles of a count, from the chance that it is at least k ≥ 1.
func countInterval(confidence float64, atLeast func(k float64) float64) Interval {
	quantile := func(p float64) float64 {
		reached := func(k int) bool { return 1-atLeast(float64(k+1)) >= p }
		limit := 1
		for !reached(limit) {
			if limit *= 2; limit > mostFailures {
				return math.Inf(1)
			}
		}
		return float64(sort.Search(limit, reached))
	}
	return Interval{quantile((1 - confidence) / 2), quantile((1 + confidence) / 2)}
}

// gammaRatioCDF is P(A/B ≤ x) for independent unit gammas of shapes a and b. When one shape
// dwarfs the other it is as good as a constant, and when both are large the log ratio is normal;
// the incomplete beta's continued fraction does not converge there.
func gammaRatioCDF(x, a, b float64) float64 {
	switch {
	case !(x > 0):
		return 0
	case min(a, b) > 1e4:
		return dist.NormalCDF((math.Log(x*b/a) + 0.5/a - 0.5/b) / math.Sqrt(1/a+1/b))
	case a > 1e3*max(b, 1):
		return dist.Gamma{Shape: b, Rate: 1}.Survival(a / x)
	case b > 1e3*max(a, 1):
		return dist.Gamma{Shape: a, Rate: 1}.CDF(b * x)
	}
	return mathext.RegIncBeta(a, b, 1/(1+1/x))
}
