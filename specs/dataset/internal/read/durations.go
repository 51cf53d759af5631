package read

import (
	"context"
	"math"

	"headframe/specs"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
)

// durationList collects cycles by machine, in the order of the rows.
type durationList struct {
	fleet
	list     []model.Machine
	up, down resolution
	// values is room for the covariates of one row.
	values []float64
	last   place
}

func newDurationList(r *reading) *durationList {
	r.data.HasUp, r.data.HasDown = r.has(roleUp), r.has(roleDown)
	return &durationList{fleet: newFleet(r)}
}

func (d *durationList) add(rec *record) {
	cycle := model.Cycle{Failed: !rec.flag(roleCensored)}
	var up, down float64
	if !rec.blank(roleUp) || (d.has(roleUp) && (rec.blank(roleDown) || !cycle.Failed)) {
		if up, cycle.UpSeen = rec.length(roleUp), model.Complete; !cycle.Failed {
			cycle.UpSeen = model.Censored
		}
	}
	if !rec.blank(roleDown) || !d.has(roleUp) {
		// A 0 beside an up time that had not ended is no repair.
		if down = rec.length(roleDown); cycle.Failed || down > 0 {
			cycle.DownSeen = model.Complete
		}
		if !cycle.Failed && !d.has(roleUp) {
			cycle.DownSeen = model.Censored
		}
	}
	d.values = rec.appendCovariates(d.values[:0], d.covariates)
	n, ok := d.machine(rec)
	if !ok {
		return
	}
	if cycle.Failed {
		cycle.Cause = d.cause(rec)
	}
	d.up.see(up, rec.units[roleUp])
	d.down.see(down, rec.units[roleDown])
	cycle.Up, cycle.Down = d.unit.Of(up, rec.units[roleUp]), d.unit.Of(down, rec.units[roleDown])
	if int(n) == len(d.list) {
		d.list = append(d.list, model.Machine{})
	}
	extend(&d.list[n], cycle, d.values)
	d.account.Used++
	d.last = rec.place()
}

// extend adds a cycle that follows straight after the last.
func extend(m *model.Machine, cycle model.Cycle, covariates []float64) {
	cycle.Start = m.To + cycle.Up
	cycle.End = cycle.Start + cycle.Down
	m.To, m.UpTime, m.DownTime = cycle.End, m.UpTime+cycle.Up, m.DownTime+cycle.Down
	if m.Cycles = append(m.Cycles, cycle); cycle.Failed {
		m.Failures++
	}
	if m.Covariates == nil && len(covariates) > 0 {
		m.Covariates = make([][]float64, len(covariates))
	}
	for i, value := range covariates {
		m.Covariates[i] = append(m.Covariates[i], value)
	}
}

// endsWithItsSum recognises a totals row that has no label.
func endsWithItsSum(m *model.Machine) bool {
	const beyondChance = 10
	last := m.Cycles[len(m.Cycles)-1]
	isSum := func(value, total float64) bool { return math.Abs(2*value-total) <= 1e-12*total }
	above := 0
	for _, cycle := range m.Cycles {
		if cycle.Up+cycle.Down > 0 {
			above++
		}
	}
	return above > beyondChance && isSum(last.Up, m.UpTime) && isSum(last.Down, m.DownTime)
}

func (d *durationList) finish(context.Context) error {
	if !d.has(roleMachine) && len(d.list) == 1 && endsWithItsSum(&d.list[0]) {
		d.conflict(d.last, "this row is the sum of the rows above it", "delete it, or write Total in a column to its left")
		return d.conflicts
	}
	ranks := d.sortCauses()
	for _, n := range d.machines.order() {
		m, named := d.list[n], d.named(n)
		m.Name, m.Group = named.Name, named.Group
		for i := range m.Cycles {
			if cycle := &m.Cycles[i]; cycle.Failed {
				cycle.Cause = ranks[cycle.Cause]
			}
		}
		d.data.Machines, d.data.To = append(d.data.Machines, m), max(d.data.To, m.To)
	}
	if d.data.HasUp {
		d.data.UpResolution = d.up.in(d.plan)
	}
	if d.data.HasDown {
		d.data.DownResolution = d.down.in(d.plan)
	}
	d.noteSimilarMachines()
	return nil
}

// resolution finds the step of the clock that times were read from: the
// largest that divides them all, and is at most one of their unit.
type resolution struct {
	step int64
	// least is the shortest time above zero in seconds, for times finer than a microsecond.
	least float64
}

func (r *resolution) see(amount float64, unit specs.Unit) {
	if r.step == 0 {
		r.step, _ = timeline.Micros(1, unit)
		r.least = math.Inf(1)
	}
	if micros, _ := timeline.Micros(amount, unit); amount > 0 {
		r.step, r.least = timeline.GCD(r.step, wholeSeconds(micros)), min(r.least, amount*unit.Seconds())
	}
}

func (r *resolution) in(p *plan) float64 {
	return min(p.inUnit(r.step), p.unit.Of(r.least, "s"))
}
