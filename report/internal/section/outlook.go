package section

import (
	"math"
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs"
	"headframe/specs/dataset"
)

// This file has what the sections of the renewal models share.

// outlook is a subject's forecast of failures or downtime up to the step's longest time.
type outlook struct {
	analysis.Result
	lower, expected, upper float64
}

// digits are two, or more where rounding to two would move a figure far within its range.
func (o outlook) digits() int {
	if width := o.upper - o.lower; width > 0 && o.upper > width {
		return min(2+int(math.Log10(3*o.upper/width)), 6)
	}
	return 2
}

// outlooks ranks the subjects by what they can expect, most first. Those without a forecast come last.
func (b *builder) outlooks(of func(analysis.Result) outlook) (forecasts, withheld []outlook) {
	for _, r := range onePerSubject(b.step.Results) {
		if r.Usable() {
			forecasts = append(forecasts, of(r))
		} else {
			withheld = append(withheld, outlook{Result: r})
		}
	}
	return rankedBy(forecasts, func(o outlook) float64 { return -o.expected }), withheld
}

// outlookRows keeps a few of the machines without a forecast within the printed part of a long table.
func outlookRows(forecasts, withheld []outlook) []outlook {
	if len(forecasts)+len(withheld) <= maxRows {
		return slices.Concat(forecasts, withheld)
	}
	few, most := first(withheld, maxRows/6), first(forecasts, maxRows-min(len(withheld), maxRows/6))
	return slices.Concat(most, few, forecasts[len(most):], withheld[len(few):])
}

// figureAt gives one of a list of figures, or NaN if the list is absent.
func figureAt(list []analysis.Number, i int) float64 {
	if i >= len(list) {
		return math.NaN()
	}
	return list[i].Float()
}

// longest gives the index of the step's longest time, and that time.
func (b *builder) longest() (int, float64) {
	if at := b.step.Spec.At; len(at) > 0 {
		t := slices.Max(at)
		return slices.Index(at, t), float64(t)
	}
	return 0, b.step.Horizon
}

// stretch words one of the step's times. Hours that the user named stay hours, since they may be hours of work.
func (b *builder) stretch(t float64) string {
	if unit := b.Results.Study.Unit; len(b.step.Spec.At) == 0 || unit == "d" || unit == "y" {
		return b.Span(t)
	}
	return b.Rounded(t, 6) + "\u00a0" + b.Unit()
}

// inHours words downtime for prose, so that the ends of a range share their unit.
func (b *builder) inHours(t float64, digits int) string {
	return b.Rounded(specs.Unit("h").Of(t, b.Results.Study.Unit), digits)
}

// scope names a subject, with the size of the fleet or subgroup where the step gives one.
func (b *builder) scope(r analysis.Result) string {
	switch spec := b.step.Spec; {
	case spec.Subgroup > 0:
		return b.Say("outlook.subgroup", b.subject(r), b.Whole(spec.Subgroup), b.Whole(spec.Machines))
	case spec.Machines > 1:
		return b.Count("outlook.fleet", spec.Machines, b.subject(r))
	}
	return b.subject(r)
}

// perMachine is scope for a figure that, in a pool, is each machine's.
func (b *builder) perMachine(r analysis.Result) string {
	if len(r.Machines) > 1 {
		return b.Say("outlook.each", b.subject(r))
	}
	return b.scope(r)
}

func (b *builder) hasPools() bool {
	return slices.ContainsFunc(b.step.Results, func(r analysis.Result) bool { return len(r.Machines) > 1 })
}

// outlookSize words the leading forecast from the phrases TYPE.one, TYPE.most and TYPE.no-range, given its figures as text.
func (b *builder) outlookSize(forecasts []outlook, expected, lower, upper string) string {
	switch name := b.perMachine(forecasts[0].Result); {
	case expected == wording.Absent:
		return b.Say("warning." + string(analysis.ReasonBeyondReach))
	case lower == wording.Absent || upper == wording.Absent:
		return b.Say(b.Type+".no-range", name, expected)
	case len(forecasts) > 1:
		return b.Say(b.Type+".most", name, expected, lower, upper)
	default:
		return b.Say(b.Type+".one", name, expected, lower, upper)
	}
}

