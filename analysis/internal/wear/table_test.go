package wear

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestTableAgreesWithTheDistribution(t *testing.T) {
	estimated, _ := EstimateDiscard([]float64{350, 410, 460})
	fixed := Discard{Mean: 400, Min: math.Inf(-1), Max: math.Inf(1)}
	for _, d := range []Discard{sampleDiscard, estimated, fixed, {Mean: 400, SD: 60, Min: math.Inf(-1), Max: math.Inf(1)}} {
		quick := d.Tabulated()
		for n := 1.0; n < 1e7; n *= 1.03 {
			if got, want := quick.meanSurvival([]float64{n, n}), d.Survival(n); math.Abs(got-want) > 1e-7 {
				t.Fatalf("%+v at %g: %g, want %g", d, n, got, want)
			}
		}
	}
}

func TestQuantileAgreesWithASort(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for n := 1; n < 60; n++ {
		values := mapped(make([]float64, n), func(float64) float64 { return float64(rng.IntN(12)) })
		p := rng.Float64()
		if got, want := quantile(values, p), slices.Sorted(slices.Values(values))[int(p*float64(n))]; got != want {
			t.Errorf("at %g of %v: %g, want %g", p, values, got, want)
		}
	}
}
