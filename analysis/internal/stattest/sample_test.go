package stattest

import (
	"math"
	"math/rand/v2"
	"slices"
	"sort"
	"testing"
)

func TestRanksMatchSortingByComparison(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for name, draw := range map[string]func(int) float64{
		"smooth":       func(int) float64 { return rng.ExpFloat64() },
		"ties, signed": func(int) float64 { return math.Round(3 * rng.NormFloat64()) },
		"any size":     func(int) float64 { return math.Ldexp(rng.NormFloat64(), rng.IntN(2000)-1000) },
		"crowded":      func(i int) float64 { return float64(i%2) + float64(rng.IntN(500))*0x1p-52 },
		"descending":   func(i int) float64 { return float64(-i) },
	} {
		for _, n := range []int{0, 1, 2, 16, 17, 300, 5000} {
			whole := of(series(n, draw)...)
			for _, s := range []*Sample{whole, whole.Slice(n/3, n-n/4)} {
				want := slices.Sorted(slices.Values(s.Values()))
				if !slices.Equal(s.Sorted(), want) {
					t.Fatalf("%s, %d values: not sorted", name, n)
				}
				for i, v := range s.Values() {
					first, last := sort.SearchFloat64s(want, v)+1, sort.Search(len(want), func(j int) bool { return want[j] > v })
					if got := int(s.ranks()[i]); got != first+last {
						t.Fatalf("%s, %d values: twice the rank of %v is %d, want %d", name, n, v, got, first+last)
					}
				}
			}
		}
	}
}

func TestCoarse(t *testing.T) {
	// The mean is 5 and √n is 3.
	if of(count(1, 9)...).WithResolution(1.6).Coarse() || !of(count(1, 9)...).WithResolution(1.7).Coarse() || of().Coarse() {
		t.Error("a clock should be coarse from a step of 5/3")
	}
}
