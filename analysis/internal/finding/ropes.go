package finding

import (
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
)

// offerRopes offers evidence for each rope, or one piece for them all if they are many.
func (s *Source) offerRopes(kind evidence.Kind, status result.Urgency, ropes []result.Result) {
	if len(ropes) > maxOffered {
		s.offer(result.Evidence{Kind: kind, Status: status, Reasons: concerns(result.ConcernWear), Results: ropes})
		return
	}
	for i := range ropes {
		s.offer(result.Evidence{Kind: kind, Status: status, Reasons: concerns(result.ConcernWear), Results: ropes[i : i+1]})
	}
}

// WearTrend speaks for ropes that have no life estimate. It leaves the others to RopeSurvival,
// which knows how near each is to its limit.
func WearTrend(s *Source) {
	record := resultset.Values[result.WearRecord]
	inService := list.Where(
		s.step.Results,
		func(r result.Result) bool { return record(r).Rope != nil && !record(r).Rope.Discarded },
	)
	if _, advised := resultset.RopeRanks(s.all, s.step.Data); advised || len(inService) == 0 {
		return
	}
	inService = list.RankedBy(inService, func(r result.Result) float64 { return -record(r).Breaks.Float() })
	surging := list.Where(inService, func(r result.Result) bool { return !record(r).SurgeBreaks.IsZero() })
	s.offerRopes(evidence.RopeSurge, result.Act, surging)
	s.offer(result.Evidence{Kind: evidence.Forecast, Status: result.Plan, Results: inService[:1]})
	if !hasValues[*result.RopeSurvival](s) {
		s.offer(result.Evidence{Kind: evidence.NoDiscardCount, Status: result.Note})
	}
}

// RopeSurvival offers the ropes by what they need.
func RopeSurvival(s *Source) {
	ropes := resultset.RopesInService(s.step.Results)
	for need, status := range [...]result.Urgency{
		resultset.PastLimit: result.Urgent, resultset.DueSoon: result.Act, resultset.Surging: result.Act,
		resultset.Worn: result.Watch, resultset.Sound: result.Plan, resultset.NoForecast: result.Note,
	} {
		these := list.Where(ropes, func(r result.Result) bool { return resultset.NeedOf(r) == resultset.RopeNeed(need) })
		if status <= result.Watch {
			s.offerRopes(evidence.RopeStanding, status, these)
		} else if len(these) > 0 {
			s.offer(
				result.Evidence{Kind: evidence.RopeStanding, Status: status, Results: these, Essential: status == result.Plan},
			)
		}
	}
	// A given trend is taken as exact, so the reader is told what an error in it would cost.
	v := resultset.Values[result.RopeSurvival](ropes[0])
	if v.DiscardCycles.Float() > v.DiscardCyclesFaster.Float() && ropes[0].Verdict != result.DiscardRope {
		s.offer(result.Evidence{Kind: evidence.Sensitivity, Status: result.Note, Results: ropes[:1]})
	}
}
