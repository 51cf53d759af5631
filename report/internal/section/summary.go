package section

import (
	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

// frontRows is how many machines a figure on page one can show.
const frontRows = 14

func summarised(r analysis.Result) *analysis.SummaryValues {
	return r.Values.(*analysis.SummaryValues)
}

func summarySection(b *builder) {
	results := b.step.Results
	total := results[len(results)-1]
	data := b.step.Data
	machines := rankedBy(results[:len(results)-1], func(r analysis.Result) float64 {
		switch v := summarised(r); {
		case !data.HasDown:
			return v.MTBF.Float()
		case !data.HasUp:
			return -v.DownTime.Float()
		default:
			return v.Availability.Float()
		}
	})
	rows := []analysis.Result{total}
	if len(machines) > 1 {
		rows = append(rows, machines...)
	}
	b.summaryAnswer(total, machines)
	b.summaryTable(rows)
	if !summarised(total).ScheduledTime.IsZero() {
		b.timeUsageTable(rows)
	}
	if len(machines) > 1 && summarised(total).Failures > 0 {
		b.FrontFigure = new(b.summaryFigure(machines, frontRows))
		b.SpareFigures = []doc.Figure{b.summaryFigure(machines, 9), b.summaryFigure(machines, 6)}
		b.add(*b.FrontFigure)
	}
}

func (b *builder) summaryAnswer(total analysis.Result, machines []analysis.Result) {
	v, data := summarised(total), b.step.Data
	if len(data.Machines) == 0 {
		b.answer(b.Say("summary.empty"))
		return
	}
	sentences := []string{b.Say("summary.counted", b.Count("count.failures", v.Failures), b.Count("count.machines", len(data.Machines)))}
	scope := b.Count("count.machines", len(data.Machines))
	if len(b.Results.Data) > 1 {
		scope = data.Spec.Name
	}
	if data.HasUp && data.HasDown && !v.Availability.IsZero() {
		b.headline(b.Say("column.availability"), b.Percent(v.Availability.Float()), scope)
		sentences = append(sentences, b.Say("summary.availability", b.Percent(v.Availability.Float()), b.Time(v.DownTime.Float())))
	}
	b.summaryHeadlines(v, scope)
	switch {
	case v.Failures == 0:
		sentences = append(sentences, b.noFailures(v))
	case len(machines) > 1 && data.HasUp && data.HasDown && v.DownTime.Float() > 0:
		sentences = append(sentences, b.lowestAvailability(machines[0], v))
	case !v.MTBF.IsZero():
		sentences = append(sentences, b.Say("summary.mtbf", b.Span(v.MTBF.Float())))
	}
	b.answer(sentences...)
}

func (b *builder) noFailures(total *analysis.SummaryValues) string {
	f := Finding{Urgency: Fine, Lead: b.Say("summary.none.lead"), Action: b.Say("summary.none.action")}
	if !total.MTBFLower.IsZero() {
		f.Text = b.Say("summary.none.text", b.Span(total.MTBFLower.Float()), b.level())
	}
	b.find(f)
	return f.Text
}

func (b *builder) lowestAvailability(worst analysis.Result, total *analysis.SummaryValues) string {
	v := summarised(worst)
	f := Finding{
		Urgency: Note, Lead: b.Say("summary.lowest.lead", b.subject(worst)), Action: b.Say("summary.lowest.action"),
		Text: b.Say("summary.lowest.text", b.Percent(v.Availability.Float()), b.Count("count.failures", v.Failures),
			b.Time(v.DownTime.Float()), b.Share(v.DownTime.Float()/total.DownTime.Float())),
	}
	// Where causes are known, they say better where to start.
	if b.step.Data.Causes == nil {
		b.find(f)
	}
	return wording.Sentences(f.Lead, f.Text)
}

func (b *builder) summaryHeadlines(v *analysis.SummaryValues, scope string) {
	b.headline(b.Say("column.failures"), b.Whole(v.Failures), scope)
	if v.Failures > 0 && b.step.Data.HasDown {
		b.headline(b.Say("column.down-time"), b.Time(v.DownTime.Float()), b.Say("summary.headline.per-repair", b.Span(v.MTTR.Float())))
	}
	if !v.MTBF.IsZero() {
		b.headline(b.Say("summary.headline.mtbf"), b.Span(v.MTBF.Float()), b.Say("summary.headline.per-machine"))
	}
}

// summaryFigure ranks the machines by down time, or by failures where repairs were not timed.
func (b *builder) summaryFigure(machines []analysis.Result, rows int) doc.Figure {
	timed := b.step.Data.HasDown
	size := func(r analysis.Result) float64 {
		if timed {
			return summarised(r).DownTime.Float()
		}
		return float64(summarised(r).Failures)
	}
	chart, caption := doc.Chart{X: doc.Axis{Label: b.Say("column.failures"), Whole: true}}, b.Say("summary.figure.failures")
	if timed {
		chart.X, caption = doc.Axis{Label: b.InUnit(b.Say("column.down-time"))}, b.Say("summary.figure.down-time")
	}
	var bars doc.Spans
	ranked := rankedBy(machines, func(r analysis.Result) float64 { return -size(r) })
	for i, r := range first(ranked, rows) {
		label := b.Whole(summarised(r).Failures)
		if timed {
			label = b.Time(size(r)) + ", " + b.Count("count.failures", summarised(r).Failures)
		}
		chart.Y.Categories = append(chart.Y.Categories, b.subject(r))
		bars.Row, bars.From, bars.To, bars.Labels = append(bars.Row, i), append(bars.From, 0), append(bars.To, size(r)), append(bars.Labels, label)
	}
	if chart.Layers = []doc.Layer{bars}; len(ranked) > rows {
		caption = b.Say("figure.worst-of", caption, b.Whole(rows), b.Whole(len(ranked)))
	}
	return doc.Figure{Caption: caption, Charts: []doc.Chart{chart}}
}
