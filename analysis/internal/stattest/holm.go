package stattest

import (
	"math"
	"slices"
)

// Holm adjusts p-values so that, judged at alpha, the chance of any false alarm
// among them is at most alpha, however they depend on each other. The i-th
// smallest of m is multiplied by m-i+1, and raised to any adjusted value before
// it. A NaN stands for a test that did not run: it stays NaN and does not count.
func Holm(p []float64) []float64 {
	s := newSorter(len(p))
	defer s.release()
	for i, v := range p {
		if !math.IsNaN(v) {
			s.add(v, i)
		}
	}
	adjusted, highest := slices.Clone(p), 0.0
	for below, run := range s.ties {
		highest = max(highest, min(float64(len(s.entries)-below)*p[run[0].tag], 1))
		for _, e := range run {
			adjusted[e.tag] = highest
		}
	}
	return adjusted
}
