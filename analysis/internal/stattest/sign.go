package stattest

import "gonum.org/v1/gonum/mathext"

// Sign asks whether one of two machines has the longer times, pairing them in
// order of occurrence. Equal pairs and unpaired times are left out. The statistic
// counts the pairs in which the first machine's is the longer, and P is exact binomial.
func Sign(samples []*Sample, o Options) (Result, error) {
	first, second, err := twoMachines(samples)
	if err != nil {
		return Result{}, err
	}
	pairs := min(first.Len(), second.Len())
	var longer, shorter int
	for i, v := range first.values[:pairs] {
		if v > second.values[i] {
			longer++
		} else if v < second.values[i] {
			shorter++
		}
	}
	n := longer + shorter
	if n == 0 && pairs >= minValues {
		return Result{}, ErrNoVariation
	}
	if err := atLeast(pairs, minValues+pairs-n, CountedPairs); err != nil {
		return Result{}, err
	}
	t := tails{headsAtLeast(shorter, n), headsAtLeast(longer, n)}
	r := newResult(n, float64(longer), t.p(o.Alternative), Exact)
	r.Direction = bySign(float64(longer-shorter), Longer, Shorter)
	return r, nil
}

// headsAtLeast is the chance of k or more heads in n tosses.
func headsAtLeast(k, n int) float64 {
	if k == 0 {
		return 1
	}
	return mathext.RegIncBeta(float64(k), float64(n-k+1), 0.5)
}
