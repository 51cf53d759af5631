package analysis

import (
	"strings"
	"testing"
)

func TestCausesByHand(t *testing.T) {
	// 8 failures, 24 h and 4 causes: the limits are 3 h and 2 failures.
	table := "machine,cause,down\nA,belt,6\nA,chute,4\nB,chute,5\nB,chute,3\nA,idler,1\nA,idler,1\nB,idler,1\nA,,3\n"
	results := fixture{table: table, study: "analyses: [{type: causes}]"}.last(t)
	var got []string
	for _, r := range results {
		got = append(got, r.Subject+" "+string(r.Verdict)+" "+r.Values.(*CauseValues).Machine)
	}
	if want := "chute acute-chronic B, belt acute A, idler chronic A, unspecified minor A"; strings.Join(got, ", ") != want {
		t.Errorf("got %q, want %q", got, want)
	}
	belt := results[1].Values.(*CauseValues)
	wantNear(t, "share", belt.Share, 0.25, 1e-15)
	wantNear(t, "cumulative share", belt.CumulativeShare, 0.75, 1e-15)
	wantNear(t, "chute's mean repair", results[0].Values.(*CauseValues).MTTR, 4, 1e-15)
}

func TestACarriedInRepairAddsTimeButNoFailure(t *testing.T) {
	results := fixture{table: "start,end,cause\n5,18,belt\n30,32,idler\n", keys: "kind: events, period: {from: 10, to: 50}", study: "analyses: [{type: causes}]"}.last(t)
	belt := results[0].Values.(*CauseValues)
	if wantNear(t, "down time", belt.DownTime, 8, 0); belt.Failures != 0 || !belt.MTTR.IsZero() {
		t.Errorf("belt has %+v", belt)
	}
}

func TestCausesWithoutRepairTimesAreRankedByCount(t *testing.T) {
	r := fixture{table: "up,cause\n5,belt\n7,idler\n9,idler\n", study: "analyses: [{type: causes}]"}.last(t)[0]
	if r.Subject != "idler" || r.Verdict != Chronic || !r.Values.(*CauseValues).Share.IsZero() {
		t.Errorf("the first cause is %+v", r)
	}
}

func TestCausesNeedTheirColumn(t *testing.T) {
	if err := Check(fixture{table: wornAndSteady(), study: "analyses: [{type: causes}]"}.load(t)); err == nil || !strings.Contains(err.Error(), "column of causes") {
		t.Errorf("the error is %v", err)
	}
}
