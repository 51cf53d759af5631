package stattest

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
)

// An Odd machine is one that stands apart from its group.
type Odd struct {
	// Index is its place among the samples.
	Index int
	// Direction is Longer or Shorter.
	Direction Direction
	// Differs counts the machines from which Dunn's comparisons separate it.
	Differs int
}

// OddMachines names the machines that account for the differences that Dunn's
// comparisons of mean ranks, with Holm's adjustment, find at level alpha, the oddest first. A difference has two ends, so it sets
// aside the machine with the most differences (of equals, the one furthest from
// the middle machine) until the rest have none. Of just two, it names both.
// There may be none, even though Kruskal and Wallis's test rejects.
func OddMachines(samples []*Sample, alpha float64) []Odd {
	d := newDunnRanks(samples)
	if len(d.machines) < 2 {
		return nil
	}
	d.sortByOddness()
	d.applyHolm(alpha)
	open := make([]int, len(d.machines))
	for i, m := range d.machines {
		open[i] = m.differs
	}
	var odd []Odd
	for slices.Max(open) > 0 {
		worst := slices.Index(open, slices.Max(open))
		m, lead := d.machines[worst], 0.0
		open[worst] = 0
		for i, other := range d.machines {
			if d.differ(m, other) {
				lead += m.meanRank - other.meanRank
				if len(d.machines) > 2 {
					open[i]--
				}
			}
		}
		odd = append(odd, Odd{Index: m.index, Direction: bySign(lead, Longer, Shorter), Differs: m.differs})
	}
	return odd
}

type rankedMachine struct {
	index, differs     int
	meanRank, variance float64
}

type dunnRanks struct {
	machines []rankedMachine
	// criticalSquare is the z² from which two machines differ.
	criticalSquare float64
}

func newDunnRanks(samples []*Sample) *dunnRanks {
	ranks, d := rankJointly(samples), &dunnRanks{}
	for i, size := range ranks.sizes {
		if size > 0 && ranks.variance > 0 {
			d.machines = append(d.machines, rankedMachine{index: i, meanRank: ranks.sums[i] / size, variance: ranks.variance / size})
		}
	}
	return d
}

// sortByOddness puts first the machines whose mean rank is furthest from the median one.
func (d *dunnRanks) sortByOddness() {
	m := d.machines
	slices.SortStableFunc(m, func(a, b rankedMachine) int { return cmp.Compare(a.meanRank, b.meanRank) })
	median := (m[(len(m)-1)/2].meanRank + m[len(m)/2].meanRank) / 2
	slices.SortStableFunc(m, func(a, b rankedMachine) int {
		return cmp.Compare(math.Abs(b.meanRank-median), math.Abs(a.meanRank-median))
	})
}

func (d *dunnRanks) differ(a, b rankedMachine) bool {
	gap := a.meanRank - b.meanRank
	return gap*gap > d.criticalSquare*(a.variance+b.variance)
}

// applyHolm counts each machine's differences. It shares alpha among the pairs
// not yet rejected until no more are, which is Holm's rule without a list of all pairs.
func (d *dunnRanks) applyHolm(alpha float64) {
	m := d.machines
	pairs := len(m) * (len(m) - 1) / 2
	for rejected, before := 0, -1; rejected > before && rejected < pairs; {
		z := mathext.NormalQuantile(alpha / 2 / float64(pairs-rejected))
		d.criticalSquare = z * z
		before, rejected = rejected, 0
		for i := range m {
			m[i].differs = 0
			for j := range i {
				if d.differ(m[i], m[j]) {
					m[i].differs++
					m[j].differs++
					rejected++
				}
			}
		}
	}
}
