package machines

import (
	"cmp"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/money"
	"headframe/internal/stoppage"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs/dataset"
)

// Fleet ranks the machines, and a plant's items of equipment, by what they lost.
func Fleet(b *section.Builder) {
	b.EachFleet(func(d *dataset.Data) {
		if b.Uncovered() && !b.AllRows {
			return
		}
		if steps := b.StepsOn(d, "summary"); len(steps) > 0 && len(steps[0].Results) > 2 {
			fleetTable(b, steps[0].Results)
		}
		if items := d.Equipment(); items != nil && len(b.StepsOn(d, "summary")) > 0 {
			equipmentTable(b, items)
			if len(b.Results.Data) == 1 {
				b.Title = b.Say("fleet.title.equipment")
			}
		}
	})
}

func totals(r result.Result) *result.SummaryValues { return r.Values.(*result.SummaryValues) }

// printedOf cuts a long ranking short, but not by a few rows only.
func printedOf(rows int) int {
	const usualRows, mostRows = 16, 21
	if rows > mostRows {
		return usualRows
	}
	return rows
}

// statuses gives the status of each machine or item that calls for attention.
func statuses(b *section.Builder) map[string]doc.Cell {
	cells := map[string]doc.Cell{}
	for _, f := range slices.Backward(b.Findings) {
		if f.Dataset == b.Dataset && f.Status <= result.Watch && f.Machine() != "" {
			cells[f.Machine()] = b.StatusCell(f.Status)
		}
	}
	return cells
}

// ranking gives the caption of the fleet's table, and the key that puts the worst machine first.
func ranking(b *section.Builder) (caption string, key func(*result.SummaryValues) float64) {
	switch d := b.Step.Data; {
	case b.Measure() != stoppage.Breakdown && stoppage.Timed(d):
		return b.Say("fleet.table." + string(b.Measure())), b.Leading
	case money.Ranks(d):
		return b.Say("fleet.table.money"), func(v *result.SummaryValues) float64 { return -v.Money.Float() }
	case stoppage.Timed(d):
		return b.Say("fleet.table.time"), func(v *result.SummaryValues) float64 { return -v.DownTime.Float() }
	}
	return b.Say("fleet.table.count"), func(v *result.SummaryValues) float64 { return -float64(v.Failures) }
}

// fleetTable takes a summary's results, of which the last is the total.
func fleetTable(b *section.Builder, results []result.Result) {
	d := b.Step.Data
	last := len(results) - 1
	caption, key := ranking(b)
	rows := slices.Concat(results[last:], list.RankedBy(results[:last], func(r result.Result) float64 { return key(totals(r)) }))
	status := statuses(b)
	timed := stoppage.Timed(d)
	var others []stoppage.Measure
	if stoppage.HasStops(d) {
		all := []stoppage.Measure{stoppage.Physical, stoppage.Mechanical, stoppage.Breakdown, stoppage.Utilisation}
		others = list.Where(all, func(m stoppage.Measure) bool { return m != b.Measure() })
	}
	// The other measures take the room of the type, which the machine's name mostly shows.
	hasTypes := typed(d) && others == nil
	hasCauses := hasUsefulCauses(d)
	priced := money.Known(d)
	section.AddTable(b, caption, rows, printedOf(len(rows)), func(row *section.Row, r result.Result) {
		v := totals(r)
		var group, cause string
		if r.IsMachine() {
			group = r.Machines[0].Group
			cause = mainCause(b, r.Machines[0])
		}
		row.Bold = r.Subject == result.All
		row.Text(b.Say("column.machine"), b.SubjectName(r))
		if len(status) > 0 {
			row.Cell(b.Say("findings.column.status"), status[r.Subject])
		}
		if hasTypes || b.AllRows && typed(d) {
			row.Text(b.Say("fleet.column.type"), group)
		}
		if hasCauses {
			row.Text(b.Say("fleet.column.cause"), cause)
		}
		if timed && d.HasUp {
			row.Number(b.MeasureName(b.Measure()), b.PercentCell(b.Leading(v)))
		}
		for _, m := range others {
			row.Number(b.Say("measure.short."+string(m)), b.PercentCell(m.Of(v.Use)))
		}
		row.Number(b.Say("column.failures"), b.WholeCell(v.Failures))
		if timed {
			row.Number(b.InUnit(b.Say("column.down-time")), b.TimeCell(v.DownTime.Float()))
		}
		if d.HasUp {
			row.Number(b.InUnit(b.Say("column.between")), b.TimeCell(v.MTBF.Float()))
		}
		if priced {
			row.Number(b.MoneyHead(), b.MoneyCell(v.Money.Float()))
		}
	})
}

