package fit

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
