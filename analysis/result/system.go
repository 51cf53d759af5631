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
	// The rest are expected in NextTime.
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
	// ReasonWaitingAsUp marks a line that stops together, whose log has no stops for the time that a machine waits for the others.
	ReasonWaitingAsUp Reason = "waiting-as-up"
)
