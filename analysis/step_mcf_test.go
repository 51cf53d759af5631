package analysis

import (
	"slices"
	"testing"
)

const threeEngines = "machine,group,start,until\nA,x,3,10\nA,x,8,10\nA,x,9,10\nB,x,5,20\nB,x,12,20\nB,x,17,20\nB,x,19,20\nC,y,,6\n"

const fromNew = "kind: events, new: true, period: {from: 0}"

func TestMCFOfAFleet(t *testing.T) {
	r := fixture{table: threeEngines, keys: fromNew, study: "analyses: [{type: mcf, at: [5, 9, 25]}]"}.last(t)[0]
	v := r.Values.(*MCFValues)
	wantNear(t, "mean", v.Mean[1], 5.0/3, 1e-12)
	wantNear(t, "standard error", v.SE[1], 0.75767676094, 1e-9) // R's survfit
	if r.Subject != All || !v.Mean[2].IsZero() || !slices.Equal(v.Observed, []int{3, 2, 0}) {
		t.Errorf("%s has %+v", r.Subject, v)
	}
	wantMarked(t, r, OK, ReasonPastRecord)
}

func TestMCFChoosesRoundAges(t *testing.T) {
	results := fixture{table: threeEngines, keys: fromNew, study: "analyses: [{type: mcf, by: group}]"}.last(t)
	if got := results[0].Values.(*MCFValues).At; !slices.Equal(got, nums([]float64{2, 4, 6, 8, 10})) {
		t.Errorf("ages are %v", got)
	}
	wantNear(t, "a group without failures", results[1].Values.(*MCFValues).Mean[0], 0, 0)
}
