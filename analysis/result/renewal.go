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
