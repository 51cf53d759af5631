package stattest

import "math"

// A Comparison is Dunn's test of two of the samples, named by their indices.
// Z is positive if the first has the longer times.
type Comparison struct {
	First, Second   int
	Z, P, PAdjusted float64
}

// Dunn is the plain form of what OddMachines does quickly. It compares every two machines that have values, by the difference of their
// mean ranks among all machines over its standard error. P is normal and
// two-sided, and PAdjusted is Holm's over all the pairs.
func Dunn(samples []*Sample) []Comparison {
	d := newDunnRanks(samples)
	var pairs []Comparison
	var ps []float64
	for i, a := range d.machines {
		for _, b := range d.machines[i+1:] {
			z := (a.meanRank - b.meanRank) / math.Sqrt(a.variance+b.variance)
			p := normalTails(z).p(TwoSided)
			pairs, ps = append(pairs, Comparison{First: a.index, Second: b.index, Z: z, P: p}), append(ps, p)
		}
	}
	for i, p := range Holm(ps) {
		pairs[i].PAdjusted = p
	}
	return pairs
}
