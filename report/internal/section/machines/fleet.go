package machines

import (
	"cmp"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/money"
	"headframe/internal/resultset"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs/dataset"
)

// Fleet ranks the machines by what they lost.
func Fleet(b *section.Builder) {
	const usualRows, mostRows = 15, 20
	b.EachFleet(func(d *dataset.Data) {
		steps := b.StepsOn(d, "summary")
		if len(steps) == 0 || len(steps[0].Results) <= 2 {
			return
		}
		results, byMoney := steps[0].Results, money.Ranks(d)
		last := len(results) - 1
		rows := slices.Concat(results[last:], list.RankedBy(results[:last], func(r result.Result) float64 {
			if byMoney {
				return -totals(r).Money.Float()
			}
			if resultset.Timed(d) {
				return -totals(r).DownTime.Float()
			}
			return -float64(totals(r).Failures)
		}))
		caption, printed := b.Say("fleet.table.count"), len(rows)
		if byMoney {
			caption = b.Say("fleet.table.money")
		} else if resultset.Timed(d) {
			caption = b.Say("fleet.table.time")
		}
		if last > mostRows {
			printed = 1 + usualRows
		}
		fleetColumns(b, d).Print(b, caption, rows, printed, func(r result.Result) bool { return r.Subject == result.All })
	})
}

func totals(r result.Result) *result.SummaryValues { return r.Values.(*result.SummaryValues) }

func fleetColumns(b *section.Builder, d *dataset.Data) *section.Columns[result.Result] {
	type row = result.Result
	statuses := map[string]doc.Cell{}
	for _, f := range slices.Backward(b.Findings) {
		if f.Dataset == d.Spec.Name && f.Status <= result.Watch && f.Machine() != "" {
			statuses[f.Machine()] = b.StatusCell(f.Status)
		}
	}
	c, timed := &section.Columns[row]{}, resultset.Timed(d)
	inUnit := func(key string) doc.Column { return section.NumberColumn(b.InUnit(b.Say(key))) }
	ofMachine := func(text func(*dataset.Machine) string) func(row) doc.Cell {
		return func(r row) doc.Cell {
			if !resultset.IsMachine(r) {
				return doc.Cell{}
			}
			return section.TextCell(text(r.Machines[0]))
		}
	}
	c.Add(true, section.TextColumn(b.Say("column.machine")),
		func(r row) doc.Cell { return section.TextCell(b.SubjectName(r)) })
	c.Add(len(statuses) > 0, section.TextColumn(b.Say("findings.column.status")),
		func(r row) doc.Cell { return statuses[r.Subject] })
	c.Add(typed(d), section.TextColumn(b.Say("fleet.column.type")),
		ofMachine(func(m *dataset.Machine) string { return m.Group }))
	c.Add(b.HasCauses(), section.TextColumn(b.Say("fleet.column.cause")), ofMachine(func(m *dataset.Machine) string {
		if causes := causesOf(m); len(causes) > 0 {
			return b.CauseOf(causes[0].cause)
		}
		return ""
	}))
	c.Add(true, section.NumberColumn(b.Say("column.failures")),
		func(r row) doc.Cell { return b.WholeCell(totals(r).Failures) })
	c.Add(timed, inUnit("column.down-time"), func(r row) doc.Cell { return b.TimeCell(totals(r).DownTime.Float()) })
	c.Add(timed && d.HasUp, section.NumberColumn(b.Say("column.availability")), func(r row) doc.Cell {
		return b.PercentCell(totals(r).Availability.Float())
	})
	c.Add(d.HasUp, inUnit("column.between"), func(r row) doc.Cell { return b.TimeCell(totals(r).MTBF.Float()) })
	c.Add(money.Known(d), b.MoneyColumn(), func(r row) doc.Cell { return b.MoneyCell(totals(r).Money.Float()) })
	return c
}

// typed reports whether a fleet has more than one type.
func typed(d *dataset.Data) bool {
	return slices.ContainsFunc(d.Machines, func(m dataset.Machine) bool { return m.Group != d.Machines[0].Group })
}

// toll is what one cause did to a machine.
type toll struct {
	cause    int32
	failures int
	down     float64
}

// causesOf gives a machine's causes by down time, and then by failures.
func causesOf(m *dataset.Machine) []toll {
	var tolls []toll
	places := map[int32]int{}
	for i := range m.Cycles {
		c := &m.Cycles[i]
		if !c.Failed && c.Down == 0 {
			continue
		}
		if _, known := places[c.Cause]; !known {
			places[c.Cause], tolls = len(tolls), append(tolls, toll{cause: c.Cause})
		}
		t := &tolls[places[c.Cause]]
		if t.down += c.Down; c.Failed {
			t.failures++
		}
	}
	slices.SortStableFunc(tolls, func(a, b toll) int { return cmp.Or(cmp.Compare(b.down, a.down), b.failures-a.failures) })
	return tolls
}
