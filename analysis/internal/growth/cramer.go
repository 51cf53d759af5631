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
)

// CramerVonMises asks whether the failures fall through the record as the power law says.
//
// With the M ages as shares z of their own record, ascending, and b = (M−1)/Σ ln(1/z), the
// statistic is 1/(12M) + Σ (z^b − (2i−1)/(2M))². A failure that ends a record is left out.
// P is simulated with gaps of the fitted shape if that is below 1, so that bursts alone do not reject
// it; it is NaN without resamples. The result is false for under three ages.
func (l PowerLaw) CramerVonMises(resamples int, rng *rand.Rand) (statistic, p float64, ok bool) {
	var shares []float64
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
	return statistic, l.simulateP(statistic, shares[:min(len(shares), largestResample)], resamples, rng), true
}

// simulateP draws records into the buffer, with Besag and Clifford's sequential stop.
func (l PowerLaw) simulateP(observed float64, shares []float64, resamples int, rng *rand.Rand) float64 {
	gap := dist.Gamma{Shape: min(l.fittedShape, 1), Rate: 1}
	asLarge := 0.0
	for done := 1; done <= resamples; done++ {
		age := 0.0
		for i := range shares {
			age += gap.Rand(rng)
			shares[i] = age
		}
		age += gap.Rand(rng)
		for i := range shares {
			shares[i] /= age
		}
		if !(cramerVonMises(shares) < observed) {
			asLarge++
		}
		if asLarge == enoughAsLarge {
			return asLarge / float64(done)
		}
	}
	return (asLarge + 1) / float64(resamples+1)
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
