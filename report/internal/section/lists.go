package section

import (
	"math"
	"slices"

	"headframe/analysis"
)

func where[T any](items []T, keep func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func chosen(results []analysis.Result) []analysis.Result {
	return where(results, func(r analysis.Result) bool { return r.Chosen })
}

// first gives at most n items.
func first[T any](items []T, n int) []T { return items[:min(len(items), n)] }

// rankedBy gives a copy in ascending order of a key, with NaN last and ties as they were.
func rankedBy[T any](items []T, key func(T) float64) []T {
	ranked := slices.Clone(items)
	slices.SortStableFunc(ranked, func(a, b T) int {
		x, y := key(a), key(b)
		switch {
		case x < y || math.IsNaN(y) && !math.IsNaN(x):
			return -1
		case x > y || math.IsNaN(x) && !math.IsNaN(y):
			return 1
		}
		return 0
	})
	return ranked
}

// floats gives the figures of a list, with NaN for those that are absent.
func floats(numbers []analysis.Number) []float64 {
	xs := make([]float64, len(numbers))
	for i, n := range numbers {
		xs[i] = n.Float()
	}
	return xs
}

// onePerSubject gives each subject's chosen result, or its first where none was chosen.
func onePerSubject(results []analysis.Result) []analysis.Result {
	var picked []analysis.Result
	for _, r := range results {
		last := len(picked) - 1
		switch {
		case last < 0 || !sameSubject(picked[last], r):
			picked = append(picked, r)
		case r.Chosen:
			picked[last] = r
		}
	}
	return picked
}

// sameSubject also tells a machine from a group that has its name.
func sameSubject(a, b analysis.Result) bool {
	return a.Subject == b.Subject && a.Series == b.Series && len(a.Machines) == len(b.Machines)
}

// distinct gives each name once, in order of first appearance.
func distinct[T any](items []T, name func(T) string) []string {
	var names []string
	seen := map[string]bool{}
	for _, item := range items {
		if n := name(item); !seen[n] {
			names, seen[n] = append(names, n), true
		}
	}
	return names
}
