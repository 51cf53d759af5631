package stattest

import "gonum.org/v1/gonum/stat"

// Bartlett asks whether the complete times scatter more or less than exponential
// ones. The statistic is 2n(ln mean - mean ln)/(1 + (n+1)/(6n)), taken as
// chi-square with n-1 degrees of freedom. It is large if the hazard falls.
func Bartlett(s *Sample, o Options) (Result, error) {
	if err := s.check(minExponential); err != nil {
		return Result{}, err
	}
	times, n := s.positive(), float64(s.Len())
	statistic := max(-2*logShares(times, stat.Mean(times, nil))/(1+(n+1)/(6*n)), 0)
	r := hazardChiSquare(s.Len(), statistic, n-1, o)
	r.Basis = Approximate
	return r, nil
}
