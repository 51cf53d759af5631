package specs

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEveryMistakeIsReportedAtOnceWithItsPlace(t *testing.T) {
	problems := problemsOf(t, "version: 1\nconfidence: 90\ndatasets:\n  log: {kind: events, file: gone.csv}\nanalyses:\n  - type: sumary\n  - type: fit\n    methds: [gamma]\n", Overrides{})
	want := []struct {
		line, column int
		text         string
	}{{2, 13, "below 1"}, {4, 29, "no such file"}, {6, 11, `did you mean "summary"?`}, {8, 5, `did you mean "methods"?`}}
	if len(problems) != len(want) {
		t.Fatalf("got:\n%v", problems)
	}
	for i, w := range want {
		if p := problems[i]; p.Line != w.line || p.Column != w.column || !strings.Contains(p.Error(), w.text) {
			t.Errorf("got %v\nwant %+v", p, w)
		}
	}
}

func TestMistakes(t *testing.T) {
	step := func(keys string) string { return withLog + "analyses:\n- {" + keys + "}" }
	log := func(keys string) string {
		return "version: 1\ndatasets:\n  log: {kind: events, file: log.csv, " + keys + "}"
	}
	const pair = "type: system, given: [{name: A, mean_up: 9, mean_down: 1}, {name: B, mean_up: 9, mean_down: 1}], "
	for _, c := range []struct{ study, want string }{
		{"", "the file is empty"},
		{"- 1", "must hold keys"},
		{log("ages: gone.csv"), "cannot read gone.csv"},
		{log("ages: [{machine: A, component: Engine, age: -5}]"), "age must be at least 0"},
		{log("ages: [{machine: A, component: Engine}]"), `"age" is missing`},
		{"version: 1", "neither datasets nor analyses"},
		{strings.Replace(withLog, "version: 1", "title: x", 1), "add 'version: 1'"},
		{strings.Replace(withLog, "1", "2", 1), "version must be 1"},
		{withLog + "---\ntitle: x", "a second document"},
		{withLog + "title: a\ntitle: b", "given twice"},
		{"version: 1\ndatasets:\n\tlog: 1", "not tabs"},
		{withLog + "alpha: 0,05", "decimals with a point"},
		{withLog + "confidence: 95%", "write 95% as 0.95"},
		{withLog + "alpha: .nan", "must be a number"},
		{withLog + "seed: 2.7", "whole number"},
		{withLog + "accent: blue", "not a colour"},
		{withLog + "template: breif", "unknown template"},
		{withLog + "previous: gone.json", "no such file"},
		{withLog + "notes: {sumary: text}", `did you mean "summary"`},
		{withLog + "analyses: []", "empty list"},
		{withLog + "analyses: [summary]", "- type: summary"},
		{withLog + `mail: {to: ["a@example.com\nBcc: b@example.com"]}`, "not a mail address"},
		{withLog + "mail: {host: example.com}", "unknown key"},
		{withLog + "limits: {machine: A}", "sets no target"},
		{withLog + "limits: {min_availability: 95}", "at most 1"},
		{log("period: {from: 2026-02-30}"), "a date or a number"},
		{log("period: {from: 2026-02-02, to: 2026-02-01}"), "ends before it begins"},
		{log("period: {from: 0, to: 2026-02-01}"), "mixes a date with a number"},
		{log("columns: {breaks: n}"), `events takes no "breaks"`},
		{log("calendar: {hours: {weekdays: 06:00-14:00}}"), "not a day"},
		{log("calendar: {hours: {mon-fri: 06:00-14:00, fri: 06:00-10:00}}"), "Friday has its hours set twice"},
		{log("calendar: {hours: {mon: 6-14}}"), "a shift"},
		{step("type: fit, dataset: lgo"), `no dataset "lgo"`},
		{step("type: fit, methods: [weibul]"), `did you mean "weibull"`},
		{step("type: fit, holdout: 3"), "that key is for: availability"},
		{step("type: fit, series: up-down"), "known value"},
		{step("type: wear-trend"), "needs a dataset of kind wear"},
		{step("type: homogeneity, by: machine"), "compares machines"},
		{step("type: availability, next_cycles: 3, next_time: 5"), "not both"},
		{step("type: availability, next_time: 3 weeks"), "must be a time"},
		{step("type: renewal, at: [0,5, 1,5]"), "decimal commas"},
		{step("type: renewal, at: [101 y]"), "limit of 100 years"},
		{step("type: renewal, machines: 10, subgroup: 11"), "larger than the fleet"},
		{step("type: renewal, given: [{name: a, between: {family: gamma, shape: 1, rate: -1}}]"), "rate must be above 0"},
		{step("type: renewal, given: [{name: a, between: {family: gamma, shape: 1, rate: 1, scale: 2}}]"), `gamma takes no "scale"`},
		{step("type: renewal, given: [{name: a, between: {family: erlang, shape: 1.5, rate: 1}}]"), "must be whole"},
		{step("type: renewal, given: [{name: a}]"), `"between" is missing`},
		{step(pair + "structure: {series: [A, C]}"), `no given row is named "C"`},
		{step(pair + "structure: {series: [A, {parallel: [B, a]}]}"), "in the structure twice"},
		{step(pair + "structure: {k: 3, of: [A, B]}"), "from 1 to 2"},
		{step("type: rope-survival, at: [5 d], discard: {mean: 9, sd: 1}, given: [{name: a, trend: {model: linear, a: 1}}]"), "must be a number"},
	} {
		if problems := problemsOf(t, c.study, Overrides{}); len(problems) != 1 || !strings.Contains(problems.Error(), c.want) {
			t.Errorf("%s\ngave:\n%v\nwant one problem, with %q", c.study, problems, c.want)
		}
	}
}

