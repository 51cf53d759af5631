package system

import (
	"math"

	"headframe/analysis/internal/dist"
)

// largestInflation caps a correction that, in simulation, overshoots beyond it.
const largestInflation = 0.4

// Error describes how far the logarithm of a machine's estimated odds may be off.
type Error struct {
	Bias, Variance float64
	// DF is the degrees of freedom of Variance, +Inf if that is known.
	DF float64
}

// Bounds is a confidence interval for the long-run state: the worst that it may be, and the best.
// It reports false for a system that was never down, or never up.
//
// Each machine's log odds is moved one standard error either way. The change in the system's log
// odds gives that machine's part of the variance, and the bend its part of the bias, which would
// otherwise add up along a long line. Student's quantile has Welch's degrees of freedom. The
// interval is widened, if need be, to hold the estimate.
func (s System) Bounds(odds []float64, errors []Error, confidence float64) (worst, best State, ok bool) {
	estimate := math.Log(s.State(odds).odds())
	var bias, variance, doubt float64
	for i, e := range errors {
		if e.Variance == 0 {
			continue
		}
		deviation := math.Sqrt(e.Variance)
		above := math.Log(s.stateWith(odds, i, odds[i]*math.Exp(deviation)).odds()) - estimate
		below := math.Log(s.stateWith(odds, i, odds[i]*math.Exp(-deviation)).odds()) - estimate
		weight := (above - below) / (2 * deviation)
		bias += weight*e.Bias + (above+below)/2
		// A weight below 1 is itself estimated from the machine's odds, which inflates its square.
		part := weight * weight * e.Variance / (1 + min(math.Expm1(e.Variance), largestInflation)*max(1-weight, 0))
		variance += part
		doubt += part * part / e.DF
	}
	if !(variance > 0) || math.IsInf(variance, 1) {
		return State{}, State{}, false
	}
	margin := dist.StudentQuantile((1+confidence)/2, variance*variance/doubt) * math.Sqrt(variance)
	return StateOf(math.Exp(estimate + max(margin-bias, 0))), StateOf(math.Exp(estimate - max(margin+bias, 0))), true
}
