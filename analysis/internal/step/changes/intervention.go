package changes

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/internal/exposure"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/internal/elapsed"
	"headframe/internal/list"
	"headframe/specs/dataset"
)

// effect compares the rate after an intervention with that before it.
type effect struct {
	exposure.Comparison
	// spell is the part of the earlier failures that the earlier rate puts in the last quarter before the work.
	spell float64
	// upAhead is the up time that each further unit of elapsed time will add to the later side.
	upAhead float64
}

// Work goes to a machine that has just had a bad spell, so the failures before it overstate the machine's rate.
const (
	// spellDays is the longest stretch that a meeting looks at when it picks a machine.
	spellDays = 91
	// spellExcess is how many standard deviations that stretch is taken to lie above the machine's own mean. The worst
	// of 10 machines lies 1.5 above, and the worst of 30 lies 2.0. More would hide more of the work that does help.
	spellExcess = 1.5
)

// allWork lists the interventions, and the actions that are done.
func allWork(d *dataset.Data) []dataset.Intervention {
	work := slices.Clone(d.Interventions)
	for _, a := range d.Actions {
		if a.IsDone {
			work = append(work, a.Intervention)
		}
	}
	return work
}

// masks reports whether other work on a machine bears on all the failures that i aimed at, so that their effects
// cannot be told apart. Work with no scope, such as training, would otherwise cut every record short.
func masks(other, i dataset.Intervention) bool {
	hasScope := func(w dataset.Intervention) bool { return w.Machine+w.Group+w.Equipment+w.Cause != "" }
	return (other.Cause == "" || other.Cause == i.Cause) && (hasScope(other) || !hasScope(i))
}

// effectOf uses the records from one instant up to another. Each side ends at the machine's nearest other work that masks it.
func effectOf(j *job.Job, i dataset.Intervention, machines []*job.Subject, from, to float64) effect {
	l := j.Fleet.LookBack()
	others := list.Where(allWork(j.Data), func(other dataset.Intervention) bool { return masks(other, i) })
	var e effect
	var own exposure.Dispersion
	var sides []exposure.Sides
	for _, m := range machines {
		r := aimedAt(j, i, m)
		start, at, end := stretch(i, others, m.Machines[0], l.Shifts[m.Index], from, to)
		if start >= at || at >= end {
			continue
		}
		s := exposure.Sides{Before: r.Tally(start, at), After: r.Tally(at, end)}
		sides = append(sides, s)
		e.Reference = e.Reference.Plus(s.Before)
		e.Own = e.Own.Plus(s.After)
		if s.Before.Up > 0 {
			e.spell += s.Before.Rate() * r.Up.During(max(start, at-j.Study.Unit.Of(spellDays, "d")), at)
		}
		if end == to && j.InService(m.Machines[0]) {
			e.upAhead += r.Up.During(start, end) / (end - start)
		}
		const half = job.DispersionSlices / 2
		own = own.Plus(r.Slice(start, at, half).Dispersion()).Plus(r.Slice(at, end, half).Dispersion())
	}
	e.Dispersion = own.Given(l.PeersDispersion(job.NewPool("", machines)))
	if len(sides) > 0 {
		// Without dates, the first machine's reading stands for the instant on the common clock.
		at := i.At + l.Shifts[machines[0].Index]
		wander := exposure.Wander(untouched(j, i, others, from, at, to), e.Dispersion)
		e.Dispersion = e.Dispersion.Wandering(wander, sides)
	}
	return e
}

// aimedAt gives a machine's record of the failures that some work aimed at.
func aimedAt(j *job.Job, i dataset.Intervention, m *job.Subject) *exposure.Record {
	r := j.Fleet.LookBack().Records[m.Index]
	if i.Cause == "" {
		return r
	}
	return r.OfCause(slices.Index(j.Data.Causes, i.Cause))
}

// stretch gives the instant of some work on the common clock, between the machine's nearest other work on either side.
func stretch(i dataset.Intervention, others []dataset.Intervention, m *dataset.Machine, shift, from, to float64) (start, at, end float64) {
	start = from
	end = to
	for _, other := range others {
		switch {
		case !other.Concerns(m):
		case other.At < i.At:
			start = max(start, other.At+shift)
		case other.At > i.At:
			end = min(end, other.At+shift)
		}
	}
	return start, i.At + shift, end
}

