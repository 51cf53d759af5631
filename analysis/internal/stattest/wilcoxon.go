package stattest

import "math"

const maxExactWilcoxon = 49

// Wilcoxon asks whether one of two machines has the longer times. The statistic
// is Mann and Whitney's U of the first: the pairs in which its time is the
// longer, ties counting half. P is exact without ties when both have under 50
// values; otherwise it is normal, with corrections for ties and continuity.
func Wilcoxon(samples []*Sample, o Options) (Result, error) {
	first, second, err := twoMachines(samples)
	if err != nil {
		return Result{}, err
	}
	m, n := first.Len(), second.Len()
	ranks := rankJointly([]*Sample{first, second})
	if ranks.variance == 0 {
		return Result{}, ErrNoVariation
	}
	excess, pairs := ranks.sums[0], float64(m)*float64(n)
	u := pairs/2 + excess
	var r Result
	if !ranks.tied && max(m, n) <= maxExactWilcoxon {
		null := o.nulls().table(nullKey{kind: wilcoxonNull, n: n, m: m}, func() []float64 { return countByU(m, n) })
		r = newResult(m+n, u, lattice(null).tails(int(u)).p(o.Alternative), Exact)
	} else {
		sd := math.Sqrt(ranks.variance * pairs / float64(m+n))
		t := tails{normalTails((excess + 0.5) / sd).lower, normalTails((excess - 0.5) / sd).upper}
		r = newResult(m+n, u, t.p(o.Alternative), Approximate)
	}
	r.Direction = bySign(excess, Longer, Shorter)
	return r, nil
}

// Halves asks whether the first ⌊n/2⌋ times differ from the rest, by Wilcoxon's test (paper D, section 3).
func Halves(s *Sample, o Options) (Result, error) {
	if err := s.check(minValues); err != nil {
		return Result{}, err
	}
	half := s.Len() / 2
	r, err := Wilcoxon([]*Sample{NewSample(s.values[:half], nil), NewSample(s.values[half:], nil)}, o)
	r.Direction = bySign(r.Statistic-float64(half)*float64(s.Len()-half)/2, TimesShrinking, TimesGrowing)
	return r, err
}

// countByU counts the orders of m and n values by their U, which is a sum of m
// whole numbers from 0 to n, in no order.
func countByU(m, n int) []float64 {
	counts := make([][]float64, m+1)
	for i := range counts {
		counts[i] = make([]float64, i*n+1)
		counts[i][0] = 1
	}
	for largest := 1; largest <= n; largest++ {
		for i := 1; i <= m; i++ {
			for u, count := range counts[i-1][:(i-1)*largest+1] {
				counts[i][u+largest] += count
			}
		}
	}
	return counts[m]
}
