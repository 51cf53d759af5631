package model

import (
	"slices"
	"time"
)

// Anomaly is something in the records that looks wrong but can be read.
// Its kind says which fields are set.
type Anomaly struct {
	Kind AnomalyKind
	// Names are the machines or ropes concerned.
	Names []string
	File  string
	Line  int
	// When is a start or a month, Length a time in the study's unit, and Count a number of rows or months.
	// When is zero where the log has plain numbers.
	When   time.Time
	Length float64
	Count  int
}

// AnomalyKind names a kind of anomaly.
type AnomalyKind string

// The kinds of anomaly, gravest first.
const (
	// AllOutside: none of the Count stoppages begins in the period.
	AllOutside AnomalyKind = "all-outside"
	// EndsEarly: a busy log stops at When, Length before the period ends.
	EndsEarly AnomalyKind = "ends-early"
	// OpenStoppage: the stoppage of Names[0] at File, Line and When has no end, yet Count later ones follow it.
	OpenStoppage AnomalyKind = "open-stoppage"
	// UnmatchedValue: no row has the value Names[1], which a filter asks of column Names[0].
	UnmatchedValue AnomalyKind = "unmatched-value"
	// UnusedColumn: column Names[0] looks like the role Names[1], such as machine or end, which no column fills.
	UnusedColumn AnomalyKind = "unused-column"
	// LongStoppage: the failure of Names[0] at File, Line and When lasted Length, two weeks or more.
	LongStoppage AnomalyKind = "long-stoppage"
	// EmptyMonths: a busy log has no entry in Count months in a row, from When.
	EmptyMonths AnomalyKind = "empty-months"
	// SimilarNames: Names[0] and Names[1] may be one machine or rope.
	SimilarNames AnomalyKind = "similar-names"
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
	// DateOrder: the inspection of Names[0] at File, Line and When is dated before one with fewer cycles.
	DateOrder AnomalyKind = "date-order"
)

// scope is whose figures an anomaly falsifies.
type scope uint8

const (
	nobody scope = iota
	// namedMachine is the machine in Names[0].
	namedMachine
	everyMachine
)

// anomalyKinds lists every kind, gravest first, with the figures that it falsifies.
var anomalyKinds = []struct {
	kind      AnomalyKind
	falsifies scope
}{
	{AllOutside, everyMachine},
	{EndsEarly, everyMachine},
	{OpenStoppage, namedMachine},
	{UnmatchedValue, everyMachine},
	{UnusedColumn, nobody},
	{LongStoppage, nobody},
	{EmptyMonths, nobody},
	{SimilarNames, nobody},
	{NoEntries, nobody},
	{RepeatedRows, nobody},
	{RepeatedHour, nobody},
	{OffShift, nobody},
	{ClassGap, nobody},
	{DateOrder, nobody},
}

// AnomalyKinds lists every kind, gravest first.
func AnomalyKinds() []AnomalyKind {
	kinds := make([]AnomalyKind, len(anomalyKinds))
	for i, entry := range anomalyKinds {
		kinds[i] = entry.kind
	}
	return kinds
}

func (k AnomalyKind) scope() scope {
	for _, entry := range anomalyKinds {
		if entry.kind == k {
			return entry.falsifies
		}
	}
	return nobody
}

// Falsifies reports whether an anomaly of this kind makes figures wrong, rather than merely doubtful.
func (k AnomalyKind) Falsifies() bool { return k.scope() != nobody }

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
	switch {
	case sameKind < MaxAnomaliesOfKind:
		a.Oddities = slices.Insert(a.Oddities, at, anomaly)
	case anomaly.Kind.scope() == namedMachine:
		if a.unlisted == nil {
			a.unlisted = map[string]bool{}
		}
		a.unlisted[anomaly.Names[0]] = true
	}
}

// Falsifies reports whether a fault of the records makes a machine's figures wrong. A fault of
// the whole log falsifies every machine's. With "" it reports whether any figure is falsified.
func (a *Account) Falsifies(machine string) bool {
	return a.unlisted[machine] || slices.ContainsFunc(a.Oddities, func(o Anomaly) bool {
		scope := o.Kind.scope()
		return scope == everyMachine || (scope == namedMachine && (machine == "" || slices.Contains(o.Names, machine)))
	})
}

// Incomplete reports whether the log seems not to cover its period, as when an export is missing.
// Its machines then look better than they were.
func (a *Account) Incomplete() bool {
	return slices.ContainsFunc(a.Oddities, func(o Anomaly) bool { return o.Kind == AllOutside || o.Kind == EndsEarly })
}
