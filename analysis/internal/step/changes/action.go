package changes

import (
	"math"

	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/internal/elapsed"
	"headframe/internal/list"
	"headframe/specs"
	"headframe/specs/dataset"
)

// JudgeAction says where an action stood at the period's end, and what followed it if it was done.
// The job is on the dataset's equipment if the action names an item.
func JudgeAction(j *job.Job, a dataset.Action) result.Action {
	subject := subjectOf(j, a.Intervention)
	day := func(at float64) result.Day {
		if j.Data.Epoch.IsZero() {
			return result.Day{}
		}
		return result.Day{Time: j.Data.Calendar().DayOf(elapsed.Instant(j.Data, j.Study.Unit, at))}
	}
	r := result.Action{
		ID: a.ID, Dataset: j.Data.Spec.Name, What: a.Name, Owner: a.Owner,
		Machine: a.Machine, Group: a.Group, Equipment: a.Equipment, Cause: a.Cause,
		State:   result.ActionOpen,
		Subject: subject.Name, Data: j.Data, Machines: subject.Machines,
	}
	if a.HasDue {
		r.Due = day(a.Due)
		r.DueAt = result.Num(a.Due)
	}
	now := present(j.Data, subject)
	switch {
	case a.IsDone && a.At <= now:
		r.State = result.ActionDone
		r.Done = day(a.At)
		r.DoneAt = result.Num(a.At)
		measure(j, a, subject, &r)
	case a.HasDue && a.Deadline <= now:
		r.State = result.ActionOverdue
	}
	return r
}

// present is the period's end. Without dates each machine has a meter of its own, and the furthest counts.
func present(d *dataset.Data, subject *job.Subject) float64 {
	if !d.Epoch.IsZero() || len(subject.Machines) == 0 {
		return d.To
	}
	furthest := math.Inf(-1)
	for _, m := range subject.Machines {
		furthest = max(furthest, m.To)
	}
	return furthest
}

// measure leaves out the machines whose records are at fault, since missing rows would pass for a gain.
// It gives no verdict if that leaves nothing from before the action.
func measure(j *job.Job, a dataset.Action, subject *job.Subject, r *result.Action) {
	l := j.Fleet.LookBack()
	sound := list.Where(subject.Singly(), func(m *job.Subject) bool { return !j.Data.Account.Falsifies(m.Name) })
	e := effectOf(j, a.Intervention, sound, l.From, l.To)
	if e.Reference.Up == 0 {
		return
	}
	r.Verdict = e.verdict(j.Spec.Confidence)
	if e.measurable() {
		lower, upper := e.bounds(j.Spec.Confidence)
		r.BeforeAndAfter = beforeAndAfter(j, e.Reference, e.Own)
		r.RatioLower = result.Num(lower)
		r.RatioUpper = result.Num(upper)
	}
	switch r.Verdict {
	case result.ActionBetter:
		r.HoursSaved = result.Num(specs.Unit("h").Of(math.Abs(r.ExcessDownTime.Float()), j.Study.Unit))
	case result.ActionTooEarly:
		r.DaysToVerdict = result.Num(e.daysToVerdict(j.Study.Unit.Of(1, "d"), j.Spec.Confidence))
	}
}

func (e effect) verdict(confidence float64) result.Verdict {
	if !e.measurable() {
		return result.ActionTooEarly
	}
	return job.VerdictOnWork(e.bounds(confidence))
}

// daysToVerdict lets the record run on until the bounds decide, or gives NaN if a year would not do.
// The rate ahead is the rate since the work, drawn towards the earlier one while the failures are few.
func (e effect) daysToVerdict(day, confidence float64) float64 {
	if e.Reference.Failures == 0 {
		return math.NaN()
	}
	rate := (e.Own.Failures + job.FewFailures) / (e.Own.Up + job.FewFailures/e.Reference.Rate())
	for _, days := range []float64{7, 14, 30, 60, 90, 120, 180, 270, 365} {
		up := e.upAhead * days * day
		later := e
		later.Own.Up += up
		later.Own.Failures += rate * up
		if later.verdict(confidence) != result.ActionTooEarly {
			return days
		}
	}
	return math.NaN()
}
