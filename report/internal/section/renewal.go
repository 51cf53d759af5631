package section

import (
	"math"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs/dataset"
)

func counted(r analysis.Result) *analysis.RenewalValues { return r.Values.(*analysis.RenewalValues) }

// countRange gives the predictive bounds at a time, or else those at the best parameters.
func countRange(v *analysis.RenewalValues, i int) (lower, upper float64) {
	if v.PredictiveLower != nil {
		return figureAt(v.PredictiveLower, i), figureAt(v.PredictiveUpper, i)
	}
	return figureAt(v.Lower, i), figureAt(v.Upper, i)
}

func renewalSection(b *builder) {
	last, t := b.longest()
	forecasts, withheld := b.outlooks(func(r analysis.Result) outlook {
		lower, upper := countRange(counted(r), last)
		return outlook{r, lower, figureAt(counted(r).Expected, last), upper}
	})
	worst := forecasts[0]
	b.renewalAnswer(forecasts, withheld)
	b.renewalExplained(worst.Result)
	if b.step.Spec.Standard {
		b.renewalSummary(outlookRows(forecasts, withheld))
	} else {
		b.renewalByTime(outlookRows(forecasts, withheld))
		b.headline(b.Say("renewal.headline", b.stretch(t)), b.Rounded(worst.expected, worst.digits()), b.perMachine(worst.Result))
	}
	b.outlookFigure(b.Say("renewal.figure", b.stretch(t)), b.Say("renewal.axis.failures"), forecasts)
	if !b.step.Spec.Standard && t > 0 {
		b.renewalFigures(worst.Result, t)
	}
}

func (b *builder) renewalAnswer(forecasts, withheld []outlook) {
	_, t := b.longest()
	worst := forecasts[0]
	size := b.outlookSize(forecasts, b.Rounded(worst.expected, worst.digits()), b.Fixed(worst.lower, 0), b.Fixed(worst.upper, 0))
	lead := b.Say("renewal.lead", b.stretch(t))
	doubt, missing := b.outlookGaps(worst, withheld)
	b.answer(lead, size, doubt, missing)
	b.planOn(lead, b.Say("renewal.action"), wording.Sentences(size, doubt), missing, withheld)
}

func (b *builder) renewalExplained(r analysis.Result) {
	v := counted(r)
	basis, clock, pools := "outlook.range.exact", "", ""
	if v.PredictiveLower != nil {
		basis = "outlook.range.predictive"
	}
	switch {
	case v.WithRepairs:
		clock = b.Say("outlook.clock.service")
	case b.step.Data != nil && b.step.Data.HasDown:
		clock = b.Say("outlook.clock.up")
	}
	if b.hasPools() {
		pools = b.Say("outlook.pools")
	}
	b.say(b.Say(basis, b.level()), b.Say("outlook.start."+v.Start), clock, pools)
}

func (b *builder) renewalSummary(rows []outlook) {
	_, t := b.longest()
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), numberColumn(b.Say("outlook.column.pace")), numberColumn(b.Say("outlook.column.expected")),
		numberColumn(b.Say("outlook.column.range", b.level())), numberColumn(b.Say("renewal.column.none")), textColumn(b.Say("renewal.column.family")),
	}
	b.table(b.Say("renewal.table", b.stretch(t)), columns, len(rows), maxRows, func(i int) []doc.Cell {
		o := rows[i]
		if !o.Usable() {
			return b.withheldRow(o.Result, len(columns))
		}
		pace := atRecordedPace(o.Result, t, func(m *dataset.Machine) float64 { return float64(m.Failures) })
		expected := b.fixedCell(o.expected, 1)
		expected.Bold = true
		return []doc.Cell{
			b.subjectCell(o.Result), b.fixedCell(pace, 1), expected, b.countRangeCell(o.lower, o.upper),
			b.likelihoodCell(figureAt(counted(o.Result).PNone, 0)), text(b.method(counted(o.Result).Family)),
		}
	})
}

func (b *builder) countRangeCell(lower, upper float64) doc.Cell {
	c := b.rangeCell(b.fixedCell(lower, 0), b.fixedCell(upper, 0))
	if lower == upper {
		c.Text = b.Fixed(lower, 0)
	}
	return c
}

// renewalByTime has a row for each subject and time.
func (b *builder) renewalByTime(outlooks []outlook) {
	type row struct {
		analysis.Result
		at int
	}
	var rows []row
	for _, o := range outlooks {
		for i := range max(len(b.step.Spec.At), 1) {
			if o.Usable() || i == 0 {
				rows = append(rows, row{o.Result, i})
			}
		}
	}
	predictive := counted(outlooks[0].Result).PredictiveLower != nil
	columns := []doc.Column{
		textColumn(b.Say("outlook.column.subject")), numberColumn(b.InUnit(b.Say("outlook.time"))), numberColumn(b.Say("outlook.column.expected")),
		numberColumn(b.Say("outlook.column.range", b.level())), numberColumn(b.Say("renewal.column.none")), numberColumn(b.Say("outlook.column.deviation")),
		numberColumn(b.Say("renewal.column.normal")),
	}
	if predictive {
		columns = append(columns, numberColumn(b.Say("renewal.column.exact")))
	}
	b.table(b.Say("renewal.table.by-time"), columns, len(rows), maxRows, func(n int) []doc.Cell {
		r, i := rows[n].Result, rows[n].at
		if !r.Usable() {
			return b.withheldRow(r, len(columns))
		}
		v := counted(r)
		cells := []doc.Cell{
			b.subjectCell(r), b.timeCell(v.At[i]), b.smallCell(figureAt(v.Expected, i)), b.countRangeCell(countRange(v, i)),
			b.likelihoodCell(figureAt(v.PNone, i)), b.smallCell(math.Sqrt(figureAt(v.Variance, i))),
			b.rangeCell(b.fixedCell(figureAt(v.NormalLower, i), 1), b.fixedCell(figureAt(v.NormalUpper, i), 1)),
			b.countRangeCell(figureAt(v.Lower, i), figureAt(v.Upper, i)),
		}
		if cells[2].Bold = true; b.step.Spec.Subgroup > 0 {
			cells[0].Text = b.Say("renewal.subgroup", cells[0].Text, b.Whole(b.step.Spec.Subgroup), b.Whole(b.step.Spec.Machines))
		}
		return cells[:len(columns)]
	})
	b.rotationTable(outlooks[0].Result)
}

// timeCell shows a time as the user gave it.
func (b *builder) timeCell(t analysis.Number) doc.Cell {
	return numberCell(t.Float(), b.Rounded(t.Float(), 4))
}

func (b *builder) rotationTable(r analysis.Result) {
	rotation, ok := b.rotationOf(r)
	if !ok {
		return
	}
	b.say(b.Say("outlook.rotation"))
	ours, papers := counted(r), counted(rotation)
	columns := []doc.Column{
		numberColumn(b.InUnit(b.Say("outlook.time"))), numberColumn(b.Say("renewal.column.any")), numberColumn(b.Say("renewal.column.any-rotation")),
		numberColumn(b.Say("outlook.column.range", b.level())), numberColumn(b.Say("renewal.column.range-rotation")),
	}
	b.table(b.Say("renewal.table.rotation", b.scope(r)), columns, len(ours.At), maxRows, func(i int) []doc.Cell {
		return []doc.Cell{
			b.timeCell(ours.At[i]), b.likelihoodCell(1 - figureAt(ours.PNone, i)), b.likelihoodCell(1 - figureAt(papers.PNone, i)),
			b.countRangeCell(countRange(ours, i)), b.countRangeCell(countRange(papers, i)),
		}
	})
}
