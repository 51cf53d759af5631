package fit

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"headframe/analysis/internal/dist"
)

var (
	times    = []float64{3.1, 12, 0.7, 45, 22.5, 8, 8, 30.2, 5.4, 17}
	running  = []float64{10, 26, 60}
	classes  = []Class{{0, 5, 6}, {5, 10, 9}, {10, 20, 7}, {20, math.Inf(1), 3}}
	families = []Family{Exponential, Gamma, Weibull, Lognormal, Erlang}
)

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s = %.12g, want %.12g", name, got, want)
	}
}

func mustFit(t testing.TB, s *Sample, family Family) Model {
	t.Helper()
	m, err := s.Fit(family)
	if err != nil {
		t.Fatalf("%s: %v", family, err)
	}
	return m
}

func simulate(d dist.Distribution, n int, rng *rand.Rand) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = d.Rand(rng)
	}
	return values
}

func scaled(values []float64, factor float64) []float64 {
	values = slices.Clone(values)
	for i := range values {
		values[i] *= factor
	}
	return values
}

// The gammas are from SciPy's Nelder-Mead; the rest from R's survreg.
func TestMaximumLikelihood(t *testing.T) {
	complete, censored, grouped := FromTimes(times, nil, 0), FromTimes(times, running, 0), FromClasses(classes)
	for _, c := range []struct {
		sample *Sample
		family Family
		want   dist.Distribution
		logLik float64
	}{
		{complete, Exponential, dist.Exponential{Rate: 1 / 15.19}, -37.206373166},
		{complete, Gamma, dist.Gamma{Shape: 1.15013907, Rate: 0.07571686}, -37.147082333},
		{complete, Weibull, dist.Weibull{Shape: 1.1043515691, Scale: 15.754149662}, -37.132028038},
		{complete, Lognormal, dist.Lognormal{Mu: 2.2266148922, Sigma: 1.1541727357}, -37.889372666},
		{censored, Exponential, dist.Exponential{Rate: 1 / 24.79}, -42.10440346},
		{censored, Gamma, dist.Gamma{Shape: 0.94815439, Rate: 0.03787926}, -42.094382253},
		{censored, Weibull, dist.Weibull{Shape: 0.94632248595, Scale: 24.666819097}, -42.080889404},
		{censored, Lognormal, dist.Lognormal{Mu: 2.6761385281, Sigma: 1.375079387}, -42.176353335},
		{censored, Erlang, dist.Gamma{Shape: 1, Rate: 1 / 24.79}, -42.10440346},
		{grouped, Exponential, dist.Exponential{Rate: 1 / 10.8795438}, -34.624428108},
		{grouped, Gamma, dist.Gamma{Shape: 1.95076887, Rate: 0.18601608}, -33.191318666},
		{grouped, Weibull, dist.Weibull{Shape: 1.4370124041, Scale: 11.445925297}, -33.322357759},
		{grouped, Lognormal, dist.Lognormal{Mu: 2.1246475344, Sigma: 0.73523542503}, -33.03274043},
		{FromTimes(append([]float64{0, 0}, times...), nil, 0.5), Weibull, dist.Weibull{Shape: 0.72596852955, Scale: 10.751480791}, -43.001967978},
	} {
		m := mustFit(t, c.sample, c.family)
		near(t, string(c.family)+" mean", m.Distribution.Mean(), c.want.Mean(), 1e-6)
		near(t, string(c.family)+" variance", m.Distribution.Variance(), c.want.Variance(), 1e-6)
		near(t, string(c.family)+" log-likelihood", m.LogLik, c.logLik, 1e-9)
	}
	near(t, "AICc", mustFit(t, censored, Weibull).AICc, 2*42.080889404+4+12.0/10, 1e-9)
	near(t, "whole shape", mustFit(t, grouped, Erlang).Distribution.(dist.Gamma).Shape, 2, 0)
}

func TestUnitChangesNothing(t *testing.T) {
	for _, family := range families {
		hours := mustFit(t, FromTimes(times, running, 0), family)
		for _, factor := range []float64{1e-9, 3600, 1e12} {
			m := mustFit(t, FromTimes(scaled(times, factor), scaled(running, factor), 0), family)
			near(t, "mean", m.Distribution.Mean()/factor, hours.Distribution.Mean(), 1e-8)
			near(t, "upper bound", m.Bounds(0.9).Mean.Upper/factor, hours.Bounds(0.9).Mean.Upper, 1e-5)
			near(t, "distance", m.Kolmogorov(), hours.Kolmogorov(), 1e-7)
			near(t, "log-likelihood", m.LogLik+10*math.Log(factor), hours.LogLik, 1e-10)
		}
	}
}

