package availability

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis/internal/dist"
)

// These are the tests that paper A's section 5 refers to: of a claimed availability (Thompson) and of two
// availabilities (Nelson). Each works on the log of the odds of being down, and gives a two-sided p-value.

func logOdds(k float64) float64 { return math.Log((1 - k) / k) }

// ClaimExponential tests whether an availability of k over n cycles is the claimed one in the long run.
// For exponential times the odds over the true odds are F(2n, 2n).
func ClaimExponential(k, n, claimed float64) float64 {
	smaller := math.Exp(-math.Abs(logOdds(k) - logOdds(claimed)))
	return min(2*distuv.F{D1: 2 * n, D2: 2 * n}.CDF(smaller), 1)
}

// CompareExponential tests whether availabilities of k1 over n1 cycles and k2 over n2 are the same in the long run.
// The ratio of their odds is then the W of a prediction.
func CompareExponential(k1, n1, k2, n2 float64) float64 {
	// The inversion repeats itself beyond half its span, and has no digits below this.
	const least = 1e-12
	w := newLogW(n1, n2)
	gap := min(math.Abs(logOdds(k1)-logOdds(k2)), w.deviation*span/2)
	return min(max(2*(1-w.cdf(gap)), least), 1)
}

// Claim is ClaimExponential for times of any scatter. There must be failures, up time and down time.
func (r Record) Claim(claimed float64) float64 {
	return welch(-logOdds(claimed), []mean{r.meanDown()}, []mean{r.meanUp()})
}

// Compare is CompareExponential for times of any scatter.
func (r Record) Compare(other Record) float64 {
	return welch(0, []mean{r.meanDown(), other.meanUp()}, []mean{r.meanUp(), other.meanDown()})
}

// welch tests whether a sum of the logs of true means, some added and some taken off, and an offset, is zero.
// It is Student's t at Welch's degrees of freedom.
func welch(offset float64, added, taken []mean) float64 {
	var variance, doubt float64
	sum := func(means []mean) (total float64) {
		for _, m := range means {
			own, df := m.logError()
			variance += own
			doubt += own * own / df
			// The log of a mean of few times is too low on average.
			total += math.Log(m.value) + dist.LogMinusDigamma(m.events)
		}
		return total
	}
	gap := offset + sum(added) - sum(taken)
	// Assumed shapes have no doubt, and a million degrees of freedom is the normal.
	t := distuv.StudentsT{Sigma: math.Sqrt(variance), Nu: min(variance*variance/doubt, 1e6)}
	return 2 * t.CDF(-math.Abs(gap))
}
