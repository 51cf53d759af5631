package main

import (
	"fmt"
	"math"
	"math/rand/v2"

	"headframe/analysis/internal/dist"
)

// A population is the distribution that a column's times come from. All have a mean of 1.
type population struct {
	name string
	dist.Distribution
	// step is that of the clock on which the times are read, or 0 if they are exact.
	step float64
}

func (p population) onClock(step float64) population {
	p.name, p.step = fmt.Sprint(p.name, ", clock step ", step), step
	return p
}

var exponential = population{"exponential", dist.Exponential{Rate: 1}, 0}

func gamma(shape float64) population {
	return population{fmt.Sprint("gamma ", shape), dist.Gamma{Shape: shape, Rate: shape}, 0}
}

func weibull(shape float64) population {
	return population{fmt.Sprint("Weibull ", shape), dist.Weibull{Shape: shape, Scale: 1 / math.Gamma(1+1/shape)}, 0}
}

func lognormal(sigma float64) population {
	return population{fmt.Sprint("lognormal ", sigma), dist.Lognormal{Mu: -sigma * sigma / 2, Sigma: sigma}, 0}
}

// usualPopulations run from far more scattered than exponential to far less.
var usualPopulations = []population{
	weibull(0.4),
	gamma(0.4),
	weibull(0.7),
	lognormal(1),
	exponential,
	gamma(3),
	weibull(3),
}

// A source draws the samples of one cell.
type source struct {
	population
	n   int
	rng *rand.Rand
	// ahead, if set, is the study's next_time.
	ahead float64
}

// draw gives a time as it is recorded: the difference of two readings of the clock.
func (s source) draw() float64 {
	t := s.Rand(s.rng)
	if s.step > 0 {
		return s.step * math.Floor(t/s.step+s.rng.Float64())
	}
	return t
}

// times draws n times.
func (s source) times() []float64 { return s.some(s.n) }

func (s source) some(n int) []float64 {
	times := make([]float64, n)
	for i := range times {
		times[i] = s.draw()
	}
	return times
}

// watch runs a machine from a failure for n mean up times, as an event log with a fixed period does.
func (s source) watch() (complete []float64, unfinished float64) {
	for left := float64(s.n); ; {
		t := s.draw()
		if t >= left {
			return complete, left
		}
		complete, left = append(complete, t), left-t
	}
}

func scaled(factor float64, values []float64) []float64 {
	for i := range values {
		values[i] *= factor
	}
	return values
}
