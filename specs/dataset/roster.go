package dataset

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"headframe/specs"
	"headframe/specs/internal/names"
)

// Limits on the names in one column.
const (
	maxNames      = 200_000
	maxNameBytes  = 200
	maxCauseBytes = 500
)

// roster numbers the names in a column. Names that differ only in case or spaces are one, in its first spelling.
type roster struct {
	names              []string
	bySpelling, byFold map[string]int32
}

func newRoster() *roster {
	return &roster{bySpelling: map[string]int32{}, byFold: map[string]int32{}}
}

// number gives the number of a name that a row has in a column.
func (r *roster) number(name string, rec *record, column role) int32 {
	if n, known := r.bySpelling[name]; known {
		return n
	}
	folded := names.Fold(name)
	n, known := r.byFold[folded]
	if !known && len(r.names) == maxNames {
		rec.fatal = specs.Problem{File: rec.source.Path, Line: rec.Line,
			Message: fmt.Sprintf("column %q has more than the limit of %d different names", rec.header(column), maxNames),
			Hint:    "check that it is the right column: free text or serial numbers make every row different"}
		return 0
	}
	name = strings.Clone(name)
	if !known {
		n = int32(len(r.names))
		r.names, r.byFold[strings.Clone(folded)] = append(r.names, strings.Join(strings.Fields(name), " ")), n
	}
	if len(r.bySpelling) < maxNames {
		r.bySpelling[name] = n
	}
	return n
}

// order lists the numbers in natural order of name.
func (r *roster) order() []int32 {
	order := make([]int32, len(r.names))
	folded := foldAll(r.names)
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortFunc(order, func(a, b int32) int { return compareNatural(folded[a], folded[b]) })
	return order
}

// sorted gives the names in natural order, and the place of each number in it.
func (r *roster) sorted() (sorted []string, ranks []int32) {
	sorted, ranks = make([]string, len(r.names)), make([]int32, len(r.names))
	for rank, n := range r.order() {
		sorted[rank], ranks[n] = r.names[n], int32(rank)
	}
	return sorted, ranks
}

// compareNatural orders texts with their numbers by value, so that A2 comes before A10.
func compareNatural(a, b string) int {
	const digits = "0123456789"
	for x, y := a, b; x != "" || y != ""; {
		restX, restY := strings.TrimLeft(x, digits), strings.TrimLeft(y, digits)
		partX, partY := x[:min(1, len(x))], y[:min(1, len(y))]
		if restX != x && restY != y {
			partX, partY = strings.TrimLeft(x[:len(x)-len(restX)], "0"), strings.TrimLeft(y[:len(y)-len(restY)], "0")
		} else {
			restX, restY = x[len(partX):], y[len(partY):]
		}
		if order := cmp.Or(cmp.Compare(len(partX), len(partY)), strings.Compare(partX, partY)); order != 0 {
			return order
		}
		x, y = restX, restY
	}
	return strings.Compare(a, b)
}

// subject reads the name of a machine or rope. Without such a column, it is the dataset's.
func (p *plan) subject(rec *record, column role) string {
	if rec.source.at[column] < 0 {
		return p.spec.Name
	}
	name := rec.cell(column).Text
	if name == "" {
		rec.fail(column, FaultEmpty)
	} else if len(name) > maxNameBytes {
		rec.fail(column, FaultOutOfRange)
	}
	return name
}
