package process

import (
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
	"headframe/analysis/internal/step/fitting"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// Duration is the distribution of an up or repair time, as a renewal model gets it.
type Duration struct {
	Family string
	Best   dist.Distribution
	// Draws carry the uncertainty of a fit. Given parameters have none.
	Draws []dist.Distribution
}

// GivenDuration takes given parameters as exact.
func GivenDuration(d *specs.Distribution) Duration {
	return Duration{Family: d.Family, Best: fitting.DistributionOf(*d)}
}

// FittedDuration is fitted, with the draws.
func FittedDuration(j *job.Job, r result.Result, s *job.Subject, series specs.Series) (Duration, result.Result) {
	model, r := fitting.Fitted(j, r, s, series)
	if !r.Usable() {
		return Duration{}, r
	}
	d := Duration{Family: string(model.Family), Best: model.Distribution}
	if n := j.Resamples(EffortOf(j).Draws); n > 0 {
		d.Draws = renewal.Draws(model, alternativeFits(j, s, series, model), n, j.Random(s.Name, string(series)))
	} else if _, said := r.Warning(result.ReasonFitTakenAsExact); !said {
		r = r.Noted(result.Warning{Reason: result.ReasonFitTakenAsExact})
	}
	return d, r
}

// alternativeFits gives the fits that an exponential was chosen over.
func alternativeFits(j *job.Job, s *job.Subject, series specs.Series, chosen fit.Model) []fit.Model {
	if chosen.Family != fit.Exponential {
		return nil
	}
	fits := fitting.EarlierFits(j, s, series)
	if !slices.ContainsFunc(fits, result.Result.Usable) {
		fits = fitting.FitFamilies(
			j,
			s,
			result.Result{Subject: s.Name, Series: series, Status: result.OK},
			fitting.UsualFamilies,
			0,
		)
	}
	var alternatives []fit.Model
	for _, f := range fits {
		if f.Usable() {
			alternatives = append(alternatives, fitting.ModelOf(f))
		}
	}
	return alternatives
}

// Effort is how much work goes into the ranges of a forecast.
type Effort struct {
	// Draws of the parameters are condensed to so many strata.
	Draws, Strata int
	// Quantiles is the precision of quantiles at the best parameters, and mixtures that of those over the draws.
	Quantiles, Mixtures laplace.Precision
}

// EffortOf is less in the standard audit, which has to be quick.
func EffortOf(j *job.Job) Effort {
	e := Effort{Draws: 4000, Strata: 64, Quantiles: laplace.Exact, Mixtures: laplace.Rough}
	if j.Spec.Standard {
		e.Draws, e.Strata, e.Quantiles = 600, 20, laplace.Plot
	}
	if j.Spec.Confidence > 0.96 {
		e.Mixtures = laplace.Plot
	}
	return e
}

// LooksAhead reports whether the step forecasts the horizon from where a record ends, which is an
// arbitrary moment. A step that names its times or its start gets the papers' definitions.
func LooksAhead(j *job.Job) bool { return j.Data != nil && len(j.Spec.At) == 0 && j.Spec.Start == "" }

// TimesOf gives the step's times, or else the horizon.
func TimesOf(j *job.Job) []float64 {
	if len(j.Spec.At) == 0 {
		return []float64{j.Horizon()}
	}
	times := make([]float64, len(j.Spec.At))
	for i, t := range j.Spec.At {
		times[i] = float64(t)
	}
	return times
}

// AtRecordedPace scales a total of a result's machines to one machine over each of the step's times.
// It is the plain average that a model's forecast is set beside.
func AtRecordedPace(j *job.Job, r result.Result, total func(*dataset.Machine) float64) []result.Number {
	var sum, service float64
	for _, m := range r.Machines {
		sum, service = sum+total(m), service+m.UpTime+m.DownTime
	}
	return Column(TimesOf(j), func(t float64) result.Number { return result.Num(sum / service * t) })
}
