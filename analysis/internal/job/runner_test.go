package job_test

import (
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/specs"
)

func TestABrokenSubjectCostsNothingElse(t *testing.T) {
	study, data := fixture.Study{Table: fixture.MixedFleet()}.Load(t)
	runner := job.NewRunner(t.Context(), study, data, 2)
	step := runner.Run(specs.Step{}, result.Traits{}, data[0], &result.Results{}, func(j *job.Job) []result.Result {
		return j.EachSubject(j.Fleet.Machines, func(s *job.Subject) []result.Result {
			if s.Name == "A2" {
				panic("out of range")
			}
			return []result.Result{s.NewResult()}
		})
	})
	fixture.WantMarked(t, fixture.Pick(t, step.Results, "A2"), result.Failed, result.ReasonBrokeDown)
	fixture.WantMarked(t, fixture.Pick(t, step.Results, "A3"), result.OK)
}
