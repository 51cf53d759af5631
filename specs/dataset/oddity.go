package dataset

import (
	"slices"
	"time"
)

// Oddity is something in the records that looks wrong but can be read.
// Its kind says which fields are set.
type Oddity struct {
	Kind OddityKind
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

// OddityKind names a kind of oddity.
type OddityKind string

// The kinds of oddity, gravest first.
const (
	// OddAllOutside: none of the Count stoppages begins in the period.
	OddAllOutside OddityKind = "all-outside"
	// OddEndsEarly: a busy log stops at When, Length before the period ends.
	OddEndsEarly OddityKind = "ends-early"
	// OddOpenStoppage: the stoppage of Names[0] at File, Line and When has no end, yet Count later ones follow it.
	OddOpenStoppage OddityKind = "open-stoppage"
	// OddUnmatchedValue: no row has the value Names[1], which a filter asks of column Names[0].
	OddUnmatchedValue OddityKind = "unmatched-value"
	// OddUnusedColumn: column Names[0] looks like the role Names[1], such as machine or end, which no column fills.
	OddUnusedColumn OddityKind = "unused-column"
	// OddLongStoppage: the failure of Names[0] at File, Line and When lasted Length, two weeks or more.
	OddLongStoppage OddityKind = "long-stoppage"
	// OddEmptyMonths: a busy log has no entry in Count months in a row, from When.
	OddEmptyMonths OddityKind = "empty-months"
	// OddSimilarNames: Names[0] and Names[1] may be one machine or rope.
	OddSimilarNames OddityKind = "similar-names"
	// OddNoEntries: Count machines are named but have no stoppage in the whole log. Names has the first ten.
	OddNoEntries OddityKind = "no-entries"
	// OddRepeatedRows: Count rows of a log without ends repeat another, and count as failures of their own.
	OddRepeatedRows OddityKind = "repeated-rows"
	// OddRepeatedHour: the time When at File and Line came twice, as the clocks went back. The earlier that fits was taken.
	OddRepeatedHour OddityKind = "repeated-hour"
	// OddOffShift: Count failures began outside the calendar's working time.
	OddOffShift OddityKind = "off-shift"
	// OddClassGap: the class at File and Line starts Length after the one before it ends.
	OddClassGap OddityKind = "class-gap"
	// OddDateOrder: the inspection of Names[0] at File, Line and When is dated before one with fewer cycles.
	OddDateOrder OddityKind = "date-order"
)

// oddityKinds lists every OddityKind, in the order in which an account has them.
var oddityKinds = []OddityKind{
	OddAllOutside, OddEndsEarly, OddOpenStoppage, OddUnmatchedValue, OddUnusedColumn, OddLongStoppage, OddEmptyMonths,
	OddSimilarNames, OddNoEntries, OddRepeatedRows, OddRepeatedHour, OddOffShift, OddClassGap, OddDateOrder,
}

const maxOdditiesOfKind = 10

// note adds an oddity, unless the account has enough of its kind.
func (a *Account) note(odd Oddity) {
	n := 0
	for _, other := range a.Oddities {
		if other.Kind == odd.Kind {
			n++
		}
	}
	if n < maxOdditiesOfKind {
		a.Oddities = append(a.Oddities, odd)
	}
}

// Incomplete reports whether the log seems not to cover its period, as when an export is missing.
// Its machines then look better than they were.
func (a *Account) Incomplete() bool {
	return slices.ContainsFunc(a.Oddities, func(o Oddity) bool { return o.Kind == OddAllOutside || o.Kind == OddEndsEarly })
}
