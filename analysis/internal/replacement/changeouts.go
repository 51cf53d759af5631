package replacement

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/dist"
)

// Practice says when a part that has not failed is taken off: at an Age, or else at random with a Rate, which may be 0.
type Practice struct{ Age, Rate float64 }

// Position is a place where a part is fitted, with that part's age and its running time in each stretch ahead.
type Position struct {
	Age     float64
	Running []float64
}

// ChangeOuts is a renewal process in each position. Lives are equally plausible, and one holds for all in a draw.
type ChangeOuts struct {
	Lives     []dist.Weibull
	Practice  Practice
	Positions []Position
}

// Replacements has the mean counts of each stretch, and each draw's count of both kinds over all of them, in ascending order.
type Replacements struct{ Failures, Planned, Totals []float64 }

// mostInPosition bounds the work for a life that is tiny against the span. No part is changed so often.
const mostInPosition = 20_000

// Simulate leaves out of its counts so many of the first stretches, which only age the parts.
func (c ChangeOuts) Simulate(skipped, draws int, rng *rand.Rand) Replacements {
	stretches := len(c.Positions[0].Running)
	r := Replacements{make([]float64, stretches-skipped), make([]float64, stretches-skipped), make([]float64, draws)}
	var oldest, furthest float64
	for _, p := range c.Positions {
		oldest = max(oldest, p.Age)
		// The margin leaves a close call to the exact sums.
		furthest = max(furthest, 1.001*floats.Sum(p.Running))
	}
	for draw := range draws {
		life := c.Lives[draw%len(c.Lives)]
		// The hazard rises or falls steadily, so either a new part or the oldest faces the most.
		mostHazard := max(-life.LogSurvival(furthest), life.LogSurvival(oldest)-life.LogSurvival(oldest+furthest))
		for _, p := range c.Positions {
			// A part that is overdue waits for the first stretch that counts, or it would be in no budget.
			wait := 0.0
			if c.Practice.Age > 0 && p.Age >= c.Practice.Age {
				wait = floats.Sum(p.Running[:skipped])
			}
			hazard, planned := c.draw(p.Age, wait, rng)
			// Most parts outlast the span, and that is far quicker to see than when they come off.
			if planned > furthest && hazard > mostHazard {
				continue
			}
			left, failed := comesOff(life, p.Age, hazard, planned)
			changes := 0
			for k, running := range p.Running {
				for ; left < running && changes < mostInPosition; changes++ {
					if k >= skipped {
						r.count(k-skipped, draw, failed)
					}
					running -= left
					hazard, planned = c.draw(0, 0, rng)
					left, failed = comesOff(life, 0, hazard, planned)
				}
				left -= running
			}
		}
	}
	slices.Sort(r.Totals)
	return r
}

func (r Replacements) count(stretch, draw int, failed bool) {
	kind := r.Planned
	if failed {
		kind = r.Failures
	}
	kind[stretch] += 1 / float64(len(r.Totals))
	r.Totals[draw]++
}

// draw gives the further cumulative hazard at which a part of some age fails, and the running time until it is
// taken off if it has not. It is not taken off on age before a wait.
func (c ChangeOuts) draw(age, wait float64, rng *rand.Rand) (hazard, planned float64) {
	hazard = rng.ExpFloat64()
	switch {
	case c.Practice.Age > 0:
		return hazard, max(c.Practice.Age-age, wait)
	case c.Practice.Rate > 0:
		return hazard, rng.ExpFloat64() / c.Practice.Rate
	}
	return hazard, math.Inf(1)
}

// comesOff gives the running time until a part that was so drawn comes off, and whether by failure.
func comesOff(life dist.Weibull, age, hazard, planned float64) (left float64, failed bool) {
	fails := life.Scale*math.Pow(hazard-life.LogSurvival(age), 1/life.Shape) - age
	return max(min(fails, planned), 0), fails < planned
}
