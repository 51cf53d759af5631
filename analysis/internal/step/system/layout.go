package system

import (
	"cmp"
	"fmt"
	"slices"

	"headframe/analysis/internal/flow"
	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs"
	"headframe/specs/dataset"
)

// layout is a line, and what the study calls its parts.
type layout struct {
	flow.Line
	// structure has its names spelt as in the records, and each fleet's need filled in.
	structure specs.Structure
	// fleets has the name of each of the line's fleets and single machines.
	fleets []string
	// plain is set if there is no fleet and no bunker, so that the formulas hold.
	plain bool
}

// drawing is a layout in the making.
type drawing struct {
	*roster
	layout
	scenario specs.Scenario
	placed   map[int]bool
}

// lay gives a scenario's line, or for the zero Scenario the line as it is.
func (r *roster) lay(s specs.Scenario) layout {
	d := drawing{roster: r, scenario: s, placed: map[int]bool{}}
	d.plain = true
	d.StopsTogether = r.step.StopsTogether
	top := cmp.Or(s.Structure, r.step.Structure)
	if top == nil {
		top = &specs.Structure{K: len(r.records)}
		for _, rec := range r.records {
			top.Parts = append(top.Parts, specs.Structure{Machine: rec.name})
		}
	}
	before := len(r.problems)
	var block flow.Block
	block, d.structure = d.place(*top)
	d.divide(block)
	if len(r.problems) == before {
		d.checkFleets("add", s.Add)
		d.checkFleets("crews", s.Crews)
		d.Scales = map[int][]flow.Scale{}
		for _, scale := range s.Scale {
			d.scale(scale)
		}
	}
	return d.layout
}

// place gives a structure as a block, in which a bunker is an empty one.
func (d *drawing) place(s specs.Structure) (flow.Block, specs.Structure) {
	switch {
	case s.Bunker > 0:
		d.plain = false
		return flow.Block{}, s
	case len(s.Parts) == 0:
		return d.placeFleet(s)
	}
	block := flow.Block{K: s.K, Parts: make([]flow.Block, len(s.Parts))}
	s.Parts = slices.Clone(s.Parts)
	for i, part := range s.Parts {
		block.Parts[i], s.Parts[i] = d.place(part)
	}
	return block, s
}

func (d *drawing) placeFleet(s specs.Structure) (flow.Block, specs.Structure) {
	name, records := d.recordsOf(s)
	if len(records) == 0 {
		return flow.Block{}, s
	}
	today := 0
	for _, i := range records {
		if d.placed[i] {
			d.complain(s.Origin, "", fmt.Sprintf("%q is in the structure twice", d.records[i].name), "it is also one of a fleet")
		}
		d.placed[i] = true
		d.peers[i] = longer(d.peers[i], records)
		today += max(d.records[i].count, 1)
	}
	size := today + countFor(name, d.scenario.Add)
	if s.Need > size {
		d.complain(s.Origin, "need", fmt.Sprintf("need is %d, and %q has only %d", s.Need, name, size),
			"need is how many machines it takes to pass the whole throughput")
	}
	for len(records)+len(d.further[name]) < size {
		d.further[name] = append(d.further[name], len(d.peers))
		d.peers = append(d.peers, records)
	}
	block := flow.Block{
		Machines: slices.Concat(records, d.further[name][:size-len(records)]),
		Need:     cmp.Or(s.Need, today),
		Crews:    cmp.Or(countFor(name, d.scenario.Crews), s.Crews),
	}
	d.fleets = append(d.fleets, name)
	if s.Fleet == "" && today == 1 {
		return block, specs.Structure{Machine: name, Origin: s.Origin}
	}
	d.plain = false
	return block, specs.Structure{Fleet: labelOf(d.data, name), Need: block.Need, Crews: block.Crews, Origin: s.Origin}
}

// labelOf names a fleet of all the machines after their dataset, since the subject all is the system.
func labelOf(data *dataset.Data, fleet string) string {
	if data != nil && fleet == result.All {
		return data.Spec.Name
	}
	return fleet
}

