// Package parts has the steps that go from a record of replacements to decisions about parts:
// component-life, replacement and spares.
//
// All three divide a dataset into the same parts. In an event log a part is a component in the machines
// of one group. In durations it is a mode of failure, or all modes together.
package parts

import (
	"cmp"
	"fmt"
	"slices"

	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/life"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// unspecified names the failures with an empty cause.
const unspecified = "unspecified"

// part is the record of one component or cause in some machines.
type part struct {
	// name is the component's or the cause's, and pool the group's. Subject has both where the name is not enough.
	name, pool, subject string
	machines            []*dataset.Machine

	// lives are those that were watched for some time. Of them, failures ended in one, and aged began at an age that the study gives.
	lives          []fit.Life
	failures, aged int
	// planned are the ages at which a planned replacement ended a life.
	planned []float64
	// fitted are the parts still in service whose age is known.
	fitted []fittedPart
	// sameJob counts the replacements that followed another with no running in between.
	sameJob int
	// uses are the instants at which a part was taken from the store, on the elapsed clock.
	uses []float64

	// lost is set for one mode among several.
	lost *life.Curve
}

type fittedPart struct {
	machine *dataset.Machine
	age     float64
}

func (p *part) newResult() result.Result {
	return result.Result{Subject: p.subject, Status: result.OK, Machines: p.machines}
}

func (p *part) add(l fit.Life) {
	p.lives = append(p.lives, l)
	if l.Failed {
		p.failures++
	}
	if l.Entry > 0 {
		p.aged++
	}
}

// longest is the greatest age reached.
func (p *part) longest() (age float64) {
	for _, l := range p.lives {
		age = max(age, l.Exit)
	}
	return age
}

// watched is the up time in all the lives.
func (p *part) watched() (up float64) {
	for _, l := range p.lives {
		up += l.Exit - l.Entry
	}
	return up
}

func subjectOf(p *part) string { return p.subject }

// recordOf reaches back before the period, since a part outlasts many monthly audits. Machines that were
// new as the period began have no past.
func recordOf(j *job.Job) *dataset.Data {
	if j.Data.Spec.New {
		return j.Data
	}
	return j.Data.LookBack()
}

// partsBy divides each pool of machines into parts. A name that several pools have is told apart by the pool's.
func partsBy(j *job.Job, by string, divide func(*job.Job, []*dataset.Machine) []*part) []*part {
	var parts []*part
	pools := map[string]int{}
	record := recordOf(j)
	for _, s := range j.Fleet.Subjects(by) {
		var machines []*dataset.Machine
		for _, m := range s.Singly() {
			machines = append(machines, &record.Machines[m.Index])
		}
		for _, p := range divide(j, machines) {
			p.pool, parts = s.Name, append(parts, p)
			pools[p.name]++
		}
	}
	for _, p := range parts {
		switch {
		case pools[p.name] == 1:
			p.subject = p.name
		case p.name == result.All:
			p.subject = p.pool
		default:
			p.subject = fmt.Sprintf("%s (%s)", p.name, p.pool)
		}
	}
	return parts
}

// livesBy gives the parts whose lives the dataset records. An event log without components has none.
func livesBy(j *job.Job, by string) []*part {
	switch {
	case j.Data.Spec.Kind == specs.Durations:
		return partsBy(j, by, modesOf)
	case len(j.Data.Components) == 0:
		return nil
	}
	return partsBy(j, by, componentsOf)
}

// modesOf takes each up time as a life. It gives all modes together, and then each cause with the
// others' failures as its suspensions.
func modesOf(j *job.Job, machines []*dataset.Machine) []*part {
	var lives []life.Life
	var fitted []fittedPart
	for _, m := range machines {
		for i, c := range m.Cycles {
			switch {
			case c.UpSeen == dataset.Missing:
			case c.Failed:
				// A life of zero was shorter than the step of the clock.
				lives = append(lives, life.Life{Age: cmp.Or(c.Up, j.Data.UpResolution/2), Mode: int(c.Cause)})
			case c.Up > 0:
				lives = append(lives, life.Life{Age: c.Up, Mode: life.Suspended})
				if i == len(m.Cycles)-1 && len(j.Data.Machines) > 1 {
					fitted = append(fitted, fittedPart{m, c.Up})
				}
			}
		}
	}
	partOf := func(name string, ends func(mode int) bool) *part {
		p := &part{name: name, machines: machines}
		for _, l := range lives {
			p.add(fit.Life{Exit: l.Age, Failed: ends(l.Mode)})
		}
		return p
	}
	parts := []*part{partOf(result.All, func(mode int) bool { return mode != life.Suspended })}
	parts[0].fitted = fitted
	curves := life.Incidence(lives, max(len(j.Data.Causes), 1))
	for i, name := range j.Data.Causes {
		if len(curves[i].Age) == 0 || name == "" && len(curves[i].Age) == parts[0].failures {
			continue
		}
		// A mode that failed once gets no fit, and a column of free text has thousands of those.
		p := &part{name: cmp.Or(name, unspecified), machines: machines}
		if len(curves[i].Age) > 1 {
			p = partOf(p.name, func(mode int) bool { return mode == i })
		} else {
			p.add(fit.Life{Exit: curves[i].Age[0], Failed: true})
		}
		p.lost, parts = &curves[i], append(parts, p)
	}
	return parts
}

// causesOf counts a part for each failure, by cause if there are causes. It gives uses and no lives.
func causesOf(j *job.Job, machines []*dataset.Machine) []*part {
	parts := []*part{{name: result.All, machines: machines}}
	if slices.ContainsFunc(j.Data.Causes, func(name string) bool { return name != "" }) {
		parts = nil
		for _, name := range j.Data.Causes {
			parts = append(parts, &part{name: cmp.Or(name, unspecified), machines: machines})
		}
	}
	for _, m := range machines {
		for _, c := range m.Cycles {
			if c.Failed {
				parts[c.Cause].uses = append(parts[c.Cause].uses, c.Start)
			}
		}
	}
	return slices.DeleteFunc(parts, func(p *part) bool { return len(p.uses) == 0 })
}

// withheld is the answer of a step that has nothing to work on.
func withheld(reason result.Reason) []result.Result {
	return []result.Result{result.Result{Subject: result.All}.Withheld(result.Warning{Reason: reason})}
}
