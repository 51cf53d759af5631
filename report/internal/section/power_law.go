package section

import (
	"cmp"
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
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

func lawOf(r analysis.Result) *analysis.PowerLawValues {
	return valuesOrEmpty[analysis.PowerLawValues](r)
}

// betaRange is the interval of β, which for a given β is that alone.
func betaRange(r analysis.Result) (lower, upper float64) {
	v := lawOf(r)
	return cmp.Or(v.BetaLower, v.Beta).Float(), cmp.Or(v.BetaUpper, v.Beta).Float()
}

func rateCourse(r analysis.Result) string {
	switch lower, upper := betaRange(r); {
	case lower > 1:
		return rateRising
	case upper < 1:
		return rateFalling
	}
	return rateUnclear
}

func powerLawSection(b *builder) {
	rows := rankedBy(b.step.Results, func(r analysis.Result) float64 {
		lower, _ := betaRange(r)
		return -lower
	})
	laws := where(rows, analysis.Result.Usable)
	b.powerLawAnswer(laws)
	pools := ""
	if slices.ContainsFunc(laws, func(r analysis.Result) bool { return len(r.Machines) > 1 }) {
		pools = b.Say("power-law.explained.pools")
	}
	b.say(b.Say("power-law.explained", b.Span(b.step.Horizon)), pools)
	b.powerLawForecasts(rows)
	if b.step.Data != nil {
		b.powerLawParameters(laws)
	}
	figure := doc.Figure{Caption: b.Say("power-law.figure")}
	for _, r := range first(laws, lawCharts) {
		figure.Charts = append(figure.Charts, b.powerLawChart(r))
	}
	if len(laws) > lawCharts {
		figure.Caption = b.Say("figure.worst-of", figure.Caption, b.Whole(lawCharts), b.Whole(len(laws)))
	}
	if b.add(figure); len(laws) == 1 && !b.step.Spec.Standard {
		b.FrontFigure = &figure
	}
}

func (b *builder) powerLawAnswer(laws []analysis.Result) {
	for i, r := range first(laws, maxOffered) {
		if f := b.powerLawFinding(r, len(laws) == 1); i == 0 || rateCourse(r) == rateRising || b.step.Spec.Standard {
			b.find(f)
		}
	}
	others := ""
	if rising := where(laws[1:], func(r analysis.Result) bool { return rateCourse(r) == rateRising }); len(rising) > 0 {
		others = b.Say("power-law.also-rising", b.List(b.subjects(rising)))
	}
	b.answer(b.Findings[0].Lead, b.Findings[0].Text, others)
}

// powerLawFinding calls for action only on a machine that stands alone: among many, some slopes are chance.
func (b *builder) powerLawFinding(r analysis.Result, alone bool) Finding {
	v, course := lawOf(r), rateCourse(r)
	f := Finding{
		Urgency: Plan, Topic: b.trendTopic(r.Subject), Lead: b.Say("power-law.lead."+course, b.subject(r)), Action: b.Say("power-law.action." + course),
		Text: b.Say("power-law.text", b.Span(v.NextTime.Float()), b.Digits(v.Expected.Float(), 2), b.Fixed(v.Lower.Float(), 0), b.Fixed(v.Upper.Float(), 0)),
	}
	if v.Machines > 1 {
		f.Text = wording.Sentences(f.Text, b.Count("power-law.text.pool", v.Machines))
	}
	if v.Upper.IsZero() {
		f.Text = b.Say("power-law.text.unbounded")
	} else if course != rateUnclear && !v.AverageMTBF.IsZero() {
		atAverage := float64(v.Machines) * v.NextTime.Float() / meanCycle(r, v.Failures)
		f.Text = wording.Sentences(f.Text, b.Say("power-law.text.average", b.Digits(atAverage, 2)))
	}
	if r.Verdict == analysis.Rejected {
		f.Text = wording.Sentences(f.Text, b.Say("power-law.text.rough"))
	}
	switch {
	case course == rateRising && alone && len(r.Machines) == 1:
		f.Urgency, f.Names = Act, []string{b.subject(r)}
	case course == rateRising:
		f.Urgency = Watch
	}
	return f
}

// meanCycle is the time in service for each failure so far.
func meanCycle(r analysis.Result, failures int) float64 {
	service := 0.0
	for _, m := range r.Machines {
		service += m.UpTime + m.DownTime
	}
	return service / float64(failures)
}

func (b *builder) powerLawForecasts(rows []analysis.Result) {
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), numberColumn(b.InUnit(b.Say("power-law.column.mtbf"))),
		numberColumn(b.Say("power-law.column.expected")), numberColumn(b.Say("column.interval", b.level())), textColumn(b.Say("power-law.column.course")),
	}
	fitted := b.step.Data != nil
	if fitted {
		columns = slices.Insert(columns, 1, numberColumn(b.InUnit(b.Say("power-law.column.average"))))
	}
	b.table(b.Say("power-law.table", b.Span(b.step.Horizon)), columns, len(rows), maxRows, func(i int) []doc.Cell {
		r, v := rows[i], lawOf(rows[i])
		if !r.Usable() {
			return b.withheldRow(r, len(columns))
		}
		expected := numberCell(v.Expected.Float(), b.Digits(v.Expected.Float(), 2))
		expected.Bold = true
		row := []doc.Cell{
			b.subjectCell(r), b.digitsCell(v.MTBF.Float()), expected,
			b.rangeCell(b.fixedCell(v.Lower.Float(), 0), b.fixedCell(v.Upper.Float(), 0)), text(b.Say("power-law.course." + rateCourse(r))),
		}
		if fitted {
			row = slices.Insert(row, 1, b.digitsCell(v.AverageMTBF.Float()))
		}
		return row
	})
}

