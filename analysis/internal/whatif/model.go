// Package whatif says what changes to a line would gain, and how sure that is.
//
// It writes scripts for package flow from the machines' records, and plays each on the line as it is and on
// every scenario. Some scripts take the record at its word, and give the figures. The others are each
// written from a record that might as well have happened, and give the bounds.
package whatif

import (
	"cmp"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/flow"
)

// Model is what is known of the machines.
type Model struct {
	Machines []Machine
	// Shared are the failures that several machines had together.
	Shared []Shared
}

// Machine has a log, or given distributions, or else is Like others.
type Machine struct {
	// Failures are those that it had alone. Each comes again at Rate, for a unit of running time.
	Failures []Failure
	Rate     float64
	// Dispersion is the variance of its counts of failures over Poisson's, at least 1.
	Dispersion float64
	// TrendVariance is the doubt that following a trend adds to the logarithm of its rate.
	TrendVariance float64
	// Type names the machines that lend each other their repairs. One with no Type has only its own.
	Type string
	// StandbyLogged is set if the log tells standing by from running.
	StandbyLogged bool
	// Planned work comes round again after every Span.
	Planned []Planned
	Span    float64

	// Up and Down are given. They were estimated from so many Cycles, or are exact for 0.
	Up, Down dist.Distribution
	Cycles   int

	// Like has the machines of which one with no record is taken to be the average.
	Like []int
}

// Failure is one of a machine's log.
type Failure struct {
	// Start and End place it in the log. Length is the working time that it would take now.
	Start, End, Length float64
	Cause              int32
}

// Planned is one spell of planned work. Together marks one that began with other machines', as in a shutdown.
type Planned struct {
	At, Length float64
	Together   bool
}

// Shared is one failure of several machines, which comes again at Rate. The times of its Stops count from its start.
type Shared struct {
	Stops []flow.Stop
	Rate  float64
}

// stops counts the failures in the record, and reports whether the record leaves any doubt.
func (m Model) stops() (n int, doubtful bool) {
	n = len(m.Shared)
	for _, machine := range m.Machines {
		n += len(machine.Failures)
		doubtful = doubtful || machine.Cycles > 0
	}
	return n, doubtful || n > 0
}

// FailuresScaled counts the logged failures that a line's scales apply to.
func (m Model) FailuresScaled(line flow.Line) int {
	n := 0
	count := func(machine int, cause int32) {
		if slices.ContainsFunc(line.Scales[machine], func(s flow.Scale) bool { return s.Matches(cause) }) {
			n++
		}
	}
	for i, machine := range m.Machines {
		for _, f := range machine.Failures {
			count(i, f.Cause)
		}
	}
	for _, shared := range m.Shared {
		for _, s := range shared.Stops {
			count(int(s.Machine), s.Cause)
		}
	}
	return n
}

// Overtaking is the share of a fleet's logged repairs that ended while as many earlier ones as it has crews were still
// under way. With those crews, and first come first served, there are none. The machines must be on one clock.
func (m Model) Overtaking(fleet flow.Block) float64 {
	var failures []Failure
	for _, i := range fleet.Machines {
		failures = append(failures, m.Machines[i].Failures...)
	}
	slices.SortStableFunc(failures, func(a, b Failure) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) })
	// latest has the last ends so far, one for each crew, ascending.
	var latest []float64
	overtaking := 0
	for _, f := range failures {
		if len(latest) == fleet.Crews && f.End < latest[0] {
			overtaking++
		}
		place, _ := slices.BinarySearch(latest, f.End)
		latest = slices.Insert(latest, place, f.End)
		latest = latest[max(len(latest)-fleet.Crews, 0):]
	}
	return float64(overtaking) / float64(max(len(failures), 1))
}

// sources gives the machines whose records a machine follows: itself, or those that it is Like.
func (m Model) sources(machine int) []int {
	if like := m.Machines[machine].Like; len(like) > 0 {
		return like
	}
	return []int{machine}
}

// ages reports whether a machine's chance of failing depends on how long it has run.
func (m Machine) ages() bool {
	_, constant := m.Up.(dist.Exponential)
	return m.Up != nil && !constant
}

// failureRate is the number of its own failures in a unit of running time.
func (m Machine) failureRate() float64 {
	if m.Up != nil {
		return 1 / m.Up.Mean()
	}
	return m.Rate * float64(len(m.Failures))
}

// memory is about the longest that one of its stops bears on what follows.
func (m Machine) memory() float64 {
	longest := 0.0
	if m.Down != nil {
		// This is the mean length of the repair that a moment of down time belongs to.
		longest = m.Down.Mean() + m.Down.Variance()/m.Down.Mean()
	}
	for _, f := range m.Failures {
		longest = max(longest, f.Length)
	}
	for _, p := range m.Planned {
		longest = max(longest, p.Length)
	}
	return longest
}
