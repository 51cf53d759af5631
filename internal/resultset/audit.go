package resultset

import (
	"headframe/analysis/result"
	"headframe/internal/list"
)

// The keys of the targets that are treated apart from the others.
const (
	AvailabilityTarget = "min_availability"
	RopeTarget         = "max_breaks"
)

// WorstLimitFirst ranks checks by how far they are past their limits, or how near.
func WorstLimitFirst(checks []result.LimitCheck) []result.LimitCheck {
	return list.RankedBy(checks, func(c result.LimitCheck) float64 { return -overshoot(c) })
}

// overshoot is above 1 for a broken limit. Availability is judged by the time lost, which is what differs.
func overshoot(c result.LimitCheck) float64 {
	actual, limit := c.Actual.Float(), c.Limit.Float()
	switch c.Target {
	case AvailabilityTarget:
		return (1 - actual) / (1 - limit)
	case "min_mtbf":
		return limit / actual
	}
	return actual / limit
}

// RealChanges gives the changes in one direction since the last audit, clearest first.
// The fleet's own change is among them only where no machine's explains it.
func RealChanges(changes []result.Change, direction result.Direction) []result.Change {
	found := list.Where(changes, func(c result.Change) bool { return c.Direction == direction })
	if ofMachines := list.Where(found, func(c result.Change) bool { return c.Subject != result.All }); len(
		ofMachines,
	) > 0 {
		found = ofMachines
	}
	return list.RankedBy(found, func(c result.Change) float64 { return c.P.Float() })
}
