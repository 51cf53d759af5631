// Package availability bounds a machine's availability: over its next cycles, after paper A, and
// in the long run.
//
// It assumes that cycles are independent and without trend, and that a repair's length does not
// depend on the up time before it.
//
// Paper A is J. Czaplicki and A. Lutyński, "Predykcja współczynnika gotowości systemów transportu
// ciągłego".
package availability

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"headframe/analysis/internal/dist"
)

// DefaultResamples leaves about 2% of simulation error in the width of a 90% interval.
const DefaultResamples = 2000

// CrowdedResamples is for each of very many short records. It leaves 5 to 10% of error in that width.
const CrowdedResamples = 400

// ErrTooFew means that there are not two up times and two repairs of some length to take shapes from.
var ErrTooFew = errors.New("too few times to estimate their scatter")

// Prediction bounds the availability over the next cycles.
type Prediction struct {
	// Lower and Upper hold together with the stated confidence.
	Lower, Upper float64
	// LowerOneSided and UpperOneSided each hold with it alone.
	LowerOneSided, UpperOneSided float64
	// W is the factor by which the odds of being down grow at LowerOneSided.
	W float64
}

// shifted is the availability whose odds of being down are those of k, times e^logFactor.
func shifted(k, logFactor float64) float64 {
	if k <= 0 || k >= 1 {
		return k
	}
	return k / (k + (1-k)*math.Exp(logFactor))
}

// predict turns the quantiles of the log of the future over the past odds into bounds.
func predict(k, confidence float64, quantile func(p float64) float64) Prediction {
	logW := quantile(confidence)
	return Prediction{
		Lower:         shifted(k, quantile((1+confidence)/2)),
		Upper:         shifted(k, quantile((1-confidence)/2)),
		LowerOneSided: shifted(k, logW),
		UpperOneSided: shifted(k, quantile(1-confidence)),
		W:             math.Exp(logW),
	}
}

// PredictExponential bounds the availability over the next m cycles, given that it was k over n,
// for exponential up and repair times: paper A (13) and (16). Neither count need be whole, but both must be positive.
func PredictExponential(k, n, m, confidence float64) Prediction {
	w := newLogW(n, m)
	return predict(k, confidence, func(p float64) float64 {
		if p < 0.5 {
			return -w.quantile(1 - p)
		}
		return w.quantile(p)
	})
}

// ApproximateW is the normal approximation to W's quantile, paper A (21).
func ApproximateW(n, m, confidence float64) float64 {
	return math.Exp(dist.NormalQuantile(confidence) * math.Sqrt(2/n+2/m))
}

// PredictGamma bounds the availability over the next m cycles, given that it was k over the
// times described, for gamma times of unknown shapes. Resamples must be positive.
//
// The log of the future over the past odds is divided by its standard deviation, the root of
// Σ trigamma(count·shape) over past and future, up and down. The quantiles of that ratio come
// from a parametric bootstrap that refits both shapes. It draws sufficient statistics, not
// times, so its cost does not grow with the record.
func PredictGamma(k float64, up, down Times, m, confidence float64, resamples int, rng *rand.Rand) (Prediction, error) {
	if !up.shaped(2) || !down.shaped(2) || resamples <= 0 {
		return Prediction{}, ErrTooFew
	}
	ups, downs := newForecast(up, m), newForecast(down, m)
	ratios := make([]float64, resamples)
	for i := range ratios {
		upChange, upVariance := ups.draw(rng)
		downChange, downVariance := downs.draw(rng)
		ratios[i] = (downChange - upChange) / math.Sqrt(upVariance+downVariance)
	}
	slices.Sort(ratios)
	deviation := math.Sqrt(ups.variance(ups.shape) + downs.variance(downs.shape))
	return predict(k, confidence, func(p float64) float64 { return deviation * quantileOf(ratios, p) }), nil
}

// forecast simulates how the mean of m future times differs from that of n past ones.
type forecast struct {
	n, m, shape float64
	gap         dist.Gamma
}

func newForecast(t Times, m float64) forecast {
	n, shape := float64(t.n), t.Shape()
	return forecast{n, m, shape, gapDistribution(n, shape)}
}

func (f forecast) variance(shape float64) float64 {
	return dist.Trigamma(f.n*shape) + dist.Trigamma(f.m*shape)
}

// draw gives the log of the future over the past mean, and its variance as the past sample would
// estimate it. A gamma sample's mean is independent of its estimated shape.
func (f forecast) draw(rng *rand.Rand) (change, variance float64) {
	past := dist.Gamma{Shape: f.n * f.shape, Rate: f.n}.LogRand(rng)
	future := dist.Gamma{Shape: f.m * f.shape, Rate: f.m}.LogRand(rng)
	return future - past, f.variance(shapeFromGap(f.gap.Rand(rng)))
}

// quantileOf interpolates in ascending values, the i-th of n standing at i/(n+1).
func quantileOf(sorted []float64, p float64) float64 {
	last := len(sorted) - 1
	place := max(0, min(float64(last), p*float64(last+2)-1))
	i := int(place)
	return sorted[i] + (place-float64(i))*(sorted[min(i+1, last)]-sorted[i])
}
