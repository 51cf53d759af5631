// Package ages sets the ages that a study gives for its parts against the log, once that has been read.
//
// It refuses those that the log belies, and brings the rest into the record that the steps about parts read.
// That takes the whole log, so one whose period or look-back leaves rows out may be read again.
package ages

import (
	"context"
	"fmt"
	"strings"
	"sync"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/read"
	"headframe/specs/dataset/internal/register"
	"headframe/specs/internal/names"
)

const maxProblems = 20

// Add fills in the data's Ages and AgeFiles. Mistakes come back as a specs.Problem or specs.Problems.
func Add(ctx context.Context, study *specs.Study, data *model.Data) error {
	if data.Spec.Ages.File == "" && len(data.Spec.Ages.List) == 0 {
		return nil
	}
	given, files, err := register.Ages(ctx, data.Spec, formOf(data, study.Unit))
	if err != nil {
		return err
	}
	data.AgeFiles = files
	p, err := newPlacer(ctx, study, data)
	if err != nil {
		return err
	}
	var problems specs.Problems
	for _, age := range given {
		if wrong := p.add(age.Item); wrong != nil {
			problems = append(problems, age.Problem(wrong.key, wrong.message, wrong.hint))
		}
		if len(problems) == maxProblems {
			break
		}
	}
	return model.AsError(problems)
}

// formOf lends a file of ages the log's order of day and month. A decimal mark that was only guessed
// for the log says nothing of a 12,400 in another file.
func formOf(data *model.Data, unit specs.Unit) register.Log {
	log := register.Log{Dated: !data.Epoch.IsZero(), Unit: unit}
	log.Layout.Mark = map[string]byte{".": '.', "point": '.', ",": ',', "comma": ','}[data.Spec.Decimal]
	for _, column := range data.Account.Columns {
		switch {
		case column.Role != "start":
		case strings.Contains(column.Reading, "day-first"):
			log.Layout.Order = cell.DayFirst
		case strings.Contains(column.Reading, "month-first"):
			log.Layout.Order = cell.MonthFirst
		}
	}
	return log
}

// mistake is what is wrong at one key of an age.
type mistake struct{ key, message, hint string }

type placer struct {
	unit specs.Unit
	// data is the period's. Record is what the steps about parts read, and whole runs from the log's start.
	data, record, whole *model.Data
	names               vocabularies
	// later is the log without the period's end. It is read only for an age that the period cannot place.
	later func() laterLog
	taken map[[2]int32]bool
}

type laterLog struct {
	vocabularies
	end float64
}

func newPlacer(ctx context.Context, study *specs.Study, data *model.Data) (*placer, error) {
	p := &placer{
		unit: study.Unit, data: data, record: data.LookBack(), whole: data.LookBack(),
		names: vocabulariesOf(data), taken: map[[2]int32]bool{},
	}
	if data.Spec.New {
		p.record = data
	}
	spec := data.Spec
	spec.Actions = specs.Actions{}
	spec.Interventions = nil
	p.later = sync.OnceValue(func() laterLog {
		open := spec
		open.Period.To = nil
		all, err := read.Dataset(ctx, study, open)
		if err != nil {
			// A fault after the period must not stop a run that needs nothing from there.
			return laterLog{p.names, data.To}
		}
		return laterLog{vocabulariesOf(all), all.To}
	})
	if p.whole.Spec.Period.From == nil {
		return p, nil // It starts at the first row already.
	}
	const forever = 1e30
	spec.LookBack = new(specs.Time(forever))
	all, err := read.Dataset(ctx, study, spec)
	if err != nil {
		return nil, err
	}
	p.whole = all.LookBack()
	return p, nil
}

// add leaves out an age of something that enters the log only after the period, so that an old period can be run again.
func (p *placer) add(given specs.Age) *mistake {
	machine, hasMachine := p.names.machines.find(given.Machine)
	component, hasComponent := p.names.components.find(given.Component)
	if !hasMachine || !hasComponent {
		return p.later().lacking(given)
	}
	if p.taken[[2]int32{machine, component}] {
		return &mistake{
			"component", fmt.Sprintf("%q of %q already has an age", given.Component, given.Machine),
			"keep the earliest, or give each position a name of its own",
		}
	}
	p.taken[[2]int32{machine, component}] = true
	return p.place(given, model.Age{Machine: machine, Component: component, Age: float64(given.Age)})
}

type vocabularies struct{ machines, components vocabulary }

// vocabulary has the index of each name, by its folded spellings.
type vocabulary struct {
	names []string
	index map[string]int32
}

func vocabularyOf(all []string) vocabulary {
	v := vocabulary{all, map[string]int32{}}
	for i, name := range all {
		v.index[names.Fold(name)] = int32(i)
	}
	return v
}

func (v vocabulary) find(name string) (index int32, found bool) {
	index, found = v.index[names.Fold(name)]
	return index, found
}

func vocabulariesOf(d *model.Data) vocabularies {
	var all []string
	for i := range d.Machines {
		all = append(all, d.Machines[i].Name)
	}
	machines := vocabularyOf(all)
	for _, m := range d.Spec.Machines {
		if i, found := machines.find(m.Name); found {
			for _, alias := range m.Aliases {
				machines.index[names.Fold(alias)] = i
			}
		}
	}
	return vocabularies{machines, vocabularyOf(d.Components)}
}

func (v vocabularies) lacking(age specs.Age) *mistake {
	if _, found := v.machines.find(age.Machine); !found {
		hint := names.Hint(age.Machine, v.machines.names) + " (a machine with no rows is declared under 'machines')"
		return &mistake{"machine", fmt.Sprintf("the log has no machine %q", age.Machine), hint}
	}
	if _, found := v.components.find(age.Component); found {
		return nil
	}
	hint := "name the log's column of it under columns.component"
	if len(v.components.names) > 0 {
		hint = names.Hint(age.Component, v.components.names)
	}
	return &mistake{"component", fmt.Sprintf("the log has no component %q", age.Component), hint}
}
