// Package guess works out what a file of records holds, so that a study can be written for it.
//
// It judges by the values first and the headers second. Each column gets a profile of what its values
// could be. Every way of making a start and an end of them is tried, and the most plausible kept.
// The file is then read as guessed. Whatever is left in doubt on the way is a Question, which an
// Asker may settle at once.
package guess

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"headframe/specs"
	"headframe/specs/dataset/internal/read"
	"headframe/specs/dataset/internal/table"
	"headframe/specs/dataset/internal/vocabulary"
	"headframe/specs/internal/names"
)

// Guessed is what a file appears to hold, in the terms of a study.
type Guessed struct {
	Kind specs.Kind
	// Columns has the header of every role that was recognised, and a dash for one that must not be looked for.
	Columns specs.Columns
	// Unit is that of the file's numbers, or empty for hours.
	Unit specs.Unit
	// Failures, Planned, Standby and Except say what the rows are, where not all are failures.
	Failures, Planned, Standby, Except []specs.Filter
	// Machines bounds each machine's observation, in a log of several machines' meters.
	Machines []specs.FleetMember
	// Sheet is set where a workbook has several and one is meant, and Sheets where more are.
	Sheet  string
	Sheets []string
	// These are the keys of the same names, where the file needs them.
	DateFormat, Decimal, OnBadRow, OpenRows string
	// Questions are what the file leaves open.
	Questions []Question
	// Headers are all the file's headers, in order.
	Headers []string
}

// Question is a choice that only the user can make.
type Question struct {
	// Key is the key of the dataset that settles it, such as date_format or columns.start.
	Key string
	// Text asks it in English, and Samples are lines that show the values concerned.
	Text    string
	Samples []string
	// Choices are the answers, the likeliest first. Without any, they are yes and no.
	Choices []string
	// Blocking is set where the study does not run until the key is given. Otherwise it has the first answer.
	Blocking bool
}

// An Asker puts a question to the user. It gives the index of the answer, or false if there is none.
type Asker func(Question) (choice int, answered bool)

// File works out what a file holds. The asker may be nil. If nothing fits, the error says why.
func File(ctx context.Context, path string, asker Asker) (Guessed, error) {
	guessed, err := guessFile(ctx, path, asker)
	if problem, ok := errors.AsType[specs.Problem](err); ok {
		err = specs.Problems{problem}
	}
	return guessed, cmp.Or(ctx.Err(), err)
}

func guessFile(ctx context.Context, path string, asker Asker) (Guessed, error) {
	tables, err := table.Inspect(ctx, path, table.Options{Sheets: []string{"*"}, Score: scoreHeading})
	if err != nil {
		return Guessed{}, err
	}
	if tables[0].HeaderRow == 0 {
		return Guessed{}, read.EmptyFile(path)
	}
	g := &guesser{asker: asker}
	if len(tables) > 1 {
		if tables, err = g.chooseSheets(ctx, tables); err != nil {
			return Guessed{}, err
		}
	}
	if g.columns, err = profileTables(ctx, tables...); err != nil {
		return Guessed{}, err
	}
	g.Headers = slices.DeleteFunc(slices.Clone(tables[0].Headers), func(header string) bool { return header == "" })
	switch {
	case g.rows() == 0:
		return Guessed{}, specs.Problem{File: path, Message: "the file has headers but no rows", Hint: "check the export"}
	case g.guess() == nothing:
		return Guessed{}, specs.Problem{
			File: path,
			Line: tables[0].HeaderRow,
			Message: "no study was written: none of the columns " + names.QuoteAll(g.Headers) +
				" holds the times of stoppages, times between failures, or a rope's cycles and breaks",
			Hint: "a log needs the date or meter reading at which each stoppage began; 'headframe init' alone writes a study to edit",
		}
	}
	g.switchOffUnusedRoles()
	g.tryOut(ctx, path)
	return g.Guessed, nil
}

// fit is how much a table looks like records of failures.
type fit int

const (
	nothing fit = iota
	// bareTimes are numbers or dates with little to say that they are about failures.
	bareTimes
	namedTimes
	stoppages
)

type guesser struct {
	Guessed
	asker   Asker
	columns []*profile
	// machine is nil for records of one machine.
	machine *profile
}

func (g *guesser) rows() int { return len(g.columns[0].rows) }

func (g *guesser) guess() fit {
	if g.rows() == 0 {
		return nothing
	}
	if g.guessWear() || g.guessHistogram() {
		return namedTimes
	}
	g.machine = g.namedMachine()
	readings := g.readings()
	// Times between failures say more than the dates beside them, unless those are starts.
	if len(readings) > 0 && (readings[0].end != nil || readings[0].start.says(vocabulary.Start) || g.gaps() == nil) {
		return g.guessLog(readings)
	}
	return g.guessNumbers()
}

