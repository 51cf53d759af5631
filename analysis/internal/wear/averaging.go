package wear

import (
	"math"
	"slices"
)

// A model is one explanation of a record: count = level + rise·shape(v) + noise.
// No record tells the models apart for certain, and they part widely beyond
// it, so a forecast's error is taken from all of them, each weighted by its
// marginal likelihood (Bayesian model averaging).
//
// Cycles are measured as x, from 0 at the first inspection to 1 at the last,
// and counts as shares of the last count.
type model struct {
	shape, noise int
	// futures is its share of a fan.
	futures     int
	level, rise float64
	// variance scales the noise, and has so many degrees of freedom. last is the noise at the last inspection.
	variance, freedom, last float64
	// The inverse of XᵀΩ⁻¹X, which times variance is the covariance of level and rise.
	levelLevel, levelRise, riseRise float64
}

// The shapes are spaced evenly in the logarithm of the exponent g of v^g, from
// 0.5 to 6.2 with 1 among them, and in the growth k of exp(k·x), up to 6.
const (
	exponentStep                    = 0.07
	lowestExponent, highestExponent = -10, 26
	growthStep, growths             = 0.2, 30
	smoothShapes                    = highestExponent - lowestExponent + 1 + growths
	// maxLogShape keeps the square of a shape finite however far ahead it is asked for.
	maxLogShape = 200
)

// The shapes with a knee are a line and a steep power, which has one of these shares of the last count.
var (
	kneePowers = []float64{5, 7, 9, 12}
	kneeShares = []float64{0.06, 0.1, 0.15, 0.21, 0.28, 0.36, 0.45, 0.55, 0.7}
)

// kneePrior is the weight of a shape with a knee against any other, before the record is seen. More would
// guard better against a knee that has hardly begun, and bring forward the advice for every other rope.
const kneePrior = 0.5

// kneePriorAt lowers it for a rope that has only a small share of its discard count. A knee comes near the
// end of life, and without this a young rope would be advised as if its end were near.
func kneePriorAt(worn float64) float64 {
	const none, full = 0.1, 0.3
	return kneePrior * min(max((worn-none)/(full-none), 0), 1)
}

var shapeExponents = func() (exponents []float64) {
	for i := lowestExponent; i <= highestExponent; i++ {
		exponents = append(exponents, math.Exp(exponentStep*float64(i)))
	}
	return exponents
}()

// shapes each rise from 0 at x = 0 to 1 at x = 1: as a power of the cycles, exponentially, or with a knee.
type shapes struct {
	// start is the share of the last inspection's cycles that had been run at the first.
	start float64
	knees bool
	// first and last are the curves before they are scaled.
	first, last []float64
}

func newShapes(start float64, knees bool) *shapes {
	s := &shapes{start: start, knees: knees}
	s.first, s.last = s.unscaled(0, nil), s.unscaled(1, nil)
	return s
}

func (s *shapes) unscaled(x float64, spare []float64) []float64 {
	t := s.start + (1-s.start)*x
	logT := math.Log(t)
	curves := slices.Grow(spare[:0], max(len(s.last), smoothShapes))
	for _, g := range shapeExponents {
		curves = append(curves, math.Exp(min(g*logT, maxLogShape)))
	}
	step, highest := math.Exp(min(growthStep*x, maxLogShape)), math.Exp(maxLogShape)
	for i, height := 0, step; i < growths; i, height = i+1, min(height*step, highest) {
		curves = append(curves, height)
	}
	if !s.knees {
		return curves
	}
	for _, g := range kneePowers {
		steep := math.Exp(min(g*logT, maxLogShape))
		for _, share := range kneeShares {
			curves = append(curves, (1-share)*t+share*steep)
		}
	}
	return curves
}

// at gives every shape's height. It writes over spare if that is large enough.
func (s *shapes) at(x float64, spare []float64) []float64 {
	heights := s.unscaled(x, spare)
	for i, h := range heights {
		heights[i] = (h - s.first[i]) / (s.last[i] - s.first[i])
	}
	return heights
}

// noise is Gaussian and Markov, with a standard deviation that grows as a power
// of x. With a finite memory it returns to the curve, and its correlation is
// exp(−distance/memory), which suits uneven intervals. With an infinite one it
// is a random walk, as when each wire breaks at random.
type noise struct{ memory, growth float64 }

// noises run from independent to a random walk, and from constant scatter to faster growth than E (7).
var noises = func() (all []noise) {
	for _, memory := range []float64{0.01, 0.05, 0.15, 0.5} {
		for _, growth := range []float64{0, 1, 2} {
			all = append(all, noise{memory, growth})
		}
	}
	for _, growth := range []float64{0.5, 0.75, 1, 1.25, 1.5, 2} {
		all = append(all, noise{math.Inf(1), growth})
	}
	return all
}()

// logReach is the logarithm of the noise's standard deviation for a growth of 1.
func logReach(x float64) float64 { return math.Log((x + 0.2) / 1.2) }

// step says that the noise at x is carry times that at the last inspection, plus a fresh part with this sd.
func (n noise) step(x float64) (carry, fresh float64) {
	return n.between(n.lostOver(x-1), 1, math.Exp(n.growth*logReach(x)))
}

// lostOver is one less the correlation over a distance.
func (n noise) lostOver(distance float64) float64 { return -math.Expm1(-distance / n.memory) }

// between is step for any two places, with these standard deviations and so much correlation lost between them.
func (n noise) between(lost, from, to float64) (carry, fresh float64) {
	if math.IsInf(n.memory, 1) {
		return 1, math.Sqrt(max(to*to-from*from, 0))
	}
	return (1 - lost) * to / from, to * math.Sqrt(lost*(2-lost))
}

// predict gives the centre and scale of the count's Student distribution where
// the shape has the height h and the noise has made this step from x = 1.
func (r *model) predict(h, carry, fresh float64) (centre, scale float64) {
	byLevel, byRise := 1-carry, h-carry
	parameters := byLevel*byLevel*r.levelLevel + 2*byLevel*byRise*r.levelRise + byRise*byRise*r.riseRise
	return r.level + r.rise*h + carry*r.last, math.Sqrt(r.variance * (fresh*fresh + max(parameters, 0)))
}
