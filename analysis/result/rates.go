package result

// RateValues set one machine against the rest of its group, over the look-back.
// In the series up they count failures, and in the series down they sum down time.
type RateValues struct {
	Group  string `json:"group"`
	UpTime Number `json:"up_time,omitzero"`
	// Expected is what the rest of the group would have had in this machine's up time.
	Observed Number `json:"observed,omitzero"`
	Expected Number `json:"expected,omitzero"`
	Ratio    Number `json:"ratio,omitzero"`
	// Dispersion is the variance of the counts over that of Poisson's, and at least 1.
	Dispersion Number `json:"dispersion,omitzero"`
	// P is one-sided: it asks only whether the machine is worse.
	P         Number `json:"p,omitzero"`
	PAdjusted Number `json:"p_adjusted,omitzero"`
	// ExcessDownTime is the down time that the difference cost.
	ExcessDownTime Number `json:"excess_down_time,omitzero"`

	// RateShrunk is the machine's failures per unit of up time, drawn towards its group's. Series up only.
	RateShrunk Number `json:"rate_shrunk,omitzero"`

	// The series down tests the count of LongStops, which are those longer than LongAbove.
	LongAbove         Number `json:"long_above,omitzero"`
	LongStops         Number `json:"long_stops,omitzero"`
	LongStopsExpected Number `json:"long_stops_expected,omitzero"`
}

// SpreadValues describe how the failure rates of a group's machines are spread.
type SpreadValues struct {
	Machines int `json:"machines"`
	Failures int `json:"failures"`
	// Shape and Rate are those of the gamma distribution of the rates. They are absent where the machines are alike.
	Shape    Number `json:"shape,omitzero"`
	Rate     Number `json:"rate,omitzero"`
	MeanRate Number `json:"mean_rate,omitzero"`
	// Dispersion is the group's average.
	Dispersion Number `json:"dispersion,omitzero"`
	// Detectable is how many times the group's rate an average machine would need, to be found four times in five.
	Detectable Number `json:"detectable,omitzero"`
}

func (*RateValues) values()   {}
func (*SpreadValues) values() {}

// ReasonNoPeers marks a machine that has no other in its group, or none with any up time.
const ReasonNoPeers Reason = "no-peers"
