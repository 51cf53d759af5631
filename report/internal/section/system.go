package section

import (
	"cmp"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs"
)

// diagramBoxes is the most machines that a block diagram can show legibly.
const diagramBoxes = 40

func memberOf(r analysis.Result) *analysis.MemberValues { return r.Values.(*analysis.MemberValues) }

func systemSection(b *builder) {
	whole, members := b.step.Results[0], b.step.Results[1:]
	v := whole.Values.(*analysis.SystemValues)
	b.systemAnswer(whole, v, members)
	rule := b.Say("system.independent")
	if b.step.Spec.StopsTogether {
		rule = b.Say("system.together")
	}
	if v.Lower.IsZero() {
		b.say(rule, b.Say("system.explained"), b.Say("system.no-interval"))
	} else {
		b.say(rule, b.Say("system.explained"), b.Say("system.interval"))
	}
	b.systemTable(whole, v)
	if len(members) <= diagramBoxes {
		figure := doc.Figure{Caption: b.Say("system.figure"), Diagram: new(b.blockDiagram(v.Structure, members))}
		b.add(figure)
		b.FrontFigure = &figure
	}
	b.membersTable(members)
}

func (b *builder) outputUnit() string { return cmp.Or(b.step.Spec.OutputUnit, "t") }

// amount writes an estimate with a unit, which may be empty.
func (b *builder) amount(x analysis.Number, unit string) string {
	if unit == "" {
		return b.Rounded(x.Float(), 3)
	}
	return b.Rounded(x.Float(), 3) + "\u00a0" + unit
}

// loss words a time, with its output and the worth of that as far as the step gives them.
func (b *builder) loss(time, output, money analysis.Number) string {
	span := b.amount(time, b.Unit())
	switch {
	case !money.IsZero():
		return b.Say("system.loss.money", span, b.amount(output, b.outputUnit()), b.amount(money, b.step.Spec.Currency))
	case !output.IsZero():
		return b.Say("system.loss.output", span, b.amount(output, b.outputUnit()))
	}
	return span
}

func (b *builder) systemAnswer(whole analysis.Result, v *analysis.SystemValues, members []analysis.Result) {
	ahead, share := b.Span(v.NextTime.Float()), b.Percent(v.Availability.Float())
	f := Finding{
		Urgency: Plan, Lead: b.Say("system.lead", share), Action: b.Say("system.action"),
		Text: b.Say("system.text", ahead, b.loss(v.DownTime, v.LostOutput, v.Cost)),
	}
	scope := b.Count("count.machines", len(members))
	if b.Title != b.Say("system.title") {
		f.Lead, scope = b.Say("system.lead.named", b.step.Spec.ID, share), b.step.Spec.ID
	}
	if lower, upper := b.Percent(v.Lower.Float()), b.Percent(v.Upper.Float()); lower != upper {
		f.Text = wording.Sentences(f.Text, b.Say("system.range", lower, upper))
	}
	if whole.Status == analysis.Caution {
		f.Text = wording.Sentences(f.Text, b.systemDoubt(whole))
	}
	answer := []string{f.Lead, f.Text}
	if top := memberOf(members[0]); len(members) > 1 && top.Gain.Float() > 0 {
		gain := b.loss(top.GainTime, top.GainOutput, analysis.Number{})
		f.Action = b.Say("system.action.machine", members[0].Subject, gain)
		answer = append(answer, b.Say("system.gain", members[0].Subject, gain))
	}
	b.find(f)
	b.answer(answer...)
	b.headline(b.Say("system.headline.availability"), share, scope)
	if !v.LostOutput.IsZero() {
		b.headline(b.Say("system.row.output"), b.amount(v.LostOutput, b.outputUnit()), b.Say("system.headline.ahead", ahead))
	}
}

// systemDoubt gives the doubt that a manager can use, or else points to the footnotes.
func (b *builder) systemDoubt(whole analysis.Result) string {
	if w, found := whole.Warning(analysis.ReasonTrendFollowed); found {
		return b.Say("system.doubt.trend", b.List(w.Names))
	}
	if w, found := whole.Warning(analysis.ReasonNeverDown); found {
		return b.warning(w)
	}
	return b.Say("system.doubt")
}

