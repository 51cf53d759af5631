package stattest

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

const expectedPerDegree = 8

// LogRank asks whether some machines fail sooner than others, counting
// unfinished times too. The statistic is the quadratic form of observed less
// expected failures in their hypergeometric covariance. It has one degree of
// freedom fewer than the machines that were at risk at a failure.
//
// P is chi-square if every machine expects 8 failures for each degree of freedom.
// With fewer that raises too many false alarms, and P comes from permuting the
// deviance 2 Σ observed·ln(observed/expected), which machines with few times do not swamp.
func LogRank(samples []*Sample, o Options) (Result, error) {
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
	table := newRiskTable(observed, n)
	excess, shared := table.scores()
	statistic, df := quadraticForm(excess, shared)
	if df == 0 {
		return Result{}, ErrNoVariation
	}
	r := newResult(n, statistic, chiSquareTails(statistic, df).upper, Approximate)
	r.DF = df
	if _, leastExpected := table.deviance(); leastExpected < expectedPerDegree*df {
		r.Basis = Simulated
		r.P = shuffleP(table.owners, func() float64 {
			deviance, _ := table.deviance()
			return deviance
		}, o)
	}
	if len(observed) == 2 {
		r.Direction = bySign(excess[0], Shorter, Longer)
	}
	return r, nil
}

// A riskTable lists the times of all machines in ascending order.
type riskTable struct {
	owners []int32
	times  []riskTime
	// observed and expected are working space, with a place for each machine.
	observed, expected []float64
}

type riskTime struct {
	// failed is 1 or 0, and hazard is Nelson and Aalen's cumulative one.
	failed, hazard float64
	// weight turns two machines' numbers at risk into a covariance. Of equal times, only the first has one.
	weight float64
}

func newRiskTable(samples []*Sample, n int) *riskTable {
	s := newSorter(n)
	defer s.release()
	for i, sample := range samples {
		for _, t := range sample.values {
			s.add(t, 2*i+1)
		}
		for _, t := range sample.censored {
			s.add(t, 2*i)
		}
	}
	table, hazard := &riskTable{observed: make([]float64, len(samples)), expected: make([]float64, len(samples))}, 0.0
	for below, run := range s.ties {
		left, failures := float64(n-below), 0.0
		for _, e := range run {
			failures += float64(e.tag % 2)
		}
		hazard += failures / left
		for _, e := range run {
			table.owners = append(table.owners, e.tag/2)
			table.times = append(table.times, riskTime{failed: float64(e.tag % 2), hazard: hazard})
		}
		table.times[below].weight = failures * (left - failures) / (left * left * max(left-1, 1))
	}
	return table
}

// scores gives each machine's observed less expected failures and, for two
// different machines, the covariance of those with its sign changed.
func (t *riskTable) scores() (excess []float64, shared *mat.Dense) {
	k := len(t.observed)
	excess, shared = make([]float64, k), mat.NewDense(k, k, nil)
	atRisk, exposure := make([]float64, k), make([]float64, k)
	for _, owner := range t.owners {
		atRisk[owner]++
	}
	// Each time adds its share when it ends, which takes k steps and not k².
	for i, owner := range t.owners {
		floats.AddScaled(exposure, t.times[i].weight, atRisk)
		floats.Add(shared.RawRowView(int(owner)), exposure)
		excess[owner] += t.times[i].failed - t.times[i].hazard
		atRisk[owner]--
	}
	return excess, shared
}

// deviance leaves out the machines that expect no failure.
func (t *riskTable) deviance() (sum, leastExpected float64) {
	clear(t.observed)
	clear(t.expected)
	for i, owner := range t.owners {
		t.observed[owner] += t.times[i].failed
		t.expected[owner] += t.times[i].hazard
	}
	leastExpected = math.Inf(1)
	for i, expected := range t.expected {
		if observed := t.observed[i]; observed > 0 {
			sum += 2 * observed * math.Log(observed/expected)
		}
		if expected > 0 {
			leastExpected = min(leastExpected, expected)
		}
	}
	return sum, leastExpected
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
