package analysis

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// mixedFleet has 60 cycles a machine. A3 wears out, B3 fails five times as often as its group,
// C1's repairs follow its up times, and D1's up times are nearly constant.
func mixedFleet() string {
	rng := rand.New(rand.NewPCG(3, 0))
	table := "machine,group,up,down\n"
	for _, name := range []string{"A1", "A2", "A3", "B1", "B2", "B3", "C1", "D1"} {
		for i := range 60 {
			up, down := 50*rng.ExpFloat64(), 2*rng.ExpFloat64()
			switch name {
			case "A3":
				up *= 4 * math.Exp(-float64(i)/15)
			case "B3":
				up /= 5
			case "C1":
				down = up / 25
			case "D1":
				up = 45 + 10*rng.Float64()
			}
			table += fmt.Sprintf("%s,%s,%.4f,%.4f\n", name, name[:1], up, down)
		}
	}
	return table
}

const allTests = "analyses:\n- type: stationarity\n- type: homogeneity\n- type: independence\n- type: exponentiality\n"

func subjectsIn(results []Result) string {
	var names []string
	for _, r := range results {
		names = append(names, r.Subject)
	}
	return strings.Join(slices.Compact(names), " ")
}

func TestVerdictsSteerTheModels(t *testing.T) {
	results := fixture{table: mixedFleet(), study: allTests + "- type: availability"}.last(t)
	if got, want := subjectsIn(results), "A A3 B1 B2 B3 C1 D1"; got != want {
		t.Fatalf("the subjects are %s, want %s", got, want)
	}
	pool := pick(t, results, "A", "gamma")
	if wantMarked(t, pool, OK, ReasonLeftOut); len(pool.Machines) != 2 || !pool.Chosen {
		t.Errorf("the pool is %+v", pool)
	}
	for _, method := range []string{"gamma", "exponential"} {
		worn := pick(t, results, "A3", method)
		if wantMarked(t, worn, Withheld, ReasonTrend); worn.Values != nil {
			t.Errorf("a withheld result has values: %+v", worn.Values)
		}
	}
	wantMarked(t, pick(t, results, "B1", "gamma"), OK, ReasonApart)
	wantMarked(t, pick(t, results, "C1", "gamma"), Caution, ReasonDependent)
	wantMarked(t, pick(t, results, "D1", "exponential"), Withheld, ReasonNotExponential)
	if r := pick(t, results, "D1", "gamma"); r.Status != OK || len(r.Warnings) > 0 {
		t.Errorf("gamma needs no exponential times, but is %+v", r)
	}
}

func TestWarnComputesAnywayAndMarks(t *testing.T) {
	results := fixture{table: mixedFleet(), study: allTests + "- {type: availability, by: group, on_violation: warn}"}.last(t)
	if got, want := subjectsIn(results), "A B C D"; got != want {
		t.Fatalf("the subjects are %s, want %s", got, want)
	}
	wantMarked(t, pick(t, results, "A", "gamma"), Caution, ReasonTrend)
	wantMarked(t, pick(t, results, "B", "gamma"), Caution, ReasonPooledAnyway)
	wantMarked(t, pick(t, results, "D", "exponential"), Caution, ReasonNotExponential)
}

func TestAPoolNeedsAVerdictOrARequest(t *testing.T) {
	for study, want := range map[string]string{
		"analyses: [{type: fit}]":                                                               "A1 A2 A3 B1 B2 B3 C1 D1",
		"analyses: [{type: fit, by: all}]":                                                      "all",
		"analyses: [{type: stationarity}, {type: fit, by: all}]":                                "all A3",
		allTests + "- {type: fit, by: all}":                                                     "A1 A2 A3 B1 B2 B3 C1 D1",
		allTests + "- {type: fit, by: machine}":                                                 "A1 A2 A3 B1 B2 B3 C1 D1",
		"analyses: [{type: fit}, {type: homogeneity}, {type: fit, series: down, resamples: 0}]": "A1 A2 A3 B1 B2 B3 C1 D1",
	} {
		study = strings.ReplaceAll(study, "{type: fit,", "{type: fit, methods: exponential,")
		if got := subjectsIn(fixture{table: mixedFleet(), study: study}.last(t)); got != want {
			t.Errorf("%s\ngave %s, want %s", study, got, want)
		}
	}
}

func TestUntestedAssumptionsAreNamed(t *testing.T) {
	r := pick(t, fixture{table: mixedFleet(), study: "analyses: [{type: availability, by: all}]"}.last(t), All, "exponential")
	for _, reason := range []Reason{ReasonStationarityUnchecked, ReasonHomogeneityUnchecked, ReasonIndependenceUnchecked, ReasonExponentialityUnchecked} {
		wantMarked(t, r, OK, reason)
	}
}

func TestARejectedExponentialIsNeverChosen(t *testing.T) {
	results := fixture{table: mixedFleet(), study: allTests + "- {type: fit, series: up, methods: exponential, resamples: 0}"}.last(t)
	if r := pick(t, results, "D1"); r.Chosen || r.Values == nil {
		t.Errorf("got %+v, want its figures but not chosen", r)
	}
}

func TestHomogeneityNamesTheOddMachine(t *testing.T) {
	r := pick(t, fixture{table: mixedFleet(), study: "analyses: [{type: homogeneity}]"}.last(t), "B", "up")
	if odd := r.Test().Differing; r.Verdict != Rejected || len(odd) != 1 || odd[0].Machine != "B3" || odd[0].Direction != Shorter {
		t.Errorf("%s, with %+v", r.Verdict, odd)
	}
}
