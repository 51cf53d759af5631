// Package availability has the step of that name, which predicts availability over the next cycles.
package availability

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/specs"
)

// outlook is a past of so many cycles, and the future to predict.
type outlook struct {
	cycles           int
	meanUp, meanDown float64
	nextCycles       float64
	// actual is NaN unless the future is known.
	actual float64
}

// Run predicts from given means, or from each subject's complete cycles.
func Run(j *job.Job) []result.Result {
	if j.Data == nil {
		results := j.EachGiven(func(g specs.Given) []result.Result { return availabilityOfGiven(j, g) })
		givenRecords(j).addTests(j, results)
		return results
	}
	if results, lacks := j.Lacking(specs.Up, specs.Down); lacks {
		return results
	}
	subjects := subjectsOf(j)
	results := j.EachSubject(subjects, func(s *job.Subject) []result.Result { return availabilityOf(j, s) })
	if j.Spec.Claimed > 0 || j.Spec.Against != "" {
		recordsOf(j, subjects).addTests(j, results)
	}
	return results
}

func availabilityOfGiven(j *job.Job, g specs.Given) []result.Result {
	o := outlook{cycles: g.Cycles, meanUp: float64(g.MeanUp), meanDown: float64(g.MeanDown), actual: math.NaN()}
	if g.Actual != nil {
		o.actual = *g.Actual
	}
	r := result.Result{Subject: g.Name, Method: "exponential", Status: result.OK, Chosen: true}
	switch {
	case g.NextCycles > 0:
		o.nextCycles = float64(g.NextCycles)
	case j.Spec.NextCycles == 0 && j.Spec.NextTime == 0 && j.Study.NextTime == 0:
		o.nextCycles = float64(g.Cycles)
	default:
		o.nextCycles, r = cyclesAhead(j, o, r)
	}
	return []result.Result{predictExponential(j, r.Noted(result.Warning{Reason: result.ReasonExponentialityUnchecked}), o)}
}

func availabilityOf(j *job.Job, s *job.Subject) []result.Result {
	base := j.Steer(s, specs.Up, specs.Down)
	up, down, o := splitCycles(j, s)
	switch {
	case !base.Usable():
	case o.cycles == 0 && j.Spec.Holdout > 0:
		base = base.Withheld(
			result.Warning{Reason: result.ReasonTooFew, Count: j.Spec.Holdout + 1 - s.Up().Len()/len(s.Machines)},
		)
	case o.cycles == 0:
		base = base.Withheld(result.Warning{Reason: result.ReasonNoCompleteTimes})
	case o.meanUp == 0:
		base = base.Withheld(result.Warning{Reason: result.ReasonAllZero, Series: specs.Up})
	case o.meanDown == 0:
		base = base.Withheld(result.Warning{Reason: result.ReasonAllZero, Series: specs.Down})
	case o.cycles < job.FewFailures:
		base = base.Cautioned(result.Warning{Reason: result.ReasonFewFailures, Count: o.cycles})
	}
	if base.Usable() && j.Spec.Holdout == 0 {
		o.nextCycles, base = cyclesAhead(j, o, withUnusedRuns(base, floats.Sum(up)))
	}
	results := make([]result.Result, len(j.Spec.Methods))
	for i, method := range j.Spec.Methods {
		switch base.Method = method; {
		case !base.Usable():
			results[i] = base
		case method == "gamma":
			results[i] = predictGamma(j, base, o, up, down)
		default:
			results[i] = predictExponential(j, j.SteerExponential(base, specs.Up, specs.Down), o)
		}
	}
	withholdWildPlans(results, availability.Lowest(up, down, o.nextCycles), o.cycles)
	// A test on 20 times often misses a shape that spoils the exponential interval, so gamma goes first.
	for _, method := range []string{"gamma", "exponential"} {
		if i := slices.Index(j.Spec.Methods, method); i >= 0 && results[i].Usable() {
			results[i].Chosen = true
			break
		}
	}
	return results
}

// wildOdds is how many times the worst odds of being down on record make a plan doubtful.
const wildOdds = 10

// withholdWildPlans judges each plan by the lowest availability that the record shows over as many cycles.
//
// One long repair among many short ones leaves the gamma method almost no bound: it would have a
// truck that was 94% available plan on 0.07%. The exponential method only overlooks that scatter, so it
// goes too, unless the cycles are so few that its result is doubted already.
func withholdWildPlans(results []result.Result, lowest float64, cycles int) {
	w := result.Warning{Reason: result.ReasonWildPlan}
	var withheld bool
	for i, r := range results {
		v, ok := r.Values.(*result.AvailabilityValues)
		if !ok {
			continue
		}
		switch plan := v.LowerOneSided.Float(); {
		case (1-plan)*lowest <= wildOdds*(1-lowest)*plan:
		case plan < lowest/2:
			results[i], withheld = r.Withheld(w), true
		default:
			results[i] = r.Cautioned(w)
		}
	}
	for i, r := range results {
		if withheld && cycles >= job.FewFailures && r.Usable() {
			results[i] = r.Withheld(w)
		}
	}
}

