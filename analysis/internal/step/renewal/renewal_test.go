package renewal_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis"
	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func TestRenewalLinesOfPaperD(t *testing.T) {
	v := fixture.StepResults(t, "renewal", "unit: d\nanalyses:\n- {type: renewal, at: [200], confidence: 0.98, "+fixture.HoistGaps+"}", "")[0].Values.(*result.RenewalValues)
	// D (25) and (28), whose constant is (1 − 1/α²)/12 and not 0.777.
	fixture.WantFigures(t, "lines", []result.Number{v.Slope, v.Intercept, v.VarianceSlope, v.VarianceIntercept}, 0.002,
		0.0459, -0.127, 0.0342, (1-1/1.34/1.34)/12)
	// Under D's figure 8: with chance 0.99, no more than 15 failures in 200 days.
	fixture.WantFigures(t, "normal bound", v.NormalUpper, 0.02, 15)
	if v.PredictiveLower != nil {
		t.Error("given parameters have predictive bounds")
	}
}

func TestASubgroupAlwaysLeadsWithThinning(t *testing.T) {
	results := fixture.StepResults(
		t,
		"renewal",
		"unit: d\nanalyses:\n- {type: renewal, methods: [rotation], machines: 230, subgroup: 1, at: [365], "+fixture.HoistGaps+"}",
		"",
	)
	if len(results) != 2 || results[0].Method != result.Thinning || !results[0].Chosen || results[1].Chosen {
		t.Fatalf("got %+v", results)
	}
	fixture.WantFigures(t, "thinning", results[0].Values.(*result.RenewalValues).PNone, 0.001, 0.93)
	fixture.WantFigures(t, "rotation", results[1].Values.(*result.RenewalValues).PNone, 0, 1)
	fixture.WantMarked(t, results[1], result.OK, result.ReasonComparisonOnly)
}

func TestTheStandardAuditCountsPerMachineAndThroughRepairs(t *testing.T) {
	rows := fixture.RandomCycles("A", 150, 30, 10, 1) + fixture.RandomCycles(
		"B",
		150,
		30,
		10,
		1,
	) + fixture.RandomCycles("C", 80, 200, 10, 0.95)
	results := fixture.StepResults(t, "renewal", "next_time: 4000", rows)
	if len(results) != 2 || len(results[0].Machines) != 2 {
		t.Fatalf("want the pool of A and B, and C, got %+v", results)
	}
	fixture.WantMarked(t, results[1], result.Withheld, result.ReasonTrend)
	v := results[0].Values.(*result.RenewalValues)
	fixture.WantFigures(t, "expected", v.Expected, 0.1, 4000.0/40)
	if v.Start != "steady" || !v.WithRepairs ||
		!(v.PredictiveLower[0].Float() < v.Lower[0].Float() && v.Upper[0].Float() < v.PredictiveUpper[0].Float()) {
		t.Errorf("got %+v", v)
	}
	downtime := fixture.StepResults(t, "alternating-renewal", "next_time: 4000", rows)[0].Values.(*result.AlternatingRenewalValues)
	fixture.WantFigures(t, "failures of the other step", downtime.Failures, 1e-9, v.Expected[0].Float())
}

func TestNamedTimesAreUpTimeFromAFailure(t *testing.T) {
	const study = "analyses:\n- {type: fit, methods: [exponential]}\n- {type: renewal, at: [60], resamples: 0}"
	r := fixture.StepResults(t, "renewal", study, "A,10,5\nA,20,5\nA,30,5\nA,15,5\nA,25,5\n")[0]
	v := r.Values.(*result.RenewalValues)
	fixture.WantFigures(t, "expected", v.Expected, 1e-9, 3)
	fixture.WantFigures(t, "none", v.PNone, 1e-9, math.Exp(-3))
	if _, said := r.Warning(result.ReasonFitTakenAsExact); !said || v.PredictiveUpper != nil || v.Start != "failure" ||
		v.WithRepairs {
		t.Errorf("got %+v with %v", v, r.Warnings)
	}
}

func TestRenewalOnThinOrUnfitData(t *testing.T) {
	fixture.WantMarked(t, fixture.StepResults(t, "renewal", "analyses: [{type: renewal}]", "A,10,1\n")[0],
		result.Caution, result.ReasonFewFailures)
	twoMachines := fixture.RandomCycles("A", 9, 30, 1, 1) + fixture.RandomCycles("B", 9, 30, 1, 1)
	fixture.WantMarked(
		t,
		fixture.StepResults(t, "renewal", "analyses: [{type: renewal, machines: 2, subgroup: 1}]", twoMachines)[0],
		result.Withheld,
		result.ReasonGapsPerMachine,
	)
}

