package read

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"headframe/specs"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/internal/names"
)

// filter matches the rows that meet all of its conditions.
type filter []*condition

// condition matches the rows that have one of some values in a column.
type condition struct {
	specs.Filter
	key    string
	column role
	wanted []string
	// verdicts remembers the answer for each text seen, and found which values some row had.
	verdicts map[string]bool
	found    []bool
}

// maxRemembered bounds a cache of cell texts, for a column in which no two are the same.
const maxRemembered = 100_000

func (p *plan) newFilter(key string, filters []specs.Filter) (f filter) {
	for _, spec := range filters {
		c := &condition{Filter: spec, key: key + "." + spec.Name, verdicts: map[string]bool{},
			found: make([]bool, len(spec.Values))}
		c.column = p.addColumn(column{name: key, key: c.key, header: spec.Name})
		for _, value := range spec.Values {
			c.wanted = append(c.wanted, comparableValue(value))
		}
		f = append(f, c)
	}
	return f
}

// comparableValue folds a value, and makes the 3.0 of some exports equal to 3.
func comparableValue(text string) string {
	whole := strings.TrimSuffix(strings.TrimSuffix(text, ".0"), ",0")
	if _, err := strconv.Atoi(whole); err == nil {
		return whole
	}
	return names.Fold(text)
}

func (f filter) matches(rec *record) bool {
	all := true
	for _, c := range f {
		all = c.matches(rec.cell(c.column).Text) && all
	}
	return all
}

func (c *condition) matches(text string) bool {
	verdict, known := c.verdicts[text]
	if known {
		return verdict
	}
	value := comparableValue(text)
	for i, wanted := range c.wanted {
		if wanted == value {
			verdict, c.found[i] = true, true
		}
	}
	if len(c.verdicts) < maxRemembered && len(text) <= maxNameBytes {
		c.verdicts[strings.Clone(text)] = verdict
	}
	return verdict
}

// checkFilters points out the values that no row has. It refuses a filter that
// matches nothing if it leaves no rows, or if it looks mistyped.
func (r *reading) checkFilters() error {
	var problems specs.Problems
	for i, c := range slices.Concat(r.where, r.failures, r.standby) {
		seen := slices.Sorted(maps.Keys(c.verdicts))
		seen = slices.DeleteFunc(seen, func(text string) bool { return text == "" })
		for j, value := range c.Values {
			if c.found[j] || len(c.verdicts) == 0 {
				continue
			}
			if !slices.Contains(c.found, true) && (i < len(r.where) || looksMistyped(value, seen)) {
				problems = append(problems, r.mistake(c.key, fmt.Sprintf("no row has %q in column %q", value, c.Name),
					names.Hint(value, seen))...)
			}
			model.Note(r.account, model.Anomaly{Kind: model.UnmatchedValue, Names: []string{c.Name, value}})
		}
	}
	return asError(problems)
}

func looksMistyped(value string, seen []string) bool {
	return slices.ContainsFunc(seen, func(text string) bool { return names.Similar(value, text) })
}