func withUnit(title, unit string) string {
	if unit == "" {
		return title
	}
	return title + "\u00a0(" + unit + ")"
}

// estimateCell shows three significant digits even of a large figure, whose other digits are noise.
func (b *builder) estimateCell(x analysis.Number) doc.Cell {
	return numberCell(x.Float(), b.Rounded(x.Float(), 3))
}

func (b *builder) systemTable(whole analysis.Result, v *analysis.SystemValues) {
	title := b.subjectCell(whole)
	title.Text = b.Say("column.availability")
	rows := [][]doc.Cell{{title, b.percentCell(v.Availability.Float()), b.rangeCell(b.percentCell(v.Lower.Float()), b.percentCell(v.Upper.Float()))}}
	add := func(title string, expected, lower, upper analysis.Number) {
		if !expected.IsZero() {
			rows = append(rows, []doc.Cell{text(title), b.estimateCell(expected), b.rangeCell(b.estimateCell(lower), b.estimateCell(upper))})
		}
	}
	add(b.InUnit(b.Say("column.down-time")), v.DownTime, v.DownTimeLower, v.DownTimeUpper)
	add(withUnit(b.Say("system.row.output"), b.outputUnit()), v.LostOutput, v.LostOutputLower, v.LostOutputUpper)
	add(withUnit(b.Say("system.row.cost"), b.step.Spec.Currency), v.Cost, v.CostLower, v.CostUpper)
	columns := []doc.Column{textColumn(b.Say("system.column.figure")), numberColumn(b.Say("system.column.expected"))}
	if !v.Lower.IsZero() {
		columns = append(columns, numberColumn(b.Say("column.interval", b.level())))
	}
	b.table(b.Say("system.table", b.Span(v.NextTime.Float())), columns, len(rows), maxRows, func(i int) []doc.Cell { return rows[i][:len(columns)] })
}

func (b *builder) membersTable(members []analysis.Result) {
	spec := b.step.Spec
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), numberColumn(b.InUnit(b.Say("column.mtbf"))), numberColumn(b.InUnit(b.Say("column.mttr"))),
		numberColumn(b.Say("column.availability")), numberColumn(b.InUnit(b.Say("system.column.time"))),
	}
	if spec.Throughput > 0 {
		columns = append(columns, numberColumn(withUnit(b.Say("system.column.output"), b.outputUnit())))
	}
	if spec.Price > 0 {
		columns = append(columns, numberColumn(withUnit(b.Say("system.column.value"), spec.Currency)))
	}
	printed := first(members, maxRows)
	up := aligned(b, printed, func(r analysis.Result) float64 { return memberOf(r).MeanUp.Float() })
	down := aligned(b, printed, func(r analysis.Result) float64 { return memberOf(r).MeanDown.Float() })
	gained := aligned(b, printed, func(r analysis.Result) float64 { return memberOf(r).GainTime.Float() })
	b.table(b.Say("system.members", b.Span(b.step.Horizon)), columns, len(members), maxRows, func(i int) []doc.Cell {
		m := memberOf(members[i])
		return []doc.Cell{
			b.subjectCell(members[i]), up(m.MeanUp.Float()), down(m.MeanDown.Float()), b.percentCell(m.Availability.Float()),
			gained(m.GainTime.Float()), b.estimateCell(m.GainOutput), b.estimateCell(m.GainValue),
		}[:len(columns)]
	})
}

// blockDiagram marks the first of the members, which has the most to gain.
func (b *builder) blockDiagram(s specs.Structure, members []analysis.Result) doc.Diagram {
	for i, r := range members {
		if len(s.Parts) == 0 && r.Subject == s.Machine {
			m := memberOf(r)
			return doc.Diagram{Label: r.Subject, Detail: b.Percent(m.Availability.Float()), Alert: i == 0 && len(members) > 1 && m.Gain.Float() > 0}
		}
	}
	d := doc.Diagram{InSeries: s.K == len(s.Parts)}
	if !d.InSeries {
		d.Label = b.Say("front.of", b.Whole(s.K), b.Whole(len(s.Parts)))
	}
	for _, part := range s.Parts {
		d.Parts = append(d.Parts, b.blockDiagram(part, members))
	}
	return d
}
