// Package fit fits distributions to up and repair times by maximum likelihood, and says how well
// they fit and how far their parameters can be trusted.
//
// Times may be complete, right-censored, too short for the clock, or counted in classes; for a Weibull, left-truncated too.
// They are assumed independent and from one distribution, and censoring uninformative.
package fit

import (
	"errors"
	"math"

	"headframe/analysis/internal/dist"
)

// The reasons why a family cannot be fitted.
var (
	ErrNoFailures  = errors.New("no time has ended")
	ErrLoneFailure = errors.New("one failure cannot show a spread")
	ErrEqualValues = errors.New("all times are equal")
	ErrNoMaximum   = errors.New("the likelihood has no finite maximum")
)

var errTruncated = errors.New("only a Weibull is fitted to left-truncated times")

// Model is a family fitted to a sample.
type Model struct {
	Family Family
	// Distribution is a dist.Exponential, dist.Gamma (for Erlang too), dist.Weibull or dist.Lognormal.
	Distribution dist.Distribution
	LogLik       float64
	// AICc is Akaike's criterion for small samples. It is +Inf unless the times, censored ones
	// included, outnumber the parameters by two.
	AICc float64

	sample *Sample
	peak   point
	// height is LogLik for times in multiples of the sample's unit.
	height    float64
	curvature curvature
}

// Fit finds the member of the family under which the sample is most likely.
func (s *Sample) Fit(family Family) (Model, error) {
	l := &likelihood{Sample: s, family: family}
	peak, err := l.estimate()
	if err != nil {
		return Model{}, err
	}
	m := Model{Family: family, Distribution: family.distribution(peak, s.unit), sample: s, peak: peak, height: l.at(peak)}
	_, m.curvature = l.derivatives(peak, m.height)
	if !family.freeSpread() {
		m.curvature.cross, m.curvature.spread = 0, 1
	}
	if !m.curvature.peaked() || math.IsInf(m.height, 0) {
		return Model{}, ErrNoMaximum
	}
	m.LogLik = m.height - float64(len(s.exact))*math.Log(s.unit)
	n, k := float64(s.N()), float64(family.parameters())
	m.AICc = 2*k*n/max(n-k-1, 0) - 2*m.LogLik
	return m, nil
}

func (l *likelihood) estimate() (point, error) {
	if err := l.supports(l.family); err != nil {
		return point{}, err
	}
	if l.family == Erlang {
		return l.erlangMaximum()
	}
	p, found := l.start()
	switch {
	case found:
	case l.truncated():
		// With no young lives, the likelihood may rise all the way to a shape of zero.
		return point{}, ErrNoMaximum
	case l.family == Exponential:
		p, _ = l.bestLocation(p)
	default:
		if p, found = l.maximise(p); !found {
			return point{}, ErrNoMaximum
		}
	}
	return p, nil
}

// erlangMaximum takes the better of the whole shapes on either side of the gamma's.
func (l *likelihood) erlangMaximum() (point, error) {
	free, err := (&likelihood{Sample: l.Sample, family: Gamma}).estimate()
	if err != nil {
		return point{}, err
	}
	shape := max(1, math.Floor(Gamma.shape(free.spread)))
	below, belowValue := l.bestLocation(point{free.location, gammaSpread(shape)})
	above, aboveValue := l.bestLocation(point{free.location, gammaSpread(shape + 1)})
	if aboveValue > belowValue {
		return above, nil
	}
	return below, nil
}

