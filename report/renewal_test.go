package report

import (
	"strings"
	"testing"
)

func TestRenewalExamplesGiveTheirAdvice(t *testing.T) {
	for _, c := range []struct{ example, language, step, want string }{
		{"hoist-fleet", "en", "renewal", "about 17 failures"},
		{"hoist-fleet", "en", "rescue-units", "Keep 2 rescue winders for Hoists (230 machines), or 3 to be safe."},
		{"hoist-fleet", "en", "rescue-units", "cannot rule out random failures, which would make it 1 in 970"},
		{"hoist-fleet", "en", "district-units", "about 3.7 call-outs"},
		{"hoist-fleet", "en", "district-failures", "about 3.6 failures"},
		{"hoist-fleet", "pl", "rescue-units", "utrzymywać 2 przewoźne wyciągi ratownicze, a dla pewności 3."},
		{"hoist-fleet", "pl", "district-units", "(dowolne 50 z 230 maszyn): utrzymywać 2 przewoźne wyciągi ratownicze."},
		{"winders", "en", "alternating-renewal", "Most down time: No. 10 4L-4000/2900 about 120 h"},
	} {
		answer := ""
		for _, s := range reportOf(t, resultsOf(t, "../examples/"+c.example+".yaml", "language="+c.language)).sections {
			if s.Name == c.step && s.Fault == "" {
				answer = strings.ReplaceAll(s.Answer(), "\u00a0", " ")
			}
		}
		if !strings.Contains(answer, c.want) {
			t.Errorf("%s in %s answers %q, want %q", c.step, c.example, answer, c.want)
		}
	}
}
