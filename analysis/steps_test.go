package analysis

import (
	"slices"
	"testing"

	"headframe/specs"
)

func TestEveryTypeOfStepInAStudyCanRun(t *testing.T) {
	var names []string
	for _, s := range stepTypes {
		names = append(names, s.name)
	}
	if !slices.Equal(names, specs.StepTypes()) {
		t.Errorf("this package runs %q, but a study may name %q", names, specs.StepTypes())
	}
}
