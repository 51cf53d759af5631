package analysis

import (
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
	"headframe/specs"
)

// ReasonFitTakenAsExact marks a forecast from data whose range leaves out the uncertainty of the fit.
const ReasonFitTakenAsExact Reason = "fit-taken-as-exact"

// duration is the distribution of an up or repair time, as a renewal model gets it.
type duration struct {
	family string
	best   dist.Distribution
	// draws carry the uncertainty of a fit. Given parameters have none.
	draws []dist.Distribution
}

func givenDuration(d *specs.Distribution) duration {
	return duration{family: d.Family, best: distributionOf(*d)}
}

// fittedDuration is fitted, with the draws.
func (j *job) fittedDuration(r Result, s *subject, series specs.Series) (duration, Result) {
	model, r := j.fitted(r, s, series)
	if !r.Usable() {
		return duration{}, r
	}
	d := duration{family: string(model.Family), best: model.Distribution}
	if n := j.resamples(j.effort().draws); n > 0 {
		d.draws = renewal.Draws(model, j.rivalFits(s, series, model), n, j.random(s.name, string(series)))
	} else if _, said := r.Warning(ReasonFitTakenAsExact); !said {
		r = r.noted(Warning{Reason: ReasonFitTakenAsExact})
	}
	return d, r
}

// rivalFits gives the fits that an exponential was chosen over.
func (j *job) rivalFits(s *subject, series specs.Series, chosen fit.Model) []fit.Model {
	if chosen.Family != fit.Exponential {
		return nil
	}
	fits := j.earlierFits(s, series)
	if !slices.ContainsFunc(fits, Result.Usable) {
		fits = j.fitFamilies(s, Result{Subject: s.name, Series: series, Status: OK}, usualFamilies, 0)
	}
	var rivals []fit.Model
	for _, f := range fits {
		if f.Usable() {
			rivals = append(rivals, f.Values.(*FitValues).model)
		}
	}
	return rivals
}

// effort is how much work goes into the ranges of a forecast.
type effort struct {
	// draws of the parameters are condensed to so many strata.
	draws, strata int
	// quantiles is the precision of quantiles at the best parameters, and mixtures that of those over the draws.
	quantiles, mixtures laplace.Precision
}

func (j *job) effort() effort {
	e := effort{draws: 4000, strata: 64, quantiles: laplace.Exact, mixtures: laplace.Rough}
	if j.spec.Standard {
		e.draws, e.strata, e.quantiles = 600, 20, laplace.Plot
	}
	if j.spec.Confidence > 0.96 {
		e.mixtures = laplace.Plot
	}
	return e
}

// looksAhead reports whether the step forecasts the horizon from where a record ends, which is an
// arbitrary moment. A step that names its times or its start gets the papers' definitions.
func (j *job) looksAhead() bool { return j.data != nil && len(j.spec.At) == 0 && j.spec.Start == "" }

// times gives the step's times, or else the horizon.
func (j *job) times() []float64 {
	if len(j.spec.At) == 0 {
		return []float64{j.horizon()}
	}
	times := make([]float64, len(j.spec.At))
	for i, t := range j.spec.At {
		times[i] = float64(t)
	}
	return times
}
