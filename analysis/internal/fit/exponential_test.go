package fit

import (
	"math/rand/v2"
	"testing"

	"headframe/analysis/internal/dist"
)

func TestExcludesExponentialAgreesWithTheBoundsOfTheShape(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	answers := map[bool]int{}
	for _, failures := range []int{8, 30, 2 * waldFrom} {
		for range 60 {
			truth := dist.Gamma{Shape: 0.6 + rng.Float64(), Rate: 1}
			times := make([]float64, failures+1)
			for i := range times {
				times[i] = truth.Rand(rng)
			}
			m, err := FromTimes(times[1:], times[:1], 0).Fit(Gamma)
			if err != nil {
				t.Fatal(err)
			}
			shape := m.Bounds(0.8).Shape
			got := m.ExcludesExponential(0.8)
			if got != (shape.Lower > 1 || shape.Upper < 1) {
				t.Errorf("%d failures: got %v for the bounds %v", failures, got, *shape)
			}
			answers[got]++
		}
	}
	if min(answers[true], answers[false]) < 30 {
		t.Errorf("the samples give too few of one answer: %v", answers)
	}
}
