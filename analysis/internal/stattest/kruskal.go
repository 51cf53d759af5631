package stattest

const minApproximateKruskal = 20

// KruskalWallis asks whether some machines have longer times than others. The
// statistic is paper C (3) over the tie correction, for every machine that has
// a value. P is chi-square with k-1 degrees of freedom, or by permutation under 20 values in all.
func KruskalWallis(samples []*Sample, o Options) (Result, error) {
	samples, err := withValues(samples)
	if err != nil {
		return Result{}, err
	}
	ranks := rankJointly(samples)
	if ranks.variance == 0 {
		return Result{}, ErrNoVariation
	}
	h, df := ranks.kruskalH(), float64(len(samples)-1)
	p, basis := chiSquareTails(h, df).upper, Approximate
	if ranks.n < minApproximateKruskal {
		owners, twiceRanks := interleave(samples)
		p, basis = relabelP(owners, samples, func() float64 {
			clear(ranks.sums)
			for i, owner := range owners {
				ranks.sums[owner] += centred(twiceRanks[i], ranks.n)
			}
			return ranks.kruskalH()
		}, o)
	}
	r := newResult(ranks.n, h, p, basis)
	r.DF = df
	return r, nil
}

func (j *jointRanks) kruskalH() float64 {
	between := 0.0
	for i, sum := range j.sums {
		between += sum * sum / j.sizes[i]
	}
	return between / j.variance
}
