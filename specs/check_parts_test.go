package specs_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"headframe/specs"
)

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
		_, err := specs.Load(path, specs.Overrides{})
		if err == nil {
			t.Fatalf("%s was accepted", step)
		}
		if first, _, _ := strings.Cut(err.Error(), "\n"); !strings.Contains(first, want) ||
			!strings.Contains(first, "study.yaml:2:") {
			t.Errorf("%s: got %v, want %s", step, err, want)
		}
	}
}
