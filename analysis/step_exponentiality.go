package analysis

import (
	"headframe/analysis/internal/stattest"
	"headframe/specs"
)

var exponentialityTests = map[string]sampleTest{
	"chi-square": stattest.ChiSquareWithoutReplacement, "bartlett": stattest.Bartlett, "cochran": stattest.Cochran,
	"hartley": stattest.Hartley, "sherman": stattest.Sherman, "snedecor": stattest.Snedecor,
	"anderson-darling": stattest.AndersonDarling,
}

// ReasonCoarseClock has in Time the step that the times were rounded to.
const ReasonCoarseClock Reason = "coarse-clock"

const timeOnTestPoints = 200

// runExponentiality asks whether the chance of a time ending is the same whatever its age.
func runExponentiality(j *job) []Result {
	return j.runTests(j.testSubjects(), j.series(specs.Up, specs.Down), func(s *subject, series specs.Series) trial {
		sample := s.sample(series)
		plot := func() (x, y []float64) { return stattest.ScaledTimeOnTest(sample, timeOnTestPoints) }
		var doubts []Warning
		if sample.Coarse() && j.spec.Plan != "with-replacement" {
			doubts = []Warning{{Reason: ReasonCoarseClock, Time: j.resolution(series)}}
		}
		return trial{values: TestValues{N: sample.Len(), Plot: plot}, doubts: doubts, run: func(method string, options stattest.Options) (stattest.Result, error) {
			if method == "chi-square" && j.spec.Plan == "with-replacement" {
				return stattest.ChiSquareWithReplacement(sample, options)
			}
			return exponentialityTests[method](sample, options)
		}}
	})
}
