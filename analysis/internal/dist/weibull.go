package dist

import (
	"math"
	"math/rand/v2"
)

// Weibull has the survival function exp(−(x/Scale)^Shape).
type Weibull struct{ Shape, Scale float64 }

// PDF is the density.
func (w Weibull) PDF(x float64) float64 { return math.Exp(w.LogPDF(x)) }

// LogPDF is the logarithm of the density.
func (w Weibull) LogPDF(x float64) float64 {
	switch {
	case x < 0 || math.IsInf(x, 1):
		return math.Inf(-1)
	case x == 0:
		return logDensityAtZero(w.Shape, 1/w.Scale)
	}
	z := math.Log(x / w.Scale)
	return math.Log(w.Shape/w.Scale) + (w.Shape-1)*z - math.Exp(w.Shape*z)
}

// CDF is P(X ≤ x).
func (w Weibull) CDF(x float64) float64 { return -math.Expm1(w.LogSurvival(x)) }

// Survival is P(X > x).
func (w Weibull) Survival(x float64) float64 { return math.Exp(w.LogSurvival(x)) }

// LogSurvival is the logarithm of P(X > x).
func (w Weibull) LogSurvival(x float64) float64 { return -math.Pow(max(x, 0)/w.Scale, w.Shape) }

// Quantile is the inverse of CDF.
func (w Weibull) Quantile(p float64) float64 {
	return w.Scale * math.Pow(-math.Log1p(-p), 1/w.Shape)
}

// Mean is Scale·Γ(1+1/Shape).
func (w Weibull) Mean() float64 { return w.Scale * math.Gamma(1+1/w.Shape) }

// Variance is Scale²·Γ(1+2/Shape) less the squared mean.
func (w Weibull) Variance() float64 {
	mean := w.Mean()
	return mean * mean * math.Expm1(LogGamma(1+2/w.Shape)-2*LogGamma(1+1/w.Shape))
}

// Mode is where the density peaks.
func (w Weibull) Mode() float64 { return w.Scale * math.Pow(max(1-1/w.Shape, 0), 1/w.Shape) }

// Rand draws one value.
func (w Weibull) Rand(rng *rand.Rand) float64 {
	return w.Scale * math.Exp(math.Log(rng.ExpFloat64())/w.Shape)
}
