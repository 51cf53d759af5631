// Package growth follows the failures of repaired machines as they age: with a power law where
// a forecast is wanted, and with the mean cumulative function where no form is assumed.
package growth

// History is one machine's failures on its up-time clock.
type History struct {
	// Failures are the ages at failure, ascending and at most End.
	Failures []float64
	// End is the age at which observation stopped.
	End float64
}

// AfterOrigin gives the history without its failures at age zero.
func (h History) AfterOrigin() History {
	for len(h.Failures) > 0 && h.Failures[0] <= 0 {
		h.Failures = h.Failures[1:]
	}
	return h
}

// endsAtFailure reports whether the record stopped because of its last failure, which then
// tells nothing about where failures fall within the record.
func (h History) endsAtFailure() bool {
	return len(h.Failures) > 0 && h.Failures[len(h.Failures)-1] >= h.End
}

// Interval is a two-sided interval.
type Interval struct{ Lower, Upper float64 }
