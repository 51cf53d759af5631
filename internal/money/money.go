// Package money puts a price on stoppages: the log's own costs, and the value of the time that they took.
package money

import (
	"slices"

	"headframe/specs"
	"headframe/specs/dataset"
)

// Of prices some of a machine's down time, in the study's unit, and adds what the log says that it cost.
func Of(m *dataset.Machine, unit specs.Unit, down, cost float64) float64 {
	return cost + m.DowntimeCost*specs.Unit("h").Of(down, unit)
}

// Lost is the price of all of a machine's stoppages.
func Lost(m *dataset.Machine, unit specs.Unit) float64 {
	cost := 0.0
	for i := range m.Cycles {
		cost += m.Cycles[i].Cost
	}
	return Of(m, unit, m.DownTime, cost)
}

// Known reports whether a dataset gives any price. It reads every machine, so ask once.
func Known(d *dataset.Data) bool {
	return d.HasCost ||
		d.HasDown && slices.ContainsFunc(d.Machines, func(m dataset.Machine) bool { return m.DowntimeCost > 0 })
}

// Ranks reports whether money can rank a dataset's machines. That takes a price on every machine's
// time, or those without one would drop out of sight.
func Ranks(d *dataset.Data) bool {
	return d.HasDown && len(d.Machines) > 0 &&
		!slices.ContainsFunc(d.Machines, func(m dataset.Machine) bool { return m.DowntimeCost == 0 })
}
