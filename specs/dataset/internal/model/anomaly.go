package model

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"time"
)

// Anomaly is something in the records that looks wrong but can be read.
// Its kind says which fields are set.
type Anomaly struct {
	Kind AnomalyKind
	// Names are the machines, ropes, headers or values that its kind speaks of.
	Names []string
	// Machines are those whose figures it touches, unless it is a fault of the whole log.
	Machines []string
	File     string
	Line     int
	// When is a start or a month, Length a time in the study's unit, and Count a number of rows or months.
	// When is zero where the log has plain numbers.
	When   time.Time
	Length float64
	Count  int
	// Readings are the first and last of a machine's meter, in the file's unit.
	Readings [2]float64
}

// Remedy gives the line of a study that would settle the anomaly, or "" if the records must be mended.
func (a Anomaly) Remedy() string {
	roster := func(bounds string) string {
		name := a.Names[0]
		if !plainName.MatchString(name) {
			name = strconv.Quote(name)
		}
		return fmt.Sprintf("machines: {%s: {%s}}", name, bounds)
	}
	switch a.Kind {
	case FallsSilent:
		return roster("until: " + a.When.Format(time.DateOnly))
	case AppearsLate:
		return roster("since: " + a.When.Format(time.DateOnly))
	case OwnMeter:
		return roster(fmt.Sprintf("since: %.0f, until: %.0f", math.Floor(a.Readings[0]), math.Ceil(a.Readings[1])))
	case MostlyAlarms:
		return "min_duration: 5 min"
	case OpenStoppage:
		return "open_rows: skip"
	}
	return ""
}

var plainName = regexp.MustCompile(`^[\pL\pN][\pL\pN _./-]*$`)

// AnomalyKind names a kind of anomaly.
type AnomalyKind string

// The kinds of anomaly, gravest first.
const (
	// NoRows: the files have no record, or none that begins before the period ends.
	NoRows AnomalyKind = "no-rows"
	// AllOutside: none of the Count stoppages begins in the period.
	AllOutside AnomalyKind = "all-outside"
	// EndsEarly: a busy log stops at When, Length before the period ends.
	EndsEarly AnomalyKind = "ends-early"
	// OpenStoppage: the stoppage of Names[0] at File, Line and When has no end, yet Count later ones follow it.
	OpenStoppage AnomalyKind = "open-stoppage"
	// UnmatchedValue: no row has the value Names[1] in column Names[0], nor any other that 'failures' lists there.
	UnmatchedValue AnomalyKind = "unmatched-value"
	// NearValue: Count rows, the first at File and Line, have Names[1] in column Names[0], where the study lists Names[2].
	NearValue AnomalyKind = "near-value"
	// StrayLength: the stoppage of Names[0] at File, Line and When lasts Length, since one of its dates is far from all others.
	StrayLength AnomalyKind = "stray-length"
	// SwappedClocks: the stoppage of Names[0] at File, Line and When ends just before it starts by the clock, so lasts Length.
	SwappedClocks AnomalyKind = "swapped-clocks"
	// FallsSilent: the busy machine Names[0] has no entry for Length after that at File, Line and When.
	FallsSilent AnomalyKind = "falls-silent"
	// AppearsLate: the busy machine Names[0] has no entry for Length before that at File, Line and When.
	AppearsLate AnomalyKind = "appears-late"
	// OwnMeter: the entries of the busy machine Names[0] span only Readings, the first at File and Line, and
	// leave out Length of the log's range.
	OwnMeter AnomalyKind = "own-meter"
	// StrayDate: the row of Names[0] at File, Line and When is far from all others, and lies outside the period.
	StrayDate AnomalyKind = "stray-date"
	// MostlyAlarms: Count failures, a large share of all, last under a minute.
	MostlyAlarms AnomalyKind = "mostly-alarms"
	// EmptyValue: Count rows, the first at File and Line, have nothing in column Names[0], which says what a row is.
	EmptyValue AnomalyKind = "empty-value"
	// UnlistedValue: Count rows, the first at File and Line, have Names[1] in column Names[0], and match neither 'failures' nor 'planned'.
	UnlistedValue AnomalyKind = "unlisted-value"
	// NearFilter: the row at File and Line has Names[1] in column Names[0], where 'where' or 'except' lists Names[2].
	NearFilter AnomalyKind = "near-filter"
	// LengthsDisagree: in Count rows the end and the duration disagree, most of all at File and Line, by Length.
	LengthsDisagree AnomalyKind = "lengths-disagree"
	// UnusedColumn: column Names[0] looks like the role Names[1], such as machine or end, which no column fills.
	UnusedColumn AnomalyKind = "unused-column"
	// LongStoppage: the failure of Names[0] at File, Line and When lasted Length, two weeks or more.
	LongStoppage AnomalyKind = "long-stoppage"
	// StillOpen: the failure of Names[0] at File, Line and When has no end, and has lasted Length, two weeks or more.
	StillOpen AnomalyKind = "still-open"
	// EmptyMonths: a busy log has no entry in Count months in a row, from When.
	EmptyMonths AnomalyKind = "empty-months"
	// SimilarNames: Names[0] and Names[1] may be one machine or rope.
	SimilarNames AnomalyKind = "similar-names"
	// DateOrder: the inspection of Names[0] at File, Line and When is dated before one with fewer cycles.
	DateOrder AnomalyKind = "date-order"
	// QuietPeriod: no stoppage begins in the period, as chance allows in a log with so few.
	QuietPeriod AnomalyKind = "quiet-period"
	// OutOfService: Count rows of Names[0], the first at File and Line, lie in the period but outside its since and until.
	OutOfService AnomalyKind = "out-of-service"
	// AbsentValue: no row has the value Names[1], which is one of those that a filter asks of column Names[0].
	AbsentValue AnomalyKind = "absent-value"
	// NoEntries: Count machines are named but have no stoppage in the whole log. Names has the first ten.
	NoEntries AnomalyKind = "no-entries"
	// RepeatedRows: Count rows of a log without ends repeat another, and count as failures of their own.
	RepeatedRows AnomalyKind = "repeated-rows"
	// RepeatedHour: the time When at File and Line came twice, as the clocks went back. The earlier that fits was taken.
	RepeatedHour AnomalyKind = "repeated-hour"
	// OffShift: Count failures began outside the calendar's working time.
	OffShift AnomalyKind = "off-shift"
	// ClassGap: the class at File and Line starts Length after the one before it ends.
	ClassGap AnomalyKind = "class-gap"
)

