package audit_test

import (
	"fmt"
	"strings"
	"testing"

	"headframe/analysis"
	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

// january is a last audit in days, of A (never failed), B (4 failures) and one machine that has since gone.
const january = `{"version": 1, "unit": "d", "study": {"file": "study.yaml", "sha256": "s"},
"datasets": [{"name": "log", "from": "2026-01-01T00:00:00Z", "to": "2026-02-01T00:00:00Z"}],
"steps": [
 {"type": "summary", "dataset": "log", "confidence": 0.9, "results": [
  {"subject": "a", "status": "ok", "values": {"failures": 0, "up_time": 28}},
  {"subject": "B", "status": "ok", "values": {"failures": 4, "up_time": 28, "mtbf": 7}},
  {"subject": "Old", "status": "ok", "values": {"failures": 1, "up_time": 28, "mtbf": 28}}]},
 {"type": "renewal", "dataset": "log", "confidence": 0.9, "results": [
  {"subject": "all", "machines": ["A", "B"], "status": "ok", "values": {"at": [1, 32], "expected": [0.1, 4], "predictive_lower": [0, 1], "predictive_upper": [1, 8]}}]},
 {"type": "power-law", "dataset": "log", "confidence": 0.9, "results": [
  {"subject": "C", "status": "ok", "values": {"next_time": 365, "expected": 365, "lower": 300, "upper": 400}}]}]}`

// february has 10 failures of A, 3 of B and 7 of C in 28 days.
func february(from string) fixture.Study {
	table := "machine,start\n"
	for machine, n := range map[string]int{"A": 10, "B": 3, "C": 7} {
		for day := range n {
			table += fmt.Sprintf("%s,2026-02-%02d\n", machine, 2*day+2)
		}
	}
	return fixture.Study{
		Table:    table,
		Keys:     "kind: events, period: {from: " + from + ", to: 2026-02-28}",
		Text:     "analyses: [{type: mcf}]",
		Previous: january,
	}
}

func TestRealChangeIsToldFromNoise(t *testing.T) {
	c := february("2026-02-01").Run(t).Comparisons[0]
	if len(c.Changes) != 2 || fmt.Sprint(c.Added, c.Gone) != "[C] [Old]" || c.Overlaps {
		t.Fatalf("got %+v", c)
	}
	// By hand, for equal times: all 10 failures in one of two periods has the chance 2/2¹⁰, and 4 against 3 is as even as can be.
	a, b := c.Changes[0], c.Changes[1]
	fixture.WantNear(t, "p of A", a.P, 2.0/1024, 1e-9)
	fixture.WantNear(t, "p of B", b.P, 1, 1e-9)
	fixture.WantNear(t, "B's earlier MTBF in hours", b.Before, 168, 1e-12)
	if a.Direction != result.Worsening || b.Direction != "" {
		t.Errorf("A is %q and B is %q", a.Direction, b.Direction)
	}
}

func TestForecastsAreScoredOverTheTimeThatPassed(t *testing.T) {
	scores := february("2026-02-01").Run(t).Comparisons[0].Scores
	if len(scores) != 3 {
		t.Fatalf("got %+v", scores)
	}
	// 4 failures in 32 days are 3.5 in 28.
	a, b, c := scores[0], scores[1], scores[2]
	fixture.WantNear(t, "forecast", b.Forecast, 3.5, 1e-12)
	fixture.WantNear(t, "delta", b.Delta, 100.0/7, 1e-12)
	if a.Verdict != result.Outside || b.Verdict != result.Inside || c.Verdict != "" || !c.Lower.IsZero() {
		t.Errorf("got %+v", scores)
	}
}

// By hand: A fails 9 times in the 28 days of February, of which it is in service for 14. No figure needs scaling.
func TestTheBudgetOfThisPeriodIsScoredBeforeTheForecast(t *testing.T) {
	const last = `{"version": 1, "unit": "d", "study": {"file": "study.yaml", "sha256": "s"},
"datasets": [{"name": "log", "from": "2026-01-01T00:00:00Z", "to": "2026-01-15T00:00:00Z"}],
"steps": [
 {"type": "forecast", "dataset": "log", "confidence": 0.9, "results": [
  {"subject": "A", "status": "ok", "values": {"service_time": 14, "failures": 1, "failures_lower": 0, "failures_upper": 3}}]},
 {"type": "budget", "dataset": "log", "confidence": 0.9, "results": [
  {"subject": "A", "status": "ok", "values": {%s, "failures": [5, 9], "failures_lower": [2, 4], "failures_upper": [8, 15],
   "total_failures": 14, "total_failures_lower": 7, "total_failures_upper": 20}}]}]}`
	for periods, want := range map[string]string{
		`"from": ["2026-02-01", "2026-03-01"], "scheduled_time": [28, 31]`: "5 outside",
		`"from": ["2026-01-01", "2026-02-01"], "scheduled_time": [31, 28]`: "9 inside",
		`"from": ["2026-02-01", "2026-02-15"], "scheduled_time": [14, 14]`: "14 inside",
		`"from": ["2026-03-01", "2026-04-01"], "scheduled_time": [31, 30]`: "1 outside",
		`"from": ["2026-02-01", "2027-02-01"], "scheduled_time": [365]`:    "1 outside",
	} {
		f := february("2026-02-01")
		f.Table = "machine,start,end,kind\nA,2026-02-10,2026-02-24,standby\n"
		for day := range 9 {
			f.Table += fmt.Sprintf("A,2026-02-%02d 08:00,2026-02-%02[1]d 09:00,failure\n", day+1)
		}
		f.Keys += ", failures: {kind: [failure]}, standby: {kind: [standby]}"
		f.Previous = fmt.Sprintf(last, periods)
		scores := f.Run(t).Comparisons[0].Scores
		if len(scores) != 1 || fmt.Sprintf("%.4g %s", scores[0].Forecast.Float(), scores[0].Verdict) != want {
			t.Errorf("%s: got %+v, want %s", periods, scores, want)
		}
	}
}

func TestADeclineCautionsTheForecast(t *testing.T) {
	f := february("2026-02-01")
	f.Text = "analyses: [{type: fit, methods: exponential}]"
	results := f.Last(t)
	fixture.WantMarked(t, fixture.Pick(t, results, "A"), result.Caution, result.ReasonWorsened)
	if _, marked := fixture.Pick(t, results, "B").Warning(result.ReasonWorsened); marked {
		t.Error("a change within the noise is marked")
	}
}

func TestAMissingExportIsNoImprovement(t *testing.T) {
	f := february("2026-02-01")
	f.Table = "machine,start,end\nB,2026-01-31 23:00,2026-02-01 01:00\n"
	if c := f.Run(t).Comparisons[0]; !c.Incomplete || len(c.Scores) > 0 || !c.Changes[0].P.IsZero() {
		t.Errorf("got %+v", c)
	}
}

func TestOverlappingAuditsAreNotJudged(t *testing.T) {
	c := february("2026-01-15").Run(t).Comparisons[0]
	if !c.Overlaps || len(c.Scores) > 0 || c.Changes[0].Direction != "" || !c.Changes[0].P.IsZero() {
		t.Errorf("got %+v", c)
	}
}

func TestUnusableLastAuditsAreRefused(t *testing.T) {
	for content, want := range map[string]string{january[:200]: "not valid JSON", `{"version": 2}`: "use a newer one", `{"a": 1}`: "not a results file"} {
		if err := analysis.Check(fixture.Study{Table: threeMachines, Previous: content}.Load(t)); err == nil ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
