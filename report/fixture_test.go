package report

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/specs"
	"headframe/specs/dataset"
)

// writeFiles puts pairs of name and content into a new folder, and gives the path of the first.
func writeFiles(t *testing.T, pairs ...string) string {
	t.Helper()
	folder := t.TempDir()
	for i := 0; i < len(pairs); i += 2 {
		if err := os.WriteFile(filepath.Join(folder, pairs[i]), []byte(pairs[i+1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(folder, pairs[0])
}

func resultsOf(t testing.TB, path string, settings ...string) *analysis.Results {
	t.Helper()
	study, err := specs.Load(path, specs.Overrides{Set: settings})
	if err != nil {
		t.Fatal(err)
	}
	data, err := dataset.Load(t.Context(), study)
	if err != nil {
		t.Fatal(err)
	}
	results, err := analysis.Run(t.Context(), study, data, analysis.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return results
}

func reportOf(t testing.TB, results *analysis.Results) *Report {
	t.Helper()
	r, err := New(results, "test")
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// prose gives the sentences and headings of the PDF, a line each.
func prose(r *Report) string {
	var lines []string
	for _, block := range r.arrange() {
		switch b := block.(type) {
		case doc.Front:
			for _, f := range b.Findings {
				lines = append(lines, f.Lead+" "+f.Text+" "+f.Action)
			}
			for _, h := range b.Headlines {
				lines = append(lines, h.Label+" "+h.Value+" "+h.Detail)
			}
			lines = append(append(lines, b.Note), b.Remarks...)
		case doc.Table:
			// The only table without a caption that has sentences is that of the further findings.
			for _, row := range b.Rows {
				if b.Caption == "" && len(row) == 3 {
					lines = append(lines, row[1].Text+" "+row[2].Text)
				}
			}
		case doc.Heading:
			lines = append(lines, "# "+b.Text)
		case doc.Paragraph:
			lines = append(lines, b.Text)
		}
	}
	return strings.ReplaceAll(strings.Join(lines, "\n"), "\u00a0", " ")
}

// A dash straight before punctuation is an absent figure in a sentence.
var nonsense = regexp.MustCompile(`(?m)^.*(NaN|\bInf\b|\{\w+\}| –[.,;)]).*$`)

// wantSoundReport words results in both languages, and writes every file.
func wantSoundReport(t *testing.T, results *analysis.Results) {
	t.Helper()
	if results.Failed() {
		t.Error("a step broke down")
	}
	for _, language := range []string{"en", "pl"} {
		results.Study.Language = language
		r := reportOf(t, results)
		for _, write := range []func(io.Writer) error{r.WritePDF, r.WriteJSON, r.WriteXLSX} {
			if err := write(io.Discard); err != nil {
				t.Errorf("%s: %v", language, err)
			}
		}
		if missing := r.source.Missing(); len(missing) > 0 {
			t.Errorf("%s lacks %v", language, missing)
		}
		unworded := 0
		for _, f := range results.Findings {
			unworded += len(f.Evidence)
		}
		for _, s := range r.sections {
			unworded -= len(s.Statements)
			if s.Fault != "" {
				t.Errorf("%s: %s broke down: %s", language, s.Name, s.Fault)
			}
		}
		if unworded != 0 {
			t.Errorf("%s: %d pieces of evidence have no words", language, unworded)
		}
		if line := nonsense.FindString(prose(r)); line != "" || len(r.Findings()) == 0 {
			t.Errorf("%s: %d findings; nonsense: %q", language, len(r.Findings()), line)
		}
	}
}
