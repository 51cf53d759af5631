package analysis

import "testing"

func TestAvailabilityOfPaperARow4(t *testing.T) {
	// Paper A, table 1, row 4 prints w = 3.11, K = 0.818, limits of 0.591 and 0.933, and from its truncated K a delta of 5.87.
	r := fixture{study: "confidence: 0.95\nanalyses: [{type: availability, given: [{name: Grot, cycles: 10, next_cycles: 8, mean_up: 455.3, mean_down: 101, actual: 0.77}]}]"}.last(t)[0]
	v := r.Values.(*AvailabilityValues)
	wantNear(t, "w", v.W, 3.11, 2e-3)
	wantNear(t, "K", v.Availability, 0.818, 1e-3)
	wantNear(t, "lower", v.LowerOneSided, 0.591, 2e-3)
	wantNear(t, "upper", v.UpperOneSided, 0.933, 1e-3)
	wantNear(t, "delta", v.Delta, 5.87, 1e-2)
	if r.Verdict != Inside {
		t.Errorf("the verdict is %q", r.Verdict)
	}
}

const sixCycles = "up,down\n8,1\n12,2\n7,1.5\n13,3.5\n1,9\n1,9\n"

func TestHoldoutPredictsTheLastCyclesFromTheRest(t *testing.T) {
	r := pick(t, fixture{table: sixCycles, study: "analyses: [{type: availability, holdout: 2}]"}.last(t), "log", "exponential")
	v := r.Values.(*AvailabilityValues)
	wantNear(t, "K", v.Availability, 40.0/48, 1e-12)
	wantNear(t, "actual", v.Actual, 0.1, 1e-12)
	wantNear(t, "delta", v.Delta, 88, 1e-12)
	if v.Cycles != 4 || r.Verdict != Outside {
		t.Errorf("%d cycles, and %s", v.Cycles, r.Verdict)
	}
	wantMarked(t, fixture{table: sixCycles, study: "analyses: [{type: availability, holdout: 6}]"}.last(t)[0], Withheld, ReasonTooFew)
}

func TestNextTimeCountsMeanCycles(t *testing.T) {
	// The six cycles last 68 h.
	for keys, want := range map[string]float64{"next_time: 34": 3, "next_time: 1": 1, "next_cycles: 7": 7, "by: machine": 6} {
		r := fixture{table: sixCycles, study: "analyses: [{type: availability, " + keys + "}]"}.last(t)[0]
		wantNear(t, keys, r.Values.(*AvailabilityValues).NextCycles, want, 1e-12)
	}
}

func TestAvailabilitySaysWhyItHasNoFigure(t *testing.T) {
	for table, reason := range map[string]Reason{"up\n1\n2\n": ReasonNotRecorded, "up,down\n1,0\n2,0\n": ReasonAllZero, "up,down,censored\n5,,1\n": ReasonNoCompleteTimes} {
		wantMarked(t, fixture{table: table, study: "analyses: [{type: availability}]"}.last(t)[0], Withheld, reason)
	}
}

func TestALongUnfinishedRunIsOwnedUpTo(t *testing.T) {
	table := "up,down,censored\n8,1,\n12,2,\n7,1.5,\n13,3.5,\n10,1,\n450,,1\n"
	r := fixture{table: table, study: "analyses: [{type: availability}]"}.last(t)[0]
	wantMarked(t, r, Caution, ReasonUnusedRuns)
	w, _ := r.Warning(ReasonUnusedRuns)
	wantNear(t, "unused share", num(w.Amount), 0.9, 1e-12)
}

func TestEqualCyclesGiveNoGammaInterval(t *testing.T) {
	results := fixture{table: "up,down\n5,1\n5,1\n5,1\n5,1\n5,1\n5,1\n", study: "analyses: [{type: availability}]"}.last(t)
	wantMarked(t, pick(t, results, "log", "gamma"), Withheld, ReasonNoVariation)
}
