package growth

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"headframe/analysis/internal/dist"
)

// MCF is Nelson's mean cumulative function: the failures per machine up to each age.
//
// At each failure it rises by one over the number of machines still observed. Its variance is
// Lawless and Nadeau's, which takes machines as independent and assumes nothing about the
// failures within one: the sum over machines of (own rises − the rises due to it on average)².
type MCF struct {
	points []Point
	// ends are the ages at which observation stopped, ascending.
	ends []float64
}

// Point is the mean cumulative function at one age.
type Point struct {
	Age, Mean, StandardError float64
	// Observed counts the machines whose record reaches this age.
	Observed int
}

type event struct {
	age     float64
	machine int
}

// NewMCF estimates the function from machines observed from age zero.
func NewMCF(histories []History) MCF {
	var failures, ends []event
	for i, h := range histories {
		for _, age := range h.Failures {
			failures = append(failures, event{age, i})
		}
		ends = append(ends, event{h.End, i})
	}
	byAge := func(a, b event) int { return cmp.Or(cmp.Compare(a.age, b.age), a.machine-b.machine) }
	slices.SortFunc(failures, byAge)
	slices.SortFunc(ends, byAge)

	var m MCF
	for _, end := range ends {
		m.ends = append(m.ends, end.age)
	}
	t := tally{own: make([]float64, len(histories)), observed: float64(len(histories))}
	for i, failure := range failures {
		for ; ends[0].age < failure.age; ends = ends[1:] {
			t.retire(ends[0].machine)
		}
		t.fail(failure.machine)
		if i+1 == len(failures) || failures[i+1].age != failure.age {
			m.points = append(m.points, Point{Age: failure.age, Mean: t.mean, StandardError: math.Sqrt(t.variance())})
		}
	}
	return m
}

// tally keeps the sums from which the variance follows at once, however many machines there are.
type tally struct {
	// own is each machine's part of the mean, and due is the part of an average machine.
	own       []float64
	mean, due float64
	// observed, sum and squares cover the machines still observed; retired is the others' variance.
	observed, sum, squares, retired float64
}

func (t *tally) fail(machine int) {
	rise := 1 / t.observed
	t.mean += rise
	t.due += rise / t.observed
	t.sum += rise
	t.squares += rise * (2*t.own[machine] + rise)
	t.own[machine] += rise
}

func (t *tally) retire(machine int) {
	own := t.own[machine]
	t.retired += (own - t.due) * (own - t.due)
	t.observed, t.sum, t.squares = t.observed-1, t.sum-own, t.squares-own*own
}

func (t *tally) variance() float64 {
	variance := t.retired + t.squares - 2*t.due*t.sum + t.observed*t.due*t.due
	if variance < 1e-12*t.squares {
		return 0 // All that is left is rounding.
	}
	return variance
}

// End is the greatest age observed. There must be a machine.
func (m MCF) End() float64 { return m.ends[len(m.ends)-1] }

// At gives the function at an age. Past End it has no machines observed, and means nothing.
func (m MCF) At(age float64) Point {
	var p Point
	// Ages are sums of up times, so one that should equal a round figure can exceed it by rounding.
	if i := sort.Search(len(m.points), func(i int) bool { return m.points[i].Age > age*(1+rounding) }); i > 0 {
		p = m.points[i-1]
	}
	p.Age, p.Observed = age, len(m.ends)-sort.SearchFloat64s(m.ends, age*(1-rounding))
	return p
}

const rounding = 1e-12

// Ages gives at most about limit ages from zero to End that show the function's course: every
// age at which it rises, or else evenly spaced ones.
func (m MCF) Ages(limit int) []float64 {
	ages := []float64{0}
	if len(m.points) <= limit {
		for _, p := range m.points {
			ages = append(ages, p.Age)
		}
	} else {
		for i := 1; i < limit; i++ {
			ages = append(ages, m.End()*float64(i)/float64(limit))
		}
	}
	return append(ages, m.End())
}

// Bounds is a confidence interval for the mean at p, taken on the logarithmic scale. With k
// machines the variance is raised by k/(k−1) and the quantile is Student's, which matters in small
// fleets. It reports false where the machines have not yet differed, or only one is left.
func (m MCF) Bounds(p Point, confidence float64) (Interval, bool) {
	if p.Observed < 2 || p.StandardError == 0 {
		return Interval{}, false
	}
	k := float64(len(m.ends))
	factor := math.Exp(dist.StudentQuantile((1+confidence)/2, k-1) * math.Sqrt(k/(k-1)) * p.StandardError / p.Mean)
	return Interval{p.Mean / factor, p.Mean * factor}, true
}
