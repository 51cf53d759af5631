package stattest

import (
	"math/rand/v2"
	"slices"
	"sort"
	"sync"
)

// Nulls keeps the null distributions that depend only on sample sizes, so that
// a fleet pays for each once. It is safe for concurrent use, and what it
// returns does not depend on the order of the calls.
type Nulls struct {
	seed   uint64
	mu     sync.Mutex
	tables map[nullKey]func() []float64
}

// NewNulls takes the study's seed.
func NewNulls(seed uint64) *Nulls {
	return &Nulls{seed: seed, tables: map[nullKey]func() []float64{}}
}

type nullKind uint8

const (
	spearmanNull nullKind = iota
	wilcoxonNull
	shermanNull
	andersonDarlingNull
)

type nullKey struct {
	kind nullKind
	n, m int
	// ties is the pattern of ties, where the distribution depends on it.
	ties uint64
}

func (o Options) nulls() *Nulls {
	if o.Nulls == nil {
		return NewNulls(o.Seed)
	}
	return o.Nulls
}

// table calls build the first time that key is asked for.
func (c *Nulls) table(key nullKey, build func() []float64) []float64 {
	c.mu.Lock()
	get, ok := c.tables[key]
	if !ok {
		get = sync.OnceValue(build)
		c.tables[key] = get
	}
	c.mu.Unlock()
	return get()
}

// A scaleFreeStatistic is a function of sorted times that does not change with
// their unit, standardised so that its distribution hardly changes with their number.
type scaleFreeStatistic func(sorted []float64) float64

const (
	firstDraws = 20_000 - 1
	maxDraws   = 2_000_000 - 1
	// enoughInTail draws beyond the statistic give p to about a fifth of itself.
	enoughInTail = 20
	// enoughAtAlpha draws beyond the critical value let a test reject with little loss of power.
	enoughAtAlpha = 8
)

// simulatedSize lets nearby sizes share a simulation, so that a large fleet needs few.
func simulatedSize(n int) int {
	if n <= 20 {
		return n
	}
	return min(n/10*10, 100)
}

// exponentialTails are the tails of a statistic among exponential samples. The
// simulation grows tenfold while the statistic lies too far out for the level alpha.
func (c *Nulls) exponentialTails(kind nullKind, statistic scaleFreeStatistic, sorted []float64, alpha float64) tails {
	x, n := statistic(sorted), simulatedSize(len(sorted))
	for draws := firstDraws; ; draws = 10*draws + 9 {
		null := c.table(nullKey{kind: kind, n: n, m: draws}, func() []float64 {
			return simulateExponential(statistic, n, draws, rand.New(rand.NewPCG(c.seed, uint64(kind)<<32|uint64(n))))
		})
		below := sort.SearchFloat64s(null, x)
		total := float64(draws + 1)
		if min(below, draws-below) >= enoughInTail || alpha*total >= enoughAtAlpha || draws >= maxDraws {
			return tails{float64(below+1) / total, float64(draws-below+1) / total}
		}
	}
}

// simulateExponential draws samples already sorted, as sums of their spacings.
func simulateExponential(statistic scaleFreeStatistic, n, draws int, rng *rand.Rand) []float64 {
	null, sorted := make([]float64, draws), make([]float64, n)
	for d := range null {
		t := 0.0
		for i := range sorted {
			t += rng.ExpFloat64() / float64(n-i)
			sorted[i] = t
		}
		null[d] = statistic(sorted)
	}
	slices.Sort(null)
	return null
}
