package growth

import (
	"cmp"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/wording"
)

// lawCharts is how many subjects get a chart, and lawPoints the points on each curve.
const lawCharts, lawPoints = 4, 80

// The ways in which a failure rate can move. Each completes the keys of its wording.
const (
	rateRising  = "rising"
	rateFalling = "falling"
	rateUnclear = "unclear"
)

func lawOf(r result.Result) *result.PowerLawValues {
	return resultset.Values[result.PowerLawValues](r)
}

func rateCourse(r result.Result) string {
	switch lawOf(r).Direction {
	case result.Worsening:
		return rateRising
	case result.Improving:
		return rateFalling
	}
	return rateUnclear
}

// PowerLaw shows the failures to expect where the rate is changing.
func PowerLaw(b *section.Builder) {
	rows := list.RankedBy(b.Step.Results, func(r result.Result) float64 {
		return -cmp.Or(lawOf(r).BetaLower, lawOf(r).Beta).Float()
	})
	laws := list.Where(rows, result.Result.Usable)
	powerLawAnswer(b, laws)
	pools := ""
	if slices.ContainsFunc(laws, func(r result.Result) bool { return len(r.Machines) > 1 }) {
		pools = b.Say("power-law.explained.pools")
	}
	b.AddText(b.Say("power-law.explained", b.Span(b.Step.Horizon)), pools)
	powerLawForecasts(b, rows)
	if b.Step.Data != nil {
		powerLawParameters(b, laws)
	}
	figure := doc.Figure{Caption: b.Say("power-law.figure")}
	for _, r := range list.First(laws, lawCharts) {
		figure.Charts = append(figure.Charts, powerLawChart(b, r))
	}
	if len(laws) > lawCharts {
		figure.Caption = b.Say("figure.worst-of", figure.Caption, b.Whole(lawCharts), b.Whole(len(laws)))
	}
	if b.Add(figure); len(laws) == 1 && !b.Step.Spec.Standard {
		b.FrontFigure = &figure
	}
}

func powerLawAnswer(b *section.Builder, laws []result.Result) {
	b.Word(evidence.Forecast, func(e result.Evidence) section.Statement { return powerLawStatement(b, e.Results[0]) })
	others := ""
	if rising := list.Where(laws[1:], func(r result.Result) bool { return rateCourse(r) == rateRising }); len(rising) > 0 {
		others = b.Say("power-law.also-rising", b.List(b.SubjectNames(rising)))
	}
	steepest := powerLawStatement(b, laws[0])
	b.AddAnswer(steepest.Lead, steepest.Text, others)
}

func powerLawStatement(b *section.Builder, r result.Result) section.Statement {
	v, course := lawOf(r), rateCourse(r)
	f := section.Statement{
		Lead:   b.Say("power-law.lead."+course, b.SubjectName(r)),
		Action: b.Say("power-law.action." + course),
		Text: b.Say(
			"power-law.text",
			b.Span(v.NextTime.Float()),
			b.Digits(v.Expected.Float(), 2),
			b.Fixed(v.Lower.Float(), 0),
			b.Fixed(v.Upper.Float(), 0),
		),
	}
	if v.Machines > 1 {
		f.Text = wording.Sentences(f.Text, b.Count("power-law.text.pool", v.Machines))
	}
	if v.Upper.IsZero() {
		f.Text = b.Say("power-law.text.unbounded")
	} else if course != rateUnclear && !v.AverageMTBF.IsZero() {
		f.Text = wording.Sentences(f.Text, b.Say("power-law.text.average", b.Digits(v.ExpectedAtAverage.Float(), 2)))
	}
	if r.Verdict == result.Rejected {
		f.Text = wording.Sentences(f.Text, b.Say("power-law.text.rough"))
	}
	return f
}

