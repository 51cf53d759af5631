package dataset

import (
	"cmp"
	"context"
	"math"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/table"
)

const (
	surveyRows = 1000
	everyRow   = math.MaxInt
)

// undecided is a problem that more rows might settle.
type undecided struct {
	specs.Problem
	// key is the key of the dataset that settles it, and choices are its values.
	key     string
	choices []string
}

// survey decides the layout of each file from its first rows. What a file leaves
// open is taken from the dataset's other files, if they all agree.
func (p *plan) survey(ctx context.Context, rows int) error {
	var moments cell.Evidence
	marks, orders := map[byte]bool{}, map[cell.Order]bool{}
	for _, s := range p.sources {
		evidence, err := p.gather(ctx, s, rows)
		if err != nil {
			return err
		}
		s.layout = cell.Layout{
			Mark:     cmp.Or(p.layout.Mark, evidence.Mark(s.Separator == ',' || s.Separator == 0)),
			Order:    cmp.Or(p.layout.Order, evidence.Order()),
			Serials:  p.layout.Serials,
			From1904: p.layout.From1904 || s.From1904,
		}
		marks[s.layout.Mark], orders[s.layout.Order] = true, true
		moments.Dates += evidence.Dates
		moments.Numbers += evidence.Numbers
		moments.Serials += evidence.Serials
	}
	for _, s := range p.sources {
		s.layout.Mark, s.layout.Order = cmp.Or(s.layout.Mark, unanimous(marks)), cmp.Or(s.layout.Order, unanimous(orders))
	}
	if p.spec.Kind != specs.Events {
		return nil
	}
	if moments.Dates+moments.Numbers == 0 && rows != everyRow {
		return &undecided{}
	}
	return p.decideDated(moments)
}

// unanimous gives the one choice other than zero, or else zero.
func unanimous[T comparable](choices map[T]bool) (only T) {
	delete(choices, only)
	if len(choices) == 1 {
		for choice := range choices {
			return choice
		}
	}
	return only
}

func (p *plan) gather(ctx context.Context, s *source, rows int) (cell.Evidence, error) {
	var evidence cell.Evidence
	err := s.Rows(ctx, func(row *table.Row) error {
		for r, at := range s.at {
			if at < 0 || at >= len(row.Cells) || row.Cells[at].Blank() {
				continue
			}
			switch p.columns[r].holds {
			case holdsMoment:
				evidence.SeeMoment(row.Cells[at])
			case holdsLength, holdsNumber:
				evidence.SeeNumber(row.Cells[at])
			}
		}
		if rows--; rows == 0 {
			return table.ErrStop
		}
		return nil
	})
	return evidence, err
}

// decideDated settles whether an event log has dates or meter readings.
func (p *plan) decideDated(seen cell.Evidence) error {
	numberKey, dateKey := p.clockKeys()
	plain := seen.Numbers - seen.Serials
	switch {
	case p.layout.Serials || (seen.Dates > 0 && seen.Dates >= plain):
		p.dated = true
	case seen.Numbers == 0:
		p.dated = numberKey == ""
	case numberKey != "" || plain > seen.Serials:
		p.dated = false
	case dateKey != "":
		p.dated = true
	case plain == 0:
		return &undecided{key: "date_format", choices: []string{"excel", "number", "year-first"}, Problem: specs.Problem{File: p.sources[0].Path,
			Message: "the starts are numbers that could be dates or meter readings",
			Hint:    "set date_format to excel for a spreadsheet's day numbers, year-first for 20260131, or number for a meter"}}
	default:
		p.dated = false
	}
	switch {
	case p.dated && numberKey != "":
		return p.mistake(numberKey, numberKey+" asks for plain numbers, but the log has dates", "write dates in period, such as 2026-01-31")
	case !p.dated && dateKey != "":
		return p.mistake(dateKey, dateKey+" needs a log with dates, but the starts are plain numbers", "if they are a spreadsheet's day numbers, set date_format: excel")
	}
	return nil
}

// clockKeys names a key that makes sense only with plain numbers, and one that does only with dates.
func (p *plan) clockKeys() (numberKey, dateKey string) {
	for _, bound := range []*specs.Moment{p.spec.Period.From, p.spec.Period.To} {
		if bound != nil && bound.IsNumber {
			numberKey = "period"
		} else if bound != nil {
			dateKey = "period"
		}
	}
	switch {
	case p.spec.Calendar != nil:
		dateKey = "calendar"
	case p.location != nil:
		dateKey = "timezone"
	case p.layout.Order != cell.Undecided:
		dateKey = "date_format"
	case p.has(roleStartClock):
		dateKey = "columns.start"
	}
	if p.meter {
		numberKey = "date_format"
	}
	return numberKey, dateKey
}
