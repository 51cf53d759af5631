package growth

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"headframe/analysis/internal/dist"
)

var (
	worsening = []float64{9, 21, 34, 41, 55, 60, 68, 71, 77, 83}
	fleet     = []History{{[]float64{3, 8, 9}, 10}, {[]float64{5, 12, 17, 19}, 20}, {nil, 6}}
)

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s = %.12g, want %.12g", name, got, want)
	}
}

func mustFit(t *testing.T, histories ...History) PowerLaw {
	t.Helper()
	law, err := FitPowerLaw(histories, 0)
	if err != nil {
		t.Fatal(err)
	}
	return law
}

// The closed forms, and the negative binomial integrated over β, in R.
func TestOneMachine(t *testing.T) {
	law := mustFit(t, History{worsening, 85})
	near(t, "beta", law.Beta, 1.51553692097, 1e-10)
	near(t, "lambda", law.Lambda(), 0.0119095234, 1e-9)
	near(t, "unbiased beta", law.UnbiasedBeta(), 1.36398322887, 1e-10)
	near(t, "lower beta", law.BetaBounds(0.9).Lower, 0.82224026452, 1e-9)
	near(t, "upper beta", law.BetaBounds(0.9).Upper, 2.38018353395, 1e-9)
	near(t, "MTBF", law.MTBF(), 5.60857335932, 1e-10)
	near(t, "expected", law.Expected(20), 3.77467589382, 1e-10)
	statistic, _, _ := law.CramerVonMises(0, nil, nil)
	near(t, "Cramér-von Mises", statistic, 0.035306385254, 1e-9)
	// P(count ≤ k) is 0.0551 at 0, 0.9260 at 8 and 0.9522 at 9.
	for confidence, want := range map[float64]Interval{0.9: {0, 9}, 0.888: {1, 9}, 0.906: {0, 10}} {
		if got := law.Predict(20, confidence); got != want {
			t.Errorf("at %g the count lies in %v, want %v", confidence, got, want)
		}
	}
	upTime := law.UpTimeIn(20, 2)
	near(t, "up time and repairs", upTime+2*law.Expected(upTime), 20, 1e-12)
}

// Crow's bounds are quantiles of a product of two gammas; integrated in R.
func TestRecordThatEndsAtAFailure(t *testing.T) {
	law := mustFit(t, History{worsening, 83})
	near(t, "unbiased beta", law.UnbiasedBeta(), 0.8*1.5722738655, 1e-10)
	near(t, "lower MTBF", law.MTBFBounds(0.9).Lower, 3.1055395759, 1e-4)
	near(t, "upper MTBF", law.MTBFBounds(0.9).Upper, 14.6212386315, 1e-4)
}

func TestRecordsOfUnequalLength(t *testing.T) {
	law := mustFit(t, fleet...)
	near(t, "beta", law.Beta, 1.754705283855, 1e-7) // R's optimize
	near(t, "lambda", law.Lambda(), 0.025746956825, 1e-7)
}

func TestUnitChangesNothing(t *testing.T) {
	seconds := History{End: 85 * 3600}
	for _, age := range worsening {
		seconds.Failures = append(seconds.Failures, age*3600)
	}
	a, b := mustFit(t, History{worsening, 85}).Scatter(true), mustFit(t, seconds).Scatter(true)
	near(t, "shape", b.Shape, a.Shape, 1e-7)
	near(t, "expected", b.Expected(20*3600), a.Expected(20), 1e-12)
	near(t, "lower MTBF", b.MTBFBounds(0.9).Lower/3600, a.MTBFBounds(0.9).Lower, 1e-7)
}

func TestDegenerateRecords(t *testing.T) {
	if _, err := FitPowerLaw([]History{{[]float64{1, 2}, 5}}, 0); !errors.Is(err, ErrTooFew) {
		t.Errorf("two failures gave %v", err)
	}
	if _, err := FitPowerLaw([]History{{[]float64{5, 5, 5}, 5}}, 0); !errors.Is(err, ErrNoMaximum) {
		t.Errorf("failures at the very end gave %v", err)
	}
	law, _ := FitPowerLaw([]History{{[]float64{0, 1, 2, 4}, 8}}, 1)
	near(t, "beta with a failure at age zero", law.Beta, 3/math.Log(8*4*2), 1e-12)
	steep := mustFit(t, History{[]float64{95, 98, 99}, 100})
	if got := steep.Predict(1e4, 0.9); !math.IsInf(got.Upper, 1) {
		t.Errorf("a runaway forecast lies in %v", got)
	}
}

