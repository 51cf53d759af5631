package stattest

// twiceMidRank is twice the rank that count equal values share, above below smaller ones.
func twiceMidRank(below, count int) int32 { return int32(2*below + count + 1) }

// rank gives twice the mid-rank of each value.
func rank(values []float64) []int32 {
	s := newSorter(len(values))
	defer s.release()
	for i, v := range values {
		s.add(v, i)
	}
	ranks := make([]int32, len(values))
	for below, run := range s.ties {
		for _, e := range run {
			ranks[e.tag] = twiceMidRank(below, len(run))
		}
	}
	return ranks
}

// rerank ranks some of a sample's n values among themselves, by counting their old ranks.
func rerank(old []int32, n int) []int32 {
	// Unequal values are at least a whole rank apart, so half ranks can be dropped.
	table := make([]int32, n+1)
	for _, r := range old {
		table[r/2]++
	}
	below := 0
	for r, count := range table {
		table[r] = twiceMidRank(below, int(count))
		below += int(count)
	}
	ranks := make([]int32, len(old))
	for i, r := range old {
		ranks[i] = table[r/2]
	}
	return ranks
}

// inRankOrder sorts values whose doubled mid-ranks are known.
func inRankOrder(values []float64, ranks []int32) []float64 {
	sorted := make([]float64, len(values))
	placed := make([]int32, len(values))
	for i, r := range ranks {
		// Equal values fill their run from its middle outwards: right, left, right and so on.
		middle := r/2 - 1
		k := placed[middle]
		placed[middle]++
		sorted[middle+(k+1)/2*(k%2*2-1)] = values[i]
	}
	return sorted
}

// jointRanks are the mid-ranks of several samples ranked as one.
type jointRanks struct {
	n     int
	sizes []float64
	// sums are each sample's sum of ranks, less the mean rank for each value.
	sums []float64
	// variance is that of the ranks, with divisor n-1. Without ties it is n(n+1)/12.
	variance float64
	tied     bool
}

func rankJointly(samples []*Sample) jointRanks {
	j := jointRanks{n: totalLen(samples), sizes: make([]float64, len(samples)), sums: make([]float64, len(samples))}
	s := newSorter(j.n)
	defer s.release()
	for i, sample := range samples {
		j.sizes[i] = float64(sample.Len())
		for _, v := range sample.values {
			s.add(v, i)
		}
	}
	for below, run := range s.ties {
		r := centred(twiceMidRank(below, len(run)), j.n)
		for _, e := range run {
			j.sums[e.tag] += r
		}
		j.variance += float64(len(run)) * r * r
		j.tied = j.tied || len(run) > 1
	}
	j.variance /= float64(j.n - 1)
	return j
}

// centred is a mid-rank less the mean of n ranks.
func centred(twiceRank int32, n int) float64 { return float64(int(twiceRank)-n-1) / 2 }
