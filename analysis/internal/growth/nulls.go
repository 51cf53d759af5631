package growth

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"headframe/analysis/internal/montecarlo"
)

// Nulls remembers null distributions of Cramér and von Mises' statistic, so that a large fleet does not need
// a bootstrap for every machine. It is safe for concurrent use.
type Nulls struct {
	seed  uint64
	known sync.Map // nullKey to func() []float64
}

// NewNulls makes distributions that depend on the seed alone.
func NewNulls(seed uint64) *Nulls { return &Nulls{seed: seed} }

// mostShared is the size of a shared simulation. It gives a p-value near 0.05 a standard error of 0.007.
const mostShared = 1000

// nullKey has the size as a power of 2^¼ and the shape as one of 2^⅓, each rounded.
type nullKey struct{ size, shape, resamples int }

// p reads the p-value from the nearest node. Between nodes the statistic grows about as 1/shape, less
// in short records, and it is scaled to match.
func (n *Nulls) p(observed float64, size int, shape float64, resamples int) float64 {
	key := nullKey{
		int(math.Round(4 * math.Log2(float64(size)))),
		int(math.Round(3 * math.Log2(shape))),
		min(resamples, mostShared),
	}
	once, ok := n.known.Load(key)
	if !ok {
		once, _ = n.known.LoadOrStore(key, montecarlo.Shared(key.resamples, key.drawer(n.seed)))
	}
	null := once.(func() []float64)()
	smaller, _ := slices.BinarySearch(null, observed*math.Pow(shape/key.nodeShape(), 0.75))
	return float64(len(null)-smaller+1) / float64(len(null)+1)
}

func (key nullKey) nodeShape() float64 { return math.Exp2(float64(key.shape) / 3) }

func (key nullKey) drawer(seed uint64) montecarlo.Draw {
	rng := rand.New(rand.NewPCG(seed, uint64(key.size)<<16|uint64(-key.shape)))
	size := int(math.Round(math.Exp2(float64(key.size) / 4)))
	return func(records int) func() []float64 {
		all := make([]float64, records*size)
		for shares := range slices.Chunk(all, size) {
			drawShares(shares, key.nodeShape(), rng)
		}
		return func() (null []float64) {
			for shares := range slices.Chunk(all, size) {
				// A gap that underflows to zero is as far from the law as can be.
				if null = append(null, cramerVonMises(shares)); math.IsNaN(null[len(null)-1]) {
					null[len(null)-1] = math.Inf(1)
				}
			}
			return null
		}
	}
}
