package renewal

import (
	"math"
	"testing"

	"headframe/analysis/internal/dist"
)

func wantAllBusy(t *testing.T, c Callouts, relative float64, want ...float64) {
	t.Helper()
	for i, chance := range want {
		if got := c.AllBusy(i + 1).Value; !(math.Abs(got-chance) <= relative*chance) {
			t.Errorf("%d units are out with chance %.8g, want %.8g", i+1, got, chance)
		}
	}
}

func TestSuperposedMachines(t *testing.T) {
	// NumPy: 5.6 million failures of the three machines, merged and counted.
	unlike := []dist.Gamma{{Shape: 0.3, Rate: 0.3 / 900}, {Shape: 0.5, Rate: 0.5 / 300}, {Shape: 2, Rate: 0.02}}
	wantAllBusy(t, Superpose(24, 1, unlike), 0.02, 0.24636, 0.04912, 0.009712, 0.001831)

	// By hand: random machines add up to a Poisson count, here of mean 0.3.
	random, none := []dist.Gamma{{Shape: 1, Rate: 0.1}, {Shape: 1, Rate: 0.2}}, math.Exp(-0.3)
	wantAllBusy(t, Superpose(1, 1, random), 1e-9, 1-none, 1-1.3*none, 1-1.345*none)
	wantAllBusy(t, Superpose(1, 0, random), 1e-9, 1-math.Exp(-0.1)/3-2*math.Exp(-0.2)/3)

	if _, worst := Superpose(1e6, 1, random).Units(0.01); !math.IsInf(worst, 1) {
		t.Errorf("a demand beyond reach has the error %g", worst)
	}
}

func TestOverlapsOfALog(t *testing.T) {
	// By hand: the calls find 0, 1, 2, 0 and 0 others in hand. The last comes just as a unit returns.
	calls := []Call{{0, 0}, {1, 1}, {2, 0}, {80, 1}, {90, 0}}
	whole := CountOverlaps(calls, 10, 1)
	if wantAllBusy(t, whole.Callouts, 1e-12, 0.4, 0.2, 0); whole.Most != 3 {
		t.Errorf("at most %d at once", whole.Most)
	}
	wantAllBusy(t, CountOverlaps(calls, 10, 0.5).Callouts, 1e-12, 0.3, 0.1)
	wantAllBusy(t, CountOverlaps(calls, 10, 0).Callouts, 1e-12, 0.2, 0)
	// No unit is out for 68 of the 100 hours.
	wantAllBusy(t, whole.Doubled(), 1e-8, 1-0.6*0.68)
}
