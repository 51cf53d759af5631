package analysis

import (
	"headframe/specs"
	"headframe/specs/dataset"
)

func checkRopeSurvival(specs.Step, *dataset.Data) specs.Problems { return nil }

func runRopeSurvival(j *job) []Result {
	if j.spec.Standard {
		return nil
	}
	return []Result{Result{Subject: All}.failed("this step is not built yet")}
}
