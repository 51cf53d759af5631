// Package dataset turns a mine's files into typed records, with up and down times.
//
// [Load] reads the datasets of a study: stoppage logs, lists of times, histograms and rope
// inspections, from text files or workbooks. It works out how each file is written, and stops with
// a [specs.Problems] wherever a file has two readings. [Guess] is for a file that has no study yet:
// it says which kind of records the file seems to hold, in which columns, and what is left to ask.
//
// Each dataset becomes a [Data]. A log or a list of times gives a [Machine] for each machine, whose
// history is a list of [Cycle]: an up time and the repair that ends it. [Seen] says whether each
// time is complete, censored, or of unknown age, which decides the methods that may use it. A
// histogram gives a [Class] for each class, and inspections give a [Rope] for each rope.
//
// All times are in the study's unit. Lengths, such as Cycle.Up, count working time only. Positions,
// such as Cycle.Start, are on the elapsed clock, which runs through nights and stops, and in a log
// with dates reads 0 at Data.Epoch. Machine.Use converts between the two, and Data.LookBack gives
// the same log over a longer window on the same clock.
//
// Every Data has an [Account], which says what became of each row, how each column was understood,
// and what can be read but looks wrong (an [Oddity]). Account.Falsifies says whether any of that
// makes a machine's figures wrong.
//
// The types are aliases. Each lists its fields here, and names the command that shows their types and
// meanings, and its methods.
package dataset

import (
	"context"

	"headframe/specs"
	"headframe/specs/dataset/internal/ages"
	"headframe/specs/dataset/internal/guess"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/read"
)

// Load reads every dataset of a study, in order. Mistakes in any of them come
// back together, as specs.Problems. Readings are not listed: they are part of the log that names them.
func Load(ctx context.Context, study *specs.Study) ([]*model.Data, error) {
	return load(ctx, study, read.Dataset)
}

// LoadWithLedger is Load for a caller that wants Data.Ledger. It keeps the text of every row of a log in memory.
func LoadWithLedger(ctx context.Context, study *specs.Study) ([]*model.Data, error) {
	return load(ctx, study, read.DatasetWithLedger)
}

type reader func(context.Context, *specs.Study, specs.Dataset) (*model.Data, error)

func load(ctx context.Context, study *specs.Study, readOne reader) ([]*model.Data, error) {
	var all []*model.Data
	var problems specs.Problems
	for _, spec := range study.Datasets {
		if spec.Kind == specs.Readings {
			continue
		}
		data, err := readOne(ctx, study, spec)
		if err == nil {
			err = ages.Add(ctx, study, data)
		}
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		found := read.ProblemsOf(err)
		if err != nil && found == nil {
			return nil, err
		}
		all = append(all, data)
		problems = append(problems, found...)
	}
	if len(problems) > 0 {
		return nil, problems
	}
	return all, nil
}

// Guess works out what a file holds, from its headers and its values. It then
// reads the file that way, to find what is left to ask. If nothing fits, the error says why.
func Guess(ctx context.Context, path string) (Guessed, error) {
	return guess.File(ctx, path, nil, nil)
}

// GuessAsking is Guess with someone to settle each doubt as it arises. The function gives the index of the
// answer, or false to leave the question open. It may be nil.
func GuessAsking(ctx context.Context, path string, ask func(Question) (choice int, answered bool)) (Guessed, error) {
	return guess.File(ctx, path, nil, ask)
}

// GuessGiven is GuessAsking for a user who knows some of the answers. Each names a role with its headers, or a
// setting with its value, as in docs/init.md. Only the rest is guessed. If the file was read but nothing fits,
// the result still has its headers and samples.
func GuessGiven(
	ctx context.Context, path string, given []specs.Filter, ask func(Question) (choice int, answered bool),
) (Guessed, error) {
	return guess.File(ctx, path, given, ask)
}
