package changes_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

// A run is a failure of an hour on every so many days of a stretch. Days count from 1 January 2026, so 1 July is 181.
type run struct {
	machine, cause  string
	from, to, every int
}

func logOf(runs ...run) string {
	var log strings.Builder
	log.WriteString("machine,cause,item,start,duration\n")
	for i, r := range runs {
		for day := r.from; day < r.to; day += r.every {
			start := time.Date(2026, 1, 1+day, 2*i, 0, 0, 0, time.UTC)
			fmt.Fprintf(&log, "%s,%s,%[2]s unit,%s,1\n", r.machine, r.cause, start.Format(time.DateTime))
		}
	}
	return log.String()
}

// On 1 July the hoses of A start to fail a fifth as often, and its tyres twice as often.
var hosesCured = logOf(
	run{"A", "Hoses", 0, 181, 2}, run{"A", "Hoses", 181, 365, 10},
	run{"A", "Tyres", 0, 181, 4}, run{"A", "Tyres", 181, 365, 2},
	run{"B", "Hoses", 0, 365, 3},
)

const december = "kind: events, columns: {equipment: item}, period: {from: 2026-12-01, to: 2026-12-31}, "

func actionsOf(t *testing.T, log, keys string) []result.Action {
	t.Helper()
	return fixture.Study{Table: log, Keys: keys, Text: "analyses: [{type: summary}]"}.Run(t).Actions
}

func TestAVerdictLooksAtTheScopeAlone(t *testing.T) {
	for _, c := range []struct {
		scope, subject string
		before, after  float64
		want           result.Verdict
	}{
		{"machine: A, cause: Hoses", "A", 91, 19, result.ActionBetter},
		{"machine: A, cause: Tyres", "A", 46, 92, result.ActionWorse},
		{"machine: A", "A", 137, 111, result.ActionNoChange},
		{"machine: A, equipment: Hoses unit", "A Hoses unit", 91, 19, result.ActionBetter},
		// With no work listed for it, the other item's fivefold fall shows how far a rate can move by itself.
		{"equipment: Tyres unit", "Tyres unit", 46, 92, result.ActionTooEarly},
		{"cause: Hoses", result.All, 152, 80, result.ActionBetter},
	} {
		a := actionsOf(t, hosesCured, december+"actions: [{what: Work, done: 2026-07-01, "+c.scope+"}]")[0]
		if a.Verdict != c.want || a.Subject != c.subject || a.FailuresBefore.Float() != c.before || a.FailuresAfter.Float() != c.after {
			t.Errorf("%s: got %s for %s, from %v and %v", c.scope, a.Verdict, a.Subject, a.FailuresBefore, a.FailuresAfter)
		}
		if a.HoursSaved.IsZero() == (c.want == result.ActionBetter) {
			t.Errorf("%s: %v hours saved", c.scope, a.HoursSaved)
		}
	}
}

// By hand: A was up 4,207 h before and 4,305 h after, so the earlier rate gives 93.1 failures of an hour where there were 19.
// The last quarter before the work expects 91 × 91/181 = 45.75 failures, and 91 - 1.5 √45.75 = 80.85 remain.
// Integrating the densities numerically, the 5% point of Beta(19, 92) is 0.11616, and the 95% point of Beta(20, 80.85) 0.26659.
func TestAnActionAndAnInterventionByHand(t *testing.T) {
	const scope = "machine: A, cause: Hoses"
	results := fixture.Study{
		Table: hosesCured, Text: onlyChanges,
		Keys: december + "actions: [{what: Work, done: 2026-07-01, " + scope + "}], interventions: [{date: 2026-07-01, " + scope + "}]",
	}.Run(t)
	a := results.Actions[0]
	fixture.WantNear(t, "hours saved", a.HoursSaved, 74.1, 0.002)
	fixture.WantNear(t, "lower bound", a.RatioLower, 0.11616/(1-0.11616)*4207/4305, 0.002)
	fixture.WantNear(t, "upper bound", a.RatioUpper, 0.26659/(1-0.26659)*4207/4305, 0.002)
	v := fixture.Pick(t, results.Steps[0].Results, "A", result.MethodIntervention).Values.(*result.InterventionValues)
	if v.BeforeAndAfter != a.BeforeAndAfter || v.RatioUpper != a.RatioUpper {
		t.Errorf("the intervention has %+v, and the action %+v", v, a)
	}
}

