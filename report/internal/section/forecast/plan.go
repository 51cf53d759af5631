package forecast

import (
	"cmp"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/resultset"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/wording"
)

// planTable is page one's plan: the fleet, and then the types with the most to lose. The note
// says if some types are left out.
func planTable(b *section.Builder) (t *doc.Table, note string) {
	const mostTypes = 4
	rows, first := slices.Clone(b.Step.Results[:1]), planned(b.Step.Results[0])
	types := list.RankedBy(
		slices.DeleteFunc(slices.Clone(b.Step.Results[1:]), resultset.IsMachine),
		func(r result.Result) float64 {
			return -cmp.Or(planned(r).Money, planned(r).DownTime, planned(r).Failures).Float()
		},
	)
	t = &doc.Table{Caption: b.Say("forecast.plan", b.Span(first.NextTime.Float()))}
	if len(types) > mostTypes {
		note = b.Say("forecast.plan.some", b.Whole(len(types)))
		rows = append(rows, types[:mostTypes-1]...)
	} else if len(types) > 1 {
		rows = append(rows, types...)
	}
	if len(b.Results.Data) > 1 {
		t.Caption = b.Say("section.titled", b.Step.Data.Spec.Name, t.Caption)
	}
	span := section.NumberColumn(b.Say("forecast.column.likely"))
	t.Columns = []doc.Column{{}, section.NumberColumn(b.Say("column.failures")), span}
	if !first.DownTime.IsZero() {
		t.Columns = append(t.Columns, section.NumberColumn(b.InUnit(b.Say("column.down-time"))), span,
			section.NumberColumn(b.Say("forecast.column.plan")))
	}
	if !first.Money.IsZero() {
		t.Columns = append(t.Columns, b.MoneyColumn(), span)
	}
	for i, r := range rows {
		v := planned(r)
		cells := append([]doc.Cell{{Text: r.Subject}}, Cells(b, v.Failures, v.FailuresLower, v.FailuresUpper)...)
		if i == 0 {
			cells[0].Text = b.SubjectName(r)
		}
		if !first.DownTime.IsZero() {
			cells = append(
				append(cells, Cells(b, v.DownTime, v.DownTimeLower, v.DownTimeUpper)...),
				b.PercentCell(v.AvailabilityPlan.Float()),
			)
		}
		if !first.Money.IsZero() {
			cells = append(cells, Cells(b, v.Money, v.MoneyLower, v.MoneyUpper)...)
		}
		for k := range cells {
			cells[k].Bold = i == 0
		}
		t.Rows = append(t.Rows, cells)
	}
	return t, note
}

// Outlook words one subject's forecast.
func Outlook(b *section.Builder, v *result.ForecastValues) string {
	return wording.Sentences(
		append([]string{b.Say("forecast.next", b.Span(v.NextTime.Float()))}, figuresInWords(b, v)...)...)
}
