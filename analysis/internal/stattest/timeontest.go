package stattest

import "slices"

// timeOnTest is the total time on test at each failure, shortest first, and at
// the end: the sum of all times, each cut off at that point. This is paper C (10)
// with the time of the survivors, which the paper leaves out.
func (s *Sample) timeOnTest() (atFailures []float64, total float64) {
	failures, censored := s.positive(), slices.Sorted(slices.Values(s.censored))
	atFailures = make([]float64, len(failures))
	running, now := len(failures)+len(censored), 0.0
	end := func(t float64) {
		total += float64(running) * (t - now)
		running, now = running-1, t
	}
	for i, t := range failures {
		for ; len(censored) > 0 && censored[0] < t; censored = censored[1:] {
			end(censored[0])
		}
		end(t)
		atFailures[i] = total
	}
	for _, t := range censored {
		end(t)
	}
	return atFailures, total
}

// ScaledTimeOnTest gives the total-time-on-test plot from (0, 0) to (1, 1): the
// share of the failures, against the share of the time on test up to the last one.
// Exponential times follow the diagonal, a rising hazard bows above it and a
// falling one below. It has at most maxPoints points, or none without a failure after time zero.
func ScaledTimeOnTest(s *Sample, maxPoints int) (failures, time []float64) {
	at, _ := s.timeOnTest()
	d := len(at)
	if d == 0 || at[d-1] == 0 {
		return nil, nil
	}
	steps := min(d, max(maxPoints-1, 1))
	failures, time = make([]float64, steps+1), make([]float64, steps+1)
	for k := 1; k <= steps; k++ {
		i := k * d / steps
		failures[k], time[k] = float64(i)/float64(d), at[i-1]/at[d-1]
	}
	return failures, time
}
