package report

import (
	"fmt"
	"strings"
	"testing"

	"headframe/report/internal/doc"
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

func TestTheNormalApproximationIsMarkedOnlyWhereItFails(t *testing.T) {
	// Paper D's hoists need 196 days. The down time of the given machine needs 18.
	r := reportOf(t, resultsOf(t, writeFiles(t, "study.yaml", `version: 1
unit: d
analyses:
  - {type: renewal, at: [30, 200], given: [{name: A, between: {family: gamma, shape: 1.34, rate: 0.0615}}]}
  - type: alternating-renewal
    at: [10, 20]
    given: [{name: A, up: {family: exponential, rate: 1}, down: {family: exponential, rate: 1}}]
`)))
	var marked []string
	for _, block := range r.arrange() {
		table, _ := block.(doc.Table)
		for i, row := range table.Rows {
			for k, cell := range row {
				if strings.Contains(strings.Join(cell.Notes, " "), "The normal approximation does not hold") {
					marked = append(marked, fmt.Sprint(i, " ", table.Columns[k].Title))
				}
			}
		}
		figure, _ := block.(doc.Figure)
		for _, chart := range figure.Charts {
			for _, layer := range chart.Layers {
				if line, _ := layer.(doc.Line); strings.Contains(line.Name, "too few failures") {
					marked = append(marked, chart.Title)
				}
			}
		}
	}
	const want = "0 Range by normal approximation; 0 Normal approximation (d); At most so much down time in 10 days"
	if got := strings.ReplaceAll(strings.Join(marked, "; "), "\u00a0", " "); got != want {
		t.Errorf("marked: %s", got)
	}
}
