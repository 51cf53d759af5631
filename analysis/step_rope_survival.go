package analysis

import (
	"cmp"
	"math"

	"headframe/analysis/internal/wear"
	"headframe/specs"
	"headframe/specs/dataset"
)

// checkRopeSurvival refuses limits so close together that no count lies between them.
func checkRopeSurvival(step specs.Step, _ *dataset.Data) specs.Problems {
	if step.Discard == nil || givenDiscard(*step.Discard).Possible() {
		return nil
	}
	return specs.Problems{step.Origin.Problem("discard", "min and max leave no count at which to discard", "min must be below max")}
}

func runRopeSurvival(j *job) []Result {
	discard, known := j.discard()
	var results []Result
	switch {
	case !known && j.spec.Standard:
		return nil
	case !known:
		return j.eachRope(func(r *dataset.Rope) []Result {
			return []Result{Result{Subject: r.Name}.withheld(Warning{Reason: ReasonNoDiscard, Count: wear.MinDiscarded})}
		})
	case j.data == nil:
		results = j.eachGiven(func(g specs.Given) []Result { return []Result{j.givenRopeSurvival(g, discard)} })
	default:
		examined := j.examinedRopes()
		results = j.eachRope(func(source *dataset.Rope) []Result {
			r := examined[source]
			if r == nil {
				r = examineRope(source, wear.Methods())
			}
			return []Result{j.ropeSurvival(r, discard)}
		})
	}
	rankRopes(results)
	return results
}

// discard gives the distribution that the study states, or else an estimate from the discarded ropes.
func (j *job) discard() (wear.Discard, bool) {
	if j.spec.Discard != nil {
		return givenDiscard(*j.spec.Discard), true
	}
	var counts []float64
	for _, r := range j.data.Ropes {
		if r.Discarded && len(r.Inspections) > 0 {
			counts = append(counts, r.Inspections[len(r.Inspections)-1].Breaks)
		}
	}
	return wear.EstimateDiscard(counts)
}

func givenDiscard(d specs.Discard) wear.Discard {
	return wear.Discard{Mean: d.Mean, SD: d.SD, Min: *cmp.Or(d.Min, new(math.Inf(-1))), Max: *cmp.Or(d.Max, new(math.Inf(1)))}
}

// examinedRopes gives the work of the latest wear-trend step, so that survival follows its choice of curve.
func (j *job) examinedRopes() map[*dataset.Rope]*rope {
	examined := map[*dataset.Rope]*rope{}
	for _, step := range j.earlier {
		for _, result := range step.Results {
			if v, ok := result.Values.(*WearRecord); ok {
				examined[v.Rope] = v.examined
			}
		}
	}
	return examined
}

// ropeNow judges a rope by the count that it has.
func (j *job) ropeNow(discard wear.Discard, cycles, breaks float64) (*RopeSurvival, Verdict) {
	now := discard.Survival(breaks)
	v := &RopeSurvival{
		Cycles: num(cycles), Breaks: num(breaks), SurvivalNow: num(now),
		DiscardMean: num(discard.Mean), DiscardSD: num(discard.SD),
		InspectBreaks: num(max(0, discard.CountFor(j.spec.InspectAt))), DiscardBreaks: num(max(0, discard.CountFor(j.spec.DiscardAt))),
		life: wear.Life{Discard: discard},
	}
	switch {
	case now <= j.spec.DiscardAt:
		return v, DiscardRope
	case now <= j.spec.InspectAt:
		return v, InspectRope
	}
	return v, KeepRope
}

func (j *job) ropeSurvival(r *rope, discard wear.Discard) Result {
	result := Result{Subject: r.Name, Status: OK}
	why, none := r.noForecast()
	if r.Discarded {
		return result.withheld(why)
	}
	cycles, breaks := r.record.Last()
	v, verdict := j.ropeNow(discard, cycles, breaks)
	if verdict == KeepRope && r.surge != nil {
		verdict = InspectRope
	}
	switch {
	case !none:
		result = j.forecastLife(result, v, r)
	case verdict == KeepRope:
		result, verdict = result.withheld(why), ""
	default:
		result = r.withSurge(result.cautioned(why))
	}
	if discard.Ropes > 0 {
		result = result.noted(Warning{Reason: ReasonDiscardEstimated, Count: discard.Ropes})
	}
	v.Rope, v.RopeSurge = r.Rope, r.surgeFigures()
	result.Values, result.Verdict = v, verdict
	return result
}

