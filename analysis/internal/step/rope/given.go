package rope

import (
	"math"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/wear"
	"headframe/analysis/result"
	"headframe/specs"
)

// givenRopeSurvival takes the trend as exact. One that peaks is followed only while it rises.
func givenRopeSurvival(j *job.Job, g specs.Given, discard wear.Discard) result.Result {
	res := result.Result{Subject: g.Name, Method: g.Trend.Model, Status: result.OK}
	life := wear.Life{Trend: givenCurve(*g.Trend), Discard: discard}
	peak := life.Trend.Peak()
	if peak == 0 {
		return res.Withheld(result.Warning{Reason: result.ReasonNotRising})
	}
	if _, reached := life.FallsTo(0.5); !reached || g.CyclesRun > peak {
		return res.Withheld(result.Warning{Reason: result.ReasonTurnsDown})
	}
	v, verdict := ropeNow(j, discard, g.CyclesRun, max(0, life.Trend.At(g.CyclesRun)))
	v.life = life
	setLife(j, v, life.FallsTo, life.FallsTo)
	v.DiscardCyclesFaster = cyclesIf(life.Trend.Reaches(v.DiscardBreaks.Float() / (1 + result.RopeSensitivity)))
	if j.Spec.NextInspection > 0 {
		v.setNext(g.CyclesRun+j.Spec.NextInspection, whileRising(life.Trend, life.Survival))
	}
	if !math.IsInf(peak, 1) {
		res = res.Cautioned(result.Warning{Reason: result.ReasonTurnsDown})
	}
	res.Values, res.Verdict = v.RopeSurvival, verdict
	return res
}

func givenCurve(t specs.Trend) wear.Curve {
	switch wear.Method(t.Model) {
	case wear.Linear:
		return wear.Line{A: t.A, B: t.B}
	case wear.Power:
		return wear.PowerLaw{A: t.A, G: t.G}
	}
	return wear.ExpQuadratic{Alpha: t.Alpha, Beta: t.Beta, Gamma: t.Gamma}
}

// whileRising gives NaN, which is an absent figure, beyond the trend's peak.
func whileRising(trend wear.Curve, f func(float64) float64) func(float64) float64 {
	return func(v float64) float64 {
		if v > trend.Peak() {
			return math.NaN()
		}
		return f(v)
	}
}
