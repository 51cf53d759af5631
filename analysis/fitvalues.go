package analysis

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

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

	sample *fit.Sample
	model  fit.Model
}

func (*FitValues) values() {}

// Density gives the fitted density at a time.
func (v *FitValues) Density(t float64) float64 { return v.model.Distribution.PDF(t) }

// Share gives the fitted share of times that have ended by a time.
func (v *FitValues) Share(t float64) float64 { return v.model.Distribution.CDF(t) }

// Quantile is the inverse of Share.
func (v *FitValues) Quantile(share float64) float64 { return v.model.Distribution.Quantile(share) }

// Empirical gives the corners of the observed distribution, by Kaplan and Meier's estimate.
func (v *FitValues) Empirical() (times, shares []float64) {
	for _, step := range v.sample.Empirical() {
		times, shares = append(times, step.Time), append(shares, step.Share)
	}
	return times, shares
}

func fitValues(sample *fit.Sample, model fit.Model, confidence float64) *FitValues {
	d, bounds := model.Distribution, model.Bounds(confidence)
	v := &FitValues{
		N: sample.N(), Failures: sample.Failures(), Zeros: sample.Zeros(),
		Mean: num(d.Mean()), SD: num(math.Sqrt(d.Variance())), Mode: num(d.Mode()),
		LogLik: num(model.LogLik), AICc: num(model.AICc), KS: num(model.Kolmogorov()),
		sample: sample, model: model,
	}
	switch d := d.(type) {
	case dist.Exponential:
		v.Rate = num(d.Rate)
	case dist.Gamma:
		v.Shape, v.Rate = num(d.Shape), num(d.Rate)
		if moments, ok := sample.GammaMoments(); ok && model.Family == fit.Gamma {
			v.MomentShape, v.MomentRate = num(moments.Shape), num(moments.Rate)
		}
	case dist.Weibull:
		v.Shape, v.Scale = num(d.Shape), num(d.Scale)
	case dist.Lognormal:
		v.Mu, v.Sigma = num(d.Mu), num(d.Sigma)
	}
	v.MeanLower, v.MeanUpper = ends(&bounds.Mean)
	v.ShapeLower, v.ShapeUpper = ends(bounds.Shape)
	v.RateLower, v.RateUpper = ends(bounds.Rate)
	v.ScaleLower, v.ScaleUpper = ends(bounds.Scale)
	v.MuLower, v.MuUpper = ends(bounds.Mu)
	v.SigmaLower, v.SigmaUpper = ends(bounds.Sigma)
	return v
}

func ends(interval *fit.Interval) (lower, upper Number) {
	if interval == nil {
		return Number{}, Number{}
	}
	return num(interval.Lower), num(interval.Upper)
}
