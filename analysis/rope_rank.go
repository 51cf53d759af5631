package analysis

import (
	"cmp"
	"math"
	"slices"
)

// rankRopes numbers the ropes by urgency: those past their limit, those due to
// reach it before the next inspection, those with a surge, those to inspect
// more often, and the rest. Within each class the least life left comes first:
// in days if every forecast is dated, else in cycles.
func rankRopes(results []Result) {
	var ropes []Result
	dated := true
	for _, r := range results {
		if v, ok := r.Values.(*RopeSurvival); ok {
			ropes = append(ropes, r)
			dated = dated && (v.DiscardCycles.IsZero() || !v.CyclesPerDay.IsZero())
		}
	}
	lifeLeft := func(v *RopeSurvival) float64 {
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
	slices.SortStableFunc(ropes, func(a, b Result) int {
		return cmp.Or(cmp.Compare(urgency(a), urgency(b)), cmp.Compare(lifeLeft(a.Values.(*RopeSurvival)), lifeLeft(b.Values.(*RopeSurvival))))
	})
	for i, r := range ropes {
		r.Values.(*RopeSurvival).Rank = i + 1
	}
}

func urgency(r Result) int {
	_, surge := r.Warning(ReasonSurge)
	return slices.Index([]bool{r.Verdict == DiscardRope, r.Values.(*RopeSurvival).DueBeforeNext(), surge, r.Verdict == InspectRope, true}, true)
}

// DueBeforeNext reports whether the advice is to discard the rope before its next inspection.
func (v *RopeSurvival) DueBeforeNext() bool { return v.DiscardCycles.Float() <= v.NextCycles.Float() }
