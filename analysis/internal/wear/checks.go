package wear

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/dist"
)

const (
	// lags is how far back the check of autocorrelation looks, as in paper E.
	lags = 3
	// minResiduals is the least on which the checks of mean and variance are run.
	minResiduals = 6
)

// Test is the outcome of one check. Made is false where the residuals are too few, or only rounding.
type Test struct {
	Made         bool
	Statistic, P float64
}

// Rejects reports whether the test was made and its p is below alpha.
func (t Test) Rejects(alpha float64) bool { return t.Made && t.P < alpha }

// Checks are paper E's conditions (a) to (c) for least squares, tested on the counts' own scale.
type Checks struct {
	ZeroMean, ConstantVariance, NoAutocorrelation Test
}

// Pass reports whether all three checks were made and none rejects.
func (c Checks) Pass(alpha float64) bool {
	return !slices.ContainsFunc([]Test{c.ZeroMean, c.ConstantVariance, c.NoAutocorrelation},
		func(t Test) bool { return !t.Made || t.Rejects(alpha) })
}

// Checks tests the residuals.
func (f *Fit) Checks() Checks {
	if f.Exact() || len(f.Residuals) < minResiduals {
		return Checks{}
	}
	return Checks{
		ZeroMean:          studentT(f.Residuals),
		ConstantVariance:  breuschPagan(f.Used.Cycles, f.Residuals),
		NoAutocorrelation: breuschGodfrey(f.gradients(), f.Residuals),
	}
}

// gradients are the derivatives of the fitted counts in each parameter, up to a factor.
func (f *Fit) gradients() [][]float64 {
	columns := slices.Clone(f.design.columns)
	if f.onLogs() {
		for j, column := range columns {
			columns[j] = times(column, f.Fitted)
		}
	}
	return columns
}

// studentT tests a mean of zero. Only a line with an intercept has that by construction.
func studentT(residuals []float64) Test {
	n := float64(len(residuals))
	mean, sd := stat.MeanStdDev(residuals, nil)
	t := mean / sd * math.Sqrt(n)
	if !finite(t) {
		return Test{}
	}
	if math.Abs(t) < 1e-9 {
		t = 0
	}
	return Test{true, t, fSurvival(t*t, 1, n-1)}
}

// breuschPagan asks whether the squared residuals follow the cycles. This is
// Koenker's form, n·R² against chi-square with 1, which does not need normality.
func breuschPagan(cycles, residuals []float64) Test {
	statistic := float64(len(cycles)) * square(stat.Correlation(cycles, mapped(residuals, square), nil))
	if !finite(statistic) {
		return Test{}
	}
	return Test{true, statistic, dist.ChiSquareSurvival(statistic, 1)}
}

// breuschGodfrey asks whether the three residuals before each one, taken as
// zero before the record, explain it beyond what the regressors do. Unlike
// Durbin-Watson it holds when the regressors are earlier counts. The F form
// keeps its level better than n·R² on short records.
func breuschGodfrey(regressors [][]float64, residuals []float64) Test {
	n := len(residuals)
	freedom := float64(n - len(regressors) - lags)
	if freedom < 2 {
		return Test{}
	}
	withLags := slices.Clone(regressors)
	for lag := 1; lag <= lags; lag++ {
		withLags = append(withLags, append(make([]float64, lag, n), residuals[:n-lag]...))
	}
	plain, plainOK := newDesign(regressors...)
	lagged, laggedOK := newDesign(withLags...)
	if !plainOK || !laggedOK {
		return Test{}
	}
	before, after := sumOfSquares(plain.residuals(residuals)), sumOfSquares(lagged.residuals(residuals))
	statistic := max(before-after, 0) / lags / (after / freedom)
	if !finite(statistic) {
		return Test{}
	}
	return Test{true, statistic, fSurvival(statistic, lags, freedom)}
}

// fSurvival is P(F > x), precise in the far tail.
func fSurvival(x, df1, df2 float64) float64 {
	return mathext.RegIncBeta(df2/2, df1/2, df2/(df2+df1*x))
}