func TestSamplesWithoutAFit(t *testing.T) {
	inf := math.Inf(1)
	for name, c := range map[string]struct {
		sample              *Sample
		exponential, others error
	}{
		"empty":             {FromTimes(nil, nil, 0), ErrNoFailures, ErrNoFailures},
		"all running":       {FromTimes(nil, running, 0), ErrNoFailures, ErrNoFailures},
		"empty histogram":   {FromClasses([]Class{{0, 5, 0}}), ErrNoFailures, ErrNoFailures},
		"lone failure":      {FromTimes([]float64{5}, running, 0), nil, ErrLoneFailure},
		"equal":             {FromTimes([]float64{0.3, 0.1 + 0.2, 0.3 + 1e-13}, []float64{0.1}, 0), nil, ErrEqualValues},
		"all zero":          {FromTimes([]float64{0, 0, 0}, nil, 1), ErrNoMaximum, ErrNoMaximum},
		"zero or running":   {FromTimes([]float64{0, 0}, running, 1), nil, ErrNoMaximum},
		"first class":       {FromClasses([]Class{{0, 5, 9}}), ErrNoMaximum, ErrNoMaximum},
		"open class":        {FromClasses([]Class{{5, inf, 9}}), ErrNoMaximum, ErrNoMaximum},
		"two neighbours":    {FromClasses([]Class{{5, 10, 4}, {10, 15, 4}}), nil, ErrNoMaximum},
		"only outer groups": {FromClasses([]Class{{0, 5, 4}, {10, inf, 4}}), nil, ErrNoMaximum},
	} {
		for _, family := range families {
			want := c.others
			if family == Exponential {
				want = c.exponential
			}
			if _, err := c.sample.Fit(family); !errors.Is(err, want) {
				t.Errorf("%s, %s: got %v, want %v", name, family, err, want)
			}
		}
	}
}

func TestAwkwardSamplesFit(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		d := dist.Lognormal{Mu: 20 * rng.NormFloat64(), Sigma: math.Exp(-6 + 8*rng.Float64())}
		ended, censored := simulate(d, 2+rng.IntN(6), rng), simulate(d, rng.IntN(10), rng)
		for _, family := range families {
			m := mustFit(t, FromTimes(ended, censored, 0), family)
			mean, b := m.Distribution.Mean(), m.Bounds(0.9).Mean
			if !(b.Lower <= mean && mean <= b.Upper) || math.IsNaN(m.Kolmogorov()+m.Draw(rng).CDF(ended[0])) {
				t.Fatalf("%s of %v and censored %v: mean %g in %v", family, ended, censored, mean, b)
			}
		}
	}
}

func TestGammaMoments(t *testing.T) {
	g, _ := FromTimes(times, nil, 0).GammaMoments()
	near(t, "shape", g.Shape, 1.196082281365, 1e-10) // R: mean(x)^2/var(x)
	near(t, "rate", g.Rate, 0.078741427345, 1e-10)
	for _, s := range []*Sample{FromTimes(times, running, 0), FromClasses(classes), FromTimes([]float64{2, 2}, nil, 0)} {
		if g, ok := s.GammaMoments(); ok {
			t.Errorf("got %v from a sample without known moments", g)
		}
	}
}

func TestChoose(t *testing.T) {
	for _, c := range []struct {
		exponential, gamma float64
		want               int
	}{{101.9, 100, 1}, {102.1, 100, 0}, {90, 100, 1}, {math.Inf(1), math.Inf(1), 1}} {
		if got := Choose([]Model{{Family: Gamma, AICc: c.gamma}, {Family: Exponential, AICc: c.exponential}}); got != c.want {
			t.Errorf("%+v: chose %d", c, got)
		}
	}
	if Choose(nil) != -1 {
		t.Error("chose from nothing")
	}
}

func BenchmarkFourFamilies(b *testing.B) {
	values := simulate(dist.Gamma{Shape: 0.8, Rate: 0.01}, 1000, rand.New(rand.NewPCG(1, 2)))
	slices.Sort(values)
	for b.Loop() {
		s := FromTimes(values, []float64{50}, 0)
		for _, family := range families[:4] {
			m := mustFit(b, s, family)
			m.Bounds(0.9)
			m.Kolmogorov()
		}
	}
}
