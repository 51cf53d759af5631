package growth

import (
	"math"
	"math/rand/v2"
	"slices"

	"headframe/analysis/internal/dist"
)

// DefaultResamples gives a p-value near 0.05 a standard error of 0.005.
const DefaultResamples = 2000

const (
	// largestResample caps the size of a resample; the null distribution has settled by then.
	largestResample = 60
	// enoughAsLarge ends the bootstrap once so many resamples have matched the observed statistic.
	enoughAsLarge = 50
	// It also ends if, after hopelessAfter resamples, the observed statistic is hopelessBy times the
	// largest of them. Hardly one resample in 100,000 would reach it.
	hopelessAfter, hopelessBy = 50, 4
)

// CramerVonMises asks whether the failures fall through the record as the power law says.
//
// With the M ages as shares z of their own record, ascending, and b = (M−1)/Σ ln(1/z), the
// statistic is 1/(12M) + Σ (z^b − (2i−1)/(2M))². A failure that ends a record is left out.
// P is simulated with gaps of the fitted shape if that is below 1, so that bursts alone do not reject
// it; it is NaN without resamples. The result is false for under three ages.
// With shared set, the simulation is one that many records share, and rng is not used.
func (l PowerLaw) CramerVonMises(resamples int, rng *rand.Rand, shared *Nulls) (statistic, p float64, ok bool) {
	shares := make([]float64, 0, l.Failures)
	for _, h := range l.histories {
		ages := h.Failures
		if h.endsAtFailure() {
			ages = ages[:len(ages)-1]
		}
		for _, age := range ages {
			shares = append(shares, age/h.End)
		}
	}
	slices.Sort(shares)
	if len(shares) < FewestFailures || shares[0] >= 1 {
		return 0, 0, false
	}
	statistic = cramerVonMises(shares)
	if resamples == 0 {
		return statistic, math.NaN(), true
	}
	size, shape := min(len(shares), largestResample), min(l.fittedShape, 1)
	if shared != nil {
		return statistic, shared.p(statistic, size, shape, resamples), true
	}
	return statistic, simulateP(statistic, shares[:size], shape, resamples, rng), true
}

// simulateP draws records into the buffer, with Besag and Clifford's sequential stop.
func simulateP(observed float64, shares []float64, shape float64, resamples int, rng *rand.Rand) float64 {
	var asLarge, largest float64
	for done := 1; done <= resamples; done++ {
		statistic := drawStatistic(shares, shape, rng)
		if largest = max(largest, statistic); !(statistic < observed) {
			asLarge++
		}
		if asLarge == enoughAsLarge {
			return asLarge / float64(done)
		}
		if done >= hopelessAfter && observed > hopelessBy*largest {
			break
		}
	}
	return (asLarge + 1) / float64(resamples+1)
}

// drawStatistic simulates a record without a trend, of as many failures as fit into the buffer.
func drawStatistic(shares []float64, shape float64, rng *rand.Rand) float64 {
	drawShares(shares, shape, rng)
	return cramerVonMises(shares)
}

func drawShares(shares []float64, shape float64, rng *rand.Rand) {
	gap, age := dist.Gamma{Shape: shape, Rate: 1}, 0.0
	for i := range shares {
		age += gap.Rand(rng)
		shares[i] = age
	}
	age += gap.Rand(rng)
	for i := range shares {
		shares[i] /= age
	}
}

// cramerVonMises overwrites the ascending shares with their logarithms.
func cramerVonMises(shares []float64) float64 {
	m, total := float64(len(shares)), 0.0
	for i, share := range shares {
		shares[i] = math.Log(share)
		total -= shares[i]
	}
	statistic := 1 / (12 * m)
	for i, log := range shares {
		miss := math.Exp(log*(m-1)/total) - (float64(i)+0.5)/m
		statistic += miss * miss
	}
	return statistic
}
