package main

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/stattest"
)

// A fault is how far the simulated machines break each assumption.
type fault struct {
	// trend is the first mean time over the last, and odd the others' mean time over the first machine's.
	trend, odd float64
	// link is the correlation of normal scores within a pair.
	link float64
}

var (
	sound  = fault{trend: 1, odd: 1}
	faulty = fault{trend: 4, odd: 2, link: 0.5}
)

func (f fault) sequence(s source) *stattest.Sample {
	times := s.times()
	for i := range times {
		times[i] /= math.Pow(f.trend, float64(i)/float64(s.n-1))
	}
	return stattest.NewSample(times, nil)
}

func (f fault) machines(k int) func(source) []*stattest.Sample {
	return func(s source) []*stattest.Sample {
		samples := []*stattest.Sample{stattest.NewSample(scaled(1/f.odd, s.times()), nil)}
		for len(samples) < k {
			samples = append(samples, plain(s))
		}
		return samples
	}
}

func (f fault) cycles(s source) stattest.Pairs {
	up, down := make([]float64, s.n), make([]float64, s.n)
	for i := range up {
		z := s.rng.NormFloat64()
		up[i], down[i] = f.timeAt(s, z), f.timeAt(s, f.follow(s, z))
	}
	return stattest.NewPairs(stattest.NewSample(up, nil), stattest.NewSample(down, nil))
}

func (f fault) successive(s source) stattest.Pairs {
	times, z := make([]float64, s.n), s.rng.NormFloat64()
	for i := range times {
		times[i], z = f.timeAt(s, z), f.follow(s, z)
	}
	return stattest.Successive(stattest.NewSample(times, nil))
}

// follow draws a normal score that is linked to z.
func (f fault) follow(s source, z float64) float64 {
	return f.link*z + math.Sqrt(1-f.link*f.link)*s.rng.NormFloat64()
}

// timeAt is the time with the normal score z. Without a link a plain draw does as well, and is quicker.
func (f fault) timeAt(s source, z float64) float64 {
	if f.link == 0 {
		return s.draw()
	}
	return s.Quantile(dist.NormalCDF(z))
}

func plain(s source) *stattest.Sample {
	return stattest.NewSample(s.times(), nil).WithResolution(s.step)
}

func watched(s source) *stattest.Sample {
	complete, unfinished := s.watch()
	return stattest.NewSample(complete, []float64{unfinished}).WithResolution(s.step)
}
