package model

import (
	"math"
	"sort"
)

// TimeUse is how a machine spent a stretch of working time.
type TimeUse struct {
	Up, Down, Planned, Standby float64
	// Short is the time in failures below min_duration.
	Short float64
}

// Use gives the machine's working time between each two consecutive edges, which ascend on the
// elapsed clock. Time outside the machine's observation counts as nothing. It takes time linear
// in the cycles, stops and edges, and is safe for concurrent calls.
func (m *Machine) Use(edges []float64) []TimeUse {
	if len(edges) < 2 {
		return nil
	}
	if m.plant != nil {
		return m.useAsItem(edges)
	}
	uses := make([]TimeUse, len(edges)-1)
	cycles := m.Cycles
	planned := stopCursor{stops: m.Stops}
	standby := stopCursor{stops: m.Stops, standby: true}
	short := stopCursor{stops: m.short}
	hasStops := len(m.Stops)+len(m.short) > 0
	for i := range uses {
		use := &uses[i]
		end := min(edges[i+1], m.To)
		for now := max(edges[i], m.From); now < end; {
			for len(cycles) > 0 && cycles[0].End <= now {
				cycles = cycles[1:]
			}
			// Each state overrides those before it, and the stretch ends where any of them changes.
			state := &use.Up
			next := end
			consider := func(stop Stop, total *float64) {
				if stop.Start > now {
					next = min(next, stop.Start)
				} else {
					state = total
					next = min(next, stop.End)
				}
			}
			if hasStops {
				consider(standby.at(now), &use.Standby)
				consider(planned.at(now), &use.Planned)
				consider(short.at(now), &use.Short)
			}
			if len(cycles) > 0 {
				consider(Stop{Start: cycles[0].Start, End: cycles[0].End}, &use.Down)
			}
			share := 1.0
			if state == &use.Up && m.running != nil {
				var until float64
				until, share = m.running.Step(m.running.Next(now))
				next = min(next, until)
			}
			working := m.working.between(now, next)
			*state += share * working
			use.Standby += (1 - share) * working
			now = next
		}
	}
	return uses
}

// Output gives what the machine produced between two instants of its observation, or NaN without readings.
func (m *Machine) Output(from, to float64) (output float64) {
	if m.output == nil {
		return math.NaN()
	}
	from, to = max(from, m.From), min(to, m.To)
	for i := m.output.Next(from); from < to; i++ {
		end, rate := m.output.Step(i)
		output += rate * (min(end, to) - from)
		from = end
	}
	return output
}

// SetReadings gives a machine the steps that its Use and its Output count by. Either may be nil.
func SetReadings(m *Machine, running, output *Steps) {
	m.running = running
	m.output = output
}

// Steps is a figure that holds for one stretch of the elapsed clock after another. The last has no end.
type Steps struct{ ends, values []float64 }

// Add appends a stretch.
func (s *Steps) Add(end, value float64) {
	s.ends = append(s.ends, end)
	s.values = append(s.values, value)
}

// Next finds the first stretch that ends after an instant.
func (s *Steps) Next(instant float64) int {
	return sort.Search(len(s.ends), func(i int) bool { return s.ends[i] > instant })
}

// Step gives the end and the figure of a stretch.
func (s *Steps) Step(i int) (end, value float64) { return s.ends[i], s.values[i] }

// FirstEnd is when the first stretch ends.
func (s *Steps) FirstEnd() float64 { return s.ends[0] }

// LastStart is when the last stretch starts.
func (s *Steps) LastStart() float64 { return s.ends[len(s.ends)-2] }

// SetJoined says from when a machine is in the fleet: the start of the site's month of its first row.
func SetJoined(m *Machine, at float64) { m.joined = &at }

// InFleetBy reports whether the report on a period that ends then would have the machine.
func (m *Machine) InFleetBy(end float64) bool { return m.joined == nil || *m.joined < end }

// AddShortStop gives a machine a short stop for its Use to count. It must start after the last one.
func AddShortStop(m *Machine, start, end float64) {
	m.short = append(m.short, Stop{Start: start, End: end})
}

// stopCursor moves forward through the stops of one kind.
type stopCursor struct {
	stops   []Stop
	standby bool
}

// at gives the first stop that ends after now, or one that never starts.
func (c *stopCursor) at(now float64) Stop {
	for ; len(c.stops) > 0; c.stops = c.stops[1:] {
		if stop := c.stops[0]; stop.Standby == c.standby && stop.End > now {
			return stop
		}
	}
	return Stop{Start: math.Inf(1)}
}

// WorkingTime is a calendar's shifts on the elapsed clock. A nil WorkingTime is round the clock.
type WorkingTime struct {
	starts, ends []float64
	// before has the working time before each shift, and total that of all.
	before []float64
	total  float64
}

// Add appends a shift, which must start after the last one ends.
func (w *WorkingTime) Add(start, end float64) {
	w.starts = append(w.starts, start)
	w.ends = append(w.ends, end)
	w.before = append(w.before, w.total)
	w.total += end - start
}

// SetWorkingTime gives a machine the calendar that its Use counts by.
func SetWorkingTime(m *Machine, w *WorkingTime) { m.working = w }

func (w *WorkingTime) between(from, to float64) float64 {
	if w == nil {
		return to - from
	}
	return max(0, w.until(to)-w.until(from))
}

func (w *WorkingTime) until(instant float64) float64 {
	i := sort.SearchFloat64s(w.ends, instant)
	if i == len(w.ends) {
		return w.total
	}
	return w.before[i] + max(0, instant-w.starts[i])
}
