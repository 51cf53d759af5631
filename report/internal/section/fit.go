package section

import (
	"slices"
	"strings"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs"
)

func fitted(r analysis.Result) *analysis.FitValues {
	return valuesOrEmpty[analysis.FitValues](r)
}

func fitSection(b *builder) {
	best := onePerSubject(b.step.Results)
	var sentences []string
	var detailed []analysis.Result
	for _, series := range []specs.Series{specs.Up, specs.Down} {
		own := where(chosen(best), func(r analysis.Result) bool { return r.Series == series })
		if len(own) > 0 {
			sentences = append(sentences, b.fitAnswer(own, series))
			detailed = append(detailed, rankedBy(own, func(r analysis.Result) float64 { return -float64(fitted(r).Failures) })[0])
		}
	}
	if none := where(best, func(r analysis.Result) bool { return !r.Chosen }); len(none) > 0 {
		sentences = append(sentences, b.Say("fit.none-for", b.List(b.subjects(none))))
	}
	b.answer(sentences...)

	// Of a few subjects every family is printed, and of many only the chosen one.
	rows, caption := b.step.Results, b.Say("fit.table.all")
	if len(rows) > maxRows/2 && !b.AllRows {
		rows, caption = best, b.Say("fit.table.chosen")
	}
	b.fitTable(caption, rows, len(rows) > len(best))
	for _, r := range detailed {
		b.fitFigure(r, where(b.step.Results, func(other analysis.Result) bool { return sameSubject(r, other) && other.Usable() }))
	}
	if len(detailed) > 0 && !slices.ContainsFunc(b.Results.Steps, func(s analysis.Step) bool { return s.Data == b.step.Data && s.Spec.Type == "summary" }) {
		b.fitOnFront(detailed[0])
	}
}

func (b *builder) fitAnswer(results []analysis.Result, series specs.Series) string {
	if r := results[0]; len(results) == 1 {
		return b.Say("fit.one", b.series(series), b.subject(r), b.method(r.Method), b.Span(fitted(r).Mean.Float()))
	}
	var items []string
	for _, family := range b.step.Spec.Methods {
		if n := len(where(results, func(r analysis.Result) bool { return r.Method == family })); n > 0 {
			items = append(items, b.Count("fit.item", n, b.method(family)))
		}
	}
	return b.Say("fit.many", b.series(series), b.List(items))
}

// fitOnFront gives page one its figures in a study that has no totals to show.
func (b *builder) fitOnFront(r analysis.Result) {
	v := fitted(r)
	mean, low, high := b.Span(v.Mean.Float()), b.Span(v.Quantile(0.1)), b.Span(v.Quantile(0.9))
	b.headline(b.Say("column.failures"), b.Whole(v.Failures), b.subject(r))
	b.headline(b.Say("fit.headline.mean."+string(r.Series)), mean, b.Say("fit.headline.average"))
	f := Finding{
		Urgency: Note, Lead: b.Say("fit.lead."+string(r.Series), b.subject(r), mean),
		Text: b.Say("fit.spread", low, high), Action: b.Say("fit.action"),
	}
	if !v.MeanLower.IsZero() && !v.MeanUpper.IsZero() {
		f.Text = wording.Sentences(b.Say("fit.bounds", b.Span(v.MeanLower.Float()), b.Span(v.MeanUpper.Float()), b.level()), f.Text)
	}
	if r.Status == analysis.Caution {
		f.Text = wording.Sentences(f.Text, b.Say("fit.doubtful"))
	}
	b.find(f)
	b.SpareFigures = []doc.Figure{{Caption: b.Say("section.titled", b.subject(r), b.series(r.Series)), Charts: []doc.Chart{b.histogram(r, []analysis.Result{r})}}}
}

func (b *builder) fitTable(caption string, rows []analysis.Result, markChosen bool) {
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), textColumn(b.Say("test.column.series")), numberColumn("n"), textColumn(b.Say("fit.column.family")),
		textColumn(b.Say("fit.column.parameters")), numberColumn(b.InUnit(b.Say("fit.column.mean"))), numberColumn(b.Say("column.interval", b.level())),
		numberColumn("AICc"), numberColumn(b.Say("fit.column.p")),
	}
	b.table(caption, columns, len(rows), maxRows, func(i int) []doc.Cell {
		r, v := rows[i], fitted(rows[i])
		series, family := text(b.Say("series.short."+string(r.Series))), text(b.method(r.Method))
		if !r.Usable() {
			row := b.withheldRow(r, len(columns))
			if row[1] = series; markChosen {
				row[3] = family
			}
			return row
		}
		family.Bold = markChosen && r.Chosen
		return []doc.Cell{
			b.subjectCell(r), series, b.wholeCell(v.N), family, text(b.parameters(v)), b.digitsCell(v.Mean.Float()),
			b.rangeCell(b.digitsCell(v.MeanLower.Float()), b.digitsCell(v.MeanUpper.Float())), b.fixedCell(v.AICc.Float(), 1), b.pCell(v.P.Float()),
		}
	})
	b.smallPrint(b.Say("fit.definitions", b.Unit()))
}

func (b *builder) parameters(v *analysis.FitValues) string {
	var parts []string
	add := func(key string, value analysis.Number) {
		if !value.IsZero() {
			parts = append(parts, b.Say(key)+"\u00a0"+b.Digits(value.Float(), 3))
		}
	}
	add("fit.shape", v.Shape)
	add("fit.rate", v.Rate)
	add("fit.scale", v.Scale)
	add("fit.mu", v.Mu)
	add("fit.sigma", v.Sigma)
	return strings.Join(parts, "; ")
}
