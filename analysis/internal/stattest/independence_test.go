package stattest

import (
	"math"
	"testing"
)

func TestIndependence(t *testing.T) {
	cycles := NewPairs(of(shrinking...), of(repairs...))
	x := series(120, func(i int) float64 { return float64(i * 37 % 127) })
	y := series(120, func(i int) float64 { return float64(i*53%131) + x[i-1]/2 })
	checkReferences(t, []reference{
		// R: cor.test and chisq.test.
		{"spearman", ran(Spearman(cycles, twoSided)), 0.629411764706, 14, 8.98808926445e-03, PositiveCorrelation},
		{"spearman, exact", ran(Spearman(NewPairs(of(shrinking[:9]...), of(repairs...)), greater)), 0.9, 0, 0.00101410934744, PositiveCorrelation},
		{"spearman, lag 1", ran(Spearman(Successive(of(tied...)), twoSided)), 0.215569103824, 14, 0.422654248670, PositiveCorrelation},
		{"pearson", ran(Pearson(cycles, twoSided)), 3.64423898545, 14, 0.00265500626969, PositiveCorrelation},
		{"pearson, lag 1", ran(Pearson(Successive(of(x[:31]...)), twoSided)), -1.594072348319, 28, 0.122147153192, NegativeCorrelation},
		{"chi-square", ran(ChiSquareIndependence(NewPairs(of(x...), of(y...)), twoSided)), 17.6, 9, 0.0401082797659, NoDirection},
		// 100,000 shuffles in R.
		{"pearson, few at lag 1", ran(Pearson(Successive(of(shrinking...)), twoSided)), 0.3389204563981, 13, 0.4768, PositiveCorrelation},
		{"pearson, few at lag 1, less", ran(Pearson(Successive(of(shrinking...)), less)), 0.3389204563981, 13, 0.7835, PositiveCorrelation},
		// The table is 6, 2, 2, 6; p from scipy.stats.hypergeom.
		{"chi-square, few pairs", ran(ChiSquareIndependence(cycles, twoSided)), 4, 1, 0.131934731935, NoDirection},
	})
}

// R: cor.test(conf.level = 0.9), and the root of lm's R² on the classes.
func TestMeasuresOfAssociation(t *testing.T) {
	cycles := NewPairs(of(shrinking...), of(repairs...))
	r := ran(Pearson(cycles, twoSided))
	near(t, "r", r.Estimate, 0.697719504564, 1e-9)
	near(t, "lower", r.Lower, 0.385618216583, 1e-9)
	near(t, "upper", r.Upper, 0.866545790523, 1e-9)
	r = ran(CorrelationRatio(cycles, twoSided))
	near(t, "η of y on x", r.Estimate, 0.629423596505, 1e-9)
	near(t, "η of x on y", r.Reverse, 0.589985926635, 1e-9)
}

func TestCorrelationRatioSeesACurve(t *testing.T) {
	bowl := NewPairs(of(count(-15, 15)...), of(series(31, func(i int) float64 { return float64((i - 16) * (i - 16)) })...))
	if line, curve := ran(Pearson(bowl, twoSided)), ran(CorrelationRatio(bowl, twoSided)); line.P < 0.9 || curve.P > 0.001 || curve.err != nil {
		t.Errorf("Pearson's p = %v and the ratio's = %v (%v); want a large and a small one", line.P, curve.P, curve.err)
	}
}

func TestPerfectLineHasNoInfiniteStatistic(t *testing.T) {
	r := ran(Pearson(NewPairs(of(count(1, 9)...), of(count(3, 11)...)), twoSided))
	if math.IsInf(r.Statistic, 0) || r.P > 1e-40 || r.Lower < 0.999 {
		t.Errorf("got %+v", r)
	}
}

func TestPermutationResolvesAlpha(t *testing.T) {
	line := NewPairs(of(count(1, 30)...), of(count(1, 30)...))
	for _, alpha := range []float64{0.05, 0.0005} {
		r := ran(CorrelationRatio(line, Options{Alpha: alpha, MinResamples: 1}))
		near(t, "p", r.P, alpha/10, 0.01)
	}
}