// gravity is what an anomaly does to the figures.
type gravity uint8

const (
	// usual anomalies occur in sound records too.
	usual gravity = iota
	doubtful
	// falsifiesMachines makes the figures of Anomaly.Machines wrong.
	falsifiesMachines
	falsifiesAll
)

// anomalyKinds lists every kind, gravest first.
var anomalyKinds = []struct {
	kind    AnomalyKind
	gravity gravity
}{
	{NoRows, falsifiesAll},
	{AllOutside, falsifiesAll},
	{EndsEarly, falsifiesAll},
	{OpenStoppage, falsifiesMachines},
	{UnmatchedValue, falsifiesAll},
	{NearValue, falsifiesMachines},
	{StrayLength, falsifiesMachines},
	{SwappedClocks, falsifiesMachines},
	{FallsSilent, falsifiesMachines},
	{AppearsLate, falsifiesMachines},
	{OwnMeter, falsifiesMachines},
	{StrayDate, doubtful},
	{MostlyAlarms, doubtful},
	{EmptyValue, doubtful},
	{UnlistedValue, doubtful},
	{NearFilter, doubtful},
	{LengthsDisagree, doubtful},
	{UnusedColumn, doubtful},
	{StillOpen, doubtful},
	{LongStoppage, doubtful},
	{EmptyMonths, doubtful},
	{SimilarNames, doubtful},
	{DateOrder, doubtful},
	{QuietPeriod, usual},
	{OutOfService, usual},
	{AbsentValue, usual},
	{NoEntries, usual},
	{RepeatedRows, usual},
	{RepeatedHour, usual},
	{OffShift, usual},
	{ClassGap, usual},
}

// AnomalyKinds lists every kind, gravest first.
func AnomalyKinds() []AnomalyKind {
	kinds := make([]AnomalyKind, len(anomalyKinds))
	for i, entry := range anomalyKinds {
		kinds[i] = entry.kind
	}
	return kinds
}

func (k AnomalyKind) gravity() gravity {
	for _, entry := range anomalyKinds {
		if entry.kind == k {
			return entry.gravity
		}
	}
	return doubtful
}

// Falsifies reports whether an anomaly of this kind makes figures wrong, rather than merely doubtful.
func (k AnomalyKind) Falsifies() bool { return k.gravity() >= falsifiesMachines }

// Usual reports whether sound records often have an anomaly of this kind.
func (k AnomalyKind) Usual() bool { return k.gravity() == usual }

// MaxAnomaliesOfKind bounds how many of one kind an account lists.
const MaxAnomaliesOfKind = 10

// Note adds an anomaly to an account, after those that are at least as grave. Past
// MaxAnomaliesOfKind it is not listed, but the account still knows whose figures it falsifies.
func Note(a *Account, anomaly Anomaly) {
	rank := func(kind AnomalyKind) int {
		for i, entry := range anomalyKinds {
			if entry.kind == kind {
				return i
			}
		}
		return len(anomalyKinds)
	}
	at, sameKind := 0, 0
	for own := rank(anomaly.Kind); at < len(a.Oddities) && rank(a.Oddities[at].Kind) <= own; at++ {
		if a.Oddities[at].Kind == anomaly.Kind {
			sameKind++
		}
	}
	if sameKind < MaxAnomaliesOfKind {
		a.Oddities = slices.Insert(a.Oddities, at, anomaly)
	} else if !anomaly.Kind.Usual() {
		a.Unlisted++
	}
	if anomaly.Kind.gravity() == falsifiesMachines {
		if a.falsified == nil {
			a.falsified = map[string]bool{}
		}
		for _, machine := range anomaly.Machines {
			a.falsified[machine] = true
		}
	}
}

// Falsifies reports whether a fault of the records makes a machine's figures wrong. A fault of
// the whole log falsifies every machine's. With "" it reports whether any figure is falsified.
func (a *Account) Falsifies(machine string) bool {
	return a.falsified[machine] || slices.ContainsFunc(a.Oddities, func(o Anomaly) bool {
		return o.Kind.gravity() == falsifiesAll || (machine == "" && o.Kind.Falsifies())
	})
}

// Incomplete reports whether the log seems not to cover its period, as when an export is missing.
// Its machines then look better than they were.
func (a *Account) Incomplete() bool {
	return slices.ContainsFunc(a.Oddities, func(o Anomaly) bool {
		return o.Kind == NoRows || o.Kind == AllOutside || o.Kind == EndsEarly
	})
}
