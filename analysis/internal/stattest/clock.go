package stattest

// A clock is one machine's failures, timed in up time from the start of its record.
type clock struct {
	events []float64
	end    float64
}

// clocks has one for each machine of s that has an event to count. Where a record
// ends at a failure, that failure sets the end and is not among the events.
func (s *Sample) clocks() []clock {
	if s.parts != nil {
		var all []clock
		for _, part := range s.parts {
			all = append(all, part.clocks()...)
		}
		return all
	}
	c := clock{events: make([]float64, s.Len())}
	passed := 0
	for i, v := range s.values {
		for ; passed < len(s.eventsBefore) && s.eventsBefore[passed] <= i; passed++ {
			c.end += s.censored[passed]
		}
		c.end += v
		c.events[i] = c.end
	}
	for _, v := range s.censored[passed:] {
		c.end += v
	}
	if n := len(c.events); n > 0 && c.events[n-1] == c.end {
		c.events = c.events[:n-1]
	}
	if len(c.events) == 0 || c.end == 0 {
		return nil
	}
	return []clock{c}
}

// minEvents is the least number of counted events for a test on the up-time clock.
const minEvents = 3

// eventClocks are the clocks and their number of events, if that is enough.
func (s *Sample) eventClocks() ([]clock, int, error) {
	clocks, events := s.clocks(), 0
	for _, c := range clocks {
		events += len(c.events)
	}
	if events == 0 && s.Len() > minEvents && !varies(s.values) {
		return nil, 0, ErrNoVariation
	}
	if events < minEvents {
		return nil, 0, &TooFewError{Have: s.Len(), Need: max(minEvents+1, s.Len()+minEvents-events), Of: CountedValues}
	}
	return clocks, events, nil
}
