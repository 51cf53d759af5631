package system

import (
	"math"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/system"
)

// estimate is a system's long-run state, by the formula or from the replay of its log.
type estimate struct {
	state system.State
	// worst and best are set if bounded is.
	worst, best system.State
	bounded     bool
	outages     system.Outages
	// gains has the rise in availability if each member never failed.
	gains []float64
}

func column[Item, T any](items []Item, of func(Item) T) []T {
	values := make([]T, len(items))
	for i, item := range items {
		values[i] = of(item)
	}
	return values
}

func byFormula(j *job.Job, sys system.System, members []member) estimate {
	odds := column(members, func(m member) float64 { return m.odds })
	errs := column(members, func(m member) system.Error { return m.error })
	e := estimate{state: sys.State(odds), gains: sys.Gains(odds)}
	e.worst, e.best, e.bounded = sys.Bounds(odds, errs, j.Spec.Confidence)
	e.outages = system.OutagesOf(e.gains,
		column(members, func(m member) float64 { return m.meanDown }),
		column(members, func(m member) float64 { return m.scatter }))
	return e
}

// closeEnough is the share of its down time by which the formula may miss the replay without a test, and the simulation without a caution.
const closeEnough = 0.1

// formulaFails reports whether the replay's down time differs from the formula's by enough to matter,
// and by more than independent machines would. A system that was never down, or never up, has no odds to follow.
func formulaFails(j *job.Job, replay *system.Replay, record availability.Record, formula system.State) bool {
	down := record.DownTime / (record.UpTime + record.DownTime)
	return record.DownTime > 0 && record.UpTime > 0 && math.Abs(down-formula.Down) > closeEnough*formula.Down &&
		replay.IndependenceP(j.Random("replay")) < j.Spec.Alpha
}

// byReplay takes the system's own record. The replay describes the past, so the odds of being down
// grow by worsening, which is what the machines' trends add in the formula.
func byReplay(j *job.Job, replay *system.Replay, record availability.Record, worsening float64) estimate {
	service := record.UpTime + record.DownTime
	ahead := func(up float64) system.State { return system.StateOf((1-up)/up + worsening) }
	bounds, bounded := record.Availability(j.Spec.Confidence)
	e := estimate{
		state: ahead(record.UpTime / service), worst: ahead(bounds.Lower), best: ahead(bounds.Upper),
		bounded: bounded && bounds.Lower > 0 && bounds.Upper < 1,
		outages: system.Outages{Rate: float64(record.Failures) / service, Scatter: scatterOf(record)},
	}
	for _, gain := range replay.Gains {
		e.gains = append(e.gains, gain/service)
	}
	return e
}
