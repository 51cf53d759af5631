package stattest

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSortAgreesWithTheStandardLibrary(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, n := range []int{0, 1, 15, 50, 3000} {
		values := []float64{0, math.Inf(1), math.Inf(-1)}
		for range n {
			values = append(values, math.Round(10*rng.NormFloat64())*math.Exp(float64(rng.IntN(3))*rng.NormFloat64()))
		}
		want := slices.Sorted(slices.Values(values))
		if Sort(values); !slices.Equal(values, want) {
			t.Errorf("%d values are out of order", n)
		}
	}
}
