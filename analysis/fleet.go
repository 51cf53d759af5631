package analysis

import (
	"cmp"
	"slices"

	"headframe/specs/dataset"
)

// fleet is the machines of one dataset, singly and by group.
type fleet struct {
	machines []*subject
	// groups are in order of name. Machines without a group form one named after the dataset, or All if none has any.
	groups []group
	// usualService is the median machine's up time and down time together.
	usualService float64
	// worsened names the machines that are really worse than at the last audit.
	worsened map[string]bool
}

type group struct {
	name    string
	members []*subject
}

func newFleet(data *dataset.Data) *fleet {
	f := &fleet{}
	byGroup := map[string][]*subject{}
	var service []float64
	for i := range data.Machines {
		m := &data.Machines[i]
		s := newMachineSubject(m, data)
		f.machines, byGroup[m.Group] = append(f.machines, s), append(byGroup[m.Group], s)
		service = append(service, m.UpTime+m.DownTime)
	}
	for name, members := range byGroup {
		if len(byGroup) > 1 {
			name = cmp.Or(name, data.Spec.Name)
		}
		f.groups = append(f.groups, group{name: cmp.Or(name, All), members: members})
	}
	slices.SortFunc(f.groups, func(a, b group) int {
		return cmp.Or(cmp.Compare(a.name, b.name), cmp.Compare(a.members[0].name, b.members[0].name))
	})
	if slices.Sort(service); len(service) > 0 {
		f.usualService = service[len(service)/2]
	}
	return f
}

// groupsBy gives the fleet's own groups, or for "all" the whole fleet as one.
func (f *fleet) groupsBy(by string) []group {
	if by == All {
		return []group{{name: All, members: f.machines}}
	}
	return f.groups
}

// subjects divides the fleet by machine, group or all, whatever the verdicts. It serves steps that only describe.
func (f *fleet) subjects(by string) []*subject {
	if by == "machine" {
		return f.machines
	}
	var pools []*subject
	for _, g := range f.groupsBy(by) {
		pools = append(pools, newPool(g.name, g.members))
	}
	return pools
}
