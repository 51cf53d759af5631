package stattest

// LongestRun asks whether one spell of long or short times lasts too long
// (paper D, section 3). The statistic is the longest run on either side of the
// median, and P the exact chance of one at least as long, given the counts on
// the two sides. Given also the numbers of runs, the sides are independent.
func LongestRun(s *Sample, _ Options) (Result, error) {
	runs, err := runsAboutMedian(s)
	if err != nil {
		return Result{}, err
	}
	p := 0.0
	for i := 1; i <= runs.above; i++ {
		// With as many runs below as above, either side can start.
		for _, j := range [...]int{i - 1, i, i, i + 1} {
			if weight := runs.chance(i, j); weight > negligible*p {
				a, b := longPartChance(runs.above, i, runs.longest), longPartChance(runs.below, j, runs.longest)
				p += weight * (a + b - a*b)
			}
		}
	}
	r := newResult(runs.above+runs.below, float64(runs.longest), p, Exact)
	r.Direction = runs.direction
	return r, nil
}

// longPartChance is the chance that n items, cut at random into so many parts,
// have a part of at least the given length. It is found by inclusion and exclusion.
func longPartChance(n, parts, length int) float64 {
	// Where more long parts than this are expected, the chance of none is below
	// exp(-18), and so smaller than the rounding error of the series.
	const certain = 18
	sum, term, left := 0.0, -1.0, n
	for j := 1; j <= parts && left-(length-1) >= parts; j++ {
		term *= -float64(parts-j+1) / float64(j)
		for range length - 1 {
			term *= float64(left-parts) / float64(left-1)
			left--
		}
		if j == 1 && term > certain {
			return 1
		}
		if sum += term; term*term <= negligible*negligible*sum*sum {
			break
		}
	}
	return min(sum, 1)
}
