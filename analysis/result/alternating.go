package result

// AlternatingRenewalValues describe a machine that is up and down in turn, after paper B. A pool's are per machine.
type AlternatingRenewalValues struct {
	UpFamily   string `json:"up_family"`
	DownFamily string `json:"down_family"`
	// Start is up, down or steady.
	Start    string `json:"start"`
	MeanUp   Number `json:"mean_up,omitzero"`
	MeanDown Number `json:"mean_down,omitzero"`
	Mission  Number `json:"mission,omitzero"`

	At                 []Number `json:"at"`
	CalendarDays       []Number `json:"calendar_days,omitempty"`
	Availability       []Number `json:"availability,omitempty"`
	Failures           []Number `json:"failures,omitempty"`
	Repairs            []Number `json:"repairs,omitempty"`
	MissionReliability []Number `json:"mission_reliability,omitempty"`
	Covariance         []Number `json:"covariance,omitempty"`

	DowntimeMean      []Number `json:"downtime_mean,omitempty"`
	DowntimeVariance  []Number `json:"downtime_variance,omitempty"`
	DowntimeP95       []Number `json:"downtime_p95,omitempty"`
	DowntimeP95Beta   []Number `json:"downtime_p95_beta,omitempty"`
	DowntimeP95Normal []Number `json:"downtime_p95_normal,omitempty"`
	// NormalFrom is the time from which DowntimeP95Normal holds.
	NormalFrom Number `json:"normal_from,omitzero"`
	// DowntimeLower and DowntimeUpper are the central interval. Predictive says that it carries the uncertainty of the fits.
	DowntimeLower []Number `json:"downtime_lower,omitempty"`
	DowntimeUpper []Number `json:"downtime_upper,omitempty"`
	Predictive    bool     `json:"predictive"`

	AvailabilityLimit Number `json:"availability_limit,omitzero"`
	MissionLimit      Number `json:"mission_limit,omitzero"`
	VarianceSlope     Number `json:"variance_slope,omitzero"`
	// Slope is that of the lines which Failures and Repairs approach.
	Slope             Number `json:"slope,omitzero"`
	FailuresIntercept Number `json:"failures_intercept,omitzero"`
	RepairsIntercept  Number `json:"repairs_intercept,omitzero"`

	// DowntimeAtRecordedPace is the downtime up to each time at the average of the record.
	DowntimeAtRecordedPace []Number `json:"-"`

	StateModel `json:"-"`
}

// StateModel computes the curves of a machine that is up and down in turn, for figures.
type StateModel interface {
	// Curves follows the machine until it has settled.
	Curves() StateCurves
	// Distribution gives all but the far tails of the downtime up to the i-th time of At.
	Distribution(i int) DowntimeCurves
}

func (*AlternatingRenewalValues) values() {}
