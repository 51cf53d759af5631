package growth_test

import (
	"slices"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func TestMCFOfAFleet(t *testing.T) {
	r := fixture.Study{Table: fixture.ThreeEngines, Keys: fixture.FromNew, Text: "analyses: [{type: mcf, at: [5, 9, 25]}]"}.Last(t)[0]
	v := r.Values.(*result.MCFValues)
	fixture.WantNear(t, "mean", v.Mean[1], 5.0/3, 1e-12)
	fixture.WantNear(t, "standard error", v.SE[1], 0.75767676094, 1e-9) // R's survfit
	if r.Subject != result.All || !v.Mean[2].IsZero() || !slices.Equal(v.Observed, []int{3, 2, 0}) {
		t.Errorf("%s has %+v", r.Subject, v)
	}
	fixture.WantMarked(t, r, result.OK, result.ReasonPastRecord)
}

func TestMCFChoosesRoundAges(t *testing.T) {
	results := fixture.Study{
		Table: fixture.ThreeEngines,
		Keys:  fixture.FromNew,
		Text:  "analyses: [{type: mcf, by: group}]",
	}.Last(t)
	if got := results[0].Values.(*result.MCFValues).At; !slices.Equal(got, result.Nums([]float64{2, 4, 6, 8, 10})) {
		t.Errorf("ages are %v", got)
	}
	fixture.WantNear(t, "a group without failures", results[1].Values.(*result.MCFValues).Mean[0], 0, 0)
}
