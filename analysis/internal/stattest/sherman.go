package stattest

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

// Sherman asks whether the complete times lie further from their mean, or nearer,
// than exponential ones. The statistic is Σ|x - mean|/(2n·mean), which is large
// if the hazard falls. Its null distribution is simulated.
func Sherman(s *Sample, o Options) (Result, error) {
	if err := s.check(minExponential); err != nil {
		return Result{}, err
	}
	times := s.positive()
	t := o.nulls().exponentialTails(shermanNull, standardSherman, times, o.alpha())
	return hazardResult(s.Len(), shermanStatistic(times), t, Simulated, o), nil
}

func shermanStatistic(times []float64) float64 {
	mean, sum := stat.Mean(times, nil), 0.0
	for _, t := range times {
		sum += math.Abs(t - mean)
	}
	return sum / (2 * float64(len(times)) * mean)
}

// standardSherman takes off the exact mean (1-1/n)^n, and scales by √n.
func standardSherman(times []float64) float64 {
	n := float64(len(times))
	return (shermanStatistic(times) - math.Exp(n*math.Log1p(-1/n))) * math.Sqrt(n)
}