func TestPredictKnown(t *testing.T) {
	if got := PredictKnown(12.5, 0.9); got != (Interval{7, 19}) { // R's qpois
		t.Errorf("got %v", got)
	}
}

func TestGammaRatioIsContinuousAcrossItsForms(t *testing.T) {
	for _, c := range [][3]float64{{1.02, 1e4, 1e4}, {700, 5000, 5}, {0.0015, 5, 5000}} {
		x, a, b := c[0], c[1], c[2]
		// The larger shape grows by more, which carries it over the switch.
		beyond := gammaRatioCDF(x, a*(1+1e-12*a), b*(1+1e-12*b))
		near(t, "probability", beyond, gammaRatioCDF(x, a, b), 2e-3)
	}
}

// simulate gives a record to age 1 with 20·t² failures expected, and the count up to age 1.5.
func simulate(shape float64, rng *rand.Rand) (h History, later float64) {
	gap := dist.Gamma{Shape: shape, Rate: 20 * shape}
	h.End = 1
	for total := gap.Rand(rng); total <= 2.25; total += gap.Rand(rng) {
		if total > 1 {
			later++
		} else {
			h.Failures = append(h.Failures, math.Sqrt(total))
		}
	}
	return h, later
}

func TestForecastsCoverAndTrueLawsPass(t *testing.T) {
	const runs = 500
	rng := rand.New(rand.NewPCG(1, 2))
	for _, shape := range []float64{0.4, 1, 3} {
		var covered, rejected float64
		for range runs {
			h, later := simulate(shape, rng)
			for len(h.Failures) < FewestFailures {
				h, later = simulate(shape, rng)
			}
			law := mustFit(t, h).Scatter(false)
			if count := law.Predict(0.5, 0.9); count.Lower <= later && later <= count.Upper {
				covered++
			}
			if _, p, _ := law.CramerVonMises(19, rng, nil); p <= 0.05 {
				rejected++
			}
		}
		near(t, "coverage", covered/runs, 0.9, 0.045)
		if rejected/runs > 0.075 {
			t.Errorf("shape %g: %g of true laws were rejected", shape, rejected/runs)
		}
	}
}

func TestASuddenChangeIsNoPowerLaw(t *testing.T) {
	h := History{End: 200}
	for age := 1.0; age < 200; age++ {
		if age > 60 && age < 120 || math.Mod(age, 20) == 0 {
			h.Failures = append(h.Failures, age)
		}
	}
	if _, p, _ := mustFit(t, h).Scatter(false).CramerVonMises(500, rand.New(rand.NewPCG(1, 2)), nil); !(p < 0.01) {
		t.Errorf("p = %g", p)
	}
}

// R's survfit with robust = TRUE.
func TestMCF(t *testing.T) {
	mcf := NewMCF(fleet)
	for _, want := range []Point{{2, 0, 0, 3}, {5, 2.0 / 3, 0.27216552698, 3}, {8.5, 7.0 / 6, 0.44617717789, 2}, {20, 14.0 / 3, 0.75767676094, 1}} {
		got := mcf.At(want.Age)
		near(t, "mean", got.Mean, want.Mean, 1e-12)
		near(t, "standard error", got.StandardError, want.StandardError, 1e-10)
		if _, bounded := mcf.Bounds(got, 0.9); got.Observed != want.Observed ||
			bounded != (want.Mean > 0 && want.Observed > 1) {
			t.Errorf("at %g: %d observed, bounded %v", want.Age, got.Observed, bounded)
		}
	}
	bounds, _ := mcf.Bounds(mcf.At(5), 0.9)
	near(t, "upper bound", bounds.Upper, 2.0/3*math.Exp(2.91998558/2), 1e-7) // t with 2 degrees of freedom
}

func TestMCFCountsAFailureAtTheEndOfARecord(t *testing.T) {
	p := NewMCF([]History{{[]float64{4, 4}, 4}, {nil, 4}, {nil, 9}, {nil, 3}}).At(4)
	near(t, "mean", p.Mean, 2.0/3, 1e-15)
}
