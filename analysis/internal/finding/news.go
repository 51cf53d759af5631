package finding

import (
	"math"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/specs/dataset"
)

// These passes of the review keep page one to the period's news, each piece of it told once.

// isOld reports whether an instant lies so many hours, and a whole period, before the period began.
func (s *Source) isOld(d *dataset.Data, at, hours float64) bool {
	return d.From-at > d.To-d.From && s.hours(d.From-at) > hours
}

// setAside keeps evidence off page one. It stays in the results and among the further findings.
func setAside(e *result.Evidence) {
	e.Aside = true
	e.Essential = false
	e.Status = max(e.Status, result.Note)
}

// changeIn gives the change of rate that an offer tells, or nil.
func changeIn(o offer) *result.ChangeValues {
	if len(o.Results) == 0 || !slices.Contains([]evidence.Kind{evidence.RateChange, evidence.Wear, evidence.LoggingChange}, o.Kind) {
		return nil
	}
	v, _ := o.Results[0].Values.(*result.ChangeValues)
	return v
}

// joinEvents makes one finding of the steps or bursts that came at about the same time. The largest tells them.
func (s *Source) joinEvents(*dataset.Data) {
	var events []*offer
	for _, o := range s.onDataset() {
		if changeIn(*o) != nil && o.Results[0].Verdict != result.Trend {
			events = append(events, o)
		}
	}
	slices.SortStableFunc(events, func(a, b *offer) int { return byUrgency(a.Evidence, b.Evidence) })
	var tellers []*offer
	for _, o := range events {
		i := slices.IndexFunc(tellers, func(teller *offer) bool {
			a := changeIn(*teller)
			b := changeIn(*o)
			return teller.Results[0].Verdict == o.Results[0].Verdict && a.Direction == b.Direction &&
				s.hours(math.Abs(a.From-b.From)) <= sameEventHours
		})
		if i < 0 {
			tellers = append(tellers, o)
			continue
		}
		tellers[i].Results = append(tellers[i].Results, o.Results...)
		tellers[i].Subjects = append(tellers[i].Subjects, o.Subjects...)
		o.Kind = ""
	}
	s.withdraw(func(o offer) bool { return o.Kind == "" })
	// What moved the whole fleet has moved its machines too, when they are set against the last audit.
	fleet := topic{ofPool, result.All}
	for _, whole := range list.Where(s.offers, func(o offer) bool { return o.Dataset == s.dataset && o.topic == fleet && !o.Aside }) {
		if len(whole.Reasons) > 0 && (whole.Kind == evidence.Changed || changeIn(whole) != nil) {
			s.withdraw(func(o offer) bool {
				return o.Kind == evidence.Changed && o.topic != fleet && o.Reasons[0] == whole.Reasons[0]
			})
		}
	}
}

// tellLongStopsOnce drops what only measures a machine's loss, where one finding tells the very long stops of several.
func (s *Source) tellLongStopsOnce(*dataset.Data) {
	var told []string
	for _, o := range s.onDataset() {
		if o.Kind == evidence.VeryLong && o.Loss != nil {
			told = o.Subjects
		}
	}
	measures := []evidence.Kind{evidence.Loss, evidence.LowAvailability, evidence.LongStops, evidence.Changed}
	s.withdraw(func(o offer) bool {
		return o.topic.scope == ofMachine && slices.Contains(told, o.topic.name) && slices.Contains(measures, o.Kind)
	})
}

// heedPeriod lowers what the look-back holds against a machine that did little worse than its type in the period:
// to Watch, or to Note if it may be chance. A note on the many short stops of a machine that had none is set aside.
func (s *Source) heedPeriod(d *dataset.Data) {
	if d.LookBack() == d {
		return
	}
	for _, o := range s.aboutMachines() {
		if !comparesWithPeers(o.Kind) && o.Kind != evidence.Wear {
			continue
		}
		home := d.HomeOf(o.topic.name)
		m := s.stakes(home).machine(o.topic.name)
		quiet := m.Failures == 0 && m.DownTime == 0
		switch {
		case o.Kind == evidence.ShortStops && quiet:
			setAside(&o.Evidence)
		case o.Status == result.Act || o.Status == result.Watch && o.Weak:
			if times := s.timesUsual(home, m); !quiet && (times == 0 || times >= actRatio) {
				continue
			}
			o.Status = result.Watch
			if o.Weak {
				o.Status = result.Note
			}
		}
	}
}

// tellCauseOnce sets the leading cause aside where it is mostly one machine's, whose finding quotes it,
// or one event's. It joins it to the change in a pool that it explains.
func (s *Source) tellCauseOnce(*dataset.Data) {
	offers := s.onDataset()
	for _, top := range offers {
		if top.Kind != evidence.TopCause || top.Loss == nil {
			continue
		}
		for _, o := range offers {
			change := changeIn(*o)
			switch {
			case o == top || o.Aside:
			case change != nil && change.Cause == top.Loss.Cause && o.topic.scope == ofPool:
				top.topic = o.topic
			case o.Loss == nil || o.Loss.Stops == 0:
			case o.Loss.Cause == top.Loss.Cause && o.Loss.Down >= leadingCause*top.Loss.Down && 2*o.Loss.Stops >= top.Loss.Stops,
				top.Loss.Longest != nil && o.Loss.Worst != nil && *o.Loss.Worst == *top.Loss.Longest,
				o.Kind == evidence.CommonStop && top.Loss.Worst != nil && o.Loss.Worst.Cause == top.Loss.Worst.Cause &&
					o.Loss.Down >= leadingCause*top.Loss.Down:
				setAside(&top.Evidence)
			case o.Loss.Worst != nil && top.Loss.Worst != nil && *o.Loss.Worst == *top.Loss.Worst:
				top.Loss.Worst = nil
			}
		}
	}
}

// isStartOfLog reports whether a rise in a pool, well before the period, is more likely the log getting going:
// the look-back opens with a fraction of the later failures, which have been level since.
func (s *Source) isStartOfLog(r result.Result) bool {
	d := s.step.Data
	past := d.LookBack()
	v := changeOf(r)
	if len(r.Machines) < fewestTogether || v.Direction != result.Worsening || r.Verdict == result.Burst || !s.isOld(d, v.From, newsHours) {
		return false
	}
	const parts = 8
	var counts [parts]float64
	for i := range past.Machines {
		if !slices.Contains(r.Machines, &d.Machines[i]) {
			continue
		}
		for _, c := range stopsOf(&past.Machines[i]) {
			counts[min(max(int(parts*(c.Start-past.From)/(past.To-past.From)), 0), parts-1)]++
		}
	}
	third := (counts[4] + counts[5]) / 2
	last := (counts[6] + counts[7]) / 2
	return startOfLogFactor*counts[0] <= min(third, last) && (r.Verdict == result.StepChange || last <= levelRatio*third)
}