// equipmentTable ranks the items that stopped a plant in the period.
func equipmentTable(b *section.Builder, items *dataset.Data) {
	stopped := list.Where(items.Machines, func(m dataset.Machine) bool { return m.Failures > 0 || m.DownTime > 0 })
	stopped = list.RankedBy(stopped, func(m dataset.Machine) float64 { return -cmp.Or(m.DownTime, float64(m.Failures)*1e-9) })
	all := 0.0
	for i := range b.Step.Data.Machines {
		all += b.Step.Data.Machines[i].DownTime
	}
	status := statuses(b)
	section.AddTable(b, b.Say("fleet.table.equipment"), stopped, printedOf(len(stopped)), func(row *section.Row, m dataset.Machine) {
		row.Text(b.Say("column.equipment"), m.Name)
		if len(status) > 0 {
			row.Cell(b.Say("findings.column.status"), status[m.Name])
		}
		if hasUsefulCauses(b.Step.Data) {
			row.Text(b.Say("fleet.column.cause"), mainCause(b, &m))
		}
		row.Number(b.Say("column.failures"), b.WholeCell(m.Failures))
		if all > 0 {
			row.Number(b.InUnit(b.Say("column.down-time")), b.TimeCell(m.DownTime))
			row.Number(b.Say("longest-stops.column.share"), b.PercentCell(m.DownTime/all))
		}
		row.Number(b.InUnit(b.Say("column.between")), b.TimeCell(m.UpTime/float64(m.Failures)))
		if money.Known(items) {
			row.Number(b.MoneyHead(), b.MoneyCell(money.Lost(&m, b.Results.Study.Unit)))
		}
	})
}

func hasUsefulCauses(d *dataset.Data) bool {
	return slices.ContainsFunc(d.Causes, func(cause string) bool { return !stoppage.IsCatchAll(cause) })
}

// mainCause is empty where a catch-all took more than any real cause.
func mainCause(b *section.Builder, m *dataset.Machine) string {
	if causes := causesOf(m); len(causes) > 0 && isUseful(b, causes[0]) {
		return b.CauseOf(causes[0].cause)
	}
	return ""
}

func usefulCauses(b *section.Builder, m *dataset.Machine) []toll {
	return list.Where(causesOf(m), func(t toll) bool { return isUseful(b, t) })
}

func isUseful(b *section.Builder, t toll) bool {
	causes := b.Step.Data.Causes
	return int(t.cause) < len(causes) && !stoppage.IsCatchAll(causes[t.cause])
}

// typed reports whether a fleet has more than one type.
func typed(d *dataset.Data) bool {
	return slices.ContainsFunc(d.Machines, func(m dataset.Machine) bool { return m.Group != d.Machines[0].Group })
}

// toll is what one cause did to a machine.
type toll struct {
	cause int32
	stops int
	down  float64
}

// causesOf gives a machine's causes by down time, and then by stops.
func causesOf(m *dataset.Machine) []toll {
	var tolls []toll
	places := map[int32]int{}
	for i := range m.Cycles {
		c := &m.Cycles[i]
		if !c.Failed && c.Down == 0 {
			continue
		}
		if _, known := places[c.Cause]; !known {
			places[c.Cause] = len(tolls)
			tolls = append(tolls, toll{cause: c.Cause})
		}
		t := &tolls[places[c.Cause]]
		t.down += c.Down
		t.stops++
	}
	slices.SortStableFunc(tolls, func(a, b toll) int { return cmp.Or(cmp.Compare(b.down, a.down), b.stops-a.stops) })
	return tolls
}
