package resultfile

import (
	"encoding/json"
	"slices"
	"strings"
)

// pair is one thing as it was recorded and as it is now. Either side may be nil.
type pair[T any] struct {
	name      string
	then, now *T
}

// pairUp matches two lists by name, and items of the same name in their order.
func pairUp[T any](then, now []T, name func(*T) string) []pair[T] {
	pairs := make([]pair[T], len(then))
	unmatched := map[string][]int{}
	for i := range then {
		pairs[i] = pair[T]{name: name(&then[i]), then: &then[i]}
		unmatched[pairs[i].name] = append(unmatched[pairs[i].name], i)
	}
	for i := range now {
		n := name(&now[i])
		if waiting := unmatched[n]; len(waiting) > 0 {
			pairs[waiting[0]].now, unmatched[n] = &now[i], waiting[1:]
		} else {
			pairs = append(pairs, pair[T]{name: n, now: &now[i]})
		}
	}
	return pairs
}

func (r *Result) name() string {
	parts := []string{r.Subject, string(r.Series), r.Method}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

func (s *Step) hasMethod(method string) bool {
	return slices.ContainsFunc(s.Results, func(r Result) bool { return r.Method == method })
}

func (s *Step) values() []json.RawMessage {
	all := make([]json.RawMessage, len(s.Results))
	for i, r := range s.Results {
		all[i] = r.Values
	}
	return all
}
