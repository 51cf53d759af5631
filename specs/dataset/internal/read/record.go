package read

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/table"
	"headframe/specs/internal/names"
)

// record is a row with its values by role. Its readers keep the first fault
// and give zero, so that a collector asks for all it needs and checks once.
type record struct {
	*table.Row
	source *source
	// units has the unit of each column's numbers.
	units []specs.Unit
	// mainRole is a role that every real record fills.
	mainRole role

	bad model.BadRow
	// fatal ends the reading.
	fatal error
}

func (p *plan) newRecord(s *source) *record {
	rec := &record{source: s}
	for r := range p.columns {
		rec.units = append(rec.units, p.unitOf(s, role(r)))
	}
	for _, r := range []role{roleStart, roleDown, roleUp, roleFrom, roleCycles} {
		if p.has(r) {
			rec.mainRole = r
		}
	}
	return rec
}

func (rec *record) load(row *table.Row) {
	rec.Row = row
	if rec.bad.Fault != "" {
		rec.bad = model.BadRow{}
	}
}

func (rec *record) ok() bool { return rec.bad.Fault == "" && rec.fatal == nil }

func (rec *record) place() place { return place{rec.source, rec.Line} }

// cell is empty where the file or the row has no such column.
func (rec *record) cell(r role) cell.Cell {
	if at := rec.source.at[r]; at >= 0 && at < len(rec.Cells) {
		return rec.Cells[at]
	}
	return cell.Cell{}
}

func (rec *record) layout(r role) cell.Layout { return rec.source.layouts[r] }

func (rec *record) blank(r role) bool { return rec.cell(r).Blank() }

func (rec *record) header(r role) string { return rec.source.Headers[rec.source.at[r]] }

func (rec *record) fail(r role, fault model.Fault) {
	if rec.ok() {
		rec.bad = model.BadRow{Column: rec.header(r), Value: rec.cell(r).Text, Fault: fault}
	}
}

var faultOfError = map[error]model.Fault{
	cell.ErrNotNumber: model.FaultNotNumber, cell.ErrNotDate: model.FaultNotDate, cell.ErrNoSuchDate: model.FaultNoSuchDate,
	cell.ErrNotDuration: model.FaultNotDuration, cell.ErrNotFlag: model.FaultNotFlag, cell.ErrRange: model.FaultOutOfRange,
	cell.ErrOtherLayout: model.FaultOtherLayout,
}

// check turns the error of reading a cell into the row's fault.
func (rec *record) check(r role, err error) {
	switch {
	case err == nil || !rec.ok():
	case rec.blank(r):
		rec.fail(r, model.FaultEmpty)
	case errors.Is(err, cell.ErrWhichOrder):
		rec.ask(r, "date_format", "could be more than one date, and the file does not show which", "day-first",
			"month-first", "year-first")
	case errors.Is(err, cell.ErrWhichMark):
		rec.ask(r, "decimal", "could have a decimal mark or a thousands separator, and the file does not show which",
			"comma", "point")
	default:
		rec.fail(r, faultOfError[err])
	}
}

func (rec *record) ask(r role, key, doubt string, choices ...string) {
	rec.fatal = &Ambiguity{Key: key, Choices: choices, Problem: specs.Problem{File: rec.source.Path, Line: rec.Line,
		Message: fmt.Sprintf("column %q: %q %s", rec.header(r), names.Shorten(rec.cell(r).Text), doubt),
		Hint:    fmt.Sprintf("set the dataset's %s to %s", key, strings.Join(choices, " or "))}}
}

// signed reads any number, with or without a currency.
func (rec *record) signed(r role) float64 {
	value, err := rec.layout(r).Number(rec.cell(r))
	if errors.Is(err, cell.ErrNotNumber) {
		value, err = rec.layout(r).Number(rec.cell(r).WithoutCurrency())
	}
	rec.check(r, err)
	return value
}

// signedOr reads a number that may be left out.
func (rec *record) signedOr(r role, missing float64) float64 {
	if rec.blank(r) {
		return missing
	}
	return rec.signed(r)
}

// amount reads a number that cannot be negative.
func (rec *record) amount(r role) float64 {
	value := rec.signed(r)
	if value < 0 {
		rec.fail(r, model.FaultNegative)
	}
	return value
}

// length reads a length of time, in the unit of its column.
func (rec *record) length(r role) float64 {
	value, err := rec.layout(r).Duration(rec.cell(r), rec.units[r].Seconds())
	if rec.check(r, err); value < 0 {
		rec.fail(r, model.FaultNegative)
	}
	return value
}

func (rec *record) flag(r role) bool {
	value, err := rec.cell(r).Flag()
	rec.check(r, err)
	return value
}

// appendCovariates reads the columns that steps name in 'with'.
func (rec *record) appendCovariates(values []float64, roles []role) []float64 {
	for _, r := range roles {
		values = append(values, rec.signedOr(r, math.NaN()))
	}
	return values
}
