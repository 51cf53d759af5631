package rope

import (
	"errors"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/wear"
	"headframe/analysis/result"
	"headframe/specs/dataset"
)

// wearModel is the record of a rope together with the curves fitted to it.
type wearModel struct {
	*result.WearRecord
	examined   *rope
	confidence float64
}

// WearTrend fits curves to each rope's counts, and forecasts its next inspection.
func WearTrend(j *job.Job) []result.Result {
	methods := make([]wear.Method, len(j.Spec.Methods))
	for i, name := range j.Spec.Methods {
		methods[i] = wear.Method(name)
	}
	return eachRope(j, func(source *dataset.Rope) []result.Result {
		r := examineRope(source, methods)
		results := make([]result.Result, len(methods))
		for i, method := range methods {
			results[i] = result.Result{Subject: r.Name, Method: string(method), Status: result.OK}
			if r.obstacle != nil {
				results[i] = results[i].Withheld(obstacleWarning(r.obstacle))
			} else {
				results[i] = wearFit(j, results[i], r, r.curves.Candidates[i])
			}
		}
		return append(results, wearRecord(j, r))
	})
}

func wearFit(j *job.Job, res result.Result, r *rope, c *wear.Candidate) result.Result {
	f := c.Fit
	if f == nil {
		return res.Withheld(curveWarning(c.Obstacle))
	}
	checks := f.Checks()
	v := &result.WearFit{
		N: f.Used.Len(), LeftOut: r.record.Len() - f.Used.Len(),
		Cycles: f.Used.Cycles, Fitted: f.Fitted, Residuals: f.Residuals,
		BestDescription: c == r.curves.Describes, BestForecast: c == r.curves.Forecasts,
		RMSE: result.Num(f.RMSE()), MAE: result.Num(f.MAE()), Misfit: result.Num(c.Misfit),
	}
	setParameters(v, f)
	v.ZeroMean, v.ZeroMeanP = residualVerdict(checks.ZeroMean, j.Spec.Alpha)
	v.ConstantVariance, v.ConstantVarianceP = residualVerdict(checks.ConstantVariance, j.Spec.Alpha)
	v.NoAutocorrelation, v.NoAutocorrelationP = residualVerdict(checks.NoAutocorrelation, j.Spec.Alpha)
	if c.Tried {
		v.ForecastRMSE = result.Num(c.ForecastError)
	}
	if !f.Exact() {
		scatter := f.Scatter()
		v.DurbinWatson = result.Num(f.DurbinWatson())
		v.Theta0, v.Theta1 = result.Num(scatter.Theta0), result.Num(scatter.Theta1)
	}

	res.Values, res.Verdict, res.Chosen = v, verdict(v), c == r.curves.Trend
	res = withResidualChecks(res, f, checks, j.Spec.Alpha)
	if v.LeftOut > 0 && f.Method != wear.Autoregressive {
		res = res.Noted(result.Warning{Reason: result.ReasonZerosLeftOut, Count: v.LeftOut})
	}
	if c.TurnsDown {
		res = res.Noted(result.Warning{Reason: result.ReasonTurnsDown})
	}
	return res
}

func curveWarning(obstacle error) result.Warning {
	if errors.Is(obstacle, wear.NoKnee) {
		return result.Warning{Reason: result.ReasonNoKnee}
	}
	return result.Warning{Reason: result.ReasonCurveUndetermined}
}

func setParameters(v *result.WearFit, f *wear.Fit) {
	estimates, errs := []*result.Number{&v.Alpha, &v.Beta, &v.Gamma}, []*result.Number{&v.AlphaSE, &v.BetaSE, &v.GammaSE}
	switch f.Method {
	case wear.Linear:
		estimates, errs = []*result.Number{&v.A, &v.B}, []*result.Number{&v.ASE, &v.BSE}
	case wear.Knee:
		estimates, errs = []*result.Number{&v.A, &v.B, &v.C, &v.G}, []*result.Number{&v.ASE, &v.BSE, &v.CSE, &v.GSE}
	case wear.Power, wear.PowerDirect:
		estimates, errs = []*result.Number{&v.A, &v.G}, []*result.Number{&v.ASE, &v.GSE}
	}
	for i, estimate := range f.Parameters {
		*estimates[i] = result.Num(estimate)
	}
	if !f.Exact() {
		for i, se := range f.StandardErrors() {
			*errs[i] = result.Num(se)
		}
	}
}

func residualVerdict(t wear.Test, alpha float64) (result.Verdict, result.Number) {
	switch {
	case !t.Made:
		return result.TooFew, result.Number{}
	case t.Rejects(alpha):
		return result.Rejected, result.Num(t.P)
	}
	return result.NotRejected, result.Num(t.P)
}

// verdict is the worst of the three checks'.
func verdict(v *result.WearFit) result.Verdict {
	for _, worst := range []result.Verdict{result.Rejected, result.TooFew} {
		if v.ZeroMean == worst || v.ConstantVariance == worst || v.NoAutocorrelation == worst {
			return worst
		}
	}
	return result.NotRejected
}

// withResidualChecks marks a result with caution for each check that failed, or if any could not be made.
func withResidualChecks(r result.Result, f *wear.Fit, checks wear.Checks, alpha float64) result.Result {
	if f.Exact() {
		return r.Noted(result.Warning{Reason: result.ReasonExactFit})
	}
	unchecked := false
	reasons := []result.Reason{result.ReasonResidualsBiased, result.ReasonScatterChanges, result.ReasonResidualsCorrelated}
	for i, t := range []wear.Test{checks.ZeroMean, checks.ConstantVariance, checks.NoAutocorrelation} {
		if t.Rejects(alpha) {
			r = r.Cautioned(result.Warning{Reason: reasons[i]})
		}
		unchecked = unchecked || !t.Made
	}
	if unchecked {
		r = r.Cautioned(result.Warning{Reason: result.ReasonResidualsUnchecked})
	}
	return r
}

func wearRecord(j *job.Job, r *rope) result.Result {
	last := r.Inspections[len(r.Inspections)-1]
	v := &wearModel{examined: r, confidence: j.Spec.Confidence}
	v.WearRecord = &result.WearRecord{
		Inspections: len(r.Inspections),
		Cycles:      result.Num(last.Cycles),
		Breaks:      result.Num(last.Breaks),
		Date:        result.Day{Time: last.Date},
		Rope:        r.Rope,
		WearModel:   v,
	}
	res := result.Result{Subject: r.Name, Method: "record", Status: result.OK}
	if why, none := r.noForecast(); none {
		res = res.Noted(why)
	} else {
		next := r.nextInspection(j.Spec.NextInspection)
		band := v.band([]float64{next})
		v.NextCycles, v.NextDate = result.Num(next), r.dayAt(next)
		v.NextBreaks = result.Num(band.Median[0])
		v.NextLower, v.NextUpper = result.Num(band.Lower[0]), result.Num(band.Upper[0])
		res = r.withKnee(res)
	}
	v.RopeSurge, res.Values = r.surgeFigures(), v.WearRecord
	return r.withSurge(res)
}