func TestRenewalSaysWhereItFallsShort(t *testing.T) {
	for _, c := range []struct {
		between string
		status  result.Status
		reason  result.Reason
	}{
		{"{family: weibull, shape: 1.5, scale: 0.001}", result.OK, result.ReasonLessAccurate},
		{"{family: lognormal, mu: -7, sigma: 0.01}", result.Caution, result.ReasonPartlyBeyondReach},
		{"{family: lognormal, mu: 0, sigma: 0.000001}", result.Withheld, result.ReasonBeyondReach},
		{"{family: weibull, shape: 0.01, scale: 1}", result.Withheld, result.ReasonBeyondReach},
	} {
		study := "analyses: [{type: renewal, at: [1000], given: [{name: x, between: " + c.between + "}]}]"
		fixture.WantMarked(t, fixture.StepResults(t, "renewal", study, "")[0], c.status, c.reason)
	}
}

// BenchmarkStandardForecasts is what one machine adds to the standard audit, its fits on the spot included.
func BenchmarkStandardForecasts(b *testing.B) {
	study, data := fixture.Study{
		Table: "machine,up,down\n" + fixture.RandomCycles("A", 80, 50, 1, 1),
		Text:  "analyses: [{type: renewal}, {type: alternating-renewal}]",
	}.Load(b)
	for i := range study.Analyses {
		study.Analyses[i].Standard = true
	}
	for b.Loop() {
		if _, err := analysis.Run(b.Context(), study, data, analysis.Options{Jobs: 1}); err != nil {
			b.Fatal(err)
		}
	}
}

// Exponential gaps give a Poisson count. Its chances are gonum's.
func TestTheBarsOfACountArePoissons(t *testing.T) {
	study := fixture.Study{Text: "analyses: [{type: renewal, at: [40], given: [{name: A, between: {family: exponential, rate: 0.5}}]}]"}
	bars := study.Last(t)[0].Values.(*result.RenewalValues).Distribution(40)
	if len(bars.Counts) < 25 || len(bars.Exactly) != len(bars.Counts) {
		t.Fatalf("%d counts have %d chances", len(bars.Counts), len(bars.Exactly))
	}
	count := distuv.Poisson{Lambda: 20}
	for i, k := range bars.Counts {
		fixture.WantNear(t, "the chance of a count", result.Num(bars.Exactly[i]), count.Prob(k), 1e-4)
		fixture.WantNear(t, "that of no more", result.Num(bars.AtMost[i]), count.CDF(k), 1e-4)
	}
}

// By hand: 6 failures in 30 of up time and 6 of repairs make 12 in 72.
func TestTheRecordedPaceCountsRepairsAsTimeInService(t *testing.T) {
	r := fixture.StepResults(t, "renewal", "analyses: [{type: renewal, at: [72]}]", "A,1,1\nA,3,1\nA,8,1\nA,2,1\nA,11,1\nA,5,1\n")[0]
	fixture.WantFigures(t, "failures", r.Values.(*result.RenewalValues).AtRecordedPace, 1e-12, 12)
}

func TestTheNormalFormIsWarnedOfUntilItHolds(t *testing.T) {
	const exponential = "{family: exponential, rate: 1}"
	for _, c := range []struct {
		step string
		from float64
	}{
		// Paper D, under (29): nine failures, or 196 days.
		{"type: renewal, " + fixture.HoistGaps, 196},
		// A Poisson count of 12 is √12 deviations above zero.
		{"type: renewal, given: [{name: A, between: " + exponential + "}]", 12},
		// The down time has the mean t/2 and the variance t/4, and nine cycles take longer.
		{"type: alternating-renewal, given: [{name: A, up: " + exponential + ", down: " + exponential + "}]", 18},
		// Rare repairs are a compound Poisson sum, whose variance is twice that of the count.
		{"type: alternating-renewal, given: [{name: A, up: " + exponential + ", down: {family: exponential, rate: 1e4}}]", 24},
	} {
		for _, at := range []float64{0.98 * c.from, 1.02 * c.from} {
			r := fixture.Study{Text: fmt.Sprintf("unit: d\nanalyses:\n- {at: [%g, 400], %s}", at, c.step)}.Last(t)[0]
			w, warned := r.Warning(result.ReasonTooSoonForNormal)
			if warned != (at < c.from) || r.Status != result.OK || warned && math.Abs(w.Time/c.from-1) > 0.001 {
				t.Errorf("%s at %g is %s with %+v", c.step, at, r.Status, r.Warnings)
			}
		}
	}
}
