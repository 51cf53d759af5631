// Package evidence lists everything that page one can say. A finding is one or more pieces of evidence on
// one topic. The analysis decides which apply, and the report has words for each.
//
// Each Kind below says what raises it, and how urgently. The rule itself is in analysis/internal/finding,
// under the name in its group's heading, and every threshold is in thresholds.go there. For an example of
// each kind, and the nearest case that does not raise it, see report/testdata/findings.
//
// "Graded" means Act if the evidence is strong and the loss large, Note if the loss is a trifle, and
// otherwise Watch. The names are internal so that they can change between releases.
package evidence

// Kind says what a piece of evidence shows.
type Kind string

// The records, whatever the steps: records.go.
const (
	// RecordFault is an anomaly that sound records do not have. Act if it falsifies figures, and otherwise Watch.
	RecordFault Kind = "record-fault"
	// VeryLong is stops of weeks, which may have been closed late, in place of RecordFault. Watch. Those of one machine
	// join its finding. Those of several are one finding, in place of each machine's loss.
	VeryLong Kind = "very-long"
	// SkippedRows is any row that could not be read. Watch.
	SkippedRows Kind = "skipped-rows"
	// MayBeNew is a machine that seems to be getting worse, but had no entry for a long time before its first.
	// Watch. Its question takes the place of any advice on wear.
	MayBeNew Kind = "may-be-new"
	// Unconfirmed is a study with guesses about its records that nobody has confirmed. Act, in place of all advice.
	Unconfirmed Kind = "unconfirmed"
)

// The targets and the last audit: audit.go.
const (
	// LimitBroken is a machine that missed a target, which is Limit, or a rope past its count, which is Urgent.
	LimitBroken Kind = "limit-broken"
	// LimitsBroken takes the place of several of those in one log. Limit.
	LimitsBroken Kind = "limits-broken"
	// LimitsMet is a study with targets, none of them missed. Clear.
	LimitsMet Kind = "limits-met"
	// Changed is a measure that differs from the last audit's beyond chance. Act if worse and large, and otherwise Note.
	Changed Kind = "changed"
	// Unchanged is a comparison with the last audit in which none does. Clear.
	Unchanged Kind = "unchanged"
	// Scorecard is the last audit's forecasts against what happened. Note if any missed, and otherwise Clear.
	Scorecard Kind = "scorecard"
)

// Any step.
const (
	// StepFailed is an internal error in a step, or in working out the findings. Watch.
	StepFailed Kind = "step-failed"
	// Forecast is a figure to plan on, from any model that has one. Plan, but a power law that is worsening is Watch or Act.
	// The papers' models give none in a study that has the step forecast.
	Forecast Kind = "forecast"
)

// Summary, Causes and Fit.
const (
	// Loss is the machine that lost the most, and any that came close. Note, or Watch if it never ran.
	// It is also added, to give the causes, to every machine that calls for attention.
	Loss Kind = "loss"
	// LowAvailability is a machine far below the others on the leading measure, mostly through failures. Watch.
	LowAvailability Kind = "low-availability"
	// LongPlannedWork is the same mostly through planned work. Watch.
	LongPlannedWork Kind = "long-planned-work"
	// CommonStop is machines that stopped together, for much of the period's loss. Note.
	CommonStop Kind = "common-stop"
	// Left is a machine with a finding that is no longer in the fleet. It lowers that finding to Note.
	Left Kind = "left"
	// NoFailures is a period without any. Clear.
	NoFailures Kind = "no-failures"
	// NoPeriod is a log that is all stoppage, because its period is taken from its own rows. Watch.
	NoPeriod Kind = "no-period"
	// Untimed is a log in which some repairs have a length and many have none. Watch.
	Untimed Kind = "untimed"
	// TopCause is the largest cause, if it stands out. Note.
	TopCause Kind = "top-cause"
	// NoUsefulCause is much of the loss booked to catch-alls or to nothing, in place of TopCause. Note.
	NoUsefulCause Kind = "no-useful-cause"
	// FreeTextCauses is a column of causes in which too few repeat to be ranked. Note.
	FreeTextCauses Kind = "free-text-causes"
	// MeanTime is the fitted mean, in a study without a summary. Note.
	MeanTime Kind = "mean-time"
)

// The work that the study lists: work.go.
const (
	// ActionOverdue is an action past its date, and ActionFailed a done one after which the failures did not fall.
	// Watch, but Note for one that changed nothing.
	ActionOverdue Kind = "action-overdue"
	ActionFailed  Kind = "action-failed"
	// ActionOpen and RecentWork take the place of advice: work that is under way, and work too recent to judge. Note.
	ActionOpen Kind = "action-open"
	RecentWork Kind = "recent-work"
)

