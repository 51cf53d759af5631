package wear

import (
	"math"
	"slices"
)

const (
	// DefaultFutures leaves an error in the advice far smaller than the band.
	DefaultFutures = 1000
	// minFutures is the least that still has ten futures beyond each edge of a 90% band.
	minFutures = 200
	// maxWeighed bounds the work on a rope that is monitored continuously.
	maxWeighed = 200
	// minLater is the least number of inspections that count as a record of their own.
	minLater = 6
)

// drift widens the fan upwards, for ropes that quicken beyond any of the shapes.
// It is the standard deviation of the logarithm of the further breaks, per unit
// of √(ln x), and is set by the simulation in coverage_test.go.
const drift = 0.25

// fan is the distribution of a rope's later counts, as equally likely futures.
// They are spread by a lattice, not drawn at random, so they need no seed.
type fan struct {
	// first and span turn cycles into x; count is the last one, and unit scales the models' counts.
	first, span, count, unit float64
	drift                    float64
	shapes                   []shape
	futures                  []future
}

// future is a model, a Student deviate for its error, and a normal one for the drift.
type future struct {
	*model
	student, normal float64
}

// course says whether a fan allows for the rope leaving the curve that it has followed.
type course bool

const sameCurve, mayChange course = false, true

// newFan needs a record of at least MinInspections.
func newFan(r Record, futures int, c course) *fan {
	// The wait for the first break says nothing of the curve after it.
	r = thinned(r.slice(max(0, min(r.zeros()-1, r.Len()-MinInspections)), r.Len()), maxWeighed)
	last, count := r.Last()
	f := &fan{first: r.Cycles[0], span: last - r.Cycles[0], count: count, unit: count, shapes: shapesFor(r.Cycles[0] / last)}
	if count == 0 {
		f.unit = 1
	}
	rounding := 1e-6
	if r.Whole() {
		rounding = max(rounding, 1/math.Sqrt(12)/f.unit)
	}
	x, y := mapped(r.Cycles, f.x), mapped(r.Breaks, func(n float64) float64 { return n / f.unit })
	models := weighModels(x, y, f.shapes, rounding)
	if c == mayChange {
		f.drift = drift
		// A rope may bed in, or start late, so its later inspections alone get an equal say.
		if later := min(r.Len()/2, r.Len()-minLater); later > 0 {
			models = append(models, weighModels(x[later:], y[later:], f.shapes, rounding)...)
		}
	}
	f.futures = spreadFutures(models, max(futures, minFutures))
	return f
}

func (f *fan) x(v float64) float64 { return (v - f.first) / f.span }

// thinned keeps at most so many inspections, evenly spaced in order, with the first and the last.
func thinned(r Record, most int) Record {
	if r.Len() <= most {
		return r
	}
	var kept Record
	for k := range most {
		i := k * (r.Len() - 1) / (most - 1)
		kept.Cycles, kept.Breaks = append(kept.Cycles, r.Cycles[i]), append(kept.Breaks, r.Breaks[i])
	}
	return kept
}

// spreadFutures gives each model its share of the futures by systematic
// sampling, and each future its deviates from a Kronecker lattice, through the
// polar transforms of Bailey (Student) and Box and Muller (normal).
func spreadFutures(models []model, n int) []future {
	var total float64
	for _, r := range models {
		total += r.weight
	}
	futures := make([]future, n)
	next, covered := 0, models[0].weight
	for k := range futures {
		place := float64(k) + 0.5
		for covered < total*place/float64(n) && next < len(models)-1 {
			next++
			covered += models[next].weight
		}
		freedom := models[next].freedom
		uniform := func(irrational float64) float64 { return math.Mod(place*irrational, 1) }
		futures[k] = future{
			model:   &models[next],
			student: math.Sqrt(freedom*(math.Pow(uniform(math.Phi), -2/freedom)-1)) * math.Cos(2*math.Pi*uniform(math.Sqrt2)),
			normal:  math.Sqrt(-2*math.Log(uniform(math.Sqrt(3)))) * math.Cos(2*math.Pi*uniform(math.Sqrt(7))),
		}
	}
	return futures
}

// counts gives the futures' counts at cycles beyond the record, in rising order.
func (f *fan) counts(v float64) []float64 {
	x := max(f.x(v), 1)
	heights := make([]float64, len(f.shapes))
	for s, shape := range f.shapes {
		heights[s] = shape(x)
	}
	carry, fresh := make([]float64, len(noises)), make([]float64, len(noises))
	for k, noise := range noises {
		carry[k], fresh[k] = noise.step(1, x)
	}
	widening := f.drift * math.Sqrt(math.Log(x))
	counts := make([]float64, len(f.futures))
	for i, u := range f.futures {
		centre, scale := u.predict(heights[u.shape], carry[u.noise], fresh[u.noise])
		further := max((centre+scale*u.student)*f.unit-f.count, 0)
		counts[i] = f.count + further*math.Exp(widening*max(u.normal, 0))
	}
	slices.Sort(counts)
	return counts
}

// quantile reads sorted, equally likely values.
func quantile(sorted []float64, p float64) float64 {
	return sorted[min(int(p*float64(len(sorted))), len(sorted)-1)]
}
