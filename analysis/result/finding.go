package result

import (
	"headframe/internal/evidence"
	"headframe/specs/dataset"
)

// Finding is something that a manager should know. It has no words: the report gives it those.
type Finding struct {
	Status Urgency
	// Dataset is the name of the dataset, if the finding is about one.
	Dataset string
	// Subjects are machines, ropes, groups or All.
	Subjects []string
	Reasons  []Concern
	// Hours is the down time at stake, in hours whatever the study's unit.
	Hours Number
	// Money is what those hours are worth, where every machine's time has a price.
	Money Number
	// Essential findings keep their place on page one however many others come first.
	Essential bool
	// Aside is set for a finding that is no news: it is old, or another tells it. It has no place on page one.
	Aside bool
	// Streaks has, for each subject, the audits in a row in which it has called for attention. It is nil unless this
	// finding does so, and the study has 'previous'. New is set where the last audit was read, and had none of them.
	Streaks []int
	New     bool
	// Evidence is what the finding rests on, the most important first.
	Evidence []Evidence
	// Advice says which of the evidence gives the action, and what goes with it.
	Advice evidence.Advice
}

// Concern is a reason for a finding.
type Concern string

// The concerns.
const (
	// ConcernRate and ConcernDownTime are failing more often, and losing more time, than other machines.
	ConcernRate     Concern = "rate"
	ConcernDownTime Concern = "down-time"
	// ConcernAvailability is being far below the other machines on the leading measure.
	ConcernAvailability Concern = "availability"
	ConcernWorsening    Concern = "worsening"
	ConcernImproving    Concern = "improving"
	ConcernBurst        Concern = "burst"
	ConcernLimit        Concern = "limit"
	ConcernRecords      Concern = "records"
	ConcernForecast     Concern = "forecast"
	ConcernCause        Concern = "cause"
	ConcernAction       Concern = "action"
	// ConcernWear is the broken wires of a rope.
	ConcernWear Concern = "wear"
)

// Urgency ranks findings, worst first.
type Urgency int

// The urgencies.
const (
	// Urgent is a rope past its limit.
	Urgent Urgency = iota
	// Limit is a missed target.
	Limit
	// Act is a fault that the evidence shows clearly.
	Act
	// Watch is a doubt, or a fault that may yet be chance.
	Watch
	// Plan is a figure to budget on.
	Plan
	// Note is worth knowing.
	Note
	// Clear says that something was looked for and not found.
	Clear
)

// String gives the urgency as the results file has it.
func (u Urgency) String() string {
	return [...]string{"urgent", "limit", "act", "watch", "plan", "note", "clear"}[u]
}

// Evidence is one thing that a step, the limits, the last audit or the records show.
// Its kind says which of the lists are set.
type Evidence struct {
	Kind   evidence.Kind
	Status Urgency
	// Section is the id of the step, or else limits, comparison or data.
	Section string
	// Dataset is the name of the dataset, if there is one.
	Dataset  string
	Subjects []string
	Reasons  []Concern
	// Hours is the down time at stake. Failures stands in for it where repairs were not timed.
	Hours, Failures float64
	// Money is what the hours are worth, or 0.
	Money float64
	// Detectable is the factor by which a rate would have had to change, for a test that found nothing to find it.
	Detectable float64
	// Essential evidence makes its finding essential.
	Essential bool
	// Aside marks evidence that is no news.
	Aside bool
	// Weak marks evidence that may yet be chance.
	Weak bool

	Results []Result
	Limits  []LimitCheck
	Changes []Change
	Loss    *Loss
	Action  *Action
	// Faults are the oddities of the records that it tells, gravest first.
	Faults []dataset.Oddity
}

// Cleared is a machine, rope or pool that called for attention in the last audit, and no longer does.
type Cleared struct{ Dataset, Subject string }

// Loss is what one machine lost in the period, and to what. For a cause or an event, Machine is that of the worst stop.
type Loss struct {
	Machine *dataset.Machine
	// Rank is 1 for the machine that lost the most, or 0 if the next all but equals it.
	// Share is of the fleet's money, or else down time, or else failures.
	Rank  int
	Share float64
	// Cause is the machine's largest, if causes were recorded and one stands out. CauseShare is of its own loss.
	Cause      string
	CauseShare float64
	// Longest is set where one stoppage makes up much of the loss.
	Longest *dataset.Cycle
	// Others is the rest of the fleet's figure on the leading measure, where the machine is far below it.
	Others float64
	// Times is the loss as a multiple of the rest of the type's, or 0.
	Times float64
	// Stops, Down and Worst are the count, the time and the longest of the stops of Cause, or of all if there is none.
	Stops int
	Down  float64
	Worst *dataset.Cycle
	// Remedy is what they suggest. UsualRepair is the mean of the log's other repairs, or 0.
	Remedy      evidence.Remedy
	UsualRepair float64
}
