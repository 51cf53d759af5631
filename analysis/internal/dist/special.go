package dist

import (
	"math"
	"sync"

	"gonum.org/v1/gonum/mathext"
)

// seriesFrom is where the asymptotic series below are good to about 1e-13. Smaller arguments are
// stepped up to it by recurrence.
const seriesFrom = 10

// LogMinusDigamma is ln x − ψ(x) for x > 0, without the cancellation of its two terms.
func LogMinusDigamma(x float64) float64 {
	sum, y := 0.0, x
	for ; y < seriesFrom && y > 0; y++ {
		sum += 1 / y
	}
	if y != x {
		sum += math.Log(x / y)
	}
	r := 1 / (y * y)
	return sum + 0.5/y + r*(1.0/12-r*(1.0/120-r*(1.0/252-r*(1.0/240-r/132))))
}

// Trigamma is ψ′(x) for x > 0: the variance of the logarithm of a gamma variable of shape x.
func Trigamma(x float64) float64 {
	sum := 0.0
	for ; x < seriesFrom && x > 0; x++ {
		sum += 1 / (x * x)
	}
	r := 1 / (x * x)
	return sum + (1+0.5/x+r*(1.0/6-r*(1.0/30-r*(1.0/42-r*(1.0/30-r*5/66)))))/x
}

// GammaShape is the maximum-likelihood shape of a complete gamma sample whose log mean exceeds
// its mean log by gap > 0: the root of ln a − ψ(a) = gap. Newton's method runs on 1/a, in which
// the equation is nearly linear, from a closed form that is within 2%.
func GammaShape(gap float64) float64 {
	shape := (3 - gap + math.Sqrt((gap-3)*(gap-3)+24*gap)) / (12 * gap)
	if shape > 1e5 {
		return shape
	}
	for range 20 {
		change := (LogMinusDigamma(shape) - gap) / (1 - shape*Trigamma(shape))
		shape /= 1 + change
		if !(math.Abs(change) > 1e-6) {
			break
		}
	}
	return shape
}

// StudentQuantile is the quantile of Student's t for p ≥ 1/2 and df ≥ 1, whole or not.
func StudentQuantile(p, df float64) float64 {
	z := NormalQuantile(p)
	if df >= 30*max(1, z*z/4) {
		// Cornish and Fisher's expansion is good to 1e-6 here, and gonum's inverse is slow and can fail.
		s := z * z
		return z * (1 + ((s+1)/4+(((5*s+16)*s+3)/96+(((3*s+19)*s+17)*s-15)/384/df)/df)/df)
	}
	if !(df > 0 && z >= 0) {
		return math.NaN()
	}
	key := [2]float64{p, df}
	if t, known := studentTable.Load(key); known {
		return t.(float64)
	}
	x := mathext.InvRegIncBeta(df/2, 0.5, 2*(1-p))
	t := math.Sqrt(df * (1 - x) / x)
	if df == math.Trunc(df) {
		studentTable.Store(key, t)
	}
	return t
}

// studentTable keeps the quantiles for whole degrees of freedom, by p and df. They are few, and every machine of a fleet asks for them.
var studentTable sync.Map
