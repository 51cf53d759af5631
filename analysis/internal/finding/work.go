package finding

import (
	"cmp"
	"slices"

	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/specs/dataset"
)

// actions offers those that are overdue, and those after which the failures did not fall.
func (s *Source) actions() {
	for i := range s.all.Actions {
		a := &s.all.Actions[i]
		s.dataset = a.Dataset
		e := result.Evidence{Status: result.Watch, Subjects: []string{a.Subject}, Reasons: concerns(result.ConcernAction), Action: a}
		switch {
		case a.State == result.ActionOverdue:
			e.Kind = evidence.ActionOverdue
		case a.Verdict == result.ActionWorse || a.Verdict == result.ActionNoChange:
			e.Kind = evidence.ActionFailed
			if a.Verdict == result.ActionNoChange {
				e.Status = result.Note
			}
			if s.isOld(a.Data, a.DoneAt.Float(), workNewsHours) {
				setAside(&e)
			}
		default:
			continue
		}
		if cmp.Or(a.Equipment, a.Machine) == "" {
			s.offer(e)
		} else {
			s.offerAbout(a.Subject, e)
		}
	}
}

// heedWork makes the findings on a machine allow for the last work on it. What that work has cured is no news.
func (s *Source) heedWork(d *dataset.Data) {
	against := list.Where(s.aboutMachines(), func(o *offer) bool {
		return o.Status <= result.Watch && (worsens(o.Evidence) > 0 || comparesWithPeers(o.Kind)) && o.Kind != evidence.Intervention
	})
	var notices []offer
	for _, own := range list.GroupedBy(against, func(o *offer) string { return o.topic.name }) {
		name := own[0].topic.name
		work := s.lastWork(d, s.stakes(d.HomeOf(name)).machine(name))
		if work == nil {
			continue
		}
		// A rise that began after the work is another matter.
		own = list.Where(own, func(o *offer) bool {
			return changeIn(*o) == nil || o.Kind == evidence.Wear || changeIn(*o).From <= work.DoneAt.Float()
		})
		cured := work.Verdict == result.ActionBetter &&
			!slices.ContainsFunc(own, func(o *offer) bool { return s.isStillAbove(d.HomeOf(name), *o, work.DoneAt.Float()) })
		if len(own) == 0 || !cured && s.hours(d.To-work.DoneAt.Float()) > workNewsHours {
			continue
		}
		// While the verdict is awaited, a machine that did better than its type in the period needs no watching.
		times := s.timesUsual(d.HomeOf(name), s.stakes(d.HomeOf(name)).machine(name))
		for _, o := range own {
			switch {
			case cured:
				setAside(&o.Evidence)
			case work.Verdict == result.ActionTooEarly && times > 0 && times < 1:
				o.Status = max(o.Status, result.Note)
			case work.Verdict == result.ActionTooEarly:
				o.Status = max(o.Status, result.Watch)
			}
		}
		if !cured {
			notices = append(notices, notice(evidence.RecentWork, work, own[0]))
		}
	}
	s.offers = append(s.offers, notices...)
}

// isStillAbove reports whether a machine with a high rate is far above its type after some work too.
func (s *Source) isStillAbove(d *dataset.Data, o offer, since float64) bool {
	if o.Kind != evidence.HighRate {
		return false
	}
	v := rateOf(o.Results[0])
	m := s.stakes(d.LookBack()).machine(o.topic.name)
	failures := len(list.Where(stopsOf(m), func(c stop) bool { return c.Failed && c.Start >= since }))
	up := m.Use([]float64{since, m.To})[0].Up
	return float64(failures)*v.UpTime.Float() >= stillAboveRatio*v.Expected.Float()*up
}

// lastWork gives the latest intervention or done action on a machine or its group, or nil.
func (s *Source) lastWork(d *dataset.Data, m *dataset.Machine) *result.Action {
	works := list.Where(s.all.Actions, func(a result.Action) bool {
		return a.State == result.ActionDone && a.Subject != result.All && slices.Contains(a.Machines, m)
	})
	judged := result.OnDataset[*result.InterventionValues](s.all, d)
	for _, work := range d.Interventions {
		if work.At >= d.To || work.Machine != m.Name && (work.Group == "" || work.Group != m.Group) {
			continue
		}
		a := result.Action{What: work.Name, Data: d, State: result.ActionDone, DoneAt: result.Num(work.At), Verdict: result.ActionTooEarly}
		for _, r := range judged {
			if v := result.ValuesOf[result.InterventionValues](r); v.Name == work.Name && slices.Contains(r.Machines, m) {
				a.Verdict = job.VerdictOnWork(v.RatioLower.Float(), v.RatioUpper.Float())
			}
		}
		works = append(works, a)
	}
	if len(works) == 0 {
		return nil
	}
	return &list.RankedBy(works, func(a result.Action) float64 { return -a.DoneAt.Float() })[0]
}

// quoteActions gives each finding the open action, if any, that already deals with its subject or its cause.
func (s *Source) quoteActions(*dataset.Data) {
	quoted := map[topic]bool{}
	for _, o := range s.aboutMachines() {
		quoted[o.topic] = quoted[o.topic] || o.Kind == evidence.ActionOverdue
	}
	var notices []offer
	for i := range s.all.Actions {
		a := &s.all.Actions[i]
		if a.Dataset != s.dataset || a.State == result.ActionDone {
			continue
		}
		for _, o := range s.onDataset() {
			if !quoted[o.topic] && dealsWith(a, o) {
				quoted[o.topic] = true
				notices = append(notices, notice(evidence.ActionOpen, a, o))
			}
		}
	}
	s.offers = append(s.offers, notices...)
}

func dealsWith(a *result.Action, o *offer) bool {
	sameCause := a.Cause != "" && o.Loss != nil && o.Loss.Cause == a.Cause
	switch o.topic.scope {
	case ofMachine:
		return a.Subject == o.topic.name || sameCause && slices.Contains(a.Machines, o.Loss.Machine)
	case ofPool:
		return a.Subject == o.topic.name && (a.Cause == "" || sameCause)
	case ofCause:
		return sameCause
	}
	return false
}

// notice adds some work to the finding of an offer.
func notice(kind evidence.Kind, work *result.Action, to *offer) offer {
	return offer{topic: to.topic, Evidence: result.Evidence{
		Kind:     kind,
		Status:   result.Note,
		Section:  evidence.MachinesSection,
		Dataset:  to.Dataset,
		Subjects: to.Subjects,
		Aside:    true,
		Action:   work,
	}}
}
