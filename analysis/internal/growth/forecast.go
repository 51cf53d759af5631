package growth

import (
	"math"
	"sort"
	"sync"

	"gonum.org/v1/gonum/mathext"

	"headframe/analysis/internal/dist"
)

// The uncertainty of β is integrated over its normal scores from −scoreRange to scoreRange. The integrands are
// smooth, so the trapezoid rule needs only two points to a standard deviation.
const scoreRange, scoreStep = 4.5, 0.5

// mostFailures is the count beyond which a bound is reported as infinite.
const mostFailures = 1 << 29

// scenario is one value of β: its weight, and what some quantity then is per failure seen so far.
type scenario struct{ weight, ratio float64 }

// scenarios spans the confidence distribution of β. Of gives the quantity for one machine, as a
// multiple of the failures expected by the oldest age, from its own age as a share of that.
func (l PowerLaw) scenarios(of func(beta, age float64) float64) []scenario {
	var all []scenario
	for i, beta := range l.betas() {
		z := -scoreRange + float64(i)*scoreStep
		all = append(all, scenario{scoreStep * math.Exp(dist.NormalLogPDF(z)), l.ratio(beta, of)})
	}
	return all
}

// withBetas prepares the values of β for the scenarios. It must follow any change to the law.
func (l PowerLaw) withBetas() PowerLaw {
	law := l
	l.betas = sync.OnceValue(func() (betas []float64) {
		pivot := law.betaPivot(law.Shape)
		for z := -scoreRange; z <= scoreRange; z += scoreStep {
			betas = append(betas, law.Beta*pivot.Quantile(dist.NormalCDF(z)))
		}
		return betas
	})
	return l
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
	deviation := logDeviation(scenarios, l.events())
	quantile := func(p float64) float64 {
		z := dist.NormalQuantile(p)
		// On the normal scale the chance is nearly a straight line in the log of the rate.
		logRate, ok := dist.RootNear(func(logRate float64) float64 {
			below, rate := 0.0, math.Exp(logRate)
			for _, s := range scenarios {
				below += s.weight * soFar.CDF(rate/s.ratio)
			}
			if math.Abs(below-p) < 1e-11*min(p, 1-p) {
				return 0
			}
			return dist.NormalQuantile(min(max(below, 1e-300), 1-1e-16)) - z
		}, -math.Log(l.MTBF())+(z-0.25)*deviation, deviation/4)
		if !ok {
			return math.NaN()
		}
		return math.Exp(logRate)
	}
	return Interval{1 / quantile((1+confidence)/2), 1 / quantile((1-confidence)/2)}
}

// logDeviation is roughly the standard deviation of the logarithm of the scenarios' quantity. Searches start from it.
func logDeviation(scenarios []scenario, events float64) float64 {
	middle, oneScore := len(scenarios)/2, int(1/scoreStep)
	byBeta := math.Log(scenarios[middle+oneScore].ratio/scenarios[middle-oneScore].ratio) / 2
	if !(math.Abs(byBeta) < 10) {
		byBeta = 0
	}
	return math.Sqrt(byBeta*byBeta + 1/events)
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
	mean, deviation := l.Expected(upTime), logDeviation(scenarios, l.events())
	return countInterval(confidence, mean, math.Sqrt(deviation*deviation+1/(l.Shape*mean+1)), func(k float64) float64 {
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
	return countInterval(confidence, mean, 1/math.Sqrt(mean+1),
		func(k float64) float64 { return dist.Gamma{Shape: k, Rate: 1}.CDF(mean) })
}

// countInterval gives the quantiles of a count, from the chance that it is at least k ≥ 1. The search starts
// from the count's rough mean and the deviation of its logarithm.
func countInterval(confidence, mean, deviation float64, atLeast func(k float64) float64) Interval {
	quantile := func(p float64) float64 {
		reached := func(k int) bool { return k >= 0 && 1-atLeast(float64(k+1)) >= p }
		guess := guessQuantile(p, mean, deviation, atLeast)
		// The answer lies above low, and at high or below.
		low, high, stride := guess, guess, 1
		if reached(high) {
			for low -= stride; reached(low); low, stride = low-2*stride, 2*stride {
				high = low
			}
		} else {
			for high += stride; !reached(high); high, stride = high+2*stride, 2*stride {
				if low = high; high > mostFailures {
					return math.Inf(1)
				}
			}
		}
		return float64(low + 1 + sort.Search(high-low-1, func(i int) bool { return reached(low + 1 + i) }))
	}
	return Interval{quantile((1 - confidence) / 2), quantile((1 + confidence) / 2)}
}

// guessQuantile starts from a lognormal count. A large count is then corrected by secant steps, since the
// normal score of its chance is nearly a straight line in its logarithm.
func guessQuantile(p, mean, deviation float64, atLeast func(k float64) float64) int {
	const largeCount, steps = 30, 2
	z := dist.NormalQuantile(p)
	guess := mean * math.Exp(deviation*z)
	if !(guess < mostFailures) {
		return 0
	}
	var last, lastScore float64
	for step := 0; step < steps && guess > largeCount; step++ {
		score := dist.NormalQuantile(1 - atLeast(guess))
		if step > 0 {
			deviation = math.Log(guess/last) / (score - lastScore)
		}
		next := guess * math.Exp(deviation*(z-score))
		if !(next < mostFailures) {
			break
		}
		last, lastScore, guess = guess, score, next
	}
	return int(guess)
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
