package system

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis/internal/dist"
)

const (
	periodDraws = 4000
	// leastScatter keeps some scatter in the lengths of outages, however regular the record.
	leastScatter = 1.25
)

// Outages says how a system's down time is divided. Few long outages make one period differ more from
// the next than many short ones do.
type Outages struct {
	// Rate is their number per unit of time in service.
	Rate float64
	// Scatter is the variance over the squared mean of the runs, plus that of the outages. It is 2 for exponential times.
	Scatter float64
}

// OutagesOf works out a system's outages from its machines' gains, mean repair times and scatters.
//
// A machine's gain is the time that the system waits for it, so its gain over its mean repair time is
// the rate at which its repairs end an outage (Birnbaum's importance times its rate of failure).
func OutagesOf(gains, meanRepairs, scatters []float64) Outages {
	var rate, total, squares float64
	for i, gain := range gains {
		if gain > 0 {
			rate, total, squares = rate+gain/meanRepairs[i], total+gain, squares+gain*meanRepairs[i]*scatters[i]
		}
	}
	return Outages{Rate: rate, Scatter: squares * rate / (total * total)}
}

// Period gives equally likely shares of down time in one period of the given length, ascending. Worst and
// best bound the long-run state with the given confidence.
//
// As in paper A, the period's odds of being down are the long-run odds times a random factor. Here that
// factor is a Poisson number of gamma outages over its mean, since a system with a reserve may have none.
func (o Outages) Period(length float64, worst, best State, confidence float64, rng *rand.Rand) []float64 {
	high, low := math.Log(worst.odds()), math.Log(best.odds())
	deviation := (high - low) / 2 / dist.NormalQuantile((1+confidence)/2)
	shape := 1 / (max(o.Scatter, leastScatter) - 1)
	shares := make([]float64, periodDraws)
	for i := range shares {
		off := deviation * rng.NormFloat64()
		// Half of the error lies in the number of outages, and half in their length.
		expected := o.Rate * length * math.Exp(off/2)
		if n := (distuv.Poisson{Lambda: expected, Src: rng}).Rand(); n > 0 {
			factor := dist.Gamma{Shape: n * shape, Rate: expected * shape}.Rand(rng)
			shares[i] = StateOf(math.Exp((high+low)/2+off) * factor).Down
		}
	}
	slices.Sort(shares)
	return shares
}
