package wear

import (
	"math"
	"slices"
	"sync"
)

// negligibleLog is how far a model's log weight may lie below the best before it would get no future anyway.
const negligibleLog = 11

// weighModels fits every shape under every noise by generalised least squares. Heights has a row for each
// inspection and a column for each shape. With flat priors on level, rise and the logarithm of the variance,
// a model's weight is |Ω|^−½ · |XᵀΩ⁻¹X|^−½ · RSS^−(n−2)/2.
// No model is credited with less scatter than the counts' rounding.
//
// It shares out so many futures by weight (systematic sampling), and gives the models that get any.
func weighModels(x, y []float64, heights [][]float64, rounding, kneePrior float64, futures int) []model {
	count, freedom, logKneePrior := len(heights[0]), float64(len(x)-2), math.Log(kneePrior)
	space := workspaces.Get().(*workspace)
	defer workspaces.Put(space)
	fits, logWeights, best := space.whitenAll(x, y, heights), space.logWeights, math.Inf(-1)
	for k := range fits {
		f, own := &fits[k], logWeights[k*count:(k+1)*count]
		least := math.Inf(1)
		for s := range own {
			_, _, left := f.solve(s)
			if own[s] = max(left/freedom, rounding*rounding); own[s] < least {
				least = own[s]
			}
		}
		// Logarithms are most of the work, and a shape that fits far worse than this noise's best needs none.
		hopeless := least * math.Exp(3*negligibleLog/freedom)
		for s, variance := range own {
			own[s] = math.Inf(-1)
			if spread, _, _ := f.solve(s); spread > 0 && variance <= hopeless {
				own[s] = -(f.logDeterminant + math.Log(f.ones.one*spread) + freedom*math.Log(variance)) / 2
			}
			if s >= smoothShapes {
				own[s] += logKneePrior
			}
			if own[s] > best {
				best = own[s]
			}
		}
	}
	weights, total := logWeights, 0.0
	for i, logWeight := range logWeights {
		if weights[i] = 0; logWeight >= best-negligibleLog {
			weights[i] = math.Exp(logWeight - best)
			total += weights[i]
		}
	}
	models, covered, given := space.models[:0], 0.0, 0
	for i, weight := range weights {
		covered += weight
		due := int(covered/total*float64(futures) + 0.5)
		if due == given {
			continue
		}
		k, s := i/count, i%count
		f := &fits[k]
		spread, rise, left := f.solve(s)
		meanShape := f.shapes[s].one / f.ones.one
		level := f.ones.count/f.ones.one - rise*meanShape
		models = append(models, model{
			shape: s, noise: k, futures: due - given, level: level, rise: rise, last: y[len(y)-1] - level - rise,
			variance: max(left/freedom, rounding*rounding), freedom: freedom,
			levelLevel: 1/f.ones.one + meanShape*meanShape/spread, levelRise: -meanShape / spread, riseRise: 1 / spread,
		})
		given = due
	}
	space.models = models
	return slices.Clone(models)
}

// products are the sums of a whitened series times the whitened ones, itself, and the whitened counts.
type products struct{ one, self, count float64 }

// whitened is all that the regressions under one noise need.
type whitened struct {
	ones           products
	countSquares   float64
	shapes         []products
	logDeterminant float64
}

// workspace is the memory of one weighing, which the next one uses again.
type workspace struct {
	products   []products
	logWeights []float64
	models     []model
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// whitenAll prepares the regressions under every noise.
func (w *workspace) whitenAll(x, counts []float64, heights [][]float64) []whitened {
	count := len(heights[0])
	size := len(noises) * count
	w.products, w.logWeights = slices.Grow(w.products[:0], size)[:size], slices.Grow(w.logWeights[:0], size)[:size]
	clear(w.products)
	fits, logReaches := make([]whitened, len(noises)), mapped(x, logReach)
	// Noises share their growths, and neighbours their memories.
	deviations, lost := map[float64][]float64{}, make([]float64, len(x))
	for k, n := range noises {
		if deviations[n.growth] == nil {
			deviations[n.growth] = mapped(logReaches, func(l float64) float64 { return math.Exp(n.growth * l) })
		}
		for i := 1; i < len(x) && (k == 0 || n.memory != noises[k-1].memory); i++ {
			lost[i] = n.lostOver(x[i] - x[i-1])
		}
		fits[k].shapes = w.products[k*count : (k+1)*count]
		fits[k].whiten(n, deviations[n.growth], lost, counts, heights)
	}
	return fits
}

// whiten turns the ones, the counts and every shape into series whose noise is independent and of
// equal variance (Prais-Winsten): from each value it takes what the last one foretells, and scales the rest.
func (f *whitened) whiten(n noise, sd, lost, counts []float64, heights [][]float64) {
	determinant := 1.0
	for i := range sd {
		carry, fresh, last := 0.0, sd[i], max(i-1, 0)
		if i > 0 {
			carry, fresh = n.between(lost[i], sd[last], sd[i])
		}
		if determinant *= fresh * fresh; determinant < 1e-200 || i == len(sd)-1 {
			f.logDeterminant, determinant = f.logDeterminant+math.Log(determinant), 1
		}
		own, carried := 1/fresh, carry/fresh
		one, count := own-carried, own*counts[i]-carried*counts[last]
		f.ones.one, f.ones.count, f.countSquares = f.ones.one+one*one, f.ones.count+one*count, f.countSquares+count*count
		sums := f.shapes
		now, earlier := heights[i][:len(sums)], heights[last][:len(sums)]
		for s := range sums {
			h, sum := own*now[s]-carried*earlier[s], &sums[s]
			sum.one, sum.self, sum.count = sum.one+h*one, sum.self+h*h, sum.count+h*count
		}
	}
}

// solve regresses the counts on the ones and a shape. It gives the shape's sum of squares about its
// mean, its coefficient, and the residual sum of squares.
func (f *whitened) solve(shape int) (spread, rise, left float64) {
	h, meanCount := f.shapes[shape], f.ones.count/f.ones.one
	spread = h.self - h.one*h.one/f.ones.one
	rise = (h.count - h.one*meanCount) / spread
	return spread, rise, f.countSquares - meanCount*f.ones.count - rise*rise*spread
}
