// Package cell reads numbers, dates and lengths of time as people write them.
//
// What one cell cannot tell, such as whether 03/01 is in January, is decided
// once for a column: DateEvidence and MarkEvidence gather it, and a Layout applies it.
package cell

import (
	"errors"
	"strings"
)

// Cell is one value of a table, without outer spaces.
type Cell struct {
	Text string
	// Stored is set for a workbook's number, which has a decimal point whatever the layout.
	Stored bool
}

// Times are whole microseconds, so that equal times compare equal.
const (
	Second int64 = 1e6
	Minute       = 60 * Second
	Hour         = 60 * Minute
	Day          = 24 * Hour
)

// Why a cell could not be read.
var (
	ErrNotNumber   = errors.New("not a number")
	ErrNotDate     = errors.New("not a date")
	ErrNoSuchDate  = errors.New("no such date")
	ErrNotDuration = errors.New("not a length of time")
	ErrNotFlag     = errors.New("neither yes nor no")
	ErrRange       = errors.New("out of range")
	ErrOtherLayout = errors.New("not written like the rest of the column")
	// ErrWhichOrder and ErrWhichMark mean that the cell has two readings, and the layout does not choose.
	ErrWhichOrder = errors.New("the order of day, month and year is undecided")
	ErrWhichMark  = errors.New("the decimal mark is undecided")
)

// Layout is how a column writes its values. The zero Layout reads what has only one reading.
type Layout struct {
	// Mark is the decimal mark, or 0.
	Mark  byte
	Order Order
	// Serials is set where every number in a date column counts days, however small.
	Serials bool
	// From1904 is set where those days are counted as on old Macs.
	From1904 bool
}

// Blank reports whether the cell is empty, or holds what databases write for empty.
func (c Cell) Blank() bool {
	if len(c.Text) > 4 {
		return false
	}
	switch c.Text {
	case "", "NULL", "null", "NA", "NaN", "NaT", "None", `\N`, "-", "–", "—":
		return true
	}
	return false
}

// Flag reads yes or no, in English or Polish. A blank is no.
func (c Cell) Flag() (bool, error) {
	switch strings.ToLower(c.Text) {
	case "1", "1.0", "1,0", "1.00", "1,00", "true", "yes", "y", "t", "tak", "prawda":
		return true, nil
	case "0", "0.0", "0,0", "0.00", "0,00", "false", "no", "n", "f", "nie", "fałsz":
		return false, nil
	}
	if c.Blank() {
		return false, nil
	}
	return false, ErrNotFlag
}

func isDigit(b byte) bool { return b-'0' <= 9 }
