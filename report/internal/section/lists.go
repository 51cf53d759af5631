package section

import (
	"cmp"
	"slices"

	"headframe/analysis"
)

func where[T any](items []T, keep func(T) bool) []T {
	// The items can be large and many, so their places are gathered first.
	var places []int
	for i := range items {
		if keep(items[i]) {
			places = append(places, i)
		}
	}
	return itemsAt(items, places)
}

func itemsAt[T any](items []T, places []int) []T {
	picked := slices.Grow([]T(nil), len(places))
	for _, i := range places {
		picked = append(picked, items[i])
	}
	return picked
}

func chosen(results []analysis.Result) []analysis.Result {
	return where(results, func(r analysis.Result) bool { return r.Chosen })
}

// first gives at most n items.
func first[T any](items []T, n int) []T { return items[:min(len(items), n)] }

// rankedBy gives a copy in ascending order of a key, with NaN last and ties as they were.
func rankedBy[T any](items []T, key func(T) float64) []T {
	places, keys := make([]int, len(items)), make([]float64, len(items))
	for i, item := range items {
		// Compare puts NaN first, so the order is reversed twice.
		places[i], keys[i] = i, -key(item)
	}
	slices.SortFunc(places, func(a, b int) int { return cmp.Or(cmp.Compare(keys[b], keys[a]), a-b) })
	return itemsAt(items, places)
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

// valuesOrEmpty gives a result's values, or for a withheld result values whose figures are all absent.
func valuesOrEmpty[T any, P interface {
	*T
	analysis.Values
}](r analysis.Result) *T {
	if v, ok := r.Values.(P); ok {
		return v
	}
	return new(T)
}
