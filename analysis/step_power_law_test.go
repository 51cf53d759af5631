package analysis

import (
	"fmt"
	"math"
	"slices"
	"testing"
)

func TestPowerLawOfAFleet(t *testing.T) {
	v := fixture{table: threeEngines, keys: fromNew, study: "analyses: [{type: power-law, by: all, next_time: 5}]"}.last(t)[0].Values.(*PowerLawValues)
	wantNear(t, "beta", v.Beta, 1.754705283855, 1e-7) // R's optimize
	expected := 0.0
	for _, age := range []float64{10, 20, 6} {
		expected += v.Cumulative(age+5) - v.Cumulative(age)
	}
	wantNear(t, "failures of all three", v.Expected, expected, 1e-12)
}

func TestPowerLawOfTooFewFailures(t *testing.T) {
	results := fixture{table: threeEngines, keys: fromNew, study: "analyses: [{type: power-law, next_time: 50}]"}.last(t)
	wantMarked(t, results[0], Caution, ReasonFewFailures)
	wantMarked(t, results[0], Caution, ReasonLongExtrapolation)
	wantMarked(t, results[2], Withheld, ReasonTooFew)
}

func TestPowerLawOfGivenParameters(t *testing.T) {
	r := fixture{study: "analyses: [{type: power-law, next_time: 5, given: [{name: x, lambda: 0.1, beta: 2, age: 10}]}]"}.last(t)[0]
	v := r.Values.(*PowerLawValues)
	wantNear(t, "expected", v.Expected, 12.5, 1e-12)
	wantNear(t, "MTBF", v.MTBF, 0.5, 1e-12)
	wantNear(t, "upper", v.Upper, 19, 0) // R's qpois
	wantMarked(t, r, OK, ReasonLawAsExact)
}

func TestStandardAuditForecastsOnlyTheMachineWithATrend(t *testing.T) {
	steps := fixture{table: wornAndSteady(), study: "next_time: 500\n"}.run(t).Steps
	results := steps[slices.IndexFunc(steps, func(s Step) bool { return s.Spec.Type == "power-law" })].Results
	if len(results) != 1 || results[0].Subject != "W" {
		t.Fatalf("results are %+v", results)
	}
	v := results[0].Values.(*PowerLawValues)
	wantNear(t, "beta", v.Beta, 2, 0.1)
	wantNear(t, "up time left by repairs of about 1 h", v.NextUpTime, 500-v.Expected.Float(), 1e-3)
}

func TestPowerLawDoesNotPoolMachinesThatDiffer(t *testing.T) {
	table := "machine,up\n"
	for _, up := range []string{"3", "7", "2", "9", "4", "6", "8", "5"} {
		table += "A," + up + "\nB," + up + "00\n"
	}
	const study = "analyses: [{type: homogeneity}, {type: power-law, by: all, next_time: 5"
	if apart := (fixture{table: table, study: study + "}]"}).last(t); len(apart) != 2 {
		t.Errorf("results are %+v", apart)
	}
	wantMarked(t, fixture{table: table, study: study + ", on_violation: warn}]"}.last(t)[0], Caution, ReasonPooledAnyway)
}

func TestTheFailuresThatBoundALogAreItsOriginAndItsEnd(t *testing.T) {
	// The ages are 40, 60, 70 and 80, so by hand β = 4/Σ ln(80/t), and (N − 2)/N of that is unbiased.
	f := fixture{table: "start\n100\n140\n160\n170\n180\n", keys: "kind: events", study: "analyses: [{type: power-law}]"}
	r, beta := f.last(t)[0], 4/math.Log(80.0*80*80/(40*60*70))
	wantMarked(t, r, Caution, ReasonFailureAtOrigin)
	wantNear(t, "beta", r.Values.(*PowerLawValues).Beta, beta, 1e-9)
	wantNear(t, "unbiased", r.Values.(*PowerLawValues).BetaUnbiased, beta/2, 1e-9)

	f.study = "analyses: [{type: mcf, at: [0, 50]}]"
	wantRenewalFigures(t, "mean", f.last(t)[0].Values.(*MCFValues).Mean, 0, 0, 1)
	f.keys = "kind: events, period: {from: 100}"
	wantRenewalFigures(t, "mean in a stated period", f.last(t)[0].Values.(*MCFValues).Mean, 0, 1, 2)

	pool := fixture{table: "machine,start\nA,100\nA,140\nB,160\nA,170\nB,180\n", keys: "kind: events", study: "analyses: [{type: power-law, by: all}]"}
	wantNear(t, "unbiased, of two machines", pool.last(t)[0].Values.(*PowerLawValues).BetaUnbiased, beta/2, 1e-9)
}

func TestAPoolOfShortRegularRecordsIsDoubted(t *testing.T) {
	for cycles, want := range map[int]bool{4: true, 30: false} {
		table := "machine,up\n"
		for i := range 10 * cycles {
			table += fmt.Sprintf("M%d,%d\n", i%10, 90+i*7%23)
		}
		r := fixture{table: table, study: "analyses: [{type: power-law, by: all, next_time: 50, resamples: 0}]"}.last(t)[0]
		if _, doubted := r.Warning(ReasonShortRecords); doubted != want || want && r.Status != Caution {
			t.Errorf("%d cycles each are %s with %+v", cycles, r.Status, r.Warnings)
		}
	}
}
