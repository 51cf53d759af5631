package dist

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/mathext"
)

// Gamma has a density proportional to x^(Shape−1)·exp(−Rate·x). A whole Shape makes it Erlang.
type Gamma struct{ Shape, Rate float64 }

// PDF is the density.
func (g Gamma) PDF(x float64) float64 { return math.Exp(g.LogPDF(x)) }

// LogPDF is the logarithm of the density.
func (g Gamma) LogPDF(x float64) float64 {
	switch {
	case x < 0 || math.IsInf(x, 1):
		return math.Inf(-1)
	case x == 0:
		return logDensityAtZero(g.Shape, g.Rate)
	}
	return g.Shape*math.Log(g.Rate*x) - g.Rate*x - LogGamma(g.Shape) - math.Log(x)
}

// CDF is P(X ≤ x).
func (g Gamma) CDF(x float64) float64 {
	switch y := g.Rate * x; {
	case !g.valid() || math.IsNaN(y):
		return math.NaN()
	case y <= 0:
		return 0
	case math.IsInf(y, 1):
		return 1
	default:
		return mathext.GammaIncReg(g.Shape, y)
	}
}

// Survival is P(X > x).
func (g Gamma) Survival(x float64) float64 {
	switch y := g.Rate * x; {
	case !g.valid() || math.IsNaN(y):
		return math.NaN()
	case y <= 0:
		return 1
	case math.IsInf(y, 1):
		return 0
	case y <= 1 && g.Shape >= 0.01:
		// The survival exceeds 0.002 here, and gonum's own series for it is twenty times slower.
		return 1 - mathext.GammaIncReg(g.Shape, y)
	default:
		return mathext.GammaIncRegComp(g.Shape, y)
	}
}

func (g Gamma) valid() bool { return g.Shape > 0 && g.Rate > 0 && !math.IsInf(g.Shape, 1) }

// LogSurvival is the logarithm of P(X > x). Where that nears underflow it comes from
// Legendre's continued fraction, which needs only a few terms so far out.
func (g Gamma) LogSurvival(x float64) float64 {
	survival := g.Survival(x)
	if survival > 0.9 {
		return math.Log1p(-g.CDF(x))
	}
	y := g.Rate * x
	if !(survival < 1e-280) || math.IsInf(y, 1) {
		return math.Log(survival)
	}
	tail := 0.0
	for k := 30.0; k >= 1; k-- {
		tail = k * (g.Shape - k) / (y - g.Shape + 2*k + 1 + tail)
	}
	return g.Shape*math.Log(y) - y - LogGamma(g.Shape) - math.Log(y-g.Shape+1+tail)
}

// Quantile is the inverse of CDF.
func (g Gamma) Quantile(p float64) float64 {
	if p > 0.5 {
		return g.UpperQuantile(1 - p)
	}
	switch {
	case !g.valid() || !(p >= 0):
		return math.NaN()
	case p == 0:
		return 0
	}
	// Near zero the CDF is y^Shape/Γ(Shape+1), to a relative error below y.
	logSmall := (math.Log(p) + LogGamma(g.Shape+1)) / g.Shape
	if logSmall < -37 {
		return math.Exp(logSmall) / g.Rate
	}
	unit := Gamma{g.Shape, 1}
	return g.invert(func(y float64) float64 { return math.Log(unit.CDF(y)) }, 1, math.Log(p), NormalQuantile(p), logSmall)
}

// UpperQuantile is the value exceeded with probability q, precise for q too small to subtract from 1.
func (g Gamma) UpperQuantile(q float64) float64 {
	if q > 0.5 {
		return g.Quantile(1 - q)
	}
	switch {
	case !g.valid() || !(q >= 0):
		return math.NaN()
	case q == 0:
		return math.Inf(1)
	}
	logSmall := (math.Log1p(-q) + LogGamma(g.Shape+1)) / g.Shape
	return g.invert(Gamma{g.Shape, 1}.LogSurvival, -1, math.Log(q), -NormalQuantile(q), logSmall)
}

// invert finds where the logarithm of a tail, a function of y = Rate·x that rises (side 1) or falls (side −1),
// has the wanted value. It starts from Wilson and Hilferty's cube at the normal score z, or from logSmall,
// which is never too high. Halley's method on ln y then needs two or three steps; a slower search stands behind it.
func (g Gamma) invert(logTail func(y float64) float64, side, wanted, z, logSmall float64) float64 {
	start := logSmall
	if cube := 1 - 1/(9*g.Shape) + z/(3*math.Sqrt(g.Shape)); cube > 0 {
		start = max(start, math.Log(g.Shape*cube*cube*cube))
	}
	logGamma := LogGamma(g.Shape)
	for i, t := 0, start; i < 8 && g.Shape < 1e7; i++ {
		y := math.Exp(t)
		tail := logTail(y)
		slope := side * math.Exp(g.Shape*t-y-logGamma-tail)
		step := (wanted - tail) / slope
		bend := step * (g.Shape - y - slope) / 2
		if !(math.Abs(bend) < 0.5) {
			break
		}
		if t += step / (1 + bend); math.Abs(step)*math.Sqrt(1+g.Shape+y) < 1e-5 {
			return math.Exp(t) / g.Rate
		}
	}
	excess := func(t float64) float64 { return side * (max(logTail(math.Exp(t)), -1e300) - wanted) }
	logY, ok := RootNear(excess, start, 0.05/(1+g.Shape))
	if !ok {
		return math.NaN()
	}
	return math.Exp(logY) / g.Rate
}

// Mean is Shape/Rate.
func (g Gamma) Mean() float64 { return g.Shape / g.Rate }

// Variance is Shape/Rate².
func (g Gamma) Variance() float64 { return g.Shape / (g.Rate * g.Rate) }

// Mode is where the density peaks.
func (g Gamma) Mode() float64 { return max(g.Shape-1, 0) / g.Rate }

// Rand draws one value by Marsaglia and Tsang's method.
func (g Gamma) Rand(rng *rand.Rand) float64 {
	switch {
	case !g.valid():
		return math.NaN()
	case g.Shape < 1:
		return Gamma{g.Shape + 1, g.Rate}.Rand(rng) * math.Exp(-rng.ExpFloat64()/g.Shape)
	}
	d := g.Shape - 1.0/3
	c := 1 / math.Sqrt(9*d)
	for {
		z := rng.NormFloat64()
		v := 1 + c*z
		if v <= 0 {
			continue
		}
		v = v * v * v
		if u := rng.Float64(); u < 1-0.0331*z*z*z*z || math.Log(u) < z*z/2+d*(1-v+math.Log(v)) {
			return d * v / g.Rate
		}
	}
}

// LogRand draws the logarithm of one value. It stays finite for shapes so small that Rand underflows.
func (g Gamma) LogRand(rng *rand.Rand) float64 {
	if g.Shape < 1 {
		return math.Log(Gamma{g.Shape + 1, g.Rate}.Rand(rng)) - rng.ExpFloat64()/g.Shape
	}
	return math.Log(g.Rand(rng))
}
