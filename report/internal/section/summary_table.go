package section

import (
	"headframe/analysis"
	"headframe/report/internal/doc"
)

// summaryColumn is a column of the summary, with the way to fill it.
type summaryColumn struct {
	title string
	cell  func(*analysis.SummaryValues) doc.Cell
}

type summaryValue func(*analysis.SummaryValues) analysis.Number

func (b *builder) alignedColumn(rows []analysis.Result, title string, figure summaryValue) summaryColumn {
	cell := aligned(b, rows, func(r analysis.Result) float64 { return figure(summarised(r)).Float() })
	return summaryColumn{title, func(v *analysis.SummaryValues) doc.Cell { return cell(figure(v).Float()) }}
}

func (b *builder) percentColumn(title string, figure summaryValue) summaryColumn {
	return summaryColumn{title, func(v *analysis.SummaryValues) doc.Cell { return b.percentCell(figure(v).Float()) }}
}

func (b *builder) summaryTable(rows []analysis.Result) {
	type values = analysis.SummaryValues
	data, interval := b.step.Data, b.Say("column.interval", b.level())
	columns := []summaryColumn{{b.Say("column.failures"), func(v *values) doc.Cell { return b.wholeCell(v.Failures) }}}
	bounds := func(lower, upper summaryValue) summaryColumn {
		return summaryColumn{interval, func(v *values) doc.Cell {
			return b.rangeCell(numberCell(lower(v).Float(), b.Digits(lower(v).Float(), 2)), numberCell(upper(v).Float(), b.Digits(upper(v).Float(), 2)))
		}}
	}
	if data.HasUp {
		columns = append(columns,
			b.alignedColumn(rows, b.InUnit(b.Say("column.up-time")), func(v *values) analysis.Number { return v.UpTime }),
			b.alignedColumn(rows, b.InUnit(b.Say("column.mtbf")), func(v *values) analysis.Number { return v.MTBF }),
			bounds(func(v *values) analysis.Number { return v.MTBFLower }, func(v *values) analysis.Number { return v.MTBFUpper }))
	}
	if data.HasDown {
		columns = append(columns,
			b.alignedColumn(rows, b.InUnit(b.Say("column.down-time")), func(v *values) analysis.Number { return v.DownTime }),
			b.alignedColumn(rows, b.InUnit(b.Say("column.mttr")), func(v *values) analysis.Number { return v.MTTR }))
	}
	switch {
	case data.HasUp && data.HasDown:
		columns = append(columns, b.percentColumn(b.Say("column.availability"), func(v *values) analysis.Number { return v.Availability }),
			summaryColumn{interval, func(v *values) doc.Cell {
				return b.rangeCell(b.percentCell(v.AvailabilityLower.Float()), b.percentCell(v.AvailabilityUpper.Float()))
			}})
	case data.HasDown:
		columns = append(columns, bounds(func(v *values) analysis.Number { return v.MTTRLower }, func(v *values) analysis.Number { return v.MTTRUpper }))
	}
	if data.HasCost {
		columns = append(columns, b.alignedColumn(rows, b.Say("summary.column.cost"), func(v *values) analysis.Number { return v.Cost }))
	}
	b.summaryRows(b.Say("summary.table"), columns, rows, true)
	b.smallPrint(b.Say("summary.definitions"))
}

func (b *builder) timeUsageTable(rows []analysis.Result) {
	type values = analysis.SummaryValues
	b.summaryRows(b.Say("summary.usage.table"), []summaryColumn{
		b.alignedColumn(rows, b.InUnit(b.Say("summary.column.scheduled")), func(v *values) analysis.Number { return v.ScheduledTime }),
		b.alignedColumn(rows, b.InUnit(b.Say("summary.column.planned")), func(v *values) analysis.Number { return v.PlannedTime }),
		b.alignedColumn(rows, b.InUnit(b.Say("summary.column.standby")), func(v *values) analysis.Number { return v.StandbyTime }),
		b.percentColumn(b.Say("summary.column.physical"), func(v *values) analysis.Number { return v.PhysicalAvailability }),
		b.percentColumn(b.Say("summary.column.mechanical"), func(v *values) analysis.Number { return v.MechanicalAvailability }),
		b.percentColumn(b.Say("summary.column.utilisation"), func(v *values) analysis.Number { return v.Utilisation }),
	}, rows, false)
	if len(b.step.Data.Spec.Standby) == 0 {
		b.smallPrint(b.Say("summary.usage.definitions"), b.Say("summary.usage.no-standby"))
	} else {
		b.smallPrint(b.Say("summary.usage.definitions"))
	}
}

// summaryRows prints the total in bold, above its machines.
func (b *builder) summaryRows(caption string, figures []summaryColumn, rows []analysis.Result, withNotes bool) {
	columns := []doc.Column{textColumn(b.Say("column.machine"))}
	for _, f := range figures {
		columns = append(columns, numberColumn(f.title))
	}
	b.table(caption, columns, len(rows), maxRows+1, func(i int) []doc.Cell {
		row := []doc.Cell{text(b.subject(rows[i]))}
		if withNotes {
			row[0] = b.subjectCell(rows[i])
		}
		for _, f := range figures {
			row = append(row, f.cell(summarised(rows[i])))
		}
		for j := range row {
			row[j].Bold = i == 0 && len(rows) > 1
		}
		return row
	})
}
