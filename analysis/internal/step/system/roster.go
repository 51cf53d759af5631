package system

import (
	"cmp"
	"fmt"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs"
	"headframe/specs/dataset"
)

// record is a machine of the dataset, or a given row.
type record struct {
	name, group string
	// count is above 1 for a given fleet, and 0 for a machine that has left.
	count int
}

// roster matches the names in a step's structures and scenarios to its records, and lays out their lines.
//
// Machines are numbered as the records are. Those without a record of their own follow: the rest of a given
// row's count, and those that scenarios add.
type roster struct {
	step    specs.Step
	data    *dataset.Data
	records []record
	// peers has, for each machine that stands in a line, the records of its fleet. It is nil for the others.
	peers [][]int
	// further has the machines beyond its records that each fleet has needed so far.
	further  map[string][]int
	problems specs.Problems
}

func newRoster(step specs.Step, data *dataset.Data) *roster {
	r := &roster{step: step, data: data, further: map[string][]int{}}
	for _, g := range step.Given {
		r.records = append(r.records, record{name: g.Name, group: g.Name, count: max(g.Count, 1)})
	}
	if data != nil {
		for i := range data.Machines {
			m := &data.Machines[i]
			r.records = append(r.records, record{name: m.Name, group: m.Group, count: 1})
			if !data.Epoch.IsZero() && m.To < data.To {
				r.records[i].count = 0
			}
		}
	}
	r.peers = make([][]int, len(r.records))
	return r
}

func (r *roster) complain(origin specs.Origin, key, message, hint string) {
	// A mistake in the step's structure shows again in each scenario that keeps it.
	if p := origin.Problem(key, message, hint); !slices.Contains(r.problems, p) {
		r.problems = append(r.problems, p)
	}
}

func (r *roster) names() []string {
	return column(r.records, func(rec record) string { return rec.name })
}

func (r *roster) groups() []string {
	groups := list.Distinct(r.records, func(rec record) string { return rec.group })
	return list.Where(groups, func(group string) bool { return group != "" })
}

// find gives the place of a name, or -1. The exact spelling wins over one that differs in case or spaces.
func find(names []string, name string) int {
	if i := slices.Index(names, name); i >= 0 {
		return i
	}
	return slices.IndexFunc(names, func(other string) bool { return specs.SameName(other, name) })
}

// lacks complains of a name that is not among those of its kind.
func (r *roster) lacks(origin specs.Origin, key, kind, name string, known []string) {
	message := fmt.Sprintf("no given row is named %q", name)
	if r.data != nil {
		message = fmt.Sprintf("dataset %q has no %s %q", r.data.Spec.Name, kind, name)
	}
	r.complain(origin, key, message, specs.NameHint(name, known))
}

// recordsOf finds a machine, or the machines that a fleet has today. A fleet is a group, a single machine, or all.
func (r *roster) recordsOf(s specs.Structure) (name string, records []int) {
	written := cmp.Or(s.Fleet, s.Machine)
	machine := slices.IndexFunc(r.records, func(rec record) bool { return rec.name == written })
	if machine < 0 {
		machine = find(r.names(), written)
	}
	group := -1
	if s.Fleet != "" || machine < 0 {
		group = slices.IndexFunc(r.records, func(rec record) bool { return rec.group != "" && specs.SameName(rec.group, written) })
	}
	switch {
	case s.Fleet != "" && group >= 0:
		name = r.records[group].group
	case machine >= 0:
		return r.records[machine].name, []int{machine}
	case s.Fleet == result.All:
		name = result.All
	case s.Fleet != "":
		r.lacks(s.Origin, "fleet", "group", written, append(r.groups(), result.All))
		return "", nil
	case group >= 0:
		r.complain(s.Origin, "", fmt.Sprintf("%q is a group, not a machine", written), fmt.Sprintf("write '{fleet: %s}'", written))
		return "", nil
	default:
		r.lacks(s.Origin, "", "machine", written, r.names())
		return "", nil
	}
	for i, rec := range r.records {
		if rec.count > 0 && (group < 0 || rec.group == name) {
			records = append(records, i)
		}
	}
	if len(records) == 0 {
		r.complain(s.Origin, "fleet", fmt.Sprintf("every machine of %q left before the period ended", name), "")
	}
	return name, records
}
