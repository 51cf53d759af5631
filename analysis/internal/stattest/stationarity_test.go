package stattest

import (
	"math"
	"testing"
)

func TestStationarity(t *testing.T) {
	checkReferences(t, []reference{
		// R: cor.test(x, seq_along(x), method = "spearman"), with exact = FALSE above 9 values.
		{"spearman", ran(SpearmanTrend(of(shrinking...), twoSided)), -0.641176470588, 14, 7.43441908253e-03, TimesShrinking},
		{"spearman, less", ran(SpearmanTrend(of(shrinking...), less)), -0.641176470588, 14, 3.71720954127e-03, TimesShrinking},
		{"spearman, ties", ran(SpearmanTrend(of(tied...), twoSided)), 0.351063821906, 15, 0.167072766696, TimesGrowing},
		{"spearman, exact", ran(SpearmanTrend(of(shrinking[:9]...), twoSided)), -0.266666666667, 0, 0.493331128748, TimesShrinking},
		// Every order, listed in Python.
		{"spearman, exact with ties", ran(SpearmanTrend(of(tied[:7]...), twoSided)), 0.32433748657, 0, 2392. / 5040, TimesGrowing},
		{"runs", ran(Runs(of(shrinking...), twoSided)), 8, 0, 2 * 5210. / 12870, TimesShrinking},
		{"runs, greater", ran(Runs(of(shrinking...), greater)), 8, 0, 10110. / 12870, TimesShrinking},
		{"runs, values at the median", ran(Runs(of(tied...), less)), 7, 0, 1239. / 3003, TimesGrowing},
		{"longest run", ran(LongestRun(of(shrinking...), twoSided)), 4, 0, 6526. / 12870, TimesShrinking},
		{"longest run, values at the median", ran(LongestRun(of(tied...), twoSided)), 4, 0, 1536. / 3003, TimesGrowing},
		// By hand: 2 of the C(100, 50) orders have two runs, and 2 of the C(6, 3) have six.
		{"runs, far tail", ran(Runs(of(count(1, 100)...), less)), 2, 0, 2 / 1.008913445455642e29, TimesGrowing},
		{"runs, taking turns", ran(Runs(of(1, 9, 2, 8, 3, 7), greater)), 6, 0, 0.1, TimesGrowing},
		// R: wilcox.test.
		{"halves", ran(Halves(of(shrinking...), twoSided)), 53, 0, 0.0281274281274, TimesShrinking},
		{"halves, ties", ran(Halves(of(tied...), twoSided)), 22.5, 0, 0.207021968202, TimesGrowing},
		// The formulas in NumPy, with scipy.stats.norm.
		{"laplace", ran(Laplace(of(shrinking...), twoSided)), 2.44431645038, 0, 0.0145126906946, TimesShrinking},
		{"lewis-robinson", ran(LewisRobinson(of(shrinking...), twoSided)), 2.17352290981, 0, 0.0297409834526, TimesShrinking},
	})
}

// The references count the ways to cut 240 values into short runs, in whole numbers, in Python.
func TestLongestRunOfManyValues(t *testing.T) {
	for length, want := range map[int]float64{5: 0.9999999676233873, 8: 0.8376604683558715, 60: 6.124012349643288e-18} {
		times := series(480, func(i int) float64 {
			if i <= 2*length {
				return float64((i - 1) / length)
			}
			return float64((i - 1) % 2)
		})
		checkReferences(t, []reference{{"longest run", ran(LongestRun(of(times...), twoSided)), float64(length), 0, want, TimesGrowing}})
	}
}

// Each is worked by hand as Σ(t - T/2) / √(mT²/12).
func TestLaplaceClock(t *testing.T) {
	gaps := []float64{1, 2, 3, 4}
	ended, unfinished := of(gaps...), NewSample(gaps, []float64{2})
	interrupted := NewSequence([]float64{1, 2, 5, 3, 4}, []bool{false, false, true, false, false})
	for _, c := range []struct {
		name   string
		sample *Sample
		want   float64
	}{
		{"ends at a failure", ended, (1 + 3 + 6 - 15) / 5.},
		{"an unfinished time of zero", NewSample(gaps, []float64{0}), -1},
		{"an unfinished time", unfinished, (1 + 3 + 6 + 10 - 24) / math.Sqrt(48)},
		{"censored in the middle", interrupted, (1 + 3 + 11 - 22.5) / 7.5},
		{"a pool", Pool(ended, unfinished, of()), (-5 - 4) / math.Sqrt(25+48)},
	} {
		r, err := Laplace(c.sample, twoSided)
		if err != nil {
			t.Fatal(c.name, err)
		}
		near(t, c.name, r.Statistic, c.want, 1e-12)
	}
}
