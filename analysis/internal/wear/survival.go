package wear

import (
	"math"

	"headframe/analysis/internal/dist"
)

// Life is the distribution of the cycles at which a rope that follows a trend
// exactly reaches its discard count (paper E, section 4).
type Life struct {
	Trend   Curve
	Discard Discard
}

// Survival is P(discard count > n(v)).
func (l Life) Survival(v float64) float64 { return l.Discard.Survival(l.Trend.At(v)) }

// Density is the discard count's density at n(v) times the slope n′(v). For a
// line that is a/(σ√(2π))·exp(−(a·v+b−mean)²/(2σ²)). E (6) has the inverse of
// the trend where the trend belongs, and so contradicts E (5).
func (l Life) Density(v float64) float64 {
	density := l.Discard.Density(l.Trend.At(v))
	if density == 0 {
		return 0
	}
	return density * max(l.Trend.Slope(v), 0)
}

// FallsTo gives the cycles at which Survival is p, and false if it never is.
func (l Life) FallsTo(p float64) (float64, bool) { return l.Trend.Reaches(l.Discard.CountFor(p)) }

// ScatteredSurvival is Survival where the count scatters normally about the trend, as in E (7).
func (l Life) ScatteredSurvival(v float64, s Scatter) float64 {
	const nodes = 400
	counts := make([]float64, nodes)
	for i := range counts {
		counts[i] = l.Trend.At(v) + s.At(v)*dist.NormalQuantile((float64(i)+0.5)/nodes)
	}
	return l.Discard.meanSurvival(counts)
}

// Outlook is the survival of an inspected rope, with the error of its forecast.
type Outlook struct {
	Forecast *Forecast
	Discard  Discard
	// Confidence is the level of the band whose upper edge is the pessimistic curve.
	Confidence float64
	// Pessimistic makes Advised heed that curve, as paper E urges where the residual checks fail.
	Pessimistic bool
}

// Survival is P(discard count > N(v)), where the count N(v) is as uncertain as the forecast says.
func (o Outlook) Survival(v float64) float64 { return o.Discard.meanSurvival(o.Forecast.counts(v)) }

// Edges gives the survival of ropes that follow the band's upper and lower edges.
func (o Outlook) Edges(v float64) (pessimistic, optimistic float64) {
	lower, upper := o.Forecast.Band(v, o.Confidence)
	return o.Discard.Survival(upper), o.Discard.Survival(lower)
}

// Advised is the survival that advice rests on. It is never above Survival.
func (o Outlook) Advised(v float64) float64 {
	counts := o.Forecast.counts(v)
	survival := o.Discard.meanSurvival(counts)
	if !o.Pessimistic {
		return survival
	}
	return min(survival, o.Discard.Survival(quantile(counts, (1+o.Confidence)/2)))
}

// FallsTo gives the cycles at which one of the Outlook's survival curves falls
// to p. They lie within the record if it already has. It reports false if that
// takes over a thousand times the record's length.
func (o Outlook) FallsTo(survival func(v float64) float64, p float64) (float64, bool) {
	r := o.Forecast.record
	excess := func(v float64) float64 {
		// Each value costs a whole fan, and more digits would be the lattice's, not the rope's.
		chance := survival(v)
		if math.Abs(chance-p) <= 1e-3*min(p, 1-p) {
			return 0
		}
		// On the normal scale survival is nearly a straight line, which the search needs few steps for.
		const edge = 1e-15
		return dist.NormalQuantile(min(max(chance, edge), 1-edge)) - dist.NormalQuantile(p)
	}
	first := r.Cycles[0]
	if excess(first) <= 0 {
		return first, true
	}
	last, _ := r.Last()
	for from, to := first, last; to-first < 1100*(last-first); from, to = to, first+1.5*(to-first) {
		if excess(to) <= 0 {
			return dist.Root(excess, from, to)
		}
	}
	return 0, false
}

// Remembered gives a survival curve that works out no value twice. The searches for several levels share many.
func Remembered(survival func(v float64) float64) func(v float64) float64 {
	known := map[float64]float64{}
	return func(v float64) float64 {
		if _, ok := known[v]; !ok {
			known[v] = survival(v)
		}
		return known[v]
	}
}