// untouched splits at the same instant the records of the machines that had no such work. They show how far a rate moves by itself.
func untouched(j *job.Job, i dataset.Intervention, work []dataset.Intervention, from, at, to float64) []exposure.Sides {
	var sides []exposure.Sides
	for _, m := range j.Fleet.Machines {
		concerns := func(w dataset.Intervention) bool { return w.At < to && w.Concerns(m.Machines[0]) }
		if concerns(i) || slices.ContainsFunc(work, concerns) || j.Data.Account.Falsifies(m.Name) {
			continue
		}
		r := aimedAt(j, i, m)
		sides = append(sides, exposure.Sides{Before: r.Tally(from, at), After: r.Tally(at, to)})
	}
	return sides
}

// bounds are Clopper and Pearson's, on the ratio of the rates. The upper is taken without the failures that a bad
// spell would have added to the earlier side, since regression to the mean would otherwise pass for a gain.
func (e effect) bounds(confidence float64) (lower, upper float64) {
	lower, _ = e.Bounds(confidence)
	usual := e.Comparison
	usual.Reference.Failures = max(usual.Reference.Failures-spellExcess*math.Sqrt(e.Dispersion.Ratio*e.spell), 0)
	_, upper = usual.Bounds(confidence)
	return lower, upper
}

func (e effect) measurable() bool { return e.Own.Up > 0 && e.Reference.Up > 0 }

// direction is set where the bounds of the ratio lie on one side of 1.
func (e effect) direction(confidence float64) result.Direction {
	switch e.verdict(confidence) {
	case result.ActionBetter:
		return result.Improving
	case result.ActionWorse:
		return result.Worsening
	}
	return ""
}

func subjectOf(j *job.Job, i dataset.Intervention) *job.Subject {
	machines := list.Where(j.Fleet.Machines, func(m *job.Subject) bool { return i.Concerns(m.Machines[0]) })
	if i.Machine+i.Equipment != "" && len(machines) == 1 {
		return machines[0]
	}
	return job.NewPool(cmp.Or(i.Equipment, i.Machine, i.Group, result.All), machines)
}

// FreshStart is the last intervention that lowered a machine's rate.
type FreshStart struct {
	Name string
	// At is on the clock of the look-back.
	At float64
}

// FreshStarts gives them by the machines' indexes, as the records up to an instant show them.
func FreshStarts(j *job.Job, to float64) map[int]FreshStart {
	l, starts := j.Fleet.LookBack(), map[int]FreshStart{}
	for _, i := range allWork(j.Data) {
		// A forecast is of all failures, whichever cause the work aimed at.
		i.Cause = ""
		machines := subjectOf(j, i).Singly()
		if effectOf(j, i, machines, l.From, to).verdict(j.Spec.Confidence) != result.ActionBetter {
			continue
		}
		for _, m := range machines {
			if last, has := starts[m.Index]; !has || last.At < i.At+l.Shifts[m.Index] {
				starts[m.Index] = FreshStart{i.Name, i.At + l.Shifts[m.Index]}
			}
		}
	}
	return starts
}

func interventions(j *job.Job) []result.Result {
	// The step on the plant as a whole has them.
	if j.Data.Plant() != nil {
		return nil
	}
	l := j.Fleet.LookBack()
	var results []result.Result
	for _, i := range j.Data.Interventions {
		subject := subjectOf(j, i)
		r, e := subject.NewResult(), effectOf(j, i, subject.Singly(), l.From, l.To)
		if r.Method = result.MethodIntervention; !e.measurable() {
			results = append(results, r.Withheld(result.Warning{Reason: result.ReasonOutsideRecord, Detail: i.Name}))
			continue
		}
		lower, upper := e.bounds(j.Spec.Confidence)
		v := &result.InterventionValues{
			Name:           i.Name,
			Cause:          i.Cause,
			From:           i.At,
			At:             result.Num(i.At - l.From),
			Date:           result.Day{Time: elapsed.Instant(j.Data, j.Study.Unit, i.At)},
			BeforeAndAfter: beforeAndAfter(j, e.Reference, e.Own),
			RatioLower:     result.Num(lower),
			RatioUpper:     result.Num(upper),
			Dispersion:     result.Num(e.Dispersion.Ratio),
			Direction:      e.direction(j.Spec.Confidence),
		}
		if r.Values = v; v.RateAfter.Float() < v.RateBefore.Float() {
			r = r.Noted(result.Warning{Reason: result.ReasonRegressionToMean})
		}
		results = append(results, r)
	}
	return results
}
