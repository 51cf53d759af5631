package growth

import (
	"errors"
	"math"

	"headframe/analysis/internal/dist"
)

// FewestFailures is the number of failures that a power law needs.
const FewestFailures = 3

// The reasons why a power law cannot be fitted.
var (
	ErrTooFew    = errors.New("too few failures for a power law")
	ErrNoMaximum = errors.New("the failures all fall at one end of the record")
)

// PowerLaw is the Crow-AMSAA model: a machine is expected to have failed λ·t^β times by age t,
// and a repair leaves it as it was just before. Above β = 1 failures come ever faster.
type PowerLaw struct {
	Beta float64
	// Failures counts those of all the machines.
	Failures int
	// Shape is the gamma shape of the gaps between failures once the trend is taken out. It is 1,
	// as in a Poisson process, unless Scatter has found otherwise.
	Shape float64
	// fittedShape is Shape without its allowance for a long tail, which would let a sudden change pass for bursts.
	fittedShape float64

	histories  []History
	resolution float64
	// oldest is the greatest age, and atOldest the failures expected of a machine by then. They
	// stand in for λ, which can overflow.
	oldest, atOldest float64
	// betas gives the values of β that the scenarios span.
	betas func() []float64
}

// FitPowerLaw fits one law to all the machines by maximum likelihood. With N failures at ages t
// and records that end at ages T, β solves
//
//	N/β + Σ ln t = N·Σ T^β·ln T / Σ T^β,   and λ = N / Σ T^β.
//
// A failure at age zero is the origin, not an event: counted as one, it would outweigh all the others.
func FitPowerLaw(histories []History, resolution float64) (PowerLaw, error) {
	l := PowerLaw{Shape: 1, fittedShape: 1, resolution: resolution}
	for _, h := range histories {
		if h.End > 0 {
			h = h.AfterOrigin()
			l.histories = append(l.histories, h)
			l.Failures += len(h.Failures)
			l.oldest = max(l.oldest, h.End)
		}
	}
	if l.Failures < FewestFailures {
		return PowerLaw{}, ErrTooFew
	}
	n, meanLog := float64(l.Failures), 0.0
	for _, h := range l.histories {
		for _, age := range h.Failures {
			meanLog += math.Log(age/l.oldest) / n
		}
	}
	logBeta, ok := dist.Root(func(logBeta float64) float64 {
		_, mean, _ := l.exposure(math.Exp(logBeta))
		return math.Exp(-logBeta) + meanLog - mean
	}, math.Log(0.01), math.Log(100))
	if !ok {
		return PowerLaw{}, ErrNoMaximum
	}
	l.Beta = math.Exp(logBeta)
	total, _, _ := l.exposure(l.Beta)
	l.atOldest = n / total
	return l.withBetas(), nil
}

// exposure gives Σ T^β, and the mean and variance of ln T under the weights T^β, for ages as shares of the oldest.
func (l PowerLaw) exposure(beta float64) (total, mean, variance float64) {
	var first, second float64
	for _, h := range l.histories {
		log := math.Log(h.End / l.oldest)
		weight := math.Exp(beta * log)
		total, first, second = total+weight, first+weight*log, second+weight*log*log
	}
	mean = first / total
	return total, mean, max(second/total-mean*mean, 0)
}

// Lambda is the failures expected in the first unit of time.
func (l PowerLaw) Lambda() float64 { return l.Cumulative(1) }

// Cumulative is the failures expected of one machine by an age.
func (l PowerLaw) Cumulative(age float64) float64 {
	return l.atOldest * math.Exp(l.Beta*math.Log(age/l.oldest))
}

// Age is that of the oldest machine.
func (l PowerLaw) Age() float64 { return l.oldest }

// endsAtFailure reports whether one failure ended the observation, as the last in a log does where no period is given.
func (l PowerLaw) endsAtFailure() bool {
	ending := 0
	for _, h := range l.histories {
		if h.endsAtFailure() {
			ending++
		}
	}
	return ending == 1
}

// betaPivot is the distribution of the true β over the estimate. For a Poisson process with
// records of equal length it is exact: 2N·β/β̂ is chi-square with 2N degrees of freedom, or 2N − 2
// if a failure ends the observation. Unequal lengths and the gaps' shape scale the information.
func (l PowerLaw) betaPivot(shape float64) dist.Gamma {
	_, _, variance := l.exposure(l.Beta)
	weight := shape * (1 + l.Beta*l.Beta*variance)
	n := float64(l.Failures)
	if l.endsAtFailure() {
		return dist.Gamma{Shape: weight * (n - 1), Rate: weight * n}
	}
	return dist.Gamma{Shape: weight * n, Rate: weight * n}
}

// UnbiasedBeta removes the upward bias of the estimate: for one machine, by the factor
// (N−1)/N, or (N−2)/N if its record ends at a failure.
func (l PowerLaw) UnbiasedBeta() float64 { return l.Beta * l.betaPivot(1).Mode() }

// BetaBounds is a confidence interval for β.
func (l PowerLaw) BetaBounds(confidence float64) Interval {
	pivot := l.betaPivot(l.Shape)
	return Interval{l.Beta * pivot.Quantile((1-confidence)/2), l.Beta * pivot.Quantile((1+confidence)/2)}
}
