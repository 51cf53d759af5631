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
	// The observed figures are counted in an event log, as if each of its failures had been a call-out.
	ObservedPAllBusy []Number `json:"observed_p_all_busy,omitempty"`
	ObservedUnits    Number   `json:"observed_units,omitzero"`
	MostAtOnce       int      `json:"most_at_once,omitempty"`
	// UnitsIfRandom is the need if failures came at the same rate but purely at random, as in a large fleet they tend to.
	UnitsIfRandom Number `json:"units_if_random,omitzero"`
	// Recommended is the largest of Units, PredictiveUnits and ObservedUnits. Rotation recommends nothing.
	Recommended Number `json:"recommended,omitzero"`
	// UnitsToBeSafe is UnitsIfRandom, where that is more than Recommended and the data cannot rule out random failures.
	UnitsToBeSafe Number `json:"units_to_be_safe,omitzero"`

	// Choices are the numbers of units round the recommended one.
	Choices []RescueChoice `json:"-"`
}

// RescueChoice is the chance that a failure finds all of so many units out.
type RescueChoice struct {
	Units                                int
	Best, Predictive, Observed, IfRandom Number
}

func (*RescueUnitsValues) values() {}

// The reasons that rescue-units gives.
const (
	// ReasonMachinesMerged counts the machines whose failures were put in order on the clock of their log.
	ReasonMachinesMerged Reason = "machines-merged"
	// ReasonMachinesSuperposed counts the machines that were taken to fail independently of each other.
	ReasonMachinesSuperposed Reason = "machines-superposed"
	// ReasonMachinesUnlisted counts the machines of the step's fleet that the data lack.
	ReasonMachinesUnlisted Reason = "machines-unlisted"
	// ReasonMachinesSurplus counts the machines of data that have more than the step's fleet.
	ReasonMachinesSurplus Reason = "machines-surplus"
	// ReasonLogShowsMore has in Count the units that the log's own overlaps need, which are more than the model's.
	ReasonLogShowsMore Reason = "log-shows-more"
	// ReasonFailuresClustered has in Count the most call-outs at once in a log whose gaps are not independent.
	ReasonFailuresClustered Reason = "failures-clustered"
	// ReasonStartIgnored answers 'start: steady', since a shortage is met at a failure.
	ReasonStartIgnored Reason = "start-ignored"
)

// listedUnits is the length of PAllBusy.
const listedUnits = 5

// runRescueUnits sizes the pool of units from the gaps between a fleet's failures, or from the records of its machines.
func runRescueUnits(j *job) []Result {
	if j.data == nil {
		return j.eachGiven(func(g specs.Given) []Result {
			return j.byMethod(Result{Subject: g.Name, Status: OK}, j.streamOf(givenDuration(g.Between), duration{}), func(r Result, s stream) Result {
				return j.sizeUnits(r, j.demandOf(s, 1))
			})
		})
	}
	if results, lacks := j.lacking(specs.Up); lacks {
		return results
	}
	if len(j.fleet.machines) > 1 && j.spec.By != "machine" {
		return j.eachSubject(j.fleet.subjects(cmp.Or(j.spec.By, All)), j.unitsForFleet)
	}
	return j.eachSubject(j.modelSubjects(), j.unitsForOne)
}

// unitsForOne serves a histogram, or the record of one machine.
func (j *job) unitsForOne(s *subject) []Result {
	r := j.steer(s, specs.Up)
	if !r.Usable() {
		return []Result{r}
	}
	if r = j.checkFleetSize(r); j.data.Spec.Calendar != nil {
		return j.unitsFromLog(r, s, j.callersOf(s))
	}
	gap, r := j.fittedDuration(r, s, specs.Up)
	if !r.Usable() {
		return []Result{r}
	}
	return j.byMethod(r, j.streamOf(gap, duration{}), func(r Result, failures stream) Result {
		d := j.demandOf(failures, 1)
		d.mayBeRandom = func() bool { return j.mayBeRandom(s) }
		if j.data.Spec.Kind == specs.Events {
			d.rate, d.logged = j.subgroupShare()*totalRate(j.callersOf(s)), j.overlapsOf(j.callsOf(s))
		}
		return j.sizeUnits(r, d)
	})
}

// unitsForFleet serves several machines together, whether or not they are alike.
// A fit to their own up times would size the units for one machine.
func (j *job) unitsForFleet(s *subject) []Result {
	callers, r := j.callersOf(s), j.checkFleetSize(s.result())
	if names, which := j.verdicts.rejected(stationarity, s.machines, specs.Up); len(names) > 0 && j.adapts() {
		r = r.cautioned(Warning{Reason: ReasonTrendFollowed, Names: names})
	} else if len(names) > 0 {
		r = r.cautioned(Warning{Reason: ReasonTrend, Names: names, Series: which})
	} else if !j.verdicts.tested(stationarity, s.machines, specs.Up) {
		r = r.noted(Warning{Reason: ReasonStationarityUnchecked})
	}
	if names, which := j.verdicts.rejected(independence, s.machines, specs.Up); len(names) > 0 {
		r = r.cautioned(Warning{Reason: ReasonDependent, Names: names, Series: which})
	} else if !j.verdicts.tested(independence, s.machines, specs.Up) {
		r = r.noted(Warning{Reason: ReasonIndependenceUnchecked})
	}
	if j.data.Spec.Kind == specs.Events {
		return j.unitsFromLog(r, s, callers)
	}
	return j.unitsFromMachines(r, s, callers, nil)
}

