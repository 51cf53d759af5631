package result

import "headframe/internal/evidence"

// Finding is something that a manager should know. It has no words: the report gives it those.
type Finding struct {
	Status Urgency
	// Subjects are machines, ropes, groups or All.
	Subjects []string
	// Evidence is what the finding rests on, the most important first.
	Evidence []Evidence
}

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
	// Remainder marks evidence that stands for all the subjects after the first few.
	Remainder bool
	// Weak marks evidence that may yet be chance.
	Weak bool

	Results []Result
	Limits  []LimitCheck
	Changes []Change
}
