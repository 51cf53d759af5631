package life

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"headframe/analysis/internal/fit"
)

// livesOf takes an entry, an exit, and 1 for a failure.
func livesOf(rows ...[3]float64) (lives []fit.Life) {
	for _, r := range rows {
		lives = append(lives, fit.Life{Entry: r[0], Exit: r[1], Failed: r[2] == 1})
	}
	return lives
}

var lateEntries = livesOf([][3]float64{
	{1000, 1400, 1}, {0, 310, 1}, {0, 480, 1}, {400, 655, 1}, {0, 720, 1}, {700, 905, 1}, {900, 1130, 1},
	{0, 200, 0}, {0, 600, 0}, {655, 1000, 0}, {800, 1500, 0}, {1200, 1500, 0},
}...)

// The references are from SciPy 1.10: Nelder-Mead on weibull_min's logpdf and logsf, less the logsf at each
// entry, and quad over the density of the shape.
func TestTruncatedLivesAgainstSciPy(t *testing.T) {
	e, err := Fit(lateEntries, 0)
	if err != nil || math.Abs(e.Shape/1.59156511-1) > 1e-6 || math.Abs(e.Scale/858.02974-1) > 1e-6 {
		t.Fatalf("fitted %+v, %v", e.Weibull, err)
	}
	got := []fit.Interval{e.ShapeBounds(0.9), e.QuantileBounds(0.5, 0.9)}
	want := []fit.Interval{{Lower: 0.7099204, Upper: 2.3222441}, {Lower: 276.97780, Upper: 1100.57999}}
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0.005, 0)); diff != "" {
		t.Error(diff)
	}
}

// By hand, these many are at risk at each failure. The life that enters at 655 is not at risk there.
func TestTruncatedKaplanMeierByHand(t *testing.T) {
	atRisk := []float64{4, 4, 2, 3, 4, 3, 3}
	steps := fit.FromLives(lateEntries, 0).Empirical()
	working := 1.0
	for i, n := range atRisk {
		working *= 1 - 1/n
		if math.Abs(1-steps[i].Share-working) > 1e-12 {
			t.Errorf("at %g, %g have failed, want %g", steps[i].Time, steps[i].Share, 1-working)
		}
	}
}

func TestOldPartsAloneMayGiveNoShape(t *testing.T) {
	for _, lives := range [][]fit.Life{
		livesOf([][3]float64{{100, 101, 1}, {100, 103, 1}, {100, 110, 1}, {100, 900, 0}}...),
		livesOf([][3]float64{{100, 150, 1}, {100, 230, 1}, {200, 260, 1}, {150, 300, 0}}...),
	} {
		if e, err := Fit(lives, 0); !errors.Is(err, ErrOnlyOld) {
			t.Errorf("fitted %+v, %v", e.Weibull, err)
		}
	}
}

// fleet watches 40 positions for a time, from ages of up to 1. Age is the inverse of the cumulative hazard.
func fleet(watched float64, hazard, age func(float64) float64, rng *rand.Rand) (lives []fit.Life) {
	for range 40 {
		entry := rng.Float64()
		for left := watched; left > 0; entry = 0 {
			exit := age(hazard(entry) + rng.ExpFloat64())
			lives = append(lives, fit.Life{Entry: entry, Exit: min(exit, entry+left), Failed: exit < entry+left})
			left -= exit - entry
		}
	}
	return lives
}

func TestTruncatedBoundsAndTestHoldTheirLevels(t *testing.T) {
	const fleets = 200
	rng := rand.New(rand.NewPCG(1, 2))
	tester := fit.NewTester(1)
	rejects := func(e Estimate) bool {
		p, _ := tester.P(e.Model, 60, rng)
		return p < 0.1
	}
	var covered, alarms, caught float64
	for range fleets {
		e, _ := Fit(fleet(0.5, func(t float64) float64 { return t * t * t }, math.Cbrt, rng), 0)
		if b := e.ShapeBounds(0.9); b.Lower < 3 && 3 < b.Upper {
			covered++
		}
		if rejects(e) {
			alarms++
		}
		// These fail at random until the age of 1, and at once after it.
		e, _ = Fit(fleet(1, func(t float64) float64 { return t }, func(h float64) float64 { return min(h, 1+h/100) }, rng), 0)
		if rejects(e) {
			caught++
		}
	}
	if math.Abs(covered/fleets-0.9) > 0.05 || math.Abs(alarms/fleets-0.1) > 0.05 || caught/fleets < 0.8 {
		t.Errorf("of %d fleets, %g covered, %g false alarms, %g caught", fleets, covered, alarms, caught)
	}
}
