package forecast

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/predict"
	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs/dataset"
)

// sorted is the draws of one figure, in ascending order.
type sorted []float64

func sortedOf(draws []float64) sorted {
	s := slices.Clone(draws)
	stattest.Sort(s)
	return s
}

func (s sorted) quantile(p float64) float64 { return s[min(int(p*float64(len(s))), len(s)-1)] }

// summary gives the mean and the central interval. Where a rare event draws the mean out of that
// interval, the interval is widened to hold it.
func (s sorted) summary(confidence float64) (mean, lower, upper float64) {
	mean = stat.Mean(s, nil)
	return mean, min(s.quantile((1-confidence)/2), mean), max(s.quantile((1+confidence)/2), mean)
}

// counts is summary for whole numbers.
func (s sorted) counts(confidence float64) (mean, lower, upper float64) {
	mean, lower, upper = s.summary(confidence)
	return mean, math.Floor(lower), math.Ceil(upper)
}

func numbers(a, b, c float64) (result.Number, result.Number, result.Number) {
	return result.Num(a), result.Num(b), result.Num(c)
}

func (f *forecaster) values(machines []*job.Subject, o predict.Outcomes) *result.ForecastValues {
	var service, failures, down float64
	for _, m := range machines {
		past := &f.Data.Machines[m.Index]
		service += f.service[m.Index]
		scale := f.service[m.Index] / (past.UpTime + past.DownTime)
		failures, down = failures+scale*float64(past.Failures), down+scale*past.DownTime
	}
	confidence := f.j.Spec.Confidence
	v := &result.ForecastValues{
		NextTime:               result.Num(f.horizon),
		ServiceTime:            result.Num(service),
		FailuresAtRecordedPace: result.Num(failures),
	}
	v.Failures, v.FailuresLower, v.FailuresUpper = numbers(sortedOf(o.Failures).counts(confidence))
	if f.timed {
		draws := sortedOf(o.Down)
		mean, lower, upper := draws.summary(confidence)
		v.DownTime, v.DownTimeLower, v.DownTimeUpper = numbers(mean, lower, upper)
		available := func(down float64) float64 { return max(1-down/service, 0) }
		v.Availability, v.AvailabilityLower, v.AvailabilityUpper = numbers(available(mean), available(upper),
			available(lower))
		v.AvailabilityPlan = result.Num(available(max(draws.quantile(confidence), mean)))
		v.DownTimeAtRecordedPace = result.Num(down)
	}
	if f.Data.HasCost && f.failed {
		v.Cost, v.CostLower, v.CostUpper = numbers(sortedOf(o.Cost).summary(confidence))
	}
	if f.priced && f.failed {
		v.Money, v.MoneyLower, v.MoneyUpper = numbers(sortedOf(o.Money).summary(confidence))
	}
	return v
}

func (f *forecaster) ofMachine(m *job.Subject, o predict.Outcomes) result.Result {
	r, record := m.NewResult(), f.Records[m.Index]
	if r.Values = f.values([]*job.Subject{m}, o); len(record.Failures) < job.FewFailures {
		r = r.Noted(result.Warning{Reason: result.ReasonThinRecord})
	}
	if start, has := f.starts[m.Index]; has {
		r = r.Noted(result.Warning{Reason: result.ReasonFreshStart, Detail: start.Name})
	}
	if _, down := record.DownAt(f.To); down {
		r = r.Noted(result.Warning{Reason: result.ReasonStillDown})
	}
	if f.j.Data.Account.Falsifies(m.Name) {
		r = r.Cautioned(result.Warning{Reason: result.ReasonFaultyRecords})
	}
	return r
}

func (f *forecaster) ofPool(pool *job.Subject, o predict.Outcomes) result.Result {
	machines := list.Where(pool.Members, func(m *job.Subject) bool { return f.service[m.Index] > 0 })
	r, failures := job.NewPool(pool.Name, machines).NewResult(), 0
	r.Values = f.values(machines, o)
	for _, record := range f.Of(pool) {
		failures += len(record.Failures)
	}
	switch {
	case failures == 0:
		r = r.Cautioned(result.Warning{Reason: result.ReasonNoFailures})
	case failures < job.FewFailures:
		r = r.Cautioned(result.Warning{Reason: result.ReasonFewFailures, Count: failures})
	}
	if f.ahead > 1.5*(f.To-f.From) {
		r = r.Cautioned(result.Warning{Reason: result.ReasonLongExtrapolation})
	}
	if slices.ContainsFunc(r.Machines, func(m *dataset.Machine) bool { return f.j.Data.Account.Falsifies(m.Name) }) {
		r = r.Cautioned(result.Warning{Reason: result.ReasonFaultyRecords})
	}
	return r
}
