package fit

import (
	"math/rand/v2"
	"testing"

	"headframe/analysis/internal/dist"
)

var truths = []struct {
	family Family
	d      dist.Distribution
}{
	{Exponential, dist.Exponential{Rate: 0.1}},
	{Gamma, dist.Gamma{Shape: 0.4, Rate: 0.04}},
	{Gamma, dist.Gamma{Shape: 3, Rate: 0.3}},
	{Weibull, dist.Weibull{Shape: 0.4, Scale: 10}},
	{Lognormal, dist.Lognormal{Mu: 2, Sigma: 1}},
}

func TestBoundsAgainstReferences(t *testing.T) {
	complete := FromTimes(times, nil, 0)
	gamma := mustFit(t, FromTimes(times, running, 0), Gamma).Bounds(0.9)
	for name, c := range map[string][2]Interval{
		"R's t.test of the logs":   {*mustFit(t, complete, Lognormal).Bounds(0.9).Mu, {1.5213719027, 2.9318578816}},
		"R's qchisq":               {mustFit(t, complete, Exponential).Bounds(0.9).Mean, {9.6719456719, 27.9979062361}},
		"mean profiled with SciPy": {gamma.Mean, {14.6868166, 53.4054201}},
		"shape likewise":           {*gamma.Shape, {0.45538829, 1.76000786}},
	} {
		near(t, name, c[0].Lower, c[1].Lower, 1e-5)
		near(t, name, c[0].Upper, c[1].Upper, 1e-5)
	}
}

func TestBoundsAndDrawsCoverTheMean(t *testing.T) {
	const runs = 1000
	rng := rand.New(rand.NewPCG(1, 2))
	for _, c := range truths {
		for _, n := range []int{20, waldFrom} {
			var bounded, drawn float64
			for range runs {
				m := mustFit(t, FromTimes(simulate(c.d, n, rng), nil, 0), c.family)
				if b := m.Bounds(0.9).Mean; b.Lower <= c.d.Mean() && c.d.Mean() <= b.Upper {
					bounded++
				}
				// The truth should rank as one more draw: 18 times in 20 it is not the most extreme.
				below := 0
				for range 19 {
					if m.Draw(rng).Mean() < c.d.Mean() {
						below++
					}
				}
				if below > 0 && below < 19 {
					drawn++
				}
			}
			near(t, string(c.family)+" coverage of bounds", bounded/runs, 0.9, 0.035)
			near(t, string(c.family)+" coverage of draws", drawn/runs, 0.9, 0.035)
		}
	}
}
