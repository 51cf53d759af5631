package stattest

import "math"

// medianRuns describes the runs of values above and below their median, those equal to it left out.
type medianRuns struct {
	above, below   int
	count, longest int
	direction      Direction
}

func runsAboutMedian(s *Sample) (medianRuns, error) {
	if err := s.check(minValues); err != nil {
		return medianRuns{}, err
	}
	sorted, n := s.Sorted(), s.Len()
	median := (sorted[(n-1)/2] + sorted[n/2]) / 2
	var r medianRuns
	var length, placesAbove, placesBelow int
	var wasAbove bool
	for i, v := range s.values {
		if v == median {
			continue
		}
		isAbove := v > median
		if isAbove {
			r.above, placesAbove = r.above+1, placesAbove+i
		} else {
			r.below, placesBelow = r.below+1, placesBelow+i
		}
		if r.count == 0 || isAbove != wasAbove {
			r.count, length = r.count+1, 0
		}
		length++
		r.longest, wasAbove = max(r.longest, length), isAbove
	}
	if r.above == 0 || r.below == 0 {
		return r, ErrNoVariation
	}
	lateness := float64(placesAbove)/float64(r.above) - float64(placesBelow)/float64(r.below)
	r.direction = bySign(lateness, TimesGrowing, TimesShrinking)
	// Values at the median do not count, so as many more are needed.
	return r, atLeast(n, minValues+n-r.above-r.below, CountedValues)
}

// chance is that of i runs above the median and j below, starting on a given side.
func (r medianRuns) chance(i, j int) float64 {
	return math.Exp(logChoose(r.above-1, i-1) + logChoose(r.below-1, j-1) - logChoose(r.above+r.below, r.above))
}

// chanceOfCount is that of so many runs in all.
func (r medianRuns) chanceOfCount(count int) float64 {
	k := count / 2
	if count%2 == 0 {
		return 2 * r.chance(k, k)
	}
	return r.chance(k, k+1) + r.chance(k+1, k)
}

// Runs asks whether long and short times come in spells (too few runs) or take
// turns (too many). The statistic is the number of runs about the median. P is
// Wald and Wolfowitz's exact one, given the counts on the two sides.
func Runs(s *Sample, o Options) (Result, error) {
	runs, err := runsAboutMedian(s)
	if err != nil {
		return Result{}, err
	}
	n := runs.above + runs.below
	outwards := 1
	if mean := 1 + 2*float64(runs.above)*float64(runs.below)/float64(n); float64(runs.count) < mean {
		outwards = -1
	}
	at, beyond := runs.chanceOfCount(runs.count), 0.0
	for count := runs.count + outwards; ; count += outwards {
		term := runs.chanceOfCount(count)
		if beyond += term; term <= negligible*beyond {
			break
		}
	}
	t := tails{lower: 1 - beyond, upper: at + beyond}
	if outwards < 0 {
		t = tails{lower: t.upper, upper: t.lower}
	}
	r := newResult(n, float64(runs.count), t.p(o.Alternative), Exact)
	r.Direction = runs.direction
	return r, nil
}
