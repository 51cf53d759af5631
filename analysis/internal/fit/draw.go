package fit

import (
	"math"
	"math/rand/v2"

	"headframe/analysis/internal/dist"
)

// widestDraw keeps a drawn spread within a factor of e² of the estimate. Only fits to three or
// four times reach it, and beyond it their moments overflow.
const widestDraw = 2

// Draw gives a member of the family that the data could as well have come from. A forecast
// averaged over many draws carries the uncertainty of the fit.
//
// The draws follow the parameters' confidence distribution. The spread has a chi-square pivot,
// with degrees of freedom matched to the observed information. Given the spread, the location has
// a normal pivot for the lognormal and a log-gamma pivot otherwise. That is exact for complete
// exponential and lognormal samples, and close for the rest. An Erlang keeps its shape.
func (m Model) Draw(rng *rand.Rand) dist.Distribution {
	d := float64(m.sample.failures)
	p, stretch := m.peak, 1.0
	if m.Family.freeSpread() {
		df := 1 / (2 * m.curvature.variance(0, 1))
		change := -dist.Gamma{Shape: df * (d - 1) / d / 2, Rate: df / 2}.LogRand(rng) / 2
		change = max(-widestDraw, min(widestDraw, change))
		p, stretch = m.ridge(p.spread+change), math.Exp(change)
	}
	deviation := stretch / math.Sqrt(m.curvature.location)
	p.location += deviation * m.locationPivot(p.spread, rng)
	p.location = max(m.peak.location-farthest, min(m.peak.location+farthest, p.location))
	return m.Family.distribution(p, m.sample.unit)
}

// locationPivot draws the error of the location in units of its standard error.
func (m Model) locationPivot(spread float64, rng *rand.Rand) float64 {
	events := float64(m.sample.failures)
	switch m.Family {
	case Lognormal:
		return rng.NormFloat64()
	case Gamma, Erlang:
		events *= m.Family.shape(spread)
	}
	return -math.Sqrt(events) * dist.Gamma{Shape: events, Rate: events}.LogRand(rng)
}
