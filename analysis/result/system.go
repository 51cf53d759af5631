package result

import (
	"headframe/specs"
)

// SystemValues are those of the whole system, which is the first result. Its machines follow, by falling gain.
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
	// Structure has the machines' names as the results spell them.
	Structure specs.Structure `json:"-"`
}

// MemberValues are those of one machine of a system.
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
}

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
)
