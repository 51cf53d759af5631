package analysis

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"headframe/specs"
	"headframe/specs/dataset"
)

// auditTable runs a study on one table, if there is one. The study's text follows the table's file key.
func auditTable(t *testing.T, table, text string) ([]Step, error) {
	t.Helper()
	if table != "" {
		text = "datasets:\n  log:\n    file: log.csv\n" + text
	}
	folder := t.TempDir()
	for name, content := range map[string]string{"log.csv": table, "study.yaml": "version: 1\n" + text} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	study, err := specs.Load(filepath.Join(folder, "study.yaml"), specs.Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	data, err := dataset.Load(t.Context(), study)
	if err != nil {
		t.Fatal(err)
	}
	results, err := Run(t.Context(), study, data, Options{})
	if err != nil {
		return nil, err
	}
	if results.Failed() {
		t.Fatalf("a step broke down: %+v", results.Steps)
	}
	return results.Steps, nil
}

// lastStepOn gives the results of the study's last step.
func lastStepOn(t *testing.T, table, text string) []Result {
	t.Helper()
	steps, err := auditTable(t, table, text)
	if err != nil {
		t.Fatal(err)
	}
	return steps[len(steps)-1].Results
}

// wornAndSteady is a table of 40 cycles each of W, whose expected failures grow as t², and S, which has no trend.
func wornAndSteady() string {
	var b strings.Builder
	b.WriteString("machine,up,down\n")
	count := 0.0
	for i := range 40 {
		gap, repair := 0.3+float64(i*7%11)/7, 0.5+float64(i*3%7)/6
		fmt.Fprintf(&b, "W,%.4f,%.2f\nS,%.4f,%.2f\n", 300*(math.Sqrt(count+gap)-math.Sqrt(count)), repair, 50*gap, repair)
		count += gap
	}
	return b.String()
}

func wantNear(t *testing.T, what string, got Number, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got.Float()-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.10g, want %.10g", what, got.Float(), want)
	}
}

func wantMarked(t *testing.T, r Result, status Status, reason Reason) {
	t.Helper()
	if _, found := r.Warning(reason); !found || r.Status != status {
		t.Errorf("%s is %s with %+v, want %s with %s", r.Subject, r.Status, r.Warnings, status, reason)
	}
}

func TestAgesLeaveOutRepairs(t *testing.T) {
	// On the up-time clock the failures fall at 10 and 15, and the record ends at 20.
	r := lastStepOn(t, "start,end\n10,40\n45,50\n", "    kind: events\n    period: {from: 0, to: 55}\nanalyses: [{type: mcf, at: [14, 15]}]")[0]
	v := r.Values.(*MCFValues)
	wantNear(t, "count at 14", v.Mean[0], 1, 0)
	wantNear(t, "count at 15", v.Mean[1], 2, 0)
	wantMarked(t, r, Caution, ReasonAgeUnknown)
	wantMarked(t, r, Caution, ReasonOneMachine)
}
