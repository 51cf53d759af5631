// Package evidence names the kinds of evidence that a finding can rest on. The analysis decides which
// apply, and the report has words for each. They are internal so that they can change between releases.
package evidence

// Kind says what a piece of evidence shows.
type Kind string

// The kinds that come from the records, the limits and the last audit.
const (
	RecordFault Kind = "record-fault"
	SkippedRows Kind = "skipped-rows"
	LimitsMet   Kind = "limits-met"
	LimitBroken Kind = "limit-broken"
	// Changed and Unchanged are since the last audit.
	Changed   Kind = "changed"
	Unchanged Kind = "unchanged"
	Scorecard Kind = "scorecard"
)

// The kinds that any step may give.
const (
	StepFailed Kind = "step-failed"
	// Forecast is a figure to plan on.
	Forecast Kind = "forecast"
)

// The kinds that describe or test a log.
const (
	NoFailures         Kind = "no-failures"
	LowestAvailability Kind = "lowest-availability"
	TopCause           Kind = "top-cause"
	Trend              Kind = "trend"
	// TrendDoubted is a trend that a method other than the deciding one finds.
	TrendDoubted   Kind = "trend-doubted"
	TrendUntested  Kind = "trend-untested"
	NoTrend        Kind = "no-trend"
	WorseThanGroup Kind = "worse-than-group"
	GroupDiffers   Kind = "group-differs"
	Covariate      Kind = "covariate"
	MeanTime       Kind = "mean-time"
	// Holdout is forecasts set against what then happened.
	Holdout Kind = "holdout"
	// Mission is the chance of an uninterrupted run.
	Mission Kind = "mission"
)

// The kinds about ropes.
const (
	// RopeStanding is ropes that need the same thing done.
	RopeStanding Kind = "rope-standing"
	RopeSurge    Kind = "rope-surge"
	// NoDiscardCount says that no life can be estimated without one.
	NoDiscardCount Kind = "no-discard-count"
	// Sensitivity is the effect of an error in a given trend.
	Sensitivity Kind = "sensitivity"
)
