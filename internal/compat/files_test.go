package compat_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"headframe/internal/studytest"
	"headframe/report"
)

// corrected names the released studies whose figures a later release has corrected, with the reason.
// Every other study must still verify against its released results.
var corrected = map[string]string{
	"conveyors-2026-q1.yaml": "availability is marked caution where first and last runs hold over a tenth of the up time",
	"conveyors-2026-q2.yaml": "the step changes finds PT-3's trend in the look-back, which withholds its steady-rate models",
}

func TestReleasedStudiesRunAndVerify(t *testing.T) {
	studies, _ := filepath.Glob("testdata/*/*.yaml")
	if len(studies) < 5 {
		t.Fatalf("only %d released studies are left", len(studies))
	}
	for _, path := range studies {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			content, err := os.ReadFile(strings.TrimSuffix(path, ".yaml") + ".json")
			if err != nil {
				t.Fatal(err)
			}
			recorded, err := report.ReadRecorded(content)
			if err != nil {
				t.Fatal(err)
			}
			found, err := studytest.Run(t, path, 0).Report.Verify(recorded)
			if err != nil || found.Results == 0 {
				t.Fatalf("%d results were compared: %v", found.Results, err)
			}
			why, isCorrected := corrected[filepath.Base(path)]
			switch {
			case isCorrected && found.Same():
				t.Errorf("the results are as released, though listed as corrected: %s", why)
			case !isCorrected && !found.Same():
				t.Errorf("the results have changed:\n%s", strings.Join(found.Differences, "\n"))
			}
		})
	}
}

func TestReleasedResultsServeAsPrevious(t *testing.T) {
	// The release compared 12 machines and the fleet on three measures, and scored 34 forecasts.
	c := studytest.Run(t, "testdata/26192f3/conveyors-2026-q2.yaml", 0).Results.Comparisons[0]
	if len(c.Changes) != 39 || len(c.Scores) != 34 || c.Overlaps {
		t.Errorf("%d changes and %d scores, overlapping: %t", len(c.Changes), len(c.Scores), c.Overlaps)
	}
}
