// Package exposure sets counts of failures against the up time in which they could have happened.
//
// Unlike the times between failures, counts use every failure and all up time, so they can compare
// machines that have failed once or never. They are taken as Poisson, with a variance that is larger by
// a dispersion wherever failures come in bursts (quasi-likelihood).
package exposure

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/floats"

	"headframe/specs/dataset"
)

// Record is one machine's failures and up time, on a clock that it shares with its fleet.
type Record struct {
	// Failures are in order of their start.
	Failures []dataset.Cycle
	// carried is a repair that began before the record did.
	carried dataset.Cycle
	// Up accumulates up time, and Service up time and repairs together.
	Up, Service Clock
}

// clockSteps is the resolution of a Clock. It is finer than any slice that is asked for.
const clockSteps = 96

// NewRecord takes a machine's record between two instants. Shift is added to all its times.
func NewRecord(m *dataset.Machine, from, to, shift float64) *Record {
	r := &Record{Failures: m.Cycles, Up: NewClock(from, to), Service: NewClock(from, to)}
	for i, use := range m.Use(floats.Span(make([]float64, clockSteps+1), from-shift, to-shift)) {
		r.Up.totals[i+1], r.Service.totals[i+1] = r.Up.totals[i]+use.Up, r.Service.totals[i]+use.Up+use.Down
	}
	if len(r.Failures) > 0 && !r.Failures[0].Failed {
		r.carried, r.Failures = r.Failures[0], r.Failures[1:]
	}
	if n := len(r.Failures); n > 0 && !r.Failures[n-1].Failed {
		r.Failures = r.Failures[:n-1]
	}
	// A log's cycles are used as they are. Only a list of durations needs a copy.
	if shift != 0 || slices.ContainsFunc(r.Failures, unusable) {
		r.Failures = slices.DeleteFunc(slices.Clone(r.Failures), unusable)
		for i := range r.Failures {
			r.Failures[i].Start += shift
			r.Failures[i].End += shift
		}
	}
	return r
}

// unusable holds for a run that did not end in a failure, and for a failure whose up time was not recorded.
func unusable(c dataset.Cycle) bool { return !c.Failed || c.UpSeen == dataset.Missing }

// before counts the failures that began before an instant. The record's last instant belongs to it.
func (r *Record) before(t float64) int {
	if t >= r.Up.To {
		return len(r.Failures)
	}
	return sort.Search(len(r.Failures), func(i int) bool { return r.Failures[i].Start >= t })
}

// Between gives the failures that began from one instant up to another.
func (r *Record) Between(from, to float64) []dataset.Cycle {
	if from <= r.Up.From {
		return r.Failures[:r.before(to)]
	}
	first := r.before(from)
	return r.Failures[first:max(first, r.before(to))]
}

// DownAt gives the repair that is under way at an instant, if there is one.
func (r *Record) DownAt(t float64) (dataset.Cycle, bool) {
	c := r.carried
	if n := r.before(t); n > 0 {
		c = r.Failures[n-1]
	}
	unfinished := c.DownSeen == dataset.Censored || c.DownSeen == dataset.AgeUnknown
	return c, c.Down > 0 && (c.End > t || c.End == t && t >= r.Up.To && unfinished)
}

// DownBy gives the part of a repair that was done by an instant.
func DownBy(c *dataset.Cycle, t float64) float64 {
	if c.End <= t {
		return c.Down
	}
	return c.Down * max(t-c.Start, 0) / (c.End - c.Start)
}

// DownDuring gives the down time that fell between two instants.
func (r *Record) DownDuring(from, to float64) float64 {
	down := 0.0
	if c, isDown := r.DownAt(from); isDown {
		down = DownBy(&c, to) - DownBy(&c, from)
	}
	failures := r.Between(from, to)
	for i := range failures {
		down += DownBy(&failures[i], to)
	}
	return down
}

