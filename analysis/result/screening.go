package result

// TestValues is the outcome of any hypothesis test.
type TestValues struct {
	N         int    `json:"n"`
	Statistic Number `json:"statistic,omitzero"`
	DF        Number `json:"df,omitzero"`
	DF2       Number `json:"df2,omitzero"`
	P         Number `json:"p,omitzero"`
	// PAdjusted decides the verdict.
	PAdjusted Number `json:"p_adjusted,omitzero"`
	// Estimate is a measure of association, and Reverse the same with its two sides exchanged.
	Estimate Number `json:"estimate,omitzero"`
	Lower    Number `json:"lower,omitzero"`
	Upper    Number `json:"upper,omitzero"`
	Reverse  Number `json:"estimate_reverse,omitzero"`
	// Direction is the way that the data lean, whether or not significantly.
	Direction Direction `json:"direction,omitempty"`
	// EarlyMean and LateMean are the means of a series' two halves, in a test of stationarity.
	EarlyMean Number `json:"early_mean,omitzero"`
	LateMean  Number `json:"late_mean,omitzero"`
	// Differing are the machines that stand apart, after a test of homogeneity has rejected.
	Differing []OddMachine `json:"differing,omitempty"`

	// Plot gives the points behind a test: the times in order (stationarity),
	// the pairs (independence), or the scaled time on test (exponentiality).
	Plot func() (x, y []float64) `json:"-"`
	// Samples gives the times of each machine that a test of homogeneity compared.
	Samples func() [][]float64 `json:"-"`
}

func (*TestValues) values() {}

// Direction is the way in which data lean.
type Direction string

// The directions. Times that grow are Improving if they are up times, and Worsening if repairs.
const (
	Improving     Direction = "improving"
	Worsening     Direction = "worsening"
	HazardRising  Direction = "hazard-rising"
	HazardFalling Direction = "hazard-falling"
	Positive      Direction = "positive"
	Negative      Direction = "negative"
	Longer        Direction = "longer"
	Shorter       Direction = "shorter"
)

// The reasons that only tests give.
const (
	// ReasonRawOnly marks a p below alpha that is not once the number of tests is allowed for.
	ReasonRawOnly        Reason = "raw-only"
	ReasonTooFewMachines Reason = "too-few-machines"
	ReasonOnlyTwo        Reason = "only-two"
)

// Test gives the values of a test, which are empty if the result has none.
func (r Result) Test() *TestValues {
	if v, ok := r.Values.(*TestValues); ok {
		return v
	}
	return &TestValues{}
}

// ReasonCoarseClock has in Time the step that the times were rounded to.
const ReasonCoarseClock Reason = "coarse-clock"

// OddMachine is a machine whose times stand apart from its group's.
type OddMachine struct {
	Machine   string    `json:"machine"`
	Direction Direction `json:"direction"`
	Mean      Number    `json:"mean,omitzero"`
	// OthersMean is over the machines of the group that do not stand apart, or failing that over all the others.
	OthersMean Number `json:"others_mean,omitzero"`
}

// ReasonDiffering names the machines that stand apart.
const ReasonDiffering Reason = "differing"
