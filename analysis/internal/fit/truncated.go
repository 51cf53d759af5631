package fit

import (
	"math"
	"math/rand/v2"
	"slices"

	"headframe/analysis/internal/dist"
)

// Life is a time that was watched from the age Entry to the greater age Exit. One with an Entry above
// zero is left-truncated: had it ended sooner, it would not be in the record at all.
type Life struct {
	Entry, Exit float64
	Failed      bool
}

// FromLives is FromTimes for lives, and keeps the slice. The likelihood of each is divided by the survival
// at its entry. Where any is left-truncated, the Weibull is the only family that can be fitted.
func FromLives(lives []Life, resolution float64) *Sample {
	s := &Sample{resolution: resolution, lives: lives}
	for _, l := range lives {
		if l.Failed {
			s.exact = append(s.exact, l.Exit)
		} else {
			s.censored = append(s.censored, l.Exit)
		}
		if l.Entry > 0 {
			s.entries = append(s.entries, l.Entry)
		}
	}
	slices.Sort(s.exact)
	slices.Sort(s.censored)
	slices.Sort(s.entries)
	s.failures = len(s.exact)
	s.prepare()
	return s
}

func (s *Sample) truncated() bool { return len(s.entries) > 0 }

// truncatedShares is the Kaplan-Meier estimate in which a life is at risk only after its entry.
func (s *Sample) truncatedShares() []float64 {
	shares := make([]float64, len(s.exact)+1)
	for i, time := range s.exact {
		gone, _ := slices.BinarySearch(s.censored, time)
		entered, _ := slices.BinarySearch(s.entries, time)
		atRisk := s.N() - i - gone - (len(s.entries) - entered)
		shares[i+1] = shares[i] + (1-shares[i])/float64(atRisk)
	}
	return shares
}

// livesDrawer makes samples of n lives that enter at the ages of the real ones. A life that was censored is
// watched as long again. One that failed is watched as long as some other that was watched for longer.
func livesDrawer(d dist.Weibull, n int, lives []Life) func(*rand.Rand) *Sample {
	watched := make([]Life, len(lives))
	for i, l := range lives {
		watched[i] = Life{Exit: l.Exit - l.Entry, Failed: l.Failed}
	}
	limits := FromLives(watched, 0).censoring()
	drawn := make([]Life, n)
	return func(rng *rand.Rand) *Sample {
		for i := range drawn {
			l := lives[i*len(lives)/n]
			if l.Failed {
				l.Exit = l.Entry + limits.drawBeyond(l.Exit-l.Entry, rng)
			}
			age := d.Scale * math.Pow(rng.ExpFloat64()-d.LogSurvival(l.Entry), 1/d.Shape)
			age = max(age, math.Nextafter(l.Entry, math.Inf(1)))
			drawn[i] = Life{Entry: l.Entry, Exit: min(age, l.Exit), Failed: age <= l.Exit}
		}
		return FromLives(drawn, 0)
	}
}

// drawBeyond is draw, given that the time was watched at least so long.
func (c censoring) drawBeyond(time float64, rng *rand.Rand) float64 {
	stopped := 0.0
	if i, _ := slices.BinarySearch(c.times, time); i > 0 {
		stopped = c.shares[i-1]
	}
	if i, _ := slices.BinarySearch(c.shares, stopped+(1-stopped)*rng.Float64()); i < len(c.times) {
		return c.times[i]
	}
	return math.Inf(1)
}
