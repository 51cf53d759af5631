package read

import (
	"context"
	"fmt"

	"headframe/specs/dataset/internal/eventlog"
	"headframe/specs/dataset/internal/model"
)

// eventRows passes the rows of a stoppage log to an eventlog.Log.
type eventRows struct {
	fleet
	clock logClock
	log   *eventlog.Log
	// ends has what the until column says of each machine.
	ends []ownBound
	// values is room for the cost and covariates of one row.
	values []float64
}

// ownBound is a bound of one machine's observation, and the row that first gave it.
type ownBound struct {
	eventlog.Bound
	from     place
	disputed bool
}

func newEventRows(r *reading) *eventRows {
	r.data.HasUp, r.data.HasDown, r.data.HasCost = true, r.has(roleEnd) || r.has(roleDuration), r.has(roleCost)
	log := eventlog.New(r.data, eventlog.Options{Unit: r.unit, FileUnit: r.fileUnit, Dated: r.dated,
		StartsNew: r.startsNew})
	return &eventRows{fleet: newFleet(r), clock: newLogClock(r), log: log}
}

func (l *eventRows) add(rec *record) {
	if rec.blank(roleStart) && rec.blank(roleStartClock) {
		l.declare(rec)
		return
	}
	row := eventlog.Row{File: rec.source.name, Line: rec.Line, State: l.stateOf(rec)}
	row.Span, row.Written = l.clock.stoppage(rec)
	if row.State == eventlog.Failure && (l.data.HasCost || len(l.covariates) > 0) {
		l.values = rec.appendCovariates(append(l.values[:0], rec.signedOr(roleCost, 0)), l.covariates)
		row.Values = l.values
	}
	var ok bool
	if row.Machine, ok = l.machineOf(rec); !ok {
		return
	}
	if row.State == eventlog.Failure {
		row.Cause = l.cause(rec)
	}
	l.log.Add(&row)
}

func (l *eventRows) stateOf(rec *record) eventlog.State {
	isStandby := len(l.standby) > 0 && l.standby.matches(rec)
	switch {
	case l.failures.matches(rec) && (len(l.failures) > 0 || !isStandby):
		return eventlog.Failure
	case isStandby:
		return eventlog.Standby
	}
	return eventlog.Planned
}

// declare takes a row with no start, which only names a machine.
func (l *eventRows) declare(rec *record) {
	namesNothing := !l.has(roleMachine) && rec.blank(roleUntil)
	hasLength := func() bool {
		length, err := rec.layout(roleDuration).Duration(rec.cell(roleDuration), 1)
		return !rec.blank(roleDuration) && (err != nil || length != 0)
	}
	if namesNothing || !rec.blank(roleEnd) || !rec.blank(roleEndClock) || hasLength() {
		rec.fail(roleStart, model.FaultEmpty)
	}
	if _, ok := l.machineOf(rec); ok {
		l.account.Used++
	}
}

// machineOf numbers a row's machine, and notes the machine's own end.
func (l *eventRows) machineOf(rec *record) (int32, bool) {
	var until ownBound
	if !rec.blank(roleUntil) {
		until.from = rec.place()
		until.At, until.WholeDay = l.clock.until(rec)
	}
	n, ok := l.machine(rec)
	if !ok {
		return 0, false
	}
	if int(n) == len(l.ends) {
		l.ends = append(l.ends, ownBound{})
	}
	switch known := &l.ends[n]; {
	case until.from.source == nil:
	case known.from.source == nil:
		*known = until
	case known.At != until.At && !known.disputed:
		known.disputed = true
		l.conflict(until.from,
			fmt.Sprintf("machine %q has another %q at %s", l.machines.names[n], rec.header(roleUntil), known.from),
			"the observation of a machine ends once; the end of a stoppage is the role end")
	}
	return n, true
}

func (l *eventRows) finish(ctx context.Context) error {
	l.clock.settleZone()
	if l.spec.Calendar != nil && l.clock.offsetsVary {
		return l.mistake("calendar", "the log's offsets from UTC vary, so its shifts need a time zone",
			"set timezone, such as Europe/Warsaw")
	}
	if len(l.ends) == 0 && !l.has(roleMachine) {
		l.machines.names, l.memberships, l.ends = []string{l.spec.Name}, []membership{{}}, []ownBound{{}}
	}
	fleet := eventlog.Fleet{
		Zone: &l.clock.zone, KnowsOffset: l.location != nil || l.clock.offset > 0,
		HasEnds: l.has(roleEnd), CauseRanks: l.sortCauses(),
	}
	for _, n := range l.machines.order() {
		named := l.named(n)
		member := eventlog.Member{Number: n, Name: named.Name, Group: named.Group}
		if end := &l.ends[n]; end.from.source != nil {
			member.Until = &end.Bound
		}
		fleet.Members = append(fleet.Members, member)
	}
	l.noteSimilarMachines()
	return l.log.Build(ctx, fleet)
}
