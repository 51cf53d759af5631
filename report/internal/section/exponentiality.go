package section

import (
	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/specs"
)

func exponentialitySection(b *builder) {
	trials := b.trials()
	var found []string
	var charts []doc.Chart
	for _, series := range []specs.Series{specs.Up, specs.Down} {
		own := where(trials, func(t trial) bool { return t.Series == series })
		found = append(found, b.departures(rejected(own), series)...)
		if len(tested(own)) > 0 {
			charts = append(charts, b.timeOnTest(first(tested(own), 3), series))
		}
	}
	b.testAnswer(trials, found...)
	b.testTable(trials)
	b.figure(b.Say("exponentiality.figure"), charts...)
}

// departures says, for each way of not being exponential, which subjects take it.
func (b *builder) departures(trials []trial, series specs.Series) []string {
	way := func(t trial) string {
		d := t.Test().Direction
		// That plan tests the rate over the record, which says nothing of the hazard with age.
		// Nor does a rejection that rounding may have caused.
		if t.Status == analysis.Caution || d != analysis.HazardRising && d != analysis.HazardFalling || t.Method == "chi-square" && b.step.Spec.Plan == "with-replacement" {
			return "other"
		}
		return string(d)
	}
	var sentences []string
	for _, w := range []string{string(analysis.HazardRising), string(analysis.HazardFalling), "other"} {
		if these := where(trials, func(t trial) bool { return way(t) == w }); len(these) > 0 {
			sentences = append(sentences, b.Say("exponentiality."+w+"."+string(series), b.List(b.namesOf(these))))
		}
	}
	return sentences
}

func (b *builder) timeOnTest(trials []trial, series specs.Series) doc.Chart {
	share := func(key string) doc.Axis {
		return doc.Axis{Label: b.Say(key), Percent: true, Min: new(0.0), Max: new(1.0)}
	}
	chart := doc.Chart{Title: b.Say("series.short." + string(series)), X: share("exponentiality.axis.ended"), Y: share("exponentiality.axis.on-test")}
	for i, t := range trials {
		x, y := t.Test().Plot()
		chart.Layers = append(chart.Layers, doc.Line{Name: b.subject(t.Result), Pen: doc.Series(i), X: x, Y: y})
	}
	chart.Layers = append(chart.Layers, doc.Line{Name: b.method("exponential"), Pen: doc.Guide, X: []float64{0, 1}, Y: []float64{0, 1}})
	return chart
}
