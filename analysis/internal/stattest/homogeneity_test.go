package stattest

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestHomogeneity(t *testing.T) {
	two := machines(shrinking, nil, long)
	small := machines([]float64{1, 3, 3, 7}, []float64{2, 8, 9}, []float64{7, 10, 12, 15})
	censored := []*Sample{
		NewSample(shrinking, []float64{20, 98}), NewSample(long, []float64{400}),
		NewSample(middling, []float64{12, 60}), NewSample(nil, []float64{1}),
	}
	neverFailed := []*Sample{of(shrinking...), NewSample(nil, []float64{100, 200})}
	checkReferences(t, []reference{
		// R: kruskal.test, wilcox.test, ks.test, binom.test and survival::survdiff.
		{"kruskal-wallis", ran(KruskalWallis(machines(shrinking, long, nil, middling), twoSided)), 8.427094414894, 2, 0.014793798483, NoDirection},
		{"wilcoxon", ran(Wilcoxon(two, twoSided)), 27, 0, 0.00413574848896, Shorter},
		{"wilcoxon, less", ran(Wilcoxon(two, less)), 27, 0, 0.00206787424448, Shorter},
		{"wilcoxon, ties", ran(Wilcoxon(machines(shrinking, middling), greater)), 37.5, 0, 0.791494706313, Shorter},
		{"wilcoxon, last exact", ran(Wilcoxon(machines(count(1, 49), count(50, 98)), twoSided)), 0, 0, 7.85002919296e-29, Shorter},
		{"wilcoxon, first normal", ran(Wilcoxon(machines(count(1, 50), count(51, 100)), twoSided)), 0, 0, 7.06607193039e-18, Shorter},
		{"smirnov", ran(Smirnov(two, twoSided)), 0.55, 0, 0.0312899645784, NoDirection},
		{"smirnov, ties", ran(Smirnov(machines(tied, repairs), twoSided)), 0.327205882353, 0, 0.214093136930, NoDirection},
		{"sign", ran(Sign(two, twoSided)), 2, 0, 0.109375, Shorter},
		{"sign, less", ran(Sign(two, less)), 2, 0, 0.0546875, Shorter},
		{"log-rank", ran(LogRank([]*Sample{censored[0], NewSample(slices.Concat(long, middling), []float64{400})}, twoSided)), 4.8614502812809, 1, 0.0274632410706, Shorter},
		// The statistic from survdiff, and p from permuting the deviance in R.
		{"log-rank, few failures", ran(LogRank(censored, twoSided)), 7.5089245781971, 2, 0.0939, NoDirection},
		{"log-rank, no failure", ran(LogRank(neverFailed, twoSided)), 4.1932705108626, 1, 1. / 153, Shorter},
		// scipy.stats.permutation_test, over all 11,550 deals.
		{"kruskal-wallis, exact", ran(KruskalWallis(small, twoSided)), 5.59250764526, 2, 558. / 11550, NoDirection},
		{"smirnov, three machines", ran(Smirnov(small, twoSided)), 0.75, 0, 4818. / 11550, NoDirection},
		// By hand: 2 of the C(100, 50) deals keep the machines wholly apart.
		{"smirnov, far tail", ran(Smirnov(machines(count(1, 50), count(51, 100)), twoSided)), 1, 0, 2 / 1.008913445455642e29, NoDirection},
	})
}

// R: mean ranks with the tie-corrected variance, then p.adjust.
func TestDunn(t *testing.T) {
	want := []Comparison{
		{First: 0, Second: 2, Z: -2.888445388749, PAdjusted: 0.0116145374887},
		{First: 0, Second: 3, Z: -0.661326345574, PAdjusted: 0.5084030494560},
		{First: 2, Second: 3, Z: 1.641726028462, PAdjusted: 0.2012935899318},
	}
	got := Dunn(machines(shrinking, nil, long, middling))
	if len(got) != len(want) {
		t.Fatalf("got %v, want %v", got, want)
	}
	for i, w := range want {
		if got[i].First != w.First || got[i].Second != w.Second {
			t.Errorf("got %v, want %v", got[i], w)
		}
		near(t, "z", got[i].Z, w.Z, 1e-9)
		near(t, "adjusted p", got[i].PAdjusted, w.PAdjusted, 1e-9)
	}
}

// scaled are machines whose times are evenly spread exponential quantiles, with the given means.
func scaled(means ...float64) []*Sample {
	const n = 40
	var samples []*Sample
	for _, mean := range means {
		samples = append(samples, of(series(n, func(i int) float64 { return -mean * math.Log(float64(i)/float64(n+1)) })...))
	}
	return samples
}

func TestOddMachines(t *testing.T) {
	for _, c := range []struct {
		name    string
		samples []*Sample
		want    []Odd
	}{
		{"all alike", scaled(10, 11, 9, 10), nil},
		{"one of four", scaled(10, 11, 2, 9), []Odd{{2, Shorter, 3}}},
		{"one of four, apart from only one", scaled(8, 11, 8.5, 4.5), []Odd{{3, Shorter, 1}}},
		{"one at each end", scaled(10, 80, 11, 2, 9), []Odd{{1, Longer, 4}, {3, Shorter, 4}}},
		{"two machines", scaled(10, 2), []Odd{{1, Shorter, 1}, {0, Longer, 1}}},
		{"equal values", machines([]float64{1, 1}, []float64{1}), nil},
	} {
		if diff := cmp.Diff(c.want, OddMachines(c.samples, 0.05)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}

func TestOddMachinesAccountForDunnsDifferences(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		samples := make([]*Sample, 8)
		for i := range samples {
			samples[i] = of(minutes(rng, 5+rng.IntN(40), math.Exp(rng.NormFloat64()))...)
		}
		named, differs := map[int]bool{}, map[int]int{}
		odd := OddMachines(samples, 0.05)
		for _, o := range odd {
			named[o.Index] = true
		}
		for _, c := range Dunn(samples) {
			if c.PAdjusted <= 0.05 {
				differs[c.First]++
				differs[c.Second]++
				if !named[c.First] && !named[c.Second] {
					t.Fatalf("%v names neither of %v", odd, c)
				}
			}
		}
		for _, o := range odd {
			if o.Differs != differs[o.Index] {
				t.Fatalf("%v: Dunn finds %d differences", o, differs[o.Index])
			}
		}
	}
}