// Rates, which sets each machine against the rest of its group.
const (
	// HighRate is more failures than the group's rate explains. Graded.
	HighRate Kind = "high-rate"
	// LongStops is more long stops than it explains. Graded, and not said of a trifle.
	LongStops Kind = "long-stops"
	// ShortStops is the clearest high rate among those that cost a trifle. Note.
	ShortStops Kind = "short-stops-rate"
	// Recovered is a high rate that has since come down. Note.
	Recovered Kind = "recovered"
	// NoOutlier is no machine standing out, in a record that could have shown one. Clear.
	NoOutlier Kind = "no-outlier"
)

// Changes, which asks whether a rate has changed, and when.
const (
	// RateChange is a trend, a step or a burst that is more than a trifle. Graded if it is for the worse and
	// lasts, at most Watch for a burst that goes on, and otherwise Note.
	RateChange Kind = "rate-change"
	// Wear is a trend for the worse, in a record of months. Graded. Stationarity can raise it too.
	Wear Kind = "wear"
	// LoggingChange is a step or trend in a whole pool so large that the log is more likely at fault.
	// Watch, or Note for a rise from before the period, such as the log getting going.
	LoggingChange Kind = "logging-change"
	// RepairChange is a whole fleet's repairs becoming longer, which is Watch, or shorter, which is Note.
	RepairChange Kind = "repair-change"
	// Intervention is each one that the study lists. Watch if things got much worse after it, and otherwise Note.
	Intervention Kind = "intervention"
	// NoTrend is nothing getting worse, in a record that could have shown it. Clear. Stationarity can raise it too.
	NoTrend Kind = "no-trend"
	// TrendUntested is the same in a record too thin to show it. Note.
	TrendUntested Kind = "trend-untested"
)

// Stationarity, Homogeneity and Independence, which are the papers' tests. They always speak of the length of
// repairs. They speak of the failure rate only in a study without changes or rates, which use more of the record.
const (
	// Trend is times that drift by more than a trifle. Graded if for the worse, and otherwise Note.
	Trend Kind = "trend"
	// TrendDoubted is a worsening that another method finds, and the deciding one could have missed. Watch.
	TrendDoubted Kind = "trend-doubted"
	// WorseThanGroup is a machine whose times are worse than its group's. Graded, and not said of a trifle.
	WorseThanGroup Kind = "worse-than-group"
	// GroupDiffers is a group whose machines clearly differ, with none to name. Note.
	GroupDiffers Kind = "group-differs"
	// Covariate is times that go with another column. Note.
	Covariate Kind = "covariate"
)

// Availability and AlternatingRenewal.
const (
	// Holdout is forecasts set against what then happened. Watch if any missed, and otherwise Note.
	Holdout Kind = "holdout"
	// LowestAvailability is the lowest of several such forecasts. Note.
	LowestAvailability Kind = "lowest-availability"
	// Mission is the chance of an unbroken run, where the study asks for the step. Note.
	Mission Kind = "mission"
)

// Repeats and ImperfectRepair.
const (
	// Repeats is more failures soon after repairs than chance explains. Graded, but Act only for a machine that
	// stands out from the others.
	Repeats Kind = "repeats"
	// AfterPlanned is the same soon after planned work. At most Watch.
	AfterPlanned Kind = "after-planned"
	// Restoration is the share of wear that work undoes, where the records pin it down. Note.
	Restoration Kind = "restoration"
)

// ComponentLife, Replacement and Spares.
const (
	// ShortLife is a part that falls well short of its benchmark. Watch.
	ShortLife Kind = "short-life"
	// PartLife is a part that clearly fails early, or clearly wears out in a study without replacement. Note.
	PartLife Kind = "part-life"
	// Interval advises planned work at an age. Plan.
	Interval Kind = "interval"
	// NoInterval says why none is advised: for a part often replaced on plan in vain, or where no part has one. Plan.
	NoInterval Kind = "no-interval"
	// Stock is the spares to hold, of all the parts. Plan.
	Stock Kind = "stock"
)

// RopeSurvival and WearTrend.
const (
	// RopeStanding is ropes with the same Need, from Urgent for those past their limit to Plan for sound ones.
	RopeStanding Kind = "rope-standing"
	// Sensitivity is how much sooner a rope is due if its given trend is a little wrong. Note.
	Sensitivity Kind = "sensitivity"
	// RopeSurge is a sudden rise in the broken wires of a rope that has no life estimate. Act.
	RopeSurge Kind = "rope-surge"
	// NoDiscardCount says that no life can be estimated without one. Note.
	NoDiscardCount Kind = "no-discard-count"
)

// The sections of the report that word the evidence which is no step's.
const (
	RecordsSection    = "data"
	MachinesSection   = "machines"
	LimitsSection     = "limits"
	ComparisonSection = "comparison"
	// FindingsSection has only a fault in ranking the findings.
	FindingsSection = "findings"
)
