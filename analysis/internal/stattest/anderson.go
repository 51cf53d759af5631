package stattest

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

// AndersonDarling asks whether the complete times depart in any way from the
// exponential distribution F with their mean. The statistic is
// A² = -n - Σ (2i-1)/n · (ln F(x_i) + ln(1 - F(x_(n+1-i)))).
// Its null distribution is simulated, the fitting of the mean included.
func AndersonDarling(s *Sample, o Options) (Result, error) {
	if err := s.check(minExponential); err != nil {
		return Result{}, err
	}
	times := s.positive()
	t := o.nulls().exponentialTails(andersonDarlingNull, standardAndersonDarling, times, o.alpha())
	r := newResult(s.Len(), andersonDarlingStatistic(times), t.upper, Simulated)
	r.Direction = bySign(standardSherman(times), HazardFalling, HazardRising)
	return r, nil
}

func andersonDarlingStatistic(sorted []float64) float64 {
	n, mean, sum := float64(len(sorted)), stat.Mean(sorted, nil), 0.0
	for i, t := range sorted {
		weight := float64(2*i + 1)
		sum += weight*math.Log(-math.Expm1(-t/mean)) - (2*n-weight)*t/mean
	}
	return -n - sum/n
}

// standardAndersonDarling applies Stephens's factor 1 + 0.6/n.
func standardAndersonDarling(sorted []float64) float64 {
	return andersonDarlingStatistic(sorted) * (1 + 0.6/float64(len(sorted)))
}
