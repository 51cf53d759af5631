package renewal

import (
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
	"headframe/analysis/internal/step/process"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// Alternating gives availability and downtime over time, from given distributions or from each subject's fits.
func Alternating(j *job.Job) []result.Result {
	if j.Data == nil {
		return j.EachGiven(func(g specs.Given) []result.Result {
			r := result.Result{Subject: g.Name, Status: result.OK}
			return []result.Result{alternate(j, r, process.GivenDuration(g.Up), process.GivenDuration(g.Down))}
		})
	}
	if results, lacks := j.Lacking(specs.Up, specs.Down); lacks {
		return results
	}
	return j.EachSubject(j.ModelSubjects(), func(s *job.Subject) []result.Result {
		var up, down process.Duration
		r := j.Steer(s, specs.Up, specs.Down)
		if r.Usable() {
			up, r = process.FittedDuration(j, r, s, specs.Up)
		}
		if r.Usable() {
			down, r = process.FittedDuration(j, r, s, specs.Down)
		}
		if r.Usable() {
			r = withoutWildBound(j, alternate(j, r, up, down))
		}
		return []result.Result{r}
	})
}

// wildDownTime is how many times the recorded down time, with the longest repair on top, is beyond belief.
const wildDownTime = 3

// withoutWildBound withholds a forecast that allows for a sound machine being down most of the time. A few
// uneven repairs leave a lognormal's spread so open that its draws include repairs of years.
func withoutWildBound(j *job.Job, r result.Result) result.Result {
	v, ok := r.Values.(*result.AlternatingRenewalValues)
	if !ok || !process.LooksAhead(j) || v.DowntimeUpper == nil || v.DowntimeAtRecordedPace == nil {
		return r
	}
	recorded := v.DowntimeAtRecordedPace[0].Float() + job.TotalsOf(r.Machines, j.Data.Spec.Kind).LongestRepair
	if v.DowntimeUpper[0].Float() > max(j.Horizon()/2, wildDownTime*recorded) {
		return r.Withheld(result.Warning{Reason: result.ReasonWildPlan})
	}
	return r
}

func alternatingStart(j *job.Job) (renewal.Start, string) {
	switch {
	case j.Spec.Start == "down":
		return renewal.StartDown, "down"
	case j.Spec.Start == "steady" || process.LooksAhead(j):
		return renewal.StartSteady, "steady"
	}
	return renewal.StartUp, "up"
}

// stateRow is the figures at one time.
type stateRow struct {
	days, availability, failures, repairs, mission, covariance result.Number
	mean, variance, p95, beta, normal, lower, upper            result.Number
}

func alternate(j *job.Job, r result.Result, up, down process.Duration) result.Result {
	if !process.Computable(up.Best) || !process.Computable(down.Best) {
		return r.Withheld(result.Warning{Reason: result.ReasonBeyondReach})
	}
	start, startName := alternatingStart(j)
	machine := renewal.Machine{Up: up.Best, Down: down.Best, Start: start}
	draws := make([]renewal.Machine, len(up.Draws))
	for i := range draws {
		draws[i] = renewal.Machine{Up: up.Draws[i], Down: down.Draws[i], Start: start}
	}
	var errs process.Accuracy
	v := alternatingValues(machine, float64(j.Spec.Mission), stateRows(j, machine, draws, &errs))
	v.UpFamily, v.DownFamily, v.Start = up.Family, down.Family, startName
	v.At, v.Predictive = result.Nums(process.TimesOf(j)), len(draws) > 0
	v.DowntimeAtRecordedPace = process.AtRecordedPace(j, r, func(m *dataset.Machine) float64 { return m.DownTime })
	v.NormalFrom = result.Num(machine.NormalFrom())
	v.StateModel = &stateModel{v, machine}
	r.Values, r.Chosen = v, true
	return withNormalNote(j, process.JudgeAccuracy(j, r, errs, v.DowntimeMean...), v.NormalFrom)
}

func stateRows(j *job.Job, machine renewal.Machine, draws []renewal.Machine, errs *process.Accuracy) []stateRow {
	effort, confidence := process.EffortOf(j), j.Spec.Confidence
	model, forQuantiles := machine.Model(laplace.Exact), machine.Model(effort.Quantiles)
	mission := model.Mission(float64(j.Spec.Mission))
	forecast := renewal.ForecastDowntime(draws, effort.Strata, effort.Mixtures)
	var rows []stateRow
	for _, t := range process.TimesOf(j) {
		quantile := func(p float64) result.Number {
			downtime := forQuantiles.DowntimeQuantile(t, p)
			return errs.Quantile(downtime.Value, downtime.Error)
		}
		row := stateAt(model, t, errs)
		row.mission, row.p95 = errs.Figure(mission(t), process.SmallFigure), quantile(0.95)
		if len(draws) > 0 {
			row.lower, row.upper = errs.Predictive(forecast.Interval(t, confidence), confidence)
		} else {
			row.lower, row.upper = quantile((1-confidence)/2), quantile((1+confidence)/2)
		}
		if j.Spec.HoursPerDay > 0 {
			row.days = result.Num(specs.Unit("h").Of(t, j.Study.Unit) / j.Spec.HoursPerDay)
		}
		rows = append(rows, row)
	}
	return rows
}

func stateAt(model *renewal.Model, t float64, errs *process.Accuracy) stateRow {
	state := model.At(t)
	mean, variance := state.DowntimeMoments()
	// Less downtime than a hundredth of the shorter of t and one repair is judged by its absolute error.
	little := 0.01 * min(t, model.Down.Mean())
	row := stateRow{
		availability: errs.Figure(state.Availability(), process.SmallFigure),
		failures:     errs.Figure(state.Failures(), process.SmallFigure),
		repairs:      errs.Figure(state.Repairs(), process.SmallFigure),
		covariance:   errs.Figure(state.Covariance(), model.Availability()*model.Unavailability()),
		mean:         errs.Figure(mean, little),
		variance:     errs.Figure(variance, little*little),
		normal:       result.Num(model.NormalQuantile(t, 0.95)),
	}
	if beta, ok := model.Beta(t, row.mean.Float(), row.variance.Float()); ok {
		row.beta = result.Num(beta.Quantile(0.95))
	}
	return row
}

func alternatingValues(m renewal.Machine, mission float64, rows []stateRow) *result.AlternatingRenewalValues {
	failures, repairs := m.Asymptotes()
	return &result.AlternatingRenewalValues{
		MeanUp:            result.Num(m.Up.Mean()),
		MeanDown:          result.Num(m.Down.Mean()),
		Mission:           result.Num(mission),
		AvailabilityLimit: result.Num(m.Availability()),
		MissionLimit:      result.Num(m.MissionLimit(mission)),
		VarianceSlope:     result.Num(m.VarianceSlope()),
		Slope:             result.Num(failures.Slope),
		FailuresIntercept: result.Num(failures.Intercept),
		RepairsIntercept:  result.Num(repairs.Intercept),

		CalendarDays:       process.Column(rows, func(r stateRow) result.Number { return r.days }),
		Availability:       process.Column(rows, func(r stateRow) result.Number { return r.availability }),
		Failures:           process.Column(rows, func(r stateRow) result.Number { return r.failures }),
		Repairs:            process.Column(rows, func(r stateRow) result.Number { return r.repairs }),
		MissionReliability: process.Column(rows, func(r stateRow) result.Number { return r.mission }),
		Covariance:         process.Column(rows, func(r stateRow) result.Number { return r.covariance }),
		DowntimeMean:       process.Column(rows, func(r stateRow) result.Number { return r.mean }),
		DowntimeVariance:   process.Column(rows, func(r stateRow) result.Number { return r.variance }),
		DowntimeP95:        process.Column(rows, func(r stateRow) result.Number { return r.p95 }),
		DowntimeP95Beta:    process.Column(rows, func(r stateRow) result.Number { return r.beta }),
		DowntimeP95Normal:  process.Column(rows, func(r stateRow) result.Number { return r.normal }),
		DowntimeLower:      process.Column(rows, func(r stateRow) result.Number { return r.lower }),
		DowntimeUpper:      process.Column(rows, func(r stateRow) result.Number { return r.upper }),
	}
}
