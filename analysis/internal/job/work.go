package job

import "headframe/analysis/result"

// halving is the fall that the bounds must rule out before work is said to have changed nothing.
const halving = 0.5

// VerdictOnWork reads the bounds on the ratio of the failure rates after and before an action or an intervention.
func VerdictOnWork(lower, upper float64) result.Verdict {
	switch {
	case upper < 1:
		return result.ActionBetter
	case lower > 1:
		return result.ActionWorse
	case lower > halving:
		return result.ActionNoChange
	}
	return result.ActionTooEarly
}
