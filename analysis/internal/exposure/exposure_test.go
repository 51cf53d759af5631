package exposure

import (
	"math"
	"testing"

	"headframe/specs/dataset"
)

func wantNear(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-5*math.Abs(want)) {
		t.Errorf("%s is %.10g, want %.10g", what, got, want)
	}
}

var exact = Dispersion{Ratio: 1, DF: 1e9}

// SciPy: binom.sf(11, 20, 0.25), and binomtest(12, 20).proportion_ci(0.9), which is 0.39358489 to 0.78293141.
func TestAComparisonIsBinomial(t *testing.T) {
	c := Comparison{Own: Tally{Failures: 12, Up: 100}, Reference: Tally{Failures: 8, Up: 300}, Dispersion: exact}
	wantNear(t, "p", c.PHigher(), 0.000935391579332645)
	wantNear(t, "expected", c.Expected(), 8.0/3)
	lower, upper := c.Bounds(0.9)
	wantNear(t, "lower", lower, 3*0.39358488675697/(1-0.39358488675697))
	wantNear(t, "upper", upper, 3*0.78293141062993/(1-0.78293141062993))

	pairs := Comparison{Tally{Failures: 24, Up: 100}, Tally{Failures: 16, Up: 300}, Dispersion{2, exact.DF}}
	wantNear(t, "p of the same failures, each twice", pairs.PHigher(), c.PHigher())
}

// SciPy: t.cdf(norm.ppf(0.001), 10).
func TestAnEstimatedDispersionWidensP(t *testing.T) {
	wantNear(t, "p", Dispersion{Ratio: 1, DF: 10}.Widen(0.001), 0.005719719322896144)
}

// By hand: the pairs (2, 6) and (6, 0) have residuals −2 and 3, and variances 2 and 1.5.
func TestDispersionByHand(t *testing.T) {
	wantNear(t, "ratio", Slices{Counts: []float64{2, 6, 0}, Exposure: []float64{1, 1, 1}}.Dispersion().Ratio, 13/3.5)
	if d := (Slices{Counts: []float64{5, 5, 5}, Exposure: []float64{1, 1, 1}}).Dispersion().Given(
		Dispersion{},
	); d.Ratio != 1 {
		t.Errorf("regular failures have a dispersion of %v, want 1", d.Ratio)
	}
}

// SciPy: minimize on the sum of nbinom.logpmf(n, shape, rate/(rate + up)).
func TestSpreadMaximisesTheMarginalLikelihood(t *testing.T) {
	s := FitSpread(
		[]Tally{{Up: 10}, {Failures: 2, Up: 20}, {Failures: 3, Up: 15}, {Failures: 14, Up: 12}, {Failures: 1, Up: 30}},
	)
	wantNear(t, "shape", s.Shape, 0.57637708)
	wantNear(t, "rate", s.Shape/s.Mean, 1.9607495)
	wantNear(t, "shrunk", s.Shrunk(Tally{Failures: 14, Up: 12}), 14.57637708/13.9607495)

	alike := FitSpread([]Tally{{Failures: 10, Up: 10}, {Failures: 21, Up: 20}})
	if !math.IsInf(alike.Shape, 1) {
		t.Errorf("alike machines have the shape %v", alike.Shape)
	}
	wantNear(t, "the rate of one of them", alike.Shrunk(Tally{Failures: 10, Up: 10}), 31.0/30)
}

func TestARecordByHand(t *testing.T) {
	m := &dataset.Machine{To: 96, Failures: 2, UpTime: 84, DownTime: 12, Cycles: []dataset.Cycle{
		{Up: 10, Down: 2, Start: 10, End: 12, Failed: true, UpSeen: dataset.AgeUnknown, DownSeen: dataset.Complete},
		{Up: 32, Down: 10, Start: 44, End: 54, Failed: true, UpSeen: dataset.Complete, DownSeen: dataset.Complete},
		{Up: 42, Start: 96, End: 96, UpSeen: dataset.Censored},
	}}
	r := NewRecord(m, 0, 96, 0)
	if got, want := r.Tally(0, 48), (Tally{Failures: 2, Up: 42, Down: 12, Longest: 10}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	wantNear(t, "down time in the second half", r.DownDuring(48, 96), 6)
}

func TestAlarmsTakeNoBlameForOneLongBreakdown(t *testing.T) {
	own, peers := Tally{Failures: 101, Up: 100, Down: 51, Longest: 50}, Tally{Failures: 10, Up: 1000, Down: 10}
	failures, down := own.Excess(peers)
	wantNear(t, "extra failures", failures, 100)
	wantNear(t, "their down time", down, 1)
}

// SciPy: brentq on the sum of min(r²/(1.5v + ωv²), 4) less 3 × norm.expect(min(z², 4)), where r is −10, 2.5 and 12,
// and v is 10, 9.375 and 16.
func TestWanderMakesTheResidualsOrdinary(t *testing.T) {
	sides := func(before, upBefore, after, upAfter float64) Sides {
		return Sides{Tally{Failures: before, Up: upBefore}, Tally{Failures: after, Up: upAfter}}
	}
	bursts := Dispersion{Ratio: 1.5, DF: 20}
	machines := []Sides{sides(30, 100, 10, 100), sides(10, 100, 40, 300), sides(20, 100, 44, 100), sides(0, 0, 9, 100)}
	wantNear(t, "wander", Wander(machines, bursts), 0.4617537780991397)
	wantNear(t, "wander of a machine that kept near its rate", Wander(machines[1:2], bursts), 0)
	wantNear(t, "dispersion of the first and third together", bursts.Wandering(0.5, []Sides{machines[0], machines[2]}).Ratio, 1.5+0.5*356/26)
}
