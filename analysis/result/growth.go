package result

// The reasons that come with ages.
const (
	// ReasonAgeUnknown marks ages that are counted from the start of the record, not from new.
	ReasonAgeUnknown Reason = "age-unknown"
	// ReasonFailureAtOrigin counts the failures at age zero that were taken as the start of the record.
	ReasonFailureAtOrigin Reason = "failure-at-origin"
)

// Course is the failures per machine against age. Bounds are NaN where there are none.
type Course struct {
	Age, Mean, Lower, Upper []float64
}

// MCFValues are the mean failures per machine up to each age in At, which is on the up-time clock.
type MCFValues struct {
	Machines int      `json:"machines"`
	Failures int      `json:"failures"`
	At       []Number `json:"at,omitempty"`
	Mean     []Number `json:"mean,omitempty"`
	SE       []Number `json:"se,omitempty"`
	Lower    []Number `json:"lower,omitempty"`
	Upper    []Number `json:"upper,omitempty"`
	// Observed counts the machines whose record reaches each age.
	Observed []int `json:"observed,omitempty"`
	// Course computes the whole curve.
	Course func() Course `json:"-"`
}

func (*MCFValues) values() {}

// The reasons that mcf gives.
const (
	// ReasonPastRecord marks an age that no machine has reached.
	ReasonPastRecord Reason = "past-record"
	// ReasonOneMachine explains why a curve has no bounds.
	ReasonOneMachine Reason = "one-machine"
)

// PowerLawValues describe failures that come ever faster or slower: Lambda·t^Beta of them by the age t, in up time.
type PowerLawValues struct {
	// Machines and Failures are absent for given parameters.
	Machines     int    `json:"machines,omitempty"`
	Failures     int    `json:"failures,omitempty"`
	Age          Number `json:"age,omitzero"`
	Lambda       Number `json:"lambda,omitzero"`
	Beta         Number `json:"beta,omitzero"`
	BetaUnbiased Number `json:"beta_unbiased,omitzero"`
	BetaLower    Number `json:"beta_lower,omitzero"`
	BetaUpper    Number `json:"beta_upper,omitzero"`
	// GapShape is the gamma shape of the gaps without their trend; 1 is a Poisson process.
	GapShape Number `json:"gap_shape,omitzero"`
	// MTBF is the present one, and AverageMTBF that of the whole record.
	MTBF        Number `json:"mtbf,omitzero"`
	MTBFLower   Number `json:"mtbf_lower,omitzero"`
	MTBFUpper   Number `json:"mtbf_upper,omitzero"`
	AverageMTBF Number `json:"mtbf_average,omitzero"`
	// Statistic and P are Cramér and von Mises' test of the law, which the verdict is about.
	Statistic Number `json:"statistic,omitzero"`
	P         Number `json:"p,omitzero"`
	// NextUpTime is the part of NextTime that repairs leave.
	NextTime   Number `json:"next_time,omitzero"`
	NextUpTime Number `json:"next_up_time,omitzero"`
	// Expected, Lower and Upper are the failures in NextTime, of all the machines together.
	Expected Number `json:"expected,omitzero"`
	Lower    Number `json:"lower,omitzero"`
	Upper    Number `json:"upper,omitzero"`

	// Direction is Worsening or Improving where the bounds of Beta lie on one side of 1.
	Direction Direction `json:"-"`
	// ExpectedAtAverage is the failures in NextTime at the average rate of the whole record.
	ExpectedAtAverage Number `json:"-"`

	// Cumulative is the failures that the law expects of a machine by an age.
	Cumulative func(age float64) float64 `json:"-"`
	// Course computes the failures observed. It is nil for given parameters.
	Course func() Course `json:"-"`
}

func (*PowerLawValues) values() {}

// The reasons that power-law gives.
const (
	// ReasonLawRejected marks a forecast from a power law that the failures do not follow.
	ReasonLawRejected Reason = "law-rejected"
	// ReasonBursts and ReasonRegular mark gaps whose shape is below or above 1.
	ReasonBursts  Reason = "bursts"
	ReasonRegular Reason = "regular"
	// ReasonLongExtrapolation marks a forecast that is longer than the record.
	ReasonLongExtrapolation Reason = "long-extrapolation"
	// ReasonLawAsExact marks an interval that takes given parameters as exact.
	ReasonLawAsExact Reason = "law-as-exact"
	// ReasonShortRecords marks a pool of short records whose gaps are not exponential.
	ReasonShortRecords Reason = "short-records"
)
