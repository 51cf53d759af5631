package renewal

import (
	"math/rand/v2"
	"testing"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/laplace"
)

// drawsFrom fits n values as an audit does, with every family, and draws from the fits.
func drawsFrom(truth dist.Distribution, n int, rng *rand.Rand) []dist.Distribution {
	times := make([]float64, n)
	for i := range times {
		times[i] = truth.Rand(rng)
	}
	sample := fit.FromTimes(times, nil, 0)
	var models []fit.Model
	for _, family := range []fit.Family{fit.Exponential, fit.Gamma, fit.Weibull, fit.Lognormal} {
		if model, err := sample.Fit(family); err == nil {
			models = append(models, model)
		}
	}
	return Draws(models[fit.Choose(models)], models, 600, rng)
}

// coverage is the share of futures of so many mean cycles that fall inside 90% forecasts from 20 cycles.
func coverage(truth Machine, cycles float64, records int) (counts, downtime float64) {
	const futures = 50
	rng := rand.New(rand.NewPCG(5, 6))
	t := cycles * truth.meanCycle()
	for range records {
		ups, downs := drawsFrom(truth.Up, 20, rng), drawsFrom(truth.Down, 20, rng)
		processes, machines := make([]Process, len(ups)), make([]Machine, len(ups))
		for i := range ups {
			processes[i], machines[i] = Process{Gap: ups[i], Repair: downs[i], Steady: true}, Machine{ups[i], downs[i], StartSteady}
		}
		count := ForecastCounts(processes, 20, laplace.Rough).Interval(t, 0.9)
		down := ForecastDowntime(machines, 20, laplace.Rough).Interval(t, 0.9)
		for range futures {
			h := simulate(truth, t, 0, rng)
			if count.Lower <= h.failures && h.failures <= count.Upper {
				counts++
			}
			if down.Lower <= h.downtime && h.downtime <= down.Upper {
				downtime++
			}
		}
	}
	return counts / float64(records*futures), downtime / float64(records*futures)
}

var coverageTruths = []Machine{
	{dist.Exponential{Rate: 0.01}, dist.Exponential{Rate: 0.5}, StartSteady},
	{gammaOfMean(0.4, 330), gammaOfMean(0.41, 2.1), StartSteady},
	{gammaOfMean(0.7, 450), gammaOfMean(0.7, 1.3), StartSteady},
	{gammaOfMean(1.36, 177), gammaOfMean(1.17, 0.86), StartSteady},
	{dist.Weibull{Shape: 0.8, Scale: 50}, dist.Lognormal{Sigma: 1}, StartSteady},
	{dist.Weibull{Shape: 2, Scale: 50}, dist.Lognormal{Mu: 2, Sigma: 0.5}, StartSteady},
	{dist.Lognormal{Mu: 4, Sigma: 1}, dist.Weibull{Shape: 1.5, Scale: 2}, StartSteady},
}

func TestForecastsFromTwentyCyclesCover(t *testing.T) {
	var counts, downtime float64
	for _, truth := range coverageTruths {
		ownCounts, ownDowntime := coverage(truth, 20, 20)
		counts, downtime = counts+ownCounts/float64(len(coverageTruths)), downtime+ownDowntime/float64(len(coverageTruths))
	}
	near(t, "coverage of failures", counts, 0.9, 0, 0.05)
	near(t, "coverage of downtime", downtime, 0.9, 0, 0.05)
}

// Poisson counts whose rate is gamma are negative binomial. SciPy: nbinom.ppf([0.05, 0.95], 20, 20/120).
func TestUncertainRateGivesTheNegativeBinomial(t *testing.T) {
	draws := make([]Process, 2000)
	for i := range draws {
		rate := gammaOfMean(20, 1).Quantile((float64(i) + 0.5) / 2000)
		draws[i] = Process{Gap: dist.Weibull{Shape: 1, Scale: 1 / rate}}
	}
	got := ForecastCounts(draws, 20, laplace.Rough).Interval(100, 0.9)
	near(t, "lower", got.Lower, 63, 0, 1)
	near(t, "upper", got.Upper, 143, 0, 1)
}

func TestRoughForecastOfKnownParametersIsTheExactInterval(t *testing.T) {
	for _, m := range coverageTruths {
		for _, cycles := range []float64{0.5, 8, 1000} {
			at := cycles * m.meanCycle()
			got, exact := ForecastDowntime([]Machine{m}, 20, laplace.Rough).Interval(at, 0.9), m.Model(laplace.Exact)
			near(t, "chance of the upper end", exact.DowntimeCDF(at, got.Upper).Value, 0.95, 0, 1.5e-3)
			if got.Lower > 0 {
				near(t, "chance of the lower end", exact.DowntimeCDF(at, got.Lower).Value, 0.05, 0, 1.5e-3)
			}
			if got.Error > 5e-3 {
				t.Errorf("%v after %g cycles: error %g", m, cycles, got.Error)
			}
		}
	}
}

func BenchmarkForecasts(b *testing.B) {
	rng := rand.New(rand.NewPCG(7, 8))
	for name, n := range map[string]int{"40 cycles": 40, "1000 cycles": 1000} {
		truth := Machine{dist.Weibull{Shape: 0.6, Scale: 50}, dist.Lognormal{Sigma: 1}, StartSteady}
		ups, downs := drawsFrom(truth.Up, n, rng), drawsFrom(truth.Down, n, rng)
		processes, machines := make([]Process, len(ups)), make([]Machine, len(ups))
		for i := range ups {
			processes[i], machines[i] = Process{Gap: ups[i], Repair: downs[i], Steady: true}, Machine{ups[i], downs[i], StartSteady}
		}
		t := float64(n) * truth.meanCycle()
		b.Run("failures, "+name, func(b *testing.B) {
			for b.Loop() {
				ForecastCounts(processes, 20, laplace.Rough).Interval(t, 0.9)
			}
		})
		b.Run("downtime, "+name, func(b *testing.B) {
			for b.Loop() {
				ForecastDowntime(machines, 20, laplace.Rough).Interval(t, 0.9)
			}
		})
		b.Run("exact quantile, "+name, func(b *testing.B) {
			for b.Loop() {
				truth.Model(laplace.Exact).DowntimeQuantile(t, 0.95)
			}
		})
	}
}