// mostUnused is the share of the up time that first and last runs may hold without a caution.
const mostUnused = 0.1

// withUnusedRuns cautions where much of the up time lies outside the complete cycles, as after a long last run.
func withUnusedRuns(r result.Result, used float64) result.Result {
	total := 0.0
	for _, m := range r.Machines {
		total += m.UpTime
	}
	if total-used > mostUnused*total {
		return r.Cautioned(result.Warning{Reason: result.ReasonUnusedRuns, Amount: 1 - used/total})
	}
	return r
}

// splitCycles gives the cycles to predict from: all, or all but each machine's last few.
func splitCycles(j *job.Job, s *job.Subject) (up, down []float64, o outlook) {
	if o.actual = math.NaN(); j.Spec.Holdout == 0 {
		up, down = s.Cycles()
	} else {
		var laterUp, laterDown float64
		for _, machine := range s.Singly() {
			u, d := machine.Cycles()
			if n := len(u) - j.Spec.Holdout; n > 0 {
				up, down = append(up, u[:n]...), append(down, d[:n]...)
				laterUp, laterDown = laterUp+floats.Sum(u[n:]), laterDown+floats.Sum(d[n:])
				o.nextCycles += float64(j.Spec.Holdout)
			}
		}
		o.actual = laterUp / (laterUp + laterDown)
	}
	o.cycles = len(up)
	o.meanUp, o.meanDown = floats.Sum(up)/float64(o.cycles), floats.Sum(down)/float64(o.cycles)
	return up, down, o
}

// cyclesAhead is the step's count, or the horizon over the mean cycle. The method has no meaning for less than one.
func cyclesAhead(j *job.Job, o outlook, r result.Result) (float64, result.Result) {
	if j.Spec.NextCycles > 0 {
		return float64(j.Spec.NextCycles), r
	}
	cycle := o.meanUp + o.meanDown
	if cycle > j.Horizon() {
		return 1, r.Noted(result.Warning{Reason: result.ReasonUnderOneCycle, Time: cycle})
	}
	return j.Horizon() / cycle, r
}

func (o outlook) availability() float64 { return o.meanUp / (o.meanUp + o.meanDown) }

func predictExponential(j *job.Job, r result.Result, o outlook) result.Result {
	if !r.Usable() {
		return r
	}
	n := float64(o.cycles)
	v := o.values(availability.PredictExponential(o.availability(), n, o.nextCycles, j.Spec.Confidence))
	v.WApprox = result.Num(availability.ApproximateW(n, o.nextCycles, j.Spec.Confidence))
	return judged(v, r)
}

func predictGamma(j *job.Job, r result.Result, o outlook, upTimes, downTimes []float64) result.Result {
	resamples := j.Resamples(availability.DefaultResamples)
	if j.Crowded() {
		resamples = min(resamples, availability.CrowdedResamples)
	}
	if resamples == 0 {
		return r.Withheld(result.Warning{Reason: result.ReasonNoResamples})
	}
	if o.cycles > 1 && slices.Min(upTimes) == slices.Max(upTimes) && slices.Min(downTimes) == slices.Max(downTimes) {
		return r.Withheld(result.Warning{Reason: result.ReasonNoVariation})
	}
	up := availability.Describe(upTimes, j.Data.UpResolution)
	down := availability.Describe(downTimes, j.Data.DownResolution)
	prediction, err := availability.PredictGamma(
		o.availability(), up, down, o.nextCycles, j.Spec.Confidence, resamples, j.Random(r.Subject))
	if err != nil {
		if o.cycles > 1 {
			return r.Withheld(result.Warning{Reason: result.ReasonNoVariation})
		}
		return r.Withheld(result.Warning{Reason: result.ReasonLoneFailure})
	}
	v := o.values(prediction)
	v.ShapeUp, v.ShapeDown = result.Num(up.Shape()), result.Num(down.Shape())
	return judged(v, r)
}

func (o outlook) values(p availability.Prediction) *result.AvailabilityValues {
	return &result.AvailabilityValues{
		Cycles:        o.cycles,
		NextCycles:    result.Num(o.nextCycles),
		NextTime:      result.Num(o.nextCycles * (o.meanUp + o.meanDown)),
		MeanUp:        result.Num(o.meanUp),
		MeanDown:      result.Num(o.meanDown),
		Availability:  result.Num(o.availability()),
		W:             result.Num(p.W),
		Lower:         result.Num(p.Lower),
		Upper:         result.Num(p.Upper),
		LowerOneSided: result.Num(p.LowerOneSided),
		UpperOneSided: result.Num(p.UpperOneSided),
		Actual:        result.Num(o.actual),
		Delta:         job.Delta(o.actual, o.availability()),
	}
}

// judged puts the values into a result, with a verdict where what happened is known.
func judged(v *result.AvailabilityValues, r result.Result) result.Result {
	r.Values, r.Verdict = v, job.Within(v.Actual, v.Lower, v.Upper)
	return r
}
