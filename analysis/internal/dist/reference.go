package dist

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

const logRootTwoPi = 0.918938533204672741780329736406

// NormalLogPDF is the logarithm of the standard normal density.
func NormalLogPDF(z float64) float64 { return -z*z/2 - logRootTwoPi }

// NormalCDF is P(Z ≤ z) for a standard normal Z.
func NormalCDF(z float64) float64 { return math.Erfc(-z/math.Sqrt2) / 2 }

// NormalSurvival is P(Z > z), with full relative precision in the upper tail.
func NormalSurvival(z float64) float64 { return NormalCDF(-z) }

// NormalLogSurvival is the logarithm of P(Z > z). Beyond z = 30 it comes from Laplace's
// continued fraction for Mills' ratio.
func NormalLogSurvival(z float64) float64 {
	switch {
	case z < 0:
		return math.Log1p(-NormalCDF(z))
	case z < 30:
		return math.Log(NormalSurvival(z))
	}
	hazard := z
	for k := 10.0; k >= 1; k-- {
		hazard = z + k/hazard
	}
	return NormalLogPDF(z) - math.Log(hazard)
}

// NormalQuantile is the inverse of NormalCDF, NaN outside [0, 1].
func NormalQuantile(p float64) float64 {
	if !(p >= 0 && p <= 1) {
		return math.NaN()
	}
	return mathext.NormalQuantile(p)
}

// ChiSquareSurvival is P(X > x) with df degrees of freedom.
func ChiSquareSurvival(x, df float64) float64 {
	switch {
	case df == 0 && x < 0:
		return 1
	case df == 0:
		return 0
	}
	return Gamma{df / 2, 0.5}.Survival(x)
}

// ChiSquareQuantile gives the x that X stays below with chance p.
func ChiSquareQuantile(p, df float64) float64 {
	if df == 0 {
		return 0
	}
	return Gamma{df / 2, 0.5}.Quantile(p)
}
