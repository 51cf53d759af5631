// Package availability has the section of the step of that name.
package availability

import (
	"math"
	"slices"
	"strings"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

func predicted(r result.Result) *result.AvailabilityValues {
	return result.ValuesOf[result.AvailabilityValues](r)
}

// Fill shows the availability to plan on, or how held-out forecasts fared.
func Fill(b *section.Builder) {
	rows := list.RankedBy(result.OnePerSubject(b.Step.Results), func(r result.Result) float64 {
		return predicted(r).LowerOneSided.Float()
	})
	forecasts := list.Where(rows, result.Result.Usable)
	withheld := list.Where(rows, func(r result.Result) bool { return !r.Usable() })
	scored := list.Where(forecasts, func(r result.Result) bool { return r.Verdict != "" })
	if len(scored) > 0 {
		availabilityScored(b, scored)
	} else {
		availabilityToPlanOn(b, forecasts, withheld)
	}
	// A long table must not lose the machines that have no forecast.
	if len(rows) > section.MaxRows {
		few := list.First(withheld, section.MaxRows/3)
		rows = slices.Concat(few, forecasts, withheld[len(few):])
	}
	availabilityTable(b, rows, len(scored) > 0)
	chart := availabilityChart(b, list.First(forecasts, section.MaxRows))
	b.AddFigure(b.Say("availability.figure", b.Confidence()), chart)
	availabilityTests(b, forecasts)
	if len(forecasts) > 1 && len(forecasts) <= section.FrontRows {
		b.FrontFigure = &doc.Figure{Caption: b.Say("availability.figure", b.Confidence()), Charts: []doc.Chart{chart}}
	}
}

func availabilityAhead(b *section.Builder) string {
	if spec := b.Step.Spec; spec.NextCycles > 0 {
		return b.Count("availability.ahead.cycles", spec.NextCycles)
	} else if len(spec.Given) > 0 {
		return b.Say("availability.ahead.given")
	}
	return b.Say("availability.ahead.time", b.Span(b.Step.Horizon))
}

func availabilityToPlanOn(b *section.Builder, forecasts, withheld []result.Result) {
	ahead, worst := availabilityAhead(b), predicted(forecasts[0])
	var items []string
	for _, r := range list.First(forecasts, section.MaxListed) {
		items = append(items, b.Say("availability.item", b.SubjectName(r), b.Percent(predicted(r).LowerOneSided.Float())))
	}
	f := section.Statement{
		Lead:   b.Say("availability.plan.lead", ahead),
		Action: b.Say("availability.plan.action", b.Confidence()),
	}
	switch rest := len(forecasts) - len(items); {
	case len(forecasts) == 1:
		f.Text = b.Say("availability.plan.one", b.SubjectName(forecasts[0]), b.Percent(worst.LowerOneSided.Float()),
			b.Percent(worst.Availability.Float()))
	case rest > 0:
		f.Text = b.Say("availability.plan.lowest", strings.Join(items, "; "),
			b.Percent(predicted(forecasts[len(items)]).LowerOneSided.Float()))
	default:
		f.Text = b.Say("availability.plan.each", strings.Join(items, "; "))
	}
	doubtful := list.Where(forecasts, func(r result.Result) bool { return r.Status == result.Caution })
	f.Text = wording.Sentences(f.Text,
		namedByReason(b, withheld, result.ReasonTrend, "availability.trending", "availability.none-for"),
		namedByReason(b, doubtful, result.ReasonWorsened, "availability.worsened", "availability.doubtful"))
	b.WordAs(evidence.Forecast, f)
	namePools(b, list.First(forecasts, section.MaxListed))
	b.AddAnswer(f.Lead, f.Text)
	b.AddText(b.Say("availability.explained", b.Confidence()))
}

// namePools tells page one which machines its pools stand for.
func namePools(b *section.Builder, results []result.Result) {
	var sentences []string
	for _, r := range results {
		if len(r.Machines) > 1 && len(r.Machines) <= section.MaxListed && r.Subject != result.All {
			sentences = append(sentences, b.Say("availability.pool", r.Subject, b.List(section.MachineNames(r))))
		}
	}
	if len(sentences) > 0 {
		b.Remarks = append(b.Remarks, wording.Sentences(sentences...))
	}
}

// namedByReason names the subjects that have a reason in one phrase, and the others in another.
func namedByReason(b *section.Builder, results []result.Result, reason result.Reason, with, without string) string {
	var sentences []string
	for _, key := range []string{with, without} {
		these := list.Where(results, func(r result.Result) bool { _, has := r.Warning(reason); return has == (key == with) })
		if len(these) > 0 {
			sentences = append(sentences, b.Say(key, b.List(b.SubjectNames(these))))
		}
	}
	return wording.Sentences(sentences...)
}

func availabilityScored(b *section.Builder, scored []result.Result) {
	missed := list.Where(scored, func(r result.Result) bool { return r.Verdict == result.Outside })
	byError := list.RankedBy(scored, func(r result.Result) float64 { return -predicted(r).Delta.Float() })
	worst, typical := predicted(byError[0]), predicted(byError[len(byError)/2])
	lead := b.Say("availability.scored.lead", b.Whole(len(scored)-len(missed)), b.Whole(len(scored)))
	largest := b.Say("availability.scored.largest", b.SubjectName(byError[0]), b.Percent(worst.Availability.Float()),
		b.Percent(worst.Actual.Float()))
	b.AddAnswer(lead, largest)
	b.AddHeadline(
		b.Say("availability.headline.inside"),
		b.Say("front.of", b.Whole(len(scored)-len(missed)), b.Whole(len(scored))),
		b.IntervalHead(),
	)
	b.AddHeadline(b.Say("availability.headline.typical"), b.Percent(typical.Delta.Float()/100),
		b.Say("availability.headline.of-forecast"))
	b.AddHeadline(b.Say("availability.headline.largest"), b.Percent(worst.Delta.Float()/100), b.SubjectName(byError[0]))
	if len(missed) == 0 {
		b.WordAs(evidence.Holdout, section.Statement{Lead: lead, Text: largest, Action: b.Say("availability.scored.action")})
	} else {
		b.WordAs(evidence.Holdout, section.Statement{
			Lead:   lead,
			Action: b.Say("availability.missed.action"),
			Text: wording.Sentences(
				b.Say("availability.missed.text", b.List(b.SubjectNames(missed)), b.Level(1-b.Step.Spec.Confidence)),
				largest,
			),
		})
	}
	if lowest := predicted(scored[0]); len(scored) > 1 {
		b.WordAs(evidence.LowestAvailability, section.Statement{
			Lead:   b.Say("availability.least.lead", b.SubjectName(scored[0])),
			Action: b.Say("availability.least.action"),
			Text: b.Say(
				"availability.least.text",
				b.Percent(lowest.Availability.Float()),
				b.Percent(lowest.Lower.Float()),
				b.Percent(lowest.Upper.Float()),
			),
		})
	}
}

func availabilityTable(b *section.Builder, rows []result.Result, scored bool) {
	section.AddTable(b, b.Say("availability.table"), rows, section.MaxRows, func(row *section.Row, r result.Result) {
		v := predicted(r)
		row.Cell(b.Say("column.machine"), b.SubjectCell(r))
		row.Number(b.Say("availability.column.cycles"), b.WholeCell(v.Cycles))
		row.Number(b.Say("availability.column.next"), b.FixedCell(v.NextCycles.Float(), 0))
		row.Number(b.Say("availability.column.expected"), b.PercentCell(v.Availability.Float()))
		row.Number(b.IntervalHead(), b.RangeCell(b.PercentCell(v.Lower.Float()), b.PercentCell(v.Upper.Float())))
		row.Number(b.Say("availability.column.plan"), section.Bold(b.PercentCell(v.LowerOneSided.Float())))
		if scored {
			row.Number(b.Say("column.actual"), b.PercentCell(v.Actual.Float()))
			row.Number(b.Say("column.error"), b.PercentCell(v.Delta.Float()/100))
			row.Cell(b.Say("column.outcome"), b.OutcomeCell(r.Verdict))
		} else {
			row.Text(b.Say("column.method"), b.MethodName(r.Method))
		}
		if !r.Usable() {
			b.Withhold(row, r)
		}
	})
}

func availabilityChart(b *section.Builder, forecasts []result.Result) doc.Chart {
	chart := doc.Chart{X: doc.Axis{Label: b.Say("axis.availability"), Percent: true}}
	intervals := doc.Intervals{Name: b.Say("availability.legend.forecast", b.Confidence())}
	actual := doc.Points{Name: b.Say("column.actual"), Pen: doc.Second}
	for i, r := range forecasts {
		v := predicted(r)
		chart.Y.Categories = append(chart.Y.Categories, b.SubjectName(r))
		section.AddInterval(&intervals, i, v.Lower, v.Availability, v.Upper)
		if !math.IsNaN(v.Actual.Float()) {
			actual.X, actual.Y = append(actual.X, v.Actual.Float()), append(actual.Y, float64(i))
		}
	}
	chart.Add(intervals)
	if len(actual.X) > 0 {
		chart.Add(actual)
	}
	return chart
}
