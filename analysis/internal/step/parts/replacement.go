package parts

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/replacement"
	"headframe/analysis/internal/step/fitting"
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/specs"
)

// Replacement finds the age at which to replace each part, or the interval at which to overhaul each machine.
func Replacement(j *job.Job) []result.Result {
	if j.Data == nil {
		return j.EachGiven(func(g specs.Given) []result.Result { return replacementOfGiven(j, g) })
	}
	if results, lacks := j.Lacking(specs.Up); lacks {
		return results
	}
	var results []result.Result
	for _, method := range j.Spec.Methods {
		advise := replaceOnAge
		if method == result.MethodOverhaul {
			advise = overhaul
		}
		for _, r := range advise(j) {
			r.Method = method
			results = append(results, withDoubt(r))
		}
	}
	return results
}

// withDoubt picks the gravest reservation about an interval, which is the one that page one has room for.
func withDoubt(r result.Result) result.Result {
	// A smaller saving is lost in the error of the costs themselves.
	const noticeable = 0.02
	if r.Verdict != result.Replace || !r.Usable() {
		return r
	}
	v := r.Values.(*result.ReplacementValues)
	grave := list.Where(r.Warnings, func(w result.Warning) bool {
		return w.Reason != result.ReasonSameJob && w.Reason != result.ReasonLifeAsExact
	})
	if r.Status == result.Caution && len(grave) > 0 {
		v.Doubt = grave[0].Reason
	} else if v.SavingLower.Float() < noticeable {
		v.Doubt = evidence.MayBeNothing
	}
	return r
}

// earlierBy is the step's own 'by', or else that of the last component-life, so that the steps speak of the same parts.
func earlierBy(j *job.Job) string {
	step, _ := lastOfType(j, "component-life")
	return cmp.Or(j.Spec.By, step.Spec.By)
}

func lastOfType(j *job.Job, stepType string) (result.Step, bool) {
	for _, step := range slices.Backward(j.Earlier) {
		if step.Spec.Type == stepType {
			return step, true
		}
	}
	return result.Step{}, false
}

// advice is a result of replacement in the making.
type advice struct {
	result.Result
	values *result.ReplacementValues
	policy replacement.Policy
}

// newAdvice reports false if the costs alone settle the matter.
func newAdvice(r result.Result, method string, keys specs.Component) (advice, bool) {
	costs := replacement.Costs{Planned: keys.PlannedCost, Failure: keys.FailureCost}
	a := advice{Result: r, policy: replacement.Age(costs)}
	a.values = &result.ReplacementValues{PlannedCost: result.Num(costs.Planned), FailureCost: result.Num(costs.Failure)}
	a.Method, a.Values, a.Verdict = method, a.values, ""
	switch {
	case costs.Planned == 0 || costs.Failure == 0:
		a.Result = a.Withheld(result.Warning{Reason: result.ReasonNoCosts})
		return a, false
	case method == result.MethodOverhaul:
		// An overhaul may well cost more than a repair, since it forestalls many.
		a.policy = replacement.Overhaul(costs)
	case costs.Planned >= costs.Failure:
		a.Result = a.refused(result.Warning{Reason: result.ReasonPlannedNotCheaper})
		return a, false
	}
	return a, true
}

// refused gives no interval, and puts the reason before any other warning.
func (a advice) refused(why result.Warning) result.Result {
	a.Verdict, a.Warnings = result.NoInterval, append([]result.Warning{why}, a.Warnings...)
	return a.Result
}

// priced adds the costs that hold whether or not there is an interval.
func (a advice) priced(life dist.Distribution) {
	a.values.RunToFailureRate = result.Num(a.policy.Unplanned(life))
	a.values.Cost = func(interval float64) float64 { return a.policy.Rate(life, interval) }
}

// planned gives the best interval for a life that wears out. Plausible is nil for a life that is exact.
func (a advice) planned(life dist.Distribution, plausible []dist.Weibull, confidence float64) result.Result {
	plan, pays := replacement.Best(a.policy, life)
	if !pays {
		return a.refused(result.Warning{Reason: result.ReasonNeverPays})
	}
	v := a.values
	v.Interval, v.NearFrom, v.NearTo = bounded(plan.Interval, plan.Near)
	v.CostRate, a.Verdict = result.Num(plan.Rate), result.Replace
	if v.NearTo.IsZero() {
		a.Verdict = result.LittleGain
	}
	onAge := a.Method == result.MethodAge
	if onAge {
		v.Saving = result.Num(1 - plan.Rate/v.RunToFailureRate.Float())
		v.FailFirst = result.Num(life.CDF(plan.Interval))
		v.MeanService = result.Num(replacement.MeanService(life, plan.Interval))
	}
	if plausible == nil {
		return a.Noted(result.Warning{Reason: result.ReasonLifeAsExact})
	}
	b := replacement.Doubt(a.policy, plan, plausible, confidence)
	_, v.IntervalLower, v.IntervalUpper = bounded(plan.Interval, b.Interval)
	_, v.CostRateLower, v.CostRateUpper = bounded(plan.Rate, b.Rate)
	if onAge {
		v.SavingLower, v.SavingUpper = result.Num(b.Saving.Lower), result.Num(b.Saving.Upper)
	}
	return a.Result
}

