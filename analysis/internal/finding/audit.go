package finding

import (
	"math"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
)

func (s *Source) limits() {
	s.section = "limits"
	checks := resultset.WorstLimitFirst(s.all.Limits)
	broken := list.Where(checks, func(c result.LimitCheck) bool { return c.Broken })
	if len(checks) > 0 && len(broken) == 0 {
		s.dataset = checks[0].Dataset
		s.offer(result.Evidence{Kind: evidence.LimitsMet, Status: result.Clear, Limits: checks[:1]})
	}
	type subject struct{ dataset, name string }
	var subjects []subject
	of := map[subject][]result.LimitCheck{}
	for _, c := range broken {
		key := subject{c.Dataset, c.Subject}
		if of[key] = append(of[key], c); len(of[key]) == 1 {
			subjects = append(subjects, key)
		}
	}
	for _, key := range subjects {
		e := result.Evidence{
			Kind:    evidence.LimitBroken,
			Status:  result.Limit,
			Reasons: concerns(result.ConcernLimit),
			Limits:  of[key],
		}
		if s.dataset = key.dataset; e.Limits[0].Target == resultset.RopeTarget {
			e.Status, e.Subjects = result.Urgent, []string{key.name}
			s.offer(e)
			continue
		}
		d := s.dataNamed(key.dataset)
		m := s.stakes(d).ranked[s.stakes(d).byName[key.name]]
		s.weigh(&e, d, size{m.DownTime, float64(m.Failures), 1})
		s.offerAbout(m.Name, e)
	}
}

func (s *Source) comparisons() {
	s.section = "comparison"
	for _, c := range s.all.Comparisons {
		if s.dataset = c.Dataset; !c.Overlaps && !c.Incomplete && len(c.Changes) > 0 {
			s.changesSinceLastAudit(c.Changes)
		}
		if judged := list.Where(c.Scores, func(score result.Score) bool { return score.Verdict != "" }); len(judged) > 0 {
			status := result.Clear
			if slices.ContainsFunc(judged, func(score result.Score) bool { return score.Verdict == result.Outside }) {
				status = result.Note
			}
			s.offer(result.Evidence{Kind: evidence.Scorecard, Status: status})
		}
	}
}

func (s *Source) changesSinceLastAudit(changes []result.Change) {
	d, changed := s.dataNamed(s.dataset), map[string]bool{}
	k := s.stakes(d)
	for _, direction := range []result.Direction{result.Worsening, result.Improving} {
		for _, c := range resultset.RealChanges(changes, direction) {
			if changed[c.Subject] {
				continue
			}
			changed[c.Subject] = true
			e := result.Evidence{
				Kind: evidence.Changed, Status: result.Note, Subjects: []string{c.Subject},
				Reasons: concerns(result.Concern(direction)), Changes: []result.Change{c},
			}
			z, topic := size{k.down, k.failures, k.machines}, "pool/"+result.All
			if i, isMachine := k.byName[c.Subject]; isMachine {
				z, topic = size{k.ranked[i].DownTime, float64(k.ranked[i].Failures), 1}, machineTopic+c.Subject
			}
			part := math.Abs(1 - lossBefore(c))
			if z.down, z.failures = z.down*part, z.failures*part; s.weigh(&e, d, z) >= 1 && direction == result.Worsening {
				e.Status = result.Act
			}
			s.offerOn(topic, e)
		}
	}
	if len(changed) == 0 {
		s.offer(result.Evidence{Kind: evidence.Unchanged, Status: result.Clear})
	}
}

// lossBefore is the last audit's loss as a multiple of this one's, by the measure that changed.
func lossBefore(c result.Change) float64 {
	before, now := c.Before.Float(), c.Now.Float()
	switch {
	case c.Before.IsZero() || c.Now.IsZero():
		return float64(c.FailuresBefore) / float64(max(c.FailuresNow, 1))
	case c.Measure == result.MeasureAvailability:
		return (1 - before) / (1 - now)
	case c.Measure == result.MeasureMTBF:
		return now / before
	}
	return before / now
}
