package dataset

import (
	"headframe/specs/dataset/internal/guess"
	"headframe/specs/dataset/internal/model"
)

// The records of a dataset.
type (
	// Data is one dataset, read: its machines, classes or ropes, and the account of its rows.
	// Its fields, which "go doc model.Data" explains: Spec, Machines, Classes, Ropes, HasUp, HasDown, HasCost, Causes,
	// Components, UpResolution, DownResolution, From, To, Epoch, Interventions, Actions, ActionFiles, Ages, AgeFiles,
	// Account, Readings, OutputLabel.
	Data = model.Data
	// Machine is the record of one machine: its totals, cycles and stops.
	// Its fields, which "go doc model.Machine" explains: Name, Group, From, To, Failures, UpTime, DownTime, StopTime,
	// StandbyTime, ShortStops, ShortStopTime, DowntimeCost, Cycles, Covariates, Stops, Replacements, Splits,
	// PlannedCauses, StandbyCauses.
	Machine = model.Machine
	// Cycle is an up time and the repair that ends it.
	// Its fields, which "go doc model.Cycle" explains: Up, Down, Start, End, Cost, Cause, UpSeen, DownSeen, Failed.
	Cycle = model.Cycle
	// Seen says how much of a time was observed.
	Seen = model.Seen
	// Stop is planned work or standby.
	// Its fields, which "go doc model.Stop" explains: Start, End, Standby.
	Stop = model.Stop
	// Replacement is the fitting of a new part.
	// Its fields, which "go doc model.Replacement" explains: Component, At, Failed.
	Replacement = model.Replacement
	// Age is the up time that a part had run at an instant.
	// Its fields, which "go doc model.Age" explains: Machine, Component, At, Age.
	Age = model.Age
	// Part is a machine's failures, down time and cost under one value of a column.
	// Its fields, which "go doc model.Part" explains: Value, Failures, DownTime, Cost.
	Part = model.Part
	// TimeUse is how a machine spent a stretch of working time.
	// Its fields, which "go doc model.TimeUse" explains: Up, Down, Planned, Standby, Short.
	TimeUse = model.TimeUse
	// Intervention is an overhaul or modification.
	// Its fields, which "go doc model.Intervention" explains: Name, Machine, Group, At, Equipment, Cause.
	Intervention = model.Intervention
	// Action is a job that a meeting agreed on.
	// Its fields, which "go doc model.Action" explains: Intervention, ID, Owner, IsDone, Due, Deadline, HasDue.
	Action = model.Action
	// Class is a class of a histogram.
	// Its fields, which "go doc model.Class" explains: From, To, Count.
	Class = model.Class
	// Rope is the inspections of one rope.
	// Its fields, which "go doc model.Rope" explains: Name, Inspections, Discarded.
	Rope = model.Rope
	// Inspection is one count of broken wires.
	// Its fields, which "go doc model.Inspection" explains: Cycles, Breaks, Date.
	Inspection = model.Inspection
)

// The account of a dataset's rows.
type (
	// Account says what became of every row.
	// Its fields, which "go doc model.Account" explains: Files, Columns, Read, Used, Merged, Duplicates, Filtered,
	// Outside, Skipped, Stops, Clipped, StillDown, Running, Short, NotRecords, PeriodAssumed, Values, BadRows, Oddities,
	// Unlisted, Corrected, Corrections, Drafts, Classified.
	Account = model.Account
	// Outcome is what some corrected rows were taken for.
	// Its fields, which "go doc model.Outcome" explains: Meaning, Fate, Rows, Time, Endless.
	Outcome = model.Outcome
	// Classified says how far the rules of a new column reach.
	// Its fields, which "go doc model.Classified" explains: Column, Rows, Time, UnmatchedRows, UnmatchedTime, Claims.
	Classified = model.Classified
	// File is one file of a dataset, and how it was read.
	// Its fields, which "go doc model.File" explains: Path, SHA256, Read, Skipped, Encoding, Separator, Sheet, HeaderRow.
	File = model.File
	// Column says how one role was understood.
	// Its fields, which "go doc model.Column" explains: Role, Header, Reading, Example, Understood.
	Column = model.Column
	// Value says what the rows with one value in a column were taken for.
	// Its fields, which "go doc model.Value" explains: Header, Text, Meaning, Rows, Time.
	Value = model.Value
	// BadRow is a row that could not be read.
	// Its fields, which "go doc model.BadRow" explains: File, Line, Column, Value, Fault.
	BadRow = model.BadRow
	// Fault is why a row could not be read.
	Fault = model.Fault
	// Oddity is something in the records that can be read but looks wrong.
	// Its fields, which "go doc model.Oddity" explains: Kind, Names, Machines, File, Line, When, Length, Count, Readings.
	Oddity = model.Oddity
	// OddityKind names a kind of oddity.
	OddityKind = model.OddityKind
)

