// Package changes has the section of the step of that name.
package changes

import (
	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/resultset"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/wording"
)

func changeOf(r result.Result) *result.ChangeValues { return resultset.Values[result.ChangeValues](r) }

// Fill shows what has changed and when, and what each intervention did.
func Fill(b *section.Builder) {
	all := resultset.With[*result.ChangeValues](b.Step.Results)
	if len(b.Step.Data.Machines) == 1 && len(all) > 1 {
		all = all[len(all)-1:]
	}
	// The fleet and its groups keep their places above the machines.
	rows := list.RankedBy(all, func(r result.Result) float64 {
		if r.Subject == result.All {
			return -1
		}
		return changeOf(r).P.Float()
	})
	changed := list.Where(rows, func(r result.Result) bool { return r.Verdict != result.NoChange })
	answer(b, rows, changed)
	b.AddText(b.Say("changes.explained"))
	if len(all) > 0 {
		if v := changeOf(b.Step.Results[0]).Repairs; v != nil {
			b.AddText(
				b.Say("changes.repairs.counted", b.Span(v.LongAbove.Float()), b.Whole(v.LongBefore), b.When(b.Step.Data, v.From),
					b.Whole(v.LongAfter), b.P(v.P.Float())),
			)
		}
	}
	b.SayLookBack()
	table(b, rows, len(changed))
	var charts []doc.Chart
	for _, r := range list.First(rows, min(max(len(changed), 1), 4)) {
		if changeOf(r).Failures > 0 {
			charts = append(charts, courseChart(b, r))
		}
	}
	b.AddFigure(b.Say("changes.figure"), charts...)
	interventionsTable(b)
	wordEvidence(b)
}

func answer(b *section.Builder, rows, changed []result.Result) {
	var sentences []string
	for _, key := range list.Distinct(changed, kindKey) {
		these := list.Where(changed, func(r result.Result) bool { return kindKey(r) == key })
		sentences = append(sentences, b.Say("changes.found"+key, b.List(b.SubjectNames(these))))
	}
	switch {
	case len(sentences) > 0:
		b.AddAnswer(sentences...)
	case len(rows) > 0 && !changeOf(rows[0]).P.IsZero():
		b.AddAnswer(b.Say("changes.none"))
	default:
		b.AddAnswer(b.Say("stationarity.untested"))
	}
}

// kindKey completes the keys of the wording of a change: .burst, or such as .step.worsening.
func kindKey(r result.Result) string {
	if r.Verdict == result.Burst {
		return ".burst"
	}
	return "." + string(r.Verdict) + "." + string(changeOf(r).Direction)
}

func table(b *section.Builder, rows []result.Result, changed int) {
	columns := []doc.Column{
		section.TextColumn(b.Say("column.machine")), section.NumberColumn(b.Say("column.failures")),
		section.NumberColumn(b.Say("test.column.adjusted")), section.TextColumn(b.Say("test.column.verdict")),
		section.TextColumn(b.Say("changes.column.when")), section.NumberColumn(b.InUnit(b.Say("changes.column.before"))),
		section.NumberColumn(b.InUnit(b.Say("changes.column.after"))), section.NumberColumn(b.Say("rates.column.detectable")),
	}
	b.AddTable(
		b.Say("changes.table"),
		columns,
		len(rows),
		min(max(section.UsualRows, changed+1), section.MaxRows),
		func(i int) []doc.Cell {
			r, v := rows[i], changeOf(rows[i])
			verdict := section.MarkedCell(doc.Good, b.Say("stationarity.verdict.not-rejected"))
			when := section.TextCell(wording.Absent)
			switch {
			case v.P.IsZero():
				verdict = section.MarkedCell(doc.Unknown, b.Say("verdict.too-few"))
			case r.Verdict != result.NoChange:
				verdict = section.MarkedCell(doc.Caution, b.Say("changes.verdict"+kindKey(r)))
				when = b.WhenCell(b.Step.Data, v.From)
				if v.Direction == result.Worsening && r.Verdict != result.Burst {
					verdict.Mark = doc.Bad
				}
				if v.Reverted {
					verdict.Mark, verdict.Notes = doc.Caution, []string{b.Say("changes.reverted")}
				}
				if len(v.DueTo) > 0 {
					verdict.Notes = append(verdict.Notes, b.Say("changes.due-to", b.List(v.DueTo)))
				}
			}
			return []doc.Cell{
				section.TextCell(b.SubjectName(r)), b.WholeCell(v.Failures), b.PCell(v.PAdjusted.Float()), verdict, when,
				mtbfCell(b, v.RateBefore), mtbfCell(b, v.RateAfter), b.FixedCell(v.Detectable.Float(), 1),
			}
		},
	)
}

func mtbfCell(b *section.Builder, rate result.Number) doc.Cell {
	if !(rate.Float() > 0) {
		return section.TextCell(wording.Absent)
	}
	return b.DigitsCell(1 / rate.Float())
}

func courseChart(b *section.Builder, r result.Result) doc.Chart {
	v := changeOf(r)
	times, observed, steady := v.Course()
	chart := doc.Chart{
		Title: b.SubjectName(r),
		X:     b.ClockAxis(b.Step.Data),
		Y:     doc.Axis{Label: b.Say("stationarity.axis.count"), Whole: true, Min: new(0.0)},
		Layers: []doc.Layer{
			doc.Line{Name: b.Say("legend.observed"), X: times, Y: observed, Steps: true},
			doc.Line{Name: b.Say("stationarity.legend.steady"), Pen: doc.Guide, X: times, Y: steady},
		},
	}
	if r.Verdict == result.StepChange || r.Verdict == result.Burst {
		chart.Layers = append(
			chart.Layers,
			doc.Rule{Name: b.Say("changes.legend.change"), Pen: doc.Alert, At: v.From, Vertical: true},
		)
	}
	return chart
}

func interventionsTable(b *section.Builder) {
	rows := list.Where(b.Step.Results, func(r result.Result) bool { return r.Method == result.MethodIntervention })
	columns := []doc.Column{
		section.TextColumn(b.Say("column.machine")), section.TextColumn(b.Say("changes.column.intervention")),
		section.TextColumn(b.Say("changes.column.when")), section.NumberColumn(b.InUnit(b.Say("changes.column.before"))),
		section.NumberColumn(b.InUnit(b.Say("changes.column.after"))), section.NumberColumn(b.Say("changes.column.ratio")),
		section.NumberColumn(b.Say("column.interval", b.Confidence())),
	}
	b.AddTable(b.Say("changes.table.interventions"), columns, len(rows), section.MaxRows, func(i int) []doc.Cell {
		v, measured := rows[i].Values.(*result.InterventionValues)
		if !measured {
			return b.WithheldRow(rows[i], len(columns))
		}
		return []doc.Cell{
			b.SubjectCell(rows[i]),
			section.TextCell(v.Name),
			b.WhenCell(b.Step.Data, v.From),
			mtbfCell(b, v.RateBefore),
			mtbfCell(b, v.RateAfter),
			b.FixedCell(v.Ratio.Float(), 2),
			b.RangeCell(b.FixedCell(v.RatioLower.Float(), 2), b.FixedCell(v.RatioUpper.Float(), 2)),
		}
	})
}
