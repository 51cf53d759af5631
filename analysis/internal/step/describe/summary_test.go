package describe_test

import (
	"math"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func TestSummaryByHand(t *testing.T) {
	// In 100 h, A is down for 2 + 4, in a service for 10 and on standby for 20, so up for 64. B never fails.
	results := fixture.Study{
		Table: "machine,start,end,kind,cost\nA,10,12,fault,100\nA,20,30,service,\nA,40,44,fault,50\nA,60,80,idle,\nB,,,,\n",
		Keys:  "kind: events, period: {from: 0, to: 100}, failures: {kind: fault}, standby: {kind: idle}",
		Text:  "analyses: [{type: summary}]",
	}.Last(t)
	a := fixture.Pick(t, results, "A").Values.(*result.SummaryValues)
	fixture.WantNear(t, "MTBF", a.MTBF, 32, 1e-12)
	fixture.WantNear(t, "MTTR", a.MTTR, 3, 1e-12)
	fixture.WantNear(t, "availability", a.Availability, 64.0/70, 1e-12)
	fixture.WantNear(t, "physical availability", a.PhysicalAvailability, 0.84, 1e-12)
	fixture.WantNear(t, "mechanical availability", a.MechanicalAvailability, 0.8, 1e-12)
	fixture.WantNear(t, "utilisation", a.Utilisation, 0.64, 1e-12)
	fixture.WantNear(t, "cost", a.Cost, 150, 1e-12)

	b := fixture.Pick(t, results, "B").Values.(*result.SummaryValues)
	if !b.MTBF.IsZero() || !b.MTTR.IsZero() || !b.MTBFUpper.IsZero() {
		t.Errorf("a machine that never failed has %+v", b)
	}
	// A mean of 100/ln 10 gives no failure in 100 h one time in ten.
	fixture.WantNear(t, "lower bound", b.MTBFLower, 100/math.Ln10, 1e-9)
	fixture.WantNear(t, "fleet MTBF", fixture.Pick(t, results, result.All).Values.(*result.SummaryValues).MTBF, 82, 1e-12)
}

func TestAMissingRepairTimeIsNotAZero(t *testing.T) {
	r := fixture.Pick(t,
		fixture.Study{Table: "up,down\n10,2\n20,\n30,4\n", Text: "analyses: [{type: summary}]"}.Last(t), result.All)
	fixture.WantMarked(t, r, result.Caution, result.ReasonTimesMissing)
	fixture.WantNear(t, "MTTR", r.Values.(*result.SummaryValues).MTTR, 3, 1e-12)
	fixture.WantNear(t, "availability", r.Values.(*result.SummaryValues).Availability, 20.0/23, 1e-12)
}

func TestALongRepairIsPointedOutAndKept(t *testing.T) {
	r := fixture.Pick(t, fixture.Study{Table: "down\n1\n1\n2\n1\n95\n", Text: "analyses: [{type: summary}]"}.Last(t),
		result.All)
	fixture.WantMarked(t, r, result.OK, result.ReasonLongRepair)
	fixture.WantNear(t, "MTTR", r.Values.(*result.SummaryValues).MTTR, 20, 1e-12)
}