func powerLawForecasts(b *section.Builder, rows []result.Result) {
	columns := []doc.Column{
		section.TextColumn(b.Say("column.machine")),
		section.NumberColumn(b.InUnit(b.Say("power-law.column.mtbf"))),
		section.NumberColumn(b.Say("power-law.column.expected")),
		section.NumberColumn(b.Say("column.interval", b.Confidence())),
		section.TextColumn(b.Say("power-law.column.course")),
	}
	fitted := b.Step.Data != nil
	if fitted {
		columns = slices.Insert(columns, 1, section.NumberColumn(b.InUnit(b.Say("power-law.column.average"))))
	}
	b.AddTable(
		b.Say("power-law.table", b.Span(b.Step.Horizon)),
		columns,
		len(rows),
		section.MaxRows,
		func(i int) []doc.Cell {
			r, v := rows[i], lawOf(rows[i])
			if !r.Usable() {
				return b.WithheldRow(r, len(columns))
			}
			expected := section.NumberCell(v.Expected.Float(), b.Digits(v.Expected.Float(), 2))
			expected.Bold = true
			row := []doc.Cell{
				b.SubjectCell(r),
				b.DigitsCell(v.MTBF.Float()),
				expected,
				b.RangeCell(b.FixedCell(v.Lower.Float(), 0), b.FixedCell(v.Upper.Float(), 0)),
				section.TextCell(b.Say("power-law.course." + rateCourse(r))),
			}
			if fitted {
				row = slices.Insert(row, 1, b.DigitsCell(v.AverageMTBF.Float()))
			}
			return row
		},
	)
}

func powerLawParameters(b *section.Builder, laws []result.Result) {
	interval := b.Say("column.interval", b.Confidence())
	columns := []doc.Column{
		section.TextColumn(b.Say("column.machine")),
		section.NumberColumn(b.Say("column.failures")),
		section.NumberColumn("λ"),
		section.NumberColumn("β"),
		section.NumberColumn(interval),
		section.NumberColumn(b.Say("power-law.column.unbiased")),
		section.NumberColumn(b.InUnit(b.Say("power-law.column.mtbf-range", b.Confidence()))),
		section.NumberColumn(b.Say("power-law.column.p")),
	}
	b.AddTable(b.Say("power-law.parameters"), columns, len(laws), section.MaxRows, func(i int) []doc.Cell {
		r, v := laws[i], lawOf(laws[i])
		p := b.PCell(v.P.Float())
		if r.Verdict == result.Rejected {
			p.Mark = doc.Caution
		}
		return []doc.Cell{
			section.TextCell(b.SubjectName(r)),
			b.WholeCell(v.Failures),
			b.DigitsCell(v.Lambda.Float()),
			b.FixedCell(v.Beta.Float(), 2),
			b.RangeCell(b.FixedCell(v.BetaLower.Float(), 2), b.FixedCell(v.BetaUpper.Float(), 2)),
			b.FixedCell(v.BetaUnbiased.Float(), 2),
			b.RangeCell(b.DigitsCell(v.MTBFLower.Float()), b.DigitsCell(v.MTBFUpper.Float())),
			p,
		}
	})
}

// powerLawChart sets the law against the failures so far, and for one machine carries it on through the forecast.
func powerLawChart(b *section.Builder, r result.Result) doc.Chart {
	v := lawOf(r)
	chart := courseChart(b, b.SubjectName(r), b.Say("power-law.axis"))
	end := v.Age.Float()
	if v.Machines > 1 {
		chart.Y.Label = b.Say("mcf.column.mean")
	} else {
		chart.Layers = append(chart.Layers, forecastFan(b, v))
		end += v.NextUpTime.Float()
	}
	law := doc.Line{Name: b.Say("power-law.legend.law")}
	for i := range lawPoints + 1 {
		age := end * float64(i) / lawPoints
		law.X, law.Y = append(law.X, age), append(law.Y, v.Cumulative(age))
	}
	if chart.Layers = append(chart.Layers, law); v.Course != nil {
		c := v.Course()
		chart.Layers = append(
			chart.Layers,
			doc.Line{Name: b.Say("power-law.legend.observed"), Pen: doc.Ink, X: c.Age, Y: c.Mean, Steps: true},
		)
	}
	return chart
}

// forecastFan opens from the present to the bounds at the forecast's end, in step with the law.
func forecastFan(b *section.Builder, v *result.PowerLawValues) doc.Band {
	fan := doc.Band{Name: b.Say("power-law.legend.forecast", b.Confidence())}
	now := v.Cumulative(v.Age.Float())
	for i := range lawPoints + 1 {
		age := v.Age.Float() + v.NextUpTime.Float()*float64(i)/lawPoints
		part := (v.Cumulative(age) - now) / v.Expected.Float()
		fan.X = append(fan.X, age)
		fan.Lower = append(fan.Lower, now+part*v.Lower.Float())
		fan.Upper = append(fan.Upper, now+part*v.Upper.Float())
	}
	return fan
}
