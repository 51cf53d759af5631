package screening

import (
	"cmp"
	"slices"
	"strings"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

var assumptions = []result.Assumption{
	result.Stationarity,
	result.Homogeneity,
	result.Independence,
	result.Exponentiality,
}

// Assumptions shows the verdicts on each machine, and what they changed.
func Assumptions(b *section.Builder) {
	if len(b.Results.Steps) == 0 {
		return
	}
	b.Add(doc.Paragraph{Style: doc.Question, Text: b.Say("assumptions.question")})
	grids := 0
	var all []*gridRow
	for _, d := range b.Results.Data {
		if !slices.ContainsFunc(b.Results.Steps, func(s result.Step) bool { return s.Data == d && s.Steers() }) ||
			len(d.Machines) == 0 {
			continue
		}
		if grids++; len(b.Results.Data) > 1 {
			b.Add(doc.Heading{Level: 2, Text: d.Spec.Name})
		}
		rows := gridRows(b, d)
		all = append(all, rows...)
		assumptionsGrid(b, rows)
	}
	switch {
	case grids > 0:
		b.Blocks = slices.Insert(b.Blocks, 1, doc.Block(doc.Paragraph{Style: doc.Answer, Text: inOneSentence(b, all)}))
		beside := ""
		if slices.ContainsFunc(b.Results.Steps, func(s result.Step) bool { return s.Spec.Type == "forecast" }) {
			beside = b.Say("assumptions.beside-forecast")
		}
		b.AddSmallPrint(beside, b.Say("assumptions.not-proof"))
	case slices.ContainsFunc(b.Results.Steps, func(s result.Step) bool { return s.Model != "" }):
		b.AddAnswer(b.Say("assumptions.unchecked"))
		b.Remarks = append(b.Remarks, b.Say("assumptions.unchecked"))
	default:
		b.Blocks = nil
	}
}

// inOneSentence is all that a manager reads of the grids: whose past is a poor guide, if anyone's.
func inOneSentence(b *section.Builder, rows []*gridRow) string {
	upsets := func(effect string) bool {
		return slices.Contains([]string{"withheld", "power-law", "anyway", "caution"}, effect)
	}
	unsteady := list.Where(rows, func(row *gridRow) bool { return slices.ContainsFunc(row.effects, upsets) })
	if len(unsteady) == 0 {
		return b.Say("assumptions.no-change")
	}
	return b.Say("assumptions.steered", b.List(list.Distinct(unsteady, func(row *gridRow) string { return row.machine.Name })))
}

func assumptionsGrid(b *section.Builder, rows []*gridRow) {
	var counts []string
	for _, effect := range effects {
		if n := len(list.Where(rows, func(s *gridRow) bool { return slices.Contains(s.effects, effect) })); n > 0 {
			counts = append(counts, b.Count("assumptions.count."+effect, n))
		}
	}
	if len(counts) > 0 {
		b.AddText(b.Say("assumptions.changed", strings.Join(counts, "; ")))
	}
	rows = list.RankedBy(joinPooled(rows), func(s *gridRow) float64 { return -s.gravity() })
	section.AddTable(b, b.Say("assumptions.table"), rows, section.MaxRows, func(row *section.Row, s *gridRow) {
		fillGridRow(b, row, s)
	})
}

func fillGridRow(b *section.Builder, row *section.Row, s *gridRow) {
	name := s.machine.Name
	if s.others > 0 {
		name = b.Count("assumptions.together", s.others, name)
	}
	row.Text(b.Say("column.machine"), name)
	for column, assumption := range assumptions {
		row.Cell(b.Say("assumptions.column."+string(assumption)), gridCell(b, s, column))
	}
	var changes []string
	for _, effect := range effects {
		if slices.Contains(s.effects, effect) {
			changes = append(changes, b.Say("assumptions.effect."+effect))
		}
	}
	row.Text(b.Say("assumptions.column.changed"), cmp.Or(wording.Capital(strings.Join(changes, "; ")), wording.Absent))
}

func gridCell(b *section.Builder, s *gridRow, column int) doc.Cell {
	r := s.verdicts[column]
	_, apart, worse := result.Standing(r, s.machine.Name)
	switch {
	case r == nil && column == 1 && s.leftOut:
		return section.MarkedCell(doc.Unknown, b.Say("verdict.left-out"))
	case r == nil:
		return section.MarkedCell(doc.Unknown, b.Say("verdict.none"))
	case sharedChange(r):
		return section.MarkedCell(doc.Caution, b.Say("verdict.group-changed"))
	case apart && !worse:
		return section.MarkedCell(doc.Info, b.Say("verdict.better"))
	case apart && comparesPart(*r):
		// Beside the whole group, those left out included, it may well be average.
		return section.MarkedCell(doc.Caution, b.Say("verdict.worse-than-some"))
	case s.standsApart(r):
		return section.MarkedCell(doc.Bad, b.Say("verdict.stands-apart"))
	}
	return verdictCell(b, string(assumptions[column]), *r)
}

// comparesPart reports whether a comparison left out some machines of the group.
func comparesPart(r result.Result) bool {
	_, some := r.Warning(result.ReasonLeftOut)
	return some
}
