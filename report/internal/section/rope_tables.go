package section

import (
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

func (b *builder) dayCell(day analysis.Day) doc.Cell {
	if day.IsZero() {
		return text(wording.Absent)
	}
	return text(b.ShortDate(day.Time))
}

func (b *builder) ropeAdviceTable(ropes []analysis.Result) {
	some := func(has func(*analysis.RopeSurvival) bool) bool {
		return slices.ContainsFunc(ropes, func(r analysis.Result) bool { return ropeLife(r) != nil && has(ropeLife(r)) })
	}
	run := some(ageKnown)
	next := some(func(v *analysis.RopeSurvival) bool { return !v.SurvivalNext.IsZero() })
	dated := some(func(v *analysis.RopeSurvival) bool { return !v.DiscardDate.IsZero() })
	advised := func(v *analysis.RopeSurvival, cycles analysis.Number) doc.Cell {
		c := numberCell(cycles.Float(), b.advisedCycles(v, cycles))
		c.Bold = true
		return c
	}
	figures := where([]ropeColumn{
		{"rope.column.cycles", run, func(v *analysis.RopeSurvival) doc.Cell {
			return numberCell(v.Cycles.Float(), b.cyclesRun(v.Cycles.Float()))
		}},
		{"rope.column.wires", run, func(v *analysis.RopeSurvival) doc.Cell { return b.wiresCell(v.Rope, v.Breaks) }},
		{"rope-survival.column.next", next, func(v *analysis.RopeSurvival) doc.Cell { return b.chanceCell(v.SurvivalNext) }},
		{"rope-survival.column.inspect", true, func(v *analysis.RopeSurvival) doc.Cell { return advised(v, v.InspectCycles) }},
		{"rope-survival.column.date", dated, func(v *analysis.RopeSurvival) doc.Cell { return b.dayCell(v.InspectDate) }},
		{"rope-survival.column.discard", true, func(v *analysis.RopeSurvival) doc.Cell { return advised(v, v.DiscardCycles) }},
		{"rope-survival.column.date", dated, func(v *analysis.RopeSurvival) doc.Cell { return b.dayCell(v.DiscardDate) }},
	}, func(c ropeColumn) bool { return c.shown })

	columns := []doc.Column{textColumn(b.Say("rope.column.rope"))}
	if run {
		columns = append(columns, textColumn(b.Say("rope-survival.column.advice")))
	}
	for _, c := range figures {
		columns = append(columns, numberColumn(b.Say(c.key)))
	}
	b.table(b.Say("rope-survival.table"), columns, len(ropes), maxRows, func(i int) []doc.Cell {
		r, v := ropes[i], ropeLife(ropes[i])
		if v == nil {
			return b.withheldRow(r, len(columns))
		}
		r.Warnings = where(r.Warnings, func(w analysis.Warning) bool { return w.Reason != analysis.ReasonDiscardEstimated })
		row := []doc.Cell{{Text: r.Subject, Notes: b.notes(r)}}
		if run {
			row = append(row, b.ropeAdviceCell(r))
		}
		for _, c := range figures {
			row = append(row, c.cell(v))
		}
		return row
	})
}

// ropeColumn is a column of figures that is left out where no rope has any.
type ropeColumn struct {
	key   string
	shown bool
	cell  func(*analysis.RopeSurvival) doc.Cell
}

func (b *builder) ropeAdviceCell(r analysis.Result) doc.Cell {
	switch ropeStanding(r) {
	case pastLimit:
		return marked(doc.Bad, b.Say("rope-survival.advice.discard"))
	case dueSoon:
		return marked(doc.Bad, b.Say("rope-survival.advice.due"))
	case surging:
		return marked(doc.Bad, b.Say("rope-survival.advice.surge"))
	case worn:
		return marked(doc.Caution, b.Say("rope-survival.advice.inspect"))
	case sound:
		return marked(doc.Good, b.Say("rope-survival.advice.keep"))
	}
	return marked(doc.Unknown, b.Say("rope-survival.advice.none"))
}

func (b *builder) lifeCell(cycles analysis.Number) doc.Cell {
	return numberCell(cycles.Float(), b.Rounded(cycles.Float(), 3))
}

func (b *builder) ropeLifeTable(ropes []analysis.Result) {
	columns := []doc.Column{
		textColumn(b.Say("rope.column.rope")), textColumn(b.Say("rope-survival.column.trend")),
		numberColumn(b.Say("rope-survival.column.median")), numberColumn(b.Say("column.interval", b.level())),
	}
	cut := b.step.Data == nil && (b.step.Spec.Discard.Min != nil || b.step.Spec.Discard.Max != nil)
	if cut {
		columns = append(columns, numberColumn(b.Say("rope-survival.column.limits")))
	}
	b.table(b.Say("rope-survival.table.life"), columns, len(ropes), maxRows, func(i int) []doc.Cell {
		r, v := ropes[i], ropeLife(ropes[i])
		row := []doc.Cell{text(r.Subject), text(b.curveName(r.Method)), b.lifeCell(v.LifeForecast), b.rangeCell(b.lifeCell(v.LifeLower), b.lifeCell(v.LifeUpper))}
		if cut {
			row = append(row, b.rangeCell(b.lifeCell(v.LifeMin), b.lifeCell(v.LifeMax)))
		}
		return row
	})
}

// survivalAtTable has a row for each rope at each of the cycle counts that the study asks about.
func (b *builder) survivalAtTable(ropes []analysis.Result) {
	at := b.step.Spec.At
	columns := []doc.Column{textColumn(b.Say("rope.column.rope")), numberColumn(b.Say("rope.axis.cycles")), numberColumn(b.Say("rope-survival.column.survival"))}
	run := slices.ContainsFunc(ropes, func(r analysis.Result) bool { return ropeLife(r).Cycles.Float() > 0 })
	if run {
		columns = append(columns, numberColumn(b.Say("rope-survival.column.given-run")))
	}
	if b.step.Data != nil {
		columns = append(columns, numberColumn(b.Say("rope-survival.column.pessimistic")))
	}
	b.table(b.Say("rope-survival.table.at"), columns, len(ropes)*len(at), maxRows, func(i int) []doc.Cell {
		r, k := ropes[i/len(at)], i%len(at)
		v, cycles := ropeLife(r), float64(at[k])
		row := []doc.Cell{text(r.Subject), numberCell(cycles, b.cyclesRun(cycles))}
		curves := [][]analysis.Number{v.SurvivalForecast, v.SurvivalGivenRunForecast, v.SurvivalPessimistic}
		if v.Rope == nil {
			curves[0], curves[1] = v.Survival, v.SurvivalGivenRun
		}
		for _, chances := range curves[:len(columns)-len(row)] {
			if chances == nil {
				row = append(row, text(wording.Absent))
			} else {
				row = append(row, b.chanceCell(chances[k]))
			}
		}
		return row
	})
}
