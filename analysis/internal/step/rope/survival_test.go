package rope_test

import (
	"testing"
	"time"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
	"headframe/specs/dataset"
)

const (
	ropeDiscard = "    discard: {mean: 200, sd: 20, max: 300}\n"
	// The standard normal's 1% and 10% points.
	z01, z10 = -2.326347874, -1.281551566
)

func survivalOf(t *testing.T, step result.Step, name string) (result.Result, *result.RopeSurvival) {
	t.Helper()
	r := ropeResult(t, step, name, "")
	v, _ := r.Values.(*result.RopeSurvival)
	return r, v
}

// From paper E (5), and R's pnorm and dnorm.
func TestRopeSurvivalOfThePapersRope(t *testing.T) {
	_, v := survivalOf(t, auditRopes(t, `
analyses:
- type: rope-survival
  discard: {mean: 3554, sd: 1066, min: 24, max: 7084}
  at: [1000, 4000]
  next_inspection: 2000
  given: [{name: E, cycles_run: 2000, trend: {model: linear, a: 0.747, b: -13.424}}]`)[0], "E")
	wantRopeFigure(t, "life_min", v.LifeMin, (24+13.424)/0.747)
	wantRopeFigure(t, "life_max", v.LifeMax, (7084+13.424)/0.747)
	wantRopeFigure(t, "life_median", v.LifeMedian, (3554+13.424)/0.747)
	wantRopeFigure(t, "survival", v.Survival[1], 0.706816273475)
	wantRopeFigure(t, "survival_given_run before the present", v.SurvivalGivenRun[0], 1)
	wantRopeFigure(t, "survival_next", v.SurvivalNext, 0.706816273475/0.974556021113)
	wantRopeFigure(t, "inspect_cycles", v.InspectCycles, 1479.75450035)
	wantRopeFigure(t, "density", v.Density[1], 0.0002413911785)
}

func TestRopeSurvivalNeverFollowsAGivenTrendDownhill(t *testing.T) {
	step := auditRopes(t, `
analyses:
- type: rope-survival
  discard: {mean: 200, sd: 20}
  at: [10, 90]
  given:
  - {name: flat, trend: {model: linear, a: 0, b: 5}}
  - {name: falling, trend: {model: power, a: 5, g: -1}}
  - {name: low peak, trend: {model: exponential, alpha: 1, beta: -0.001, gamma: 0.1}}
  - {name: high peak, trend: {model: exponential, alpha: 50, beta: -0.001, gamma: 0.1}}`)[0]
	fixture.WantMarked(t, ropeResult(t, step, "flat", ""), result.Withheld, result.ReasonNotRising)
	fixture.WantMarked(t, ropeResult(t, step, "falling", ""), result.Withheld, result.ReasonNotRising)
	fixture.WantMarked(t, ropeResult(t, step, "low peak", ""), result.Withheld, result.ReasonTurnsDown)
	high, v := survivalOf(t, step, "high peak")
	fixture.WantMarked(t, high, result.Caution, result.ReasonTurnsDown)
	if v.Survival[0].IsZero() || !v.Survival[1].IsZero() || !v.LifeMin.IsZero() || !v.LifeMax.IsZero() {
		t.Errorf("got %+v", v)
	}
}

// By hand: the count is a hundredth of the cycles, and the rope runs 100 cycles a day.
func TestRopeSurvivalOfAnExactTrendWithDates(t *testing.T) {
	r, v := survivalOf(
		t,
		auditRopes(t, ropeDiscard+"analyses: [{type: rope-survival, resamples: 0}]", inspected("R", straightCounts...))[0],
		"R",
	)
	fixture.WantMarked(t, r, result.Caution, result.ReasonTrendAsExact, result.ReasonExactFit)
	wantRopeFigure(t, "life_median", v.LifeMedian, 20000)
	wantRopeFigure(t, "inspect_cycles", v.InspectCycles, 100*(200+20*z01))
	wantRopeFigure(t, "discard_cycles", v.DiscardCycles, 100*(200+20*z10))
	if got := v.InspectDate.Format(time.DateOnly); got != "2026-06-03" || r.Verdict != result.KeepRope {
		t.Errorf("inspect from %s, want 153 days into 2026; verdict %s", got, r.Verdict)
	}
}

// By hand, least squares gives 1 + 0.0396·v: 159.4 at the last inspection, which
// found 160, and 199 at 5,000 cycles. The rest is R's pnorm and dnorm.
func TestRopeSurvivalKeysWithoutForecastFollowTheFittedTrend(t *testing.T) {
	steps := auditRopes(
		t,
		"analyses: [{type: wear-trend, methods: [linear]}, {type: rope-survival, discard: {mean: 200, sd: 20}, at: [5000]}]",
		inspected("R", 41, 80, 119, 160),
	)
	_, v := survivalOf(t, steps[1], "R")
	wantRopeFigure(t, "survival", v.Survival[0], 0.519938805838)
	wantRopeFigure(t, "survival_given_run", v.SurvivalGivenRun[0], 0.519938805838/0.978821730357)
	wantRopeFigure(t, "density", v.Density[0], 0.000788918949908)
	wantRopeFigure(t, "life_median", v.LifeMedian, 199/0.0396)
	wantRopeFigure(t, "survival_given_run_forecast", v.SurvivalGivenRunForecast[0],
		v.SurvivalForecast[0].Float()/0.977249868052)
}