// chooseSheets gives the sheets whose rows look most like stoppages. Those with the same headers are one log.
func (g *guesser) chooseSheets(ctx context.Context, tables []*table.Table) ([]*table.Table, error) {
	type candidate struct {
		tables []*table.Table
		fit    fit
		rows   int
	}
	var candidates []candidate
	for _, t := range tables {
		columns, err := profileTables(ctx, t)
		if err != nil {
			return nil, err
		}
		trial := &guesser{columns: columns}
		trial.Headers = t.Headers
		i := slices.IndexFunc(candidates, func(c candidate) bool {
			return slices.EqualFunc(c.tables[0].Headers, t.Headers, specs.SameName)
		})
		if i < 0 {
			i, candidates = len(candidates), append(candidates, candidate{})
		}
		c := &candidates[i]
		c.tables, c.fit, c.rows = append(c.tables, t), max(c.fit, trial.guess()), c.rows+trial.rows()
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Or(cmp.Compare(b.fit, a.fit), b.rows-a.rows) })
	best := candidates[0].fit
	if best == nothing {
		return candidates[0].tables, nil
	}
	var options [][]*table.Table
	for _, c := range candidates {
		if c.fit == best {
			options = append(options, c.tables)
		}
	}
	if together := options[0]; len(together) > 1 {
		for _, t := range together {
			options = append(options, []*table.Table{t})
		}
	}
	chosen := options[0]
	if len(options) > 1 {
		chosen = choose(g, Question{Key: "sheet", Text: "Several sheets could hold the records. Which are meant?"}, options,
			func(tables []*table.Table) string { return joined(sheetNames(tables)) })
	}
	if g.Sheets = sheetNames(chosen); len(chosen) == 1 {
		g.Sheet, g.Sheets = g.Sheets[0], nil
	}
	return chosen, nil
}

func sheetNames(tables []*table.Table) (sheets []string) {
	for _, t := range tables {
		sheets = append(sheets, t.Sheet)
	}
	return sheets
}

// scoreHeading rates a row, or a pair of rows, by its labels and by the words of the trade in it.
func scoreHeading(h *table.Heading) int {
	// A pair that tells no more columns apart than one of its rows is a title above the headers.
	if h.Lower != nil && table.CountLabels(h.Headers) <= max(table.CountLabels(h.Upper), table.CountLabels(h.Lower)) {
		return max(scoreHeaders(h.Upper), scoreHeaders(h.Lower))
	}
	return scoreHeaders(h.Headers)
}

var headerTerms = slices.Concat(vocabulary.Machine, vocabulary.Start, vocabulary.End, vocabulary.Moment,
	vocabulary.Duration, vocabulary.Gap, vocabulary.Count, vocabulary.Cycles, vocabulary.Breaks)

func scoreHeaders(texts []string) int {
	// A longer text is a title or a remark, not a header.
	const maxHeaderBytes = 200
	texts = texts[:min(len(texts), profileColumns)]
	labels := table.CountLabels(texts)
	figures := 0
	for _, text := range texts {
		if text != "" && table.CountLabels([]string{text}) == 0 {
			figures++
		}
	}
	// Headers may be numbers now and then, but a row of values nearly always has some.
	if figures > 0 && labels < 6*figures {
		return labels
	}
	score := 2 * labels
	for _, text := range texts {
		if len(text) <= maxHeaderBytes {
			score += headerTerms.Score(text) / 400
		}
	}
	return score
}

// best gives the free column whose header fits the terms best, among those whose values fit.
func (g *guesser) best(t vocabulary.Terms, fits func(*profile) bool) (best *profile) {
	most := 0
	for _, p := range g.all(fits) {
		if score := t.Score(p.header); score > most {
			best, most = p, score
		}
	}
	return best
}

// all gives the free columns whose values fit.
func (g *guesser) all(fits func(*profile) bool) (found []*profile) {
	for _, p := range g.columns {
		if !p.taken && p.filled > 0 && fits(p) {
			found = append(found, p)
		}
	}
	return found
}

// first gives the first free column whose values fit, or nil.
func (g *guesser) first(fits func(*profile) bool) *profile {
	return append(g.all(fits), nil)[0]
}

// take gives a column a role, and returns its header. It allows for a column that was not found.
func take(p *profile) string {
	if p == nil {
		return ""
	}
	p.taken = true
	return p.header
}
