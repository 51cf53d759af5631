package analysis_test

import (
	"context"
	"encoding/json"
	"errors"
	"testing"

	"headframe/analysis"
	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func valuesAsJSON(t *testing.T, results *result.Results) string {
	t.Helper()
	var all []result.Values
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
	study, data := fixture.Study{Table: fixture.MixedFleet()}.Load(t)
	var texts []string
	for _, jobs := range []int{1, 7} {
		results, err := analysis.Run(t.Context(), study, data, analysis.Options{Jobs: jobs})
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, valuesAsJSON(t, results))
	}
	if texts[0] != texts[1] {
		t.Error("one job and seven give different results")
	}
}

func TestCancellingGivesNoResults(t *testing.T) {
	study, data := fixture.Study{Table: fixture.MixedFleet()}.Load(t)
	ctx, cancel := context.WithCancel(t.Context())
	results, err := analysis.Run(ctx, study, data, analysis.Options{Progress: func(string, int, int) { cancel() }})
	if results != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v and %v", results, err)
	}
}
