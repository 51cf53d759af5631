package wear

import (
	"errors"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// sample is made up: uneven intervals, a zero, and cycles in the millions.
var sample = Record{
	Cycles: []float64{12e4, 25e4, 33e4, 48e4, 60e4, 71e4, 85e4, 97e4, 110e4, 118e4, 133e4, 145e4, 158e4, 170e4},
	Breaks: []float64{0, 2, 3, 7, 12, 14, 22, 31, 36, 45, 61, 70, 88, 109},
}

func mustFit(t *testing.T, method Method, r Record) *Fit {
	t.Helper()
	f, err := FitCurve(method, r)
	if err != nil {
		t.Fatalf("%s: %v", method, err)
	}
	return f
}

func near(t *testing.T, what string, relative float64, got []float64, want ...float64) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(relative, 0)); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// evenly has inspections at 1, 2, 3 and so on.
func evenly(breaks ...float64) Record {
	r := Record{Breaks: breaks}
	for i := range breaks {
		r.Cycles = append(r.Cycles, float64(i+1))
	}
	return r
}

func along(curve func(float64) float64, n int) Record {
	r := evenly(make([]float64, n)...)
	r.Breaks = mapped(r.Cycles, curve)
	return r
}

// From R: lm and nls; t.test; n·R² of lm(e² ~ v); anova of e on the gradients
// with and without three lags; lm(abs(e)·sqrt(pi/2) ~ v).
func TestFitsAgreeWithR(t *testing.T) {
	for _, c := range []struct {
		method                          Method
		parameters, measures, ps, theta []float64
	}{
		{Linear, []float64{6.48080436822e-05, -22.8444108985}, []float64{9.95327915611, 8.32657723395, 0.333050819796},
			[]float64{1, 0.325236001713, 0.024544244732}, []float64{2.20055657193e-06, 8.4474569174}},
		{Power, []float64{9.30391679761e-12, 2.09055043109}, []float64{3.34258058675, 1.99397188981, 0.813797030671},
			[]float64{0.485437887479, 0.0562096492895, 0.000997299257145}, []float64{4.79018391065e-06, -2.11792717959}},
		{Exponential, []float64{0.672198538026, -1.36678620357e-12, 5.24202737799e-06}, []float64{4.47681942037, 2.79723704013, 0.992030968689},
			[]float64{0.995311445728, 0.0421275250724, 0.0223633981772}, []float64{6.22117156308e-06, -2.49043555568}},
		{Autoregressive, []float64{0.641041021765, 0.559173957654, 6.30576412545e-06}, []float64{2.41811758709, 2.16823495191, 2.58500577794},
			[]float64{0.956471641767, 0.0571848715591, 0.037656287512}, []float64{1.75430475898e-06, 0.922240981561}},
		{PowerDirect, []float64{3.78918914492e-13, 2.31872504222}, []float64{1.78364070142, 1.44549425951, 1.86708934897},
			[]float64{0.552979006418, 0.0415451594175, 0.0236933341181}, []float64{1.47606482038e-06, 0.477928392435}},
	} {
		t.Run(string(c.method), func(t *testing.T) {
			digits := 1e-9
			if c.method == PowerDirect {
				digits = 1e-5 // where nls stops
			}
			f := mustFit(t, c.method, sample)
			checks, scatter := f.Checks(), f.Scatter()
			near(t, "parameters", digits, f.Parameters, c.parameters...)
			near(t, "rmse, mae, Durbin-Watson", digits, []float64{f.RMSE(), f.MAE(), f.DurbinWatson()}, c.measures...)
			near(t, "p", digits, []float64{checks.ZeroMean.P, checks.ConstantVariance.P, checks.NoAutocorrelation.P}, c.ps...)
			near(t, "theta", digits, []float64{scatter.Theta1, scatter.Theta0}, c.theta...)
		})
	}
}

// From R, with Ω and the hat matrix written out in full.
func TestStandardErrorsAgreeWithR(t *testing.T) {
	near(t, "linear", 1e-8, mustFit(t, Linear, sample).StandardErrors(), 2.4373458503e-05, 37.4850128257)
	near(t, "power", 1e-8, mustFit(t, Power, sample).StandardErrors(), 0.639470864234*9.30391679761e-12, 0.046376481412)
	near(t, "autoregressive", 1e-8, mustFit(t, Autoregressive, sample).StandardErrors(), 0.366944943222, 0.409866241867, 2.6367972593e-06)
}

func TestLogarithmsLeaveOutZeros(t *testing.T) {
	fromNew := Record{[]float64{0, 1, 2, 3, 4}, []float64{1, 2, 8, 18, 32}}
	power := mustFit(t, Power, fromNew)
	near(t, "2v²", 1e-12, power.Parameters, 2, 2)
	if power.Used.Len() != 4 || mustFit(t, Exponential, fromNew).Used.Len() != 5 || mustFit(t, Exponential, sample).Used.Len() != 13 {
		t.Error("the wrong inspections were left out")
	}
	near(t, "direct", 1e-10, mustFit(t, PowerDirect, fromNew).Parameters, 2, 2)
}

