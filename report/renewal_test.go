package report

import (
	"io"
	"strings"
	"testing"

	"headframe/analysis"
	"headframe/specs"
	"headframe/specs/dataset"
)

func renewalExample(t testing.TB, name string, set ...string) *Report {
	t.Helper()
	study, err := specs.Load("../examples/"+name+".yaml", specs.Overrides{Set: set})
	if err != nil {
		t.Fatal(err)
	}
	data, err := dataset.Load(t.Context(), study)
	if err != nil {
		t.Fatal(err)
	}
	results, err := analysis.Run(t.Context(), study, data, analysis.Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	r, err := New(results, "test")
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestRenewalExamplesGiveTheirAdvice(t *testing.T) {
	for _, c := range []struct{ example, language, step, want string }{
		{"hoist-fleet", "en", "renewal", "about 17 failures"},
		{"hoist-fleet", "en", "rescue-units", "Keep 2 rescue winders for Hoists (230 machines)."},
		{"hoist-fleet", "en", "rescue-units", "purely at random, as they tend to in a large fleet, the number would be 3."},
		{"hoist-fleet", "pl", "district-units", "(dowolne 50 z 230 maszyn): utrzymywać 2 przewoźne wyciągi ratownicze."},
		{"winders", "en", "alternating-renewal", "Most downtime: No. 10 4L-4000/2900, about 120 h"},
	} {
		answer := ""
		for _, s := range renewalExample(t, c.example, "language="+c.language).sections {
			if s.Name == c.step && s.Fault == "" {
				answer = strings.ReplaceAll(s.Answer(), "\u00a0", " ")
			}
		}
		if !strings.Contains(answer, c.want) {
			t.Errorf("%s in %s answers %q, want %q", c.step, c.example, answer, c.want)
		}
	}
}

// BenchmarkWinders is the 25 winders of paper B, from the study file to the PDF.
func BenchmarkWinders(b *testing.B) {
	for b.Loop() {
		if err := renewalExample(b, "winders").WritePDF(io.Discard); err != nil {
			b.Fatal(err)
		}
	}
}