// outlookGaps names the subjects with no forecast, and says if the one that leads is doubtful.
func (b *builder) outlookGaps(worst outlook, withheld []outlook) (doubt, missing string) {
	if worst.Status == analysis.Caution {
		doubt = b.Say("outlook.doubtful")
	}
	var names []string
	for _, o := range withheld {
		names = append(names, b.subject(o.Result))
	}
	if len(names) > 0 {
		missing = b.Say("outlook.none-for", b.List(names))
	}
	return doubt, missing
}

// planOn offers a forecast to page one. In the standard audit failures and downtime share one
// finding, which leaves the rest to the sections.
func (b *builder) planOn(lead, action, main, rest string, withheld []outlook) {
	f := Finding{Urgency: Plan, Lead: lead, Text: wording.Sentences(main, rest), Action: action}
	if b.step.Spec.Standard {
		f.Topic, f.Lead, f.Text = "outlook/"+b.step.Spec.Dataset, b.Say("outlook.lead", b.Span(b.step.Horizon)), main
		// A machine that is wearing out may well outdo the one named here.
		if len(withheld) > 0 {
			f.Lead = b.Say("outlook.lead.apart", b.Span(b.step.Horizon), b.List(distinct(withheld, func(o outlook) string { return b.subject(o.Result) })))
		}
	}
	b.find(f)
}

// atRecordedPace scales a total of the subject's record to one machine over a time in service.
func atRecordedPace(r analysis.Result, t float64, total func(*dataset.Machine) float64) float64 {
	var sum, service float64
	for _, m := range r.Machines {
		sum, service = sum+total(m), service+m.UpTime+m.DownTime
	}
	return sum / service * t
}

// outlookFigure ranks the forecasts with their ranges. A step that was asked for also offers it to page one.
func (b *builder) outlookFigure(caption, axis string, forecasts []outlook) {
	figure := func(most int) doc.Figure {
		shown := first(forecasts, most)
		chart := doc.Chart{X: doc.Axis{Label: axis, Min: new(0.0)}}
		layer := doc.Intervals{Name: b.Say("outlook.legend", b.level())}
		for i, o := range shown {
			chart.Y.Categories = append(chart.Y.Categories, b.subject(o.Result))
			layer.Row, layer.Middle = append(layer.Row, i), append(layer.Middle, o.expected)
			layer.Lower, layer.Upper = append(layer.Lower, o.lower), append(layer.Upper, o.upper)
		}
		chart.Layers = []doc.Layer{layer}
		if len(shown) < len(forecasts) {
			return doc.Figure{Caption: b.Say("figure.worst-of", caption, b.Whole(len(shown)), b.Whole(len(forecasts))), Charts: []doc.Chart{chart}}
		}
		return doc.Figure{Caption: caption, Charts: []doc.Chart{chart}}
	}
	if len(forecasts) < 2 {
		return
	}
	b.add(figure(maxRows))
	if !b.step.Spec.Standard {
		b.FrontFigure = new(figure(frontRows))
	}
}

// likelihoodCell is chanceCell for a figure that is not a result's own.
func (b *builder) likelihoodCell(p float64) doc.Cell {
	c := b.percentCell(p)
	c.Text = b.chance(p)
	return c
}

// smallCell shows three digits, but no more than three decimals of a figure that is next to nothing.
func (b *builder) smallCell(x float64) doc.Cell {
	const least = 0.001
	switch {
	case x > 0 && x < least:
		return numberCell(x, "<"+b.Fixed(least, 3))
	case x > 0 && x < 0.1:
		return b.fixedCell(x, 3)
	}
	return b.digitsCell(x)
}

// rotationOf finds paper D's figures for the subject of a result.
func (b *builder) rotationOf(r analysis.Result) (analysis.Result, bool) {
	i := slices.IndexFunc(b.step.Results, func(other analysis.Result) bool {
		return other.Method == analysis.Rotation && other.Usable() && sameSubject(other, r)
	})
	if i < 0 {
		return analysis.Result{}, false
	}
	return b.step.Results[i], true
}
