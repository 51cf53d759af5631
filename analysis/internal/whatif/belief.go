package whatif

import (
	"math"
	"math/rand/v2"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/flow"
)

// typeWeight is the number of repairs that a machine's type counts for beside its own, cause by cause. With
// more, a machine that is slow to repair would pass for ordinary. With none, it could never have a long repair unless it has had one.
const typeWeight = 3

// place is where a failure is in the model.
type place struct{ machine, failure int }

// loan says how a failure's repair is exchanged with those of its type and cause.
//
// A failure takes its length from the pool with the chance share, and lends its own to the pool with that
// same weight. So the exchange leaves the down time of each type and cause as it was.
type loan struct {
	pool  int
	share float64
}

// lending has the loan of each machine's every failure, and the failures in each pool.
type lending struct {
	loans [][]loan
	pools [][]place
}

func lendingOf(machines []Machine) lending {
	type poolKey struct {
		// alone tells apart the machines that have no type.
		alone int
		kind  string
		cause int32
	}
	l := lending{loans: make([][]loan, len(machines))}
	pools := map[poolKey]int{}
	for i, m := range machines {
		key := poolKey{kind: m.Type}
		if m.Type == "" {
			key.alone = i
		}
		own := map[int32]float64{}
		for _, f := range m.Failures {
			own[f.Cause]++
		}
		for n, f := range m.Failures {
			key.cause = f.Cause
			if _, known := pools[key]; !known {
				pools[key] = len(l.pools)
				l.pools = append(l.pools, nil)
			}
			l.pools[pools[key]] = append(l.pools[pools[key]], place{i, n})
			l.loans[i] = append(l.loans[i], loan{pools[key], typeWeight / (typeWeight + own[f.Cause])})
		}
	}
	return l
}

// belief is one view of the truth behind the record.
type belief struct {
	// factors multiply each machine's rate and repairs.
	factors []flow.Factors
	// own has the weights of each machine's failures, pools those of each pool's, and shared those of the shared ones.
	own, pools []weights
	shared     []float64
}

// weights holds running totals.
type weights []float64

func (w weights) total() float64 {
	if len(w) == 0 {
		return 0
	}
	return w[len(w)-1]
}

func (w weights) pick(rng *rand.Rand) int {
	i, _ := slices.BinarySearch(w, rng.Float64()*w.total())
	return i
}

// believe takes the record at its word if rng is nil. Otherwise it draws a truth that the record allows.
//
// Each logged failure then gets a random weight with mean 1 (Rubin's Bayesian bootstrap). That moves a
// machine's rate, its mix of causes and its repairs together, each as far as its own count allows.
func believe(m Model, l lending, rng *rand.Rand) belief {
	aboutOne := func(events float64) float64 {
		if rng == nil || !(events > 0) || math.IsInf(events, 1) {
			return 1
		}
		return dist.Gamma{Shape: events, Rate: events}.Rand(rng)
	}
	// A factor is kept from the extremes of a gamma of tiny shape, which would flood a script.
	factor := func(events float64) float64 { return aboutOne(max(events, 0.5)) }
	var b belief
	drawn := make([][]float64, len(m.Machines))
	for i, machine := range m.Machines {
		factors := flow.Factors{Failures: factor(1 / machine.TrendVariance), Repairs: 1}
		if machine.Cycles > 0 {
			factors.Failures = factor(float64(machine.Cycles) * Shape(machine.Up))
			factors.Repairs = 1 / factor(float64(machine.Cycles)*Shape(machine.Down))
		}
		b.factors = append(b.factors, factors)
		for range machine.Failures {
			drawn[i] = append(drawn[i], aboutOne(1/machine.Dispersion))
		}
	}
	b.own = make([]weights, len(drawn))
	for i := range drawn {
		for _, w := range drawn[i] {
			b.own[i] = append(b.own[i], b.own[i].total()+w)
		}
	}
	b.pools = make([]weights, len(l.pools))
	for i, pool := range l.pools {
		for _, p := range pool {
			b.pools[i] = append(b.pools[i], b.pools[i].total()+drawn[p.machine][p.failure]*l.loans[p.machine][p.failure].share)
		}
	}
	for range m.Shared {
		b.shared = append(b.shared, aboutOne(1))
	}
	return b
}

// Shape is the number of exponential times that tell as much of their mean as one of these does.
func Shape(d dist.Distribution) float64 { return d.Mean() * d.Mean() / d.Variance() }
