package fit

import (
	"math"

	"headframe/analysis/internal/dist"
)

// Kolmogorov is the largest distance between the fitted and the empirical distribution function,
// over the times observed; for a histogram, at the class edges.
func (m Model) Kolmogorov() float64 {
	s := m.sample
	steps := len(s.tables().stairTimes)
	widest := s.distance(m.Distribution, 0, steps)
	if n := len(s.censored); n > 0 {
		widest = max(widest, m.Distribution.CDF(s.censored[n-1])-s.tables().stairShares[steps])
	}
	return widest
}

// distance is Kolmogorov's over the first steps of the empirical distribution, when each time may
// lie up to slack from where it was recorded.
func (s *Sample) distance(d dist.Distribution, slack float64, steps int) float64 {
	times, shares := s.tables().stairTimes, s.tables().stairShares
	g := gap{d: d, times: times, shares: shares, slack: slack}
	if s.histogram {
		for i, edge := range times {
			g.widest = max(g.widest, math.Abs(d.CDF(edge)-shares[i+1]))
		}
		return g.widest
	}
	if s.Zeros() > 0 {
		g.widest = max(g.widest, shares[0]-d.CDF(s.classes[0].To-slack))
	}
	g.search(0, steps, 0, 1)
	return g.widest
}

// gap finds the widest gap between a distribution and a staircase by branch and bound. Both
// rise, so the ends of a stretch limit the gap within it, and most stretches are never opened.
type gap struct {
	d             dist.Distribution
	times, shares []float64
	slack, widest float64
}

// search covers times[from:to], on which the distribution lies between low and high.
func (g *gap) search(from, to int, low, high float64) {
	if from >= to || max(g.shares[to]-low, high-g.shares[from]) <= g.widest {
		return
	}
	middle := (from + to) / 2
	at := g.visit(middle)
	// The half towards which the gap grows goes first, so that more of the other is spared.
	if (at > g.shares[middle]) == (high-g.shares[to] > low-g.shares[from]) {
		g.search(middle+1, to, at, high)
		g.search(from, middle, low, at)
		return
	}
	g.search(from, middle, low, at)
	g.search(middle+1, to, at, high)
}

// visit measures the gap at one time, and gives the distribution function there.
func (g *gap) visit(i int) float64 {
	time := g.times[i]
	at := g.d.CDF(time)
	above, below := g.shares[i+1]-at, at-g.shares[i]
	if g.slack > 0 && above > g.widest {
		above = g.shares[i+1] - g.d.CDF(time+g.slack)
	}
	if g.slack > 0 && below > g.widest {
		below = g.d.CDF(time-g.slack) - g.shares[i]
	}
	g.widest = max(g.widest, above, below)
	return at
}
