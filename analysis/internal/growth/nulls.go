package growth

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"
)

// Nulls remembers null distributions of Cramér and von Mises' statistic, so that a large fleet does not need
// a bootstrap for every machine. It is safe for concurrent use.
type Nulls struct {
	seed  uint64
	known sync.Map // nullKey to func() []float64
}

// NewNulls makes distributions that depend on the seed alone.
func NewNulls(seed uint64) *Nulls { return &Nulls{seed: seed} }

// nullKey has the size as a power of 2^¼ and the shape as one of 2^⅓, each rounded.
type nullKey struct{ size, shape, resamples int }

// p reads the p-value from the nearest node. Between nodes the statistic grows about as 1/shape, less
// in short records, and it is scaled to match.
func (n *Nulls) p(observed float64, size int, shape float64, resamples int) float64 {
	key := nullKey{int(math.Round(4 * math.Log2(float64(size)))), int(math.Round(3 * math.Log2(shape))), resamples}
	nodeShape := math.Exp2(float64(key.shape) / 3)
	once, ok := n.known.Load(key)
	if !ok {
		once, _ = n.known.LoadOrStore(key, sync.OnceValue(func() []float64 {
			rng := rand.New(rand.NewPCG(n.seed, uint64(key.size)<<16|uint64(-key.shape)))
			shares := make([]float64, int(math.Round(math.Exp2(float64(key.size)/4))))
			null := make([]float64, resamples)
			for i := range null {
				if null[i] = drawStatistic(shares, nodeShape, rng); math.IsNaN(null[i]) {
					null[i] = math.Inf(1)
				}
			}
			slices.Sort(null)
			return null
		}))
	}
	null := once.(func() []float64)()
	smaller, _ := slices.BinarySearch(null, observed*math.Pow(shape/nodeShape, 0.75))
	return float64(len(null)-smaller+1) / float64(len(null)+1)
}
