package rope

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/result"
)

// rankRopes numbers the ropes by urgency: those past their limit, those due to
// reach it before the next inspection, those with a surge, those to inspect
// more often, and the rest. Within each class the least life left comes first:
// in days if every forecast is dated, else in cycles.
func rankRopes(results []result.Result) {
	var ropes []result.Result
	dated := true
	for _, r := range results {
		if v, ok := r.Values.(*result.RopeSurvival); ok {
			ropes = append(ropes, r)
			dated = dated && (v.DiscardCycles.IsZero() || !v.CyclesPerDay.IsZero())
		}
	}
	lifeLeft := func(v *result.RopeSurvival) float64 {
		left := v.DiscardCycles.Float() - v.Cycles.Float()
		switch {
		case v.Breaks.Float() >= v.DiscardBreaks.Float():
			return -v.Breaks.Float()
		case v.DiscardCycles.IsZero():
			return math.Inf(1)
		case dated:
			return left / v.CyclesPerDay.Float()
		}
		return left
	}
	slices.SortStableFunc(ropes, func(a, b result.Result) int {
		return cmp.Or(
			cmp.Compare(urgency(a), urgency(b)),
			cmp.Compare(lifeLeft(a.Values.(*result.RopeSurvival)), lifeLeft(b.Values.(*result.RopeSurvival))),
		)
	})
	for i, r := range ropes {
		r.Values.(*result.RopeSurvival).Rank = i + 1
	}
}

func urgency(r result.Result) int {
	_, surge := r.Warning(result.ReasonSurge)
	return slices.Index(
		[]bool{
			r.Verdict == result.DiscardRope,
			r.Values.(*result.RopeSurvival).DueBeforeNext(),
			surge,
			r.Verdict == result.InspectRope,
			true,
		},
		true,
	)
}
