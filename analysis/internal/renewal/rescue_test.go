package renewal

import (
	"testing"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

var hoists = dist.Gamma{Shape: 1.34, Rate: 0.0615}

// The negative-binomial mixture, summed term by term, is what the thinned transform must equal.
func TestThinningIsTheNegativeBinomialMixture(t *testing.T) {
	const share = 50.0 / 230
	callouts := Process{Gap: hoists, Share: share}.Callouts(1)
	chance := 1.0
	for r := 1; r <= 5; r++ {
		chance *= share
		want, weight := 0.0, chance
		for j := r; j < 40; j++ {
			want += weight * dist.Gamma{Shape: hoists.Shape * float64(j), Rate: hoists.Rate}.CDF(1)
			weight *= (1 - share) * float64(j) / float64(j-r+1)
		}
		near(t, "all busy", callouts.AllBusy(r).Value, want, 1e-7, 0)
	}
}

func TestRotationHidesTheRiskOfOneHoist(t *testing.T) {
	one := Process{Gap: hoists, Share: 1.0 / 230}
	near(t, "thinning", one.Counter(laplace.Exact).At(365).AtLeast(1), 0.07, 0, 0.001)
	// SciPy: gammainc(1.34·230, 0.0615·365).
	near(t, "rotation", one.Rotation().Counter(laplace.Exact).At(365).AtLeast(1), 7.2709e-229, 1e-3, 0)
}

func TestUnits(t *testing.T) {
	// For random failures at the rate a per call-out, SciPy gives poisson.isf(risk, a) + 1.
	for _, c := range []struct {
		gap         dist.Distribution
		risk        float64
		units, rule int
	}{
		{hoists, 1e-3, 2, 1},
		{hoists, 1e-4, 3, 2},
		{hoists, 0.05, 1, 1},
		{dist.Weibull{Shape: 1, Scale: 0.5}, 1e-3, 9, 7},
		{dist.Weibull{Shape: 1, Scale: 0.5}, 1e-12, 19, 18},
		{dist.Exponential{Rate: 100}, 1e-3, 133, 1},
	} {
		callouts := Process{Gap: c.gap, Steady: true}.Callouts(1)
		units, worst := callouts.Units(c.risk)
		if rule := callouts.UnitsByRule(c.risk); units != c.units || rule != c.rule || worst > 1e-5*c.risk {
			t.Errorf("%v at risk %g: %d units (error %g) and %d by the rule, want %d and %d", c.gap, c.risk, units, worst, rule, c.units, c.rule)
		}
	}
}
