package screening

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/resultset"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/wording"
)

const (
	// More methods than this beside the first get a table of their own.
	methodsBeside = 2
)

func testTable(b *section.Builder, trials []resultset.Trial) {
	methods := b.Step.Spec.Methods
	printed := min(max(section.UsualRows, len(resultset.Rejected(trials))), section.MaxRows)
	if len(trials) <= section.UsualRows*3/2 {
		printed = len(trials)
	}
	columns := append(
		trialColumns(b),
		section.NumberColumn("n"),
		section.NumberColumn(b.Say("test.column.statistic")),
		section.NumberColumn("p"),
		section.NumberColumn(b.Say("test.column.adjusted")),
		section.TextColumn(b.Say("test.column.verdict")),
	)
	beside := len(methods)-1 <= methodsBeside
	if beside {
		columns = append(columns, otherColumns(b)...)
	}
	statistic := section.Aligned(b, trials,
		func(t resultset.Trial) float64 { return math.Max(1, math.Abs(t.Test().Statistic.Float())) })
	b.AddTable(
		wording.Capital(b.Say("test.table", b.MethodName(methods[0]))),
		columns,
		len(trials),
		printed,
		func(i int) []doc.Cell {
			t, v := trials[i], trials[i].Test()
			row := append(
				trialCells(b, t, true),
				b.WholeCell(v.N),
				statistic(v.Statistic.Float()),
				b.PCell(v.P.Float()),
				b.PCell(v.PAdjusted.Float()),
				verdictCell(b, b.Type, t.Result),
			)
			if beside {
				row = append(row, otherCells(b, t)...)
			}
			return row
		},
	)
	if !beside {
		b.AddTable(
			b.Say("test.table.others"),
			append(trialColumns(b), otherColumns(b)...),
			len(trials),
			printed,
			func(i int) []doc.Cell {
				return append(trialCells(b, trials[i], false), otherCells(b, trials[i])...)
			},
		)
	}
}

func trialColumns(b *section.Builder) []doc.Column {
	subject := "column.machine"
	if b.Step.Tests == result.Homogeneity {
		subject = "test.column.group"
	}
	return []doc.Column{section.TextColumn(b.Say(subject)), section.TextColumn(b.Say("test.column.series"))}
}

func trialCells(b *section.Builder, t resultset.Trial, withNotes bool) []doc.Cell {
	name := section.TextCell(b.SubjectName(t.Result))
	if withNotes {
		name.Notes = b.Notes(t.Result)
	}
	key := "series.short."
	if b.Step.Tests == result.Independence && b.Step.Spec.With == "" {
		key = "independence.pairs."
	}
	return []doc.Cell{name, section.TextCell(b.Say(key + string(t.Series)))}
}

func otherColumns(b *section.Builder) []doc.Column {
	var columns []doc.Column
	for _, method := range b.Step.Spec.Methods[1:] {
		columns = append(columns, section.NumberColumn(b.Say("test.column.other", b.MethodName(method))))
	}
	return columns
}

func otherCells(b *section.Builder, t resultset.Trial) []doc.Cell {
	cells := slices.Repeat([]doc.Cell{section.TextCell(wording.Absent)}, len(b.Step.Spec.Methods)-1)
	for i, other := range list.First(t.Others, len(cells)) {
		cells[i] = b.PCell(other.Test().P.Float())
		cells[i].Bold = other.Verdict == result.Rejected
		if !other.Usable() {
			cells[i].Notes = b.Notes(other)
		}
	}
	return cells
}

// verdictCell words a test's verdict in terms of what was looked for.
func verdictCell(b *section.Builder, test string, r result.Result) doc.Cell {
	switch direction := directionOf(&r); {
	case r.Verdict == result.NotRejected:
		return section.MarkedCell(doc.Good, b.Say(test+".verdict.not-rejected"))
	case !rejects(&r):
		return section.MarkedCell(doc.Unknown, b.Say("verdict."+string(cmp.Or(r.Verdict, "none"))))
	case direction == result.Worsening:
		return section.MarkedCell(doc.Bad, b.Say("verdict.worsening"))
	case direction == result.Improving:
		return section.MarkedCell(doc.Caution, b.Say("verdict.improving"))
	}
	return section.MarkedCell(doc.Caution, b.Say(test+".verdict.rejected"))
}
