package compat_test

import (
	"testing" // The names that package specs exported at 26192f3. Never edit a line of this file to make it compile.
	"time"

	"headframe/specs"
)

func _(v specs.Calendar) {
	fields[[]specs.WorkingDays](&v.Hours)
	fields[[]time.Time](&v.Holidays)
}

func _(v specs.Columns) {
	fields[string](&v.Machine, &v.Group, &v.Cause, &v.Duration)
	fields[string](&v.Cost, &v.Until, &v.Up, &v.Down)
	fields[string](&v.Censored, &v.From, &v.To, &v.Count)
	fields[string](&v.Rope, &v.Cycles, &v.Breaks, &v.Date)
	fields[string](&v.Discarded)
	fields[[]string](&v.Start, &v.End)
}

func _(v specs.Dataset) {
	fields[string](&v.Name, &v.Timezone, &v.OnBadRow, &v.Encoding)
	fields[string](&v.Separator, &v.Decimal, &v.DateFormat, &v.Sheet)
	fields[string](&v.Source)
	fields[specs.Kind](&v.Kind)
	fields[[]string](&v.Files, &v.Discarded, &v.Covariates)
	fields[specs.Columns](&v.Columns)
	fields[specs.Unit](&v.Unit)
	fields[[]specs.Filter](&v.Where, &v.Failures, &v.Standby)
	fields[specs.Period](&v.Period)
	fields[*specs.Time](&v.MergeGap)
	fields[bool](&v.New, &v.Simulated)
	fields[*specs.Calendar](&v.Calendar)
	fields[*specs.Discard](&v.Discard)
	fields[int](&v.HeaderRow)
	fields[specs.Origin](&v.Origin)
}

var _ func(specs.File) (struct{}, error) = specs.Decode[struct{}]

func _(v specs.Discard) {
	fields[float64](&v.Mean, &v.SD)
	fields[*float64](&v.Min, &v.Max)
}

func _(v specs.Distribution) {
	fields[string](&v.Family)
	fields[float64](&v.Shape, &v.Rate, &v.Mu, &v.Sigma)
	fields[specs.Time](&v.Scale)
}

func _(v specs.File) {
	fields[string](&v.Path)
	fields[[]byte](&v.Content)
}

func _(v specs.Files) {
	fields[specs.File](&v.Previous, &v.Layout, &v.Logo)
}

func _(v specs.Filter) {
	fields[string](&v.Name)
	fields[[]string](&v.Values)
}

var _ func(string) string = specs.FoldName

func _(v specs.Given) {
	fields[string](&v.Name)
	fields[int](&v.Cycles, &v.NextCycles)
	fields[specs.Time](&v.MeanUp, &v.MeanDown, &v.Age)
	fields[*float64](&v.Actual)
	fields[*specs.Distribution](&v.Between, &v.Up, &v.Down)
	fields[float64](&v.Lambda, &v.Beta, &v.CyclesRun)
	fields[*specs.Trend](&v.Trend)
	fields[specs.Origin](&v.Origin)
}

func _(v specs.Kind) {
	fields[string]((*string)(&v))
}

func _(v specs.Limit) {
	fields[string](&v.Dataset, &v.Group, &v.Machine, &v.Rope)
	fields[*float64](&v.MinAvailability, &v.MaxBreaks)
	fields[*specs.Time](&v.MinMTBF, &v.MaxMTTR, &v.MaxDownTime)
	fields[*int](&v.MaxFailures)
	fields[specs.Origin](&v.Origin)
}

var _ func(string, specs.Overrides) (*specs.Study, error) = specs.Load

func _(v specs.Mail) {
	fields[[]string](&v.To, &v.CC)
	fields[string](&v.Subject)
}

func _(v specs.Moment) {
	fields[bool](&v.IsNumber, &v.HasClock, &v.HasOffset)
	fields[float64](&v.Number)
	fields[time.Time](&v.Time)
}

var _ func(string, []string) string = specs.NameHint

func _(v specs.Note) {
	fields[string](&v.Name, &v.Text)
}

func _(v specs.Origin) {
	method[func(string, string, string) specs.Problem](v.Problem)
	method[func(string) string](v.Resolve)
}

func _(v specs.Overrides) {
	fields[string](&v.Period)
	fields[[]string](&v.Set)
	method[func() error](v.Check)
}

