package wear

import (
	"math"
	"slices"
	"sync"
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
	shapes                   *shapes
	futures                  []future
	// heights is working space.
	heights []float64
}

// future is a model, a Student deviate for its error, and a normal one for the drift.
type future struct {
	*model
	student, normal float64
}

// course says whether a fan allows for the rope leaving the curve that it has followed.
type course bool

const sameCurve, mayChange course = false, true

// newFan needs a record of at least MinInspections. With a kneePrior of 0 it has no shapes with a knee.
func newFan(r Record, futures int, c course, kneePrior float64) *fan {
	// The wait for the first break says nothing of the curve after it.
	r = thinned(r.slice(max(0, min(r.zeros()-1, r.Len()-MinInspections)), r.Len()), maxWeighed)
	last, count := r.Last()
	f := &fan{
		first:  r.Cycles[0],
		span:   last - r.Cycles[0],
		count:  count,
		unit:   count,
		shapes: newShapes(r.Cycles[0]/last, kneePrior > 0),
	}
	if count == 0 {
		f.unit = 1
	}
	rounding := 1e-6
	if r.Whole() {
		rounding = max(rounding, 1/math.Sqrt(12)/f.unit)
	}
	x, y := mapped(r.Cycles, f.x), mapped(r.Breaks, func(n float64) float64 { return n / f.unit })
	heights, shapes := make([][]float64, len(x)), len(f.shapes.last)
	all := make([]float64, len(x)*shapes)
	for i := range x {
		heights[i] = f.shapes.at(x[i], all[i*shapes:])
	}
	futures = max(futures, minFutures)
	f.futures = make([]future, 0, futures)
	weigh := func(from, futures int) {
		f.add(weighModels(x[from:], y[from:], heights[from:], rounding, kneePrior, futures))
	}
	later := min(r.Len()/2, r.Len()-minLater)
	if c == mayChange {
		f.drift = drift
	}
	if c == mayChange && later > 0 {
		// A rope may bed in, or start late, so its later inspections alone get an equal say.
		weigh(0, futures/2)
		weigh(later, futures-futures/2)
	} else {
		weigh(0, futures)
	}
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

// kneeShare is the part of the futures whose shape has a knee.
func (f *fan) kneeShare() float64 {
	knees := 0
	for _, u := range f.futures {
		if u.shape >= smoothShapes {
			knees++
		}
	}
	return float64(knees) / float64(len(f.futures))
}

// add gives the models their futures, each with the next point of the lattice.
func (f *fan) add(models []model) {
	points := latticeFor(cap(f.futures), models[0].freedom)
	for i := range models {
		for range models[i].futures {
			k := len(f.futures)
			f.futures = append(f.futures, future{model: &models[i], student: points.student[k], normal: points.normal[k]})
		}
	}
}

// lattice has evenly spread Student and normal deviates. They come from a Kronecker
// lattice, through the polar transforms of Bailey and of Box and Muller.
type lattice struct {
	student, normal []float64
}

// lattices remembers those of the usual size, by their degrees of freedom, of which there are under maxWeighed.
var lattices sync.Map

func latticeFor(n int, freedom float64) *lattice {
	if known, ok := lattices.Load(freedom); ok && n <= DefaultFutures {
		return known.(*lattice)
	}
	n = max(n, DefaultFutures)
	l := &lattice{student: make([]float64, n), normal: make([]float64, n)}
	for k := range n {
		uniform := func(irrational float64) float64 { return math.Mod((float64(k)+0.5)*irrational, 1) }
		turn := func(irrational float64) float64 { return math.Cos(2 * math.Pi * uniform(irrational)) }
		l.student[k] = math.Sqrt(freedom*(math.Pow(uniform(math.Phi), -2/freedom)-1)) * turn(math.Sqrt2)
		l.normal[k] = math.Sqrt(-2*math.Log(uniform(math.Sqrt(3)))) * turn(math.Sqrt(7))
	}
	if n == DefaultFutures {
		lattices.Store(freedom, l)
	}
	return l
}

// counts gives the futures' counts at cycles beyond the record, in no order. It writes over spare if that is large enough.
func (f *fan) counts(v float64, spare []float64) []float64 {
	x := max(f.x(v), 1)
	f.heights = f.shapes.at(x, f.heights)
	carry, fresh := make([]float64, len(noises)), make([]float64, len(noises))
	for k, noise := range noises {
		carry[k], fresh[k] = noise.step(x)
	}
	widening := f.drift * math.Sqrt(math.Log(x))
	counts := slices.Grow(spare[:0], len(f.futures))[:len(f.futures)]
	var predicted *model
	var centre, scale float64
	for i, u := range f.futures {
		if u.model != predicted {
			predicted = u.model
			centre, scale = u.predict(f.heights[u.shape], carry[u.noise], fresh[u.noise])
		}
		further := (centre+scale*u.student)*f.unit - f.count
		if further < 0 {
			further = 0
		} else if u.normal > 0 && widening > 0 {
			further *= math.Exp(widening * u.normal)
		}
		counts[i] = f.count + further
	}
	return counts
}

// quantile reads equally likely values. It reorders them so that none before the quantile is
// larger and none after it smaller (Hoare's selection), which is much less work than a sort.
func quantile(values []float64, p float64) float64 {
	k := min(int(p*float64(len(values))), len(values)-1)
	for low, high := 0, len(values)-1; low < high; {
		pivot, i, j := values[k], low, high
		for i <= j {
			for values[i] < pivot {
				i++
			}
			for pivot < values[j] {
				j--
			}
			if i <= j {
				values[i], values[j] = values[j], values[i]
				i, j = i+1, j-1
			}
		}
		if j < k {
			low = i
		}
		if k < i {
			high = j
		}
	}
	return values[k]
}
