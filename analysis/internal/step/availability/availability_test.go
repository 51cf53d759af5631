package availability_test

import (
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func TestAvailabilityOfPaperARow4(t *testing.T) {
	// Paper A, table 1, row 4 prints w = 3.11, K = 0.818, limits of 0.591 and 0.933, and from its truncated K a delta of 5.87.
	r := fixture.Study{Text: "confidence: 0.95\nanalyses: [{type: availability, given: [{name: Grot, cycles: 10, next_cycles: 8, mean_up: 455.3, mean_down: 101, actual: 0.77}]}]"}.Last(t)[0]
	v := r.Values.(*result.AvailabilityValues)
	fixture.WantNear(t, "w", v.W, 3.11, 2e-3)
	fixture.WantNear(t, "K", v.Availability, 0.818, 1e-3)
	fixture.WantNear(t, "lower", v.LowerOneSided, 0.591, 2e-3)
	fixture.WantNear(t, "upper", v.UpperOneSided, 0.933, 1e-3)
	fixture.WantNear(t, "delta", v.Delta, 5.87, 1e-2)
	if r.Verdict != result.Inside {
		t.Errorf("the verdict is %q", r.Verdict)
	}
}

const sixCycles = "up,down\n8,1\n12,2\n7,1.5\n13,3.5\n1,9\n1,9\n"

func TestHoldoutPredictsTheLastCyclesFromTheRest(t *testing.T) {
	r := fixture.Pick(t, fixture.Study{Table: sixCycles, Text: "analyses: [{type: availability, holdout: 2}]"}.Last(t),
		"log", "exponential")
	v := r.Values.(*result.AvailabilityValues)
	fixture.WantNear(t, "K", v.Availability, 40.0/48, 1e-12)
	fixture.WantNear(t, "actual", v.Actual, 0.1, 1e-12)
	fixture.WantNear(t, "delta", v.Delta, 88, 1e-12)
	if v.Cycles != 4 || r.Verdict != result.Outside {
		t.Errorf("%d cycles, and %s", v.Cycles, r.Verdict)
	}
	fixture.WantMarked(
		t,
		fixture.Study{Table: sixCycles, Text: "analyses: [{type: availability, holdout: 6}]"}.Last(t)[0],
		result.Withheld,
		result.ReasonTooFew,
	)
}

func TestNextTimeCountsMeanCycles(t *testing.T) {
	// The six cycles last 68 h.
	for keys, want := range map[string]float64{"next_time: 34": 3, "next_time: 1": 1, "next_cycles: 7": 7, "by: machine": 6} {
		r := fixture.Study{Table: sixCycles, Text: "analyses: [{type: availability, " + keys + "}]"}.Last(t)[0]
		fixture.WantNear(t, keys, r.Values.(*result.AvailabilityValues).NextCycles, want, 1e-12)
	}
}

func TestAvailabilitySaysWhyItHasNoFigure(t *testing.T) {
	for table, reason := range map[string]result.Reason{"up\n1\n2\n": result.ReasonNotRecorded, "up,down\n1,0\n2,0\n": result.ReasonAllZero, "up,down,censored\n5,,1\n": result.ReasonNoCompleteTimes} {
		fixture.WantMarked(t, fixture.Study{Table: table, Text: "analyses: [{type: availability}]"}.Last(t)[0],
			result.Withheld, reason)
	}
}

func TestALongUnfinishedRunIsOwnedUpTo(t *testing.T) {
	table := "up,down,censored\n8,1,\n12,2,\n7,1.5,\n13,3.5,\n10,1,\n450,,1\n"
	r := fixture.Study{Table: table, Text: "analyses: [{type: availability}]"}.Last(t)[0]
	fixture.WantMarked(t, r, result.Caution, result.ReasonUnusedRuns)
	w, _ := r.Warning(result.ReasonUnusedRuns)
	fixture.WantNear(t, "unused share", result.Num(w.Amount), 0.9, 1e-12)
}

func TestEqualCyclesGiveNoGammaInterval(t *testing.T) {
	results := fixture.Study{
		Table: "up,down\n5,1\n5,1\n5,1\n5,1\n5,1\n5,1\n",
		Text:  "analyses: [{type: availability}]",
	}.Last(t)
	fixture.WantMarked(t, fixture.Pick(t, results, "log", "gamma"), result.Withheld, result.ReasonNoVariation)
}

func TestATenthOfUnusedUpTimeIsTheLimit(t *testing.T) {
	for last, status := range map[string]result.Status{"5": result.OK, "6": result.Caution} {
		table := "up,down,censored\n8,1,\n12,2,\n7,1.5,\n13,3.5,\n10,1,\n" + last + ",,1\n"
		fixture.WantMarked(t, fixture.Study{Table: table, Text: "analyses: [{type: availability}]"}.Last(t)[1], status)
	}
}

func TestOneBreakdownAmongTripsGivesNoPlanNearZero(t *testing.T) {
	table := "up,down\n20,0.01\n5,0.02\n31,0.01\n12,9\n2,0.015\n44,0.01\n17,0.03\n9,0.01\n"
	for _, r := range (fixture.Study{Table: table, Text: "analyses: [{type: availability}]"}).Last(t) {
		fixture.WantMarked(t, r, result.Withheld, result.ReasonWildPlan)
	}
}
