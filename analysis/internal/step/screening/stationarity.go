package screening

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
	"headframe/specs"
)

type sampleTest = func(*stattest.Sample, stattest.Options) (stattest.Result, error)

// Tests of order look at the sequence of times, and tests of the clock at when the failures came.
var (
	orderTests = map[string]sampleTest{
		"spearman":    stattest.SpearmanTrend,
		"runs":        stattest.Runs,
		"longest-run": stattest.LongestRun,
		"halves":      stattest.Halves,
	}
	clockTests = map[string]sampleTest{"laplace": stattest.Laplace, "lewis-robinson": stattest.LewisRobinson}
)

// Stationarity asks whether times grow or shrink over the record.
func Stationarity(j *job.Job) []result.Result {
	return runTests(j, j.TestSubjects(), j.Series(specs.Up, specs.Down), func(s *job.Subject, series specs.Series) trial {
		ordered := inOrder(s, series)
		times := ordered.Values()
		values := result.TestValues{N: len(times), Plot: func() (x, y []float64) { return counting(len(times)), times }}
		if half := len(times) / 2; half > 0 {
			values.EarlyMean = result.Num(stat.Mean(times[:half], nil))
			values.LateMean = result.Num(stat.Mean(times[half:], nil))
		}
		return trial{values: values, run: func(method string, options stattest.Options) (stattest.Result, error) {
			if test, ok := clockTests[method]; ok {
				return test(s.Sample(series), options)
			}
			return orderTests[method](ordered, options)
		}}
	})
}

// inOrder gives a pool's times by their relative place in each machine's own
// record. End to end, a difference between machines would pass for a trend.
func inOrder(s *job.Subject, series specs.Series) *stattest.Sample {
	if len(s.Members) < 2 {
		return s.Sample(series)
	}
	type placed struct{ place, time float64 }
	var all []placed
	for _, sample := range job.SamplesOf(s.Members, series) {
		for i, t := range sample.Values() {
			all = append(all, placed{(float64(i) + 0.5) / float64(sample.Len()), t})
		}
	}
	slices.SortStableFunc(all, func(a, b placed) int { return cmp.Compare(a.place, b.place) })
	times := make([]float64, len(all))
	for i, p := range all {
		times[i] = p.time
	}
	return stattest.NewSample(times, nil)
}

// counting gives 1, 2, ..., n.
func counting(n int) []float64 {
	xs := make([]float64, n)
	for i := range xs {
		xs[i] = float64(i + 1)
	}
	return xs
}
