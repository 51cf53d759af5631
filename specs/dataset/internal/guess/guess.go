// Package guess works out what a file of records holds, so that a study can be written for it.
package guess

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"headframe/specs"
	"headframe/specs/dataset/internal/read"
	"headframe/specs/dataset/internal/table"
	"headframe/specs/dataset/internal/vocabulary"
)

// Guessed is what a file appears to hold, in the terms of a study.
type Guessed struct {
	Kind specs.Kind
	// Columns has the header of every role that was recognised.
	Columns specs.Columns
	// Unit is that of the file's numbers, or empty where no header names one.
	Unit specs.Unit
	// Failures and Standby are set where a column plainly separates breakdowns from other stops.
	Failures, Standby []specs.Filter
	// Sheet is set where a workbook has several that could be meant.
	Sheet string
	// Questions are what the file leaves open.
	Questions []Question
	// Headers are all the file's headers, in order.
	Headers []string
}

// Question is a choice that only the user can make.
type Question struct {
	// Key is the key of the dataset that settles it, such as date_format or columns.start.
	Key string
	// Text asks it in English.
	Text string
	// Choices are values for the key, the likeliest first.
	Choices []string
	// Blocking is set where the study does not run until the key is given.
	Blocking bool
}

// File works out what a file holds, from English and Polish headers and from
// its values. It then reads the file that way, to find what is left to ask.
func File(ctx context.Context, path string) (Guessed, error) {
	tables, err := table.Inspect(ctx, path, table.Options{Score: scoreUnknownHeaders})
	if problem, ok := errors.AsType[specs.Problem](err); ok {
		return Guessed{}, specs.Problems{problem}
	} else if err != nil {
		return Guessed{}, err
	}
	t := tables[0]
	if t.HeaderRow == 0 {
		return Guessed{}, read.EmptyFile(path)
	}
	g := &guesser{}
	if g.columns, err = profileTable(ctx, t); err != nil {
		return Guessed{}, err
	}
	g.Headers = slices.DeleteFunc(slices.Clone(t.Headers), func(header string) bool { return header == "" })
	if len(t.TiedSheets) > 0 {
		g.Sheet = t.Sheet
		g.ask("sheet", "Several sheets could hold the records. Is it this one?",
			append([]string{t.Sheet}, t.TiedSheets...)...)
	}
	if !g.guessWear() && !g.guessHistogram() && !g.guessDurations(true) && !g.guessEvents() && !g.guessDurations(false) {
		g.Kind = specs.Events
		g.insist("columns.start", "Which column says when each stoppage began?", g.Headers...)
		return g.Guessed, nil
	}
	g.tryOut(ctx, path)
	return g.Guessed, nil
}

// scoreUnknownHeaders rates a row by the words of the trade in it, and then by its labels.
func scoreUnknownHeaders(h *table.Heading) int {
	texts := h.Headers
	texts = texts[:min(len(texts), profileColumns)]
	labels := table.CountLabels(texts)
	if slices.ContainsFunc(texts, func(text string) bool {
		return text != "" &&
			table.CountLabels([]string{text}) == 0
	}) && labels < 3 {
		return labels
	}
	known := slices.Concat(vocabulary.Machine, vocabulary.Start, vocabulary.End, vocabulary.Moment, vocabulary.Duration,
		vocabulary.Up, vocabulary.Count, vocabulary.Cycles, vocabulary.Breaks)
	score := 2 * labels
	for _, text := range texts {
		if len(text) <= maxHeaderBytes && known.Score(text) > 500 {
			score++
		}
		if len(text) <= maxHeaderBytes && known.IsAllOf(text) {
			score++
		}
	}
	return score
}

// A longer text is a title or a remark, not a header.
const maxHeaderBytes = 200

type guesser struct {
	Guessed
	columns []*profile
}

func (g *guesser) ask(key, text string, choices ...string) {
	g.Questions = append(g.Questions, Question{Key: key, Text: text, Choices: choices})
}

func (g *guesser) insist(key, text string, choices ...string) {
	g.Questions = append(g.Questions, Question{Key: key, Text: text, Choices: choices, Blocking: true})
}

// tryOut reads the file as guessed, and turns whatever stops that into questions.
func (g *guesser) tryOut(ctx context.Context, path string) {
	spec := specs.Dataset{
		Name: "data", Kind: g.Kind, Files: []string{path}, Columns: g.Columns, Unit: g.Unit,
		Failures: g.Failures, Standby: g.Standby, Sheet: g.Sheet,
	}
	for {
		_, err := read.Dataset(ctx, &specs.Study{}, spec)
		if err == nil {
			return
		}
		open, isOpen := errors.AsType[*read.Ambiguity](err)
		switch {
		case isOpen && open.Key == "decimal" && spec.Decimal == "":
			spec.Decimal = open.Choices[0]
		case isOpen && open.Key == "date_format" && spec.DateFormat == "":
			spec.DateFormat = open.Choices[0]
		default:
			g.askAbout(ctx, read.ProblemsOf(err), spec)
			return
		}
		g.insist(open.Key, sentence(open.Problem), open.Choices...)
	}
}

func (g *guesser) askAbout(ctx context.Context, problems specs.Problems, spec specs.Dataset) {
	if len(problems) == 0 {
		return
	}
	spec.OnBadRow = "skip"
	if data, err := read.Dataset(ctx, &specs.Study{}, spec); err == nil {
		g.insist("on_bad_row", fmt.Sprintf("Rows that cannot be read: %d. %s Correct them, or leave them out?",
			data.Account.Skipped, sentence(problems[0])), "skip")
	} else {
		g.insist("columns", sentence(problems[0])+" Are these the right columns?")
	}
}

func sentence(p specs.Problem) string {
	if p.Line == 0 {
		return "In this file, " + p.Message + "."
	}
	return fmt.Sprintf("On line %d, %s.", p.Line, p.Message)
}
