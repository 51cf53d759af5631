// Package resultset picks and groups the results of a step, in the same way for the findings and for the report.
package resultset

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs/dataset"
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

// IsMachine reports whether a result is about one machine under its own name, and not about a pool.
func IsMachine(r result.Result) bool { return len(r.Machines) == 1 && r.Machines[0].Name == r.Subject }

// With gives the results that have values of a type.
func With[V result.Values](results []result.Result) []result.Result {
	return list.Where(results, func(r result.Result) bool {
		_, has := r.Values.(V)
		return has
	})
}

// OnDataset gives the results with values of a type from the last step on a dataset that has any.
func OnDataset[V result.Values](results *result.Results, data *dataset.Data) []result.Result {
	for _, step := range slices.Backward(results.Steps) {
		if step.Data != data {
			continue
		}
		if found := With[V](step.Results); len(found) > 0 {
			return found
		}
	}
	return nil
}

// Timed reports whether a dataset says how long its repairs took. A log in which every failure ends as
// it starts does not, and its availability of 100% would mislead.
func Timed(d *dataset.Data) bool {
	failed := false
	for i := range d.Machines {
		if d.Machines[i].DownTime > 0 {
			return true
		}
		failed = failed || d.Machines[i].Failures > 0
	}
	return d.HasDown && !failed
}

// WithoutLength counts the failures that ended as they began.
func WithoutLength(machines ...dataset.Machine) (n int) {
	for i := range machines {
		for k := range machines[i].Cycles {
			if c := &machines[i].Cycles[k]; c.Failed && c.End == c.Start {
				n++
			}
		}
	}
	return n
}

// AllStoppage reports whether a log's period, taken from its own rows, holds no running time at all.
func AllStoppage(d *dataset.Data) bool {
	return d.Account.PeriodAssumed &&
		!slices.ContainsFunc(d.Machines, func(m dataset.Machine) bool { return m.UpTime > 0 })
}
