package process

import (
	"slices"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/renewal"
	"headframe/analysis/result"
)

// Stream is a process of failures, with the draws that carry its uncertainty.
type Stream struct {
	Family string
	Best   renewal.Process
	Draws  []renewal.Process
}

// StreamOf makes the failures of a fleet, or of the step's subgroup. Repair may be the zero Duration.
func StreamOf(j *job.Job, gap, repair Duration) Stream {
	s := Stream{
		Family: gap.Family,
		Best:   renewal.Process{Gap: gap.Best, Repair: repair.Best, Steady: j.Spec.Start == "steady" || LooksAhead(j)},
	}
	if j.Spec.Subgroup > 0 && j.Spec.Machines > 0 {
		s.Best.Share = float64(j.Spec.Subgroup) / float64(j.Spec.Machines)
	}
	s.Draws = make([]renewal.Process, len(gap.Draws))
	for i, draw := range gap.Draws {
		s.Draws[i] = s.Best
		if s.Draws[i].Gap = draw; repair.Best != nil {
			s.Draws[i].Repair = repair.Draws[i]
		}
	}
	return s
}

// ByMethod gives one result, or for a subgroup that of thinning and, unless the step leaves it out, of rotation.
// Thinning cannot be left out: rotation alone would understate the risk.
func ByMethod(
	j *job.Job,
	r result.Result,
	s Stream,
	compute func(result.Result, Stream) result.Result,
) []result.Result {
	if !Computable(s.Best.Gap) || s.Best.Repair != nil && !Computable(s.Best.Repair) {
		return []result.Result{r.Withheld(result.Warning{Reason: result.ReasonBeyondReach})}
	}
	chosen := r
	if chosen.Chosen = true; s.Best.Share == 0 {
		return []result.Result{compute(chosen, s)}
	}
	chosen.Method, r.Method = result.Thinning, result.Rotation
	results := []result.Result{compute(chosen, s)}
	if slices.Contains(j.Spec.Methods, result.Rotation) {
		results = append(
			results,
			compute(
				r.Noted(result.Warning{Reason: result.ReasonComparisonOnly}),
				Stream{Family: "gamma", Best: s.Best.Rotation()},
			),
		)
	}
	return results
}
