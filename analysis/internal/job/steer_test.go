package job_test

import (
	"slices"
	"strings"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func subjectsIn(results []result.Result) string {
	var names []string
	for _, r := range results {
		names = append(names, r.Subject)
	}
	return strings.Join(slices.Compact(names), " ")
}

func TestVerdictsSteerTheModels(t *testing.T) {
	results := fixture.Study{Table: fixture.MixedFleet(), Text: fixture.AllTests + "- type: availability"}.Last(t)
	if got, want := subjectsIn(results), "A A3 B1 B2 B3 C1 D1"; got != want {
		t.Fatalf("the subjects are %s, want %s", got, want)
	}
	pool := fixture.Pick(t, results, "A", "gamma")
	if fixture.WantMarked(t, pool, result.OK, result.ReasonLeftOut); len(pool.Machines) != 2 || !pool.Chosen {
		t.Errorf("the pool is %+v", pool)
	}
	for _, method := range []string{"gamma", "exponential"} {
		worn := fixture.Pick(t, results, "A3", method)
		if fixture.WantMarked(t, worn, result.Withheld, result.ReasonTrend); worn.Values != nil {
			t.Errorf("a withheld result has values: %+v", worn.Values)
		}
	}
	fixture.WantMarked(t, fixture.Pick(t, results, "B1", "gamma"), result.OK, result.ReasonApart)
	fixture.WantMarked(t, fixture.Pick(t, results, "C1", "gamma"), result.Caution, result.ReasonDependent)
	fixture.WantMarked(t, fixture.Pick(t, results, "D1", "exponential"), result.Withheld, result.ReasonNotExponential)
	if r := fixture.Pick(t, results, "D1", "gamma"); r.Status != result.OK || len(r.Warnings) > 0 {
		t.Errorf("gamma needs no exponential times, but is %+v", r)
	}
}

func TestWarnComputesAnywayAndMarks(t *testing.T) {
	results := fixture.Study{
		Table: fixture.MixedFleet(),
		Text:  fixture.AllTests + "- {type: availability, by: group, on_violation: warn}",
	}.Last(t)
	if got, want := subjectsIn(results), "A B C D"; got != want {
		t.Fatalf("the subjects are %s, want %s", got, want)
	}
	fixture.WantMarked(t, fixture.Pick(t, results, "A", "gamma"), result.Caution, result.ReasonTrend)
	fixture.WantMarked(t, fixture.Pick(t, results, "B", "gamma"), result.Caution, result.ReasonPooledAnyway)
	fixture.WantMarked(t, fixture.Pick(t, results, "D", "exponential"), result.Caution, result.ReasonNotExponential)
}

func TestAPoolNeedsAVerdictOrARequest(t *testing.T) {
	for study, want := range map[string]string{
		"analyses: [{type: fit}]":                                                               "A1 A2 A3 B1 B2 B3 C1 D1",
		"analyses: [{type: fit, by: all}]":                                                      "all",
		"analyses: [{type: stationarity}, {type: fit, by: all}]":                                "all A3",
		fixture.AllTests + "- {type: fit, by: all}":                                             "A1 A2 A3 B1 B2 B3 C1 D1",
		fixture.AllTests + "- {type: fit, by: machine}":                                         "A1 A2 A3 B1 B2 B3 C1 D1",
		"analyses: [{type: fit}, {type: homogeneity}, {type: fit, series: down, resamples: 0}]": "A1 A2 A3 B1 B2 B3 C1 D1",
	} {
		study = strings.ReplaceAll(study, "{type: fit,", "{type: fit, methods: exponential,")
		if got := subjectsIn(fixture.Study{Table: fixture.MixedFleet(), Text: study}.Last(t)); got != want {
			t.Errorf("%s\ngave %s, want %s", study, got, want)
		}
	}
}

func TestUntestedAssumptionsAreNamed(t *testing.T) {
	r := fixture.Pick(
		t,
		fixture.Study{Table: fixture.MixedFleet(), Text: "analyses: [{type: availability, by: all}]"}.Last(t),
		result.All,
		"exponential",
	)
	for _, reason := range []result.Reason{result.ReasonStationarityUnchecked, result.ReasonHomogeneityUnchecked, result.ReasonIndependenceUnchecked, result.ReasonExponentialityUnchecked} {
		fixture.WantMarked(t, r, result.OK, reason)
	}
}

func TestARejectedExponentialIsNeverChosen(t *testing.T) {
	results := fixture.Study{
		Table: fixture.MixedFleet(),
		Text:  fixture.AllTests + "- {type: fit, series: up, methods: exponential, resamples: 0}",
	}.Last(t)
	if r := fixture.Pick(t, results, "D1"); r.Chosen || r.Values == nil {
		t.Errorf("got %+v, want its figures but not chosen", r)
	}
}

func TestHomogeneityNamesTheOddMachine(t *testing.T) {
	r := fixture.Pick(t, fixture.Study{Table: fixture.MixedFleet(), Text: "analyses: [{type: homogeneity}]"}.Last(t),
		"B", "up")
	if odd := r.Test().Differing; r.Verdict != result.Rejected || len(odd) != 1 || odd[0].Machine != "B3" ||
		odd[0].Direction != result.Shorter {
		t.Errorf("%s, with %+v", r.Verdict, odd)
	}
}
