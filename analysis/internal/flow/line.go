// Package flow follows the output of a line of fleets and bunkers through time, event by event.
//
// A [Script] says what will befall the machines, and a [Line] how they are connected. One script can be
// played on many lines, which then differ by their design and hardly by luck (common random numbers).
package flow

import (
	"cmp"
	"slices"

	"headframe/analysis/internal/dist"
)

// Line is sections in series, with a bunker between each two. Its flows are shares of the throughput.
type Line struct {
	Sections []Section
	// StopsTogether makes a machine wear in proportion to its load. Otherwise it wears whenever it is not a spare.
	StopsTogether bool
	// Scales has the changes to each machine's failures. It may be nil.
	Scales map[int][]Scale
}

// Section is the part of a line between two bunkers.
type Section struct {
	Block
	// Speed is what it passes while nothing is down.
	Speed float64
	// Bunker is the size of the one after it, as the time in which the throughput would fill it. It is 0 for the last section.
	Bunker float64
}

// Block is a fleet, or else parts, of which it passes as much as the K-th best does. A single machine is a fleet of one.
type Block struct {
	Parts []Block
	K     int
	// Machines are a fleet's. It passes min(sound, Need)/Need, and repairs at most Crews at once, or any number for 0.
	Machines    []int
	Need, Crews int
}

// Fleets lists the line's, in order.
func (l Line) Fleets() []Block {
	var fleets []Block
	var walk func(b Block)
	walk = func(b Block) {
		if len(b.Parts) == 0 {
			fleets = append(fleets, b)
		}
		for _, part := range b.Parts {
			walk(part)
		}
	}
	for _, s := range l.Sections {
		walk(s.Block)
	}
	return fleets
}

// Fastest is the output of the line while nothing stops.
func (l Line) Fastest() float64 {
	return slices.MinFunc(l.Sections, func(a, b Section) int { return cmp.Compare(a.Speed, b.Speed) }).Speed
}

// Factors multiply the rate of failures and the length of repairs.
type Factors struct{ Failures, Repairs float64 }

// Unchanged are the factors that change nothing.
var Unchanged = Factors{Failures: 1, Repairs: 1}

// Scale applies to the failures of one cause, or of AnyCause.
type Scale struct {
	Factors
	Cause int32
}

// Matches reports whether it applies to a cause.
func (s Scale) Matches(cause int32) bool { return s.Cause == cause || s.Cause == AnyCause }

// AnyCause in a Scale matches every failure.
const AnyCause = -1

// Script is what will befall the machines from time 0 to End. Output counts from Settled on.
type Script struct {
	Machines int
	// Stops are in order of time.
	Stops []Stop
	// Lives are for the machines whose chance of failing depends on their age, and so cannot be written down beforehand.
	Lives        []Life
	Seed         uint64
	Settled, End float64
}

// Sort puts the stops in order.
func (s *Script) Sort() {
	slices.SortFunc(s.Stops, func(a, b Stop) int { return cmp.Compare(a.At, b.At) })
}

// Stop is a stop that may happen.
//
// Failures are offered more often than any line needs, and each line takes those whose Mark is below its
// own factor on their rate (thinning; Lewis and Shedler, 1979). So two lines meet the same failures at the
// same moments, as far as they can.
type Stop struct {
	At, Length, Mark float64
	Machine, Cause   int32
	Kind             Kind
}

// Kind says when a stop happens, and who ends it.
type Kind uint8

// The kinds of stop. Only a Failure needs a crew. One of the others that finds its machine out follows on afterwards.
const (
	// Failure strikes only a machine that is running.
	Failure Kind = iota
	// Shared is a failure from outside, such as a power cut, which strikes spares too.
	Shared
	// Fixed is planned work, or any stop of a log that is replayed. No Scale changes it.
	Fixed
)

// Life has the distributions of a machine's times, and factors on them.
type Life struct {
	Machine  int
	Up, Down dist.Distribution
	Factors
}

// Outcome is what a line did.
type Outcome struct {
	// Output is the mean flow out of the last section.
	Output float64
	// Fleets are in the order of Line.Fleets.
	Fleets []Tally
}

// Tally is what a fleet's failures came to.
type Tally struct {
	// Worked is the time of their repairs, and Waited the time before a crew came.
	Worked, Waited float64
	// Offered counts the failures that the script had for a sound machine, and Spared those that found it standing by.
	Offered, Spared float64
}
