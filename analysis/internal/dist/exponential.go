package dist

import (
	"math"
	"math/rand/v2"
)

// Exponential has the survival function exp(−Rate·x): a constant hazard.
type Exponential struct{ Rate float64 }

// PDF is the density.
func (e Exponential) PDF(x float64) float64 { return math.Exp(e.LogPDF(x)) }

// LogPDF is the logarithm of the density.
func (e Exponential) LogPDF(x float64) float64 {
	if x < 0 {
		return math.Inf(-1)
	}
	return math.Log(e.Rate) - e.Rate*x
}

// CDF is P(X ≤ x).
func (e Exponential) CDF(x float64) float64 { return -math.Expm1(e.LogSurvival(x)) }

// Survival is P(X > x).
func (e Exponential) Survival(x float64) float64 { return math.Exp(e.LogSurvival(x)) }

// LogSurvival is the logarithm of P(X > x).
func (e Exponential) LogSurvival(x float64) float64 { return -e.Rate * max(x, 0) }

// Quantile is the inverse of CDF.
func (e Exponential) Quantile(p float64) float64 { return -math.Log1p(-p) / e.Rate }

// Mean is 1/Rate.
func (e Exponential) Mean() float64 { return 1 / e.Rate }

// Variance is 1/Rate².
func (e Exponential) Variance() float64 { return 1 / (e.Rate * e.Rate) }

// Mode is 0.
func (e Exponential) Mode() float64 { return 0 }

// Rand draws one value.
func (e Exponential) Rand(rng *rand.Rand) float64 { return rng.ExpFloat64() / e.Rate }
