package stattest

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

// Laplace asks whether failures crowd towards one end of the record. With m
// events on an up-time clock that ends at T, the statistic is
// (mean event time - T/2) / (T/√(12m)), and is taken as normal. It is positive
// when failures come ever faster. A pool adds up its machines' deviations and variances.
//
// It assumes exponential gaps, and raises false alarms if they scatter more.
func Laplace(s *Sample, o Options) (Result, error) {
	z, err := laplaceStatistic(s)
	if err != nil {
		return Result{}, err
	}
	return trendResult(s, z, o), nil
}

// LewisRobinson is Laplace's statistic over the coefficient of variation of the
// complete gaps (divisor n-1), which frees it from assuming them exponential.
func LewisRobinson(s *Sample, o Options) (Result, error) {
	z, err := laplaceStatistic(s)
	if err != nil {
		return Result{}, err
	}
	if !varies(s.values) {
		return Result{}, ErrNoVariation
	}
	mean, sd := stat.MeanStdDev(s.values, nil)
	return trendResult(s, z*mean/sd, o), nil
}

func laplaceStatistic(s *Sample) (float64, error) {
	clocks, _, err := s.eventClocks()
	if err != nil {
		return 0, err
	}
	var deviation, variance float64
	for _, c := range clocks {
		for _, t := range c.events {
			deviation += t - c.end/2
		}
		variance += float64(len(c.events)) * c.end * c.end / 12
	}
	return deviation / math.Sqrt(variance), nil
}

func trendResult(s *Sample, z float64, o Options) Result {
	r := newResult(s.Len(), z, normalTails(z).p(o.Alternative), Approximate)
	r.Direction = bySign(z, TimesShrinking, TimesGrowing)
	return r
}
