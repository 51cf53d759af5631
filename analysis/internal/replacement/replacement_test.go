package replacement

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"headframe/analysis/internal/dist"
)

// The references are from SciPy 1.10: quad under minimize_scalar and brentq. The first is also ReliaSoft's
// published example, whose age is 493.
func TestAgeAgainstSciPy(t *testing.T) {
	weibull, gamma := dist.Weibull{Shape: 2.5, Scale: 1000}, dist.Gamma{Shape: 4, Rate: 0.004}
	for _, c := range []struct {
		life    dist.Distribution
		failure float64
		want    []float64
	}{
		{weibull, 5, []float64{493.04696, 0.0034620427, 414.43795, 586.66416, 0.0056353025}},
		{weibull, 50, []float64{179.40015, 0.0093082982, 151.97121, 210.91119, 0.056353025}},
		{dist.Weibull{Shape: 12, Scale: 1000}, 50, []float64{592.06609, 0.0018426776, 553.74357, 625.41645, 0.052176507}},
		{gamma, 5, []float64{489.19668, 0.0032647047, 411.61320, 585.88895, 0.005}},
		{dist.Lognormal{Mu: 7, Sigma: 0.4}, 5, []float64{586.46369, 0.0021249258, 522.63924, 657.48168, 0.0042088657}},
		{dist.Lognormal{Mu: 7, Sigma: 0.7}, 5, []float64{571.33871, 0.0031372732, 456.38013, 750.79991, 0.0035686708}},
		{dist.Lognormal{Mu: 7, Sigma: 0.7}, 50, []float64{194.71212, 0.0068481247, 171.39653, 220.32877, 0.035686708}},
	} {
		policy := Age{Planned: 1, Failure: c.failure}
		plan, _ := Best(policy, c.life)
		got := []float64{plan.Interval, plan.Rate, plan.Near.Lower, plan.Near.Upper, policy.Unplanned(c.life)}
		if diff := cmp.Diff(c.want, got, cmpopts.EquateApprox(1e-6, 0)); diff != "" {
			t.Errorf("%+v at %v: %s", c.life, c.failure, diff)
		}
	}
}

// By hand: (4 + (T/100)²)/T is least at 200, where it is 0.04.
func TestOverhaulByHand(t *testing.T) {
	plan, pays := Best(Overhaul{Planned: 4, Failure: 1}, dist.Weibull{Shape: 2, Scale: 100})
	if !pays || math.Abs(plan.Interval-200) > 1e-9 || math.Abs(plan.Rate-0.04) > 1e-12 {
		t.Errorf("got %+v", plan)
	}
}

func TestNoPlanWherePlannedWorkCannotPay(t *testing.T) {
	cheap := Costs{Planned: 1, Failure: 5}
	for name, c := range map[string]struct {
		policy Policy
		life   dist.Distribution
	}{
		"random":           {Age(cheap), dist.Exponential{Rate: 0.01}},
		"early failures":   {Age(cheap), dist.Weibull{Shape: 0.6, Scale: 100}},
		"equal costs":      {Age{Planned: 5, Failure: 5}, dist.Weibull{Shape: 3, Scale: 100}},
		"falling hazard":   {Age(cheap), dist.Lognormal{Mu: 3, Sigma: 1.5}},
		"hazard levels":    {Age{Planned: 1, Failure: 1.5}, dist.Gamma{Shape: 2, Rate: 1}},
		"nothing to renew": {Overhaul(cheap), dist.Weibull{Shape: 1, Scale: 100}},
	} {
		if plan, pays := Best(c.policy, c.life); pays {
			t.Errorf("%s: got %+v", name, plan)
		}
	}
}

// The best age is proportional to the scale, so its bounds are known from the scales alone.
func TestDoubtTakesQuantilesOfTheLives(t *testing.T) {
	policy := Age{Planned: 1, Failure: 5}
	plan, _ := Best(policy, dist.Weibull{Shape: 2.5, Scale: 1000})
	var lives []dist.Weibull
	for i := range 101 {
		lives = append(lives, dist.Weibull{Shape: 2.5, Scale: 500 + 10*float64(i)})
	}
	b := Doubt(policy, plan, lives, 0.9)
	got := []float64{b.Interval.Lower / plan.Interval, b.Interval.Upper / plan.Interval}
	if diff := cmp.Diff([]float64{0.55, 1.45}, got, cmpopts.EquateApprox(1e-6, 0)); diff != "" {
		t.Error(diff)
	}
	if b.Rate.Lower >= plan.Rate || b.Rate.Upper <= plan.Rate || b.Saving.Upper > 0.3857 {
		t.Errorf("got %+v", b)
	}
}
