package stattest

import "math"

// Hartley asks whether the longest complete time is too many, or too few, times
// the shortest. For exponential times that ratio h has the exact distribution
// P(H ≤ h) = Π j/(j + n/(h-1)), over j from 1 to n-1. The test leans wholly on
// the shortest time, which a coarse clock distorts.
func Hartley(s *Sample, o Options) (Result, error) {
	if err := s.check(minExponential); err != nil {
		return Result{}, err
	}
	times, n := s.positive(), s.Len()
	h := times[n-1] / times[0]
	logLower := 0.0
	for j := 1; j < n; j++ {
		logLower -= math.Log1p(float64(n) / (h - 1) / float64(j))
	}
	return hazardResult(n, h, tails{math.Exp(logLower), -math.Expm1(logLower)}, Exact, o), nil
}
