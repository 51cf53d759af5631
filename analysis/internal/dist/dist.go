// Package dist holds the distributions of up and repair times, and the few reference
// distributions that tests and intervals need.
//
// It exists beside gonum's distuv because censored likelihoods and small risks live in the far
// tails, where distuv rounds to zero, and because nothing here panics: a meaningless
// parameter gives NaN.
package dist

import (
	"math"
	"math/rand/v2"
)

// Distribution is the law of a positive duration.
type Distribution interface {
	// PDF is the density. It is 0 below zero and may be infinite at zero.
	PDF(x float64) float64
	// LogPDF is the logarithm of the density, finite where the density underflows.
	LogPDF(x float64) float64
	// CDF is P(X ≤ x).
	CDF(x float64) float64
	// Survival is P(X > x), with full relative precision in the upper tail.
	Survival(x float64) float64
	// LogSurvival is the logarithm of P(X > x), finite where that underflows.
	LogSurvival(x float64) float64
	// Quantile is the inverse of CDF: 0 at p = 0 and +Inf at p = 1.
	Quantile(p float64) float64
	Mean() float64
	Variance() float64
	// Mode is where the density peaks, 0 if it only falls.
	Mode() float64
	// Rand draws one value.
	Rand(rng *rand.Rand) float64
}

// logDensityAtZero is the limit at zero of a log density that behaves like rate·(rate·x)^(shape−1).
func logDensityAtZero(shape, rate float64) float64 {
	switch {
	case shape < 1:
		return math.Inf(1)
	case shape > 1:
		return math.Inf(-1)
	}
	return math.Log(rate)
}

// LogGamma is ln Γ(x), for x above zero.
func LogGamma(x float64) float64 {
	value, _ := math.Lgamma(x)
	return value
}
