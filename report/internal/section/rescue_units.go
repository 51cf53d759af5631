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

// shortageChance is the chance that the advice rests on: the largest of the best, the predictive and the observed.
func shortageChance(c analysis.RescueChoice) float64 {
	chance := c.Best.Float()
	for _, other := range []analysis.Number{c.Predictive, c.Observed} {
		if other.Float() > chance {
			chance = other.Float()
		}
	}
	return chance
}

func rescueUnitsSection(b *builder) {
	fleets, withheld := b.outlooks(func(r analysis.Result) outlook { return outlook{Result: r, expected: sized(r).Recommended.Float()} })
	neediest := fleets[0].Result
	doubt, missing := b.outlookGaps(fleets[0], withheld)
	for i, o := range first(fleets, maxOffered) {
		f := b.rescueAdvice(o.Result)
		if i == 0 {
			f.Text = wording.Sentences(f.Text, doubt, missing)
			b.answer(f.Lead, f.Text)
		}
		b.find(f)
	}
	keep := b.Fixed(fleets[0].expected, 0)
	if safe := sized(neediest).UnitsToBeSafe; !safe.IsZero() {
		keep = b.Say("rescue-units.either", keep, b.Fixed(safe.Float(), 0))
	}
	b.headline(b.Say("rescue-units.headline"), keep, b.scope(neediest))
	b.say(b.Say("rescue-units.explained", b.calloutTime(), b.oneIn(b.step.Spec.Risk)), b.rescueRule(sized(neediest)))
	if _, ok := b.rotationOf(neediest); ok {
		b.say(b.Say("outlook.rotation"))
	}
	b.rescueTable(outlookRows(fleets, withheld))
	b.rescueChoices(neediest)
	b.rescueFigure(neediest)
}

// calloutTime is never in working hours: a call-out runs on through the night.
func (b *builder) calloutTime() string {
	busy := float64(b.step.Spec.Busy)
	if b.onShifts() {
		return b.Say("rescue-units.by-the-clock", b.inHours(busy, 4))
	}
	return b.Span(busy)
}

func (b *builder) onShifts() bool { return b.step.Data != nil && b.step.Data.Spec.Calendar != nil }

// oneIn words a small chance as odds.
func (b *builder) oneIn(chance float64) string {
	const most = 1e6
	if chance < min(1/most, b.step.Spec.Risk) {
		return b.Say("rescue-units.under-one-in", b.Rounded(1/min(1/most, b.step.Spec.Risk), 2))
	}
	return b.Say("rescue-units.one-in", b.Rounded(1/chance, 2))
}

func (b *builder) rescueAdvice(r analysis.Result) Finding {
	v := sized(r)
	keep := int(v.Recommended.Float())
	i := slices.IndexFunc(v.Choices, func(c analysis.RescueChoice) bool { return c.Units == keep })
	f := Finding{Urgency: Plan, Lead: b.Count("rescue-units.lead", keep, b.scope(r)), Action: b.Say("rescue-units.action", b.calloutTime())}
	sentences := []string{b.Say("rescue-units.size", b.Rounded(v.CalloutsPerYear.Float(), 2), b.oneIn(shortageChance(v.Choices[i])))}
	if !v.UnitsToBeSafe.IsZero() {
		safe, odds := b.Fixed(v.UnitsToBeSafe.Float(), 0), b.oneIn(v.Choices[i].IfRandom.Float())
		f.Lead = b.Count("rescue-units.lead.safe", keep, b.scope(r), safe)
		f.Text = wording.Sentences(
			b.Say("rescue-units.size.safe", b.Rounded(v.CalloutsPerYear.Float(), 2), b.Whole(keep), b.oneIn(shortageChance(v.Choices[i]))),
			b.Say("rescue-units.may-be-random", odds, b.oneIn(v.Risk.Float())), b.loggedOverlaps(r))
		f.Action = wording.Sentences(b.Say("rescue-units.action.safe", safe, odds), f.Action)
		return f
	}
	if i > 0 {
		sentences = append(sentences, b.Say("rescue-units.one-fewer", b.oneIn(shortageChance(v.Choices[i-1])), b.oneIn(v.Risk.Float())))
	}
	if units := v.Units.Float(); units < v.PredictiveUnits.Float() && v.PredictiveUnits == v.Recommended {
		sentences = append(sentences, b.Say("rescue-units.short-record", b.Fixed(units, 0)))
	}
	if random := v.UnitsIfRandom.Float(); random > v.Recommended.Float() {
		sentences = append(sentences, b.Say("rescue-units.if-random", b.Fixed(random, 0)))
	}
	f.Text = wording.Sentences(append(sentences, b.loggedOverlaps(r))...)
	return f
}

// loggedOverlaps says what the log itself shows, if its call-outs would ever have overlapped. A subgroup has no log of its own.
func (b *builder) loggedOverlaps(r analysis.Result) string {
	if v := sized(r); v.MostAtOnce > 1 && b.step.Spec.Subgroup == 0 {
		return b.Say("rescue-units.logged", b.Share(v.ObservedPAllBusy[0].Float()), b.Whole(v.MostAtOnce))
	}
	return ""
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
		switch units := float64(c.Units); {
		case units < v.Recommended.Float():
		case units < v.UnitsToBeSafe.Float():
			enough = marked(doc.Caution, b.Say("rescue-units.unless-random"))
		default:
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
	if v.Family != "exponential" || b.onShifts() {
		add("rescue-units.random", doc.Third, v.Choices, func(c analysis.RescueChoice) analysis.Number { return c.IfRandom })
	}
	add("rescue-units.observed", doc.Ink, v.Choices, func(c analysis.RescueChoice) analysis.Number { return c.Observed })
	if rotation, ok := b.rotationOf(r); ok {
		add("rescue-units.legend.rotation", doc.Fourth, sized(rotation).Choices, best)
	}
	if len(chart.Layers) > 0 {
		chart.Layers = append(chart.Layers, doc.Rule{Name: b.Say("rescue-units.legend.risk"), Pen: doc.Alert, At: v.Risk.Float()})
		b.FrontFigure = &doc.Figure{Caption: b.Say("rescue-units.figure", b.scope(r)), Charts: []doc.Chart{chart}}
		b.add(*b.FrontFigure)
	}
}
