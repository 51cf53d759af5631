package availability

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/dist"
)

// The conveyors are rows 4 and 1 of paper A's table 1. The references are from SciPy 1.10: f.sf, and quad over f.pdf · f.sf.
func TestExponentialTestsAgainstSciPy(t *testing.T) {
	grot := 455.3 / (455.3 + 101)
	samson := 1613.7 / (1613.7 + 79.9)
	for name, c := range map[string]struct{ got, want float64 }{
		"claim":     {ClaimExponential(grot, 10, 0.9), 0.13048936365},
		"two":       {CompareExponential(grot, 10, samson, 20), 0.00786352873},
		"exchanged": {CompareExponential(samson, 20, grot, 10), 0.00786352873},
		"far apart": {CompareExponential(0.5, 1e5, 0.999, 1e5), 1e-12},
	} {
		if !(math.Abs(c.got/c.want-1) < 1e-6) {
			t.Errorf("%s: p is %g, want %g", name, c.got, c.want)
		}
	}
}

func TestTestsOfAnyScatterKeepTheirLevel(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	record := func(n int, up, down dist.Distribution) Record {
		ups := make([]float64, n)
		downs := make([]float64, n)
		for i := range n {
			ups[i] = up.Rand(rng)
			downs[i] = down.Rand(rng)
		}
		return Record{n, floats.Sum(ups), floats.Sum(downs), Describe(ups, 0), Describe(downs, 0)}
	}
	up := dist.Gamma{Shape: 0.5, Rate: 0.5 / 9}
	// All have the mean 1, so that the availability is 0.9.
	for _, down := range []dist.Distribution{
		dist.Gamma{Shape: 0.4, Rate: 0.4}, dist.Gamma{Shape: 2.5, Rate: 2.5}, dist.Lognormal{Mu: -0.5, Sigma: 1},
	} {
		for _, n := range []int{5, 20, 100} {
			const runs = 2000
			var rejected [3]float64
			for range runs {
				r := record(n, up, down)
				for i, p := range []float64{r.Claim(0.9), r.Compare(record(30, up, dist.Exponential{Rate: 1})), r.Claim(0.95)} {
					if p < 0.05 {
						rejected[i] += 1.0 / runs
					}
				}
			}
			t.Logf("%+v, %d cycles: %.3f", down, n, rejected)
			if max(rejected[0], rejected[1]) > 0.07 || min(rejected[0], rejected[1]) < 0.01 || n == 100 && rejected[2] < 0.8 {
				t.Errorf("%+v, %d cycles: the true claim, an equal machine and a false claim are rejected in %.3f", down, n, rejected)
			}
		}
	}
}