func TestExactFitHasNothingToCheck(t *testing.T) {
	f := mustFit(t, Linear, along(Line{0.7, 3}.At, 12))
	if !f.Exact() || f.Checks() != (Checks{}) || f.Checks().Pass(0.05) {
		t.Errorf("exact %v, checks %+v", f.Exact(), f.Checks())
	}
}

func TestCollinearAutoregressionIsUndetermined(t *testing.T) {
	if _, err := FitCurve(Autoregressive, along(Line{2, 1}.At, 10)); !errors.Is(err, Undetermined) {
		t.Errorf("got %v", err)
	}
}

func TestCheckNamesTheObstacle(t *testing.T) {
	for _, c := range []struct {
		record Record
		want   error
	}{
		{Record{}, TooFewInspections},
		{evenly(1, 4, 9), TooFewInspections},
		{evenly(0, 0, 0, 0, 0), NoBreaks},
		{evenly(5, 5, 5, 5, 5), NotRising},
		{evenly(0, 0, 0, 1, 2), TooFewBreaks},
		{evenly(0, 1, 1, 2), nil},
	} {
		if got := c.record.Check(); !errors.Is(got, c.want) {
			t.Errorf("%v: got %v, want %v", c.record.Breaks, got, c.want)
		}
	}
}

func TestCompareFindsTheFormThatMadeTheData(t *testing.T) {
	for want, curve := range map[Method]Curve{
		Linear:      Line{3, 2},
		Power:       PowerLaw{0.5, 2.5},
		Exponential: ExpQuadratic{2, 0, 0.3},
	} {
		c := Compare(along(curve.At, 12), Methods())
		if c.Describes.Method != want || c.Forecasts.Method != want || c.Trend.Method != want {
			t.Errorf("%s: got %s, %s and %s", want, c.Describes.Method, c.Forecasts.Method, c.Trend.Method)
		}
	}
}

func TestAutoregressionMayForecastBestButIsNeverTheTrend(t *testing.T) {
	start := evenly(10, 11)
	later := Autoregression{1.2, -0.3, 0.8}.Continue(start, []float64{3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
	near(t, "1.2·11 − 0.3·10 + 0.8·3", 1e-12, later[:1], 12.6)
	c := Compare(evenly(append(start.Breaks, later...)...), Methods())
	if c.Forecasts.Method != Autoregressive || c.Trend.Fit.Curve == nil {
		t.Errorf("forecasts %s, trend %s", c.Forecasts.Method, c.Trend.Method)
	}
}

func TestCurveThatTurnsDownDescribesButNeverForecasts(t *testing.T) {
	r := along(ExpQuadratic{2, -0.01, 0.5}.At, 12)
	c := Compare(r, Methods())
	if c.Describes.Method != Exponential || !c.Describes.TurnsDown || c.Forecasts == c.Describes || c.Trend == c.Describes {
		t.Errorf("describes %s, forecasts %s", c.Describes.Method, c.Forecasts.Method)
	}
	if alone := Compare(r, []Method{Exponential}); alone.Trend != nil {
		t.Error("it was extrapolated for want of another")
	}
}

// From R: lm on the first 7 to 13 inspections, continued from the last of them.
func TestRollingOriginError(t *testing.T) {
	miss, _ := rollingOriginError(Linear, sample)
	near(t, "error", 1e-9, []float64{miss}, 27.9154998979)
}

func TestReachesInvertsEachCurve(t *testing.T) {
	for _, curve := range []Curve{Line{2, -5}, PowerLaw{1e-3, 2.2}, ExpQuadratic{2, 1e-3, 0.1}, ExpQuadratic{2, 0, 0.1},
		ExpQuadratic{2, 1e-2, -0.1}, ExpQuadratic{2, -1e-3, 0.1}} {
		v, _ := curve.Reaches(curve.At(30))
		near(t, "cycles and slope", 1e-7, []float64{v, curve.Slope(30)}, 30, (curve.At(30.0001)-curve.At(29.9999))/0.0002)
	}
	for _, curve := range []Curve{Line{0, 5}, Line{-1, 5}, PowerLaw{1, -1}, PowerLaw{-1, 2}, ExpQuadratic{2, 0, 0}, ExpQuadratic{2, -1e-3, 0.1}} {
		if v, ok := curve.Reaches(100); ok || math.IsInf(curve.Peak(), 1) {
			t.Errorf("%+v reaches 100 at %g and peaks at %g", curve, v, curve.Peak())
		}
	}
}

func BenchmarkCompare(b *testing.B) {
	for b.Loop() {
		Compare(sample, Methods())
	}
}