func TestOversizedStudiesAreRefused(t *testing.T) {
	bomb := "a: &a [x, x, x, x, x, x, x, x, x, x]\n"
	for c := 'b'; c < 'm'; c++ {
		bomb += string(c) + ": &" + string(c) + " [" + strings.Repeat("*"+string(c-1)+", ", 10) + "]\n"
	}
	for name, c := range map[string]struct{ study, want string }{
		"aliases":        {bomb, "more than 200000 values"},
		"self-reference": {"a: &a [*a]", "40 levels"},
		"depth":          {"a: " + strings.Repeat("[", 50) + strings.Repeat("]", 50), "40 levels"},
		"bytes":          {strings.Repeat("#", maxStudyBytes+1), "larger than the limit"},
	} {
		if problems := problemsOf(t, c.study, Overrides{}); !strings.Contains(problems.Error(), c.want) {
			t.Errorf("%s: got %v", name, problems)
		}
	}
}

func TestProblemsCannotDriveATerminal(t *testing.T) {
	if text := problemsOf(t, withLog+"\"\\e[2J\": 1", Overrides{}).Error(); strings.Contains(text, "\x1b") {
		t.Errorf("an escape got through: %q", text)
	}
}

func TestBadCostsAndLevelsAreRefusedWithTheirPlace(t *testing.T) {
	const life, rate = "given: [{name: A, life: {family: exponential, rate: 1}}]", "given: [{name: A, rate: 1}]"
	for step, want := range map[string]string{
		"replacement, planned_cost: -1, failure_cost: 5, " + life:                   "planned_cost",
		"replacement, planned_cost: 1, " + life:                                     "needs 'failure_cost'",
		"replacement, planned_cost: 1, components: {A: {planned_cost: 2}}, " + life: `"A" needs 'failure_cost'`,
		"spares, lead_time: 5, service: 1, " + rate:                                 "service",
		"spares, lead_time: 5, service: 95, " + rate:                                "service",
		"spares, lead_time: 5, components: {A: {service: 0}}, " + rate:              "service",
		"spares, lead_time: 5, machines: 3, " + rate:                                "whole fleet",
		"spares, " + rate: "needs 'lead_time'",
	} {
		path := filepath.Join(t.TempDir(), "study.yaml")
		if err := os.WriteFile(path, []byte("version: 1\nanalyses: [{type: "+step+"}]\n"), 0o600); err != nil {
			t.Fatal(err)
		}
		_, err := Load(path, Overrides{})
		if err == nil {
			t.Fatalf("%s was accepted", step)
		}
		if first, _, _ := strings.Cut(err.Error(), "\n"); !strings.Contains(first, want) ||
			!strings.Contains(first, "study.yaml:2:") {
			t.Errorf("%s: got %v, want %s", step, err, want)
		}
	}
}

func TestAvailabilityLooksAheadByTimeOrByCycles(t *testing.T) {
	study := func(keys string) string { return withLog + "analyses: [{type: availability, " + keys + "}]" }
	for _, keys := range []string{"next_cycles: 500", "next_time: 30 d", "next_time: 100 y"} {
		mustLoad(t, study(keys), Overrides{})
	}
	for keys, want := range map[string]string{
		"next_cycles: 500, next_time: 30 d": "not both",
		"next_time: 100 y 1 h":              "past the limit of 100 years",
	} {
		if text := problemsOf(t, study(keys), Overrides{}).Error(); !strings.Contains(text, want) {
			t.Errorf("%s: got %s", keys, text)
		}
	}
}
