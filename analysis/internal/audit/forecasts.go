package audit

import (
	"slices"
	"time"

	"headframe/analysis/result"
	"headframe/internal/resultfile"
)

// Forecast is a figure of the last audit with its interval, made for a time in service.
type Forecast struct {
	measure                       string
	horizon, middle, lower, upper float64
	// upTimeOnly is set where the horizon leaves out repairs.
	upTimeOnly bool
	// scheduled is set where it also has planned work and standby.
	scheduled bool
	// plan is set for a figure that page one offered. It is about its subject as a whole, and is scored in
	// place of the figures of the papers' models.
	plan bool
}

// A ForecastReader gives the forecasts for one machine that a recorded result holds: one for each time that it looked ahead.
type ForecastReader func(resultfile.Result) []Forecast

func newForecast(measure string, horizon, middle, lower, upper result.Number) Forecast {
	return Forecast{
		measure: measure,
		horizon: horizon.Float(),
		middle:  middle.Float(),
		lower:   lower.Float(),
		upper:   upper.Float(),
	}
}

// ReadAvailability passes over a holdout, which was about the last audit's own past.
func ReadAvailability(r resultfile.Result) []Forecast {
	if v, ok := resultfile.ValuesOf[result.AvailabilityValues](r); ok && r.Chosen && v.Actual.IsZero() {
		return []Forecast{newForecast(result.MeasureAvailability, v.NextTime, v.Availability, v.Lower, v.Upper)}
	}
	return nil
}

// ReadPowerLaw passes over a pool, whose forecast is a total.
func ReadPowerLaw(r resultfile.Result) []Forecast {
	if v, ok := resultfile.ValuesOf[result.PowerLawValues](r); ok && len(r.MachineNames()) == 1 {
		return []Forecast{newForecast(result.MeasureFailures, v.NextTime, v.Expected, v.Lower, v.Upper)}
	}
	return nil
}

// ReadRenewal passes over a result with a method, which is about a subgroup and no one machine.
func ReadRenewal(r resultfile.Result) (all []Forecast) {
	if v, ok := resultfile.ValuesOf[result.RenewalValues](r); ok && r.Method == "" {
		for i := range min(len(v.At), len(v.Expected), len(v.PredictiveLower), len(v.PredictiveUpper)) {
			f := newForecast(result.MeasureFailures, v.At[i], v.Expected[i], v.PredictiveLower[i], v.PredictiveUpper[i])
			f.upTimeOnly = !v.WithRepairs
			all = append(all, f)
		}
	}
	return all
}

// ReadAlternatingRenewal gives the forecasts of down time.
func ReadAlternatingRenewal(r resultfile.Result) (all []Forecast) {
	if v, ok := resultfile.ValuesOf[result.AlternatingRenewalValues](r); ok {
		for i := range min(len(v.At), len(v.DowntimeMean), len(v.DowntimeLower), len(v.DowntimeUpper)) {
			all = append(
				all,
				newForecast(result.MeasureDownTime, v.At[i], v.DowntimeMean[i], v.DowntimeLower[i], v.DowntimeUpper[i]),
			)
		}
	}
	return all
}

// isGroup marks a result whose plan finds no totals to be scored by.
func isGroup(r resultfile.Result) bool { return len(r.Machines) > 0 && r.Subject != result.All }

// ReadForecast gives the plan for a machine or the fleet.
func ReadForecast(r resultfile.Result) []Forecast {
	v, ok := resultfile.ValuesOf[result.ForecastValues](r)
	if !ok || isGroup(r) {
		return nil
	}
	all := []Forecast{
		newForecast(result.MeasureFailures, v.ServiceTime, v.Failures, v.FailuresLower, v.FailuresUpper),
		newForecast(result.MeasureDownTime, v.ServiceTime, v.DownTime, v.DownTimeLower, v.DownTimeUpper),
	}
	for i := range all {
		all[i].plan = true
	}
	return all
}

// readBudget gives what a machine or the fleet was to expect from a day on: in the period that starts then, and in the
// whole span if that does too. Other periods would be scored by another season's failures.
func readBudget(r resultfile.Result, day time.Time) (all []Forecast) {
	v, ok := resultfile.ValuesOf[result.BudgetValues](r)
	k := slices.IndexFunc(v.From, func(first result.Day) bool { return first.Equal(day) })
	if !ok || isGroup(r) || r.Method != "" || k < 0 {
		return nil
	}
	of := func(values []result.Number) result.Number {
		if k >= len(values) {
			return result.Number{}
		}
		return values[k]
	}
	all = append(all,
		newForecast(result.MeasureFailures, of(v.ScheduledTime), of(v.Failures), of(v.FailuresLower), of(v.FailuresUpper)),
		newForecast(result.MeasureDownTime, of(v.ScheduledTime), of(v.DownTime), of(v.DownTimeLower), of(v.DownTimeUpper)),
	)
	if k == 0 {
		span := 0.0
		for _, scheduled := range v.ScheduledTime {
			span += scheduled.Float()
		}
		all = append(all,
			newForecast(result.MeasureFailures, result.Num(span), v.TotalFailures, v.TotalFailuresLower, v.TotalFailuresUpper),
			newForecast(result.MeasureDownTime, result.Num(span), v.TotalDownTime, v.TotalDownTimeLower, v.TotalDownTimeUpper),
		)
	}
	for i := range all {
		all[i].plan = true
		all[i].scheduled = true
	}
	return all
}
