package exposure

import "headframe/analysis/internal/dist"

// Sides are one machine's tallies before and after an instant.
type Sides struct{ Before, After Tally }

// scatter gives how far the later count lies from its share of both, and its variance for a steady Poisson rate.
func (s Sides) scatter() (residual, variance float64) {
	if s.Before.Up == 0 || s.After.Up == 0 {
		return 0, 0
	}
	both := s.Before.Plus(s.After)
	share := s.After.Up / both.Up
	return s.After.Failures - both.Failures*share, both.Failures * share * (1 - share)
}

const (
	// mostWander ends the search. With it, a rate that moves sevenfold by itself is ordinary.
	mostWander = 4
	// A residual counts for at most two standard deviations, as in Huber's estimate of scale, so that one machine that
	// wears out does not hide what work did for another. The square of a normal residual so cut has the mean cutMean.
	mostSquare = 4
	cutMean    = 0.92054
)

// Wander is how far machines' rates move by themselves from one side of an instant to the other: the variance of the
// logarithm of their ratio, beyond what chance and bursts explain.
//
// A later count with the Poisson variance v is taken to have φv + ωv², where φ is the dispersion. The wander ω is set so
// that the squared residuals equal their variances on average, as in D. A. Williams, "Extra-binomial variation in
// logistic linear models" (1982). It is 0 if bursts explain them.
func Wander(machines []Sides, bursts Dispersion) float64 {
	excess := func(wander float64) float64 {
		sum := 0.0
		for _, m := range machines {
			residual, variance := m.scatter()
			if variance > 0 {
				square := residual * residual / (variance * (bursts.Ratio + wander*variance))
				sum += min(square, mostSquare) - cutMean
			}
		}
		return sum
	}
	if excess(0) <= 0 {
		return 0
	}
	wander, found := dist.Root(excess, 0, mostWander)
	if !found {
		return mostWander
	}
	return wander
}

// Wandering widens a dispersion to that of some machines' summed counts, where each machine's rate wanders by itself.
func (d Dispersion) Wandering(wander float64, machines []Sides) Dispersion {
	var sum, squares float64
	for _, m := range machines {
		_, variance := m.scatter()
		sum += variance
		squares += variance * variance
	}
	if sum > 0 {
		d.Ratio += wander * squares / sum
	}
	return d
}
