package stattest

import "math"

// minExponential is the least number of failures for a test of exponentiality.
const minExponential = 3

// ChiSquareWithoutReplacement asks whether the hazard changes with age (paper C,
// section 6, B plans). The statistic is -2 Σ ln q over the d failures, C (11), where
// q is the total time on test at a failure over that at the end, unfinished times
// included. For exponential times it is chi-square with 2d degrees of freedom, or
// 2(d-1) if the longest time is a failure. It is large if the hazard falls.
func ChiSquareWithoutReplacement(s *Sample, o Options) (Result, error) {
	if err := s.check(minExponential); err != nil {
		return Result{}, err
	}
	at, total := s.timeOnTest()
	if at[len(at)-1] == total {
		at = at[:len(at)-1]
	}
	return uniformSharesResult(s.Len(), logShares(at, total), len(at), o), nil
}

// ChiSquareWithReplacement asks whether failures come at a constant rate over
// the record (paper C, section 6, W plans). It is as ChiSquareWithoutReplacement,
// with q the time of a failure on the up-time clock over that clock's end.
func ChiSquareWithReplacement(s *Sample, o Options) (Result, error) {
	clocks, events, err := s.eventClocks()
	if err != nil {
		return Result{}, err
	}
	sum, zero := 0.0, s.zeroTime()
	if zero == 0 {
		return Result{}, ErrNoVariation
	}
	for _, c := range clocks {
		for i := 0; i < len(c.events) && c.events[i] == 0; i++ {
			c.events[i] = min(zero, c.end)
		}
		sum += logShares(c.events, c.end)
	}
	return uniformSharesResult(s.Len(), sum, events, o), nil
}

// logShares is Σ ln(part/whole). It multiplies while it safely can, since logarithms are slow.
func logShares(parts []float64, whole float64) float64 {
	sum, product := 0.0, 1.0
	for _, part := range parts {
		if product *= part / whole; product < 1e-100 || product > 1e100 {
			sum, product = sum+math.Log(product), 1
		}
	}
	return sum + math.Log(product)
}

func uniformSharesResult(n int, sumOfLogs float64, shares int, o Options) Result {
	return hazardChiSquare(n, math.Abs(2*sumOfLogs), 2*float64(shares), o)
}

// hazardChiSquare is the result for a chi-square statistic that a falling hazard makes large.
func hazardChiSquare(n int, statistic, df float64, o Options) Result {
	r := hazardResult(n, statistic, chiSquareTails(statistic, df), Exact, o)
	r.DF = df
	return r
}

// hazardResult is the result for a statistic that a falling hazard makes large.
func hazardResult(n int, statistic float64, t tails, basis Basis, o Options) Result {
	r := newResult(n, statistic, t.p(o.Alternative), basis)
	r.Direction = bySign(t.lower-t.upper, HazardFalling, HazardRising)
	return r
}
