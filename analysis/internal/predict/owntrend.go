package predict

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/exposure"
)

// ownTrend is the account in which a machine's rate has been moving steadily, apart from its fleet's.
// Levels and their steps would put such a machine at its recent average, which it has already left behind.
type ownTrend struct {
	// weight is the posterior chance of this account.
	weight float64
	// The log rate is level in the middle of the record, and rises by slope over its length.
	level, slope float64
	// Its variance is least at centre, where it is variance. The slope's is the inverse of information.
	centre, variance, information float64
	// most bounds the rate.
	most float64
}

// One machine in ten changes by itself. Where both fit, a step is preferred, since it is not carried on.
const trendChance, stepChance = 0.03, 0.07

// The prior variances in the log rate. A trend of 2 and a step of 1 part the halves of a record by the same factor, e.
const slopeVariance, stepVariance = 4, 1

// fewestForTrend is the failures below which a record cannot show a slope.
const fewestForTrend = 10

// learnOwnTrend weighs a log-linear trend against a constant rate and a step, by Laplace's approximation.
func learnOwnTrend(s exposure.Slices, dispersion float64) ownTrend {
	// A chance under a tenth is mostly noise in a steady record.
	const negligible, mostFactor, mostRounds = 0.1, 2, 50
	n, up := floats.Sum(s.Counts), floats.Sum(s.Exposure)
	if n/dispersion < fewestForTrend {
		return ownTrend{}
	}
	// Places run from −1/2 to 1/2 over the record.
	place := func(k int) float64 { return (float64(k)+0.5)/float64(len(s.Counts)) - 0.5 }
	observed, highest := 0.0, 0.0
	for k, count := range s.Counts {
		if observed += count * place(k) / n; count > 0 {
			highest = max(highest, count/s.Exposure[k])
		}
	}
	// Newton's method, on the likelihood times the slope's prior. It ends with the sums at the last slope.
	var slope, total, centre, information float64
	for step, rounds := 0.0, 0; rounds < mostRounds; rounds++ {
		slope += step
		var first, second float64
		total = 0
		for k, e := range s.Exposure {
			w := e * math.Exp(slope*place(k))
			total, first, second = total+w, first+w*place(k), second+w*place(k)*place(k)
		}
		centre = first / total
		information = n/dispersion*(second/total-centre*centre) + 1.0/slopeVariance
		// Damped, because a full step can overshoot for ever where the failures lie at one end.
		step = (n/dispersion*(observed-centre) - slope/slopeVariance) / information / 2
		if step = max(min(step, 1), -1); !(math.Abs(step) > 1e-3) {
			break
		}
	}
	trend := n/dispersion*(slope*observed-math.Log(total/up)) - slope*slope/(2*slopeVariance) -
		math.Log(information*slopeVariance)/2
	others := floats.LogSumExp(
		[]float64{math.Log(1 - trendChance - stepChance), math.Log(stepChance) + stepEvidence(s, dispersion)},
	)
	weight := 1 / (1 + math.Exp(others-trend)/trendChance)
	if !(weight > negligible) {
		return ownTrend{}
	}
	return ownTrend{
		weight: weight, level: math.Log(n / total), slope: slope,
		centre: centre, variance: dispersion / n, information: information, most: mostFactor * highest,
	}
}

// stepEvidence is the log Bayes factor for a step after any slice, against a constant rate.
func stepEvidence(s exposure.Slices, dispersion float64) float64 {
	n, up := floats.Sum(s.Counts), floats.Sum(s.Exposure)
	factors := make([]float64, len(s.Counts)-1)
	var before, exposed float64
	for k := range factors {
		before, exposed = before+s.Counts[k], exposed+s.Exposure[k]
		if share := exposed / up; share > 1e-9 && share < 1-1e-9 {
			ratio := exposure.LogLikelihoodRatio(before, n, share)
			factors[k] = ratio/dispersion - math.Log1p(stepVariance*n*share*(1-share)/dispersion)/2
		}
	}
	return floats.LogSumExp(factors) - math.Log(float64(len(factors)))
}

// draw says whether a draw follows the trend, and how many standard deviations above its mean.
func (t ownTrend) draw(rng *rand.Rand) (deviation float64, follows bool) {
	if t.weight == 0 || rng.Float64() >= t.weight {
		return 0, false
	}
	return rng.NormFloat64(), true
}

// trendAhead has the logarithm of the mean rate in a period, the deviation of the log rate, and the rate's bound.
type trendAhead struct{ mean, sd, most float64 }

// over takes a period in lengths of the record. As for the fleet, the trend is carried on ever more weakly.
func (t ownTrend) over(period span) trendAhead {
	beyond := 0.3 * (1 - math.Exp(-2*period.middle()))
	place := 0.5 + beyond
	variance := t.variance + (place-t.centre)*(place-t.centre)/t.information + t.slope*t.slope*beyond*beyond
	return trendAhead{t.level + t.slope*place, math.Sqrt(variance), t.most}
}

func (a trendAhead) rate(deviation float64) float64 {
	return min(math.Exp(a.mean-a.sd*a.sd/2+a.sd*deviation), a.most)
}
