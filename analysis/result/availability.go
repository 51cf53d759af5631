package result

// AvailabilityValues predict one machine's availability over its next cycles, after paper A.
type AvailabilityValues struct {
	Cycles     int    `json:"cycles"`
	NextCycles Number `json:"next_cycles,omitzero"`
	// NextTime is the usual length of those cycles.
	NextTime      Number `json:"next_time,omitzero"`
	MeanUp        Number `json:"mean_up,omitzero"`
	MeanDown      Number `json:"mean_down,omitzero"`
	Availability  Number `json:"availability,omitzero"`
	Lower         Number `json:"lower,omitzero"`
	Upper         Number `json:"upper,omitzero"`
	LowerOneSided Number `json:"lower_one_sided,omitzero"`
	UpperOneSided Number `json:"upper_one_sided,omitzero"`
	W             Number `json:"w,omitzero"`
	WApprox       Number `json:"w_approx,omitzero"`
	ShapeUp       Number `json:"shape_up,omitzero"`
	ShapeDown     Number `json:"shape_down,omitzero"`
	// Actual is what then happened, and Delta its distance from the forecast in per cent: paper A (20).
	Actual Number `json:"actual,omitzero"`
	Delta  Number `json:"delta,omitzero"`
	// Claimed and Against are the tests that the step's keys of those names ask for.
	Claimed *AvailabilityTest `json:"claimed,omitempty"`
	Against *AvailabilityTest `json:"against,omitempty"`
}

// AvailabilityTest sets a subject's long-run availability against another: paper A, section 5.
type AvailabilityTest struct {
	// Failures and Own are those of the subject's whole record, unfinished runs included. Other is what Own is set against.
	Failures int    `json:"failures"`
	Own      Number `json:"own"`
	Other    Number `json:"other"`
	// P is two-sided. PAdjusted is Holm's, over the step's subjects, and decides the Standing.
	P         Number            `json:"p"`
	PAdjusted Number            `json:"p_adjusted"`
	Standing  BenchmarkStanding `json:"standing"`
}

func (*AvailabilityValues) values() {}

// The reasons that availability gives.
const (
	// ReasonUnderOneCycle has in Time the mean cycle, which is longer than the horizon.
	ReasonUnderOneCycle Reason = "under-one-cycle"
	// ReasonAllZero names a Series whose times are all zero.
	ReasonAllZero Reason = "all-zero"
	// ReasonUnusedRuns has in Amount the share of up time that is in no complete cycle.
	ReasonUnusedRuns Reason = "unused-runs"
	// ReasonWildPlan marks a bound on availability or down time that is far worse than anything on record.
	ReasonWildPlan Reason = "wild-plan"
	// ReasonNothingAgainst names the subject to test against, which has no figure of its own by this method.
	ReasonNothingAgainst Reason = "nothing-against"
	// ReasonNoResamples marks a bootstrap that the study turned off.
	ReasonNoResamples Reason = "no-resamples"
)
