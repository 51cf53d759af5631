package register

import (
	"context"
	"fmt"
	"strings"

	"headframe/specs"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/internal/names"
)

var actionsForm = form{
	name:   "actions",
	keys:   []string{"id", "what", "machine", "group", "equipment", "cause", "owner", "due", "done"},
	needed: []string{"what"},
	dates:  []string{"due", "done"},
	most:   10_000,
}

// Entry is an action, and where it was written.
type Entry struct {
	specs.Action
	// Problem describes a mistake at one of the action's keys.
	Problem func(key, message, hint string) specs.Problem
}

// Register is a dataset's actions.
type Register struct {
	Entries []Entry
	// Files has the planner's file, if there is one.
	Files []model.File
}

// Read gives the actions in their order. Mistakes come back as a specs.Problem or specs.Problems.
func Read(ctx context.Context, spec specs.Dataset, log Log) (Register, error) {
	actions, files, err := read(ctx, spec, log, actionsForm, spec.Actions.List, spec.Actions.File, actionOf)
	if err != nil {
		return Register{}, err
	}
	r := Register{Files: files}
	for _, a := range actions {
		r.Entries = append(r.Entries, Entry{a.Item, a.Problem})
	}
	return r, asError(r.check())
}

func (r Register) check() (problems specs.Problems) {
	taken := map[string]bool{}
	for _, e := range r.Entries {
		if strings.TrimSpace(e.What) == "" {
			problems = append(problems, e.Problem("what", `the action has no "what"`, "say what is to be done"))
		}
		id := names.Fold(e.ID)
		if id != "" && taken[id] {
			problems = append(problems, e.Problem("id", fmt.Sprintf("an earlier action has the id %q", e.ID), ""))
		}
		taken[id] = true
	}
	return problems
}

func actionOf(r *row) specs.Action {
	return specs.Action{
		ID: r.text("id"), What: r.text("what"), Owner: r.text("owner"),
		Machine: r.text("machine"), Group: r.text("group"), Equipment: r.text("equipment"), Cause: r.text("cause"),
		Due: r.moment("due"), Done: r.moment("done"),
	}
}
