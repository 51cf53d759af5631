package fit

import (
	"math"

	"headframe/analysis/internal/dist"
)

// Family names a family of distributions, as a study does.
type Family string

// The families. Erlang is the gamma with the best whole shape.
const (
	Exponential Family = "exponential"
	Gamma       Family = "gamma"
	Weibull     Family = "weibull"
	Lognormal   Family = "lognormal"
	Erlang      Family = "erlang"
)

// point places a distribution within its family, in coordinates that make the likelihood nearly
// quadratic and free of the unit of time:
//
//	family               location   spread
//	exponential          ln mean    0
//	gamma and Erlang     ln mean    −½ ln shape
//	Weibull              ln scale   −ln shape
//	lognormal            mu         ln sigma
type point struct{ location, spread float64 }

// distribution is the member at p, for times measured in multiples of unit.
func (f Family) distribution(p point, unit float64) dist.Distribution {
	scale := unit * math.Exp(p.location)
	switch f {
	case Exponential:
		return dist.Exponential{Rate: 1 / scale}
	case Weibull:
		return dist.Weibull{Shape: f.shape(p.spread), Scale: scale}
	case Lognormal:
		return dist.Lognormal{Mu: p.location + math.Log(unit), Sigma: math.Exp(p.spread)}
	}
	shape := f.shape(p.spread)
	return dist.Gamma{Shape: shape, Rate: shape / scale}
}

func (f Family) shape(spread float64) float64 {
	switch f {
	case Weibull:
		return math.Exp(-spread)
	case Erlang:
		return math.Round(math.Exp(-2 * spread))
	}
	return math.Exp(-2 * spread)
}

func gammaSpread(shape float64) float64 { return -math.Log(shape) / 2 }

// meanOffset is ln mean less the location.
func (f Family) meanOffset(spread float64) float64 {
	switch f {
	case Weibull:
		return dist.LogGamma(1 + math.Exp(spread))
	case Lognormal:
		return math.Exp(2*spread) / 2
	}
	return 0
}

// freeSpread reports whether the spread varies continuously.
func (f Family) freeSpread() bool { return f != Exponential && f != Erlang }

// parameters counts what a fit estimates.
func (f Family) parameters() int {
	if f == Exponential {
		return 1
	}
	return 2
}
