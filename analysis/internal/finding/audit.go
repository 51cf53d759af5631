package finding

import (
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
		s.offer(result.Evidence{Kind: evidence.LimitsMet, Status: result.Clear, Limits: checks[:1]})
	}
	isRope := func(c result.LimitCheck) bool { return c.Target == resultset.RopeTarget }
	s.brokenLimits(list.Where(broken, isRope), result.Urgent)
	s.brokenLimits(slices.DeleteFunc(broken, isRope), result.Limit)
}

func (s *Source) brokenLimits(broken []result.LimitCheck, status result.Urgency) {
	names := list.Distinct(broken, func(c result.LimitCheck) string { return c.Subject })
	of := func(names ...string) result.Evidence {
		checks := list.Where(broken, func(c result.LimitCheck) bool { return slices.Contains(names, c.Subject) })
		return result.Evidence{Kind: evidence.LimitBroken, Status: status, Subjects: names, Limits: checks}
	}
	for _, name := range list.First(names, maxOffered) {
		s.offer(of(name))
	}
	if len(names) > maxOffered {
		e := of(names[maxOffered:]...)
		e.Remainder = true
		s.offer(e)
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
	before := len(s.offers)
	for _, direction := range []result.Direction{result.Worsening, result.Improving} {
		found := resultset.RealChanges(changes, direction)
		if len(found) == 0 {
			continue
		}
		e := result.Evidence{Kind: evidence.Changed, Status: result.Note, Changes: found}
		if e.Subjects = list.Distinct(
			found,
			func(c result.Change) string { return c.Subject },
		); direction == result.Worsening {
			e.Status = result.Act
		}
		s.offer(e)
	}
	if len(s.offers) == before {
		s.offer(result.Evidence{Kind: evidence.Unchanged, Status: result.Clear})
	}
}
