package growth

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestSharedNullKeepsItsLevelBetweenNodes(t *testing.T) {
	nulls, rng := NewNulls(1), rand.New(rand.NewPCG(3, 4))
	for _, size := range []int{5, 13, 27} {
		for _, shape := range []float64{0.28, 0.56, 0.9} {
			const runs = 2000
			alarms := 0.0
			for range runs {
				if nulls.p(drawStatistic(make([]float64, size), shape, rng), size, shape, DefaultResamples) < 0.05 {
					alarms++
				}
			}
			if math.Abs(alarms/runs-0.05) > 0.025 {
				t.Errorf("%d failures of shape %g: %.1f%% false alarms", size, shape, 100*alarms/runs)
			}
		}
	}
}