// forecastLife fills in the life of a rope that has a trend.
func (j *job) forecastLife(result Result, v *RopeSurvival, r *rope) Result {
	trend, futures := r.curves.Trend.Fit, j.resamples(wear.DefaultFutures)
	result.Method = string(trend.Method)
	result = withResidualChecks(r.withSurge(result), trend, j.spec.Alpha)
	if result.Status == OK && r.record.Len() < wear.MinTrusted {
		result = result.cautioned(Warning{Reason: ReasonShortRecord, Count: wear.MinTrusted})
	}
	o := &wear.Outlook{Forecast: r.forecast(futures), Discard: v.life.Discard, Confidence: j.spec.Confidence, Pessimistic: result.Status == Caution}
	v.life.Trend, v.outlook, v.scatter = trend.Curve, o, trend.Scatter()

	advised := func(p float64) (float64, bool) { return o.FallsTo(o.Advised, p) }
	j.setLife(v, func(p float64) (float64, bool) { return o.FallsTo(o.Survival, p) }, advised)
	if r.surge != nil && v.InspectCycles.Float() > v.Cycles.Float() {
		v.InspectCycles = v.Cycles
	}
	v.setNext(r.nextInspection(j.spec.NextInspection), o.Advised)
	v.CyclesPerDay, v.NextDate = num(r.cyclesPerDay()), r.dayAt(v.NextCycles.Float())
	v.InspectDate, v.DiscardDate = r.dayAt(v.InspectCycles.Float()), r.dayAt(v.DiscardCycles.Float())
	v.SurvivalForecast = j.atCycles(o.Survival)
	v.SurvivalGivenRunForecast = j.atCycles(v.givenRun(o.Survival))
	v.SurvivalScatter = j.atCycles(v.scattered)
	v.SurvivalPessimistic = j.atCycles(v.pessimistic)

	if futures == 0 {
		result = result.cautioned(Warning{Reason: ReasonTrendAsExact})
	} else if o.Pessimistic {
		result = result.noted(Warning{Reason: ReasonPessimistic})
	}
	if r.curves.Forecasts != r.curves.Trend {
		result = result.noted(Warning{Reason: ReasonNotInvertible})
	}
	if v.DiscardCycles.IsZero() || v.DiscardCycles.Float() > 2*v.Cycles.Float() {
		result = result.cautioned(Warning{Reason: ReasonFarAhead})
	}
	return result
}

// setLife fills in what given and fitted trends share. The last two arguments
// give the cycles at which the survival, and the survival that advice rests on, fall to a level.
func (j *job) setLife(v *RopeSurvival, fallsTo, advised func(float64) (float64, bool)) {
	trend, discard := v.life.Trend, v.life.Discard
	if !math.IsInf(discard.Min, 0) && discard.Ropes == 0 {
		v.LifeMin = cyclesIf(trend.Reaches(discard.Min))
	}
	v.LifeMax, v.LifeMedian = cyclesIf(trend.Reaches(discard.Max)), cyclesIf(v.life.FallsTo(0.5))
	v.LifeLower, v.LifeUpper = cyclesIf(fallsTo((1+j.spec.Confidence)/2)), cyclesIf(fallsTo((1-j.spec.Confidence)/2))
	v.LifeForecast = cyclesIf(fallsTo(0.5))
	v.InspectCycles, v.DiscardCycles = cyclesIf(advised(j.spec.InspectAt)), cyclesIf(advised(j.spec.DiscardAt))
	survival := whileRising(trend, v.life.Survival)
	v.Survival, v.SurvivalGivenRun = j.atCycles(survival), j.atCycles(v.givenRun(survival))
	v.Density = j.atCycles(whileRising(trend, v.life.Density))
}

func (v *RopeSurvival) setNext(cycles float64, survival func(float64) float64) {
	v.NextCycles, v.SurvivalNext = num(cycles), num(v.givenRun(survival)(cycles))
}

// givenRun conditions a survival curve on the cycles run. It gives NaN where, by that curve, the rope cannot have lasted.
func (v *RopeSurvival) givenRun(survival func(float64) float64) func(float64) float64 {
	now := survival(v.Cycles.Float())
	if v.outlook == nil { // a given trend may start below zero
		now = v.SurvivalNow.Float()
	}
	return func(cycles float64) float64 {
		if now == 0 {
			return math.NaN()
		}
		return min(survival(cycles)/now, 1)
	}
}

func (j *job) atCycles(f func(float64) float64) []Number {
	values := make([]float64, len(j.spec.At))
	for i, at := range j.spec.At {
		values[i] = f(float64(at))
	}
	return nums(values)
}

func cyclesIf(cycles float64, reached bool) Number {
	if !reached {
		return Number{}
	}
	return num(cycles)
}