func _(v specs.Period) {
	fields[*specs.Moment](&v.From, &v.To)
}

func _(v specs.Problem) {
	fields[string](&v.File, &v.Message, &v.Excerpt, &v.Hint)
	fields[int](&v.Line, &v.Column)
	method[func() string](v.Error)
}

func _(v specs.Problems) {
	fields[[]specs.Problem]((*[]specs.Problem)(&v))
	method[func() string](v.Error)
}

var _ func(string, string) bool = specs.SameName

var _ func() []byte = specs.Schema

func _(v specs.Series) {
	fields[string]((*string)(&v))
}

func _(v specs.Shift) {
	fields[time.Duration](&v.From, &v.To)
}

func _(v specs.Signatory) {
	fields[string](&v.Role, &v.Name)
}

func _(v specs.Step) {
	fields[string](&v.Type, &v.ID, &v.Title, &v.Dataset)
	fields[string](&v.By, &v.OnViolation, &v.Alternative, &v.Adjust)
	fields[string](&v.With, &v.Plan, &v.Start, &v.OutputUnit)
	fields[string](&v.Currency)
	fields[[]specs.Series](&v.Series)
	fields[[]string](&v.Methods)
	fields[float64](&v.Alpha, &v.Confidence, &v.Risk, &v.HoursPerDay)
	fields[float64](&v.Throughput, &v.Price, &v.InspectAt, &v.DiscardAt)
	fields[float64](&v.NextInspection)
	fields[*int](&v.Resamples)
	fields[[]specs.Given](&v.Given)
	fields[int](&v.NextCycles, &v.Holdout, &v.Machines, &v.Subgroup)
	fields[specs.Time](&v.NextTime, &v.Busy, &v.Mission)
	fields[[]specs.Time](&v.At)
	fields[*specs.Structure](&v.Structure)
	fields[bool](&v.StopsTogether, &v.Standard)
	fields[*specs.Discard](&v.Discard)
	fields[specs.Origin](&v.Origin)
}

func _(v specs.Structure) {
	fields[string](&v.Machine)
	fields[[]specs.Structure](&v.Parts)
	fields[int](&v.K)
	fields[specs.Origin](&v.Origin)
}

func _(v specs.Study) {
	fields[int](&v.Version, &v.Seed)
	fields[string](&v.Title, &v.Mine, &v.Author, &v.Language)
	fields[string](&v.OnViolation, &v.Source, &v.Previous, &v.Template)
	fields[string](&v.Logo, &v.Accent, &v.Name)
	fields[time.Time](&v.Date)
	fields[specs.Unit](&v.Unit)
	fields[float64](&v.Alpha, &v.Confidence)
	fields[specs.Time](&v.NextTime)
	fields[bool](&v.Simulated)
	fields[[]specs.Dataset](&v.Datasets)
	fields[[]specs.Step](&v.Analyses)
	fields[[]specs.Limit](&v.Limits)
	fields[[]specs.Note](&v.Notes)
	fields[[]specs.Signatory](&v.SignOff)
	fields[specs.Mail](&v.Mail)
	fields[specs.File](&v.File)
	fields[specs.Overrides](&v.Overrides)
	fields[specs.Files](&v.Files)
	fields[specs.Origin](&v.Origin)
}

func _(v specs.Time) {
	fields[float64]((*float64)(&v))
}

func _(v specs.Trend) {
	fields[string](&v.Model)
	fields[float64](&v.A, &v.B, &v.G, &v.Alpha)
	fields[float64](&v.Beta, &v.Gamma)
}

func _(v specs.Unit) {
	fields[string]((*string)(&v))
	method[func() float64](v.Seconds)
	method[func(float64, specs.Unit) float64](v.Of)
}

func _(v specs.WorkingDays) {
	fields[string](&v.Name)
	fields[[]specs.Shift](&v.Shifts)
	fields[[]time.Weekday](&v.Days)
}

func TestSpecsKeepsItsConstants(t *testing.T) {
	constant(t, specs.Down, specs.Series("down"))
	constant(t, specs.Durations, specs.Kind("durations"))
	constant(t, specs.Events, specs.Kind("events"))
	constant(t, specs.Histogram, specs.Kind("histogram"))
	constant(t, specs.Up, specs.Series("up"))
	constant(t, specs.UpDown, specs.Series("up-down"))
	constant(t, specs.Wear, specs.Kind("wear"))
}
