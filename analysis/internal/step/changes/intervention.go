package changes

import (
	"cmp"

	"headframe/analysis/internal/exposure"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/internal/elapsed"
	"headframe/internal/list"
	"headframe/specs/dataset"
)

// effect compares the rate after an intervention with that before it.
type effect struct{ exposure.Comparison }

// concerns reports whether an intervention was made on a machine.
func concerns(i dataset.Intervention, m *dataset.Machine) bool {
	return i.Machine == m.Name || i.Machine == "" && i.Group == m.Group
}

// effectOf uses the records from one instant up to another. Each side ends at the machine's nearest other intervention.
func effectOf(j *job.Job, i dataset.Intervention, machines []*job.Subject, from, to float64) effect {
	l, e := j.Fleet.LookBack(), effect{}
	var own exposure.Dispersion
	for _, m := range machines {
		r, shift := l.Records[m.Index], l.Shifts[m.Index]
		start, at, end := from, i.At+shift, to
		for _, other := range j.Data.Interventions {
			switch {
			case !concerns(other, m.Machines[0]):
			case other.At < i.At:
				start = max(start, other.At+shift)
			case other.At > i.At:
				end = min(end, other.At+shift)
			}
		}
		if start < at && at < end {
			e.Reference, e.Own = e.Reference.Plus(r.Tally(start, at)), e.Own.Plus(r.Tally(at, end))
			const slices = job.DispersionSlices / 2
			own = own.Plus(r.Slice(start, at, slices).Dispersion()).Plus(r.Slice(at, end, slices).Dispersion())
		}
	}
	e.Dispersion = own.Given(l.PeersDispersion(job.NewPool("", machines)))
	return e
}

func (e effect) measurable() bool { return e.Own.Up > 0 && e.Reference.Up > 0 }

// direction is set where the bounds of the ratio lie on one side of 1.
func (e effect) direction(confidence float64) result.Direction {
	switch lower, upper := e.Bounds(confidence); {
	case upper < 1:
		return result.Improving
	case lower > 1:
		return result.Worsening
	}
	return ""
}

func subjectOf(j *job.Job, i dataset.Intervention) *job.Subject {
	machines := list.Where(j.Fleet.Machines, func(m *job.Subject) bool { return concerns(i, m.Machines[0]) })
	if i.Machine != "" && len(machines) == 1 {
		return machines[0]
	}
	return job.NewPool(cmp.Or(i.Machine, i.Group), machines)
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
	for _, i := range j.Data.Interventions {
		machines := subjectOf(j, i).Singly()
		if e := effectOf(j, i, machines, l.From, to); !e.measurable() || e.direction(j.Spec.Confidence) != result.Improving {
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
	l := j.Fleet.LookBack()
	var results []result.Result
	for _, i := range j.Data.Interventions {
		subject := subjectOf(j, i)
		r, e := subject.NewResult(), effectOf(j, i, subject.Singly(), l.From, l.To)
		if r.Method = result.MethodIntervention; !e.measurable() {
			results = append(results, r.Withheld(result.Warning{Reason: result.ReasonOutsideRecord, Detail: i.Name}))
			continue
		}
		lower, upper := e.Bounds(j.Spec.Confidence)
		v := &result.InterventionValues{
			Name:           i.Name,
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
