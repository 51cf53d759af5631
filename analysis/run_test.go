package analysis

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"testing"
)

func valuesAsJSON(t *testing.T, results *Results) string {
	t.Helper()
	var all []Values
	for _, step := range results.Steps {
		for _, r := range step.Results {
			all = append(all, r.Values)
		}
	}
	text, err := json.Marshal(all)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestResultsDoNotDependOnTheNumberOfJobs(t *testing.T) {
	study, data := fixture{table: mixedFleet()}.load(t)
	var texts []string
	for _, jobs := range []int{1, 7} {
		results, err := Run(t.Context(), study, data, Options{Jobs: jobs})
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, valuesAsJSON(t, results))
	}
	if texts[0] != texts[1] {
		t.Error("one job and seven give different results")
	}
}

func TestABrokenSubjectCostsNothingElse(t *testing.T) {
	i := slices.IndexFunc(stepTypes, func(s stepType) bool { return s.name == "mcf" })
	sound := stepTypes[i].run
	t.Cleanup(func() { stepTypes[i].run = sound })
	stepTypes[i].run = func(j *job) []Result {
		return j.eachSubject(j.fleet.machines, func(s *subject) []Result {
			if s.name == "A2" {
				panic("out of range")
			}
			return []Result{s.result()}
		})
	}
	study, data := fixture{table: mixedFleet(), study: "analyses: [{type: mcf}, {type: summary}]"}.load(t)
	results, err := Run(t.Context(), study, data, Options{})
	if err != nil || !results.Failed() {
		t.Fatalf("error %v, and no failure", err)
	}
	wantMarked(t, pick(t, results.Steps[0].Results, "A2"), Failed, ReasonBrokeDown)
	if pick(t, results.Steps[0].Results, "A3").Status != OK || pick(t, results.Steps[1].Results, "A2").Status != OK {
		t.Error("the failure spread")
	}
}

func TestCancellingGivesNoResults(t *testing.T) {
	study, data := fixture{table: mixedFleet()}.load(t)
	ctx, cancel := context.WithCancel(t.Context())
	results, err := Run(ctx, study, data, Options{Progress: func(string, int, int) { cancel() }})
	if results != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v and %v", results, err)
	}
}

func TestNumbersInJSON(t *testing.T) {
	text, err := json.Marshal(struct {
		Third, Zero Number
		Absent      Number `json:",omitzero"`
		List        []Number
	}{num(1.0 / 3), num(math.Copysign(0, -1)), num(math.Inf(1)), nums([]float64{1e-300, math.NaN()})})
	if want := `{"Third":0.3333333333,"Zero":0,"List":[1e-300,null]}`; err != nil || string(text) != want {
		t.Errorf("got %s and %v, want %s", text, err, want)
	}
}