func (b *builder) powerLawParameters(laws []analysis.Result) {
	interval := b.Say("column.interval", b.level())
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), numberColumn(b.Say("column.failures")), numberColumn("λ"), numberColumn("β"), numberColumn(interval),
		numberColumn(b.Say("power-law.column.unbiased")), numberColumn(b.InUnit(b.Say("power-law.column.mtbf-range", b.level()))), numberColumn(b.Say("power-law.column.p")),
	}
	b.table(b.Say("power-law.parameters"), columns, len(laws), maxRows, func(i int) []doc.Cell {
		r, v := laws[i], lawOf(laws[i])
		p := b.pCell(v.P.Float())
		if r.Verdict == analysis.Rejected {
			p.Mark = doc.Caution
		}
		return []doc.Cell{
			text(b.subject(r)), b.wholeCell(v.Failures), b.digitsCell(v.Lambda.Float()), b.fixedCell(v.Beta.Float(), 2),
			b.rangeCell(b.fixedCell(v.BetaLower.Float(), 2), b.fixedCell(v.BetaUpper.Float(), 2)), b.fixedCell(v.BetaUnbiased.Float(), 2),
			b.rangeCell(b.digitsCell(v.MTBFLower.Float()), b.digitsCell(v.MTBFUpper.Float())), p,
		}
	})
}

// powerLawChart sets the law against the failures so far, and for one machine carries it on through the forecast.
func (b *builder) powerLawChart(r analysis.Result) doc.Chart {
	v := lawOf(r)
	chart := b.courseChart(b.subject(r), b.Say("power-law.axis"))
	end := v.Age.Float()
	if v.Machines > 1 {
		chart.Y.Label = b.Say("mcf.column.mean")
	} else {
		chart.Layers = append(chart.Layers, b.forecastFan(v))
		end += v.NextUpTime.Float()
	}
	law := doc.Line{Name: b.Say("power-law.legend.law")}
	for i := range lawPoints + 1 {
		age := end * float64(i) / lawPoints
		law.X, law.Y = append(law.X, age), append(law.Y, v.Cumulative(age))
	}
	if chart.Layers = append(chart.Layers, law); v.Course != nil {
		c := v.Course()
		chart.Layers = append(chart.Layers, doc.Line{Name: b.Say("power-law.legend.observed"), Pen: doc.Ink, X: c.Age, Y: c.Mean, Steps: true})
	}
	return chart
}

// forecastFan opens from the present to the bounds at the forecast's end, in step with the law.
func (b *builder) forecastFan(v *analysis.PowerLawValues) doc.Band {
	fan := doc.Band{Name: b.Say("power-law.legend.forecast", b.level())}
	now := v.Cumulative(v.Age.Float())
	for i := range lawPoints + 1 {
		age := v.Age.Float() + v.NextUpTime.Float()*float64(i)/lawPoints
		part := (v.Cumulative(age) - now) / v.Expected.Float()
		fan.X, fan.Lower, fan.Upper = append(fan.X, age), append(fan.Lower, now+part*v.Lower.Float()), append(fan.Upper, now+part*v.Upper.Float())
	}
	return fan
}
