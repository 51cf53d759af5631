package analysis

import (
	"cmp"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/renewal"
	"headframe/specs"
)

// RescueUnitsValues say how many mobile rescue winders a fleet or a subgroup needs, after paper D.
type RescueUnitsValues struct {
	Family          string `json:"family"`
	Busy            Number `json:"busy,omitzero"`
	Risk            Number `json:"risk,omitzero"`
	CalloutsPerYear Number `json:"callouts_per_year,omitzero"`

	// PAllBusy is the chance that a failure finds every unit out, for 1 to 5 units.
	PAllBusy []Number `json:"p_all_busy,omitempty"`
	Units    Number   `json:"units,omitzero"`
	// ShortagesPerYear are the failures that find all of Units out.
	ShortagesPerYear Number `json:"shortages_per_year,omitzero"`
	UnitsRule        Number `json:"units_rule,omitzero"`

	// The predictive figures carry the uncertainty of a fit.
	PredictivePAllBusy []Number `json:"predictive_p_all_busy,omitempty"`
	PredictiveUnits    Number   `json:"predictive_units,omitzero"`
	// UnitsIfRandom is the need if failures came at the same rate but purely at random, as in a large fleet they tend to.
	UnitsIfRandom Number `json:"units_if_random,omitzero"`
	// Recommended is the larger of Units and PredictiveUnits. Rotation recommends nothing.
	Recommended Number `json:"recommended,omitzero"`

	// Choices are the numbers of units round the recommended one.
	Choices []RescueChoice `json:"-"`
}

// RescueChoice is the chance that a failure finds all of so many units out.
type RescueChoice struct {
	Units                      int
	Best, Predictive, IfRandom Number
}

func (*RescueUnitsValues) values() {}

// The reasons that rescue-units gives.
const (
	// ReasonMachinesMerged counts the machines whose failures were taken together as one random stream.
	ReasonMachinesMerged Reason = "machines-merged"
	// ReasonStartIgnored answers 'start: steady', since a shortage is met at a failure.
	ReasonStartIgnored Reason = "start-ignored"
)

// listedUnits is the length of PAllBusy.
const listedUnits = 5

// runRescueUnits sizes the pool of units from the gaps between a fleet's failures, or from the records of its machines.
func runRescueUnits(j *job) []Result {
	if j.data == nil {
		return j.eachGiven(func(g specs.Given) []Result {
			return j.byMethod(Result{Subject: g.Name, Status: OK}, j.streamOf(givenDuration(g.Between), duration{}), j.sizeUnits)
		})
	}
	if results, lacks := j.lacking(specs.Up); lacks {
		return results
	}
	subjects, gapOf := j.modelSubjects(), j.fittedGap
	if len(j.fleet.machines) > 1 && j.spec.By != "machine" {
		subjects, gapOf = j.fleet.subjects(cmp.Or(j.spec.By, All)), j.mergedGap
	}
	return j.eachSubject(subjects, func(s *subject) []Result {
		gap, r := gapOf(s)
		if !r.Usable() {
			return []Result{r}
		}
		return j.byMethod(r, j.streamOf(gap, duration{}), j.sizeUnits)
	})
}

// mergedGap gives the time between the failures of a pool's machines together. A fit to their own
// up times would size the units for one machine. Independent machines merge into a nearly random
// stream (the Palm-Khintchine theorem), whether or not they are alike.
func (j *job) mergedGap(s *subject) (duration, Result) {
	r, rate, failures := s.result(), 0.0, 0
	for _, m := range s.machines {
		if service := m.UpTime + m.DownTime; service > 0 {
			rate, failures = rate+float64(m.Failures)/service, failures+m.Failures
		}
	}
	if failures == 0 {
		return duration{}, r.withheld(Warning{Reason: ReasonNoFailures})
	}
	r = r.noted(Warning{Reason: ReasonMachinesMerged, Count: len(s.machines)})
	if failures < fewFailures {
		r = r.cautioned(Warning{Reason: ReasonFewFailures, Count: failures})
	}
	if names, which := j.verdicts.rejected(stationarity, s.machines, specs.Up); len(names) > 0 {
		r = j.violated(r, Warning{Reason: ReasonTrend, Names: names, Series: which})
	} else if !j.verdicts.tested(stationarity, s.machines, specs.Up) {
		r = r.noted(Warning{Reason: ReasonStationarityUnchecked})
	}
	gap := duration{family: string(fit.Exponential), best: dist.Exponential{Rate: rate}}
	rates, rng := dist.Gamma{Shape: float64(failures), Rate: float64(failures) / rate}, j.random(s.name)
	for range j.resamples(j.effort().draws) {
		gap.draws = append(gap.draws, dist.Exponential{Rate: rates.Rand(rng)})
	}
	if gap.draws == nil && r.Usable() {
		r = r.noted(Warning{Reason: ReasonFitTakenAsExact})
	}
	return gap, r
}

// demand is the call-outs under the best parameters, over the draws if there are any, and if purely random.
type demand struct {
	best, random renewal.Callouts
	predictive   *renewal.Callouts
	risk         float64
	errors       accuracy
}

func (j *job) sizeUnits(r Result, s stream) Result {
	busy := float64(j.spec.Busy)
	d := demand{best: s.best.Callouts(busy), random: s.best.Random().Callouts(busy), risk: j.spec.Risk}
	v := &RescueUnitsValues{Family: s.family, Busy: num(busy), Risk: num(d.risk), CalloutsPerYear: num(s.best.Rate() * j.study.Unit.Of(1, "y"))}
	units, worst := d.best.Units(d.risk)
	if v.Units = d.errors.accept(float64(units), worst/d.risk); v.Units.IsZero() {
		return r.withheld(Warning{Reason: ReasonBeyondReach})
	}
	v.ShortagesPerYear, v.UnitsRule = num(v.CalloutsPerYear.Float()*d.best.AllBusy(units).Value), num(float64(d.best.UnitsByRule(d.risk)))
	ifRandom, _ := d.random.Units(d.risk)
	v.UnitsIfRandom = num(float64(ifRandom))
	if len(s.draws) > 0 {
		forecast := renewal.ForecastCallouts(s.draws, j.effort().strata, busy)
		if wanted, worst := forecast.Units(d.risk); worst <= uselessError*d.risk {
			d.predictive, v.PredictiveUnits, units = &forecast, num(float64(wanted)), max(units, wanted)
		} else {
			r = r.cautioned(Warning{Reason: ReasonFitTakenAsExact})
		}
	}
	listed := d.choices(1)
	if v.Choices = d.choices(max(units-listedUnits+2, 1)); r.Chosen {
		v.Recommended = num(float64(units))
	}
	v.PAllBusy = column(listed, func(c RescueChoice) Number { return c.Best })
	v.PredictivePAllBusy = column(listed, func(c RescueChoice) Number { return c.Predictive })
	if r.Values = v; j.spec.Start == "steady" {
		r = r.noted(Warning{Reason: ReasonStartIgnored})
	}
	return j.judgeAccuracy(r, d.errors, v.Units)
}

func (d *demand) choices(first int) []RescueChoice {
	choices := make([]RescueChoice, listedUnits)
	for i := range choices {
		c := RescueChoice{Units: first + i}
		c.Best, c.IfRandom = d.errors.figure(d.best.AllBusy(c.Units), d.risk), num(d.random.AllBusy(c.Units).Value)
		if d.predictive != nil {
			c.Predictive = num(d.predictive.AllBusy(c.Units).Value)
		}
		choices[i] = c
	}
	return choices
}