func replacementOfGiven(j *job.Job, g specs.Given) []result.Result {
	life := fitting.DistributionOf(*g.Life)
	// A lognormal has no shape, and its hazard rises at first.
	wears := g.Life.Shape > 1 || g.Life.Sigma > 0
	var results []result.Result
	for _, method := range j.Spec.Methods {
		a, open := newAdvice(result.Result{Subject: g.Name, Status: result.OK}, method, keysOf(j.Spec, g.Name))
		switch a.priced(life); {
		case !open:
		case !wears:
			a.Result = a.refused(result.Warning{Reason: result.ReasonNoWear})
		case method == result.MethodOverhaul && g.Life.Family != "weibull":
			a.Result = a.Withheld(result.Warning{Reason: result.ReasonNeedsWeibull})
		default:
			a.Result = a.planned(life, nil, j.Spec.Confidence)
		}
		results = append(results, withDoubt(a.Result))
	}
	return results
}

func replaceOnAge(j *job.Job) []result.Result {
	parts := livesBy(j, earlierBy(j))
	if len(parts) == 0 {
		return withheld(result.ReasonNoComponents)
	}
	return job.Each(j, parts, subjectOf, func(p *part) []result.Result { return []result.Result{replacementOf(j, p)} })
}

func replacementOf(j *job.Job, p *part) result.Result {
	f := fitLife(j, p)
	if !f.Usable() {
		return f.Result
	}
	if few, thin := f.Warning(result.ReasonFewLives); thin {
		f.Verdict = ""
		return f.Withheld(few)
	}
	a, open := newAdvice(f.Result, result.MethodAge, keysOf(j.Spec, p.subject, p.name))
	life := f.estimate.Weibull
	a.priced(life)
	a.values.IsMode, a.values.Planned = p.lost != nil, len(p.planned)
	misfit, isMisfit := f.Warning(result.ReasonNotWeibull)
	switch more := f.awaited(p, j.Spec.Confidence); {
	case !open:
		return a.Result
	case more > 0:
		return a.refused(result.Warning{Reason: result.ReasonWearUnproven, Count: more})
	case f.Verdict == result.AgeingUnclear:
		return a.refused(result.Warning{Reason: result.ReasonWearNotShown})
	case isMisfit:
		return a.Withheld(misfit)
	case f.Verdict != result.WearsOut:
		return a.refused(result.Warning{Reason: result.ReasonNoWear})
	}
	r := a.planned(life, f.estimate.Plausible(), j.Spec.Confidence)
	if r.Verdict != result.Replace {
		return r
	}
	a.setAgainstPresent(j, p)
	if a.values.Interval.Float() > f.longest {
		r = r.Cautioned(result.Warning{Reason: result.ReasonBeyondRecord})
	}
	if p.lost != nil {
		r = r.Noted(result.Warning{Reason: result.ReasonModeAlone})
	}
	return r
}

// setAgainstPresent says what the advice would change. A mine that already replaces on age has had part of the saving.
func (a advice) setAgainstPresent(j *job.Job, p *part) {
	v := a.values
	for _, f := range p.fitted {
		if f.age > v.Interval.Float() {
			v.Overdue++
		}
	}
	before := v.RunToFailureRate.Float()
	if present, kept := presentInterval(p); kept {
		before, v.AsToday = v.Cost(present), present >= v.NearFrom.Float() && present <= v.NearTo.Float()
		v.PresentInterval, v.PresentSaving = result.Num(present), result.Num(1-v.CostRate.Float()/before)
	}
	// Only dates say how much the machines run in a year.
	if !j.Data.Epoch.IsZero() {
		running := 0.0
		for _, m := range p.machines {
			if j.InService(m) && m.To > m.From {
				running += m.UpTime / (m.To - m.From)
			}
		}
		v.YearlySaving = result.Num((before - v.CostRate.Float()) * running * j.Study.Unit.Of(1, "y"))
	}
}

// presentInterval finds the age at which the part is replaced today. Planned replacements at scattered ages,
// or ones that many parts outlive, follow no such rule.
func presentInterval(p *part) (age float64, kept bool) {
	const leeway, usual = 0.2, 0.75
	if len(p.planned) < job.FewFailures {
		return 0, false
	}
	age = slices.Sorted(slices.Values(p.planned))[len(p.planned)/2]
	near := len(list.Where(p.planned, func(t float64) bool { return math.Abs(t/age-1) <= leeway }))
	outlived := func(l fit.Life) bool { return l.Exit/age-1 > leeway }
	exceptions := len(list.Where(p.lives, outlived)) +
		len(list.Where(p.planned, func(t float64) bool { return t/age-1 < -leeway }))
	return age, float64(near) >= usual*float64(near+exceptions)
}
