package report_test

import (
	"os"
	"path/filepath"
	"testing"

	"headframe/analysis"
	"headframe/report"
	"headframe/specs"
	"headframe/specs/dataset"
	"headframe/templates"
)

// A month's report must not be mailed again because the log has grown.
func TestLaterRowsKeepTheFingerprint(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	fingerprint := func(log string) string {
		folder := t.TempDir()
		must(os.WriteFile(filepath.Join(folder, "log.csv"), []byte(log), 0o600))
		must(
			os.WriteFile(
				filepath.Join(folder, "study.yaml"),
				[]byte("version: 1\ndatasets: {log: {kind: events, file: log.csv, "+
					"columns: {machine: Conveyor, group: Type, cause: Reason, start: From, end: To}}}\n"),
				0o600,
			),
		)
		study, err := specs.Load(filepath.Join(folder, "study.yaml"), specs.Overrides{Period: "2026-05"})
		must(err)
		data, err := dataset.Load(t.Context(), study)
		must(err)
		results, err := analysis.Run(t.Context(), study, data, analysis.Options{})
		must(err)
		audit, err := report.New(results, "test")
		must(err)
		sum, err := audit.Fingerprint()
		must(err)
		return sum
	}
	_, log := templates.Starter()
	row := func(machine, day string) string {
		return machine + ",New type," + day + " 10:00:07," + day + " 11:00:31,New cause\n"
	}
	before := fingerprint(log)
	if fingerprint(log+row("C-1", "2026-06-01")+row("C-9", "2026-08-03")) != before {
		t.Error("rows after the period changed it")
	}
	if fingerprint(log+row("C-9", "2026-05-31")) == before {
		t.Error("a row in the period did not change it")
	}
}
