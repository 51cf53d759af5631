package register

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/table"
	"headframe/specs/internal/names"
)

// row is a row of a file. It gathers the mistakes in the cells that are asked for.
type row struct {
	table *table.Table
	line  int
	// cells has those that are not blank, by key.
	cells    map[string]cell.Cell
	log      Log
	problems specs.Problems
}

func (r *row) problem(_, message, hint string) specs.Problem {
	return specs.Problem{File: r.table.Path, Line: r.line, Message: message, Hint: hint}
}

func (r *row) unreadable(key string, err error, hint string) {
	message := fmt.Sprintf("%s is %q: %v", key, names.Shorten(r.cells[key].Text), err)
	r.problems = append(r.problems, r.problem(key, message, hint))
}

func (r *row) text(key string) string {
	c := r.cells[key]
	if c.Style != 0 {
		c.Text = r.table.Shown(c)
	}
	return strings.Join(strings.Fields(c.Text), " ")
}

// time reads a length of time, which must be there.
func (r *row) time(key string) specs.Time {
	c, has := r.cells[key]
	if !has {
		r.problems = append(r.problems, r.problem(key, key+" is empty", "leave out the row if it is not known"))
		return 0
	}
	// A workbook holds 12400:00 as a number of days.
	if shown := r.text(key); strings.Contains(shown, ":") {
		c = cell.Cell{Text: shown}
	}
	length, err := r.log.Layout.Duration(c, r.log.Unit.Seconds())
	if err != nil {
		r.unreadable(key, err, "write a number with no separator between thousands, alone or with a unit, such as 12400 h")
	}
	return specs.Time(length)
}

// moment gives nil for a blank cell.
func (r *row) moment(key string) *specs.Moment {
	c, has := r.cells[key]
	if !has {
		return nil
	}
	m, err := r.log.moment(c)
	if err != nil {
		r.unreadable(key, err, r.log.hint(err))
	}
	return &m
}

func (l Log) moment(c cell.Cell) (specs.Moment, error) {
	if !l.Dated {
		reading, err := l.Layout.Number(c)
		return specs.Moment{IsNumber: true, Number: reading}, err
	}
	stamp, err := l.Layout.Date(c)
	at := time.UnixMicro(stamp.Wall - stamp.Offset).In(time.FixedZone("", int(stamp.Offset/cell.Second)))
	// A spreadsheet writes 00:00 after a date alone.
	hasClock := stamp.HasOffset || stamp.Wall%cell.Day != 0
	return specs.Moment{Time: at, HasClock: hasClock, HasOffset: stamp.HasOffset}, err
}

func (l Log) hint(err error) string {
	switch {
	case !l.Dated:
		return "the log has plain numbers, so write a meter reading"
	case errors.Is(err, cell.ErrWhichOrder):
		return "write the year first, as in 2026-01-31"
	}
	return "write a date, such as 2026-01-31, or leave the cell empty"
}
