// Package renewal has the steps renewal and alternating-renewal: the failures and the down time to expect
// of a steady machine.
package renewal

import (
	"slices"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
	"headframe/analysis/internal/step/process"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// Count counts the failures to expect, from given gaps or from each subject's fit.
func Count(j *job.Job) []result.Result {
	count := func(r result.Result, s process.Stream) result.Result { return countFailures(j, r, s) }
	if j.Data == nil {
		return j.EachGiven(func(g specs.Given) []result.Result {
			return process.ByMethod(j, result.Result{Subject: g.Name, Status: result.OK},
				process.StreamOf(j, process.GivenDuration(g.Between), process.Duration{}), count)
		})
	}
	if results, lacks := j.Lacking(specs.Up); lacks {
		return results
	}
	if j.Spec.Subgroup > 0 && len(j.Fleet.Machines) > 1 {
		return []result.Result{
			result.Result{Subject: result.All}.Withheld(result.Warning{Reason: result.ReasonGapsPerMachine}),
		}
	}
	return j.EachSubject(j.ModelSubjects(), func(s *job.Subject) []result.Result {
		gap, r := fittedGap(j, s)
		if !r.Usable() {
			return []result.Result{r}
		}
		var repair process.Duration
		if process.LooksAhead(j) && j.Data.HasDown && j.Spec.Subgroup == 0 {
			repair = process.Repairs(j, s)
		}
		return process.ByMethod(j, r, process.StreamOf(j, gap, repair), count)
	})
}

func fittedGap(j *job.Job, s *job.Subject) (process.Duration, result.Result) {
	r := j.Steer(s, specs.Up)
	if !r.Usable() {
		return process.Duration{}, r
	}
	return process.FittedDuration(j, r, s, specs.Up)
}

// countRow is the figures at one time.
type countRow struct {
	expected, variance, density, none, lower, upper            result.Number
	normalLower, normalUpper, predictiveLower, predictiveUpper result.Number
}

func countFailures(j *job.Job, r result.Result, s process.Stream) result.Result {
	var errs process.Accuracy
	times, effort, confidence := process.TimesOf(j), process.EffortOf(j), j.Spec.Confidence
	counter, forecast := s.Best.Counter(laplace.Exact), renewal.ForecastCounts(s.Draws, effort.Strata, effort.Mixtures)
	rows := make([]countRow, len(times))
	for i, t := range times {
		rows[i] = countAt(counter.At(t), s.Best.Rate(), confidence, &errs)
		lower, upper := s.Best.NormalBounds(t, confidence)
		rows[i].normalLower, rows[i].normalUpper = result.Num(lower), result.Num(upper)
		if len(s.Draws) > 0 {
			rows[i].predictiveLower, rows[i].predictiveUpper = errs.Predictive(forecast.Interval(t, confidence), confidence)
		}
	}
	v := renewalValues(s, times, rows)
	v.AtRecordedPace = process.AtRecordedPace(j, r, func(m *dataset.Machine) float64 { return float64(m.Failures) })
	v.NormalFrom = result.Num(s.Best.NormalFrom())
	r.Values = v
	return withNormalNote(j, process.JudgeAccuracy(j, r, errs, v.Expected...), v.NormalFrom)
}

// withNormalNote warns where any of the step's times is too short for the normal approximation.
// The status stays, since the exact figures stand beside it.
func withNormalNote(j *job.Job, r result.Result, from result.Number) result.Result {
	if r.Usable() && slices.Min(process.TimesOf(j)) < from.Float() {
		return r.Noted(result.Warning{Reason: result.ReasonTooSoonForNormal, Time: from.Float()})
	}
	return r
}

func countAt(count *renewal.Count, rate, confidence float64, errs *process.Accuracy) countRow {
	mean, variance := count.Moments()
	none := count.None()
	row := countRow{
		expected: errs.Figure(mean, process.SmallFigure), variance: errs.Figure(variance, process.SmallFigure),
		density: errs.Figure(count.Density(), rate), none: errs.Quantile(none, count.Error()),
	}
	lower, upper := count.Quantile((1-confidence)/2), count.Quantile((1+confidence)/2)
	row.lower, row.upper = errs.Quantile(float64(lower), count.Error()), errs.Quantile(float64(upper), count.Error())
	return row
}

func renewalValues(s process.Stream, times []float64, rows []countRow) *result.RenewalValues {
	mean, variance := s.Best.Asymptotes()
	v := &result.RenewalValues{
		Family:            s.Family,
		Start:             "failure",
		WithRepairs:       s.Best.Repair != nil,
		MeanGap:           result.Num(1 / s.Best.Rate()),
		At:                result.Nums(times),
		Expected:          process.Column(rows, func(r countRow) result.Number { return r.expected }),
		Variance:          process.Column(rows, func(r countRow) result.Number { return r.variance }),
		Density:           process.Column(rows, func(r countRow) result.Number { return r.density }),
		PNone:             process.Column(rows, func(r countRow) result.Number { return r.none }),
		Lower:             process.Column(rows, func(r countRow) result.Number { return r.lower }),
		Upper:             process.Column(rows, func(r countRow) result.Number { return r.upper }),
		NormalLower:       process.Column(rows, func(r countRow) result.Number { return r.normalLower }),
		NormalUpper:       process.Column(rows, func(r countRow) result.Number { return r.normalUpper }),
		PredictiveLower:   process.Column(rows, func(r countRow) result.Number { return r.predictiveLower }),
		PredictiveUpper:   process.Column(rows, func(r countRow) result.Number { return r.predictiveUpper }),
		Slope:             result.Num(mean.Slope),
		Intercept:         result.Num(mean.Intercept),
		VarianceSlope:     result.Num(variance.Slope),
		VarianceIntercept: result.Num(variance.Intercept),
		CountModel:        &countModel{s.Best},
	}
	if s.Best.Steady {
		v.Start = "steady"
	}
	return v
}
