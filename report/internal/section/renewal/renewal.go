package renewal

import (
	"math"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/outlook"
	"headframe/report/internal/wording"
)

func counted(r result.Result) *result.RenewalValues { return r.Values.(*result.RenewalValues) }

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
		return outlook.Row{Result: r, Lower: lower, Expected: section.FigureAt(counted(r).Expected, last), Upper: upper}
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
	columns := []doc.Column{
		section.TextColumn(b.Say("column.machine")),
		section.NumberColumn(b.Say("outlook.column.pace")),
		section.NumberColumn(b.Say("outlook.column.expected")),
		section.NumberColumn(b.Say("outlook.column.range", b.Confidence())),
		section.NumberColumn(b.Say("renewal.column.none")),
		section.TextColumn(b.Say("renewal.column.family")),
	}
	b.AddTable(b.Say("renewal.table", outlook.Stretch(b, t)), columns, len(rows), section.MaxRows, func(i int) []doc.Cell {
		o := rows[i]
		if !o.Usable() {
			return b.WithheldRow(o.Result, len(columns))
		}
		pace := section.FigureAt(counted(o.Result).AtRecordedPace, 0)
		expected := b.FixedCell(o.Expected, 1)
		expected.Bold = true
		return []doc.Cell{
			b.SubjectCell(o.Result),
			b.FixedCell(pace, 1),
			expected,
			countRangeCell(b, o.Lower, o.Upper),
			b.LikelihoodCell(section.FigureAt(counted(o.Result).PNone, 0)),
			section.TextCell(b.MethodName(counted(o.Result).Family)),
		}
	})
}

func countRangeCell(b *section.Builder, lower, upper float64) doc.Cell {
	c := b.RangeCell(b.FixedCell(lower, 0), b.FixedCell(upper, 0))
	if lower == upper {
		c.Text = b.Fixed(lower, 0)
	}
	return c
}

// renewalByTime has a row for each subject and time.
func renewalByTime(b *section.Builder, outlooks []outlook.Row) {
	type row struct {
		result.Result
		at int
	}
	var rows []row
	for _, o := range outlooks {
		for i := range max(len(b.Step.Spec.At), 1) {
			if o.Usable() || i == 0 {
				rows = append(rows, row{o.Result, i})
			}
		}
	}
	predictive := counted(outlooks[0].Result).PredictiveLower != nil
	columns := []doc.Column{
		section.TextColumn(b.Say("outlook.column.subject")),
		section.NumberColumn(b.InUnit(b.Say("outlook.time"))),
		section.NumberColumn(b.Say("outlook.column.expected")),
		section.NumberColumn(b.Say("outlook.column.range", b.Confidence())),
		section.NumberColumn(b.Say("renewal.column.none")),
		section.NumberColumn(b.Say("outlook.column.deviation")),
		section.NumberColumn(b.Say("renewal.column.normal")),
	}
	if predictive {
		columns = append(columns, section.NumberColumn(b.Say("renewal.column.exact")))
	}
	b.AddTable(b.Say("renewal.table.by-time"), columns, len(rows), section.MaxRows, func(n int) []doc.Cell {
		r, i := rows[n].Result, rows[n].at
		if !r.Usable() {
			return b.WithheldRow(r, len(columns))
		}
		v := counted(r)
		cells := []doc.Cell{
			b.SubjectCell(r), timeCell(b, v.At[i]), b.SmallCell(section.FigureAt(v.Expected, i)), predictedRangeCell(b, v, i),
			b.LikelihoodCell(section.FigureAt(v.PNone, i)), b.SmallCell(math.Sqrt(section.FigureAt(v.Variance, i))),
			b.RangeCell(b.FixedCell(section.FigureAt(v.NormalLower, i), 1), b.FixedCell(section.FigureAt(v.NormalUpper, i), 1)),
			countRangeCell(b, section.FigureAt(v.Lower, i), section.FigureAt(v.Upper, i)),
		}
		if cells[2].Bold = true; b.Step.Spec.Subgroup > 0 {
			cells[0].Text = b.Say("renewal.subgroup", cells[0].Text, b.Whole(b.Step.Spec.Subgroup),
				b.Whole(b.Step.Spec.Machines))
		}
		return cells[:len(columns)]
	})
	rotationTable(b, outlooks[0].Result)
}

// timeCell shows a time as the user gave it.
func timeCell(b *section.Builder, t result.Number) doc.Cell {
	return section.NumberCell(t.Float(), b.Rounded(t.Float(), 4))
}

func rotationTable(b *section.Builder, r result.Result) {
	rotation, ok := outlook.RotationOf(b, r)
	if !ok {
		return
	}
	b.AddText(b.Say("outlook.rotation"))
	ours, papers := counted(r), counted(rotation)
	columns := []doc.Column{
		section.NumberColumn(b.InUnit(b.Say("outlook.time"))),
		section.NumberColumn(b.Say("renewal.column.any")),
		section.NumberColumn(b.Say("renewal.column.any-rotation")),
		section.NumberColumn(b.Say("outlook.column.range", b.Confidence())),
		section.NumberColumn(b.Say("renewal.column.range-rotation")),
	}
	b.AddTable(
		b.Say("renewal.table.rotation", outlook.Scope(b, r)),
		columns,
		len(ours.At),
		section.MaxRows,
		func(i int) []doc.Cell {
			return []doc.Cell{
				timeCell(b, ours.At[i]),
				b.LikelihoodCell(1 - section.FigureAt(ours.PNone, i)),
				b.LikelihoodCell(1 - section.FigureAt(papers.PNone, i)),
				predictedRangeCell(b, ours, i),
				predictedRangeCell(b, papers, i),
			}
		},
	)
}

func predictedRangeCell(b *section.Builder, v *result.RenewalValues, i int) doc.Cell {
	lower, upper := countRange(v, i)
	return countRangeCell(b, lower, upper)
}