// What Guess finds.
type (
	// Guessed is what a file appears to hold, in the terms of a study.
	// Its fields, which "go doc guess.Guessed" explains: Kind, Columns, Unit, Failures, Planned, Standby, Except,
	// Classify, Machines, Sheet, Sheets, DateFormat, Decimal, OnBadRow, OpenRows, Questions, Headers, Samples, Trial.
	Guessed = guess.Guessed
	// Question is a choice that only the user can make.
	// Its fields, which "go doc guess.Question" explains: Key, Text, Samples, Choices, Blocking.
	Question = guess.Question
)

// The ways in which a time can be observed.
const (
	Missing    = model.Missing
	Complete   = model.Complete
	Censored   = model.Censored
	AgeUnknown = model.AgeUnknown
)

// The faults of a row.
const (
	FaultEmpty          = model.FaultEmpty
	FaultNotNumber      = model.FaultNotNumber
	FaultNotDate        = model.FaultNotDate
	FaultNoSuchDate     = model.FaultNoSuchDate
	FaultNotDuration    = model.FaultNotDuration
	FaultNotFlag        = model.FaultNotFlag
	FaultNotWhole       = model.FaultNotWhole
	FaultNegative       = model.FaultNegative
	FaultOutOfRange     = model.FaultOutOfRange
	FaultOtherLayout    = model.FaultOtherLayout
	FaultEndBeforeStart = model.FaultEndBeforeStart
	FaultSkippedTime    = model.FaultSkippedTime
	FaultCellCount      = model.FaultCellCount
	FaultLongName       = model.FaultLongName
	FaultErrorCell      = model.FaultErrorCell
	FaultUncalculated   = model.FaultUncalculated
	FaultNoColumn       = model.FaultNoColumn
	FaultTooLong        = model.FaultTooLong
	FaultNoStart        = model.FaultNoStart
	FaultImpossibleSize = model.FaultImpossibleSize
	FaultNeverClosed    = model.FaultNeverClosed
)

// The kinds of oddity.
const (
	OddAllOutside     = model.AllOutside
	OddEndsEarly      = model.EndsEarly
	OddOpenStoppage   = model.OpenStoppage
	OddUnmatchedValue = model.UnmatchedValue
	OddUnusedColumn   = model.UnusedColumn
	OddLongStoppage   = model.LongStoppage
	OddEmptyMonths    = model.EmptyMonths
	OddSimilarNames   = model.SimilarNames
	OddNoEntries      = model.NoEntries
	OddRepeatedRows   = model.RepeatedRows
	OddRepeatedHour   = model.RepeatedHour
	OddOffShift       = model.OffShift
	OddClassGap       = model.ClassGap
	OddDateOrder      = model.DateOrder

	OddOnlyOpen       = model.OnlyOpen
	OddRepeatedAlerts = model.RepeatedAlerts
	OddMeterJumps     = model.MeterJumps
	OddNoData         = model.NoData
	OddRoundedName    = model.RoundedName
	OddWrongYear      = model.WrongYear
	OddNoLength       = model.NoLength
	OddDayOverfull    = model.DayOverfull
	OddCostReplaced   = model.CostReplaced
	OddQuietStart     = model.QuietStart

	OddReadingLeftOut = model.ReadingLeftOut
	OddMeterReplaced  = model.MeterReplaced
	OddNoMeter        = model.NoMeter
	OddMeterAveraged  = model.MeterAveraged
	OddNoOutput       = model.NoOutput
	OddOutputInPart   = model.OutputInPart
	OddReadingsUnused = model.ReadingsUnused

	OddNoRows          = model.NoRows
	OddNearValue       = model.NearValue
	OddStrayLength     = model.StrayLength
	OddSwappedClocks   = model.SwappedClocks
	OddFallsSilent     = model.FallsSilent
	OddAppearsLate     = model.AppearsLate
	OddStrayDate       = model.StrayDate
	OddMostlyAlarms    = model.MostlyAlarms
	OddEmptyValue      = model.EmptyValue
	OddUnlistedValue   = model.UnlistedValue
	OddNearFilter      = model.NearFilter
	OddLengthsDisagree = model.LengthsDisagree
	OddOutOfService    = model.OutOfService
	OddAbsentValue     = model.AbsentValue
	OddOwnMeter        = model.OwnMeter
	OddStillOpen       = model.StillOpen
	OddQuietPeriod     = model.QuietPeriod
)
