package parts

import (
	"slices"

	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/job"
	"headframe/specs/dataset"
)

// componentsOf follows each component from one replacement to the next, in the machine's up time.
// A machine is taken to have every component that is ever replaced in its group, and any whose age is given.
func componentsOf(j *job.Job, machines []*dataset.Machine) []*part {
	parts := make([]*part, len(j.Data.Components))
	ofGroup := map[string][]int32{}
	for _, m := range machines {
		for _, r := range m.Replacements {
			ofGroup[m.Group] = append(ofGroup[m.Group], r.Component)
			if parts[r.Component] == nil {
				parts[r.Component] = &part{name: j.Data.Components[r.Component]}
			}
		}
	}
	for group, components := range ofGroup {
		slices.Sort(components)
		ofGroup[group] = slices.Compact(components)
	}
	ages := map[*dataset.Machine][]dataset.Age{}
	for _, age := range j.Data.Ages {
		if m := &recordOf(j).Machines[age.Machine]; parts[age.Component] != nil {
			ages[m] = append(ages[m], age)
		}
	}
	for _, m := range machines {
		components := slices.Clip(ofGroup[m.Group])
		for _, age := range ages[m] {
			if !slices.Contains(components, age.Component) {
				components = append(components, age.Component)
			}
		}
		if len(components) > 0 {
			follow(j, m, components, ages[m], parts)
		}
	}
	return slices.DeleteFunc(parts, func(p *part) bool { return p == nil })
}

// watch is the start of what is known of one part: its own age, when its machine had run so long in the record.
type watch struct{ age, ran float64 }

// until is the part's life so far, once its machine has run so long.
func (w watch) until(ran float64) fit.Life {
	// The two up times are sums of different stretches, so equal ones can differ by rounding.
	const rounding = 1e-9
	if ran-w.ran <= rounding*ran {
		return fit.Life{Entry: w.age, Exit: w.age}
	}
	return fit.Life{Entry: w.age, Exit: w.age + (ran - w.ran)}
}

// follow adds one machine's lives to the parts of its components.
func follow(j *job.Job, m *dataset.Machine, components []int32, ages []dataset.Age, parts []*part) {
	edges := []float64{m.From}
	for _, r := range m.Replacements {
		edges = append(edges, r.At)
	}
	uses := m.Use(append(edges, m.To))
	// The first part's age is known only in a new machine, or from the study.
	watches := make(map[int32]watch, len(components))
	for _, age := range ages {
		watches[age.Component] = watch{age.Age, m.Use([]float64{m.From, age.At})[0].Up}
	}
	for _, c := range components {
		parts[c].machines = append(parts[c].machines, m)
		if job.StartsNew(m) {
			watches[c] = watch{}
		}
	}
	ran := 0.0
	for i, r := range m.Replacements {
		ran += uses[i].Up
		p := parts[r.Component]
		w, known := watches[r.Component]
		life := w.until(ran)
		life.Failed = r.Failed
		switch {
		case !known:
		case life.Exit == 0:
			p.sameJob++
		case life.Exit > life.Entry:
			p.add(life)
			if !r.Failed {
				p.planned = append(p.planned, life.Exit)
			}
		}
		watches[r.Component] = watch{ran: ran}
		p.uses = append(p.uses, r.At)
	}
	ran += uses[len(uses)-1].Up
	for _, c := range components {
		w, known := watches[c]
		life := w.until(ran)
		if known && life.Exit > life.Entry {
			parts[c].add(life)
		}
		if known && j.InService(m) {
			parts[c].fitted = append(parts[c].fitted, fittedPart{m, life.Exit})
		}
	}
}