func TestTheStateIsThatAtThePeriodsEnd(t *testing.T) {
	for dates, want := range map[string]result.ActionState{
		"":                                  result.ActionOpen,
		"due: 2027-01-01":                   result.ActionOpen,
		"due: 2026-12-31":                   result.ActionOverdue,
		"due: 2026-12-01, done: 2027-01-01": result.ActionOverdue,
		"due: 2026-12-01, done: 2026-12-31": result.ActionDone,
	} {
		a := actionsOf(t, hosesCured, december+"actions: [{what: Work, "+dates+"}]")[0]
		if a.State != want || a.Done.IsZero() == (want == result.ActionDone) {
			t.Errorf("%q: got %s, done %v", dates, a.State, a.Done)
		}
	}
}

func TestInALogOfMetersEachMachineIsDueByItsOwn(t *testing.T) {
	got := actionsOf(t, "machine,start,until\nA,100,900\nB,100,400\n",
		"kind: events, actions: [{what: a, machine: A, due: 500}, {what: b, machine: B, due: 500}, {what: c, machine: B, done: 500}]")
	if got[0].State != result.ActionOverdue || got[1].State != result.ActionOpen || got[2].State != result.ActionOpen {
		t.Errorf("got %s, %s and %s", got[0].State, got[1].State, got[2].State)
	}
}

func TestOnlyWorkOnTheSameFailuresCutsASideShort(t *testing.T) {
	for later, want := range map[string]float64{
		"machine: A, cause: Hoses": 46,
		"machine: A":               46,
		"machine: A, cause: Tyres": 65,
		"machine: B":               65,
		"owner: Training":          65,
	} {
		a := actionsOf(t, hosesCured, december+
			"actions: [{what: a, machine: A, cause: Hoses, done: 2026-04-01}, {what: b, done: 2026-07-01, "+later+"}]")[0]
		if a.FailuresAfter.Float() != want {
			t.Errorf("%s: %v failures after, want %v", later, a.FailuresAfter, want)
		}
	}
}

func TestAVerdictComesAboutWhenItWasPromised(t *testing.T) {
	log := logOf(run{"B", "Hoses", 0, 365, 3})
	on := func(day time.Time) result.Action {
		period := "period: {from: 2026-07-01, to: " + day.Format(time.DateOnly) + "}"
		return actionsOf(t, log, "kind: events, "+period+", actions: [{what: a, done: 2026-07-01}]")[0]
	}
	day := time.Date(2026, 7, 4, 0, 0, 0, 0, time.UTC)
	first := on(day)
	if first.Verdict != result.ActionTooEarly || first.DaysToVerdict.IsZero() {
		t.Fatalf("got %+v", first)
	}
	wait := int(first.DaysToVerdict.Float())
	half := on(day.AddDate(0, 0, wait/3)).Verdict
	whole := on(day.AddDate(0, 0, wait)).Verdict
	if half != result.ActionTooEarly || whole != result.ActionNoChange {
		t.Errorf("the wait is %d days, but a third of it gives %s and the whole %s", wait, half, whole)
	}
}

func TestRecordsThatCannotTellGiveNoVerdict(t *testing.T) {
	for name, c := range map[string]struct{ log, done string }{
		"done before the look-back": {hosesCured, "2025-06-01"},
		"the export ends early":     {logOf(run{"A", "Hoses", 0, 300, 1}), "2026-10-01"},
	} {
		a := actionsOf(t, c.log, december+"actions: [{what: a, machine: A, done: "+c.done+"}]")[0]
		if a.State != result.ActionDone || a.Verdict != "" {
			t.Errorf("%s: got %s, %s", name, a.State, a.Verdict)
		}
	}
}

func TestAFallThatUntouchedMachinesShowTooProvesNothing(t *testing.T) {
	halved := []run{{"A", "Hoses", 0, 181, 2}, {"A", "Hoses", 181, 365, 4}}
	steady := []run{{"B", "Hoses", 0, 365, 3}, {"C", "Hoses", 0, 365, 3}}
	moving := []run{{"B", "Hoses", 0, 181, 2}, {"B", "Hoses", 181, 365, 5}, {"C", "Hoses", 0, 181, 5}, {"C", "Hoses", 181, 365, 2}}
	const onA = "{what: a, machine: A, done: 2026-07-01}"
	const onAll = onA + ", {what: b, machine: B, done: 2026-07-01}, {what: c, machine: C, done: 2026-07-01}"
	for name, c := range map[string]struct {
		others  []run
		actions string
		want    result.Verdict
	}{
		"the others are steady":            {steady, onA, result.ActionBetter},
		"the others move as far":           {moving, onA, result.ActionTooEarly},
		"the others had work of their own": {moving, onAll, result.ActionBetter},
	} {
		a := actionsOf(t, logOf(slices.Concat(halved, c.others)...), december+"actions: ["+c.actions+"]")[0]
		if a.Verdict != c.want {
			t.Errorf("%s: got %s, want %s", name, a.Verdict, c.want)
		}
	}
}
