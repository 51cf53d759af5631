package analysis

import (
	"headframe/analysis/internal/wear"
	"headframe/specs/dataset"
)

// The reasons that come from the checks of a curve's residuals.
const (
	ReasonResidualsBiased     Reason = "residuals-biased"
	ReasonScatterChanges      Reason = "scatter-changes"
	ReasonResidualsCorrelated Reason = "residuals-correlated"
	ReasonResidualsUnchecked  Reason = "residuals-unchecked"
	ReasonExactFit            Reason = "exact-fit"
	// ReasonZerosLeftOut has in Count the inspections that have no logarithm.
	ReasonZerosLeftOut Reason = "zeros-left-out"
)

// WearFit is one curve fitted to a rope's counts. The chosen one is the best forecaster that can be inverted.
type WearFit struct {
	N       int `json:"n"`
	LeftOut int `json:"left_out"`

	A       Number `json:"a,omitzero"`
	B       Number `json:"b,omitzero"`
	G       Number `json:"g,omitzero"`
	Alpha   Number `json:"alpha,omitzero"`
	Beta    Number `json:"beta,omitzero"`
	Gamma   Number `json:"gamma,omitzero"`
	ASE     Number `json:"a_se,omitzero"`
	BSE     Number `json:"b_se,omitzero"`
	GSE     Number `json:"g_se,omitzero"`
	AlphaSE Number `json:"alpha_se,omitzero"`
	BetaSE  Number `json:"beta_se,omitzero"`
	GammaSE Number `json:"gamma_se,omitzero"`

	RMSE         Number `json:"rmse,omitzero"`
	MAE          Number `json:"mae,omitzero"`
	DurbinWatson Number `json:"durbin_watson,omitzero"`
	Theta0       Number `json:"theta0,omitzero"`
	Theta1       Number `json:"theta1,omitzero"`

	ZeroMean           Verdict `json:"zero_mean"`
	ConstantVariance   Verdict `json:"constant_variance"`
	NoAutocorrelation  Verdict `json:"no_autocorrelation"`
	ZeroMeanP          Number  `json:"zero_mean_p,omitzero"`
	ConstantVarianceP  Number  `json:"constant_variance_p,omitzero"`
	NoAutocorrelationP Number  `json:"no_autocorrelation_p,omitzero"`

	Misfit          Number `json:"misfit,omitzero"`
	ForecastRMSE    Number `json:"forecast_rmse,omitzero"`
	BestDescription bool   `json:"best_description"`
	BestForecast    bool   `json:"best_forecast"`

	// Cycles are those of the inspections that have a Fitted count and a residual.
	Cycles, Fitted, Residuals []float64 `json:"-"`
}

// WearRecord is a rope's last inspection and what the next should find. It follows the rope's fits, as the method "record".
type WearRecord struct {
	Inspections int    `json:"inspections"`
	Cycles      Number `json:"cycles"`
	Breaks      Number `json:"breaks"`
	Date        Day    `json:"date,omitzero"`

	NextCycles Number `json:"next_cycles,omitzero"`
	NextDate   Day    `json:"next_date,omitzero"`
	NextBreaks Number `json:"next_breaks,omitzero"`
	NextLower  Number `json:"next_lower,omitzero"`
	NextUpper  Number `json:"next_upper,omitzero"`

	RopeSurge

	Rope *dataset.Rope `json:"-"`

	examined   *rope
	confidence float64
}

func (*WearFit) values()    {}
func (*WearRecord) values() {}

func runWearTrend(j *job) []Result {
	methods := make([]wear.Method, len(j.spec.Methods))
	for i, name := range j.spec.Methods {
		methods[i] = wear.Method(name)
	}
	return j.eachRope(func(source *dataset.Rope) []Result {
		r := examineRope(source, methods)
		results := make([]Result, len(methods))
		for i, method := range methods {
			results[i] = Result{Subject: r.Name, Method: string(method), Status: OK}
			if r.obstacle != nil {
				results[i] = results[i].withheld(obstacleWarning(r.obstacle))
			} else {
				results[i] = j.wearFit(results[i], r, r.curves.Candidates[i])
			}
		}
		return append(results, j.wearRecord(r))
	})
}

