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
		found := problemsOf(err)
		if err != nil && found == nil {
			return nil, err
		}
		all, problems = append(all, data), append(problems, found...)
	}
	if len(problems) > 0 {
		return nil, problems
	}
	return all, nil
}

// problemsOf gives the mistakes that an error stands for, or nil for any other error.
func problemsOf(err error) specs.Problems {
	if open, ok := errors.AsType[*undecided](err); ok {
		return specs.Problems{open.Problem}
	}
	if problem, ok := errors.AsType[specs.Problem](err); ok {
		return specs.Problems{problem}
	}
	problems, _ := errors.AsType[specs.Problems](err)
	return problems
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
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(data.Account.Oddities, func(a, b Oddity) int {
		return cmp.Compare(slices.Index(oddityKinds, a.Kind), slices.Index(oddityKinds, b.Kind))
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
