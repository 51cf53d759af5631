package result

// The reasons that the renewal models give for their arithmetic.
const (
	// ReasonLessAccurate has in Amount the relative error that the figures may have.
	ReasonLessAccurate Reason = "less-accurate"
	// ReasonPartlyBeyondReach marks a result that lacks the figures which could not be computed accurately.
	ReasonPartlyBeyondReach Reason = "partly-beyond-reach"
	ReasonBeyondReach       Reason = "beyond-reach"
)

// ReasonFitTakenAsExact marks a forecast from data whose range leaves out the uncertainty of the fit.
const ReasonFitTakenAsExact Reason = "fit-taken-as-exact"

// ReasonTooSoonForNormal marks a result with a normal approximation at a time too short for it. Time is the shortest that would do.
const ReasonTooSoonForNormal Reason = "too-soon-for-normal"

// RenewalValues describe the number of failures up to each time, after paper D. A pool's are per machine.
type RenewalValues struct {
	Family string `json:"family"`
	// Start is failure or steady. WithRepairs says that the times run through repairs, and are not up time alone.
	Start       string `json:"start"`
	WithRepairs bool   `json:"with_repairs"`
	MeanGap     Number `json:"mean_gap,omitzero"`

	At       []Number `json:"at"`
	Expected []Number `json:"expected,omitempty"`
	Variance []Number `json:"variance,omitempty"`
	Density  []Number `json:"density,omitempty"`
	PNone    []Number `json:"p_none,omitempty"`
	// Lower and Upper take the parameters as exact. The predictive bounds carry the uncertainty of a fit.
	Lower           []Number `json:"lower,omitempty"`
	Upper           []Number `json:"upper,omitempty"`
	NormalLower     []Number `json:"normal_lower,omitempty"`
	NormalUpper     []Number `json:"normal_upper,omitempty"`
	PredictiveLower []Number `json:"predictive_lower,omitempty"`
	PredictiveUpper []Number `json:"predictive_upper,omitempty"`
	// NormalFrom is the time from which NormalLower and NormalUpper hold.
	NormalFrom Number `json:"normal_from,omitzero"`

	Slope             Number `json:"slope,omitzero"`
	Intercept         Number `json:"intercept,omitzero"`
	VarianceSlope     Number `json:"variance_slope,omitzero"`
	VarianceIntercept Number `json:"variance_intercept,omitzero"`

	// AtRecordedPace is the failures up to each time at the average rate of the record.
	AtRecordedPace []Number `json:"-"`

	CountModel `json:"-"`
}

// CountModel computes the curves of a count of failures, for figures. A point that is not accurate enough to draw is NaN.
type CountModel interface {
	// Curves follows the count from just after 0 to a time.
	Curves(until float64) CountCurves
	// Distribution gives all but the far tails of the count at a time, or nothing if it cannot be computed.
	Distribution(t float64) CountDistribution
}

func (*RenewalValues) values() {}

// The methods for a subgroup. Rotation is paper D's, and is never chosen.
const (
	Thinning = "thinning"
	Rotation = "rotation"
)

// The reasons that renewal gives.
const (
	// ReasonComparisonOnly marks the rotation figures.
	ReasonComparisonOnly Reason = "comparison-only"
	// ReasonGapsPerMachine refuses a subgroup of times that do not lie between a whole fleet's failures.
	ReasonGapsPerMachine Reason = "gaps-per-machine"
)

// CountCurves follow the count of failures over time, with a curve for each of five counts as in paper D's figures 3 to 5.
type CountCurves struct {
	Times []float64
	// AtLeast[k] is the chance of at least k+1 failures and Density[k] its slope. Exactly[k] is the chance of k.
	AtLeast, Density, Exactly [5][]float64
	Mean, Variance            []float64
}

// CountDistribution is the distribution of the count at one time, with paper D's normal form beside it.
type CountDistribution struct {
	// Counts are Stride apart.
	Counts                      []float64
	Stride                      float64
	Exactly, AtMost             []float64
	NormalExactly, NormalAtMost []float64
}

// StateCurves follow a machine from its start until it has settled. Times are evenly spaced in their logarithm.
type StateCurves struct {
	Times, Availability, Mission []float64
	// Correlation is the covariance function over its value at 0.
	Correlation []float64
}

// DowntimeCurves are the chance that the downtime up to one time is at most so much, with paper B's approximations.
type DowntimeCurves struct {
	Downtimes, Exact, Beta, Normal []float64
}
