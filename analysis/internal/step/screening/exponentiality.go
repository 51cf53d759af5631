package screening

import (
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
	"headframe/specs"
)

var exponentialityTests = map[string]sampleTest{
	"chi-square": stattest.ChiSquareWithoutReplacement, "bartlett": stattest.Bartlett, "cochran": stattest.Cochran,
	"hartley": stattest.Hartley, "sherman": stattest.Sherman, "snedecor": stattest.Snedecor,
	"anderson-darling": stattest.AndersonDarling,
}

const timeOnTestPoints = 200

// Exponentiality asks whether the chance of a time ending is the same whatever its age.
func Exponentiality(j *job.Job) []result.Result {
	return runTests(j, j.TestSubjects(), j.Series(specs.Up, specs.Down), func(s *job.Subject, series specs.Series) trial {
		sample := s.Sample(series)
		plot := func() (x, y []float64) { return stattest.ScaledTimeOnTest(sample, timeOnTestPoints) }
		var doubts []result.Warning
		if sample.Coarse() && j.Spec.Plan != "with-replacement" {
			doubts = []result.Warning{{Reason: result.ReasonCoarseClock, Time: j.Resolution(series)}}
		}
		return trial{
			values: result.TestValues{N: sample.Len(), Plot: plot},
			doubts: doubts,
			run: func(method string, options stattest.Options) (stattest.Result, error) {
				if method == "chi-square" && j.Spec.Plan == "with-replacement" {
					return stattest.ChiSquareWithReplacement(sample, options)
				}
				return exponentialityTests[method](sample, options)
			},
		}
	})
}
