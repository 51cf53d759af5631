// Package dataset turns a mine's files into typed records, with up and down times.
package dataset

import (
	"time"

	"headframe/specs"
)

// Data is one dataset, read. All times are in the study's unit.
type Data struct {
	Spec specs.Dataset

	// Machines holds events and durations, in natural order of name (A2 before A10).
	Machines []Machine
	// Classes holds a histogram, in ascending order.
	Classes []Class
	// Ropes holds wear, in natural order of name.
	Ropes []Rope

	// HasUp and HasDown say which times were recorded. A log with neither ends
	// nor durations has no down times.
	HasUp, HasDown bool
	HasCost        bool
	// Causes are the names that Cycle.Cause refers to; nil without a cause
	// column. A failure with an empty cause has the name "".
	Causes []string
	// UpResolution and DownResolution are the steps of the clocks that the times were read from.
	UpResolution, DownResolution float64

	// From and To bound an event log on its elapsed clock.
	From, To float64
	// Epoch is the instant at which the elapsed clock reads 0, in the log's time
	// zone. It is the zero time where the log has plain numbers.
	Epoch time.Time

	Account Account
}

// Machine is the record of one machine.
type Machine struct {
	// Group is empty without a group column.
	Name, Group string
	// To is where this machine's observation ends on the elapsed clock.
	To float64
	// Failures counts those that began in the period.
	Failures int
	// UpTime, DownTime and StopTime add up to the scheduled time.
	UpTime, DownTime, StopTime float64
	// StandbyTime is the part of StopTime in which the machine could have run.
	StandbyTime float64
	// Cycles are in order of occurrence. Their times add up to UpTime and DownTime.
	Cycles []Cycle
	// Covariates has a column for each of Spec.Covariates, with a value for each cycle, NaN where empty.
	Covariates [][]float64
}

// Cycle is an up time and the repair that ends it.
type Cycle struct {
	Up, Down float64
	// Start and End place the repair on the elapsed clock, which runs through
	// nights and stops. For durations it is the sum of the times so far.
	Start, End float64
	Cost       float64
	Cause      int32
	// UpSeen and DownSeen say how much of each time was observed.
	UpSeen, DownSeen Seen
	// Failed is false for an up time that had not ended, and for a repair carried in from before the period.
	Failed bool
}

// Seen says how much of a time was observed.
type Seen uint8

// The ways in which a time can be observed.
const (
	// Missing times were not recorded, and are 0.
	Missing Seen = iota
	// Complete times have both ends in the record.
	Complete
	// Censored times had not ended when the record did.
	Censored
	// AgeUnknown times had begun before the record did. They count only in totals.
	AgeUnknown
)

// Class is a class of a histogram. To is +Inf for an open last class.
type Class struct {
	From, To float64
	Count    int
}

// Rope is the inspections of one rope, by rising cycles.
type Rope struct {
	Name        string
	Inspections []Inspection
	Discarded   bool
}

// Inspection is one count of broken wires. Date is zero where none was recorded.
type Inspection struct {
	Cycles, Breaks float64
	Date           time.Time
}
