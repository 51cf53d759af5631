package analysis

import (
	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
	"headframe/specs"
)

// AlternatingRenewalValues describe a machine that is up and down in turn, after paper B. A pool's are per machine.
type AlternatingRenewalValues struct {
	UpFamily   string `json:"up_family"`
	DownFamily string `json:"down_family"`
	// Start is up, down or steady.
	Start    string `json:"start"`
	MeanUp   Number `json:"mean_up,omitzero"`
	MeanDown Number `json:"mean_down,omitzero"`
	Mission  Number `json:"mission,omitzero"`

	At                 []Number `json:"at"`
	CalendarDays       []Number `json:"calendar_days,omitempty"`
	Availability       []Number `json:"availability,omitempty"`
	Failures           []Number `json:"failures,omitempty"`
	Repairs            []Number `json:"repairs,omitempty"`
	MissionReliability []Number `json:"mission_reliability,omitempty"`
	Covariance         []Number `json:"covariance,omitempty"`

	DowntimeMean      []Number `json:"downtime_mean,omitempty"`
	DowntimeVariance  []Number `json:"downtime_variance,omitempty"`
	DowntimeP95       []Number `json:"downtime_p95,omitempty"`
	DowntimeP95Beta   []Number `json:"downtime_p95_beta,omitempty"`
	DowntimeP95Normal []Number `json:"downtime_p95_normal,omitempty"`
	// DowntimeLower and DowntimeUpper are the central interval. Predictive says that it carries the uncertainty of the fits.
	DowntimeLower []Number `json:"downtime_lower,omitempty"`
	DowntimeUpper []Number `json:"downtime_upper,omitempty"`
	Predictive    bool     `json:"predictive"`

	AvailabilityLimit Number `json:"availability_limit,omitzero"`
	MissionLimit      Number `json:"mission_limit,omitzero"`
	VarianceSlope     Number `json:"variance_slope,omitzero"`
	// Slope is that of the lines which Failures and Repairs approach.
	Slope             Number `json:"slope,omitzero"`
	FailuresIntercept Number `json:"failures_intercept,omitzero"`
	RepairsIntercept  Number `json:"repairs_intercept,omitzero"`

	machine renewal.Machine
}

func (*AlternatingRenewalValues) values() {}

// runAlternatingRenewal gives availability and downtime over time, from given distributions or from each subject's fits.
func runAlternatingRenewal(j *job) []Result {
	if j.data == nil {
		return j.eachGiven(func(g specs.Given) []Result {
			return []Result{j.alternate(Result{Subject: g.Name, Status: OK}, givenDuration(g.Up), givenDuration(g.Down))}
		})
	}
	if results, lacks := j.lacking(specs.Up, specs.Down); lacks {
		return results
	}
	return j.eachSubject(j.modelSubjects(), func(s *subject) []Result {
		var up, down duration
		r := j.steer(s, specs.Up, specs.Down)
		if r.Usable() {
			up, r = j.fittedDuration(r, s, specs.Up)
		}
		if r.Usable() {
			down, r = j.fittedDuration(r, s, specs.Down)
		}
		if r.Usable() {
			r = j.alternate(r, up, down)
		}
		return []Result{r}
	})
}

func (j *job) alternatingStart() (renewal.Start, string) {
	switch {
	case j.spec.Start == "down":
		return renewal.StartDown, "down"
	case j.spec.Start == "steady" || j.looksAhead():
		return renewal.StartSteady, "steady"
	}
	return renewal.StartUp, "up"
}

// stateRow is the figures at one time.
type stateRow struct {
	days, availability, failures, repairs, mission, covariance Number
	mean, variance, p95, beta, normal, lower, upper            Number
}

func (j *job) alternate(r Result, up, down duration) Result {
	if !computable(up.best) || !computable(down.best) {
		return r.withheld(Warning{Reason: ReasonBeyondReach})
	}
	start, startName := j.alternatingStart()
	machine := renewal.Machine{Up: up.best, Down: down.best, Start: start}
	draws := make([]renewal.Machine, len(up.draws))
	for i := range draws {
		draws[i] = renewal.Machine{Up: up.draws[i], Down: down.draws[i], Start: start}
	}
	var errors accuracy
	v := alternatingValues(machine, float64(j.spec.Mission), j.stateRows(machine, draws, &errors))
	v.UpFamily, v.DownFamily, v.Start, v.At, v.Predictive = up.family, down.family, startName, nums(j.times()), len(draws) > 0
	r.Values, r.Chosen = v, true
	return j.judgeAccuracy(r, errors, v.DowntimeMean...)
}

