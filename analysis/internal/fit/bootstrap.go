package fit

import (
	"math"
	"math/rand/v2"
	"slices"
	"sort"

	"headframe/analysis/internal/dist"
)

const (
	// enoughAsLarge ends a bootstrap once this many resamples have matched the observed
	// distance: Besag and Clifford's sequential p-value.
	enoughAsLarge = 25
	// A bootstrap also ends if, after hopelessAfter resamples, the observed distance lies
	// hopelessBy standard deviations above their mean. Fewer than 1 in 10,000 would reach it.
	hopelessAfter, hopelessBy = 30, 9
	// largestResample caps the size of a resample; the scaled statistic has long settled by then.
	largestResample = 3000
)

// statistic scales the distance so that its null distribution barely depends on the sample's size.
func (s *Sample) statistic(d dist.Distribution) float64 {
	root := math.Sqrt(float64(s.N()))
	return root*s.distance(d, s.resolution/2, s.firmSteps()) + 0.19/root
}

// firmSteps counts the steps of the empirical distribution before censoring has left so few times
// running that one failure moves it by a tenth. Beyond that it is noise, which would drown the test.
func (s *Sample) firmSteps() int {
	if len(s.censored) == 0 {
		return len(s.tables().stairTimes)
	}
	tall := max(0.1, 2.5/float64(s.N()))
	return sort.Search(len(s.tables().stairTimes), func(i int) bool { return i >= 2 && s.tables().stairShares[i+1]-s.tables().stairShares[i] > tall })
}

// refit gives the statistic of a simulated sample against its own fit.
func (s *Sample) refit(family Family) (float64, bool) {
	peak, err := (&likelihood{Sample: s, family: family}).estimate()
	if err != nil {
		return 0, false
	}
	return s.statistic(family.distribution(peak, s.unit)), true
}

// bootstrap draws samples from the model, records them as the real one was, and refits each.
// Like the real one, a sample counts only if it can be fitted.
func (m Model) bootstrap(observed float64, resamples int, rng *rand.Rand) (float64, bool) {
	draw := m.drawer()
	var done, asLarge, total, squares float64
	for range resamples {
		statistic, ok := draw(rng).refit(m.Family)
		if !ok {
			continue
		}
		done++
		total += statistic
		squares += statistic * statistic
		if statistic >= observed-1e-7 {
			asLarge++
		}
		if asLarge == enoughAsLarge {
			return asLarge / done, true
		}
		if done >= hopelessAfter && asLarge == 0 && observed > total/done+hopelessBy*math.Sqrt(squares/done-square(total/done)) {
			return 1 / float64(resamples+1), true
		}
	}
	return (asLarge + 1) / (done + 1), done > 0
}

func (m Model) drawer() func(*rand.Rand) *Sample {
	s := m.sample
	n := min(s.N(), largestResample)
	if s.histogram {
		return histogramDrawer(m.Distribution, n, s.classes)
	}
	if s.truncated() {
		return livesDrawer(m.Distribution.(dist.Weibull), n, s.lives)
	}
	return timesDrawer(m.Distribution, n, s.censoring(), s.resolution)
}

// timesDrawer makes samples of n times, censored and rounded. Each is valid until the next is drawn.
func timesDrawer(d dist.Distribution, n int, limits censoring, resolution float64) func(*rand.Rand) *Sample {
	complete, censored := make([]float64, 0, n), []float64(nil)
	return func(rng *rand.Rand) *Sample {
		complete, censored = complete[:0], censored[:0]
		for range n {
			time := d.Rand(rng)
			if resolution > 0 {
				time = resolution * math.Round(time/resolution)
			}
			if limit := limits.draw(rng); limit < time {
				censored = append(censored, limit)
			} else {
				complete = append(complete, time)
			}
		}
		slices.Sort(complete)
		slices.Sort(censored)
		return FromTimes(complete, censored, resolution)
	}
}

func histogramDrawer(d dist.Distribution, n int, classes []Class) func(*rand.Rand) *Sample {
	classes = slices.Clone(classes)
	below := make([]float64, len(classes)-1)
	for i := range below {
		below[i] = d.CDF(classes[i].To)
	}
	return func(rng *rand.Rand) *Sample {
		for i := range classes {
			classes[i].Count = 0
		}
		for range n {
			i, _ := slices.BinarySearch(below, rng.Float64())
			classes[i].Count++
		}
		return FromClasses(classes)
	}
}

// censoring is the distribution of the times at which observation stops: shares[i] have by times[i].
type censoring struct{ times, shares []float64 }

// censoring is the Kaplan-Meier estimate with the roles of failure and censoring exchanged.
func (s *Sample) censoring() censoring {
	c := censoring{times: s.censored}
	watched, exact := 1.0, s.exact
	for i, time := range s.censored {
		for len(exact) > 0 && exact[0] <= time {
			exact = exact[1:]
		}
		watched *= 1 - 1/float64(len(exact)+len(s.censored)-i)
		c.shares = append(c.shares, 1-watched)
	}
	return c
}

// draw gives +Inf for a time that is watched to its end.
func (c censoring) draw(rng *rand.Rand) float64 {
	if len(c.times) > 0 {
		if i, _ := slices.BinarySearch(c.shares, rng.Float64()); i < len(c.times) {
			return c.times[i]
		}
	}
	return math.Inf(1)
}
