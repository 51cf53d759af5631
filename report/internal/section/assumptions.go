package section

import (
	"slices"
	"strings"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

var assumptions = []string{"stationarity", "homogeneity", "independence", "exponentiality"}

// assumptionsSection shows the verdicts on each machine, and what they changed.
func assumptionsSection(b *builder) {
	if len(b.Results.Steps) == 0 {
		return
	}
	b.add(doc.Paragraph{Style: doc.Question, Text: b.Say("assumptions.question")})
	grids := 0
	for _, d := range b.Results.Data {
		if !slices.ContainsFunc(b.Results.Steps, func(s analysis.Step) bool { return s.Data == d && s.Steers() }) || len(d.Machines) == 0 {
			continue
		}
		if grids++; len(b.Results.Data) > 1 {
			b.add(doc.Heading{Level: 2, Text: d.Spec.Name})
		}
		b.assumptionsGrid(b.gridRows(d))
	}
	switch {
	case grids > 0:
		b.smallPrint(b.Say("assumptions.not-proof"))
	case slices.ContainsFunc(b.Results.Steps, restsOnAssumptions):
		b.answer(b.Say("assumptions.unchecked"))
		b.Remarks = append(b.Remarks, b.Say("assumptions.unchecked"))
	default:
		b.Blocks = nil
	}
}

// restsOnAssumptions is false for the steps that only describe, and for ropes, which have checks of their own.
func restsOnAssumptions(s analysis.Step) bool {
	return !s.Steers() && !slices.Contains([]string{"summary", "causes", "mcf", "independence", "wear-trend", "rope-survival"}, s.Spec.Type)
}

func (b *builder) assumptionsGrid(rows []*gridRow) {
	var counts []string
	for _, effect := range effects {
		if n := len(where(rows, func(s *gridRow) bool { return slices.Contains(s.effects, effect) })); n > 0 {
			counts = append(counts, b.Count("assumptions.count."+effect, n))
		}
	}
	if len(counts) == 0 {
		b.answer(b.Say("assumptions.no-change"))
	} else {
		b.answer(b.Say("assumptions.changed", strings.Join(counts, "; ")))
	}
	if rows = joinPooled(rows); len(rows) > maxRows {
		rows = rankedBy(rows, func(s *gridRow) float64 { return -s.gravity() })
	}
	columns := []doc.Column{textColumn(b.Say("column.machine"))}
	for _, assumption := range assumptions {
		columns = append(columns, textColumn(b.Say("assumptions.column."+assumption)))
	}
	b.table(b.Say("assumptions.table"), append(columns, textColumn(b.Say("assumptions.column.changed"))), len(rows), maxRows, func(i int) []doc.Cell {
		return b.gridCells(rows[i])
	})
}

func (b *builder) gridCells(s *gridRow) []doc.Cell {
	row := []doc.Cell{text(s.machine.Name)}
	if s.others > 0 {
		row[0] = text(b.Count("assumptions.together", s.others, s.machine.Name))
	}
	for column, r := range s.verdicts {
		switch apart, worse := standingIn(r, s.machine.Name); {
		case r == nil && column == 1 && s.leftOut:
			row = append(row, marked(doc.Unknown, b.Say("verdict.left-out")))
		case r == nil:
			row = append(row, marked(doc.Unknown, b.Say("verdict.none")))
		case apart && !worse:
			row = append(row, marked(doc.Info, b.Say("verdict.better")))
		case apart:
			row = append(row, marked(doc.Bad, b.Say("verdict.stands-apart")))
		default:
			row = append(row, b.verdictCell(assumptions[column], *r))
		}
	}
	var changes []string
	for _, effect := range effects {
		if slices.Contains(s.effects, effect) {
			changes = append(changes, b.Say("assumptions.effect."+effect))
		}
	}
	if len(changes) == 0 {
		return append(row, text(wording.Absent))
	}
	return append(row, text(wording.Capital(strings.Join(changes, "; "))))
}
