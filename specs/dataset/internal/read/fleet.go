package read

import (
	"fmt"
	"strings"

	"headframe/specs/dataset/internal/model"
	"headframe/specs/internal/names"
)

// fleet keeps the names of machines, groups and causes, which event logs and lists of durations share.
type fleet struct {
	*reading
	machines, groups, causes *nameIndex
	memberships              []membership
}

// membership is a machine's group, and the row that first gave it.
type membership struct {
	spelling string
	group    int32
	from     place
	disputed bool
}

func newFleet(r *reading) fleet {
	return fleet{reading: r, machines: newNameIndex(), groups: newNameIndex(), causes: newNameIndex()}
}

// machine numbers a row's machine. It must be the row's last check, since a bad row may declare none.
func (f *fleet) machine(rec *record) (n int32, ok bool) {
	name, group := f.subject(rec, roleMachine), rec.cell(roleGroup).Text
	if len(group) > maxNameBytes {
		rec.fail(roleGroup, model.FaultOutOfRange)
	}
	if !rec.ok() {
		return 0, false
	}
	if n = f.machines.number(name, rec, roleMachine); int(n) == len(f.memberships) {
		f.memberships = append(f.memberships, membership{})
	}
	if group != "" && group != f.memberships[n].spelling {
		f.join(n, group, rec)
	}
	return n, rec.ok()
}

func (f *fleet) join(machine int32, group string, rec *record) {
	m, n := &f.memberships[machine], f.groups.number(group, rec, roleGroup)
	if m.spelling == "" {
		*m = membership{spelling: strings.Clone(group), group: n, from: rec.place()}
	} else if m.group != n && !m.disputed {
		m.disputed = true
		f.conflict(rec.place(), fmt.Sprintf("machine %q is in group %q here, but in %q at %s", f.machines.names[machine],
			group, m.spelling, m.from),
			"a machine has one group: correct the row, give two machines two names, or take group from another column")
	}
}

// cause numbers a failure's cause. A long description is cut.
func (f *fleet) cause(rec *record) int32 {
	if !f.has(roleCause) {
		return 0
	}
	text := rec.cell(roleCause).Text
	if len(text) > maxCauseBytes {
		text = strings.ToValidUTF8(text[:maxCauseBytes], "")
	}
	return f.causes.number(text, rec, roleCause)
}

// named gives a machine with nothing but its name and group.
func (f *fleet) named(n int32) model.Machine {
	m := model.Machine{Name: f.machines.names[n]}
	if member := f.memberships[n]; member.spelling != "" {
		m.Group = f.groups.names[member.group]
	}
	return m
}

// sortCauses puts the causes in the data, and gives the final number of each.
func (f *fleet) sortCauses() (ranks []int32) {
	if f.has(roleCause) {
		f.data.Causes, ranks = f.causes.sorted()
	}
	return append(ranks, 0)
}

func (f *fleet) noteSimilarMachines() {
	sorted, _ := f.machines.sorted()
	f.noteSimilarNames(sorted)
}

func (r *reading) noteSimilarNames(sorted []string) {
	for _, pair := range names.SimilarPairs(sorted) {
		model.Note(r.account, model.Anomaly{Kind: model.SimilarNames, Names: pair[:]})
	}
}
