package system

import (
	"math"
	"math/rand/v2"
	"testing"

	"headframe/analysis/internal/dist"
)

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s = %.12g, want %.12g", name, got, want)
	}
}

func block(k int, machines ...int) Block {
	b := Block{K: k}
	for _, m := range machines {
		b.Parts = append(b.Parts, Block{Machine: m})
	}
	return b
}

func TestByHand(t *testing.T) {
	odds := []float64{1.0 / 9, 1.0 / 4, 1} // available 0.9, 0.8 and 0.5
	for name, c := range map[string]struct {
		system System
		want   float64
	}{
		"series":         {System{Structure: block(3, 0, 1, 2)}, 0.36},
		"parallel":       {System{Structure: block(1, 0, 1, 2)}, 0.99},
		"two of three":   {System{Structure: block(2, 0, 1, 2)}, 0.72 + 0.45 + 0.4 - 2*0.36},
		"nested":         {System{Structure: Block{K: 2, Parts: []Block{{Machine: 0}, block(1, 1, 2)}}}, 0.81},
		"stops together": {System{block(3, 0, 1, 2), true}, 36.0 / 85},
	} {
		state := c.system.State(odds)
		near(t, name, state.Up, c.want, 1e-14)
		near(t, name+", down", state.Down, 1-c.want, 1e-13)
	}
	gains := System{Structure: block(3, 0, 1, 2)}.Gains(odds)
	for i, want := range []float64{0.04, 0.09, 0.36} {
		near(t, "gain", gains[i], want, 1e-13)
	}
}

func TestKOfNAgainstEnumeration(t *testing.T) {
	odds := []float64{0.1, 0.7, 0.02, 3, 0.3, 0}
	for k := 1; k <= len(odds); k++ {
		want := 0.0
		for working := range 1 << len(odds) {
			chance, count := 1.0, 0
			for i, o := range odds {
				if working>>i&1 == 1 {
					chance, count = chance/(1+o), count+1
				} else {
					chance *= o / (1 + o)
				}
			}
			if count >= k {
				want += chance
			}
		}
		near(t, "availability", System{Structure: block(k, 0, 1, 2, 3, 4, 5)}.State(odds).Up, want, 1e-13)
	}
}

func TestTinyUnavailabilityKeepsItsDigits(t *testing.T) {
	near(t, "down", System{Structure: block(1, 0, 1, 2)}.State([]float64{1e-9, 1e-9, 1e-9}).Down, 1e-27, 1e-8)
}

func TestBoundsCover(t *testing.T) {
	const runs, cycles = 2000, 20
	rng, mean := rand.New(rand.NewPCG(1, 2)), dist.Gamma{Shape: cycles, Rate: cycles}
	truth := []float64{0.02, 0.04, 0.06, 0.02, 0.04, 0.06, 0.02, 0.04}
	for _, s := range []System{{block(8, 0, 1, 2, 3, 4, 5, 6, 7), true}, {Structure: block(6, 0, 1, 2, 3, 4, 5, 6, 7)}} {
		covered, want := 0.0, s.State(truth).Up
		for range runs {
			odds, errors := make([]float64, len(truth)), make([]Error, len(truth))
			for i := range odds {
				odds[i], errors[i] = truth[i]*mean.Rand(rng)/mean.Rand(rng), Error{Variance: 2 * dist.Trigamma(cycles), DF: math.Inf(1)}
			}
			if worst, best, _ := s.Bounds(odds, errors, 0.9); worst.Up <= want && want <= best.Up {
				covered++
			}
		}
		near(t, "coverage", covered/runs, 0.9, 0.03)
	}
}

func TestNoBoundsForASystemThatWasNeverDown(t *testing.T) {
	if _, _, ok := (System{Structure: block(1, 0, 1)}).Bounds([]float64{0, 0.1}, []Error{{}, {Variance: 0.1, DF: 9}}, 0.9); ok {
		t.Error("got bounds")
	}
}

func TestACauseAtTheLimitsIsMinor(t *testing.T) {
	limits := NewLimits(0.9, 3, 3, 3)
	if limits.Acute(0.1+0.2) || limits.Chronic(1) || !limits.Acute(0.31) || !limits.Chronic(2) {
		t.Errorf("limits %+v", limits)
	}
}
