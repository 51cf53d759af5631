package fit

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"headframe/analysis/internal/dist"
)

func TestEmpiricalAgainstSurvfit(t *testing.T) {
	want := []Step{
		{0.7, 0.076923076923}, {3.1, 0.153846153846}, {5.4, 0.230769230769}, {8, 0.384615384615}, {12, 0.472527472527},
		{17, 0.560439560440}, {22.5, 0.648351648352}, {30.2, 0.765567765568}, {45, 0.882783882784},
	}
	got := FromTimes(times, running, 0).Empirical()
	if !slices.EqualFunc(got, want, func(a, b Step) bool { return a.Time == b.Time && math.Abs(a.Share-b.Share) < 1e-11 }) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestKolmogorov(t *testing.T) {
	near(t, "R's ks.test", mustFit(t, FromTimes(times, nil, 0), Exponential).Kolmogorov(), 0.10942714816, 1e-9)
	// By hand: the gap is widest at the first edge, where 6 of 25 have ended.
	near(t, "histogram", mustFit(t, FromClasses(classes), Exponential).Kolmogorov(), 1-math.Exp(-5/10.8795438)-0.24, 1e-6)
}

func TestBranchAndBoundFindsTheWidestGap(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		values := simulate(dist.Weibull{Shape: 1.2, Scale: 9}, 3+rng.IntN(300), rng)
		slices.Sort(values)
		m, n, want := mustFit(t, FromTimes(values, nil, 0), Gamma), float64(len(values)), 0.0
		for i, x := range values {
			p := m.Distribution.CDF(x)
			want = max(want, float64(i+1)/n-p, p-float64(i)/n)
		}
		near(t, "distance", m.Kolmogorov(), want, 1e-10)
	}
}

func rejections(t *testing.T, family Family, runs, resamples int, draw func(*rand.Rand) *Sample) float64 {
	rng, tester, rejected := rand.New(rand.NewPCG(1, 2)), NewTester(1), 0.0
	for range runs {
		if p, ok := tester.P(mustFit(t, draw(rng), family), resamples, rng); ok && p <= 0.05 {
			rejected++
		}
	}
	return rejected / float64(runs)
}

func TestFivePerCentOfTrueModelsAreRejected(t *testing.T) {
	for _, c := range truths {
		near(t, string(c.family), rejections(t, c.family, 2000, DefaultResamples, timesDrawer(c.d, 20, censoring{}, 0)), 0.05, 0.4)
	}
	d := dist.Exponential{Rate: 0.1}
	for name, draw := range map[string]func(*rand.Rand) *Sample{
		"histogram":    histogramDrawer(d, 60, classes),
		"coarse clock": timesDrawer(d, 40, censoring{}, 2),
		"censored":     timesDrawer(d, 30, censoring{[]float64{4, 9, 20}, []float64{0.3, 0.6, 1}}, 0),
	} {
		near(t, name, rejections(t, Exponential, 1000, 19, draw), 0.05, 0.4)
	}
}

func TestAWrongFamilyIsRejected(t *testing.T) {
	d := dist.Weibull{Shape: 3, Scale: 10}
	for _, draw := range []func(*rand.Rand) *Sample{timesDrawer(d, 40, censoring{}, 0), histogramDrawer(d, 200, classes)} {
		near(t, "power", rejections(t, Exponential, 50, DefaultResamples, draw), 1, 0.05)
	}
}

func TestSharedNullsDoNotDependOnOrder(t *testing.T) {
	gamma, weibull := mustFit(t, FromTimes(times, nil, 0), Gamma), mustFit(t, FromTimes(times, nil, 0), Weibull)
	used := NewTester(7)
	used.P(weibull, 200, nil)
	second, _ := used.P(gamma, 200, nil)
	first, _ := NewTester(7).P(gamma, 200, nil)
	near(t, "p", second, first, 0)
}

func TestNoPValueWithoutEvidence(t *testing.T) {
	if _, ok := NewTester(1).P(mustFit(t, FromTimes(times, nil, 0), Gamma), 0, nil); ok {
		t.Error("got a p-value from no resamples")
	}
	saturated := FromClasses([]Class{{0, 5, 6}, {5, 10, 9}, {10, math.Inf(1), 3}})
	if _, ok := NewTester(1).P(mustFit(t, saturated, Gamma), 100, nil); ok {
		t.Error("got a p-value from three classes and two parameters")
	}
}
