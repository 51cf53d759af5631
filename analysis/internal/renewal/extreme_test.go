package renewal

import (
	"math"
	"testing"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

func TestAMillionFailures(t *testing.T) {
	p := Process{Gap: dist.Weibull{Shape: 1, Scale: 1}}
	count := p.Counter(laplace.Exact).At(1e6)
	mean, variance := count.Moments()
	near(t, "mean", mean.Value, 1e6, 1e-10, 0)
	near(t, "variance", variance.Value, 1e6, 0, variance.Error)
	// SciPy: poisson.ppf(0.95, 1e6).
	if got := count.Quantile(0.95); got != 1001645 {
		t.Errorf("quantile = %d, want 1001645", got)
	}
	m := Machine{Up: p.Gap, Down: dist.Lognormal{Mu: -4, Sigma: 0.8}}
	near(t, "downtime", m.Model(laplace.Exact).DowntimeQuantile(1e6, 0.95).Value, m.NormalQuantile(1e6, 0.95), 1e-5, 0)
}

// With gaps of 1 ± 0.01, the count is 30 at both times, though the line through the steps gives 29.9 and 30.1.
func TestNearlyRegularGapsKeepTheirSteps(t *testing.T) {
	for _, gap := range []dist.Distribution{gammaOfMean(1e4, 1), dist.Lognormal{Sigma: 0.01}} {
		counter := Process{Gap: gap}.Counter(laplace.Exact)
		for _, at := range []float64{30.4, 30.6} {
			mean, variance := counter.At(at).Moments()
			near(t, "mean", mean.Value, 30, 0, 1e-7)
			near(t, "variance", variance.Value, 0, 0, 1e-6)
		}
	}
}

func TestAnUnresolvedRippleIsAdmitted(t *testing.T) {
	mean, variance := Process{Gap: dist.Lognormal{Sigma: 1e-7}}.Counter(laplace.Exact).At(1000.3).Moments()
	if !math.IsInf(mean.Error, 1) || !math.IsInf(variance.Error, 1) {
		t.Errorf("mean %v and variance %v claim to be known", mean, variance)
	}
}

// SciPy: quad of lognorm(3).cdf(t−x)·pdf(x) in log x.
func TestHeavyTail(t *testing.T) {
	counter := Process{Gap: dist.Lognormal{Sigma: 3}}.Counter(laplace.Exact)
	near(t, "two gaps in 0.01", counter.At(0.01).Rare(2).Value, 0.002574762977, 1e-7, 0)
	near(t, "two gaps in 100", counter.At(100).AtLeast(2), 0.8739308716, 1e-8, 0)
}

func TestTimeZero(t *testing.T) {
	m := Machine{Up: dist.Weibull{Shape: 0.5, Scale: 1}, Down: gammaOfMean(0.5, 1)}
	count := Process{Gap: m.Up, Share: 0.5}.Counter(laplace.Exact).At(0)
	mean, variance := count.Moments()
	model := m.Model(laplace.Exact)
	downtime, _ := model.At(0).DowntimeMoments()
	got := [...]float64{mean.Value, variance.Value, float64(count.Quantile(0.95)), count.None(),
		model.At(0).Availability().Value, downtime.Value, model.DowntimeQuantile(0, 0.95).Value, model.Mission(4)(0).Value}
	if want := [...]float64{0, 0, 0, 1, 1, 0, 0, math.Exp(-2)}; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestUnitsOfTimeDoNotMatter(t *testing.T) {
	quantile := func(unit float64) float64 {
		m := Machine{dist.Weibull{Shape: 0.8, Scale: 100 * unit}, dist.Lognormal{Mu: math.Log(unit), Sigma: 1.2}, StartSteady}
		return m.Model(laplace.Exact).DowntimeQuantile(2000*unit, 0.95).Value / unit
	}
	near(t, "in seconds", quantile(3600), quantile(1), 1e-7, 0)
	near(t, "in years", quantile(1.0/8760), quantile(1), 1e-7, 0)
}
