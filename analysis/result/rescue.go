package result

// RescueUnitsValues say how many mobile rescue winders a fleet or a subgroup needs, after paper D.
type RescueUnitsValues struct {
	Family          string `json:"family"`
	Busy            Number `json:"busy,omitzero"`
	Risk            Number `json:"risk,omitzero"`
	CalloutsPerYear Number `json:"callouts_per_year,omitzero"`

	// PAllBusy is the chance that a failure finds every unit out, for 1 to 5 units.
	PAllBusy []Number `json:"p_all_busy,omitempty"`
	Units    Number   `json:"units,omitzero"`
	// ShortagesPerYear are the failures that find all of Units out.
	ShortagesPerYear Number `json:"shortages_per_year,omitzero"`
	UnitsRule        Number `json:"units_rule,omitzero"`

	// The predictive figures carry the uncertainty of a fit.
	PredictivePAllBusy []Number `json:"predictive_p_all_busy,omitempty"`
	PredictiveUnits    Number   `json:"predictive_units,omitzero"`
	// The observed figures are counted in an event log, as if each of its failures had been a call-out.
	ObservedPAllBusy []Number `json:"observed_p_all_busy,omitempty"`
	ObservedUnits    Number   `json:"observed_units,omitzero"`
	MostAtOnce       int      `json:"most_at_once,omitempty"`
	// SharedEvents counts the times that several machines of an event log failed together.
	SharedEvents Number `json:"shared_events,omitzero"`
	// UnitsIfRandom is the need if failures came at the same rate but purely at random, as in a large fleet they tend to.
	UnitsIfRandom Number `json:"units_if_random,omitzero"`
	// Recommended is the largest of Units, PredictiveUnits and ObservedUnits. Rotation recommends nothing.
	Recommended Number `json:"recommended,omitzero"`
	// UnitsToBeSafe is UnitsIfRandom, where that is more than Recommended and the data cannot rule out random failures.
	UnitsToBeSafe Number `json:"units_to_be_safe,omitzero"`

	// Choices are the numbers of units round the recommended one.
	Choices []RescueChoice `json:"-"`
}

// RescueChoice is the chance that a failure finds all of so many units out.
type RescueChoice struct {
	Units                                int
	Best, Predictive, Observed, IfRandom Number
	// Deciding is the chance that the advice rests on: the largest of Best, Predictive and Observed.
	Deciding Number
}

func (*RescueUnitsValues) values() {}

// The reasons that rescue-units gives.
const (
	// ReasonMachinesMerged counts the machines whose failures were put in order on the clock of their log.
	ReasonMachinesMerged Reason = "machines-merged"
	// ReasonMachinesSuperposed counts the machines that were taken to fail independently of each other.
	ReasonMachinesSuperposed Reason = "machines-superposed"
	// ReasonMachinesUnlisted counts the machines of the step's fleet that the data lack.
	ReasonMachinesUnlisted Reason = "machines-unlisted"
	// ReasonMachinesSurplus counts the machines of data that have more than the step's fleet.
	ReasonMachinesSurplus Reason = "machines-surplus"
	// ReasonLogShowsMore has in Count the units that the log's own overlaps need, which are more than the model's.
	ReasonLogShowsMore Reason = "log-shows-more"
	// ReasonFailuresClustered has in Count the most call-outs at once in a log whose gaps are not independent.
	ReasonFailuresClustered Reason = "failures-clustered"
	// ReasonNoSharedEvents marks a log in which no two machines failed together.
	ReasonNoSharedEvents Reason = "no-shared-events"
	// ReasonFewSharedEvents and ReasonSharedEvents count the times that machines failed together: too few to
	// size such an event from, or more.
	ReasonFewSharedEvents Reason = "few-shared-events"
	ReasonSharedEvents    Reason = "shared-events"
	// ReasonStartIgnored answers 'start: steady', since a shortage is met at a failure.
	ReasonStartIgnored Reason = "start-ignored"
)
