package exposure

import (
	"math"
	"slices"
)

// LongAbove is the 95th percentile of the repairs. It is lower where that would leave too few above it
// to show anything, but never below the median.
func LongAbove(records []*Record) float64 {
	const share, fewestLong, mostSorted = 0.05, 8, 5000
	total := 0
	for _, r := range records {
		total += len(r.Failures)
	}
	var sample []float64
	stride, next := total/mostSorted+1, 0
	for _, r := range records {
		for ; next < len(r.Failures); next += stride {
			sample = append(sample, r.Failures[next].Down)
		}
		next -= len(r.Failures)
	}
	n := len(sample)
	if n == 0 {
		return 0
	}
	slices.Sort(sample)
	i := n - 1 - min(max(int(math.Ceil(share*float64(n))), fewestLong), n/2)
	// Where a shift's length caps the stops, the longest are all equal.
	for i > 0 && sample[i] == sample[n-1] {
		i--
	}
	return sample[i]
}
