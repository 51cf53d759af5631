package stattest

import "math"

// maxSmirnovCells bounds the product of two sample sizes for which P is exact.
const maxSmirnovCells = 25_000_000

// Smirnov asks whether machines' times differ in any way. The statistic is the
// largest distance between two of their empirical distributions. For two machines
// P is exact, given the ties, up to 5,000 values each, and Kolmogorov's limit
// beyond. For more machines it is by permutation.
func Smirnov(samples []*Sample, o Options) (Result, error) {
	samples, err := withValues(samples)
	if err != nil {
		return Result{}, err
	}
	owners, ranks := interleave(samples)
	if ranks[0] == ranks[len(ranks)-1] {
		return Result{}, ErrNoVariation
	}
	distance := largestDistance(samples, owners, ranks)
	d, m, n := distance(), samples[0].Len(), samples[1].Len()
	switch {
	case len(samples) > 2:
		p, basis := relabelP(owners, samples, distance, o)
		return newResult(len(owners), d, p, basis), nil
	case float64(m)*float64(n) <= maxSmirnovCells:
		return newResult(m+n, d, exactSmirnovP(d, m, n, ranks), Exact), nil
	}
	return newResult(m+n, d, kolmogorovTail(d*math.Sqrt(float64(m)*float64(n)/float64(m+n))), Approximate), nil
}

// largestDistance returns a function that measures it for owners as they then
// stand. The highest distribution is followed upwards and the lowest downwards,
// so that the work does not grow with the number of machines.
func largestDistance(samples []*Sample, owners, ranks []int32) func() float64 {
	highest := make([]float64, len(owners))
	counts, steps := make([]float64, len(samples)), make([]float64, len(samples))
	for i, s := range samples {
		steps[i] = 1 / float64(s.Len())
	}
	return func() float64 {
		high, low, distance := 0.0, 1.0, 0.0
		for i, owner := range owners {
			counts[owner]++
			high = max(high, counts[owner]*steps[owner])
			highest[i] = high
		}
		for i := len(owners) - 1; i >= 0; i-- {
			owner := owners[i]
			counts[owner]--
			low = min(low, counts[owner]*steps[owner])
			if i > 0 && ranks[i-1] != ranks[i] {
				distance = max(distance, highest[i-1]-low)
			}
		}
		return distance
	}
}

// exactSmirnovP deals the sorted values one by one to machines with m and n,
// and adds up the chances of first being d apart at the end of a run of ties.
func exactSmirnovP(d float64, m, n int, ranks []int32) float64 {
	limit := math.Round(d * float64(m) * float64(n))
	// inside[i] is the chance that the first has i of the values dealt, and d was not reached.
	inside := make([]float64, m+2)
	inside[0] = 1
	p := 0.0
	for dealt := range m + n {
		left, from := float64(m+n-dealt), max(dealt-n, 0)
		for i := min(dealt, m); i >= from; i-- {
			inside[i+1] += inside[i] * float64(m-i) / left
			inside[i] *= float64(n-dealt+i) / left
		}
		if dealt+1 < m+n && ranks[dealt] == ranks[dealt+1] {
			continue
		}
		for i := from; i <= min(dealt+1, m); i++ {
			if math.Abs(float64(i*n-(dealt+1-i)*m)) >= limit {
				p, inside[i] = p+inside[i], 0
			}
		}
	}
	return p
}

// kolmogorovTail is 2 Σ (-1)^(k-1) exp(-2k²x²).
func kolmogorovTail(x float64) float64 {
	if x < 0.15 {
		return 1 // to 20 digits, and the series is slow there
	}
	sum := 0.0
	for k := 40.0; k >= 1; k-- {
		sum = math.Exp(-2*k*k*x*x) - sum
	}
	return 2 * sum
}
