package analysis

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

// renewalResults runs a study on rows of machine, up and down, and gives the results of one step.
func renewalResults(t *testing.T, id, text, rows string) []Result {
	t.Helper()
	f := fixture{study: text}
	if rows != "" {
		f.table = "machine,up,down\n" + rows
	}
	for _, step := range f.run(t).Steps {
		if step.Spec.ID == id {
			return step.Results
		}
	}
	t.Fatalf("no step %s", id)
	return nil
}

// randomCycles are exponential times with the given means. The up times shrink by the factor drift from one to the next.
func randomCycles(machine string, n int, meanUp, meanDown, drift float64) string {
	rng := rand.New(rand.NewPCG(uint64(machine[0]), 1))
	var rows strings.Builder
	for i := range n {
		fmt.Fprintf(&rows, "%s,%.4f,%.4f\n", machine, meanUp*rng.ExpFloat64()*math.Pow(drift, float64(i)), meanDown*rng.ExpFloat64())
	}
	return rows.String()
}

func wantRenewalFigures(t *testing.T, what string, got []Number, relative float64, want ...float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s has %d figures, want %d", what, len(got), len(want))
	}
	for i := range want {
		if !(math.Abs(got[i].Float()-want[i]) <= relative*math.Abs(want[i])) {
			t.Errorf("%s[%d] is %.10g, want %.10g", what, i, got[i].Float(), want[i])
		}
	}
}

const hoistGaps = "given: [{name: fleet, between: {family: gamma, shape: 1.34, rate: 0.0615}}]"

func TestRenewalLinesOfPaperD(t *testing.T) {
	v := renewalResults(t, "renewal", "unit: d\nanalyses:\n- {type: renewal, at: [200], confidence: 0.98, "+hoistGaps+"}", "")[0].Values.(*RenewalValues)
	// D (25) and (28), whose constant is (1 − 1/α²)/12 and not 0.777.
	wantRenewalFigures(t, "lines", []Number{v.Slope, v.Intercept, v.VarianceSlope, v.VarianceIntercept}, 0.002, 0.0459, -0.127, 0.0342, (1-1/1.34/1.34)/12)
	// Under D's figure 8: with chance 0.99, no more than 15 failures in 200 days.
	wantRenewalFigures(t, "normal bound", v.NormalUpper, 0.02, 15)
	if v.PredictiveLower != nil {
		t.Error("given parameters have predictive bounds")
	}
}

func TestASubgroupAlwaysLeadsWithThinning(t *testing.T) {
	results := renewalResults(t, "renewal", "unit: d\nanalyses:\n- {type: renewal, methods: [rotation], machines: 230, subgroup: 1, at: [365], "+hoistGaps+"}", "")
	if len(results) != 2 || results[0].Method != Thinning || !results[0].Chosen || results[1].Chosen {
		t.Fatalf("got %+v", results)
	}
	wantRenewalFigures(t, "thinning", results[0].Values.(*RenewalValues).PNone, 0.001, 0.93)
	wantRenewalFigures(t, "rotation", results[1].Values.(*RenewalValues).PNone, 0, 1)
	wantMarked(t, results[1], OK, ReasonComparisonOnly)
}

func TestTheStandardAuditCountsPerMachineAndThroughRepairs(t *testing.T) {
	rows := randomCycles("A", 150, 30, 10, 1) + randomCycles("B", 150, 30, 10, 1) + randomCycles("C", 80, 200, 10, 0.95)
	results := renewalResults(t, "renewal", "next_time: 4000", rows)
	if len(results) != 2 || len(results[0].Machines) != 2 {
		t.Fatalf("want the pool of A and B, and C, got %+v", results)
	}
	wantMarked(t, results[1], Withheld, ReasonTrend)
	v := results[0].Values.(*RenewalValues)
	wantRenewalFigures(t, "expected", v.Expected, 0.1, 4000.0/40)
	if v.Start != "steady" || !v.WithRepairs || !(v.PredictiveLower[0].Float() < v.Lower[0].Float() && v.Upper[0].Float() < v.PredictiveUpper[0].Float()) {
		t.Errorf("got %+v", v)
	}
	downtime := renewalResults(t, "alternating-renewal", "next_time: 4000", rows)[0].Values.(*AlternatingRenewalValues)
	wantRenewalFigures(t, "failures of the other step", downtime.Failures, 1e-9, v.Expected[0].Float())
}

func TestNamedTimesAreUpTimeFromAFailure(t *testing.T) {
	const study = "analyses:\n- {type: fit, methods: [exponential]}\n- {type: renewal, at: [60], resamples: 0}"
	r := renewalResults(t, "renewal", study, "A,10,5\nA,20,5\nA,30,5\nA,15,5\nA,25,5\n")[0]
	v := r.Values.(*RenewalValues)
	wantRenewalFigures(t, "expected", v.Expected, 1e-9, 3)
	wantRenewalFigures(t, "none", v.PNone, 1e-9, math.Exp(-3))
	if _, said := r.Warning(ReasonFitTakenAsExact); !said || v.PredictiveUpper != nil || v.Start != "failure" || v.WithRepairs {
		t.Errorf("got %+v with %v", v, r.Warnings)
	}
}

func TestRenewalOnThinOrUnfitData(t *testing.T) {
	wantMarked(t, renewalResults(t, "renewal", "analyses: [{type: renewal}]", "A,10,1\n")[0], Caution, ReasonFewFailures)
	twoMachines := randomCycles("A", 9, 30, 1, 1) + randomCycles("B", 9, 30, 1, 1)
	wantMarked(t, renewalResults(t, "renewal", "analyses: [{type: renewal, machines: 2, subgroup: 1}]", twoMachines)[0], Withheld, ReasonGapsPerMachine)
}

func TestRenewalSaysWhereItFallsShort(t *testing.T) {
	for _, c := range []struct {
		between string
		status  Status
		reason  Reason
	}{
		{"{family: weibull, shape: 1.5, scale: 0.001}", OK, ReasonLessAccurate},
		{"{family: lognormal, mu: -7, sigma: 0.01}", Caution, ReasonPartlyBeyondReach},
		{"{family: lognormal, mu: 0, sigma: 0.000001}", Withheld, ReasonBeyondReach},
		{"{family: weibull, shape: 0.01, scale: 1}", Withheld, ReasonBeyondReach},
	} {
		study := "analyses: [{type: renewal, at: [1000], given: [{name: x, between: " + c.between + "}]}]"
		wantMarked(t, renewalResults(t, "renewal", study, "")[0], c.status, c.reason)
	}
}

// BenchmarkStandardForecasts is what one machine adds to the standard audit, its fits on the spot included.
func BenchmarkStandardForecasts(b *testing.B) {
	study, data := fixture{table: "machine,up,down\n" + randomCycles("A", 80, 50, 1, 1), study: "analyses: [{type: renewal}, {type: alternating-renewal}]"}.load(b)
	for i := range study.Analyses {
		study.Analyses[i].Standard = true
	}
	for b.Loop() {
		if _, err := Run(b.Context(), study, data, Options{Jobs: 1}); err != nil {
			b.Fatal(err)
		}
	}
}
