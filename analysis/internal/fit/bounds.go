package fit

import (
	"math"

	"headframe/analysis/internal/dist"
)

// waldFrom is the number of failures from which the likelihood is taken as quadratic.
const waldFrom = 100

// farthest is how many factors of e from the estimate a bound is sought before it counts as open.
const farthest = 40

// Interval is a two-sided confidence interval. An end that the data leave open is 0 or infinite.
type Interval struct{ Lower, Upper float64 }

// Bounds has an interval for the mean and for each parameter of the family; the rest are nil.
// An Erlang's shape is taken as known.
type Bounds struct {
	Mean                          Interval
	Rate, Shape, Scale, Mu, Sigma *Interval
}

// Bounds gives two-sided intervals at the confidence.
//
// They come from the profile likelihood. With d failures its cut-off is (d/2)·ln(1 + t²/(d−1)),
// t being Student's quantile: that is exact for a normal mean, and mends the shortfall of the
// chi-square cut-off in small samples. From 100 failures they are normal intervals on the
// logarithmic scale. The exponential has its chi-square interval.
func (m Model) Bounds(confidence float64) Bounds {
	p := newProfile(m, confidence)
	unit := m.sample.unit
	b := Bounds{Mean: *p.location(m.Family.meanOffset).exp(1, unit)}
	if m.Family == Exponential && len(m.sample.classes) == 0 {
		b.Mean = m.exponentialMean(confidence)
	}
	switch m.Family {
	case Exponential, Erlang:
		shape := m.Family.shape(m.peak.spread)
		b.Rate = &Interval{shape / b.Mean.Upper, shape / b.Mean.Lower}
	case Gamma:
		b.Shape = p.spread().exp(-2, 1)
		b.Rate = p.location(func(spread float64) float64 { return 2 * spread }).exp(-1, 1/unit)
	case Weibull:
		b.Shape = p.spread().exp(-1, 1)
		b.Scale = p.location(noOffset).exp(1, unit)
	case Lognormal:
		mu := p.location(noOffset)
		b.Mu = &Interval{mu.Lower + math.Log(unit), mu.Upper + math.Log(unit)}
		b.Sigma = p.spread().exp(1, 1)
	}
	return b
}

// ExcludesExponential reports whether the bounds of a gamma's shape lie on one side of 1. It needs the
// profile at that shape alone, and so a small part of the work of Bounds.
func (m Model) ExcludesExponential(confidence float64) bool {
	p := newProfile(m, confidence)
	if m.sample.failures >= waldFrom {
		return math.Abs(m.peak.spread) > p.reach*math.Sqrt(m.curvature.variance(0, 1))
	}
	_, height := p.likelihood.bestLocation(m.ridge(gammaSpread(1)))
	return 2*(m.height-height) > square(p.reach)
}

func noOffset(float64) float64 { return 0 }

// exp maps each end x to factor·e^(power·x).
func (i Interval) exp(power, factor float64) *Interval {
	a, b := factor*math.Exp(power*i.Lower), factor*math.Exp(power*i.Upper)
	return &Interval{min(a, b), max(a, b)}
}

// exponentialMean is exact for complete times, where 2·total/mean is chi-square with 2d degrees
// of freedom. Censoring adds one, midway between a record that ends at a failure and just before the next.
func (m Model) exponentialMean(confidence float64) Interval {
	d := float64(m.sample.failures)
	df := 2*d + float64(min(len(m.sample.censored), 1))
	twiceTotal := 2 * d * m.Distribution.Mean()
	return Interval{
		twiceTotal / dist.ChiSquareQuantile((1+confidence)/2, df),
		twiceTotal / dist.ChiSquareQuantile((1-confidence)/2, df),
	}
}

// profile finds where the likelihood, maximised over the other coordinate, has fallen by reach²/2.
type profile struct {
	Model
	likelihood *likelihood
	reach      float64
}

func newProfile(m Model, confidence float64) profile {
	reach := dist.NormalQuantile((1 + confidence) / 2)
	if d := float64(m.sample.failures); m.Family != Exponential {
		reach = math.Sqrt(d * math.Log1p(square(dist.StudentQuantile((1+confidence)/2, d-1))/(d-1)))
	}
	return profile{m, &likelihood{Sample: m.sample, family: m.Family}, reach}
}

// location bounds the location plus an offset that depends on the spread.
func (p profile) location(offset func(spread float64) float64) Interval {
	at := p.peak
	estimate := at.location + offset(at.spread)
	if !p.Family.freeSpread() {
		return p.ends(estimate, 1/p.curvature.location, func(x float64) float64 {
			return p.likelihood.at(point{x, at.spread})
		})
	}
	slope := (offset(at.spread+difference) - offset(at.spread-difference)) / (2 * difference)
	variance := p.curvature.variance(1, slope)
	drift := (slope*p.curvature.location - p.curvature.cross) / p.curvature.determinant() / variance
	return p.ends(estimate, variance, func(x float64) float64 {
		along := func(spread float64) float64 { return p.likelihood.at(point{x - offset(spread), spread}) }
		_, value := climb(along, at.spread+math.Asinh(drift*(x-estimate)), 1)
		return value
	})
}

func (p profile) spread() Interval {
	return p.ends(p.peak.spread, p.curvature.variance(0, 1), func(spread float64) float64 {
		_, value := p.likelihood.bestLocation(p.ridge(spread))
		return value
	})
}

// ridge is roughly the most likely point with the given spread.
func (m Model) ridge(spread float64) point {
	shift := -m.curvature.cross / m.curvature.location * math.Expm1(spread-m.peak.spread)
	return point{m.peak.location + shift, spread}
}

// ends walks out from the estimate on each side until the profile has fallen far enough.
func (p profile) ends(estimate, variance float64, height func(float64) float64) Interval {
	half := p.reach * math.Sqrt(variance)
	if p.sample.failures >= waldFrom {
		return Interval{estimate - half, estimate + half}
	}
	end := func(side float64) float64 {
		// The root of the fall is nearly linear in the distance, so few steps are needed.
		excess := func(distance float64) float64 {
			e := math.Sqrt(2*max(p.height-height(estimate+side*distance), 0)) - p.reach
			if math.Abs(e) < 1e-6 {
				return 0
			}
			return e
		}
		return estimate + side*firstRoot(excess, -p.reach, min(half, farthest))
	}
	return Interval{end(-1), end(1)}
}

// firstRoot finds where f, which is atZero < 0 at zero, first turns positive; +Inf if not by farthest.
func firstRoot(f func(float64) float64, atZero, guess float64) float64 {
	near, far := 0.0, guess
	atNear, atFar := atZero, f(far)
	for atFar < 0 {
		if far >= farthest {
			return math.Inf(1)
		}
		near, atNear = far, atFar
		far = min(1.5*far, farthest)
		atFar = f(far)
	}
	root, ok := dist.Root(func(x float64) float64 {
		switch x {
		case near:
			return atNear
		case far:
			return atFar
		}
		return f(x)
	}, near, far)
	if !ok {
		return math.Inf(1)
	}
	return root
}
