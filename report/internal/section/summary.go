package section

import (
	"math"
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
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
		b.add(b.summaryFigure(machines, maxRows))
		b.FrontFigure = new(b.summaryFigure(machines, frontRows))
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
	if v.Failures == 0 {
		f := Finding{Urgency: Fine, Lead: b.Say("summary.none.lead"), Action: b.Say("summary.none.action")}
		if !v.MTBFLower.IsZero() {
			f.Text = b.Say("summary.none.text", b.Span(v.MTBFLower.Float()), b.level())
		}
		b.find(f)
		sentences = append(sentences, f.Text)
	} else if len(machines) > 1 && data.HasUp && data.HasDown && v.DownTime.Float() > 0 {
		w := summarised(machines[0])
		size := b.Say("summary.lowest.text", b.Percent(w.Availability.Float()), b.Count("count.failures", w.Failures), b.Time(w.DownTime.Float()), b.PercentTo(w.DownTime.Float()/v.DownTime.Float(), 0))
		// Where causes are known, they say better where to start.
		if data.Causes == nil {
			b.find(Finding{Urgency: Note, Lead: b.Say("summary.lowest.lead", b.subject(machines[0])), Text: size, Action: b.Say("summary.lowest.action")})
		}
		sentences = append(sentences, b.Say("summary.lowest.lead", b.subject(machines[0])), size)
	} else if !v.MTBF.IsZero() {
		sentences = append(sentences, b.Say("summary.mtbf", b.Span(v.MTBF.Float())))
	}
	b.answer(sentences...)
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
	ranked := slices.DeleteFunc(rankedBy(machines, func(r analysis.Result) float64 { return -size(r) }), func(r analysis.Result) bool { return math.IsNaN(size(r)) })
	for i, r := range first(ranked, rows) {
		label := b.Whole(summarised(r).Failures)
		if timed {
			label = b.Count("count.failures", summarised(r).Failures)
		}
		chart.Y.Categories = append(chart.Y.Categories, b.subject(r))
		bars.Row, bars.From, bars.To, bars.Labels = append(bars.Row, i), append(bars.From, 0), append(bars.To, size(r)), append(bars.Labels, label)
	}
	if chart.Layers = []doc.Layer{bars}; len(ranked) > rows {
		caption = b.Say("figure.worst-of", caption, b.Whole(rows), b.Whole(len(ranked)))
	}
	return doc.Figure{Caption: caption, Charts: []doc.Chart{chart}}
}