func TestRopeSurvivalFollowsWearTrendAndTurnsPessimistic(t *testing.T) {
	steps := auditRopes(
		t,
		ropeDiscard+"analyses: [{type: wear-trend, methods: [linear]}, {type: rope-survival, at: [19000]}]",
		inspected("R", curvedCounts...),
	)
	r, v := survivalOf(t, steps[1], "R")
	fixture.WantMarked(t, r, result.Caution, result.ReasonResidualsCorrelated, result.ReasonPessimistic)
	if r.Method != "linear" ||
		!(v.SurvivalPessimistic[0].Float() < v.SurvivalForecast[0].Float() && v.SurvivalForecast[0].Float() < v.Survival[0].Float()) {
		t.Errorf("method %s, values %+v", r.Method, v)
	}
	faster := v.Curves(v.DiscardCycles.Float(), 0.9).Faster
	wantRopeFigure(t, "pessimistic survival at the advice", result.Num(faster[len(faster)-1]), 0.9)
}

func TestRopeSurvivalSaysThatItCannotInvertTheBestForecaster(t *testing.T) {
	counts := []float64{10, 11}
	for i := 2; i < 12; i++ {
		counts = append(counts, 1.2*counts[i-1]-0.3*counts[i-2]+0.8*float64(i+1))
	}
	r, _ := survivalOf(t, auditRopes(t, ropeDiscard, inspected("R", counts...))[1], "R")
	if _, said := r.Warning(result.ReasonNotInvertible); !said || r.Method == "autoregressive" {
		t.Errorf("got %+v", r)
	}
}

func TestRopeSurvivalRanksByUrgency(t *testing.T) {
	step := auditRopes(t, ropeDiscard, inspected("new", 1, 2), inspected("slow", 1, 3, 4, 6, 7, 9), inspected("fast", straightCounts...),
		inspected("watched", 150, 152, 153, 155, 157, 158), inspected("surging", surgingCounts...),
		inspected("due", 41, 80, 122, 160), inspected("worn", 60, 110, 150, 190), inspected("over", 100, 320))[1]
	for i, want := range []struct {
		name    string
		verdict result.Verdict
	}{
		{"over", result.DiscardRope}, {"worn", result.DiscardRope}, {"due", result.InspectRope}, {"surging", result.InspectRope},
		{"watched", result.InspectRope}, {"fast", result.KeepRope}, {"slow", result.KeepRope}, {"new", ""},
	} {
		if r, v := survivalOf(t, step, want.name); v.Rank != i+1 || r.Verdict != want.verdict {
			t.Errorf("%s: rank %d and verdict %s, want %d and %s", want.name, v.Rank, r.Verdict, i+1, want.verdict)
		}
	}
	over, v := survivalOf(t, step, "over")
	fixture.WantMarked(t, over, result.Caution, result.ReasonFewInspections)
	fixture.WantMarked(t, ropeResult(t, step, "new", ""), result.Withheld, result.ReasonFewInspections)
	if v.SurvivalNow.Float() != 0 || !v.LifeMedian.IsZero() {
		t.Errorf("got %+v", v)
	}
	fixture.WantMarked(t, ropeResult(t, step, "fast", ""), result.Caution, result.ReasonShortRecord,
		result.ReasonPessimistic)
	fixture.WantMarked(t, ropeResult(t, step, "slow", ""), result.Caution, result.ReasonFarAhead)
}

func TestRopeSurvivalEstimatesTheDiscardCount(t *testing.T) {
	ropes := []dataset.Rope{
		inspected("R", straightCounts...),
		inspected("A", 50, 180),
		inspected("B", 200),
		inspected("C", 220),
	}
	ropes[1].Discarded, ropes[2].Discarded = true, true
	if steps := auditRopes(t, "", ropes...); len(steps) != 1 {
		t.Errorf("the standard audit has %d steps with two discarded ropes", len(steps))
	}
	asked := auditRopes(t, "analyses: [{type: rope-survival}]", ropes...)[0]
	fixture.WantMarked(t, ropeResult(t, asked, "R", ""), result.Withheld, result.ReasonNoDiscard)

	ropes[3].Discarded = true
	step := auditRopes(t, "", ropes...)[1]
	r, v := survivalOf(t, step, "R")
	wantRopeFigure(t, "discard_mean", v.DiscardMean, 200)
	wantRopeFigure(t, "discard_sd", v.DiscardSD, 20)
	if w, _ := r.Warning(result.ReasonDiscardEstimated); w.Count != 3 {
		t.Errorf("estimated from %d ropes", w.Count)
	}
	if gone, v := survivalOf(t, step, "A"); v != nil || gone.Verdict != "" {
		t.Errorf("a discarded rope got advice: %+v", gone)
	}
}

func TestRopeSurvivalGivesNoLifeOnceTheCountHasStalled(t *testing.T) {
	step := auditRopes(t, ropeDiscard, inspected("stalled", 1, 2, 3, 4, 4, 4, 4, 4), inspected("paused", 1, 2, 3, 4, 5, 5, 5, 5))[1]
	fixture.WantMarked(t, ropeResult(t, step, "stalled", ""), result.Withheld, result.ReasonNotRising)
	if r, v := survivalOf(t, step, "paused"); !r.Usable() || v.DiscardCycles.IsZero() {
		t.Errorf("got %+v", r)
	}
}
