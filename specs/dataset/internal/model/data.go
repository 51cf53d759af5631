// Package model defines what a dataset is once read: its machines, classes or ropes, and the
// account of its rows. Package dataset exports these types under its own name.
package model

import (
	"iter"
	"slices"
	"time"

	"headframe/internal/ledger"
	"headframe/internal/period"
	"headframe/specs"
)

// Data is one dataset, read. All times are in the study's unit.
type Data struct {
	// Spec is what the study says of the dataset.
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
	// HasCost is set where the log has a column of costs.
	HasCost bool
	// Causes are the names that Cycle.Cause refers to; nil without a cause
	// column. A failure with an empty cause has the name "".
	Causes []string
	// Components are the names that Replacement.Component refers to; nil without a component column.
	Components []string
	// UpResolution and DownResolution are the steps of the clocks that the times were read from.
	UpResolution, DownResolution float64

	// From and To bound an event log on its elapsed clock.
	From, To float64
	// Epoch is the instant at which the elapsed clock reads 0, in the log's time
	// zone. It is the zero time where the log has plain numbers.
	Epoch time.Time

	// Interventions are the overhauls and modifications that the study lists, in its order.
	Interventions []Intervention
	// Actions are the jobs that the study follows up, in its order. ActionFiles has the file that they came from, if any.
	Actions     []Action
	ActionFiles []File
	// Ages are those that the study gives, of parts whose fitting is not in the look-back. AgeFiles is like ActionFiles.
	Ages     []Age
	AgeFiles []File

	Account Account

	// Readings has the spec and the account of each dataset that gives this log its running hours or its output.
	Readings []*Data
	// OutputLabel is the unit of Machine.Output, or "" if the log has none.
	OutputLabel string

	lookBack, longLookBack *Data
	ledger                 iter.Seq[ledger.Row]
	roster                 Roster
	// equipment and plant point from each of two views of a plant's log to the other.
	equipment, plant *Data
	calendar         period.Calendar
}

// Files lists every file that the data were read from, with those of their readings, ages and actions last.
func (d *Data) Files() []File {
	files := slices.Clone(d.Account.Files)
	for _, readings := range d.Readings {
		files = append(files, readings.Account.Files...)
	}
	return slices.Concat(files, d.AgeFiles, d.ActionFiles)
}

// Calendar is the site's, on this log's clock.
func (d *Data) Calendar() period.Calendar { return d.calendar }

// SetCalendar sets what d.Calendar gives.
func SetCalendar(d *Data, c period.Calendar) { d.calendar = c }

// LookBack gives the same log from the start of the dataset's look_back to the end of the period.
// It has d's elapsed clock, so its From may be negative, and d's machines, index for index. Its
// Causes and Account are d's too. If the log has nothing earlier, or d is no log, it gives d.
func (d *Data) LookBack() *Data {
	if d.lookBack == nil {
		return d
	}
	return d.lookBack
}

// LongLookBack is LookBack over as much as three years, from which a forecast learns the seasons. It is
// LookBack itself unless the study forecasts, leaves out look_back, and has over 15 months of rows.
func (d *Data) LongLookBack() *Data {
	if d.longLookBack == nil {
		return d.LookBack()
	}
	return d.longLookBack
}

// SetLongLookBack sets what d.LongLookBack gives.
func SetLongLookBack(d, longer *Data) { d.longLookBack = longer }

// SetLookBack sets what d.LookBack gives.
func SetLookBack(d, longer *Data) { d.lookBack = longer }

// Intervention is an overhaul or modification of one machine, or of every machine in a group.
type Intervention struct {
	// Machine and Group are spelt as in Data.Machines. One of them is set, unless the work is an Action.
	Name, Machine, Group string
	// At is on the elapsed clock. It may lie outside the period.
	At float64
	// Equipment and Cause, if set, narrow the work to one item and to one cause, as the log spells them.
	Equipment, Cause string
}

// Machine is the record of one machine.
type Machine struct {
	// Group is empty without a group column.
	Name, Group string
	// From and To bound this machine's observation on the elapsed clock.
	From, To float64
	// Failures counts those that began in the period.
	Failures int
	// UpTime, DownTime and StopTime add up to the scheduled time.
	UpTime, DownTime, StopTime float64
	// StandbyTime is the part of StopTime in which the machine could have run.
	StandbyTime float64
	// ShortStops counts the failures below min_duration that began in the period. ShortStopTime is
	// their part of StopTime, so planned work took StopTime - StandbyTime - ShortStopTime.
	ShortStops    int
	ShortStopTime float64
	// DowntimeCost is the money lost in an hour of down time, whatever the study's unit, or 0.
	DowntimeCost float64
	// Cycles are in order of occurrence. Their times add up to UpTime and DownTime.
	Cycles []Cycle
	// Covariates has a column for each of Spec.Covariates, with a value for each cycle, NaN where empty.
	Covariates [][]float64
	// Stops are the planned and standby stops, by start. Those of one kind are joined where they
	// overlap or touch. They may overlap a repair or a stop of the other kind; Use resolves that.
	Stops []Stop
	// Replacements are the parts replaced during the machine's observation, in order.
	Replacements []Replacement
	// Splits has, for each header in Spec.Splits, the machine's totals by that column's value.
	Splits [][]Part

	// PlannedCauses and StandbyCauses divide those times by cause, with the stops in Failures and their time in
	// DownTime. They are nil in a look-back, and without a cause column.
	PlannedCauses, StandbyCauses []Part

	// running is the share of the log's up time that the meter shows, and output the output in a unit of
	// elapsed time. Each is nil without readings.
	running, output *Steps
	// joined is nil for a machine that the study lists.
	joined *float64
	// plant is set for an item of equipment.
	plant *Machine
	// words has those of the longest repairs.
	words map[repairKey]rowWords
	// short are the short stops, in order.
	short []Stop
	// working is nil for a machine that works round the clock.
	working *WorkingTime
}

// Replacement is the fitting of a new part.
type Replacement struct {
	// Component is an index into Data.Components.
	Component int32
	// At is the start of its row, on the elapsed clock.
	At float64
	// Failed is false for a planned replacement.
	Failed bool
}

// Age is the up time that a part had run at an instant.
type Age struct {
	// Machine is an index into Data.Machines, and Component into Data.Components.
	Machine, Component int32
	// At is on the elapsed clock, within the machine's look-back. An age of an earlier date has been brought forward to its start.
	At, Age float64
}

// Part is the share of a machine's failures, down time and cost that has one value in a column.
// A failure of several rows counts under its first. Each hour goes to the earliest row that covers it.
type Part struct {
	// Value is "" for an empty cell.
	Value          string
	Failures       int
	DownTime, Cost float64
}

// Stop is a stoppage that is not a failure, on the elapsed clock.
type Stop struct {
	Start, End float64
	// Standby is set where the machine could have run. Otherwise the stop is planned work.
	Standby bool
}

// Cycle is an up time and the repair that ends it.
type Cycle struct {
	// Up and Down are working time. Up leaves out the machine's stops.
	Up, Down float64
	// Start and End place the repair on the elapsed clock, which runs through
	// nights and stops. For durations it is the sum of the times so far.
	Start, End float64
	// Cost is 0 without a cost column. Cause is an index into Data.Causes, if there are any.
	Cost  float64
	Cause int32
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
	// Discarded is set for a rope that was taken off, by a column or by the study.
	Discarded bool
}

// Inspection is one count of broken wires. Date is zero where none was recorded.
type Inspection struct {
	// Both are cumulative: the cycles that the rope had run, and the wires that had broken.
	Cycles, Breaks float64
	Date           time.Time
}
