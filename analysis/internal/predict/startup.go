package predict

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/exposure"
)

// endOfStartUp gives the instant from which the log was surely being kept in full. A new log fills slowly, as crews
// learn to use it, and those months would pass for a rising trend or for a fleet that swings wildly.
func endOfStartUp(p Problem) float64 {
	end := p.To
	if p.Dated {
		end = min(end, p.Earliest+p.Year)
	}
	edges := evenEdges(p.Earliest, end, slicesSeen)
	records := make([]exposure.Slices, len(p.Machines))
	p.Parallel(len(records), func(i int) { records[i] = sliceAt(p.Machines[i].Long, p.Machines[i].Since, edges) })
	return edges[startUpSlices(pooled(records, nil))]
}

// startUpSlices counts the first slices in which the fleet's rate was still climbing to its usual one.
func startUpSlices(counts, expected []float64) int {
	const (
		// Good months and wet seasons seldom halve a fleet's rate. A rate within a tenth of the usual has arrived.
		low, arrived = 0.5, 0.9
		// The shortfall must be so many standard errors, since a thin log often starts with empty slices.
		sure = 3
	)
	half := len(counts) / 2
	rates := make([]float64, len(counts))
	for k := range rates {
		rates[k] = counts[k] / max(expected[k], 1e-12)
	}
	// The median of the later half is not raised by one burst.
	later := slices.Sorted(slices.Values(rates[half:]))
	usual := (later[(len(later)-1)/2] + later[len(later)/2]) / 2
	n := slices.IndexFunc(rates, func(rate float64) bool { return rate >= arrived*usual })
	if n > half {
		// A rate that climbs for so long is a trend, of which only the foot may be the log's.
		n = min(slices.IndexFunc(rates, func(rate float64) bool { return rate >= low*usual }), half)
	}
	seen := floats.Sum(counts[:n])
	due := usual * floats.Sum(expected[:n])
	// The square root of a Poisson count has a standard error of a half.
	if seen >= low*due || 2*(math.Sqrt(due)-math.Sqrt(seen)) < sure {
		return 0
	}
	return n
}

// startUpEvidence is the log of the prior chance of a start-up, times the evidence of its n slices. Each may have
// had any share of the later rate, and a third of it on average.
func startUpEvidence(n int, counts, expected []float64) float64 {
	// A larger chance would lose more real trends, and a smaller one take more new logs for trends.
	const chance, share = 0.2, 1.0 / 3
	// Half a failure keeps the rate from 0.
	later := (floats.Sum(counts[n:]) + 0.5) / (floats.Sum(expected[n:]) + 0.5)
	spread := exposure.Spread{Shape: 1, Mean: share * later}
	evidence := math.Log(chance)
	for k := range n {
		evidence += spread.LogEvidence(counts[k], expected[k])
	}
	return evidence
}
