// Package studytest runs a study to the bytes of its files, for tests and benchmarks.
package studytest

import (
	"bytes"
	"errors"
	"regexp"
	"testing"

	"headframe/analysis"
	"headframe/report"
	"headframe/specs"
	"headframe/specs/dataset"
)

// Output is what a study gave.
type Output struct {
	Results   *analysis.Results
	Report    *report.Report
	PDF, JSON []byte
}

// Run runs a study on so many cores, or on all for 0. Any error ends the test.
func Run(t testing.TB, path string, jobs int, settings ...string) Output {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	study, err := specs.Load(path, specs.Overrides{Set: settings})
	must(err)
	data, err := dataset.Load(t.Context(), study)
	must(err)
	results, err := analysis.Run(t.Context(), study, data, analysis.Options{Jobs: jobs})
	must(err)
	if results.Failed() {
		t.Fatalf("a step of %s broke down", path)
	}
	r, err := report.New(results, "test")
	must(err)
	var pdf, json bytes.Buffer
	must(errors.Join(r.WritePDF(&pdf), r.WriteJSON(&json)))
	return Output{Results: results, Report: r, PDF: pdf.Bytes(), JSON: json.Bytes()}
}

var pageObject = regexp.MustCompile(`/Type /Page\s`)

// Pages counts the pages of the PDF.
func (o Output) Pages() int { return len(pageObject.FindAll(o.PDF, -1)) }
