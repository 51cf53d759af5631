package result

// CauseValues are what one cause of failure cost. Results are in order of down time, then of failures.
type CauseValues struct {
	Failures     int    `json:"failures"`
	FailureShare Number `json:"failure_share,omitzero"`
	DownTime     Number `json:"down_time,omitzero"`
	// Share is of all down time, and CumulativeShare adds the larger causes to it.
	Share           Number `json:"share,omitzero"`
	CumulativeShare Number `json:"cumulative_share,omitzero"`
	MTTR            Number `json:"mttr,omitzero"`
	Cost            Number `json:"cost,omitzero"`
	// A cause is acute above MTTRLimit, and chronic above FailuresLimit.
	MTTRLimit     Number `json:"mttr_limit,omitzero"`
	FailuresLimit Number `json:"failures_limit,omitzero"`
	// Machine is the one that the cause hit hardest, with its share of the cause's down time, or else failures.
	Machine      string `json:"machine,omitempty"`
	MachineShare Number `json:"machine_share,omitzero"`
	// Unspecified marks the failures whose cause was left empty.
	Unspecified bool `json:"unspecified,omitempty"`
}

func (*CauseValues) values() {}

// The verdicts on a cause: long repairs, frequent failures, both or neither.
const (
	Acute        Verdict = "acute"
	Chronic      Verdict = "chronic"
	AcuteChronic Verdict = "acute-chronic"
	Minor        Verdict = "minor"
)
