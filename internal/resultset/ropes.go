package resultset

import (
	"math"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs/dataset"
)

// RopeNeed is what a rope needs, most urgent first.
type RopeNeed int

// The needs of a rope.
const (
	PastLimit RopeNeed = iota
	// DueSoon is to be discarded before its next inspection.
	DueSoon
	Surging
	// Worn is to be inspected more often.
	Worn
	Sound
	NoForecast
)

// NeedOf reads a rope's need from its result of rope-survival.
func NeedOf(r result.Result) RopeNeed {
	switch v := Values[result.RopeSurvival](r); {
	case !r.Usable():
		return NoForecast
	case r.Verdict == result.DiscardRope:
		return PastLimit
	case v.DueBeforeNext():
		return DueSoon
	case !v.SurgeBreaks.IsZero():
		return Surging
	case r.Verdict == result.InspectRope:
		return Worn
	}
	return Sound
}

// RopesInService gives the results of rope-survival by rank, without the discarded ropes.
func RopesInService(results []result.Result) []result.Result {
	ropes := list.Where(results, func(r result.Result) bool {
		_, discarded := r.Warning(result.ReasonRopeDiscarded)
		return !discarded
	})
	return list.RankedBy(ropes, func(r result.Result) float64 {
		if v, ok := r.Values.(*result.RopeSurvival); ok {
			return float64(v.Rank)
		}
		return math.NaN()
	})
}

// RopeRanks gives the order of urgency of a dataset's ropes, and whether rope-survival has advice for any.
func RopeRanks(results *result.Results, data *dataset.Data) (ranks map[string]int, advised bool) {
	ranks = map[string]int{}
	for _, step := range results.Steps {
		for _, r := range step.Results {
			if v, ok := r.Values.(*result.RopeSurvival); ok && step.Data == data {
				ranks[r.Subject], advised = v.Rank, advised || r.Usable()
			}
		}
	}
	return ranks, advised
}
