package section

import (
	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs"
	"headframe/specs/dataset"
)

// builder gathers one section.
type builder struct {
	Source
	Section
	// step is empty in a section that is not a step's.
	step analysis.Step
}

func (b *builder) add(blocks ...doc.Block) { b.Blocks = append(b.Blocks, blocks...) }

// answer states the section's conclusion. The brief report prints it alone, so it must stand alone.
func (b *builder) answer(sentences ...string) { b.paragraph(doc.Answer, sentences) }

func (b *builder) say(sentences ...string) { b.paragraph(doc.Body, sentences) }

func (b *builder) smallPrint(sentences ...string) { b.paragraph(doc.Small, sentences) }

func (b *builder) paragraph(style doc.Style, sentences []string) {
	if text := wording.Sentences(sentences...); text != "" {
		b.add(doc.Paragraph{Style: style, Text: text})
	}
}

func (b *builder) figure(caption string, charts ...doc.Chart) {
	if len(charts) > 0 {
		b.add(doc.Figure{Caption: caption, Charts: charts})
	}
}

func (b *builder) find(f Finding) {
	f.Anchor = b.Name
	b.Findings = append(b.Findings, f)
}

func (b *builder) headline(label, value, detail string) {
	b.Headlines = append(b.Headlines, doc.Headline{Label: label, Value: value, Detail: detail})
}

// maxRows is the usual length of a printed table. The rest is in the results file and the workbook.
const maxRows = 30

// table adds a table of so many rows, of which the PDF shows the first few. Only the rows that are needed are made.
func (b *builder) table(caption string, columns []doc.Column, rows, printed int, row func(i int) []doc.Cell) {
	if rows == 0 {
		return
	}
	t := doc.Table{Caption: caption, Columns: columns}
	if rows > printed {
		t.Printed, t.Omitted = printed, b.Count("table.omitted", rows-printed)
	}
	for i := range rows {
		if i < printed || b.AllRows {
			t.Rows = append(t.Rows, row(i))
		}
	}
	b.add(t)
}

// subject names what a result is about: a machine, or a pool with its size.
func (b *builder) subject(r analysis.Result) string {
	name := r.Subject
	switch {
	case b.step.Data == nil || name != analysis.All && len(r.Machines) < 2:
		return name
	case len(r.Machines) == 1:
		return r.Machines[0].Name
	case len(r.Machines) == 0:
		return b.step.Data.Spec.Name
	case name == analysis.All && len(r.Machines) == len(b.step.Data.Machines):
		return b.Say("subject.all")
	case name == analysis.All && len(r.Machines) <= 3:
		return b.List(machineNames(r))
	case name == analysis.All:
		return b.Count("subject.others", len(r.Machines))
	}
	return b.Count("subject.pool", len(r.Machines), name)
}

func machineNames(r analysis.Result) []string {
	return distinct(r.Machines, func(m *dataset.Machine) string { return m.Name })
}

func (b *builder) subjects(results []analysis.Result) []string {
	return distinct(results, b.subject)
}

// series names a series within a sentence.
func (b *builder) series(s specs.Series) string { return b.Say("series." + string(s)) }

// method names a method or a family within a sentence.
func (b *builder) method(name string) string { return b.Say("method." + name) }

// level is the step's confidence, as "90%".
func (b *builder) level() string { return b.Level(b.step.Spec.Confidence) }
