// Package resultset picks and groups the results of a step, in the same way for the findings and for the report.
package resultset

import (
	"headframe/analysis/result"
	"headframe/internal/list"
)

// Chosen gives the results of the methods that are used.
func Chosen(results []result.Result) []result.Result {
	return list.Where(results, func(r result.Result) bool { return r.Chosen })
}

// OnePerSubject gives each subject's chosen result, or its first where none was chosen.
func OnePerSubject(results []result.Result) []result.Result {
	var picked []result.Result
	for _, r := range results {
		last := len(picked) - 1
		switch {
		case last < 0 || !SameSubject(picked[last], r):
			picked = append(picked, r)
		case r.Chosen:
			picked[last] = r
		}
	}
	return picked
}

// SameSubject reports whether two results are about the same series of the same subject.
// It tells a machine from a group that has its name.
func SameSubject(a, b result.Result) bool {
	return a.Subject == b.Subject && a.Series == b.Series && len(a.Machines) == len(b.Machines)
}

// Values gives a result's values, or for a withheld result values whose figures are all absent.
func Values[T any, P interface {
	*T
	result.Values
}](r result.Result) *T {
	if v, ok := r.Values.(P); ok {
		return v
	}
	return new(T)
}

// Subjects names the subjects of some results, each once.
func Subjects(results []result.Result) []string {
	return list.Distinct(results, func(r result.Result) string { return r.Subject })
}
