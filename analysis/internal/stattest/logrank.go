package stattest

import (
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// LogRank asks whether some machines fail sooner than others, counting
// unfinished times too. The statistic is the quadratic form of observed less
// expected failures in their hypergeometric covariance. P is chi-square, with one
// degree of freedom fewer than the machines that were at risk at a failure.
func LogRank(samples []*Sample, _ Options) (Result, error) {
	var observed []*Sample
	n := 0
	for _, s := range samples {
		if size := s.Len() + len(s.censored); size > 0 {
			observed, n = append(observed, s), n+size
		}
	}
	if err := atLeast(len(observed), 2, CountedMachines); err != nil {
		return Result{}, err
	}
	if err := atLeast(totalLen(observed), minValues, CountedValues); err != nil {
		return Result{}, err
	}
	excess, shared := logRankScores(observed, n)
	statistic, df := quadraticForm(excess, shared)
	if df == 0 {
		return Result{}, ErrNoVariation
	}
	r := newResult(n, statistic, chiSquareTails(statistic, df).upper, Approximate)
	r.DF = df
	if len(observed) == 2 {
		r.Direction = bySign(excess[0], Shorter, Longer)
	}
	return r, nil
}

// logRankScores gives each machine's observed less expected failures and, for
// two different machines, the covariance of those with its sign changed.
func logRankScores(samples []*Sample, n int) (excess []float64, shared *mat.Dense) {
	k := len(samples)
	s := newSorter(n)
	defer s.release()
	atRisk := make([]float64, k)
	for i, sample := range samples {
		atRisk[i] = float64(sample.Len() + len(sample.censored))
		for _, t := range sample.values {
			s.add(t, 2*i+1)
		}
		for _, t := range sample.censored {
			s.add(t, 2*i)
		}
	}
	excess, shared = make([]float64, k), mat.NewDense(k, k, nil)
	// Each time adds its share when it ends, which takes k steps and not k².
	hazard, exposure := 0.0, make([]float64, k)
	for below, run := range s.ties {
		left, failures := float64(n-below), 0.0
		for _, e := range run {
			failures += float64(e.tag % 2)
		}
		hazard += failures / left
		if left > 1 {
			floats.AddScaled(exposure, failures*(left-failures)/(left*left*(left-1)), atRisk)
		}
		for _, e := range run {
			machine := int(e.tag / 2)
			excess[machine] += float64(e.tag%2) - hazard
			floats.Add(shared.RawRowView(machine), exposure)
			atRisk[machine]--
		}
	}
	return excess, shared
}

// quadraticForm leaves out machines that were never at risk, and one more, since the scores add up to zero.
func quadraticForm(excess []float64, shared *mat.Dense) (statistic, df float64) {
	var kept []int
	for i := range excess {
		shared.Set(i, i, 0)
		variance := floats.Sum(shared.RawRowView(i))
		shared.Set(i, i, -variance)
		if variance > 0 {
			kept = append(kept, i)
		}
	}
	if len(kept) < 2 {
		return 0, 0
	}
	kept = kept[1:]
	scores, covariance := mat.NewVecDense(len(kept), nil), mat.NewSymDense(len(kept), nil)
	for a, i := range kept {
		scores.SetVec(a, excess[i])
		for b, j := range kept[:a+1] {
			covariance.SetSym(a, b, -shared.At(i, j))
		}
	}
	var factors mat.Cholesky
	var solved mat.VecDense
	if !factors.Factorize(covariance) || factors.SolveVecTo(&solved, scores) != nil {
		return 0, 0
	}
	return mat.Dot(scores, &solved), float64(len(kept))
}
