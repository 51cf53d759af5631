// Package renewal has the sections of renewal and alternating-renewal.
//
// Paper B is J. M. Czaplicki, "Model procesu odnowy o skończonym czasie odnowy górniczych maszyn
// wyciągowych". Paper D is "The reliability analysis of mine hoists", a study of 230 Polish hoists whose
// author our copy does not name.
package renewal

import (
	"math"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/outlook"
)

func counted(r result.Result) *result.RenewalValues { return result.ValuesOf[result.RenewalValues](r) }

// countRange gives the predictive bounds at a time, or else those at the best parameters.
func countRange(v *result.RenewalValues, i int) (lower, upper float64) {
	if v.PredictiveLower != nil {
		return section.FigureAt(v.PredictiveLower, i), section.FigureAt(v.PredictiveUpper, i)
	}
	return section.FigureAt(v.Lower, i), section.FigureAt(v.Upper, i)
}

// Count shows the failures to expect.
func Count(b *section.Builder) {
	last, t := outlook.Longest(b)
	forecasts, withheld := outlook.Rank(b, func(r result.Result) outlook.Row {
		lower, upper := countRange(counted(r), last)
		return outlook.Row{Result: withoutNormalNote(r), Lower: lower, Expected: section.FigureAt(counted(r).Expected, last), Upper: upper}
	})
	worst := forecasts[0]
	renewalAnswer(b, forecasts, withheld)
	renewalExplained(b, worst.Result)
	if b.Step.Spec.Standard {
		renewalSummary(b, outlook.Rows(forecasts, withheld))
	} else {
		renewalByTime(b, outlook.Rows(forecasts, withheld))
		b.AddHeadline(b.Say("renewal.headline", outlook.Stretch(b, t)), b.Rounded(worst.Expected, worst.Digits()),
			outlook.PerMachine(b, worst.Result))
	}
	outlook.Figure(b, b.Say("renewal.figure", outlook.Stretch(b, t)), b.Say("renewal.axis.failures"), forecasts)
	if !b.Step.Spec.Standard && t > 0 {
		renewalFigures(b, worst.Result, t)
	}
}

func renewalAnswer(b *section.Builder, forecasts, withheld []outlook.Row) {
	_, t := outlook.Longest(b)
	worst := forecasts[0]
	size := outlook.Size(b, forecasts, b.Rounded(worst.Expected, worst.Digits()), b.Fixed(worst.Lower, 0),
		b.Fixed(worst.Upper, 0))
	lead := b.Say("renewal.lead", outlook.Stretch(b, t))
	doubt, missing := outlook.Gaps(b, worst, withheld)
	b.AddAnswer(lead, size, doubt, missing)
	b.WordAs(
		evidence.Forecast,
		section.Statement{Lead: lead, Text: wording.Sentences(size, doubt, missing), Action: b.Say("renewal.action")},
	)
}

func renewalExplained(b *section.Builder, r result.Result) {
	v := counted(r)
	basis, clock, pools := "outlook.range.exact", "", ""
	if v.PredictiveLower != nil {
		basis = "outlook.range.predictive"
	}
	switch {
	case v.WithRepairs:
		clock = b.Say("outlook.clock.service")
	case b.Step.Data != nil && b.Step.Data.HasDown:
		clock = b.Say("outlook.clock.up")
	}
	if outlook.HasPools(b) {
		pools = b.Say("outlook.pools")
	}
	b.AddText(b.Say(basis, b.Confidence()), b.Say("outlook.start."+v.Start), clock, pools)
}

func renewalSummary(b *section.Builder, rows []outlook.Row) {
	_, t := outlook.Longest(b)
	caption := b.Say("renewal.table", outlook.Stretch(b, t))
	section.AddTable(b, caption, rows, section.MaxRows, func(row *section.Row, o outlook.Row) {
		v := counted(o.Result)
		row.Cell(b.Say("column.machine"), b.SubjectCell(o.Result))
		row.Number(b.Say("outlook.column.pace"), b.FixedCell(section.FigureAt(v.AtRecordedPace, 0), 1))
		row.Number(b.Say("outlook.column.expected"), section.Bold(b.FixedCell(o.Expected, 1)))
		row.Number(b.Say("outlook.column.range", b.Confidence()), countRangeCell(b, o.Lower, o.Upper))
		row.Number(b.Say("renewal.column.none"), b.ChanceCell(section.FigureAt(v.PNone, 0)))
		row.Text(b.Say("renewal.column.family"), b.MethodName(v.Family))
		if !o.Usable() {
			b.Withhold(row, o.Result)
		}
	})
}

