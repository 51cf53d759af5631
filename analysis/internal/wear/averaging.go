package wear

import (
	"math"

	"gonum.org/v1/gonum/floats"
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
	weight       float64
	level, rise  float64
	// variance scales the noise, and has so many degrees of freedom. last is the noise at the last inspection.
	variance, freedom, last float64
	// The inverse of XᵀΩ⁻¹X, which times variance is the covariance of level and rise.
	levelLevel, levelRise, riseRise float64
}

// shape rises from 0 at x = 0 to 1 at x = 1, as a power of the cycles or exponentially.
type shape func(x float64) float64

// The shapes are spaced evenly in the logarithm of the exponent g of v^g, from
// 0.5 to 6.2 with 1 among them, and in the growth k of exp(k·x), up to 6.
const (
	exponentStep                    = 0.07
	lowestExponent, highestExponent = -10, 26
	growthStep, growths             = 0.2, 30
	// maxLogShape keeps the square of a shape finite however far ahead it is asked for.
	maxLogShape = 200
)

// shapesFor lists the shapes for a record whose first inspection is at the given share of the cycles at its last.
func shapesFor(start float64) []shape {
	var shapes []shape
	add := func(logCurve func(x float64) float64) {
		first, last := math.Exp(logCurve(0)), math.Exp(logCurve(1))
		shapes = append(shapes, func(x float64) float64 {
			return (math.Exp(min(logCurve(x), maxLogShape)) - first) / (last - first)
		})
	}
	for i := lowestExponent; i <= highestExponent; i++ {
		g := math.Exp(exponentStep * float64(i))
		add(func(x float64) float64 { return g * math.Log(start+(1-start)*x) })
	}
	for i := 1; i <= growths; i++ {
		add(func(x float64) float64 { return growthStep * float64(i) * x })
	}
	return shapes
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

func (n noise) sd(x float64) float64 { return math.Pow((x+0.2)/1.2, n.growth) }

// step says that the noise at one x is carry times that at an earlier one, plus a fresh part with this sd.
func (n noise) step(from, to float64) (carry, fresh float64) {
	if math.IsInf(n.memory, 1) {
		return 1, math.Sqrt(square(n.sd(to)) - square(n.sd(from)))
	}
	decay := (from - to) / n.memory
	return math.Exp(decay) * n.sd(to) / n.sd(from), n.sd(to) * math.Sqrt(-math.Expm1(2*decay))
}

// whitener turns a series with one noise into independent values of equal variance (Prais-Winsten).
type whitener struct {
	carry, weight  []float64
	logDeterminant float64
}

func (n noise) whitener(x []float64) whitener {
	w := whitener{carry: make([]float64, len(x)), weight: make([]float64, len(x))}
	for i := range x {
		fresh := n.sd(x[0])
		if i > 0 {
			w.carry[i], fresh = n.step(x[i-1], x[i])
		}
		w.weight[i] = 1 / fresh
		w.logDeterminant += 2 * math.Log(fresh)
	}
	return w
}

func (w whitener) apply(dst, series []float64) []float64 {
	previous := 0.0
	for i, y := range series {
		dst[i], previous = (y-w.carry[i]*previous)*w.weight[i], y
	}
	return dst
}

// weighModels fits every shape under every noise by generalised least squares.
// With flat priors on level, rise and the logarithm of the variance, a model's
// weight is |Ω|^−½ · |XᵀΩ⁻¹X|^−½ · RSS^−(n−2)/2. The weights add up to 1.
// No model is credited with less scatter than the counts' rounding.
func weighModels(x, y []float64, shapes []shape, rounding float64) []model {
	n := len(x)
	curves := make([][]float64, len(shapes))
	for s, shape := range shapes {
		curves[s] = mapped(x, shape)
	}
	models := make([]model, 0, len(noises)*len(shapes))
	logWeights := make([]float64, 0, cap(models))
	h := make([]float64, n)
	for k, noise := range noises {
		w := noise.whitener(x)
		one, count := w.apply(make([]float64, n), ones(n)), w.apply(make([]float64, n), y)
		oneOne := sumOfSquares(one)
		meanCount := floats.Dot(one, count) / oneOne
		floats.AddScaled(count, -meanCount, one)
		total := sumOfSquares(count)
		for s, curve := range curves {
			meanShape := floats.Dot(one, w.apply(h, curve)) / oneOne
			floats.AddScaled(h, -meanShape, one)
			spread := sumOfSquares(h)
			rise := floats.Dot(h, count) / spread
			level := meanCount - rise*meanShape
			variance := max((total-rise*rise*spread)/float64(n-2), rounding*rounding)
			models = append(models, model{
				shape: s, noise: k, level: level, rise: rise, variance: variance, freedom: float64(n - 2), last: y[n-1] - level - rise,
				levelLevel: 1/oneOne + meanShape*meanShape/spread, levelRise: -meanShape / spread, riseRise: 1 / spread,
			})
			logWeights = append(logWeights, -(w.logDeterminant+math.Log(oneOne*spread)+float64(n-2)*math.Log(variance))/2)
		}
	}
	logTotal := floats.LogSumExp(logWeights)
	for i := range models {
		models[i].weight = math.Exp(logWeights[i] - logTotal)
	}
	return models
}

// predict gives the centre and scale of the count's Student distribution where
// the shape has the height h and the noise has made this step from x = 1.
func (r *model) predict(h, carry, fresh float64) (centre, scale float64) {
	byLevel, byRise := 1-carry, h-carry
	parameters := byLevel*byLevel*r.levelLevel + 2*byLevel*byRise*r.levelRise + byRise*byRise*r.riseRise
	return r.level + r.rise*h + carry*r.last, math.Sqrt(r.variance * (fresh*fresh + max(parameters, 0)))
}
