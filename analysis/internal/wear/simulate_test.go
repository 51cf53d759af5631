package wear

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/stat/distuv"
)

// The simulated ropes reach 400 breaks, on average, after a million cycles.
const life, breaksAtLife = 1e6, 400

// truth is a mean count, as a share of that at the end of life, against the share u of life run.
type truth struct {
	name  string
	share func(u float64) float64
}

var truths = []truth{
	{"line", func(u float64) float64 { return u }},
	{"power 1.5", func(u float64) float64 { return math.Pow(u, 1.5) }},
	{"power 2.5", func(u float64) float64 { return math.Pow(u, 2.5) }},
	{"exponential", func(u float64) float64 { return math.Exp(3 * (u - 1)) }},
	{"E (2)", func(u float64) float64 { return math.Exp(0.5*u*u + 2*u - 2.5) }},
	{"line + cube", func(u float64) float64 { return 0.6*u + 0.4*u*u*u }},
	{"late start", func(u float64) float64 { return math.Pow(max(u-0.1, 0)/0.9, 1.3) }},
	{"bedding in", func(u float64) float64 { return 0.4*math.Sqrt(u) + 0.6*u*u }},
	// These two played no part in shaping the band.
	{"parabola", func(u float64) float64 { return 0.3*u + 0.7*u*u }},
	{"Paris law", func(u float64) float64 { return u / (1 - 0.6*u) * 0.4 }},
}

// knee runs straight until the given share of life, and then so many times as fast.
func knee(at, factor float64) truth {
	return truth{"knee", func(u float64) float64 { return u + (factor-1)*max(u-at, 0) }}
}

// scatterKind makes whole, rising counts about a truth at the given shares of life.
type scatterKind struct {
	name   string
	counts func(rng *rand.Rand, t truth, u []float64) []float64
}

var scatterKinds = []scatterKind{{"about the curve", scatterAboutCurve}, {"in the rate", scatterInRate}}

// scatterAboutCurve is paper E's model: autocorrelated noise whose sd grows
// linearly, here to 4% of the count at half life.
func scatterAboutCurve(rng *rand.Rand, t truth, u []float64) []float64 {
	counts, highest := make([]float64, len(u)), 0.0
	for i, e := range wander(rng, u) {
		sd := 0.04 * breaksAtLife * t.share(0.5) * (0.2 + 1.6*u[i])
		highest = max(highest, math.Round(breaksAtLife*t.share(u[i])+sd*e))
		counts[i] = highest
	}
	return counts
}

// scatterInRate breaks wires at random, at a rate that wanders by 25% about the
// curve's. This is none of the noises that the forecast weighs.
func scatterInRate(rng *rand.Rand, t truth, u []float64) []float64 {
	const sd = 0.25
	counts := make([]float64, len(u))
	count, before := math.Round(breaksAtLife*t.share(0)), 0.0
	for i, e := range wander(rng, u) {
		mean := breaksAtLife * (t.share(u[i]) - t.share(before)) * math.Exp(sd*e-sd*sd/2)
		count += distuv.Poisson{Lambda: mean, Src: rng}.Rand()
		counts[i], before = count, u[i]
	}
	return counts
}

// wander is standard normal noise whose correlation falls to 1/e over a twentieth of life.
func wander(rng *rand.Rand, u []float64) []float64 {
	e := []float64{rng.NormFloat64()}
	for i := 1; i < len(u); i++ {
		rho := math.Exp((u[i-1] - u[i]) / 0.05)
		e = append(e, rho*e[i-1]+math.Sqrt(1-rho*rho)*rng.NormFloat64())
	}
	return e
}

// simulateRope inspects a rope at uneven intervals for its whole life, so many times in each half.
func simulateRope(rng *rand.Rand, t truth, kind scatterKind, perHalf int) Record {
	u := make([]float64, 2*perHalf)
	for i := range u {
		u[i] = (float64(i+1) + 0.4*(rng.Float64()-0.5)) / float64(len(u))
	}
	return Record{mapped(u, func(u float64) float64 { return u * life }), kind.counts(rng, t, u)}
}
