package fitting

import (
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/specs"
)

// UsualFamilies are fitted where no earlier step has chosen one.
var UsualFamilies = []string{string(fit.Exponential), string(fit.Gamma), string(fit.Weibull), string(fit.Lognormal)}

// Fitted gives a later model the distribution of a series: the one that the last
// fit step chose for the same machines, or else one fitted now. It adds the
// fit's own doubts to the model's result, or withholds that if there is no fit.
func Fitted(j *job.Job, r result.Result, s *job.Subject, series specs.Series) (fit.Model, result.Result) {
	fits := EarlierFits(j, s, series)
	if !slices.ContainsFunc(fits, result.Result.Usable) {
		fits = FitFamilies(j, s, result.Result{Subject: s.Name, Series: series, Status: result.OK}, UsualFamilies, 0)
	}
	i := slices.IndexFunc(fits, func(f result.Result) bool { return f.Chosen })
	if i < 0 {
		last := fits[len(fits)-1].Warnings
		return fit.Model{}, r.Withheld(last[len(last)-1])
	}
	model := ModelOf(fits[i])
	for _, reason := range []result.Reason{result.ReasonFewFailures, result.ReasonPoorFit} {
		if w, has := fits[i].Warning(reason); has {
			r = r.Cautioned(w)
		}
	}
	if model.Family == fit.Exponential && j.NotExponential(s.Machines, series) {
		r = j.SteerExponential(r, series)
	}
	return model, r
}

// EarlierFits gives the latest fit step's results for the same machines and series.
func EarlierFits(j *job.Job, s *job.Subject, series specs.Series) []result.Result {
	for _, step := range slices.Backward(j.Earlier) {
		var fits []result.Result
		for i := range step.Results {
			r := &step.Results[i]
			if _, isFit := r.Values.(*result.FitValues); isFit && r.Series == series && slices.Equal(r.Machines, s.Machines) {
				fits = append(fits, *r)
			}
		}
		if len(fits) > 0 {
			return fits
		}
	}
	return nil
}

// DistributionOf turns given parameters into a distribution.
func DistributionOf(d specs.Distribution) dist.Distribution {
	switch fit.Family(d.Family) {
	case fit.Exponential:
		return dist.Exponential{Rate: d.Rate}
	case fit.Weibull:
		return dist.Weibull{Shape: d.Shape, Scale: float64(d.Scale)}
	case fit.Lognormal:
		return dist.Lognormal{Mu: d.Mu, Sigma: d.Sigma}
	}
	return dist.Gamma{Shape: d.Shape, Rate: d.Rate}
}
