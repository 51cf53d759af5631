package renewal

import (
	"math"

	"headframe/analysis/internal/laplace"
)

// Availability is the chance of being up at t, B (17). Its complement is what is inverted, so that
// the digits go where they matter.
func (s *State) Availability() laplace.Estimate {
	switch {
	case s.model.Start == StartSteady:
		return laplace.Estimate{Value: s.model.Availability()}
	case s.model.Start == StartDown && s.line.T == 0:
		return laplace.Estimate{}
	}
	down := clamp(s.invert(s.model.Unavailability(), func(p cyclePoint) complex128 {
		return laplace.Over(p.downStarts*p.down.Complement, p.s)
	}), 1)
	return laplace.Estimate{Value: 1 - down.Value, Error: down.Error}
}

// Failures is the expected number of failures after time 0 and up to t.
func (s *State) Failures() laplace.Estimate {
	return s.expectedCount(func(p cyclePoint) complex128 { return laplace.Over(p.upStarts*p.up.Value, p.s) })
}

// Repairs is the expected number of repairs finished by t.
func (s *State) Repairs() laplace.Estimate {
	return s.expectedCount(func(p cyclePoint) complex128 { return laplace.Over(p.downStarts*p.down.Value, p.s) })
}

func (s *State) expectedCount(formula func(cyclePoint) complex128) laplace.Estimate {
	if s.model.Start == StartSteady {
		return laplace.Estimate{Value: s.line.T / s.model.meanCycle()}
	}
	return clamp(s.invert(smallCount, formula), math.Inf(1))
}

// Covariance is that of the states of a steady machine at two moments t apart, B (30).
func (s *State) Covariance() laplace.Estimate {
	atZero := s.model.Availability() * s.model.Unavailability()
	if s.line.T == 0 {
		return laplace.Estimate{Value: atZero}
	}
	covariance := s.invert(atZero, s.covarianceTransform())
	// The transform is a difference of terms whose inverse is K(1−K), and keeps their rounding.
	if covariance.Error += 1e-9 * atZero; math.Abs(covariance.Value) <= covariance.Error {
		covariance.Value = 0
	}
	return covariance
}

// covarianceTransform is K(1−K)/s − (1−f)(1−g)/((Tp+Ta)·s²·(1−fg)).
func (s *State) covarianceTransform() func(cyclePoint) complex128 {
	atZero := complex(s.model.Availability()*s.model.Unavailability(), 0)
	cycle := complex(s.model.meanCycle(), 0)
	return func(p cyclePoint) complex128 {
		return laplace.Over(atZero-laplace.Over(p.up.Complement*p.down.Complement*p.cycles, cycle*p.s), p.s)
	}
}

// DowntimeMoments gives the mean and variance of the total downtime up to t.
//
// B (24) holds only for exponential up times. In general the second moment is twice the integral of
// P(down at u, down at v) over u < v. Both moments lie in one repair, which has the transform
// (1−g)/s² + g′/s, or v lies in a later one, −g′ times that of the unavailability from an up start.
// From a steady start the variance is twice the double integral of the covariance.
func (s *State) DowntimeMoments() (mean, variance laplace.Estimate) {
	if s.line.T == 0 {
		return mean, variance
	}
	mean = laplace.Estimate{Value: s.line.T * s.model.Unavailability()}
	// Both transforms hold a small difference of terms whose inverse is of the order of (1−K)t².
	floor := 0.1 * mean.Value * s.line.T
	if s.model.Start == StartSteady {
		covariance := s.covarianceTransform()
		variance = s.invert(floor, func(p cyclePoint) complex128 { return laplace.Over(2*covariance(p), p.s*p.s) })
		return mean, clamp(variance, math.Inf(1))
	}
	mean = clamp(s.invert(smallCount*mean.Value, func(p cyclePoint) complex128 {
		return laplace.Over(p.downStarts*p.down.Complement, p.s*p.s)
	}), s.line.T)
	biased, meanRepair := s.model.repairs.gap.LengthBiased().Along(s.line), complex(s.model.Down.Mean(), 0)
	second := s.invert(floor, func(p cyclePoint) complex128 {
		slope := meanRepair * biased.First(p.j + 1)[p.j].Value // −g′
		same := laplace.Over(p.down.Complement, p.s) - slope
		later := slope * p.up.Value * p.down.Complement * p.cycles
		return laplace.Over(2*p.downStarts*(same+later), p.s*p.s)
	})
	return mean, varianceFrom(second, mean)
}
