package dist

import (
	"math"
	"math/rand/v2"
)

// Lognormal is the law of a duration whose logarithm is normal with mean Mu and deviation Sigma.
type Lognormal struct{ Mu, Sigma float64 }

func (l Lognormal) score(x float64) float64 { return (math.Log(max(x, 0)) - l.Mu) / l.Sigma }

// PDF is the density.
func (l Lognormal) PDF(x float64) float64 { return math.Exp(l.LogPDF(x)) }

// LogPDF is the logarithm of the density.
func (l Lognormal) LogPDF(x float64) float64 {
	if x <= 0 {
		return math.Inf(-1)
	}
	return NormalLogPDF(l.score(x)) - math.Log(x*l.Sigma)
}

// CDF is P(X ≤ x).
func (l Lognormal) CDF(x float64) float64 { return NormalCDF(l.score(x)) }

// Survival is P(X > x).
func (l Lognormal) Survival(x float64) float64 { return NormalSurvival(l.score(x)) }

// LogSurvival is the logarithm of P(X > x).
func (l Lognormal) LogSurvival(x float64) float64 { return NormalLogSurvival(l.score(x)) }

// Quantile is the inverse of CDF.
func (l Lognormal) Quantile(p float64) float64 { return math.Exp(l.Mu + l.Sigma*NormalQuantile(p)) }

// Mean is exp(Mu + Sigma²/2).
func (l Lognormal) Mean() float64 { return math.Exp(l.Mu + l.Sigma*l.Sigma/2) }

// Variance is the squared mean times exp(Sigma²) − 1.
func (l Lognormal) Variance() float64 {
	mean := l.Mean()
	return mean * mean * math.Expm1(l.Sigma*l.Sigma)
}

// Mode is where the density peaks.
func (l Lognormal) Mode() float64 { return math.Exp(l.Mu - l.Sigma*l.Sigma) }

// Rand draws one value.
func (l Lognormal) Rand(rng *rand.Rand) float64 { return math.Exp(l.Mu + l.Sigma*rng.NormFloat64()) }