// supports finds the samples whose likelihood keeps rising towards a limit, which a numerical
// search would mistake for a peak.
func (s *Sample) supports(family Family) error {
	if s.failures == 0 {
		return ErrNoFailures
	}
	latestStart, earliestEnd, enclosed := s.extent()
	switch {
	case s.truncated() && family != Weibull:
		return errTruncated
	case latestStart == 0 || math.IsInf(earliestEnd, 1) || !(s.unit > 0) || math.IsInf(s.unit, 1):
		return ErrNoMaximum
	case family == Exponential:
		return nil
	case s.failures == 1:
		return ErrLoneFailure
	case latestStart <= earliestEnd*(1+1e-5) && !s.histogram && s.Zeros() == 0:
		return ErrEqualValues
	case latestStart <= earliestEnd*(1+1e-5) || !enclosed:
		// One value could explain every record, or none has both a floor and a ceiling.
		return ErrNoMaximum
	}
	return nil
}

// extent treats each record as a range in which its time lies. It gives the highest floor, the
// lowest ceiling, and whether any record has both.
func (s *Sample) extent() (latestStart, earliestEnd float64, enclosed bool) {
	earliestEnd = math.Inf(1)
	if n := len(s.exact); n > 0 {
		latestStart, earliestEnd, enclosed = s.exact[n-1], s.exact[0], true
	}
	if n := len(s.censored); n > 0 {
		latestStart = max(latestStart, s.censored[n-1])
	}
	for _, c := range s.classes {
		if c.Count > 0 {
			latestStart, earliestEnd = max(latestStart, c.From), min(earliestEnd, c.To)
			enclosed = enclosed || c.From > 0 && !math.IsInf(c.To, 1)
		}
	}
	return latestStart, earliestEnd, enclosed
}

// GammaMoments gives the gamma with the sample's mean and variance (divisor n−1), taking each
// class at its middle. It reports false where a censored time or an open class hides them.
func (s *Sample) GammaMoments() (dist.Gamma, bool) {
	open := s.histogram && s.classes[len(s.classes)-1].Count > 0
	if open || len(s.censored) > 0 || s.supports(Gamma) != nil {
		return dist.Gamma{}, false
	}
	mean, variance := s.moments()
	variance *= float64(s.failures) / float64(s.failures-1)
	return dist.Gamma{Shape: mean * mean / variance, Rate: mean / variance / s.unit}, true
}

// exponentialMargin is the lead in AICc that another family needs over the exponential.
const exponentialMargin = 2

// Choose gives the index of the model to use, or −1 if there is none: the one with the lowest
// AICc, but the exponential if it comes within 2.
func Choose(models []Model) int {
	best := -1
	for i, m := range models {
		if best < 0 || m.AICc < models[best].AICc {
			best = i
		}
	}
	for i, m := range models {
		if m.Family == Exponential && m.AICc <= models[best].AICc+exponentialMargin {
			return i
		}
	}
	return best
}

// A lognormal or a Weibull can follow the bulk of the times and yet owe its mean to a tail that
// nobody saw: a few stops of seconds among stops of hours give a lognormal a mean of months.

const (
	// strayFactor is beyond the chance difference between a fitted mean and its sample's average.
	strayFactor = 3
	// absurdFactor times the longest time on record is a mean that describes nothing.
	absurdFactor = 10
)

// RecordedMean is the sum of all times, unfinished ones included, over the number that ended.
func (m Model) RecordedMean() float64 {
	return m.sample.unit * m.sample.timeOnTest() / float64(m.sample.failures)
}

// MeanStrays reports whether the fitted mean is far from the sample's average. With unfinished times
// that average is a range: their sum is divided by all the times, or by those that ended.
func (m Model) MeanStrays() bool {
	mean, most := m.Distribution.Mean(), m.RecordedMean()
	least := most * float64(m.sample.failures) / float64(m.sample.N())
	return !(least/strayFactor <= mean && mean <= most*strayFactor)
}

// MeanIsAbsurd reports whether the fitted mean is far beyond the longest time, though most times
// were seen to their end. Where most were not, the true mean may well lie there.
func (m Model) MeanIsAbsurd() bool {
	s := m.sample
	longest, _, _ := s.extent()
	return !s.histogram && len(s.censored) <= s.failures && m.Distribution.Mean() > absurdFactor*longest
}