func (j *job) stateRows(machine renewal.Machine, draws []renewal.Machine, errors *accuracy) []stateRow {
	effort, confidence := j.effort(), j.spec.Confidence
	model, forQuantiles := machine.Model(laplace.Exact), machine.Model(effort.quantiles)
	mission, forecast := model.Mission(float64(j.spec.Mission)), renewal.ForecastDowntime(draws, effort.strata, effort.mixtures)
	var rows []stateRow
	for _, t := range j.times() {
		quantile := func(p float64) Number {
			downtime := forQuantiles.DowntimeQuantile(t, p)
			return errors.quantile(downtime.Value, downtime.Error)
		}
		row := stateAt(model, t, errors)
		row.mission, row.p95 = errors.figure(mission(t), smallFigure), quantile(0.95)
		if len(draws) > 0 {
			row.lower, row.upper = errors.predictive(forecast.Interval(t, confidence), confidence)
		} else {
			row.lower, row.upper = quantile((1-confidence)/2), quantile((1+confidence)/2)
		}
		if j.spec.HoursPerDay > 0 {
			row.days = num(specs.Unit("h").Of(t, j.study.Unit) / j.spec.HoursPerDay)
		}
		rows = append(rows, row)
	}
	return rows
}

func stateAt(model *renewal.Model, t float64, errors *accuracy) stateRow {
	state := model.At(t)
	mean, variance := state.DowntimeMoments()
	// Less downtime than a hundredth of the shorter of t and one repair is judged by its absolute error.
	little := 0.01 * min(t, model.Down.Mean())
	row := stateRow{
		availability: errors.figure(state.Availability(), smallFigure),
		failures:     errors.figure(state.Failures(), smallFigure),
		repairs:      errors.figure(state.Repairs(), smallFigure),
		covariance:   errors.figure(state.Covariance(), model.Availability()*model.Unavailability()),
		mean:         errors.figure(mean, little),
		variance:     errors.figure(variance, little*little),
		normal:       num(model.NormalQuantile(t, 0.95)),
	}
	if beta, ok := model.Beta(t, row.mean.Float(), row.variance.Float()); ok {
		row.beta = num(beta.Quantile(0.95))
	}
	return row
}

func alternatingValues(m renewal.Machine, mission float64, rows []stateRow) *AlternatingRenewalValues {
	failures, repairs := m.Asymptotes()
	return &AlternatingRenewalValues{
		MeanUp: num(m.Up.Mean()), MeanDown: num(m.Down.Mean()), Mission: num(mission),
		AvailabilityLimit: num(m.Availability()), MissionLimit: num(m.MissionLimit(mission)), VarianceSlope: num(m.VarianceSlope()),
		Slope: num(failures.Slope), FailuresIntercept: num(failures.Intercept), RepairsIntercept: num(repairs.Intercept),

		CalendarDays:       column(rows, func(r stateRow) Number { return r.days }),
		Availability:       column(rows, func(r stateRow) Number { return r.availability }),
		Failures:           column(rows, func(r stateRow) Number { return r.failures }),
		Repairs:            column(rows, func(r stateRow) Number { return r.repairs }),
		MissionReliability: column(rows, func(r stateRow) Number { return r.mission }),
		Covariance:         column(rows, func(r stateRow) Number { return r.covariance }),
		DowntimeMean:       column(rows, func(r stateRow) Number { return r.mean }),
		DowntimeVariance:   column(rows, func(r stateRow) Number { return r.variance }),
		DowntimeP95:        column(rows, func(r stateRow) Number { return r.p95 }),
		DowntimeP95Beta:    column(rows, func(r stateRow) Number { return r.beta }),
		DowntimeP95Normal:  column(rows, func(r stateRow) Number { return r.normal }),
		DowntimeLower:      column(rows, func(r stateRow) Number { return r.lower }),
		DowntimeUpper:      column(rows, func(r stateRow) Number { return r.upper }),

		machine: m,
	}
}
