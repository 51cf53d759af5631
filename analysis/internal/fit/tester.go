package fit

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"headframe/analysis/internal/montecarlo"
	"headframe/analysis/internal/stattest"
)

// DefaultResamples gives a p-value near 0.05 a standard error of 0.005.
const DefaultResamples = 2000

// Tester gives the p-value of Kolmogorov's distance, allowing for the fitted parameters. It
// remembers the null distributions that samples can share, and is safe for concurrent use.
type Tester struct {
	seed  uint64
	nulls sync.Map // nullKey to func() []float64
}

// NewTester makes a Tester whose shared null distributions depend on the seed alone.
func NewTester(seed uint64) *Tester { return &Tester{seed: seed} }

// P is the chance of so large a distance if the times do come from the model's family, by a
// parametric bootstrap. It reports false if resamples is 0 or the sample is too small to test.
//
// For exact times the null distribution depends only on the family, the sample's size and a
// gamma's shape, so it is simulated once for all samples alike. Histograms, heavy censoring and
// coarse clocks get a bootstrap of their own, drawn from rng. Either way a recorded time may lie
// half a step of its clock off, so that rounding alone rejects no model.
func (t *Tester) P(m Model, resamples int, rng *rand.Rand) (float64, bool) {
	s := m.sample
	if resamples <= 0 || !s.testable(m.Family) {
		return 0, false
	}
	observed := s.statistic(m.Distribution)
	if !m.nearlyExact() {
		return m.bootstrap(observed, resamples, rng)
	}
	null := t.null(m.nullKey(resamples))
	smaller, _ := slices.BinarySearch(null, observed)
	return float64(len(null)-smaller+1) / float64(len(null)+1), true
}

// testable reports whether the sample has more to say than the fit has used up.
func (s *Sample) testable(family Family) bool {
	return s.failures >= 3 && (!s.histogram || len(s.tables().stairTimes) > family.parameters())
}

// nearlyExact reports whether censoring and rounding are too slight to change the null distribution.
func (m Model) nearlyExact() bool {
	s := m.sample
	if len(s.exact) == 0 || s.truncated() || m.Family == Erlang || 15*len(s.censored) > s.failures {
		return false
	}
	// Censoring that cuts off the upper tail shortens the range in which a gap can open.
	if n := len(s.censored); n > 2 && s.censored[n-3] >= s.exact[len(s.exact)-1] {
		return false
	}
	busiest := max(m.Distribution.Mode()-s.resolution/2, 0)
	tick := m.Distribution.CDF(busiest+s.resolution) - m.Distribution.CDF(busiest)
	return tick <= 0.05 && float64(s.Zeros()) <= 0.5*math.Sqrt(float64(s.failures))
}

// nullKey names a shared null distribution.
type nullKey struct {
	family       Family
	n, resamples int
	// shapeStep is a gamma's shape as a power of 2.
	shapeStep int
}

// nullKey rounds the size and shape to a grid, between whose nodes the statistic's distribution hardly moves.
func (m Model) nullKey(resamples int) nullKey {
	key := nullKey{family: m.Family, n: m.sample.failures, resamples: resamples}
	switch {
	case key.n > 30:
		key.n = 50
	case key.n > 13:
		key.n = 20
	case key.n > 7:
		key.n = 10
	}
	if m.Family == Gamma {
		key.shapeStep = int(max(-4, min(3, math.Round(math.Log2(Gamma.shape(m.peak.spread))))))
	}
	return key
}

// null gives the simulated statistics, ascending.
func (t *Tester) null(key nullKey) []float64 {
	once, ok := t.nulls.Load(key)
	if !ok {
		once, _ = t.nulls.LoadOrStore(key, montecarlo.Shared(key.resamples, key.drawer(t.seed)))
	}
	return once.(func() []float64)()
}

func (key nullKey) drawer(seed uint64) montecarlo.Draw {
	rng := rand.New(rand.NewPCG(seed, uint64(key.family[0])<<32|uint64(key.n)<<8|uint64(key.shapeStep+128)))
	truth := key.family.distribution(point{0, gammaSpread(math.Exp2(float64(key.shapeStep)))}, 1)
	return func(samples int) func() []float64 {
		times := make([]float64, samples*key.n)
		for i := range times {
			times[i] = truth.Rand(rng)
		}
		return func() (null []float64) {
			for sample := range slices.Chunk(times, key.n) {
				stattest.Sort(sample)
				if statistic, ok := FromTimes(sample, nil, 0).refit(key.family); ok {
					null = append(null, statistic)
				}
			}
			return null
		}
	}
}
