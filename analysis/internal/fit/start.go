package fit

import (
	"math"

	"headframe/analysis/internal/dist"
)

// start gives a first guess at the maximum, and whether it is the maximum itself.
func (l *likelihood) start() (p point, exact bool) {
	logMean := math.Log(l.timeOnTest() / float64(l.failures))
	switch {
	case l.family == Exponential:
		return point{logMean, 0}, len(l.classes) == 0
	case l.family == Weibull && len(l.classes) == 0:
		return l.weibullMaximum()
	case l.family == Lognormal && l.complete():
		return point{l.meanLog, math.Log(l.logSquares/float64(l.failures)) / 2}, true
	case l.family == Gamma && l.complete():
		return point{0, gammaSpread(dist.GammaShape(-l.meanLog))}, true
	case len(l.exact) < 2*(l.N()-len(l.exact)) || l.logSquares < 0.01*float64(len(l.exact)):
		// The exact times say too little about the spread, so start from the exponential's.
		return point{logMean, 0}, false
	case l.family == Gamma:
		return point{logMean, gammaSpread(dist.GammaShape(-l.meanLog))}, false
	}
	spread := math.Log(l.logSquares/float64(len(l.exact))) / 2
	if l.family == Weibull {
		return point{logMean, spread}, false
	}
	return point{l.meanLog + logMean, spread}, false
}

// weibullMaximum solves 1/shape = Σ x^shape·ln x / Σ x^shape − mean ln x by Newton's method on
// ln shape. The sums run over all times and the mean over the failures. The scale then follows.
func (l *likelihood) weibullMaximum() (point, bool) {
	n := float64(len(l.exact))
	shape := 1.0
	if len(l.censored) == 0 || l.logSquares > 0.01*n {
		shape = math.Pi / math.Sqrt(6*l.logSquares/n)
	}
	tolerance := 1e-11
	if l.truncated() {
		// The sums are then differences, which lose digits.
		tolerance = 1e-8
	}
	for range 100 {
		logSum, mean, variance := l.tilted(shape)
		step := (1/shape - mean + l.meanLog) / (1/shape + shape*variance)
		if math.Abs(step) < tolerance {
			return point{(logSum - math.Log(n)) / shape, -math.Log(shape)}, true
		}
		shape *= math.Exp(max(-1, min(1, step)))
	}
	return point{}, false
}
