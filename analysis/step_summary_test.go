package analysis

import (
	"math"
	"testing"
)

func TestSummaryByHand(t *testing.T) {
	// In 100 h, A is down for 2 + 4, in a service for 10 and on standby for 20, so up for 64. B never fails.
	results := fixture{
		table: "machine,start,end,kind,cost\nA,10,12,fault,100\nA,20,30,service,\nA,40,44,fault,50\nA,60,80,idle,\nB,,,,\n",
		keys:  "kind: events, period: {from: 0, to: 100}, failures: {kind: fault}, standby: {kind: idle}", study: "analyses: [{type: summary}]",
	}.last(t)
	a := pick(t, results, "A").Values.(*SummaryValues)
	wantNear(t, "MTBF", a.MTBF, 32, 1e-12)
	wantNear(t, "MTTR", a.MTTR, 3, 1e-12)
	wantNear(t, "availability", a.Availability, 64.0/70, 1e-12)
	wantNear(t, "physical availability", a.PhysicalAvailability, 0.84, 1e-12)
	wantNear(t, "mechanical availability", a.MechanicalAvailability, 0.8, 1e-12)
	wantNear(t, "utilisation", a.Utilisation, 0.64, 1e-12)
	wantNear(t, "cost", a.Cost, 150, 1e-12)

	b := pick(t, results, "B").Values.(*SummaryValues)
	if !b.MTBF.IsZero() || !b.MTTR.IsZero() || !b.MTBFUpper.IsZero() {
		t.Errorf("a machine that never failed has %+v", b)
	}
	// A mean of 100/ln 10 gives no failure in 100 h one time in ten.
	wantNear(t, "lower bound", b.MTBFLower, 100/math.Ln10, 1e-9)
	wantNear(t, "fleet MTBF", pick(t, results, All).Values.(*SummaryValues).MTBF, 82, 1e-12)
}

func TestAMissingRepairTimeIsNotAZero(t *testing.T) {
	r := pick(t, fixture{table: "up,down\n10,2\n20,\n30,4\n", study: "analyses: [{type: summary}]"}.last(t), All)
	wantMarked(t, r, Caution, ReasonTimesMissing)
	wantNear(t, "MTTR", r.Values.(*SummaryValues).MTTR, 3, 1e-12)
	wantNear(t, "availability", r.Values.(*SummaryValues).Availability, 20.0/23, 1e-12)
}

func TestALongRepairIsPointedOutAndKept(t *testing.T) {
	r := pick(t, fixture{table: "down\n1\n1\n2\n1\n95\n", study: "analyses: [{type: summary}]"}.last(t), All)
	wantMarked(t, r, OK, ReasonLongRepair)
	wantNear(t, "MTTR", r.Values.(*SummaryValues).MTTR, 20, 1e-12)
}
