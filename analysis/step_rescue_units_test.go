package analysis

import (
	"math"
	"strings"
	"testing"
)

// By hand: with 0.1 random failures per call-out, one unit is out with chance 1 − e^−0.1, and so on.
func TestRescueUnitsForRandomFailures(t *testing.T) {
	const study = "unit: d\nanalyses: [{type: rescue-units, start: steady, given: [{name: x, between: {family: exponential, rate: 0.1}}]}]"
	r := renewalResults(t, "rescue-units", study, "")[0]
	v, none := r.Values.(*RescueUnitsValues), math.Exp(-0.1)
	wantRenewalFigures(t, "all busy", v.PAllBusy[:3], 1e-9, 1-none, 1-1.1*none, 1-1.105*none)
	wantRenewalFigures(t, "units", []Number{v.Units, v.Recommended, v.UnitsIfRandom, v.UnitsRule}, 0, 3, 3, 3, 2)
	wantRenewalFigures(t, "shortages", []Number{v.ShortagesPerYear}, 1e-9, 36.5*(1-1.105*none))
	wantMarked(t, r, OK, ReasonStartIgnored)
}

func TestRescueUnitsServeAllMachinesTogether(t *testing.T) {
	rows := strings.Repeat("A,90,10\nB,40,10\nC,15,10\n", 4)
	results := renewalResults(t, "rescue-units", "analyses: [{type: rescue-units, busy: 10}]", rows)
	if len(results) != 1 {
		t.Fatalf("got %+v", results)
	}
	wantMarked(t, results[0], OK, ReasonMachinesMerged)
	v, load := results[0].Values.(*RescueUnitsValues), 10*(1.0/100+1.0/50+1.0/25)
	wantRenewalFigures(t, "one busy", v.PAllBusy[:1], 1e-9, 1-math.Exp(-load))
	// A rate known from 12 failures makes the count negative binomial.
	wantRenewalFigures(t, "one busy, predictive", v.PredictivePAllBusy[:1], 0.01, 1-math.Pow(1+load/12, -12))
}

func TestAShortRecordCallsForMoreUnits(t *testing.T) {
	v := renewalResults(t, "rescue-units", "analyses: [{type: rescue-units, risk: 0.00001}]", randomCycles("A", 6, 100, 1, 1))[0].Values.(*RescueUnitsValues)
	if !(v.PredictiveUnits.Float() > v.Units.Float()) || v.Recommended != v.PredictiveUnits {
		t.Errorf("units %v, predictive %v, recommended %v", v.Units, v.PredictiveUnits, v.Recommended)
	}
}

func TestATrendWithholdsRescueUnits(t *testing.T) {
	rows := randomCycles("A", 30, 30, 1, 1) + randomCycles("C", 80, 200, 1, 0.95)
	wantMarked(t, renewalResults(t, "rescue-units", "analyses: [{type: stationarity}, {type: rescue-units}]", rows)[0], Withheld, ReasonTrend)
	wantMarked(t, renewalResults(t, "rescue-units", "analyses: [{type: stationarity}, {type: rescue-units, on_violation: warn}]", rows)[0], Caution, ReasonTrend)
}
