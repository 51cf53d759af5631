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
	// Unconfirmed is a study whose guesses about its records have not been confirmed.
	Unconfirmed Kind = "unconfirmed"
	// Loss is what one machine lost, and to what.
	Loss Kind = "loss"
	// Left is a machine that is no longer in the fleet.
	Left Kind = "left"
	// Untimed is a log in which many failures have no length, and NoPeriod one that is all stoppage for want of a period.
	Untimed  Kind = "untimed"
	NoPeriod Kind = "no-period"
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
	// FreeTextCauses is a column of causes in which too few repeat to be ranked.
	FreeTextCauses Kind = "free-text-causes"
	Trend          Kind = "trend"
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

// The kinds that come from counts of failures against up time.
const (
	// HighRate and LongStops set a machine against its group.
	HighRate  Kind = "high-rate"
	LongStops Kind = "long-stops"
	// ShortStops is a high rate of stops that cost little, and Recovered one that has since come down.
	ShortStops Kind = "short-stops-rate"
	Recovered  Kind = "recovered"
	NoOutlier  Kind = "no-outlier"
	// RateChange is a trend, a step or a burst. Wear is a trend for the worse that has gone on for months.
	RateChange Kind = "rate-change"
	Wear       Kind = "wear"
	// LoggingChange is a step in a whole pool so large that the log is more likely at fault.
	LoggingChange Kind = "logging-change"
	// RepairChange is a whole fleet's repairs becoming longer or shorter.
	RepairChange Kind = "repair-change"
	Intervention Kind = "intervention"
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

// The kinds about repairs and parts.
const (
	// Repeats is failures soon after repairs, and AfterPlanned soon after planned work.
	Repeats      Kind = "repeats"
	AfterPlanned Kind = "after-planned"
	// Restoration is the share of wear that work undoes.
	Restoration Kind = "restoration"
	// PartLife is a part that wears out or fails early, and ShortLife one that falls short of its benchmark.
	PartLife  Kind = "part-life"
	ShortLife Kind = "short-life"
	// Interval advises planned work at an age, and NoInterval says why none is advised.
	Interval   Kind = "interval"
	NoInterval Kind = "no-interval"
	Stock      Kind = "stock"
)
