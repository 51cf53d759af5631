package section

import (
	"math"
	"slices"
	"strings"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

func predicted(r analysis.Result) *analysis.AvailabilityValues {
	return valuesOrEmpty[analysis.AvailabilityValues](r)
}

func availabilitySection(b *builder) {
	rows := rankedBy(onePerSubject(b.step.Results), func(r analysis.Result) float64 { return predicted(r).LowerOneSided.Float() })
	forecasts := where(rows, analysis.Result.Usable)
	withheld := where(rows, func(r analysis.Result) bool { return !r.Usable() })
	scored := where(forecasts, func(r analysis.Result) bool { return r.Verdict != "" })
	if len(scored) > 0 {
		b.availabilityScored(scored)
	} else {
		b.availabilityToPlanOn(forecasts, withheld)
	}
	// A long table must not lose the machines that have no forecast.
	if len(rows) > maxRows {
		few := first(withheld, maxRows/3)
		rows = slices.Concat(few, forecasts, withheld[len(few):])
	}
	b.availabilityTable(rows, len(scored) > 0)
	chart := b.availabilityChart(first(forecasts, maxRows))
	b.figure(b.Say("availability.figure", b.level()), chart)
	if len(forecasts) > 1 && len(forecasts) <= frontRows {
		b.FrontFigure = &doc.Figure{Caption: b.Say("availability.figure", b.level()), Charts: []doc.Chart{chart}}
	}
}

func (b *builder) availabilityAhead() string {
	if spec := b.step.Spec; spec.NextCycles > 0 {
		return b.Count("availability.ahead.cycles", spec.NextCycles)
	} else if len(spec.Given) > 0 {
		return b.Say("availability.ahead.given")
	}
	return b.Say("availability.ahead.time", b.Span(b.step.Horizon))
}

// maxPlanned is how many figures a sentence can carry.
const maxPlanned = 6

func (b *builder) availabilityToPlanOn(forecasts, withheld []analysis.Result) {
	ahead, worst := b.availabilityAhead(), predicted(forecasts[0])
	var items []string
	for _, r := range first(forecasts, maxPlanned) {
		items = append(items, b.Say("availability.item", b.subject(r), b.Percent(predicted(r).LowerOneSided.Float())))
	}
	f := Finding{Urgency: Plan, Lead: b.Say("availability.plan.lead", ahead), Action: b.Say("availability.plan.action", b.level())}
	switch rest := len(forecasts) - len(items); {
	case len(forecasts) == 1:
		f.Text = b.Say("availability.plan.one", b.subject(forecasts[0]), b.Percent(worst.LowerOneSided.Float()), b.Percent(worst.Availability.Float()))
	case rest > 0:
		f.Text = b.Say("availability.plan.lowest", strings.Join(items, "; "), b.Percent(predicted(forecasts[len(items)]).LowerOneSided.Float()))
	default:
		f.Text = b.Say("availability.plan.each", strings.Join(items, "; "))
	}
	doubtful := where(forecasts, func(r analysis.Result) bool { return r.Status == analysis.Caution })
	f.Text = wording.Sentences(f.Text,
		b.namedByReason(withheld, analysis.ReasonTrend, "availability.trending", "availability.none-for"),
		b.namedByReason(doubtful, analysis.ReasonWorsened, "availability.worsened", "availability.doubtful"))
	b.find(f)
	b.namePools(first(forecasts, maxPlanned))
	b.answer(f.Lead, f.Text)
	b.say(b.Say("availability.explained", b.level()))
}

// namePools tells page one which machines its pools stand for.
func (b *builder) namePools(results []analysis.Result) {
	var sentences []string
	for _, r := range results {
		if len(r.Machines) > 1 && len(r.Machines) <= maxPlanned && r.Subject != analysis.All {
			sentences = append(sentences, b.Say("availability.pool", r.Subject, b.List(machineNames(r))))
		}
	}
	if len(sentences) > 0 {
		b.Remarks = append(b.Remarks, wording.Sentences(sentences...))
	}
}

// namedByReason names the subjects that have a reason in one phrase, and the others in another.
func (b *builder) namedByReason(results []analysis.Result, reason analysis.Reason, with, without string) string {
	var sentences []string
	for _, key := range []string{with, without} {
		if these := where(results, func(r analysis.Result) bool { _, has := r.Warning(reason); return has == (key == with) }); len(these) > 0 {
			sentences = append(sentences, b.Say(key, b.List(b.subjects(these))))
		}
	}
	return wording.Sentences(sentences...)
}

func (b *builder) availabilityScored(scored []analysis.Result) {
	missed := where(scored, func(r analysis.Result) bool { return r.Verdict == analysis.Outside })
	byError := rankedBy(scored, func(r analysis.Result) float64 { return -predicted(r).Delta.Float() })
	worst, typical := predicted(byError[0]), predicted(byError[len(byError)/2])
	lead := b.Say("availability.scored.lead", b.Whole(len(scored)-len(missed)), b.Whole(len(scored)))
	largest := b.Say("availability.scored.largest", b.subject(byError[0]), b.Percent(worst.Availability.Float()), b.Percent(worst.Actual.Float()))
	b.answer(lead, largest)
	b.headline(b.Say("availability.headline.inside"), b.Say("front.of", b.Whole(len(scored)-len(missed)), b.Whole(len(scored))), b.Say("column.interval", b.level()))
	b.headline(b.Say("availability.headline.typical"), b.Percent(typical.Delta.Float()/100), b.Say("availability.headline.of-forecast"))
	b.headline(b.Say("availability.headline.largest"), b.Percent(worst.Delta.Float()/100), b.subject(byError[0]))
	if len(missed) == 0 {
		b.find(Finding{Urgency: Note, Lead: lead, Text: largest, Action: b.Say("availability.scored.action")})
	} else {
		b.find(Finding{Urgency: Watch, Lead: lead, Action: b.Say("availability.missed.action"),
			Text: wording.Sentences(b.Say("availability.missed.text", b.List(b.subjects(missed)), b.Level(1-b.step.Spec.Confidence)), largest)})
	}
	if lowest := predicted(scored[0]); len(scored) > 1 {
		b.find(Finding{Urgency: Note, Lead: b.Say("availability.least.lead", b.subject(scored[0])), Action: b.Say("availability.least.action"),
			Text: b.Say("availability.least.text", b.Percent(lowest.Availability.Float()), b.Percent(lowest.Lower.Float()), b.Percent(lowest.Upper.Float()))})
	}
}

func (b *builder) availabilityTable(rows []analysis.Result, scored bool) {
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), numberColumn(b.Say("availability.column.cycles")), numberColumn(b.Say("availability.column.next")),
		numberColumn(b.Say("availability.column.expected")), numberColumn(b.Say("column.interval", b.level())), numberColumn(b.Say("availability.column.plan")),
	}
	if scored {
		columns = append(columns, numberColumn(b.Say("column.actual")), numberColumn(b.Say("column.error")), textColumn(b.Say("column.outcome")))
	} else {
		columns = append(columns, textColumn(b.Say("column.method")))
	}
	b.table(b.Say("availability.table"), columns, len(rows), maxRows, func(i int) []doc.Cell {
		r, v := rows[i], predicted(rows[i])
		if !r.Usable() {
			return b.withheldRow(r, len(columns))
		}
		plan := b.percentCell(v.LowerOneSided.Float())
		plan.Bold = true
		row := []doc.Cell{
			b.subjectCell(r), b.wholeCell(v.Cycles), b.fixedCell(v.NextCycles.Float(), 0), b.percentCell(v.Availability.Float()),
			b.rangeCell(b.percentCell(v.Lower.Float()), b.percentCell(v.Upper.Float())), plan,
		}
		if scored {
			return append(row, b.percentCell(v.Actual.Float()), b.percentCell(v.Delta.Float()/100), b.outcomeCell(r.Verdict))
		}
		return append(row, text(b.method(r.Method)))
	})
}

