package stattest

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestExponentiality(t *testing.T) {
	complete, censored := of(shrinking...), NewSample(shrinking, []float64{300, 20, 98})
	checkReferences(t, []reference{
		// The formulas in NumPy, with scipy.stats.chi2 and f.
		{"chi-square", ran(ChiSquareWithoutReplacement(complete, twoSided)), 32.6823157391, 30, 0.672986830808, HazardFalling},
		{"chi-square, censored", ran(ChiSquareWithoutReplacement(censored, twoSided)), 38.3083287535, 32, 0.409857816217, HazardFalling},
		{"chi-square, with replacement", ran(ChiSquareWithReplacement(NewSample(shrinking, []float64{40}), twoSided)), 18.28675035, 32, 0.0499142768858, HazardRising},
		{"bartlett", ran(Bartlett(complete, twoSided)), 15.9454466776, 15, 0.771373132203, HazardFalling},
		{"snedecor", ran(Snedecor(censored, twoSided)), 0.59234828496, 16, 0.305181087855, HazardFalling},
		// By hand: the times on test are 3, 5 and 7, and chi-square with 4 degrees has the tail q(1 - ln q).
		{"chi-square, by hand", ran(ChiSquareWithoutReplacement(of(4, 1, 2), greater)), -2 * math.Log(15./49), 4, 15. / 49 * (1 - math.Log(15./49)), HazardRising},
		// mpmath: Fisher's series, and the integral over the shortest time.
		{"cochran", ran(Cochran(complete, greater)), 0.267753201397, 0, 0.148060293544, HazardFalling},
		{"hartley", ran(Hartley(complete, twoSided)), 230. / 3, 0, 0.976209007611, HazardFalling},
		// A million samples in NumPy; A² from scipy.stats.anderson.
		{"sherman", ran(Sherman(complete, greater)), 0.394135622817, 0, 0.2597, HazardFalling},
		{"anderson-darling", ran(AndersonDarling(of(tied[:16]...), twoSided)), 1.37575190807, 0, 0.0397, HazardRising},
	})
}

// Fisher's series in mpmath, to 1,200 digits.
func TestCochranFarTails(t *testing.T) {
	for _, c := range []struct {
		g            float64
		n            int
		lower, upper float64
	}{
		{0.07, 16, 1.5406533293336574e-14, 1},
		{0.9, 100, 1, 1e-97},
		{0.004, 1000, 2.246859949025231e-10, 1},
		{0.0015, 6000, 0.4769686255700226, 0.5230313744299774},
	} {
		got, _ := largestShareTails(c.g, c.n)
		near(t, "lower tail", got.lower, c.lower, 1e-8)
		near(t, "upper tail", got.upper, c.upper, 1e-8)
	}
	const exact = 1.7072082776288752e-07
	if got, basis := largestShareTails(0.001, 6000); got.lower < exact || got.lower > 3*exact || basis != Approximate {
		t.Errorf("the bound is %v, want a little over %v", got.lower, exact)
	}
}

func TestZeroTimesAreHalfTheResolution(t *testing.T) {
	for name, test := range exponentialityTests {
		if name == "with replacement" {
			continue
		}
		want := ran(test(of(0.25, 3, 1, 0.25, 7, 2), quick))
		got := ran(test(of(0, 3, 1, 0, 7, 2).WithResolution(0.5), quick))
		near(t, name, got.Statistic, want.Statistic, 1e-12)
	}
	got := ran(ChiSquareWithReplacement(of(0, 2, 0, 6, 2), twoSided))
	near(t, "first event at zero", got.Statistic, -2*math.Log(0.1*0.2*0.2*0.8), 1e-12)
}

func TestSimulatedNullResolvesAlpha(t *testing.T) {
	regular, nulls := of(count(100, 107)...), NewNulls(1)
	near(t, "p at 0.05", ran(Sherman(regular, Options{Nulls: nulls})).P, 2./20_000, 1e-12)
	near(t, "p at 0.0002", ran(Sherman(regular, Options{Nulls: nulls, Alpha: 0.0002})).P, 2./200_000, 1e-12)
}

// By hand: with 3 unfinished, the times on test at 1, 2 and 4 are 4, 7 and 10.
func TestScaledTimeOnTest(t *testing.T) {
	failures, time := ScaledTimeOnTest(NewSample([]float64{4, 1, 2}, []float64{3}), 100)
	if diff := cmp.Diff([][]float64{{0, 1. / 3, 2. / 3, 1}, {0, 0.4, 0.7, 1}}, [][]float64{failures, time}); diff != "" {
		t.Error(diff)
	}
	if failures, time = ScaledTimeOnTest(of(count(1, 1000)...), 50); len(time) != 50 || failures[49] != 1 || time[49] != 1 {
		t.Errorf("thinned to %v, %v", failures, time)
	}
	if failures, _ = ScaledTimeOnTest(of(0, 0), 50); failures != nil {
		t.Errorf("got %v without any time on test", failures)
	}
}
