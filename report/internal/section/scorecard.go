package section

import (
	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

// scoresAnswer says how many of the last audit's forecasts held, and offers that to page one.
func (b *builder) scoresAnswer(scores []analysis.Score) string {
	judged := where(scores, func(s analysis.Score) bool { return s.Verdict != "" })
	if len(judged) == 0 {
		if len(scores) > 0 {
			return b.Say("scorecard.other-length")
		}
		return ""
	}
	missed := where(judged, func(s analysis.Score) bool { return s.Verdict == analysis.Outside })
	f := Finding{
		Urgency: Fine, Action: b.Say("scorecard.action"),
		Lead: b.Say("scorecard.lead", b.Whole(len(judged)-len(missed)), b.Whole(len(judged))),
		Text: b.Say("scorecard.expected", b.Level(judged[0].Confidence)),
	}
	if len(missed) > 0 {
		f.Urgency, f.Action = Note, b.Say("availability.missed.action")
		f.Text = wording.Sentences(f.Text, b.Say("scorecard.missed", b.List(distinct(missed, func(s analysis.Score) string { return s.Subject }))))
	}
	b.find(f)
	return wording.Sentences(f.Lead, f.Text)
}

func (b *builder) scorecard(scores []analysis.Score) {
	if len(scores) == 0 {
		return
	}
	rows := rankedBy(rankedBy(scores, func(s analysis.Score) float64 { return -s.Delta.Float() }), func(s analysis.Score) float64 {
		if s.Verdict == analysis.Outside {
			return 0
		}
		return 1
	})
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), textColumn(b.Say("comparison.column.measure")), numberColumn(b.Say("scorecard.column.forecast")),
		numberColumn(b.Say("scorecard.column.interval")), numberColumn(b.Say("column.actual")), numberColumn(b.Say("column.error")), textColumn(b.Say("column.outcome")),
	}
	b.table(b.Say("scorecard.table"), columns, len(rows), maxRows/2, func(i int) []doc.Cell {
		s := rows[i]
		cell := func(x analysis.Number) doc.Cell { return b.measureCell(s.Measure, x) }
		return []doc.Cell{
			text(s.Subject), text(b.measure(s.Measure)), cell(s.Forecast), b.rangeCell(cell(s.Lower), cell(s.Upper)), cell(s.Actual),
			b.percentCell(s.Delta.Float() / 100), b.outcomeCell(s.Verdict),
		}
	})
	b.smallPrint(b.Say("scorecard.method"))
	for _, measure := range []string{analysis.MeasureAvailability, analysis.MeasureFailures} {
		if drawn := first(where(rows, func(s analysis.Score) bool { return s.Measure == measure && s.Verdict != "" }), frontRows); len(drawn) > 0 {
			b.figure(b.Say("scorecard.figure"), b.scoreChart(drawn))
			break
		}
	}
}

func (b *builder) scoreChart(scores []analysis.Score) doc.Chart {
	chart := doc.Chart{X: doc.Axis{Label: b.Say("axis.availability"), Percent: true}}
	if scores[0].Measure == analysis.MeasureFailures {
		chart.X = doc.Axis{Label: b.Say("column.failures"), Whole: true}
	}
	intervals := doc.Intervals{Name: b.Say("availability.legend.forecast", b.Level(scores[0].Confidence))}
	actual := doc.Points{Name: b.Say("column.actual"), Pen: doc.Second}
	for i, s := range rankedBy(scores, func(s analysis.Score) float64 { return s.Actual.Float() }) {
		chart.Y.Categories = append(chart.Y.Categories, s.Subject)
		addInterval(&intervals, i, s.Lower, s.Forecast, s.Upper)
		actual.X, actual.Y = append(actual.X, s.Actual.Float()), append(actual.Y, float64(i))
	}
	chart.Layers = []doc.Layer{intervals, actual}
	return chart
}
