package whatif

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// Estimate is a figure with its bounds.
type Estimate struct{ Value, Lower, Upper float64 }

// leastDoubt is the least share of the doubting scripts' variance that is put down to the record. Below it, the
// difference of two variances is too unsure to go by.
const leastDoubt = 0.25

// estimate takes the figure from the plain scripts, and its bounds from the doubting ones. Those scatter by their own luck
// too, as much as the plain ones do, so they are first drawn in by that much.
//
// A log has more often missed a long repair than seen too many, so the long side of the range is extended by the
// skewness, in standard deviations. Half of that would give the exact Poisson bounds of a plain count, but is too
// little for lognormal repairs, whose skewness a sample understates.
func estimate(plain, doubted []float64, confidence float64, fromLog bool) Estimate {
	value, luck := stat.MeanVariance(plain, nil)
	var below, above float64
	if doubted != nil && stat.Variance(doubted, nil) > 0 {
		slices.Sort(doubted)
		mean, variance := stat.MeanVariance(doubted, nil)
		kept := math.Sqrt(max(1-luck/variance, leastDoubt))
		bound := func(p float64) float64 {
			// The i-th of n draws has, on average, the share i/(n+1) of the distribution below it.
			quantile := stat.Quantile(min(p*(doubtScripts+1)/doubtScripts, 1), stat.LinInterp, doubted, nil)
			return mean + kept*(quantile-mean)
		}
		below = max(value-bound((1-confidence)/2), 0)
		above = max(bound((1+confidence)/2)-value, 0)
		if fromLog {
			more := kept * math.Sqrt(variance) * stat.Skew(doubted, nil)
			below += max(-more, 0)
			above += max(more, 0)
		}
	}
	noise := noiseErrors * math.Sqrt(luck/float64(len(plain)))
	return Estimate{value, value - math.Hypot(below, noise), value + math.Hypot(above, noise)}
}
