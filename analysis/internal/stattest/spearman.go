package stattest

import (
	"math"
	"slices"
)

const maxExactSpearman = 9

// SpearmanTrend asks whether times grow or shrink. The statistic is the
// correlation of their mid-ranks with their order: paper C (1), if there are no
// ties. P is found as in Spearman.
func SpearmanTrend(s *Sample, o Options) (Result, error) {
	if err := s.check(minValues); err != nil {
		return Result{}, err
	}
	order := make([]int32, s.Len())
	for i := range order {
		order[i] = twiceMidRank(i, 1)
	}
	r := rankCorrelation(s.ranks(), order, o)
	r.Direction = bySign(r.Statistic, TimesGrowing, TimesShrinking)
	return r, nil
}

// Spearman asks whether y rises or falls with x (paper C, section 5). The
// statistic is the correlation of their mid-ranks. P counts all permutations of
// up to 9 pairs, and beyond that is Student's with n-2 degrees of freedom.
func Spearman(p Pairs, o Options) (Result, error) {
	if err := p.check(minValues); err != nil {
		return Result{}, err
	}
	r := rankCorrelation(p.x.ranks(), p.y.ranks(), o)
	r.Direction = bySign(r.Statistic, PositiveCorrelation, NegativeCorrelation)
	return r, nil
}

func rankCorrelation(x, y []int32, o Options) Result {
	n := len(x)
	var xx, yy, xy float64
	for i := range x {
		a, b := centred(x[i], n), centred(y[i], n)
		xx, yy, xy = xx+a*a, yy+b*b, xy+a*b
	}
	rho := min(max(xy/math.Sqrt(xx*yy), -1), 1)
	if n <= maxExactSpearman {
		return newResult(n, rho, exactSpearmanP(x, y, o), Exact)
	}
	df := float64(n - 2)
	r := newResult(n, rho, correlationTails(rho, df).p(o.Alternative), Approximate)
	r.DF = df
	return r
}

// exactSpearmanP works on the sum of products of ranks, which rises with the
// correlation. Ties in both x and y can make its distribution lopsided, so the
// two-sided p is that of a correlation at least as far from zero.
func exactSpearmanP(x, y []int32, o Options) float64 {
	n := len(x)
	key := nullKey{kind: spearmanNull, n: n, ties: tiePattern(x)<<32 | tiePattern(y)}
	null := lattice(o.nulls().table(key, func() []float64 { return productSums(x, y) }))
	sum := dot(x, y)
	if o.Alternative != TwoSided {
		return null.tails(sum).p(o.Alternative)
	}
	mean := n * (n + 1) * (n + 1)
	var far, all float64
	for s, count := range null {
		all += count
		if (s-mean)*(s-mean) >= (sum-mean)*(sum-mean) {
			far += count
		}
	}
	return far / all
}

// tiePattern has a bit for each mid-rank that occurs, which settles how often it does.
func tiePattern(ranks []int32) uint64 {
	var pattern uint64
	for _, r := range ranks {
		pattern |= 1 << r
	}
	return pattern
}

// productSums counts the arrangements of y by their sum of products with x.
func productSums(x, y []int32) []float64 {
	x, y = slices.Sorted(slices.Values(x)), slices.Sorted(slices.Values(y))
	counts := make([]float64, dot(x, y)+1)
	for more := true; more; more = nextArrangement(y) {
		counts[dot(x, y)]++
	}
	return counts
}

func dot(x, y []int32) int {
	var sum int32
	for i := range x {
		sum += x[i] * y[i]
	}
	return int(sum)
}
