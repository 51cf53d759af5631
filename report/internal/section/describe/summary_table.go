package describe

import (
	"headframe/analysis/result"
	"headframe/internal/money"
	"headframe/internal/resultset"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

// summaryColumn is a column of the summary, with the way to fill it.
type summaryColumn struct {
	title string
	cell  func(*result.SummaryValues) doc.Cell
}

type summaryValue func(*result.SummaryValues) result.Number

func alignedColumn(b *section.Builder, rows []result.Result, title string, figure summaryValue) summaryColumn {
	cell := section.Aligned(b, rows, func(r result.Result) float64 { return figure(summarised(r)).Float() })
	return summaryColumn{title, func(v *result.SummaryValues) doc.Cell { return cell(figure(v).Float()) }}
}

func percentColumn(b *section.Builder, title string, figure summaryValue) summaryColumn {
	return summaryColumn{title, func(v *result.SummaryValues) doc.Cell { return b.PercentCell(figure(v).Float()) }}
}

func summaryTable(b *section.Builder, rows []result.Result) {
	type values = result.SummaryValues
	data, interval := b.Step.Data, b.Say("column.interval", b.Confidence())
	columns := []summaryColumn{{b.Say("column.failures"), func(v *values) doc.Cell { return b.WholeCell(v.Failures) }}}
	bounds := func(lower, upper summaryValue) summaryColumn {
		return summaryColumn{interval, func(v *values) doc.Cell {
			return b.RangeCell(
				section.NumberCell(lower(v).Float(), b.Digits(lower(v).Float(), 2)),
				section.NumberCell(upper(v).Float(), b.Digits(upper(v).Float(), 2)),
			)
		}}
	}
	if data.HasUp {
		columns = append(columns,
			alignedColumn(b, rows, b.InUnit(b.Say("column.up-time")), func(v *values) result.Number { return v.UpTime }),
			alignedColumn(b, rows, b.InUnit(b.Say("column.mtbf")), func(v *values) result.Number { return v.MTBF }),
			bounds(func(v *values) result.Number { return v.MTBFLower }, func(v *values) result.Number { return v.MTBFUpper }))
	}
	if resultset.Timed(data) {
		columns = append(columns,
			alignedColumn(b, rows, b.InUnit(b.Say("column.down-time")), func(v *values) result.Number { return v.DownTime }),
			alignedColumn(b, rows, b.InUnit(b.Say("column.mttr")), func(v *values) result.Number { return v.MTTR }))
	}
	switch {
	case data.HasUp && resultset.Timed(data):
		columns = append(
			columns,
			percentColumn(b, b.Say("column.availability"), func(v *values) result.Number { return v.Availability }),
			summaryColumn{interval, func(v *values) doc.Cell {
				return b.RangeCell(b.PercentCell(v.AvailabilityLower.Float()), b.PercentCell(v.AvailabilityUpper.Float()))
			}},
		)
	case resultset.Timed(data):
		columns = append(
			columns,
			bounds(func(v *values) result.Number { return v.MTTRLower }, func(v *values) result.Number { return v.MTTRUpper }),
		)
	}
	if money.Known(data) {
		columns = append(
			columns,
			summaryColumn{b.MoneyColumn().Title, func(v *values) doc.Cell { return b.MoneyCell(v.Money.Float()) }},
		)
	}
	summaryRows(b, b.Say("summary.table"), columns, rows, true)
	b.AddSmallPrint(b.Say("summary.definitions"))
}

func timeUsageTable(b *section.Builder, rows []result.Result) {
	type values = result.SummaryValues
	summaryRows(b, b.Say("summary.usage.table"), []summaryColumn{
		alignedColumn(
			b,
			rows,
			b.InUnit(b.Say("summary.column.scheduled")),
			func(v *values) result.Number { return v.ScheduledTime },
		),
		alignedColumn(
			b,
			rows,
			b.InUnit(b.Say("summary.column.planned")),
			func(v *values) result.Number { return v.PlannedTime },
		),
		alignedColumn(
			b,
			rows,
			b.InUnit(b.Say("summary.column.standby")),
			func(v *values) result.Number { return v.StandbyTime },
		),
		percentColumn(b, b.Say("summary.column.physical"), func(v *values) result.Number { return v.PhysicalAvailability }),
		percentColumn(
			b,
			b.Say("summary.column.mechanical"),
			func(v *values) result.Number { return v.MechanicalAvailability },
		),
		percentColumn(b, b.Say("summary.column.utilisation"), func(v *values) result.Number { return v.Utilisation }),
		alignedColumn(b, rows, b.InUnit(b.Say("summary.column.mtbs")), func(v *values) result.Number { return v.MTBS }),
		percentColumn(b, b.Say("summary.column.scheduled-share"), func(v *values) result.Number { return v.ScheduledShare }),
	}, rows, false)
	if len(b.Step.Data.Spec.Standby) == 0 {
		b.AddSmallPrint(b.Say("summary.usage.definitions"), b.Say("summary.usage.no-standby"))
	} else {
		b.AddSmallPrint(b.Say("summary.usage.definitions"))
	}
}

// summaryRows prints the total in bold, above its machines.
func summaryRows(b *section.Builder, caption string, figures []summaryColumn, rows []result.Result, withNotes bool) {
	columns := []doc.Column{section.TextColumn(b.Say("column.machine"))}
	for _, f := range figures {
		columns = append(columns, section.NumberColumn(f.title))
	}
	b.AddTable(caption, columns, len(rows), section.MaxRows+1, func(i int) []doc.Cell {
		row := []doc.Cell{section.TextCell(b.SubjectName(rows[i]))}
		if withNotes {
			row[0] = b.SubjectCell(rows[i])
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