// checkFleetSize compares the step's fleet with data that name their machines. It does not refuse
// them, since a log may well list only the machines that failed.
func (j *job) checkFleetSize(r Result) Result {
	switch named, listed := j.spec.Machines, len(r.Machines); {
	case named == 0 || len(j.fleet.machines) < 2:
	case named > listed:
		return r.cautioned(Warning{Reason: ReasonMachinesUnlisted, Count: named - listed})
	case named < listed:
		return r.cautioned(Warning{Reason: ReasonMachinesSurplus, Count: listed})
	}
	return r
}

// mayBeRandom reports whether exponential gaps survive both the earlier tests and a likelihood ratio against the chosen fit.
func (j *job) mayBeRandom(s *subject) bool {
	if names, _ := j.verdicts.rejected(exponentiality, s.machines, specs.Up); len(names) > 0 {
		return false
	}
	sample := j.fitSample(s, specs.Up)
	defer sample.Release()
	random, err := sample.Fit(fit.Exponential)
	chosen, _ := j.fitted(s.result(), s, specs.Up)
	z := dist.NormalQuantile(1 - j.spec.Alpha/2)
	return err != nil || 2*(chosen.LogLik-random.LogLik) < z*z
}

// demand is the call-outs under the best parameters, over the draws if there are any, and if purely random.
type demand struct {
	family       string
	rate         float64
	best, random renewal.Callouts
	predictive   *renewal.Callouts
	// logged is nil without an event log, and mayBeRandom without a fit.
	logged      *renewal.Overlaps
	mayBeRandom func() bool
}

// demandOf gives the demand of a stream that runs faster by the factor pace.
func (j *job) demandOf(s stream, pace float64) demand {
	busy := pace * float64(j.spec.Busy)
	d := demand{family: s.family, rate: pace * s.best.Rate(), best: s.best.Callouts(busy), random: s.best.Random().Callouts(busy)}
	if len(s.draws) > 0 {
		d.predictive = new(renewal.ForecastCallouts(s.draws, j.effort().strata, busy))
	}
	return d
}

// adjust changes the best and the predictive demand alike.
func (d *demand) adjust(by func(renewal.Callouts, renewal.Callouts) renewal.Callouts, limit renewal.Callouts) {
	if d.best = by(d.best, limit); d.predictive != nil {
		d.predictive = new(by(*d.predictive, limit))
	}
}

func (j *job) sizeUnits(r Result, d demand) Result {
	var errors accuracy
	risk := j.spec.Risk
	v := &RescueUnitsValues{Family: d.family, Busy: num(float64(j.spec.Busy)), Risk: num(risk), CalloutsPerYear: num(d.rate * j.study.Unit.Of(1, "y"))}
	units, worst := d.best.Units(risk)
	if v.Units = errors.accept(float64(units), worst/risk); v.Units.IsZero() {
		return r.withheld(Warning{Reason: ReasonBeyondReach})
	}
	v.ShortagesPerYear, v.UnitsRule = num(v.CalloutsPerYear.Float()*d.best.AllBusy(units).Value), num(float64(d.best.UnitsByRule(risk)))
	if d.predictive != nil {
		if wanted, worst := d.predictive.Units(risk); worst <= uselessError*risk {
			v.PredictiveUnits, units = num(float64(wanted)), max(units, wanted)
		} else {
			d.predictive, r = nil, r.cautioned(Warning{Reason: ReasonFitTakenAsExact})
		}
	}
	if d.logged != nil && r.Chosen {
		seen, _ := d.logged.Units(risk)
		if v.ObservedUnits, v.MostAtOnce = num(float64(seen)), d.logged.Most; seen > units {
			units, r = seen, r.cautioned(Warning{Reason: ReasonLogShowsMore, Count: seen})
		}
	}
	v.advise(d, units, r.Chosen, &errors)
	if r.Values = v; j.spec.Start == "steady" {
		r = r.noted(Warning{Reason: ReasonStartIgnored})
	}
	return j.judgeAccuracy(r, errors, v.Units)
}

// advise sets out the choices round so many units, and recommends them if the result is the chosen one.
func (v *RescueUnitsValues) advise(d demand, units int, chosen bool, errors *accuracy) {
	ifRandom, _ := d.random.Units(v.Risk.Float())
	if v.UnitsIfRandom = num(float64(ifRandom)); chosen {
		v.Recommended = num(float64(units))
	}
	if chosen && ifRandom > units && d.mayBeRandom != nil && d.mayBeRandom() {
		v.UnitsToBeSafe = v.UnitsIfRandom
	}
	listed := v.choices(d, 1, errors)
	v.Choices = v.choices(d, max(units-listedUnits+2, 1), errors)
	v.PAllBusy = column(listed, func(c RescueChoice) Number { return c.Best })
	v.PredictivePAllBusy = column(listed, func(c RescueChoice) Number { return c.Predictive })
	v.ObservedPAllBusy = column(listed, func(c RescueChoice) Number { return c.Observed })
}

func (v *RescueUnitsValues) choices(d demand, first int, errors *accuracy) []RescueChoice {
	choices := make([]RescueChoice, listedUnits)
	for i := range choices {
		c := RescueChoice{Units: first + i}
		c.Best, c.IfRandom = errors.figure(d.best.AllBusy(c.Units), v.Risk.Float()), num(d.random.AllBusy(c.Units).Value)
		if d.predictive != nil {
			c.Predictive = num(d.predictive.AllBusy(c.Units).Value)
		}
		if !v.ObservedUnits.IsZero() {
			c.Observed = num(d.logged.AllBusy(c.Units).Value)
		}
		choices[i] = c
	}
	return choices
}
