package system

import (
	"math"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

func scenarioOf(r result.Result) *result.ScenarioValues {
	return result.ValuesOf[result.ScenarioValues](r)
}

// gainOf gives a scenario's gain with its bounds: in output if the step has a throughput, and otherwise in time.
func gainOf(b *section.Builder, r result.Result) (gain, lower, upper result.Number) {
	v := scenarioOf(r)
	if b.Step.Spec.Throughput > 0 {
		return v.GainOutput, v.GainOutputLower, v.GainOutputUpper
	}
	return v.GainTime, v.GainTimeLower, v.GainTimeUpper
}

func gainHead(b *section.Builder) string {
	if b.Step.Spec.Throughput > 0 {
		return withUnit(b.Say("system.column.output"), outputUnit(b))
	}
	return b.InUnit(b.Say("system.column.time"))
}

// months turns a payback into calendar months.
func months(v *result.ScenarioValues, payback result.Number) float64 {
	return 12 * payback.Float() / v.Year
}

func paybackText(b *section.Builder, v *result.ScenarioValues) string {
	const inYearsFrom = 36
	n := months(v, v.Payback)
	switch {
	case n < 1.5:
		return b.Say("system.payback.weeks")
	case n < inYearsFrom:
		return b.Say("system.payback.months", b.Fixed(n, 0))
	}
	return b.Say("system.payback.years", b.Rounded(math.Round(n/12), 2))
}

// scenarioAnswer gives what page one says of the scenarios, and what the section adds.
func scenarioAnswer(b *section.Builder, scenarios []result.Result) (best, rest string) {
	if len(scenarios) == 0 || !scenarios[0].Usable() {
		return "", ""
	}
	named := func(direction result.Direction) []string {
		matching := list.Where(scenarios, func(r result.Result) bool { return scenarioOf(r).Direction == direction })
		return list.Distinct(matching, func(r result.Result) string { return b.Say("system.quoted", r.Subject) })
	}
	if unclear := named(""); len(unclear) > 0 {
		rest = b.Say("system.scenarios.unclear", b.List(unclear))
	}
	top := slices.IndexFunc(scenarios, func(r result.Result) bool { return scenarioOf(r).Direction == result.Improving })
	if top < 0 {
		return b.Say("system.scenarios.none"), rest
	}
	v := scenarioOf(scenarios[top])
	best = b.Say("system.scenarios.best", scenarios[top].Subject, lossText(b, v.GainTime, v.GainOutput, v.GainValue))
	switch {
	case v.Cost.IsZero() || b.Step.Spec.Price == 0:
	case v.Payback.IsZero():
		best = wording.Sentences(best, b.Say("system.scenarios.never"))
	case v.PaybackUpper.IsZero():
		best = wording.Sentences(best, b.Say("system.scenarios.unsure"))
	case v.Cost.Float() == 0:
		best = wording.Sentences(best, b.Say("system.scenarios.covers"))
	default:
		best = wording.Sentences(best, b.Say("system.scenarios.pays", paybackText(b, v)))
	}
	doubtful := scenarios[top].Status == result.Caution
	soonest := slices.IndexFunc(scenarios, func(r result.Result) bool { return r.Chosen })
	if soonest >= 0 && soonest != top {
		r := scenarios[soonest]
		best = wording.Sentences(best, b.Say("system.scenarios.soonest", r.Subject, paybackText(b, scenarioOf(r))))
		doubtful = doubtful || r.Status == result.Caution
	}
	// A doubt about the whole system has been said already.
	if doubtful && b.Step.Results[0].Status == result.OK {
		best = wording.Sentences(best, b.Say("system.scenarios.doubt"))
	}
	return best, rest
}

func rangeHead(b *section.Builder, scenarios []result.Result) string {
	if scenarioOf(scenarios[0]).Doubted {
		return b.Say("system.column.range", b.Confidence())
	}
	return b.Say("system.column.noise")
}

func scenarioTable(b *section.Builder, scenarios []result.Result) {
	spec := b.Step.Spec
	costed := spec.Price > 0 && slices.ContainsFunc(scenarios, func(r result.Result) bool { return !scenarioOf(r).Cost.IsZero() })
	caption := b.Say("system.scenarios", b.Span(b.Step.Horizon))
	section.AddTable(b, caption, scenarios, section.MaxRows, func(row *section.Row, r result.Result) {
		v := scenarioOf(r)
		gain, lower, upper := gainOf(b, r)
		row.Cell(b.Say("system.column.scenario"), b.SubjectCell(r))
		row.Number(b.Say("system.column.availability"), b.PercentCell(v.Availability.Float()))
		gained := estimateCell(b, gain)
		if v.Direction == "" {
			gained.Notes = []string{b.Say("system.scenarios.nothing")}
		}
		row.Number(gainHead(b), gained)
		row.Number(rangeHead(b, scenarios), b.RangeCell(estimateCell(b, lower), estimateCell(b, upper)))
		if spec.Price > 0 {
			row.Number(withUnit(b.Say("system.column.value"), spec.Currency), estimateCell(b, v.GainValue))
		}
		if costed {
			row.Number(b.Say("system.column.payback"), paybackCell(b, v, v.Payback))
			row.Number(b.Say("system.column.payback.range"), paybackRange(b, v))
		}
		if !r.Usable() {
			b.Withhold(row, r)
		}
	})
}

// paybackCell has whole months, and for under one says so.
func paybackCell(b *section.Builder, v *result.ScenarioValues, payback result.Number) doc.Cell {
	n := months(v, payback)
	switch {
	case v.Cost.IsZero():
		return section.TextCell(wording.Absent)
	case payback.IsZero():
		return section.TextCell(b.Say("system.payback.never"))
	case n == 0:
		return section.NumberCell(n, b.Say("system.payback.at-once"))
	case n < 1:
		return section.NumberCell(n, "<"+b.Whole(1))
	}
	return b.FixedCell(n, 0)
}

func paybackRange(b *section.Builder, v *result.ScenarioValues) doc.Cell {
	lower := paybackCell(b, v, v.PaybackLower)
	upper := paybackCell(b, v, v.PaybackUpper)
	if lower.Text == upper.Text {
		return lower
	}
	return b.RangeCell(lower, upper)
}

func scenarioFigure(b *section.Builder, scenarios []result.Result) {
	if len(scenarios) == 0 || !scenarios[0].Usable() {
		return
	}
	chart := doc.Chart{X: doc.Axis{Label: gainHead(b)}}
	sure := doc.Intervals{Name: rangeHead(b, scenarios)}
	unclear := doc.Intervals{Name: b.Say("system.legend.nothing"), Pen: doc.Second}
	shown := list.First(scenarios, section.FrontRows)
	for i, r := range shown {
		layer := &sure
		if scenarioOf(r).Direction == "" {
			layer = &unclear
		}
		gain, lower, upper := gainOf(b, r)
		chart.Y.Categories = append(chart.Y.Categories, r.Subject)
		section.AddInterval(layer, i, lower, gain, upper)
	}
	chart.Add(doc.Rule{Pen: doc.Guide, Vertical: true})
	for _, layer := range []doc.Intervals{sure, unclear} {
		if len(layer.Row) > 0 {
			chart.Add(layer)
		}
	}
	caption := b.Say("system.scenarios.figure", b.Span(b.Step.Horizon))
	if len(shown) < len(scenarios) {
		caption = b.Say("system.scenarios.figure.best", caption, b.Whole(len(shown)), b.Whole(len(scenarios)))
	}
	b.AddFigure(caption, chart)
}
