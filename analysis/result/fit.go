package result

// FitValues describe one family fitted to a series. Only that family's parameters are present.
type FitValues struct {
	// N counts all times, Failures those that ended, and Zeros those too short for the clock.
	N        int `json:"n"`
	Failures int `json:"failures"`
	Zeros    int `json:"zeros,omitempty"`

	Shape      Number `json:"shape,omitzero"`
	ShapeLower Number `json:"shape_lower,omitzero"`
	ShapeUpper Number `json:"shape_upper,omitzero"`
	Rate       Number `json:"rate,omitzero"`
	RateLower  Number `json:"rate_lower,omitzero"`
	RateUpper  Number `json:"rate_upper,omitzero"`
	Scale      Number `json:"scale,omitzero"`
	ScaleLower Number `json:"scale_lower,omitzero"`
	ScaleUpper Number `json:"scale_upper,omitzero"`
	Mu         Number `json:"mu,omitzero"`
	MuLower    Number `json:"mu_lower,omitzero"`
	MuUpper    Number `json:"mu_upper,omitzero"`
	Sigma      Number `json:"sigma,omitzero"`
	SigmaLower Number `json:"sigma_lower,omitzero"`
	SigmaUpper Number `json:"sigma_upper,omitzero"`

	MomentShape Number `json:"moment_shape,omitzero"`
	MomentRate  Number `json:"moment_rate,omitzero"`

	Mean      Number `json:"mean,omitzero"`
	MeanLower Number `json:"mean_lower,omitzero"`
	MeanUpper Number `json:"mean_upper,omitzero"`
	SD        Number `json:"sd,omitzero"`
	Mode      Number `json:"mode,omitzero"`

	LogLik Number `json:"loglik,omitzero"`
	AICc   Number `json:"aicc,omitzero"`
	KS     Number `json:"ks,omitzero"`
	P      Number `json:"p,omitzero"`

	FittedDistribution `json:"-"`
}

// FittedDistribution gives the curves of a fit, for figures.
type FittedDistribution interface {
	// Density gives the fitted density at a time.
	Density(t float64) float64
	// Share gives the fitted share of times that have ended by a time.
	Share(t float64) float64
	// Quantile is the inverse of Share.
	Quantile(share float64) float64
	// Empirical gives the corners of the observed distribution, by Kaplan and Meier's estimate.
	Empirical() (times, shares []float64)
}

func (*FitValues) values() {}

// The reasons that fit gives.
const (
	ReasonLoneFailure Reason = "lone-failure"
	ReasonNoMaximum   Reason = "no-maximum"
	// ReasonZeros counts the times that were too short for the clock.
	ReasonZeros Reason = "zeros"
	// ReasonFewFailures counts the failures that a result rests on.
	ReasonFewFailures Reason = "few-failures"
	// ReasonPoorFit names in Detail a family that Kolmogorov's test rejects.
	ReasonPoorFit Reason = "poor-fit"
	// ReasonStrayMean names in Detail a family whose mean is far from the recorded one, which is in Time.
	ReasonStrayMean Reason = "stray-mean"
)
