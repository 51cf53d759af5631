package analysis

import (
	"errors"
	"slices"

	"headframe/analysis/internal/fit"
	"headframe/specs"
)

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
)

// fewFailures is the count below which neither a fit nor its bounds can be relied on.
const fewFailures = 5

// runFit finds the distribution of each series, among the step's families.
func runFit(j *job) []Result {
	series := j.series(specs.Up, specs.Down)
	return j.eachSubject(j.modelSubjects(), func(s *subject) []Result {
		var results []Result
		for _, which := range series {
			base := j.steer(s, which)
			if !j.recorded(which) {
				base = base.withheld(Warning{Reason: ReasonNotRecorded, Series: which})
			}
			base.Series = which
			results = append(results, j.fitFamilies(s, base, j.spec.Methods, j.resamples(fit.DefaultResamples))...)
		}
		return results
	})
}

// fitFamilies gives a result for each family, with one of them chosen if any can be.
func (j *job) fitFamilies(s *subject, base Result, families []string, resamples int) []Result {
	results := make([]Result, len(families))
	var sample *fit.Sample
	if base.Usable() {
		sample = j.fitSample(s, base.Series)
		defer sample.Release()
	}
	var candidates []fit.Model
	for i, family := range families {
		base.Method = family
		if results[i] = base; !base.Usable() {
			continue
		}
		model, err := sample.Fit(fit.Family(family))
		if err != nil {
			results[i] = base.withheld(fitWarning(err))
			continue
		}
		results[i] = j.fitResult(base, sample, model, resamples)
		// The rejected exponential keeps its figures, for comparison, but no model gets it.
		if names, _ := j.verdicts.rejected(exponentiality, s.machines, base.Series); model.Family == fit.Exponential && len(names) > 0 {
			if results[i] = results[i].cautioned(Warning{Reason: ReasonNotExponential, Names: names, Series: base.Series}); j.adapts() {
				continue
			}
		}
		candidates = append(candidates, model)
	}
	if best := fit.Choose(candidates); best >= 0 {
		results[slices.Index(families, string(candidates[best].Family))].Chosen = true
	}
	return results
}

func (j *job) fitSample(s *subject, series specs.Series) *fit.Sample {
	if j.data.Spec.Kind != specs.Histogram {
		times := s.sample(series)
		return fit.FromTimes(times.Sorted(), times.Censored(), j.resolution(series))
	}
	classes := make([]fit.Class, len(j.data.Classes))
	for i, c := range j.data.Classes {
		classes[i] = fit.Class(c)
	}
	return fit.FromClasses(classes)
}

func (j *job) fitResult(r Result, sample *fit.Sample, model fit.Model, resamples int) Result {
	v := fitValues(sample, model, j.spec.Confidence)
	r.Values = v
	if v.Zeros > 0 {
		r = r.noted(Warning{Reason: ReasonZeros, Count: v.Zeros})
	}
	if v.Failures < fewFailures {
		r = r.cautioned(Warning{Reason: ReasonFewFailures, Count: v.Failures})
	}
	if resamples == 0 {
		return r
	}
	if p, ok := j.caches.fits.P(model, resamples, j.random(r.Subject, string(r.Series), r.Method)); ok {
		if v.P = num(p); p < j.spec.Alpha {
			r = r.cautioned(Warning{Reason: ReasonPoorFit, Detail: r.Method, Series: r.Series})
		}
	}
	return r
}

func fitWarning(err error) Warning {
	switch {
	case errors.Is(err, fit.ErrNoFailures):
		return Warning{Reason: ReasonNoCompleteTimes}
	case errors.Is(err, fit.ErrLoneFailure):
		return Warning{Reason: ReasonLoneFailure}
	case errors.Is(err, fit.ErrEqualValues):
		return Warning{Reason: ReasonNoVariation}
	}
	return Warning{Reason: ReasonNoMaximum}
}