// outcomeCell says whether what happened lay inside its forecast interval.
func (b *builder) outcomeCell(verdict analysis.Verdict) doc.Cell {
	switch verdict {
	case analysis.Inside:
		return marked(doc.Good, b.Say("verdict.inside"))
	case analysis.Outside:
		return marked(doc.Caution, b.Say("verdict.outside"))
	}
	return text(wording.Absent)
}

func (b *builder) availabilityChart(forecasts []analysis.Result) doc.Chart {
	chart := doc.Chart{X: doc.Axis{Label: b.Say("axis.availability"), Percent: true}}
	intervals := doc.Intervals{Name: b.Say("availability.legend.forecast", b.level())}
	actual := doc.Points{Name: b.Say("column.actual"), Pen: doc.Second}
	for i, r := range forecasts {
		v := predicted(r)
		chart.Y.Categories = append(chart.Y.Categories, b.subject(r))
		addInterval(&intervals, i, v.Lower, v.Availability, v.Upper)
		if !math.IsNaN(v.Actual.Float()) {
			actual.X, actual.Y = append(actual.X, v.Actual.Float()), append(actual.Y, float64(i))
		}
	}
	if chart.Layers = []doc.Layer{intervals}; len(actual.X) > 0 {
		chart.Layers = append(chart.Layers, actual)
	}
	return chart
}

func addInterval(layer *doc.Intervals, row int, lower, middle, upper analysis.Number) {
	layer.Row, layer.Middle = append(layer.Row, row), append(layer.Middle, middle.Float())
	layer.Lower, layer.Upper = append(layer.Lower, lower.Float()), append(layer.Upper, upper.Float())
}