func countRangeCell(b *section.Builder, lower, upper float64) doc.Cell {
	c := b.FixedRangeCell(lower, upper, 0)
	if lower == upper {
		c.Text = b.Fixed(lower, 0)
	}
	return c
}

// renewalByTime has a row for each subject and time.
func renewalByTime(b *section.Builder, outlooks []outlook.Row) {
	type moment struct {
		result.Result
		at int
	}
	var rows []moment
	for _, o := range outlooks {
		for i := range max(len(b.Step.Spec.At), 1) {
			if o.Usable() || i == 0 {
				rows = append(rows, moment{o.Result, i})
			}
		}
	}
	predictive := counted(outlooks[0].Result).PredictiveLower != nil
	section.AddTable(b, b.Say("renewal.table.by-time"), rows, section.MaxRows, func(row *section.Row, m moment) {
		v := counted(m.Result)
		at := func(figures []result.Number) float64 { return section.FigureAt(figures, m.at) }
		name := b.SubjectCell(m.Result)
		if spec := b.Step.Spec; spec.Subgroup > 0 {
			name.Text = b.Say("renewal.subgroup", name.Text, b.Whole(spec.Subgroup), b.Whole(spec.Machines))
		}
		row.Cell(b.Say("outlook.column.subject"), name)
		row.Number(b.InUnit(b.Say("outlook.time")), b.RoundedCell(at(v.At), 4))
		row.Number(b.Say("outlook.column.expected"), section.Bold(b.SmallCell(at(v.Expected))))
		row.Number(b.Say("outlook.column.range", b.Confidence()), predictedRangeCell(b, v, m.at))
		row.Number(b.Say("renewal.column.none"), b.ChanceCell(at(v.PNone)))
		row.Number(b.Say("outlook.column.deviation"), b.SmallCell(math.Sqrt(at(v.Variance))))
		normal := b.FixedRangeCell(at(v.NormalLower), at(v.NormalUpper), 1)
		row.Number(b.Say("renewal.column.normal"), normalCell(b, normal, at(v.At), v.NormalFrom))
		if predictive {
			row.Number(b.Say("renewal.column.exact"), countRangeCell(b, at(v.Lower), at(v.Upper)))
		}
		if !m.Usable() {
			b.Withhold(row, m.Result)
		}
	})
	rotationTable(b, outlooks[0].Result)
}

func rotationTable(b *section.Builder, r result.Result) {
	rotation, ok := outlook.RotationOf(b, r)
	if !ok {
		return
	}
	b.AddText(b.Say("outlook.rotation"))
	ours, papers := counted(r), counted(rotation)
	caption := b.Say("renewal.table.rotation", outlook.Scope(b, r))
	section.AddTable(b, caption, ours.At, section.MaxRows, func(row *section.Row, t result.Number) {
		row.Number(b.InUnit(b.Say("outlook.time")), b.RoundedCell(t.Float(), 4))
		row.Number(b.Say("renewal.column.any"), b.ChanceCell(1-section.FigureAt(ours.PNone, row.Index)))
		row.Number(b.Say("renewal.column.any-rotation"), b.ChanceCell(1-section.FigureAt(papers.PNone, row.Index)))
		row.Number(b.Say("outlook.column.range", b.Confidence()), predictedRangeCell(b, ours, row.Index))
		row.Number(b.Say("renewal.column.range-rotation"), predictedRangeCell(b, papers, row.Index))
	})
}

func predictedRangeCell(b *section.Builder, v *result.RenewalValues, i int) doc.Cell {
	lower, upper := countRange(v, i)
	return countRangeCell(b, lower, upper)
}
