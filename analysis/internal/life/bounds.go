package life

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

// ShapeBounds is a two-sided confidence interval for the shape.
func (e Estimate) ShapeBounds(confidence float64) fit.Interval {
	return fit.Interval{
		Lower: e.shapeQuantile((1 - confidence) / 2).shape,
		Upper: e.shapeQuantile((1 + confidence) / 2).shape,
	}
}

// QuantileBounds bounds the age by which a share p has failed. At p = 0.1 that is the B10 life.
func (e Estimate) QuantileBounds(p, confidence float64) fit.Interval {
	logHazard := math.Log(-math.Log1p(-p))
	return e.ageBounds(confidence, func(shape float64) float64 { return logHazard / shape })
}

// ScaleBounds bounds the scale.
func (e Estimate) ScaleBounds(confidence float64) fit.Interval {
	return e.ageBounds(confidence, func(float64) float64 { return 0 })
}

// MeanBounds bounds the mean life.
func (e Estimate) MeanBounds(confidence float64) fit.Interval {
	return e.ageBounds(confidence, func(shape float64) float64 { return dist.LogGamma(1 + 1/shape) })
}

// ageBounds bounds an age whose logarithm is that of the scale plus an offset that depends on the shape.
func (e Estimate) ageBounds(confidence float64, offset func(shape float64) float64) fit.Interval {
	b := e.bounds(confidence, offset(e.Shape), func(n node, y float64) float64 {
		return e.pivotAbove(math.Exp(n.logSum - n.shape*(y-offset(n.shape))))
	})
	return fit.Interval{Lower: e.Scale * b.Lower, Upper: e.Scale * b.Upper}
}

// HazardBounds bounds the cumulative hazard (age/scale)^shape.
func (e Estimate) HazardBounds(age, confidence float64) fit.Interval {
	logAge := math.Log(age / e.Scale)
	return e.bounds(confidence, e.Shape*logAge, func(n node, y float64) float64 {
		return e.pivot().CDF(math.Exp(y + n.logSum - n.shape*logAge))
	})
}

func (e Estimate) pivot() dist.Gamma { return dist.Gamma{Shape: e.failures, Rate: 1} }

// pivotAbove is the pivot's Survival. Its shape is whole, so that is the chance of fewer events from a Poisson
// count of mean x: a short sum, and several times as quick. A bound asks for it by the hundred.
func (e Estimate) pivotAbove(x float64) float64 {
	const longestSum = 100
	if e.failures > longestSum || !(x < 7*longestSum) {
		return e.pivot().Survival(x)
	}
	term, sum := 1.0, 1.0
	for k := 1.0; k < e.failures; k++ {
		term *= x / k
		sum += term
	}
	return sum * math.Exp(-x)
}

// bounds takes the logarithm of a quantity at the fit, and the chance at each shape that it is at most y.
// An end that cannot be found is NaN.
func (e Estimate) bounds(confidence, fitted float64, atMost func(n node, y float64) float64) fit.Interval {
	quantile := func(p float64) float64 {
		y, found := dist.RootNear(func(y float64) float64 {
			total := 0.0
			for _, n := range e.nodes {
				total += n.weight * atMost(n, y)
			}
			// On the normal scale the chance is nearly a straight line in y, so few steps are needed.
			return dist.NormalQuantile(min(max(total, 1e-300), 1-1e-16)) - dist.NormalQuantile(p)
		}, fitted, 1/math.Sqrt(e.failures))
		if !found {
			return math.NaN()
		}
		return math.Exp(y)
	}
	return fit.Interval{Lower: quantile((1 - confidence) / 2), Upper: quantile((1 + confidence) / 2)}
}

// Plausible gives lives that the data could as well have come from, each as likely as the next.
func (e Estimate) Plausible() []dist.Weibull {
	return Lattice(func(u, v float64) dist.Weibull {
		n := e.shapeQuantile(u)
		logPivot := math.Log(e.pivot().Quantile(v))
		return dist.Weibull{Shape: n.shape, Scale: e.Scale * math.Exp((n.logSum-logPivot)/n.shape)}
	})
}

// Lattice makes a Weibull at each point of a Fibonacci lattice, which covers the unit square far more
// evenly than random points do, and needs no seed.
func Lattice(at func(u, v float64) dist.Weibull) []dist.Weibull {
	const points, stride = 233, 144
	lives := make([]dist.Weibull, points)
	for i := range lives {
		lives[i] = at((float64(i)+0.5)/points, (float64((i*stride+points/2)%points)+0.5)/points)
	}
	return lives
}

// MoreFailures is about how many more failures would lift the shape's lower bound above 1, if the
// estimate held. It is 0 where the estimate is not above 1, or the bound already is.
func (e Estimate) MoreFailures(confidence float64) float64 {
	lower := e.ShapeBounds(confidence).Lower
	if e.Shape <= 1 || lower > 1 {
		return 0
	}
	// The distance to the bound shrinks with the root of the failures.
	ratio := math.Log(e.Shape/lower) / math.Log(e.Shape)
	return max(1, math.Ceil(e.failures*(ratio*ratio-1)))
}
