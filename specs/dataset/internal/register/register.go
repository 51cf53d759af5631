// Package register reads the short lists that go with a log, its actions and the ages of its parts, from the study
// or from the file in which a planner keeps them.
package register

import (
	"context"
	"strconv"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
)

// Written is an item of a list, and where it was written.
type Written[T any] struct {
	Item T
	// Problem describes a mistake at one of the item's keys.
	Problem func(key, message, hint string) specs.Problem
}

// Log is how the dataset's log is written, which settles what the register leaves open.
type Log struct {
	// Dated is false for a log of meter readings.
	Dated  bool
	Layout cell.Layout
	// Unit is the study's. Only ages need it.
	Unit specs.Unit
}

// form describes a kind of list.
type form struct {
	// name is its key in the dataset.
	name string
	// keys are the headers of its file. The others are some of those.
	keys, needed, dates, times []string
	// most is far more rows than anyone keeps. A longer file is a log, named by mistake.
	most int
}

const maxProblems = 20

func asError(problems specs.Problems) error {
	return model.AsError(problems[:min(len(problems), maxProblems)])
}

// read gives the items that the study lists, or else makes one of each row of its file.
func read[T any](
	ctx context.Context, spec specs.Dataset, log Log, f form, listed []T, path string, item func(*row) T,
) (items []Written[T], files []model.File, err error) {
	for i, it := range listed {
		items = append(items, Written[T]{it, func(key, message, hint string) specs.Problem {
			return spec.Origin.Problem(f.name+"."+strconv.Itoa(i)+"."+key, message, hint)
		}})
	}
	if path == "" {
		return items, nil, nil
	}
	rows, file, err := f.readFile(ctx, spec, path, log)
	if err != nil {
		return nil, nil, err
	}
	var problems specs.Problems
	for _, row := range rows {
		items = append(items, Written[T]{item(row), row.problem})
		problems = append(problems, row.problems...)
	}
	return items, []model.File{file}, asError(problems)
}
