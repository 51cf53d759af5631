package job

import (
	"math"

	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
)

// Delta is paper A (20): the error of a forecast, in per cent of it.
func Delta(actual, forecast float64) result.Number {
	return result.Num(math.Abs(actual/forecast-1) * 100)
}

// Within gives Inside or Outside, or no verdict if a figure is absent.
func Within(actual, lower, upper result.Number) result.Verdict {
	switch {
	case actual.IsZero() || lower.IsZero() || upper.IsZero():
		return ""
	case lower.Float() <= actual.Float() && actual.Float() <= upper.Float():
		return result.Inside
	}
	return result.Outside
}

// Adjusted corrects the p-values of a family of tests for their number, as the step asks. NaN stays NaN.
func (j *Job) Adjusted(p []float64) []float64 {
	if j.Spec.Adjust == "none" {
		return p
	}
	return stattest.Holm(p)
}

// Reports says whether the step's 'by' leaves in a level: machine, group or all.
func (j *Job) Reports(level string) bool { return j.Spec.By == "" || j.Spec.By == level }
