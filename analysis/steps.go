package analysis

import (
	"headframe/analysis/internal/audit"
	"headframe/analysis/internal/finding"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/step/availability"
	"headframe/analysis/internal/step/budget"
	"headframe/analysis/internal/step/changes"
	"headframe/analysis/internal/step/describe"
	"headframe/analysis/internal/step/fitting"
	"headframe/analysis/internal/step/forecast"
	"headframe/analysis/internal/step/growth"
	"headframe/analysis/internal/step/history"
	"headframe/analysis/internal/step/parts"
	"headframe/analysis/internal/step/rates"
	"headframe/analysis/internal/step/renewal"
	"headframe/analysis/internal/step/repairs"
	"headframe/analysis/internal/step/rescue"
	"headframe/analysis/internal/step/rope"
	"headframe/analysis/internal/step/screening"
	"headframe/analysis/internal/step/system"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// stepType is all that this layer knows of one type of step.
type stepType struct {
	name string
	result.Traits
	run func(*job.Job) []result.Result
	// check, if set, finds the mistakes that show only against the step's data.
	check func(specs.Step, *dataset.Data) specs.Problems
	// findings, if set, says what in the results matters to a manager.
	findings finding.Rule
	// byItem is the value of 'by' with which the step looks at a plant's items of equipment.
	byItem string
	// scored, if set, reads the step's forecasts from the last audit for the scorecard.
	scored audit.ForecastReader
}

func tests(a result.Assumption) result.Traits { return result.Traits{Tests: a} }

func model(kind result.ModelKind) result.Traits { return result.Traits{Model: kind} }

var stepTypes = []stepType{
	{name: "summary", run: describe.Summary, findings: finding.Summary},
	{name: "history", run: history.Run, byItem: "machine"},
	{name: "causes", run: describe.Causes, check: describe.CheckCauses, findings: finding.Causes},
	{
		name:     "stationarity",
		Traits:   tests(result.Stationarity),
		run:      screening.Stationarity,
		findings: finding.Stationarity,
	},
	{name: "homogeneity", Traits: tests(result.Homogeneity), run: screening.Homogeneity, findings: finding.Homogeneity},
	{
		name:     "independence",
		Traits:   tests(result.Independence),
		run:      screening.Independence,
		findings: finding.Independence,
	},
	{name: "exponentiality", Traits: tests(result.Exponentiality), run: screening.Exponentiality},
	{
		name: "rates", Traits: result.Traits{Tests: result.Homogeneity, ByCounts: true}, run: rates.Run,
		check: rates.Check, findings: finding.Rates,
	},
	{
		name: "changes", Traits: result.Traits{Tests: result.Stationarity, ByCounts: true}, run: changes.Run,
		findings: finding.Changes, byItem: "machine",
	},
	{name: "fit", Traits: model(result.SteadyModel), run: fitting.Run, findings: finding.Fit},
	{
		name: "availability", Traits: model(result.SteadyModel), run: availability.Run, check: availability.Check,
		findings: finding.Availability, scored: audit.ReadAvailability,
	},
	{
		name: "renewal", Traits: model(result.SteadyModel), run: renewal.Count,
		findings: finding.Renewal, scored: audit.ReadRenewal,
	},
	{
		name: "power-law", Traits: model(result.TrendModel), run: growth.PowerLaw,
		findings: finding.PowerLaw, scored: audit.ReadPowerLaw,
	},
	{
		name: "alternating-renewal", Traits: model(result.SteadyModel), run: renewal.Alternating,
		findings: finding.AlternatingRenewal, scored: audit.ReadAlternatingRenewal,
	},
	{name: "forecast", run: forecast.Run, findings: finding.Forecast, scored: audit.ReadForecast},
	{name: "rescue-units", Traits: model(result.FleetModel), run: rescue.Run, findings: finding.RescueUnits},
	{name: "system", Traits: model(result.FleetModel), run: system.Run, check: system.Check, findings: finding.System},
	{name: "mcf", run: growth.MCF, findings: finding.MCF},
	{name: "repeats", run: repairs.Repeats, findings: finding.Repeats},
	{name: "component-life", run: parts.Life, check: parts.Check, findings: finding.ComponentLife},
	{name: "replacement", run: parts.Replacement, check: parts.Check, findings: finding.Replacement},
	{name: "spares", run: parts.Spares, check: parts.Check, findings: finding.Spares},
	{name: "budget", run: budget.Run, findings: finding.Budget},
	{name: "imperfect-repair", run: repairs.Imperfect, findings: finding.ImperfectRepair},
	{name: "wear-trend", run: rope.WearTrend, findings: finding.WearTrend},
	{name: "rope-survival", run: rope.Survival, check: rope.CheckSurvival, findings: finding.RopeSurvival},
}

// typeNamed gives the zero stepType for an unknown name.
func typeNamed(name string) stepType {
	for _, t := range stepTypes {
		if t.name == name {
			return t
		}
	}
	return stepType{}
}
