package analysis

import (
	"cmp"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"headframe/specs"
	"headframe/specs/dataset"
)

// fixture is a study with the files that it names.
type fixture struct {
	// table, if any, is the dataset "log". Its kind is durations unless keys says otherwise.
	table, keys string
	// study is the rest of the study file.
	study string
	// previous, if any, is the last audit's results file.
	previous string
}

func (f fixture) load(t testing.TB) (*specs.Study, []*dataset.Data) {
	t.Helper()
	text := "version: 1\n" + f.study + "\n"
	if f.table != "" {
		text += "datasets:\n  log: {file: log.csv, " + cmp.Or(f.keys, "kind: durations") + "}\n"
	}
	if f.previous != "" {
		text += "previous: last.json\n"
	}
	folder := t.TempDir()
	for name, content := range map[string]string{"log.csv": f.table, "last.json": f.previous, "study.yaml": text} {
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
	return study, data
}

func (f fixture) run(t testing.TB) *Results {
	t.Helper()
	study, data := f.load(t)
	return runLoaded(t, study, data)
}

func runLoaded(t testing.TB, study *specs.Study, data []*dataset.Data) *Results {
	t.Helper()
	results, err := Run(t.Context(), study, data, Options{})
	if err != nil {
		t.Fatal(err)
	}
	if results.Failed() {
		t.Fatalf("a step broke down: %+v", results.Steps)
	}
	return results
}

// last gives the results of the study's last step.
func (f fixture) last(t testing.TB) []Result {
	t.Helper()
	steps := f.run(t).Steps
	return steps[len(steps)-1].Results
}

// pick finds the first result about a subject that has all the labels, each a series or a method.
func pick(t testing.TB, results []Result, subject string, labels ...string) Result {
	t.Helper()
	for _, r := range results {
		if r.Subject == subject && !slices.ContainsFunc(labels, func(l string) bool { return l != r.Method && l != string(r.Series) }) {
			return r
		}
	}
	t.Fatalf("no result for %s %v", subject, labels)
	return Result{}
}

func wantNear(t *testing.T, what string, got Number, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got.Float()-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.10g, want %.10g", what, got.Float(), want)
	}
}

func wantMarked(t *testing.T, r Result, status Status, reasons ...Reason) {
	t.Helper()
	lacks := func(reason Reason) bool { _, found := r.Warning(reason); return !found }
	if r.Status != status || slices.ContainsFunc(reasons, lacks) {
		t.Errorf("%s is %s with %+v, want %s with %v", r.Subject, r.Status, r.Warnings, status, reasons)
	}
}
