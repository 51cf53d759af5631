package section

import (
	"math"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

// mcfCurves is how many curves one chart can tell apart, and mcfBands how many of them with their bounds.
const mcfCurves, mcfBands = 6, 2

func accumulated(r analysis.Result) *analysis.MCFValues { return r.Values.(*analysis.MCFValues) }

// mcfRow is a subject at one of its ages.
type mcfRow struct {
	result             analysis.Result
	age                float64
	mean, lower, upper float64
	observed           int
}

func mcfRows(r analysis.Result) []mcfRow {
	v := accumulated(r)
	at := func(list []analysis.Number, i int) float64 {
		if list == nil {
			return math.NaN()
		}
		return list[i].Float()
	}
	rows := make([]mcfRow, len(v.At))
	for i := range rows {
		rows[i] = mcfRow{r, v.At[i].Float(), at(v.Mean, i), at(v.Lower, i), at(v.Upper, i), v.Observed[i]}
	}
	return rows
}

// lastRow is the subject at the greatest age that has a figure, if any has.
func lastRow(r analysis.Result) mcfRow {
	return rankedBy(mcfRows(r), mcfRow.lateness)[0]
}

// lateness ranks the greatest age first, and those without a figure last.
func (row mcfRow) lateness() float64 {
	if row.observed == 0 {
		return math.NaN()
	}
	return -row.age
}

func mcfSection(b *builder) {
	results := rankedBy(where(b.step.Results, analysis.Result.Usable), func(r analysis.Result) float64 { return -lastRow(r).mean })
	// Counts compare only at one age, so the subjects that reach the greatest come first.
	results = rankedBy(results, func(r analysis.Result) float64 { return lastRow(r).lateness() })
	b.mcfAnswer(lastRow(results[0]), len(results) > 1)
	b.say(b.Say("mcf.explained"))
	var rows []mcfRow
	for _, r := range results {
		rows = append(rows, where(mcfRows(r), func(row mcfRow) bool { return row.observed > 0 || len(results) == 1 })...)
	}
	b.mcfTable(rows)
	figure := b.mcfFigure(results)
	b.add(figure)
	b.FrontFigure = &figure
}

// age writes an age on the up-time clock. It stays in the study's unit, since days of up time are not calendar days.
func (b *builder) age(t float64) string { return b.Rounded(t, 4) + "\u00a0" + b.Unit() }

func (b *builder) mcfAnswer(row mcfRow, ranked bool) {
	if math.IsNaN(row.mean) {
		b.answer(b.Say("mcf.past"))
		return
	}
	f := Finding{
		Urgency: Plan, Lead: b.Say("mcf.lead", b.age(row.age), b.Rounded(row.mean, 3)),
		Text: b.Say("mcf.text", b.Count("count.failures", accumulated(row.result).Failures), b.Count("count.machines", len(row.result.Machines))), Action: b.Say("mcf.action"),
	}
	if ranked {
		f.Text = b.Say("mcf.text.highest", b.subject(row.result))
	}
	if !math.IsNaN(row.lower) {
		f.Text = wording.Sentences(f.Text, b.Say("mcf.interval", b.level(), b.Digits(row.lower, 2), b.Digits(row.upper, 2)))
	}
	if row.result.Status == analysis.OK {
		b.find(f)
	}
	b.answer(f.Lead, f.Text)
}

func (b *builder) mcfTable(rows []mcfRow) {
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), numberColumn(b.InUnit(b.Say("column.up-time"))), numberColumn(b.Say("mcf.column.observed")),
		numberColumn(b.Say("mcf.column.mean")), numberColumn(b.Say("column.interval", b.level())),
	}
	cell := aligned(b, first(rows, maxRows), func(row mcfRow) float64 { return row.mean })
	b.table(b.Say("mcf.table"), columns, len(rows), maxRows, func(i int) []doc.Cell {
		row := rows[i]
		subject := b.subjectCell(row.result)
		if i > 0 && sameSubject(rows[i-1].result, row.result) {
			subject.Notes = nil
		}
		return []doc.Cell{subject, numberCell(row.age, b.Rounded(row.age, 6)), b.wholeCell(row.observed), cell(row.mean), b.rangeCell(cell(row.lower), cell(row.upper))}
	})
}

func (b *builder) mcfFigure(results []analysis.Result) doc.Figure {
	chart := b.courseChart("", b.Say("mcf.column.mean"))
	var lines []doc.Layer
	for i, r := range first(results, mcfCurves) {
		c := accumulated(r).Course()
		if len(results) <= mcfBands && len(r.Machines) > 1 {
			band := stepBand(c)
			if band.Pen = doc.Series(i); i == 0 {
				band.Name = b.Say("column.interval", b.level())
			}
			chart.Layers = append(chart.Layers, band)
		}
		lines = append(lines, doc.Line{Name: b.subject(r), Pen: doc.Series(i), X: c.Age, Y: c.Mean, Steps: true})
	}
	chart.Layers = append(chart.Layers, lines...)
	caption := b.Say("mcf.figure")
	if len(results) > mcfCurves {
		caption = b.Say("figure.worst-of", caption, b.Whole(mcfCurves), b.Whole(len(results)))
	}
	return doc.Figure{Caption: caption, Charts: []doc.Chart{chart}}
}

// courseChart has the axes of failures against age.
func (b *builder) courseChart(title, failures string) doc.Chart {
	return doc.Chart{Title: title, X: doc.Axis{Label: b.InUnit(b.Say("column.up-time")), Min: new(0.0)}, Y: doc.Axis{Label: failures, Min: new(0.0)}}
}

// stepBand holds each pair of bounds until the next age.
func stepBand(c analysis.Course) doc.Band {
	var band doc.Band
	for i := range len(c.Age) - 1 {
		if !math.IsNaN(c.Lower[i]) {
			band.X = append(band.X, c.Age[i], c.Age[i+1])
			band.Lower, band.Upper = append(band.Lower, c.Lower[i], c.Lower[i]), append(band.Upper, c.Upper[i], c.Upper[i])
		}
	}
	return band
}
