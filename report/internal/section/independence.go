package section

import (
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/specs"
)

func independenceSection(b *builder) {
	trials, column := b.trials(), b.step.Spec.With
	found := rejected(trials)
	switch names := b.List(b.namesOf(found)); {
	case column == "":
		b.testAnswer(trials, b.Say("independence.found", names))
	case len(found) > 0:
		b.answer(b.Say("independence.with.found", column, names))
		b.covariateFinding(found[0], column)
	case len(tested(trials)) > 0:
		b.answer(b.Say("independence.with.none", column))
	default:
		b.testAnswer(trials)
	}
	b.testTable(trials)

	drawn := worthDrawing(trials, 2)
	// An up time against its repair is the pair that availability rests on, so it is always shown.
	isUpDown := func(t trial) bool { return t.Series == specs.UpDown }
	if !slices.ContainsFunc(drawn, isUpDown) {
		drawn = slices.Concat(drawn, first(where(tested(trials), isUpDown), 1))
	}
	var charts []doc.Chart
	for _, t := range drawn {
		charts = append(charts, b.scatter(t, column))
	}
	b.figure(b.Say("independence.figure"), charts...)
}

func (b *builder) covariateFinding(t trial, column string) {
	key := "independence.with.related"
	if direction := t.Test().Direction; direction == analysis.Positive || direction == analysis.Negative {
		key = "independence.with." + string(direction)
	}
	b.find(Finding{
		Urgency: Note, Lead: b.Say("independence.with.lead", b.subject(t.Result), column),
		Text: b.Say(key, b.series(t.Series), column, b.Whole(t.Test().N)), Action: b.Say("independence.with.action"),
	})
}

func (b *builder) scatter(t trial, column string) doc.Chart {
	x, y := t.Test().Plot()
	chart := doc.Chart{Title: b.subject(t.Result), Layers: []doc.Layer{doc.Points{X: x, Y: y}}}
	switch {
	case column != "":
		chart.X, chart.Y = doc.Axis{Label: column}, b.seriesAxis(t.Series)
	case t.Series == specs.UpDown:
		chart.X, chart.Y = b.seriesAxis(specs.Up), b.seriesAxis(specs.Down)
	default:
		chart.X, chart.Y = b.seriesAxis(t.Series), doc.Axis{Label: b.InUnit(b.Say("independence.axis.next")), Min: new(0.0)}
	}
	return chart
}
