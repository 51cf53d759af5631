package dataset

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"headframe/specs"
)

// Load reads every dataset of a study, in order. Mistakes in any of them come
// back together, as specs.Problems.
func Load(ctx context.Context, study *specs.Study) ([]*Data, error) {
	var all []*Data
	var problems specs.Problems
	for _, spec := range study.Datasets {
		data, err := load(ctx, study, spec)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if problem, ok := errors.AsType[specs.Problem](err); ok {
			problems = append(problems, problem)
		} else if several, ok := errors.AsType[specs.Problems](err); ok {
			problems = append(problems, several...)
		} else if err != nil {
			return nil, err
		}
		all = append(all, data)
	}
	if len(problems) > 0 {
		return nil, problems
	}
	return all, nil
}

func load(ctx context.Context, study *specs.Study, spec specs.Dataset) (*Data, error) {
	p, err := newPlan(study, spec)
	if err != nil {
		return nil, err
	}
	if err := p.openSources(ctx); err != nil {
		return nil, err
	}
	// The first rows nearly always settle the layout. Only if they do not is every row looked at.
	data, err := p.attempt(ctx, surveyRows)
	if _, open := errors.AsType[*undecided](err); open {
		data, err = p.attempt(ctx, everyRow)
	}
	if question, open := errors.AsType[*undecided](err); open {
		return nil, question.Problem
	} else if err != nil {
		return nil, err
	}
	kinds := OddityKinds()
	slices.SortStableFunc(data.Account.Oddities, func(a, b Oddity) int {
		return cmp.Compare(slices.Index(kinds, a.Kind), slices.Index(kinds, b.Kind))
	})
	return data, nil
}

// attempt decides the layout from the first rows of each file, and reads with it.
func (p *plan) attempt(ctx context.Context, rows int) (*Data, error) {
	if err := p.survey(ctx, rows); err != nil {
		return nil, err
	}
	r := newReading(p)
	var into collector
	switch p.spec.Kind {
	case specs.Events:
		into = newEventLog(r)
	case specs.Durations:
		into = newDurationList(r)
	case specs.Histogram:
		into = &histogram{reading: r}
	case specs.Wear:
		into = newWearLog(r)
	}
	if err := r.readAll(ctx, into); err != nil {
		return nil, err
	}
	return r.data, into.finish(ctx)
}

// collector builds one kind of dataset.
type collector interface {
	// add takes in a row, unless it finds the row faulty.
	add(*record)
	// finish fills in the data and the rest of its account.
	finish(context.Context) error
}
