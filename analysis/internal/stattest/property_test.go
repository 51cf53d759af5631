package stattest

import (
	"errors"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
)

type test = func(*Sample, Options) (Result, error)

var quick = Options{Nulls: NewNulls(1), MinResamples: 19, Alpha: 0.5}

var exponentialityTests = map[string]test{
	"without replacement": ChiSquareWithoutReplacement, "with replacement": ChiSquareWithReplacement,
	"bartlett": Bartlett, "cochran": Cochran, "hartley": Hartley, "sherman": Sherman,
	"snedecor": Snedecor, "anderson-darling": AndersonDarling,
}

// everyTest runs those of pairs on successive values, and those of machines on a sample's halves.
func everyTest() map[string]test {
	lagged := func(f func(Pairs, Options) (Result, error)) test {
		return func(s *Sample, o Options) (Result, error) { return f(Successive(s), o) }
	}
	split := func(f func([]*Sample, Options) (Result, error)) test {
		return func(s *Sample, o Options) (Result, error) {
			return f([]*Sample{s.Slice(0, s.Len()/2), s.Slice(s.Len()/2, s.Len())}, o)
		}
	}
	tests := map[string]test{
		"trend": SpearmanTrend, "runs": Runs, "longest-run": LongestRun, "halves": Halves,
		"laplace": Laplace, "lewis-robinson": LewisRobinson,
		"spearman": lagged(Spearman), "pearson": lagged(Pearson),
		"chi-square": lagged(ChiSquareIndependence), "correlation-ratio": lagged(CorrelationRatio),
		"kruskal-wallis": split(KruskalWallis), "wilcoxon": split(Wilcoxon), "smirnov": split(Smirnov),
		"sign": split(Sign), "log-rank": split(LogRank),
	}
	maps.Copy(tests, exponentialityTests)
	return tests
}

func TestCoarseSamplesGiveAnAnswerOrAReason(t *testing.T) {
	rng, tests := rand.New(rand.NewPCG(1, 3)), everyTest()
	for range 1000 {
		levels := 1 + rng.IntN(4)
		draw := func(int) float64 { return float64(rng.IntN(levels)) }
		s := NewSample(series(rng.IntN(13), draw), series(rng.IntN(3), draw)).WithResolution(float64(rng.IntN(2)))
		for name, test := range tests {
			r, err := test(s, quick)
			var few *TooFewError
			answered := err == nil && r.P >= 0 && r.P <= 1 && !math.IsInf(r.Statistic, 0) && (!math.IsNaN(r.Statistic) || name == "pearson")
			if !answered && !errors.Is(err, ErrNoVariation) && (!errors.As(err, &few) || few.Need <= few.Have) {
				t.Fatalf("%s of %v, %v: %+v, %v", name, s.Values(), s.Censored(), r, err)
			}
		}
	}
}

func TestEqualValuesAreRefused(t *testing.T) {
	for name, test := range everyTest() {
		// Evenly spaced failures are a fair answer to whether the rate changes.
		if name == "laplace" || name == "with replacement" {
			continue
		}
		if _, err := test(of(slices.Repeat([]float64{0.1}, 20)...), quick); !errors.Is(err, ErrNoVariation) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestTooFewSaysHowManyWouldDo(t *testing.T) {
	var few *TooFewError
	if _, err := SpearmanTrend(of(1, 2, 3, 4), quick); !errors.As(err, &few) || *few != (TooFewError{4, 5, CountedValues}) {
		t.Errorf("four values: %v", err)
	}
	if _, err := Runs(of(1, 2, 3, 4, 5), quick); !errors.As(err, &few) || *few != (TooFewError{5, 6, CountedValues}) {
		t.Errorf("one of five values at the median: %v", err)
	}
	if _, err := KruskalWallis(machines(long, nil), quick); !errors.As(err, &few) || *few != (TooFewError{1, 2, CountedMachines}) {
		t.Errorf("one machine: %v", err)
	}
	if _, err := Wilcoxon(machines(long, tied, middling), quick); !errors.Is(err, ErrMoreThanTwo) {
		t.Errorf("three machines: %v", err)
	}
}

func TestUnitDoesNotMatter(t *testing.T) {
	hours := append([]float64{0}, shrinking...)
	days := series(len(hours), func(i int) float64 { return hours[i-1] / 24 })
	for name, test := range everyTest() {
		want := ran(test(NewSample(hours, []float64{48}).WithResolution(1), quick))
		got := ran(test(NewSample(days, []float64{2}).WithResolution(1./24), quick))
		if got.err != nil {
			t.Errorf("%s: %v", name, got.err)
		}
		near(t, name+": statistic", got.Statistic, want.Statistic, 1e-9)
		near(t, name+": p", got.P, want.P, 1e-9)
	}
}

func TestSharingChangesNothing(t *testing.T) {
	shared, options := of(repairs[:12]...), Options{Nulls: NewNulls(7), MinResamples: 19}
	var wg sync.WaitGroup
	for name, test := range everyTest() {
		alone := ran(test(of(repairs[:12]...), Options{Nulls: NewNulls(7), MinResamples: 19}))
		for range 2 {
			wg.Go(func() { near(t, name, ran(test(shared, options)).P, alone.P, 0) })
		}
	}
	wg.Wait()
}
