package fitting

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/result"
)

// curves is a fit as a result.FittedDistribution.
type curves struct {
	sample *fit.Sample
	model  fit.Model
}

// ModelOf gives the model behind a usable result of a fit.
func ModelOf(r result.Result) fit.Model {
	return r.Values.(*result.FitValues).FittedDistribution.(*curves).model
}

func (v *curves) Density(t float64) float64 { return v.model.Distribution.PDF(t) }

func (v *curves) Share(t float64) float64 { return v.model.Distribution.CDF(t) }

func (v *curves) Quantile(share float64) float64 { return v.model.Distribution.Quantile(share) }

func (v *curves) Empirical() (times, shares []float64) {
	for _, step := range v.sample.Empirical() {
		times, shares = append(times, step.Time), append(shares, step.Share)
	}
	return times, shares
}

func fitValues(sample *fit.Sample, model fit.Model, confidence float64) *result.FitValues {
	d, bounds := model.Distribution, model.Bounds(confidence)
	v := &result.FitValues{
		N: sample.N(), Failures: sample.Failures(), Zeros: sample.Zeros(),
		Mean: result.Num(d.Mean()), SD: result.Num(math.Sqrt(d.Variance())), Mode: result.Num(d.Mode()),
		LogLik: result.Num(model.LogLik), AICc: result.Num(model.AICc), KS: result.Num(model.Kolmogorov()),
		FittedDistribution: &curves{sample, model},
	}
	switch d := d.(type) {
	case dist.Exponential:
		v.Rate = result.Num(d.Rate)
	case dist.Gamma:
		v.Shape, v.Rate = result.Num(d.Shape), result.Num(d.Rate)
		if moments, ok := sample.GammaMoments(); ok && model.Family == fit.Gamma {
			v.MomentShape, v.MomentRate = result.Num(moments.Shape), result.Num(moments.Rate)
		}
	case dist.Weibull:
		v.Shape, v.Scale = result.Num(d.Shape), result.Num(d.Scale)
	case dist.Lognormal:
		v.Mu, v.Sigma = result.Num(d.Mu), result.Num(d.Sigma)
	}
	v.MeanLower, v.MeanUpper = ends(&bounds.Mean)
	v.ShapeLower, v.ShapeUpper = ends(bounds.Shape)
	v.RateLower, v.RateUpper = ends(bounds.Rate)
	v.ScaleLower, v.ScaleUpper = ends(bounds.Scale)
	v.MuLower, v.MuUpper = ends(bounds.Mu)
	v.SigmaLower, v.SigmaUpper = ends(bounds.Sigma)
	return v
}

func ends(interval *fit.Interval) (lower, upper result.Number) {
	if interval == nil {
		return result.Number{}, result.Number{}
	}
	return result.Num(interval.Lower), result.Num(interval.Upper)
}
