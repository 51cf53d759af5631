package section

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

const (
	// A table of tests prints the strongest few, and every rejection that fits.
	usualTestRows = 8
	// More methods than this beside the first get a table of their own.
	methodsBeside = 2
)

func (b *builder) testTable(trials []trial) {
	methods := b.step.Spec.Methods
	printed := min(max(usualTestRows, len(rejected(trials))), maxRows)
	if len(trials) <= usualTestRows*3/2 {
		printed = len(trials)
	}
	columns := append(b.trialColumns(), numberColumn("n"), numberColumn(b.Say("test.column.statistic")), numberColumn("p"),
		numberColumn(b.Say("test.column.adjusted")), textColumn(b.Say("test.column.verdict")))
	beside := len(methods)-1 <= methodsBeside
	if beside {
		columns = append(columns, b.otherColumns()...)
	}
	statistic := aligned(b, trials, func(t trial) float64 { return math.Max(1, math.Abs(t.Test().Statistic.Float())) })
	b.table(wording.Capital(b.Say("test.table", b.method(methods[0]))), columns, len(trials), printed, func(i int) []doc.Cell {
		t, v := trials[i], trials[i].Test()
		row := append(b.trialCells(t, true), b.wholeCell(v.N), statistic(v.Statistic.Float()), b.pCell(v.P.Float()), b.pCell(v.PAdjusted.Float()), b.verdictCell(b.Type, t.Result))
		if beside {
			row = append(row, b.otherCells(t)...)
		}
		return row
	})
	if !beside {
		b.table(b.Say("test.table.others"), append(b.trialColumns(), b.otherColumns()...), len(trials), printed, func(i int) []doc.Cell {
			return append(b.trialCells(trials[i], false), b.otherCells(trials[i])...)
		})
	}
}

func (b *builder) trialColumns() []doc.Column {
	subject := "column.machine"
	if b.Type == "homogeneity" {
		subject = "test.column.group"
	}
	return []doc.Column{textColumn(b.Say(subject)), textColumn(b.Say("test.column.series"))}
}

func (b *builder) trialCells(t trial, withNotes bool) []doc.Cell {
	name := text(b.subject(t.Result))
	if withNotes {
		name.Notes = b.notes(t.Result)
	}
	key := "series.short."
	if b.Type == "independence" && b.step.Spec.With == "" {
		key = "independence.pairs."
	}
	return []doc.Cell{name, text(b.Say(key + string(t.Series)))}
}

func (b *builder) otherColumns() []doc.Column {
	var columns []doc.Column
	for _, method := range b.step.Spec.Methods[1:] {
		columns = append(columns, numberColumn(b.Say("test.column.other", b.method(method))))
	}
	return columns
}

func (b *builder) otherCells(t trial) []doc.Cell {
	cells := slices.Repeat([]doc.Cell{text(wording.Absent)}, len(b.step.Spec.Methods)-1)
	for i, other := range first(t.others, len(cells)) {
		cells[i] = b.pCell(other.Test().P.Float())
		cells[i].Bold = other.Verdict == analysis.Rejected
		if !other.Usable() {
			cells[i].Notes = b.notes(other)
		}
	}
	return cells
}

// verdictCell words a test's verdict in terms of what was looked for.
func (b *builder) verdictCell(test string, r analysis.Result) doc.Cell {
	switch direction := r.Test().Direction; {
	case r.Verdict == analysis.NotRejected:
		return marked(doc.Good, b.Say(test+".verdict.not-rejected"))
	case r.Verdict != analysis.Rejected:
		return marked(doc.Unknown, b.Say("verdict."+string(cmp.Or(r.Verdict, "none"))))
	case direction == analysis.Worsening:
		return marked(doc.Bad, b.Say("verdict.worsening"))
	case direction == analysis.Improving:
		return marked(doc.Caution, b.Say("verdict.improving"))
	}
	return marked(doc.Caution, b.Say(test+".verdict.rejected"))
}
