package stattest

import (
	"math"
	"math/rand/v2"
	"slices"
)

const (
	// maxEnumerated admits every split of 19 values between two machines.
	maxEnumerated = 100_000
	// enoughHits gives p to about a tenth of itself.
	enoughHits   = 100
	maxResamples = 10_000_000
)

// reaches says whether x is at least as large as observed, rounding apart.
func reaches(x, observed float64) bool { return x >= observed-1e-10*math.Abs(observed) }

// shuffleP is the chance that a statistic of items is as large after a shuffle
// as it is now. It is Besag and Clifford's sequential p-value: drawing stops
// once the statistic has been reached often, or so seldom that p is far below alpha.
func shuffleP[T any](items []T, statistic func() float64, o Options) float64 {
	observed := statistic()
	least := o.MinResamples
	if least <= 0 {
		least = min(max(500_000/len(items), 200), 10_000) - 1
	}
	most := int(min(enoughHits/o.alpha(), maxResamples))
	rng := rand.New(rand.NewPCG(o.Seed, uint64(len(items))))
	for draws, hits := 1, 0; ; draws++ {
		for i := len(items) - 1; i > 0; i-- {
			j := rng.IntN(i + 1)
			items[i], items[j] = items[j], items[i]
		}
		if reaches(statistic(), observed) {
			hits++
		}
		p := float64(hits+1) / float64(draws+1)
		if draws >= least && (hits >= enoughHits || p <= o.alpha()/10 || draws >= most) {
			return p
		}
	}
}

// relabelP is the chance that a statistic of owners, which says whose each value
// is, is as large when the values are dealt out afresh. It counts every deal if there are few.
func relabelP(owners []int32, samples []*Sample, statistic func() float64, o Options) (float64, Basis) {
	logDeals := logFactorial(len(owners))
	for _, s := range samples {
		logDeals -= logFactorial(s.Len())
	}
	if logDeals > math.Log(maxEnumerated) || len(owners) > 100 {
		return shuffleP(owners, statistic, o), Simulated
	}
	observed := statistic()
	slices.Sort(owners)
	var hits, deals float64
	for more := true; more; more = nextArrangement(owners) {
		deals++
		if reaches(statistic(), observed) {
			hits++
		}
	}
	return hits / deals, Exact
}

// nextArrangement steps to the next distinct order of items, as in a dictionary, unless this is the last.
func nextArrangement(items []int32) bool {
	i := len(items) - 2
	for i >= 0 && items[i] >= items[i+1] {
		i--
	}
	if i < 0 {
		return false
	}
	j := len(items) - 1
	for items[j] <= items[i] {
		j--
	}
	items[i], items[j] = items[j], items[i]
	slices.Reverse(items[i+1:])
	return true
}
