package changepoint

import (
	"math"
	"math/rand/v2"
	"sort"
	"sync"

	"headframe/analysis/internal/exposure"
	"headframe/analysis/internal/montecarlo"
)

// Nulls holds the simulated distributions of the statistic under a constant rate. It is safe for concurrent use.
type Nulls struct {
	sorted [len(simulatedTotals)]func() []float64
}

// The distribution changes slowly with the number of failures, so only these totals are simulated.
var simulatedTotals = [...]int{4, 8, 16, 40, mostRemembered}

const (
	simulations = 2000
	// trustedTail is the number of simulations above which a p is read off directly.
	trustedTail = 60
)

// NewNulls simulates each distribution when it is first needed.
func NewNulls(seed uint64) *Nulls {
	var n Nulls
	for i, total := range simulatedTotals {
		rng := rand.New(rand.NewPCG(seed, uint64(total)))
		// A finder remembers much of its work, so batches pass theirs on.
		finders := sync.Pool{New: func() any { return newFinder(total, exposure.Dispersion{Ratio: 1, DF: math.Inf(1)}, Bins) }}
		n.sorted[i] = montecarlo.Shared(simulations, func(runs int) func() []float64 {
			counts := make([]Counts, runs)
			for run := range counts {
				for range total {
					counts[run][rng.IntN(Bins)]++
				}
			}
			return func() []float64 {
				finder, statistics := finders.Get().(*Finder), make([]float64, runs)
				defer finders.Put(finder)
				for run := range counts {
					statistics[run] = finder.Find(&counts[run]).Statistic
				}
				return statistics
			}
		})
	}
	return &n
}

// P is the chance of at least such a statistic from so many independent failures at a constant rate.
// Beyond the simulations it falls in proportion to the Bayes factor, as the tail of a likelihood ratio does.
func (n *Nulls) P(statistic, failures float64) float64 {
	nearest := 0
	for nearest+1 < len(simulatedTotals) && failures*failures > float64(simulatedTotals[nearest]*simulatedTotals[nearest+1]) {
		nearest++
	}
	sorted := n.sorted[nearest]()
	edge := min(statistic, sorted[simulations-trustedTail])
	below := sort.SearchFloat64s(sorted, edge-1e-9)
	return float64(simulations-below) / simulations * math.Exp(edge-statistic)
}
