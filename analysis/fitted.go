package analysis

import (
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/specs"
)

var usualFamilies = []string{string(fit.Exponential), string(fit.Gamma), string(fit.Weibull), string(fit.Lognormal)}

// fitted gives a later model the distribution of a series: the one that the last
// fit step chose for the same machines, or else one fitted now. It adds the
// fit's own doubts to the model's result, or withholds that if there is no fit.
func (j *job) fitted(r Result, s *subject, series specs.Series) (fit.Model, Result) {
	fits := j.earlierFits(s, series)
	if !slices.ContainsFunc(fits, Result.Usable) {
		fits = j.fitFamilies(s, Result{Subject: s.name, Series: series, Status: OK}, usualFamilies, 0)
	}
	i := slices.IndexFunc(fits, func(f Result) bool { return f.Chosen })
	if i < 0 {
		last := fits[len(fits)-1].Warnings
		return fit.Model{}, r.withheld(last[len(last)-1])
	}
	model := fits[i].Values.(*FitValues).model
	for _, reason := range []Reason{ReasonFewFailures, ReasonPoorFit} {
		if w, has := fits[i].Warning(reason); has {
			r = r.cautioned(w)
		}
	}
	if names, _ := j.verdicts.rejected(exponentiality, s.machines, series); model.Family == fit.Exponential && len(names) > 0 {
		r = j.steerExponential(r, series)
	}
	return model, r
}

func (j *job) earlierFits(s *subject, series specs.Series) []Result {
	for _, step := range slices.Backward(j.earlier) {
		if step.Spec.Type != "fit" {
			continue
		}
		var fits []Result
		for i := range step.Results {
			if r := &step.Results[i]; r.Series == series && slices.Equal(r.Machines, s.machines) {
				fits = append(fits, *r)
			}
		}
		if len(fits) > 0 {
			return fits
		}
	}
	return nil
}

// distributionOf turns given parameters into a distribution.
func distributionOf(d specs.Distribution) dist.Distribution {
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
