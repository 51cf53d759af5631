package result

// CauseValues are what one cause of failure cost. Results are in the order of RankedBy.
type CauseValues struct {
	Failures     int    `json:"failures"`
	FailureShare Number `json:"failure_share,omitzero"`
	DownTime     Number `json:"down_time,omitzero"`
	// Share is of all down time, and CumulativeShare adds the larger causes to it.
	Share           Number `json:"share,omitzero"`
	CumulativeShare Number `json:"cumulative_share,omitzero"`
	MTTR            Number `json:"mttr,omitzero"`
	// Cost is the log's own, and Money adds the value of the down time to it.
	Cost       Number `json:"cost,omitzero"`
	Money      Number `json:"money,omitzero"`
	MoneyShare Number `json:"money_share,omitzero"`
	// A cause is acute above MTTRLimit, and chronic above FailuresLimit.
	MTTRLimit     Number `json:"mttr_limit,omitzero"`
	FailuresLimit Number `json:"failures_limit,omitzero"`
	// Machine is the one that the cause hit hardest, with its share of the cause's down time, or else failures.
	Machine      string `json:"machine,omitempty"`
	MachineShare Number `json:"machine_share,omitzero"`
	// Unspecified marks the failures whose cause was left empty.
	Unspecified bool `json:"unspecified,omitempty"`
	// Growth is set for the leading causes of a dated log.
	Growth *CauseGrowth `json:"growth,omitempty"`

	// RankedBy is down_time, cost or failures.
	RankedBy string `json:"-"`
	// FreeText says that the causes seem to be typed, not chosen from a list, so that few repeat.
	FreeText bool `json:"-"`
}

// CauseGrowth sets a cause's recent failures against its earlier ones, for the same up time.
type CauseGrowth struct {
	// Since is the start of the period or, if the log has little before that, the middle of the log.
	Since          Day    `json:"since"`
	FailuresBefore int    `json:"failures_before"`
	FailuresAfter  int    `json:"failures_after"`
	Ratio          Number `json:"ratio,omitzero"`
	PAdjusted      Number `json:"p_adjusted,omitzero"`
	// Direction is set only for a change too large to be noise.
	Direction Direction `json:"direction,omitempty"`
}

// Featured reports whether a cause is large enough to be named as the one to tackle. Among typed
// remarks, one that occurs once is only the longest stoppage.
func (v *CauseValues) Featured() bool {
	const leastShare = 0.05
	return v.RankedShare() >= leastShare && (!v.FreeText || v.Failures > 1)
}

// RankedShare is the cause's share of whatever the causes are ranked by.
func (v *CauseValues) RankedShare() float64 {
	switch v.RankedBy {
	case MeasureDownTime:
		return v.Share.Float()
	case MeasureCost:
		return v.MoneyShare.Float()
	}
	return v.FailureShare.Float()
}

func (*CauseValues) values() {}

// The verdicts on a cause: long repairs, frequent failures, both or neither.
const (
	Acute        Verdict = "acute"
	Chronic      Verdict = "chronic"
	AcuteChronic Verdict = "acute-chronic"
	Minor        Verdict = "minor"
)
