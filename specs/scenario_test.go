package specs

import (
	"strings"
	"testing"
)

func TestStructuresAndScenariosThatCannotWork(t *testing.T) {
	const opening = "- {type: system, given: [{name: A, mean_up: 9, mean_down: 1}, {name: B, mean_up: 9, mean_down: 1}"
	// The problem must point at the last place where the text at stands.
	for _, c := range []struct{ keys, at, want string }{
		{"], throughput: 5, structure: {series: [A, {series: [{bunker: 1}, B]}]}", "{bunker", "must stand in the top series"},
		{"], throughput: 5, structure: {parallel: [A, {bunker: 1}, B]}", "{bunker", "must stand in the top series"},
		{"], throughput: 5, structure: {bunker: 1}", "{bunker", "must stand in the top series"},
		{"], throughput: 5, structure: {series: [A, {bunker: 1}]}", "{bunker", "one after it"},
		{"], throughput: 5, structure: {series: [A, {bunker: 1}, {bunker: 2}, B]}", "{bunker", "side by side"},
		{"], structure: {series: [A, {bunker: 1}, B]}", "{bunker", "add 'throughput'"},
		{"], throughput: 5, structure: {series: [A, {bunker: 0}, B]}", "0", "bunker must be above 0"},
		{"], throughput: 1e-9, structure: {series: [A, {bunker: 1e9}, B]}", "bunker", "too large"},
		{"], throughput: 5, structure: {series: [A, {bunker: 1, fill: 6000}, B]}", "fill", "same unit"},
		{"], structure: {fleet: A, crews: 0}", "0", "crews must be at least 1"},
		{"], structure: {fleet: A, fill: 3}", "fill", `fleet takes no "fill"`},
		{"], structure: {fleet: C}", "{fleet", `no given row is named "C"`},
		{"], structure: {series: [A, {fleet: a}]}", "{fleet", "in the structure twice"},
		{"], scenarios: [{name: X, cost: 5}]", "{name", `"X" changes nothing`},
		{"], scenarios: [{name: All, add: {A: 1}}]", "name", "cannot be named"},
		{"], scenarios: [{name: X, add: {A: 1}}, {name: x, add: {A: 2}}]", "name", "two scenarios"},
		{"], scenarios: [{name: X, add: {A: 0}}]", "0", "at least 1"},
		{"], scenarios: [{name: X, scale: [{machine: A}]}]", "{machine", "scales nothing"},
		{"], scenarios: [{name: X, scale: [{failures: 50}]}]", "50", "at most 10"},
		{"], scenarios: [{name: X, structure: {series: [A, C]}}]", "C", `no given row is named "C"`},
		{", {name: C, mean_up: 3}]", "{name", `"mean_down" is missing`},
		{", {name: C, mean_down: 1, mean_up: 3, up: {family: exponential, rate: 1}}]", "up", "not both"},
	} {
		line := opening + c.keys + "}"
		problems := problemsOf(t, "version: 1\nanalyses:\n"+line, Overrides{})
		if len(problems) != 1 || problems[0].Column != strings.LastIndex(line, c.at)+1 || !strings.Contains(problems.Error(), c.want) {
			t.Errorf("%s\ngave:\n%v\nwant one problem, with %q", c.keys, problems, c.want)
		}
	}
}

func TestGivenRowsNeedTheKeysOfTheirStep(t *testing.T) {
	for step, want := range map[string]string{
		"availability, given: [{name: A, mean_up: 9, mean_down: 1}]":                  `"cycles" is missing`,
		"availability, given: [{name: A, cycles: 9, mean_down: 1}]":                   `"mean_up" is missing`,
		"alternating-renewal, given: [{name: A, up: {family: exponential, rate: 1}}]": `"down" is missing`,
	} {
		if text := problemsOf(t, "version: 1\nanalyses: [{type: "+step+"}]", Overrides{}).Error(); !strings.Contains(text, want) {
			t.Errorf("%s: got %s", step, text)
		}
	}
}
