package model

import "fmt"

// Fault is why a row could not be read.
type Fault string

// The faults of a row.
const (
	// FaultEmpty is an empty cell where a value is needed.
	FaultEmpty Fault = "empty"
	// FaultNotNumber is text where a number is needed.
	FaultNotNumber Fault = "not-number"
	// FaultNotDate is text that is not a date or a time of day.
	FaultNotDate Fault = "not-date"
	// FaultNoSuchDate is a date or time of day that does not exist, such as 30 February.
	FaultNoSuchDate Fault = "no-such-date"
	// FaultNotDuration is text that is not a length of time.
	FaultNotDuration Fault = "not-duration"
	// FaultNotFlag is text that is neither yes nor no.
	FaultNotFlag Fault = "not-flag"
	// FaultNotWhole is a count with a fraction.
	FaultNotWhole Fault = "not-whole"
	// FaultNegative is a time or count below zero.
	FaultNegative Fault = "negative"
	// FaultOutOfRange is a number or year too large or too small to be meant.
	FaultOutOfRange Fault = "out-of-range"
	// FaultOtherLayout is a value written differently from the rest of its column.
	FaultOtherLayout Fault = "other-layout"
	// FaultEndBeforeStart is a stoppage or class that ends before it starts.
	FaultEndBeforeStart Fault = "end-before-start"
	// FaultSkippedTime is a time of day that the change to summer time leaves out.
	FaultSkippedTime Fault = "skipped-time"
	// FaultCellCount is a row whose cells do not line up with the headers. It has no Column.
	FaultCellCount Fault = "cell-count"
	// FaultLongName is a name of more than MaxNameBytes.
	FaultLongName Fault = "long-name"
	// FaultErrorCell is a spreadsheet's error, such as #N/A.
	FaultErrorCell Fault = "error-cell"
	// FaultUncalculated is a formula that was saved without its result.
	FaultUncalculated Fault = "uncalculated"
	// FaultNoColumn is a row below a second row of headers that lacks the column.
	FaultNoColumn Fault = "no-column"
	// FaultTooLong is a stoppage longer than max_duration.
	FaultTooLong Fault = "too-long"
	// FaultNeverClosed is a stoppage with no end that later ones follow, under 'open_rows: skip'. It has no Column.
	FaultNeverClosed Fault = "never-closed"
)

// MaxNameBytes bounds the name of a machine, group or rope.
const MaxNameBytes = 200

// Explain words the fault for the terminal, as the end of a sentence about the value.
func Explain(f Fault) (cause, hint string) {
	switch f {
	case FaultEmpty:
		return "is empty", ""
	case FaultNotNumber:
		return "is not a number", ""
	case FaultNotDate:
		return "is not a date or time", "write it like 2026-01-31 14:05"
	case FaultNoSuchDate:
		return "is a date or time that does not exist", ""
	case FaultNotDuration:
		return "is not a length of time", "write it like 1.5, 1:30 or 1h 30min"
	case FaultNotFlag:
		return "is neither yes nor no", "write 1, true or yes, or 0, false or no"
	case FaultNotWhole:
		return "is not a whole number", ""
	case FaultNegative:
		return "is negative", ""
	case FaultOutOfRange:
		return "is out of range", ""
	case FaultOtherLayout:
		return "is not written like the rest of its column", "correct it, or set date_format, decimal or timezone"
	case FaultEndBeforeStart:
		return "is before the start", ""
	case FaultSkippedTime:
		return "is a time that the clock change skips", "correct it, or remove timezone if the log's clock ignores summer time"
	case FaultCellCount:
		return "does not line up with the headers", "put quotes round a value that holds the separator, and check that the file is whole"
	case FaultLongName:
		return fmt.Sprintf(
			"is longer than the limit of %d bytes for a name",
			MaxNameBytes,
		), "check that it is the right column"
	case FaultErrorCell:
		return "is a spreadsheet's error, not a value", ""
	case FaultUncalculated:
		return "holds a formula that was saved without its result", "open the workbook in Excel or LibreOffice, and save it again"
	case FaultNoColumn:
		return "is missing from the later row of headers above this row", "give that block the column, under the same header"
	case FaultTooLong:
		return "makes the stoppage longer than max_duration", ""
	case FaultNeverClosed:
		return "has no end, although later rows follow it", ""
	}
	return string(f), ""
}
