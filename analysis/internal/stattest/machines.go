package stattest

// withValues are the samples that have a complete value, if there are enough to compare.
func withValues(samples []*Sample) ([]*Sample, error) {
	var kept []*Sample
	for _, s := range samples {
		if s.Len() > 0 {
			kept = append(kept, s)
		}
	}
	if err := atLeast(len(kept), 2, CountedMachines); err != nil {
		return nil, err
	}
	// With one value each, all machines would look equally odd.
	return kept, atLeast(totalLen(kept), max(minValues, len(kept)+1), CountedValues)
}

func twoMachines(samples []*Sample) (first, second *Sample, err error) {
	kept, err := withValues(samples)
	if len(kept) > 2 {
		return nil, nil, ErrMoreThanTwo
	}
	if err != nil {
		return nil, nil, err
	}
	return kept[0], kept[1], nil
}

// interleave lists, for all values in ascending order, whose each is and twice its mid-rank.
func interleave(samples []*Sample) (owners, ranks []int32) {
	n := totalLen(samples)
	s := newSorter(n)
	defer s.release()
	for i, sample := range samples {
		for _, v := range sample.values {
			s.add(v, i)
		}
	}
	owners, ranks = make([]int32, 0, n), make([]int32, 0, n)
	for below, run := range s.ties {
		for _, e := range run {
			owners, ranks = append(owners, e.tag), append(ranks, twiceMidRank(below, len(run)))
		}
	}
	return owners, ranks
}
