package result

import (
	"time"

	"headframe/specs/dataset"
)

// The reasons that the two steps on ropes share.
const (
	// ReasonFewInspections has in Count how many a curve needs.
	ReasonFewInspections Reason = "few-inspections"
	ReasonNoBreaks       Reason = "no-breaks"
	// ReasonFewBreaks has in Count how many inspections must have found breaks.
	ReasonFewBreaks         Reason = "few-breaks"
	ReasonNotRising         Reason = "not-rising"
	ReasonCurveUndetermined Reason = "curve-undetermined"
	ReasonTurnsDown         Reason = "turns-down"
	// ReasonKnee marks a count that has turned upwards after a steady rise, and ReasonNoKnee one that has not.
	ReasonKnee   Reason = "knee"
	ReasonNoKnee Reason = "no-knee"
	// ReasonNoRisingCurve means that none of the methods asked for can be carried forward.
	ReasonNoRisingCurve Reason = "no-rising-curve"
	ReasonRopeDiscarded Reason = "rope-discarded"
	// ReasonSurge has in Amount the new breaks of the last Count inspections.
	ReasonSurge Reason = "surge"
)

// RopeSurge is SurgeBreaks new breaks in the last SurgeCycles, where the earlier
// record foretold SurgeExpected. All are absent for a rope that keeps to its curve.
type RopeSurge struct {
	SurgeCycles   Number `json:"surge_cycles,omitzero"`
	SurgeBreaks   Number `json:"surge_breaks,omitzero"`
	SurgeExpected Number `json:"surge_expected,omitzero"`
}

// Day is a calendar date, written 2026-07-31 in the results file.
type Day struct{ time.Time }

// MarshalJSON leaves out the clock.
func (d Day) MarshalJSON() ([]byte, error) { return []byte(d.Format(`"` + time.DateOnly + `"`)), nil }

// UnmarshalJSON reads a date back from a results file.
func (d *Day) UnmarshalJSON(text []byte) (err error) {
	d.Time, err = time.Parse(`"`+time.DateOnly+`"`, string(text))
	return err
}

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

// WearFit is one curve fitted to a rope's counts. The chosen one is the knee if the counts show one,
// or else the best forecaster that can be inverted.
type WearFit struct {
	N       int `json:"n"`
	LeftOut int `json:"left_out"`

	A       Number `json:"a,omitzero"`
	B       Number `json:"b,omitzero"`
	C       Number `json:"c,omitzero"`
	G       Number `json:"g,omitzero"`
	Alpha   Number `json:"alpha,omitzero"`
	Beta    Number `json:"beta,omitzero"`
	Gamma   Number `json:"gamma,omitzero"`
	ASE     Number `json:"a_se,omitzero"`
	BSE     Number `json:"b_se,omitzero"`
	CSE     Number `json:"c_se,omitzero"`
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

	WearModel `json:"-"`
}

// WearModel carries a rope's count forward, for figures.
type WearModel interface {
	// Forecast runs from the last inspection to the given cycles. It is empty where the rope has no forecast.
	Forecast(until float64) WearBand
}

func (*WearFit) values() {}

func (*WearRecord) values() {}
