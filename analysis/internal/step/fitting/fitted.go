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

// Fits gives the fits of a series for a later model: those of the last fit step that had the same
// machines, or else the usual families, fitted now and untested.
func Fits(j *job.Job, s *job.Subject, series specs.Series) []result.Result {
	if fits := j.EarlierFits(s, series); slices.ContainsFunc(fits, result.Result.Usable) {
		return fits
	}
	return FitFamilies(j, s, result.Result{Subject: s.Name, Series: series, Status: result.OK}, UsualFamilies, 0)
}

// Chosen gives the distribution that was chosen among a series' fits. It adds the fit's own doubts
// to the result of the model that will use it, or withholds that if there is no fit.
func Chosen(j *job.Job, r result.Result, s *job.Subject, fits []result.Result) (fit.Model, result.Result) {
	i := slices.IndexFunc(fits, func(f result.Result) bool { return f.Chosen })
	if i < 0 {
		last := fits[len(fits)-1].Warnings
		return fit.Model{}, r.Withheld(last[len(last)-1])
	}
	model, series := ModelOf(fits[i]), fits[i].Series
	for _, reason := range []result.Reason{result.ReasonFewFailures, result.ReasonPoorFit, result.ReasonStrayMean} {
		if w, has := fits[i].Warning(reason); has {
			r = r.Cautioned(w)
		}
	}
	if model.Family == fit.Exponential && j.NotExponential(s.Machines, series) {
		r = j.SteerExponential(r, series)
	}
	return model, r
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
