package compat_test

import (
	"context"
	"testing"
	"time"

	"headframe/specs"
	"headframe/specs/dataset"
)

// The names that package dataset exported at 26192f3. Never edit a line of this file to make it compile.

func _(v dataset.Account) {
	fields[[]dataset.File](&v.Files)
	fields[[]dataset.Column](&v.Columns)
	fields[int](&v.Read, &v.Used, &v.Merged, &v.Duplicates)
	fields[int](&v.Filtered, &v.Outside, &v.Skipped, &v.Stops)
	fields[int](&v.Clipped, &v.StillDown, &v.NotRecords)
	fields[bool](&v.PeriodAssumed)
	fields[[]dataset.BadRow](&v.BadRows)
	fields[[]dataset.Oddity](&v.Oddities)
	method[func() bool](v.Incomplete)
}

func _(v dataset.BadRow) {
	fields[string](&v.File, &v.Column, &v.Value)
	fields[int](&v.Line)
	fields[dataset.Fault](&v.Fault)
}

func _(v dataset.Class) {
	fields[float64](&v.From, &v.To)
	fields[int](&v.Count)
}

func _(v dataset.Column) {
	fields[string](&v.Role, &v.Header, &v.Reading, &v.Example)
	fields[string](&v.Understood)
}

func _(v dataset.Cycle) {
	fields[float64](&v.Up, &v.Down, &v.Start, &v.End)
	fields[float64](&v.Cost)
	fields[int32](&v.Cause)
	fields[dataset.Seen](&v.UpSeen, &v.DownSeen)
	fields[bool](&v.Failed)
}

func _(v dataset.Data) {
	fields[specs.Dataset](&v.Spec)
	fields[[]dataset.Machine](&v.Machines)
	fields[[]dataset.Class](&v.Classes)
	fields[[]dataset.Rope](&v.Ropes)
	fields[bool](&v.HasUp, &v.HasDown, &v.HasCost)
	fields[[]string](&v.Causes)
	fields[float64](&v.UpResolution, &v.DownResolution, &v.From, &v.To)
	fields[time.Time](&v.Epoch)
	fields[dataset.Account](&v.Account)
}

func _(v dataset.Fault) {
	fields[string]((*string)(&v))
}

func _(v dataset.File) {
	fields[string](&v.Path, &v.SHA256, &v.Encoding, &v.Separator)
	fields[string](&v.Sheet)
	fields[int](&v.Read, &v.Skipped, &v.HeaderRow)
}

var _ func(context.Context, string) (dataset.Guessed, error) = dataset.Guess

func _(v dataset.Guessed) {
	fields[specs.Kind](&v.Kind)
	fields[specs.Columns](&v.Columns)
	fields[specs.Unit](&v.Unit)
	fields[[]specs.Filter](&v.Failures, &v.Standby)
	fields[string](&v.Sheet)
	fields[[]dataset.Question](&v.Questions)
	fields[[]string](&v.Headers)
}

func _(v dataset.Inspection) {
	fields[float64](&v.Cycles, &v.Breaks)
	fields[time.Time](&v.Date)
}

var _ func(context.Context, *specs.Study) ([]*dataset.Data, error) = dataset.Load

func _(v dataset.Machine) {
	fields[string](&v.Name, &v.Group)
	fields[float64](&v.To, &v.UpTime, &v.DownTime, &v.StopTime)
	fields[float64](&v.StandbyTime)
	fields[int](&v.Failures)
	fields[[]dataset.Cycle](&v.Cycles)
	fields[[][]float64](&v.Covariates)
}

func _(v dataset.Oddity) {
	fields[dataset.OddityKind](&v.Kind)
	fields[[]string](&v.Names)
	fields[string](&v.File)
	fields[int](&v.Line, &v.Count)
	fields[time.Time](&v.When)
	fields[float64](&v.Length)
}

func _(v dataset.OddityKind) {
	fields[string]((*string)(&v))
}

func _(v dataset.Question) {
	fields[string](&v.Key, &v.Text)
	fields[[]string](&v.Choices)
	fields[bool](&v.Blocking)
}

func _(v dataset.Rope) {
	fields[string](&v.Name)
	fields[[]dataset.Inspection](&v.Inspections)
	fields[bool](&v.Discarded)
}

func _(v dataset.Seen) {
	fields[uint8]((*uint8)(&v))
}

func TestDatasetKeepsItsConstants(t *testing.T) {
	constant(t, dataset.AgeUnknown, dataset.Seen(3))
	constant(t, dataset.Censored, dataset.Seen(2))
	constant(t, dataset.Complete, dataset.Seen(1))
	constant(t, dataset.FaultCellCount, dataset.Fault("cell-count"))
	constant(t, dataset.FaultEmpty, dataset.Fault("empty"))
	constant(t, dataset.FaultEndBeforeStart, dataset.Fault("end-before-start"))
	constant(t, dataset.FaultNegative, dataset.Fault("negative"))
	constant(t, dataset.FaultNoSuchDate, dataset.Fault("no-such-date"))
	constant(t, dataset.FaultNotDate, dataset.Fault("not-date"))
	constant(t, dataset.FaultNotDuration, dataset.Fault("not-duration"))
	constant(t, dataset.FaultNotFlag, dataset.Fault("not-flag"))
	constant(t, dataset.FaultNotNumber, dataset.Fault("not-number"))
	constant(t, dataset.FaultNotWhole, dataset.Fault("not-whole"))
	constant(t, dataset.FaultOtherLayout, dataset.Fault("other-layout"))
	constant(t, dataset.FaultOutOfRange, dataset.Fault("out-of-range"))
	constant(t, dataset.FaultSkippedTime, dataset.Fault("skipped-time"))
	constant(t, dataset.Missing, dataset.Seen(0))
	constant(t, dataset.OddAllOutside, dataset.OddityKind("all-outside"))
	constant(t, dataset.OddClassGap, dataset.OddityKind("class-gap"))
	constant(t, dataset.OddDateOrder, dataset.OddityKind("date-order"))
	constant(t, dataset.OddEmptyMonths, dataset.OddityKind("empty-months"))
	constant(t, dataset.OddEndsEarly, dataset.OddityKind("ends-early"))
	constant(t, dataset.OddLongStoppage, dataset.OddityKind("long-stoppage"))
	constant(t, dataset.OddNoEntries, dataset.OddityKind("no-entries"))
	constant(t, dataset.OddOffShift, dataset.OddityKind("off-shift"))
	constant(t, dataset.OddOpenStoppage, dataset.OddityKind("open-stoppage"))
	constant(t, dataset.OddRepeatedHour, dataset.OddityKind("repeated-hour"))
	constant(t, dataset.OddRepeatedRows, dataset.OddityKind("repeated-rows"))
	constant(t, dataset.OddSimilarNames, dataset.OddityKind("similar-names"))
	constant(t, dataset.OddUnmatchedValue, dataset.OddityKind("unmatched-value"))
	constant(t, dataset.OddUnusedColumn, dataset.OddityKind("unused-column"))
}
