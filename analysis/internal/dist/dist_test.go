package dist

import (
	"math"
	"math/rand/v2"
	"testing"
)

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if got != want && !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s = %.15g, want %.15g", name, got, want)
	}
}

var members = []Distribution{
	Exponential{0.25}, Gamma{0.05, 3}, Gamma{0.4, 1e-6}, Gamma{1.34, 0.0615}, Gamma{5000, 2},
	Weibull{0.4, 20}, Weibull{3, 1e9}, Lognormal{0.5, 1.2}, Lognormal{-14, 0.1},
}

func TestAgainstSciPy(t *testing.T) {
	for _, c := range []struct {
		d                        Distribution
		pdf, cdf, mean, variance float64 // the first two at 7
	}{
		{Exponential{0.25}, 0.04344348586261128, 0.8262260565495548, 4, 16},
		{Gamma{1.34, 0.0615}, 0.03365057170337998, 0.2127444084969179, 21.788617886178866, 354.28646969396533},
		{Weibull{0.6, 20}, 0.02680202880689178, 0.4129519731623973, 30.091509765031127, 2798.7123473112592},
		{Lognormal{0.5, 1.2}, 0.022980884517866302, 0.8858838957245956, 3.3871877336213347, 36.95117432855034},
	} {
		near(t, "PDF", c.d.PDF(7), c.pdf, 1e-12)
		near(t, "CDF", c.d.CDF(7), c.cdf, 1e-12)
		near(t, "Survival", c.d.Survival(7), 1-c.cdf, 1e-12)
		near(t, "Mean", c.d.Mean(), c.mean, 1e-12)
		near(t, "Variance", c.d.Variance(), c.variance, 1e-12)
	}
}

func TestFarTails(t *testing.T) {
	// mpmath, 40 digits.
	near(t, "gamma 0.4", Gamma{0.4, 1}.LogSurvival(2000), -2005.357519098676, 1e-13)
	near(t, "gamma 1000", Gamma{1000, 1}.LogSurvival(5000), -2396.321593767206, 1e-13)
	near(t, "gamma 3", Gamma{3, 1}.LogSurvival(1e-5), -1.666654166716667e-16, 1e-12)
	near(t, "gamma 1.34", Gamma{1.34, 1}.LogSurvival(50), -48.54917396278782, 1e-13)
	near(t, "normal -9", NormalLogSurvival(-9), -1.128588405953841e-19, 1e-12)
	near(t, "normal 9", NormalLogSurvival(9), -43.62814911333212, 1e-13)
	near(t, "normal 31", NormalLogSurvival(31), -484.8539636271793, 1e-13)
	near(t, "normal 200", NormalLogSurvival(200), -20006.21728089819, 1e-13)
	// SciPy.
	near(t, "lower quantile", Gamma{0.3, 1}.Quantile(1e-6), 6.97269909640939e-21, 1e-11)
	near(t, "upper quantile", Gamma{2.5, 1}.UpperQuantile(1e-200), 469.4629131186747, 1e-12)
	near(t, "chi-square quantile", ChiSquareQuantile(0.05, 2e6), 1996711.4301674357, 1e-11)
	near(t, "chi-square tail", ChiSquareSurvival(300, 7), 6.0496418565564134e-61, 1e-11)
}

func TestQuantileInvertsCDF(t *testing.T) {
	for _, d := range members {
		for _, p := range []float64{1e-12, 1e-3, 0.3, 0.5, 0.9, 1 - 1.0/(1<<40)} {
			x := d.Quantile(p)
			near(t, "CDF at the quantile", d.CDF(x), p, 1e-9)
			near(t, "Survival at the quantile", d.Survival(x), 1-p, 1e-9)
		}
	}
}

func TestEndsOfTheRange(t *testing.T) {
	inf := math.Inf(1)
	for _, d := range members {
		got := [...]float64{d.PDF(-1), d.PDF(inf), d.CDF(-1), d.CDF(0), d.CDF(inf), d.Survival(0), d.LogSurvival(inf), d.Quantile(0), d.Quantile(1)}
		if want := [...]float64{0, 0, 0, 0, 1, 1, -inf, 0, inf}; got != want {
			t.Errorf("%#v: got %v, want %v", d, got, want)
		}
	}
	near(t, "falling density at 0", Weibull{0.5, 1}.PDF(0), inf, 0)
	near(t, "exponential density at 0", Gamma{1, 4}.PDF(0), 4, 1e-15)
	near(t, "no degrees of freedom", ChiSquareQuantile(0.95, 0)+ChiSquareSurvival(1, 0), 0, 0)
	near(t, "negative chi-square", ChiSquareSurvival(-1, 3), 1, 0)
	if bad := (Gamma{math.NaN(), 1}); !math.IsNaN(bad.Quantile(0.3)) || !math.IsNaN(bad.CDF(1)) || !math.IsNaN(bad.Rand(nil)) {
		t.Error("a NaN shape should give NaN")
	}
}

func TestModeIsThePeak(t *testing.T) {
	for _, d := range members {
		x := d.Mode()
		if d.PDF(x) < d.PDF(x*0.999) || d.PDF(x) < d.PDF(x*1.001+1e-6*d.Mean()) {
			t.Errorf("%#v does not peak at %g", d, x)
		}
	}
}

func TestRandFollowsCDF(t *testing.T) {
	const draws = 20000
	rng := rand.New(rand.NewPCG(1, 2))
	for _, d := range members {
		for _, p := range []float64{0.1, 0.5, 0.9} {
			x, below := d.Quantile(p), 0.0
			for range draws {
				if d.Rand(rng) <= x {
					below++
				}
			}
			near(t, "share below the quantile", below/draws, p, 4*math.Sqrt((1-p)/p/draws))
		}
	}
}

func TestSpecialFunctionsAgainstR(t *testing.T) {
	for _, c := range [][3]float64{{0.01, 1.0001621214e+04, 95.955715272}, {1, 1.6449340668, 0.5772156649}, {37.5, 0.027025382267, 0.01339258838}} {
		near(t, "Trigamma", Trigamma(c[0]), c[1], 1e-10)
		near(t, "LogMinusDigamma", LogMinusDigamma(c[0]), c[2], 1e-10)
		near(t, "GammaShape", GammaShape(c[2]), c[0], 1e-9)
	}
	for _, c := range [][3]float64{{0.95, 1, 6.3137515147}, {0.95, 2.5, 2.5582186141}, {0.95, 31, 1.6955187825}, {0.95, 1e6, 1.6448551507}, {0.9995, 40, 3.5509657609}} {
		near(t, "StudentQuantile", StudentQuantile(c[0], c[1]), c[2], 1e-6)
	}
}

func TestRoot(t *testing.T) {
	calls := 0
	root, _ := Root(func(x float64) float64 { calls++; return x*x*x - 2 }, 0, 3)
	near(t, "cube root", root, math.Cbrt(2), 1e-14)
	if calls > 16 {
		t.Errorf("a smooth root took %d evaluations", calls)
	}
	root, _ = Root(math.Log, 0, 50)
	near(t, "root beside an infinity", root, 1, 1e-13)
	root, _ = RootNear(func(x float64) float64 { return NormalCDF(x+500) - 0.5 }, 0, 1)
	near(t, "root beyond a plateau", root, -500, 1e-13)
	if _, ok := Root(math.Exp, -1, 1); ok {
		t.Error("found a root of exp")
	}
	if _, ok := RootNear(func(float64) float64 { return math.NaN() }, 0, 1); ok {
		t.Error("found a root of NaN")
	}
}
