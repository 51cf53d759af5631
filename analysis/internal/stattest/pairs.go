package stattest

// Pairs are values of x and y that belong together.
type Pairs struct {
	x, y *Sample
	// series is set where y is the successor of x in it.
	series *Sample
}

// NewPairs pairs the complete values of x and y in order, as far as both go.
// Sample.Slice lines up series that start at different cycles.
func NewPairs(x, y *Sample) Pairs {
	n := min(x.Len(), y.Len())
	return Pairs{x: x.Slice(0, n), y: y.Slice(0, n)}
}

// Successive pairs each complete value with the next.
func Successive(s *Sample) Pairs {
	n := max(s.Len()-1, 0)
	return Pairs{x: s.Slice(0, n), y: s.Slice(s.Len()-n, s.Len()), series: s}
}

// Len counts the pairs.
func (p Pairs) Len() int { return p.x.Len() }

// Values are the pairs' two sides.
func (p Pairs) Values() (x, y []float64) { return p.x.values, p.y.values }

func (p Pairs) check(need int) error {
	if err := atLeast(p.Len(), need, CountedPairs); err != nil {
		return err
	}
	if !varies(p.x.values) || !varies(p.y.values) {
		return ErrNoVariation
	}
	return nil
}

// minClassedPairs is the least for tests that sort the pairs into classes.
const minClassedPairs = 10

// A classed value knows its quantile class. Equal values share a class.
type classed struct {
	value float64
	class int
}

func classify(s *Sample, classes int) []classed {
	out := make([]classed, s.Len())
	for i, r := range s.ranks() {
		out[i] = classed{s.values[i], (int(r) - 1) * classes / (2 * s.Len())}
	}
	return out
}

// classify also returns what to shuffle to make x and y independent. Successive
// pairs overlap, so there it is the series, of which x and y are two views.
func (p Pairs) classify(classes int) (x, y, free []classed) {
	if p.series != nil {
		free = classify(p.series, classes)
		return free[:p.Len()], free[1:], free
	}
	y = classify(p.y, classes)
	return classify(p.x, classes), y, y
}
