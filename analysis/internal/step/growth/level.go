package growth

import (
	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/job"
	"headframe/specs"
)

// Estimate is a mean time, with the variance of its logarithm and that variance's degrees of freedom.
type Estimate struct{ Mean, Variance, Df float64 }

// LaterHalf estimates the mean of a series from the later half of its times.
func LaterHalf(j *job.Job, s *job.Subject, series specs.Series) Estimate {
	times := s.Sample(series).Values()
	times = times[len(times)/2:]
	var e Estimate
	for _, t := range times {
		e.Mean += t / float64(len(times))
	}
	e.Variance, e.Df = availability.Record{
		Failures: len(times),
		Up:       availability.Describe(times, j.Resolution(series)),
	}.UpError()
	return e
}