func longer(a, b []int) []int {
	if len(a) > len(b) {
		return a
	}
	return b
}

func countFor(fleet string, counts []specs.FleetCount) int {
	for _, c := range counts {
		if specs.SameName(c.Name, fleet) {
			return c.Count
		}
	}
	return 0
}

// divide cuts the top series at its bunkers. A section between two runs at the lower of the speeds that they state for it.
func (d *drawing) divide(top flow.Block) {
	if !slices.ContainsFunc(d.structure.Parts, func(s specs.Structure) bool { return s.Bunker > 0 }) {
		d.Sections = []flow.Section{{Block: top, Speed: 1}}
		return
	}
	throughput := d.step.Throughput
	first := 0
	draw := 0.0
	for i, part := range append(slices.Clone(d.structure.Parts), specs.Structure{}) {
		if part.Bunker == 0 && i < len(top.Parts) {
			continue
		}
		speed := min(cmp.Or(draw, part.Fill, throughput), cmp.Or(part.Fill, draw, throughput))
		d.Sections = append(d.Sections, flow.Section{
			Block: flow.Block{Parts: top.Parts[first:i], K: i - first}, Speed: speed / throughput, Bunker: part.Bunker / throughput,
		})
		first = i + 1
		draw = part.Draw
	}
}

func (d *drawing) checkFleets(key string, counts []specs.FleetCount) {
	for i, c := range counts {
		switch {
		case find(d.fleets, c.Name) < 0:
			d.complain(d.scenario.Origin, key+"."+c.Name, fmt.Sprintf("the structure has no fleet %q", c.Name), specs.NameHint(c.Name, d.fleets))
		case countFor(c.Name, counts[:i]) > 0:
			d.complain(d.scenario.Origin, key+"."+c.Name, fmt.Sprintf("%q is given twice", c.Name), "")
		}
	}
}

// scale applies to the machines that it names. Added machines belong to their group, but have no name of their own.
func (d *drawing) scale(s specs.Scale) {
	scale := flow.Scale{
		Factors: flow.Factors{Failures: *cmp.Or(s.Failures, new(1.0)), Repairs: *cmp.Or(s.Repairs, new(1.0))},
		Cause:   flow.AnyCause,
	}
	switch {
	case s.Machine != "" && find(d.names(), s.Machine) < 0:
		d.lacks(s.Origin, "machine", "machine", s.Machine, d.names())
		return
	case s.Group != "" && find(d.groups(), s.Group) < 0:
		d.lacks(s.Origin, "group", "group", s.Group, d.groups())
		return
	case s.Cause == "":
	case d.data == nil || d.data.Causes == nil:
		d.complain(s.Origin, "cause", "this system's failures have no causes", "a cause needs a dataset with a column of causes")
		return
	case find(d.data.Causes, s.Cause) < 0:
		d.lacks(s.Origin, "cause", "cause", s.Cause, d.data.Causes)
		return
	default:
		scale.Cause = int32(find(d.data.Causes, s.Cause))
	}
	matches := func(machine int) bool {
		records := []int{machine}
		if machine >= len(d.records) {
			records = d.peers[machine]
		}
		return !slices.ContainsFunc(records, func(i int) bool {
			rec := d.records[i]
			return s.Machine != "" && !specs.SameName(rec.name, s.Machine) || s.Group != "" && !specs.SameName(rec.group, s.Group)
		})
	}
	scaled := list.Where(machinesOf(d.Line), matches)
	if len(scaled) == 0 {
		d.complain(s.Origin, "", "no machine of the structure matches this", "put it in the structure, or scale a machine that is there")
	}
	for _, machine := range scaled {
		d.Scales[machine] = append(d.Scales[machine], scale)
	}
}

func machinesOf(line flow.Line) []int {
	var machines []int
	for _, fleet := range line.Fleets() {
		machines = append(machines, fleet.Machines...)
	}
	return machines
}
