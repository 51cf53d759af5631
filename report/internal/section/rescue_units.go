package section

import (
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

func sized(r analysis.Result) *analysis.RescueUnitsValues {
	return r.Values.(*analysis.RescueUnitsValues)
}

// shortageChance is the chance that the advice rests on: the larger of the best and the predictive.
func shortageChance(c analysis.RescueChoice) float64 {
	if c.Predictive.Float() > c.Best.Float() {
		return c.Predictive.Float()
	}
	return c.Best.Float()
}

func rescueUnitsSection(b *builder) {
	fleets, withheld := b.outlooks(func(r analysis.Result) outlook { return outlook{Result: r, expected: sized(r).Recommended.Float()} })
	neediest := fleets[0].Result
	doubt, missing := b.outlookGaps(fleets[0], withheld)
	for i, o := range first(fleets, maxOffered) {
		lead, size := b.rescueAdvice(o.Result)
		if i == 0 {
			size = wording.Sentences(size, doubt, missing)
			b.answer(lead, size)
		}
		b.find(Finding{Urgency: Plan, Lead: lead, Text: size, Action: b.Say("rescue-units.action", b.Span(float64(b.step.Spec.Busy)))})
	}
	b.headline(b.Say("rescue-units.headline"), b.Fixed(fleets[0].expected, 0), b.scope(neediest))
	b.say(b.Say("rescue-units.explained", b.Span(float64(b.step.Spec.Busy)), b.oneIn(b.step.Spec.Risk)), b.rescueRule(sized(neediest)))
	if _, ok := b.rotationOf(neediest); ok {
		b.say(b.Say("outlook.rotation"))
	}
	b.rescueTable(outlookRows(fleets, withheld))
	b.rescueChoices(neediest)
	b.rescueFigure(neediest)
}

// oneIn words a small chance as odds.
func (b *builder) oneIn(chance float64) string {
	const most = 1e6
	if chance < min(1/most, b.step.Spec.Risk) {
		return b.Say("rescue-units.under-one-in", b.Rounded(1/min(1/most, b.step.Spec.Risk), 2))
	}
	return b.Say("rescue-units.one-in", b.Rounded(1/chance, 2))
}

func (b *builder) rescueAdvice(r analysis.Result) (lead, size string) {
	v := sized(r)
	keep := int(v.Recommended.Float())
	i := slices.IndexFunc(v.Choices, func(c analysis.RescueChoice) bool { return c.Units == keep })
	sentences := []string{b.Say("rescue-units.size", b.Rounded(v.CalloutsPerYear.Float(), 2), b.oneIn(shortageChance(v.Choices[i])))}
	if i > 0 {
		sentences = append(sentences, b.Say("rescue-units.one-fewer", b.oneIn(shortageChance(v.Choices[i-1])), b.oneIn(v.Risk.Float())))
	}
	if units := v.Units.Float(); units < v.Recommended.Float() {
		sentences = append(sentences, b.Say("rescue-units.short-record", b.Fixed(units, 0)))
	}
	if random := v.UnitsIfRandom.Float(); random > v.Recommended.Float() {
		sentences = append(sentences, b.Say("rescue-units.if-random", b.Fixed(random, 0)))
	}
	return b.Count("rescue-units.lead", keep, b.scope(r)), wording.Sentences(sentences...)
}

func (b *builder) rescueRule(v *analysis.RescueUnitsValues) string {
	if v.Units.Float()-v.UnitsRule.Float() > 1 {
		return wording.Sentences(b.Say("rescue-units.rule"), b.Say("rescue-units.rule.fails"))
	}
	return b.Say("rescue-units.rule")
}

func (b *builder) rescueTable(fleets []outlook) {
	var rows []analysis.Result
	for _, o := range fleets {
		rows = append(rows, o.Result)
		if rotation, ok := b.rotationOf(o.Result); ok {
			rows = append(rows, rotation)
		}
	}
	columns := []doc.Column{
		textColumn(b.Say("outlook.column.subject")), numberColumn(b.Say("rescue-units.column.callouts")), numberColumn(b.Say("rescue-units.column.keep")),
		numberColumn(b.Say("rescue-units.best")), numberColumn(b.Say("rescue-units.random")), numberColumn(b.Say("rescue-units.column.rule")),
	}
	b.table(b.Say("rescue-units.table"), columns, len(rows), maxRows, func(i int) []doc.Cell {
		r := rows[i]
		if !r.Usable() {
			return b.withheldRow(r, len(columns))
		}
		v, name := sized(r), b.subjectCell(r)
		keep, random := b.fixedCell(v.Recommended.Float(), 0), b.fixedCell(v.UnitsIfRandom.Float(), 0)
		name.Text, keep.Bold = b.scope(r), true
		if r.Method == analysis.Rotation {
			name.Text, keep, random = b.Say("rescue-units.rotation", b.subject(r)), text(wording.Absent), text(wording.Absent)
		}
		return []doc.Cell{name, b.smallCell(v.CalloutsPerYear.Float()), keep, b.fixedCell(v.Units.Float(), 0), random, b.fixedCell(v.UnitsRule.Float(), 0)}
	})
}

func (b *builder) rescueChoices(r analysis.Result) {
	v := sized(r)
	columns := []doc.Column{
		numberColumn(b.Say("rescue-units.units")), numberColumn(b.Say("rescue-units.column.chance")),
		numberColumn(b.Say("rescue-units.column.shortages")), textColumn(b.Say("rescue-units.column.enough")),
	}
	b.table(b.Say("rescue-units.table.choices", b.scope(r)), columns, len(v.Choices), maxRows, func(i int) []doc.Cell {
		c := v.Choices[i]
		chance, enough := shortageChance(c), marked(doc.Bad, b.Say("rescue-units.no"))
		if float64(c.Units) >= v.Recommended.Float() {
			enough = marked(doc.Good, b.Say("rescue-units.yes"))
		}
		return []doc.Cell{b.wholeCell(c.Units), numberCell(chance, b.oneIn(chance)), b.smallCell(chance * v.CalloutsPerYear.Float()), enough}
	})
}

func (b *builder) rescueFigure(r analysis.Result) {
	v := sized(r)
	chart := doc.Chart{X: doc.Axis{Label: b.Say("rescue-units.units"), Whole: true}, Y: doc.Axis{Label: b.Say("rescue-units.axis"), Log: true}}
	// Chances far below the accepted risk would squeeze the part that decides.
	least := v.Risk.Float() * 1e-6
	add := func(name string, pen doc.Pen, choices []analysis.RescueChoice, chance func(analysis.RescueChoice) analysis.Number) {
		points := doc.Points{Name: b.Say(name), Pen: pen}
		for _, c := range choices {
			if chance(c).Float() >= least {
				points.X, points.Y = append(points.X, float64(c.Units)), append(points.Y, chance(c).Float())
			}
		}
		if len(points.X) > 0 {
			chart.Layers = append(chart.Layers, doc.Line{Pen: pen, X: points.X, Y: points.Y}, points)
		}
	}
	best := func(c analysis.RescueChoice) analysis.Number { return c.Best }
	add("rescue-units.predictive", doc.Primary, v.Choices, func(c analysis.RescueChoice) analysis.Number { return c.Predictive })
	add("rescue-units.best", doc.Second, v.Choices, best)
	if v.Family != "exponential" {
		add("rescue-units.random", doc.Third, v.Choices, func(c analysis.RescueChoice) analysis.Number { return c.IfRandom })
	}
	if rotation, ok := b.rotationOf(r); ok {
		add("rescue-units.legend.rotation", doc.Fourth, sized(rotation).Choices, best)
	}
	if len(chart.Layers) > 0 {
		chart.Layers = append(chart.Layers, doc.Rule{Name: b.Say("rescue-units.legend.risk"), Pen: doc.Alert, At: v.Risk.Float()})
		b.figure(b.Say("rescue-units.figure", b.scope(r)), chart)
	}
}
