package rope

import (
	"cmp"
	"math"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/wear"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// lifeModel is the figures of a rope together with the model behind them.
type lifeModel struct {
	*result.RopeSurvival
	life wear.Life
	// outlook is nil for a given trend. Its forecast is large, so it is let go once the figures
	// are known, and made again by forecast for the few ropes that are drawn.
	outlook  *wear.Outlook
	forecast func() *wear.Forecast
	scatter  wear.Scatter
}

// CheckSurvival refuses limits so close together that no count lies between them.
func CheckSurvival(step specs.Step, _ *dataset.Data) specs.Problems {
	if step.Discard == nil || givenDiscard(*step.Discard).Possible() {
		return nil
	}
	return specs.Problems{
		step.Origin.Problem("discard", "min and max leave no count at which to discard", "min must be below max"),
	}
}

// Survival estimates the life of each rope, and when to inspect and discard it.
func Survival(j *job.Job) []result.Result {
	discard, known := discardOf(j)
	var results []result.Result
	switch {
	case !known && j.Spec.Standard:
		return nil
	case !known:
		return eachRope(j, func(r *dataset.Rope) []result.Result {
			return []result.Result{
				result.Result{Subject: r.Name}.Withheld(result.Warning{Reason: result.ReasonNoDiscard, Count: wear.MinDiscarded}),
			}
		})
	case j.Data == nil:
		results = j.EachGiven(
			func(g specs.Given) []result.Result { return []result.Result{givenRopeSurvival(j, g, discard)} },
		)
	default:
		examined, discard := examinedRopes(j), discard.Tabulated()
		results = eachRope(j, func(source *dataset.Rope) []result.Result {
			r := examined[source]
			if r == nil {
				r = examineRope(source, wear.Methods())
			}
			return []result.Result{survivalOfRope(j, r, discard)}
		})
	}
	rankRopes(results)
	return results
}

// discardOf gives the distribution that the study states, or else an estimate from the discarded ropes.
func discardOf(j *job.Job) (wear.Discard, bool) {
	if j.Spec.Discard != nil {
		return givenDiscard(*j.Spec.Discard), true
	}
	var counts []float64
	for _, r := range j.Data.Ropes {
		if r.Discarded && len(r.Inspections) > 0 {
			counts = append(counts, r.Inspections[len(r.Inspections)-1].Breaks)
		}
	}
	return wear.EstimateDiscard(counts)
}

func givenDiscard(d specs.Discard) wear.Discard {
	return wear.Discard{
		Mean: d.Mean,
		SD:   d.SD,
		Min:  *cmp.Or(d.Min, new(math.Inf(-1))),
		Max:  *cmp.Or(d.Max, new(math.Inf(1))),
	}
}

// examinedRopes gives the work of the latest wear-trend step, so that survival follows its choice of curve.
func examinedRopes(j *job.Job) map[*dataset.Rope]*rope {
	examined := map[*dataset.Rope]*rope{}
	for _, step := range j.Earlier {
		for _, res := range step.Results {
			if v, ok := res.Values.(*result.WearRecord); ok {
				examined[v.Rope] = v.WearModel.(*wearModel).examined
			}
		}
	}
	return examined
}

// ropeNow judges a rope by the count that it has.
func ropeNow(j *job.Job, discard wear.Discard, cycles, breaks float64) (*lifeModel, result.Verdict) {
	now := discard.Survival(breaks)
	v := &lifeModel{life: wear.Life{Discard: discard}}
	v.RopeSurvival = &result.RopeSurvival{
		Cycles:        result.Num(cycles),
		Breaks:        result.Num(breaks),
		SurvivalNow:   result.Num(now),
		DiscardMean:   result.Num(discard.Mean),
		DiscardSD:     result.Num(discard.SD),
		InspectBreaks: result.Num(max(0, discard.CountFor(j.Spec.InspectAt))),
		DiscardBreaks: result.Num(max(0, discard.CountFor(j.Spec.DiscardAt))),
		LifeModel:     v,
	}
	switch {
	case now <= j.Spec.DiscardAt:
		return v, result.DiscardRope
	case now <= j.Spec.InspectAt:
		return v, result.InspectRope
	}
	return v, result.KeepRope
}

func survivalOfRope(j *job.Job, r *rope, discard wear.Discard) result.Result {
	res := result.Result{Subject: r.Name, Status: result.OK}
	why, none := r.noForecast()
	if r.Discarded {
		return res.Withheld(why)
	}
	cycles, breaks := r.record.Last()
	v, verdict := ropeNow(j, discard, cycles, breaks)
	if verdict == result.KeepRope && r.surge != nil {
		verdict = result.InspectRope
	}
	switch {
	case !none:
		res = forecastLife(j, res, v, r)
	case verdict == result.KeepRope:
		res, verdict = res.Withheld(why), ""
	default:
		res = r.withSurge(res.Cautioned(why))
	}
	if discard.Ropes > 0 {
		res = res.Noted(result.Warning{Reason: result.ReasonDiscardEstimated, Count: discard.Ropes})
	}
	v.Rope, v.RopeSurge = r.Rope, r.surgeFigures()
	res.Values, res.Verdict = v.RopeSurvival, verdict
	return res
}

// forecastLife fills in the life of a rope that has a trend.
func forecastLife(j *job.Job, res result.Result, v *lifeModel, r *rope) result.Result {
	trend, futures := r.curves.Trend.Fit, j.Resamples(wear.DefaultFutures)
	res.Method = string(trend.Method)
	res = withResidualChecks(r.withKnee(r.withSurge(res)), trend, trend.Checks(), j.Spec.Alpha)
	if res.Status == result.OK && r.record.Len() < wear.MinTrusted {
		res = res.Cautioned(result.Warning{Reason: result.ReasonShortRecord, Count: wear.MinTrusted})
	}
	worn := v.Breaks.Float() / max(v.life.Discard.CountFor(0.5), v.Breaks.Float())
	v.forecast = func() *wear.Forecast { return r.forecast(futures, worn) }
	o := &wear.Outlook{
		Forecast:    v.forecast(),
		Discard:     v.life.Discard,
		Confidence:  j.Spec.Confidence,
		Pessimistic: res.Status == result.Caution,
	}
	v.life.Trend, v.outlook, v.scatter = trend.Curve, o, trend.Scatter()

	survival, advised := wear.Remembered(o.Survival), wear.Remembered(o.Advised)
	if !o.Pessimistic {
		advised = survival
	}
	setLife(j, v,
		func(p float64) (float64, bool) { return o.FallsTo(survival, p) },
		func(p float64) (float64, bool) { return o.FallsTo(advised, p) })
	if r.surge != nil && v.InspectCycles.Float() > v.Cycles.Float() {
		v.InspectCycles = v.Cycles
	}
	v.setNext(r.nextInspection(j.Spec.NextInspection), o.Advised)
	v.CyclesPerDay, v.NextDate = result.Num(r.cyclesPerDay()), r.dayAt(v.NextCycles.Float())
	v.InspectDate, v.DiscardDate = r.dayAt(v.InspectCycles.Float()), r.dayAt(v.DiscardCycles.Float())
	v.SurvivalForecast = atCycles(j, o.Survival)
	v.SurvivalGivenRunForecast = atCycles(j, v.givenRun(o.Survival))
	v.SurvivalScatter = atCycles(j, v.scattered)
	v.SurvivalPessimistic = atCycles(j, v.pessimistic)
	o.Forecast = nil

	if futures == 0 {
		res = res.Cautioned(result.Warning{Reason: result.ReasonTrendAsExact})
	} else if o.Pessimistic {
		res = res.Noted(result.Warning{Reason: result.ReasonPessimistic})
	}
	if r.curves.Forecasts.Fit.Curve == nil && !r.curves.ShowsKnee {
		res = res.Noted(result.Warning{Reason: result.ReasonNotInvertible})
	}
	if v.DiscardCycles.IsZero() || v.DiscardCycles.Float() > 2*v.Cycles.Float() {
		res = res.Cautioned(result.Warning{Reason: result.ReasonFarAhead})
	}
	return res
}

// setLife fills in what given and fitted trends share. The last two arguments
// give the cycles at which the survival, and the survival that advice rests on, fall to a level.
func setLife(j *job.Job, v *lifeModel, fallsTo, advised func(float64) (float64, bool)) {
	trend, discard := v.life.Trend, v.life.Discard
	if !math.IsInf(discard.Min, 0) && discard.Ropes == 0 {
		v.LifeMin = cyclesIf(trend.Reaches(discard.Min))
	}
	v.LifeMax, v.LifeMedian = cyclesIf(trend.Reaches(discard.Max)), cyclesIf(v.life.FallsTo(0.5))
	v.LifeLower, v.LifeUpper = cyclesIf(fallsTo((1+j.Spec.Confidence)/2)), cyclesIf(fallsTo((1-j.Spec.Confidence)/2))
	v.LifeForecast = cyclesIf(fallsTo(0.5))
	v.InspectCycles, v.DiscardCycles = cyclesIf(advised(j.Spec.InspectAt)), cyclesIf(advised(j.Spec.DiscardAt))
	survival := whileRising(trend, v.life.Survival)
	v.Survival, v.SurvivalGivenRun = atCycles(j, survival), atCycles(j, v.givenRun(survival))
	v.Density = atCycles(j, whileRising(trend, v.life.Density))
}

func (v *lifeModel) setNext(cycles float64, survival func(float64) float64) {
	v.NextCycles, v.SurvivalNext = result.Num(cycles), result.Num(v.givenRun(survival)(cycles))
}

// givenRun conditions a survival curve on the cycles run. It gives NaN where, by that curve, the rope cannot have lasted.
func (v *lifeModel) givenRun(survival func(float64) float64) func(float64) float64 {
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

func atCycles(j *job.Job, f func(float64) float64) []result.Number {
	values := make([]float64, len(j.Spec.At))
	for i, at := range j.Spec.At {
		values[i] = f(float64(at))
	}
	return result.Nums(values)
}

func cyclesIf(cycles float64, reached bool) result.Number {
	if !reached {
		return result.Number{}
	}
	return result.Num(cycles)
}
