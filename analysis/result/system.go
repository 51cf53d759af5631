package result

import (
	"headframe/specs"
)

// SystemValues are those of the whole system, which is the first result. Its machines follow, and then its
// scenarios, each by falling gain.
type SystemValues struct {
	Machines     int    `json:"machines"`
	Availability Number `json:"availability,omitzero"`
	// Lower and Upper bound the long-run availability. One period scatters more widely.
	Lower Number `json:"lower,omitzero"`
	Upper Number `json:"upper,omitzero"`
	// AvailabilityObserved and Outages come from replaying an event log through the structure.
	AvailabilityObserved Number `json:"availability_observed,omitzero"`
	Outages              Number `json:"outages,omitzero"`
	// AvailabilityFormula is what the formula gave, where the figures follow the replay instead.
	AvailabilityFormula Number `json:"availability_formula,omitzero"`
	// These are expected in NextTime. Their bounds are for the long-run average.
	NextTime        Number `json:"next_time,omitzero"`
	DownTime        Number `json:"down_time,omitzero"`
	DownTimeLower   Number `json:"down_time_lower,omitzero"`
	DownTimeUpper   Number `json:"down_time_upper,omitzero"`
	LostOutput      Number `json:"lost_output,omitzero"`
	LostOutputLower Number `json:"lost_output_lower,omitzero"`
	LostOutputUpper Number `json:"lost_output_upper,omitzero"`
	Cost            Number `json:"cost,omitzero"`
	CostLower       Number `json:"cost_lower,omitzero"`
	CostUpper       Number `json:"cost_upper,omitzero"`
	// These bound the one period of NextTime that comes next. NextPlan is the one-sided bound of its availability.
	NextLower           Number `json:"next_lower,omitzero"`
	NextUpper           Number `json:"next_upper,omitzero"`
	NextPlan            Number `json:"next_plan,omitzero"`
	NextDownTimeLower   Number `json:"next_down_time_lower,omitzero"`
	NextDownTimeUpper   Number `json:"next_down_time_upper,omitzero"`
	NextLostOutputLower Number `json:"next_lost_output_lower,omitzero"`
	NextLostOutputUpper Number `json:"next_lost_output_upper,omitzero"`
	NextCostLower       Number `json:"next_cost_lower,omitzero"`
	NextCostUpper       Number `json:"next_cost_upper,omitzero"`
	// BySimulation is set for a system with fleets or bunkers. Its availability is its mean output over the
	// throughput, with planned work counted. SharedStops counts the failures that several of its machines had together.
	BySimulation bool `json:"by_simulation,omitempty"`
	SharedStops  int  `json:"shared_stops,omitempty"`
	// Structure has the machines' names as the results spell them.
	Structure specs.Structure `json:"-"`
}

// MemberValues are those of one machine of a system, or of the average machine of a fleet.
type MemberValues struct {
	Rank         int    `json:"rank"`
	MeanUp       Number `json:"mean_up,omitzero"`
	MeanDown     Number `json:"mean_down,omitzero"`
	Availability Number `json:"availability,omitzero"`
	// Gain is the rise in the system's availability if this machine never failed. The rest are its worth in the next time.
	Gain       Number `json:"gain,omitzero"`
	GainTime   Number `json:"gain_time,omitzero"`
	GainOutput Number `json:"gain_output,omitzero"`
	GainValue  Number `json:"gain_value,omitzero"`
	// Machines is the size of a fleet. It is 0 in a system without fleets or bunkers.
	Machines int `json:"machines,omitempty"`
	// WaitingShare is the part of a fleet's logged repair time that was taken for waiting for its crews.
	WaitingShare Number `json:"waiting_share,omitzero"`
}

// MethodScenario marks the result of a scenario. The one that is Chosen pays back soonest, of those that surely do.
const MethodScenario = "scenario"

// ScenarioValues set a scenario against the system as it is.
type ScenarioValues struct {
	Rank         int    `json:"rank"`
	Availability Number `json:"availability,omitzero"`
	// Gain is the rise in availability. Direction is set where its bounds lie on one side of 0.
	Gain      Number    `json:"gain,omitzero"`
	GainLower Number    `json:"gain_lower,omitzero"`
	GainUpper Number    `json:"gain_upper,omitzero"`
	Direction Direction `json:"direction,omitempty"`
	// These are its worth in the next time.
	GainTime        Number `json:"gain_time,omitzero"`
	GainTimeLower   Number `json:"gain_time_lower,omitzero"`
	GainTimeUpper   Number `json:"gain_time_upper,omitzero"`
	GainOutput      Number `json:"gain_output,omitzero"`
	GainOutputLower Number `json:"gain_output_lower,omitzero"`
	GainOutputUpper Number `json:"gain_output_upper,omitzero"`
	GainValue       Number `json:"gain_value,omitzero"`
	GainValueLower  Number `json:"gain_value_lower,omitzero"`
	GainValueUpper  Number `json:"gain_value_upper,omitzero"`
	// Cost and YearlyCost are the study's. They and the paybacks are absent if it gives neither.
	Cost       Number `json:"cost,omitzero"`
	YearlyCost Number `json:"yearly_cost,omitzero"`
	// Payback is the time in which the gain, less YearlyCost, repays Cost. Each is absent where that never happens.
	Payback      Number `json:"payback,omitzero"`
	PaybackLower Number `json:"payback_lower,omitzero"`
	PaybackUpper Number `json:"payback_upper,omitzero"`
	// Year is how much of that time a calendar year holds.
	Year float64 `json:"-"`
	// Doubted is false for given times without cycles. The bounds then hold only the simulation's noise.
	Doubted bool `json:"-"`
}

func (*ScenarioValues) values() {}

func (*SystemValues) values() {}

func (*MemberValues) values() {}

// The reasons that system gives. Names are the machines concerned.
const (
	// ReasonTrendFollowed marks machines that enter with their forecast, not their average.
	ReasonTrendFollowed Reason = "trend-followed"
	// ReasonNeverDown marks machines that enter as perfect, for want of a failure.
	ReasonNeverDown Reason = "never-down"
	// ReasonNoService marks machines of which the record has no up or down time.
	ReasonNoService Reason = "no-service"
	// ReasonBlocksTogether marks a line that stops together but has parts with a reserve, for which the formula is approximate.
	ReasonBlocksTogether Reason = "blocks-together"
	// ReasonFollowsReplay marks a system whose machines do not stop independently, so that its own record is used.
	ReasonFollowsReplay Reason = "follows-replay"
	// ReasonFewOutages counts the outages of such a system, where they are too few to rely on.
	ReasonFewOutages Reason = "few-outages"
	// ReasonWaitingAsUp marks a line that stops together, whose log has no stops for the time that a machine waits for the others.
	ReasonWaitingAsUp Reason = "waiting-as-up"
	// ReasonReplayLosesMore and ReasonReplayLosesLess mark a simulation that misses the log's own loss, in Amount, by over a tenth.
	ReasonReplayLosesMore Reason = "replay-loses-more"
	ReasonReplayLosesLess Reason = "replay-loses-less"
	// ReasonUnsettled marks a simulation that was too short for the longest stops or the largest bunker.
	ReasonUnsettled Reason = "unsettled"
	// ReasonCrewsUnknown marks a scenario that sets a fleet's crews, where the structure does not say how many it has today.
	ReasonCrewsUnknown Reason = "crews-unknown"
	// ReasonNoQueue marks a scenario where the share Amount of a fleet's repairs ended before a crew could have been free.
	ReasonNoQueue Reason = "no-queue"
)