// Tally is what happened in a stretch of time.
type Tally struct {
	Failures, Up float64
	// Down is the length of those failures' repairs, of which Longest is the longest.
	Down, Longest float64
}

// Tally sums the record from one instant up to another.
func (r *Record) Tally(from, to float64) Tally {
	failures := r.Between(from, to)
	t := Tally{Failures: float64(len(failures)), Up: r.Up.During(from, to)}
	for i := range failures {
		down := failures[i].Down
		t.Down += down
		if down > t.Longest {
			t.Longest = down
		}
	}
	return t
}

// Plus joins two tallies.
func (t Tally) Plus(o Tally) Tally {
	return Tally{t.Failures + o.Failures, t.Up + o.Up, t.Down + o.Down, max(t.Longest, o.Longest)}
}

// Rate is the failures per unit of up time.
func (t Tally) Rate() float64 { return t.Failures / t.Up }

// Excess gives the failures beyond what a reference would have had in the same up time, and the down
// time that they cost. Both are negative where there were fewer. Each extra failure is priced at the
// mean repair without the longest, and never beyond the whole difference in down time, so that a flood
// of alarms takes no blame for one long breakdown among them.
func (t Tally) Excess(reference Tally) (failures, down float64) {
	scale := t.Up / reference.Up
	failures, down = t.Failures-reference.Failures*scale, t.Down-reference.Down*scale
	if failures < 0 {
		return failures, min(0, max(down, failures*reference.UsualRepair()))
	}
	return failures, max(0, min(down, failures*t.UsualRepair()))
}

// UsualRepair is the mean repair without the longest.
func (t Tally) UsualRepair() float64 {
	if t.Failures < 2 {
		return t.Down
	}
	return (t.Down - t.Longest) / (t.Failures - 1)
}

// Slices are the failures and the up time in consecutive stretches of time.
type Slices struct{ Counts, Exposure []float64 }

// Slice cuts a stretch of the record into so many equal slices.
func (r *Record) Slice(from, to float64, n int) Slices {
	s := Slices{make([]float64, n), make([]float64, n)}
	edges := floats.Span(make([]float64, n+1), from, to)
	edges[n] = to
	for i := range n {
		s.Counts[i], s.Exposure[i] = float64(len(r.Between(edges[i], edges[i+1]))), r.Up.During(edges[i], edges[i+1])
	}
	return s
}

// LongerThan gives the record with only the failures whose repairs took longer than a time.
func (r *Record) LongerThan(down float64) *Record {
	long := &Record{Up: r.Up, Service: r.Service}
	for i := range r.Failures {
		if r.Failures[i].Down > down {
			long.Failures = append(long.Failures, r.Failures[i])
		}
	}
	return long
}

// OfCause gives the record with only the failures of one cause, by its index in the dataset's.
func (r *Record) OfCause(cause int) *Record {
	own := &Record{Up: r.Up, Service: r.Service}
	for i := range r.Failures {
		if int(r.Failures[i].Cause) == cause {
			own.Failures = append(own.Failures, r.Failures[i])
		}
	}
	return own
}

// LongAbove is the 95th percentile of the repairs. It is lower where that would leave too few above it
// to show anything, but never below the median.
func LongAbove(records []*Record) float64 {
	const share, fewestLong, mostSorted = 0.05, 8, 5000
	total := 0
	for _, r := range records {
		total += len(r.Failures)
	}
	var sample []float64
	stride, next := total/mostSorted+1, 0
	for _, r := range records {
		for ; next < len(r.Failures); next += stride {
			sample = append(sample, r.Failures[next].Down)
		}
		next -= len(r.Failures)
	}
	n := len(sample)
	if n == 0 {
		return 0
	}
	slices.Sort(sample)
	i := n - 1 - min(max(int(math.Ceil(share*float64(n))), fewestLong), n/2)
	// Where a shift's length caps the stops, the longest are all equal.
	for i > 0 && sample[i] == sample[n-1] {
		i--
	}
	return sample[i]
}