func (j *job) wearFit(result Result, r *rope, c *wear.Candidate) Result {
	f := c.Fit
	if f == nil {
		return result.withheld(Warning{Reason: ReasonCurveUndetermined})
	}
	checks := f.Checks()
	v := &WearFit{
		N: f.Used.Len(), LeftOut: r.record.Len() - f.Used.Len(),
		Cycles: f.Used.Cycles, Fitted: f.Fitted, Residuals: f.Residuals,
		BestDescription: c == r.curves.Describes, BestForecast: c == r.curves.Forecasts,
		RMSE: num(f.RMSE()), MAE: num(f.MAE()), Misfit: num(c.Misfit),
	}
	v.setParameters(f)
	v.ZeroMean, v.ZeroMeanP = residualVerdict(checks.ZeroMean, j.spec.Alpha)
	v.ConstantVariance, v.ConstantVarianceP = residualVerdict(checks.ConstantVariance, j.spec.Alpha)
	v.NoAutocorrelation, v.NoAutocorrelationP = residualVerdict(checks.NoAutocorrelation, j.spec.Alpha)
	if c.Tried {
		v.ForecastRMSE = num(c.ForecastError)
	}
	if !f.Exact() {
		scatter := f.Scatter()
		v.DurbinWatson, v.Theta0, v.Theta1 = num(f.DurbinWatson()), num(scatter.Theta0), num(scatter.Theta1)
	}

	result.Values, result.Verdict, result.Chosen = v, v.verdict(), c == r.curves.Trend
	result = withResidualChecks(result, f, j.spec.Alpha)
	if v.LeftOut > 0 && f.Method != wear.Autoregressive {
		result = result.noted(Warning{Reason: ReasonZerosLeftOut, Count: v.LeftOut})
	}
	if c.TurnsDown {
		result = result.noted(Warning{Reason: ReasonTurnsDown})
	}
	return result
}

func (v *WearFit) setParameters(f *wear.Fit) {
	estimates, errors := []*Number{&v.Alpha, &v.Beta, &v.Gamma}, []*Number{&v.AlphaSE, &v.BetaSE, &v.GammaSE}
	switch f.Method {
	case wear.Linear:
		estimates, errors = []*Number{&v.A, &v.B}, []*Number{&v.ASE, &v.BSE}
	case wear.Power, wear.PowerDirect:
		estimates, errors = []*Number{&v.A, &v.G}, []*Number{&v.ASE, &v.GSE}
	}
	for i, estimate := range f.Parameters {
		*estimates[i] = num(estimate)
	}
	if !f.Exact() {
		for i, se := range f.StandardErrors() {
			*errors[i] = num(se)
		}
	}
}

func residualVerdict(t wear.Test, alpha float64) (Verdict, Number) {
	switch {
	case !t.Made:
		return TooFew, Number{}
	case t.Rejects(alpha):
		return Rejected, num(t.P)
	}
	return NotRejected, num(t.P)
}

// verdict is the worst of the three checks'.
func (v *WearFit) verdict() Verdict {
	for _, worst := range []Verdict{Rejected, TooFew} {
		if v.ZeroMean == worst || v.ConstantVariance == worst || v.NoAutocorrelation == worst {
			return worst
		}
	}
	return NotRejected
}

// withResidualChecks marks a result with caution for each check that failed, or if any could not be made.
func withResidualChecks(r Result, f *wear.Fit, alpha float64) Result {
	if f.Exact() {
		return r.noted(Warning{Reason: ReasonExactFit})
	}
	checks, unchecked := f.Checks(), false
	reasons := []Reason{ReasonResidualsBiased, ReasonScatterChanges, ReasonResidualsCorrelated}
	for i, t := range []wear.Test{checks.ZeroMean, checks.ConstantVariance, checks.NoAutocorrelation} {
		if t.Rejects(alpha) {
			r = r.cautioned(Warning{Reason: reasons[i]})
		}
		unchecked = unchecked || !t.Made
	}
	if unchecked {
		r = r.cautioned(Warning{Reason: ReasonResidualsUnchecked})
	}
	return r
}

func (j *job) wearRecord(r *rope) Result {
	last := r.Inspections[len(r.Inspections)-1]
	v := &WearRecord{
		Inspections: len(r.Inspections), Cycles: num(last.Cycles), Breaks: num(last.Breaks), Date: Day{last.Date},
		Rope: r.Rope, examined: r, confidence: j.spec.Confidence,
	}
	result := Result{Subject: r.Name, Method: "record", Status: OK}
	if why, none := r.noForecast(); none {
		result = result.noted(why)
	} else {
		next := r.nextInspection(j.spec.NextInspection)
		band := v.band([]float64{next})
		v.NextCycles, v.NextDate = num(next), r.dayAt(next)
		v.NextBreaks, v.NextLower, v.NextUpper = num(band.Median[0]), num(band.Lower[0]), num(band.Upper[0])
	}
	v.RopeSurge, result.Values = r.surgeFigures(), v
	return r.withSurge(result)
}
