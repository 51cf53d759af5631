package read

import (
	"context"
	"fmt"

	"headframe/specs/dataset/internal/eventlog"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
)

// eventRows passes the rows of a log, of stoppages or of changes of state, to an eventlog.Log.
type eventRows struct {
	fleet
	categories categoriser
	components *nameIndex
	// stopCauses has the causes of planned work and standby, which are no causes of failure.
	stopCauses *nameIndex
	clock      logClock
	log        *eventlog.Log
	// bounds has what the since and until columns say of each machine.
	bounds [][2]ownBound
	later  laterRows
	order  orderWatch
	// longest is max_duration in microseconds, or Never.
	longest int64
	// row is room for one row, with its values and labels.
	row eventlog.Row
}

// ownBound is a bound of one machine's observation, and the row that first gave it.
type ownBound struct {
	eventlog.Bound
	from place
	// disputed is set once a row that contradicts it has been reported.
	disputed bool
}

var boundRoles = [2]role{roleSince, roleUntil}

func newEventRows(r *reading) *eventRows {
	r.data.HasUp = true
	r.data.HasCost = r.has(roleCost)
	r.data.HasDown = r.has(roleEnd) || r.has(roleDuration) || r.spec.Changes
	l := &eventRows{
		fleet:      newFleet(r),
		categories: newCategoriser(r),
		components: newNameIndex(),
		stopCauses: newNameIndex(),
		bounds:     make([][2]ownBound, len(r.spec.Machines)),
		later:      laterRows{members: map[string]*laterMember{}},
		longest:    eventlog.Never,
	}
	l.log = eventlog.New(r.data, eventlog.Options{
		Unit: r.unit, FileUnit: r.fileUnit, Dated: r.dated, StartsNew: r.startsNew, MeterStops: r.meterStops(), Calendar: r.calendar,
		HasComponents: r.has(roleComponent), HasCategories: len(l.categories.deciding) > 0, Skip: r.skipLate,
		Forecasts: r.forecasts, Posts: r.withLedger,
	})
	if len(r.coverage.columns) > 0 {
		l.log.Weigh = r.coverage.weigh
	}
	r.judge = l.judgeRow
	if r.withLedger {
		r.journal = &journal{eventRows: l}
	}
	l.clock = newLogClock(r, l.log)
	l.order = newOrderWatch(l)
	if r.spec.MaxDuration != nil {
		if micros, inRange := timeline.Micros(float64(*r.spec.MaxDuration), r.unit); inRange {
			l.longest = micros
		}
	}
	r.isLater = func(rec *record) bool {
		probe := *rec
		probe.bad = model.BadRow{}
		start := l.clock.start(&probe)
		return probe.ok() && l.clock.isLater(start)
	}
	return l
}

func (l *eventRows) add(rec *record) {
	if rec.blank(roleStart) || l.dated && isZeroDate(rec.cell(roleStart)) {
		l.addWithoutStart(rec)
		return
	}
	start := l.clock.start(rec)
	if !rec.ok() {
		return
	}
	l.order.see(rec, start.Wall)
	if l.clock.isLater(start) {
		l.setAside(rec, start)
		return
	}
	row := &l.row
	row.Reset(rec.source.name, rec.Line)
	row.State, row.Category = l.categories.categorise(rec)
	endColumn := l.clock.stoppage(rec, start, row)
	if row.End != eventlog.Never && row.End-row.Start > l.longest {
		rec.fail(endColumn, model.FaultTooLong)
	}
	if row.State == eventlog.Failure && (l.data.HasCost || len(l.covariates) > 0) {
		row.Values = rec.appendCovariates(append(row.Values, rec.signedOr(roleCost, 0)), l.covariates)
	}
	if l.data.HasCost || row.DayOnly {
		row.Fingerprint = rec.fingerprint()
	}
	if n, ok := l.machineOf(rec); ok {
		if row.Doubt == model.NoLength && l.spec.OpenRows == "skip" {
			l.skipLate(model.BadRow{File: row.File, Line: row.Line, Column: rec.header(roleDuration), Fault: model.FaultEmpty})
			return
		}
		row.Machine = n
		row.Ref = rec.cell(roleRef).Text
		row.Note = rec.cell(roleNote).Text
		l.label(rec, row)
		l.coverage.keep(rec, notInPeriod)
		l.log.Add(row)
		l.journal.post()
	}
}

// label numbers a row's cause, its value under each split, and its component.
func (l *eventRows) label(rec *record, row *eventlog.Row) {
	if row.State == eventlog.Failure {
		row.Cause = l.cause(rec)
	} else if row.State != eventlog.Running && l.has(roleCause) {
		row.Cause = l.stopCauses.text(rec, roleCause)
	}
	for i, column := range l.splits {
		n := int32(eventlog.NoLabel)
		if row.State == eventlog.Failure {
			n = l.splitValues[i].text(rec, column)
		}
		row.Labels = append(row.Labels, n)
	}
	if l.has(roleComponent) {
		n := int32(eventlog.NoLabel)
		if !rec.blank(roleComponent) {
			n = l.components.text(rec, roleComponent)
		}
		row.Labels = append(row.Labels, n)
	}
}

// machineOf numbers a row's machine, and notes the machine's own bounds.
func (l *eventRows) machineOf(rec *record) (int32, bool) {
	var given [2]ownBound
	for i, column := range boundRoles {
		if !rec.blank(column) {
			given[i] = ownBound{Bound: l.clock.bound(rec, column), from: rec.place()}
		}
	}
	n, ok := l.machine(rec)
	if !ok {
		return 0, false
	}
	if int(n) == len(l.bounds) {
		l.bounds = append(l.bounds, [2]ownBound{})
	}
	for i := range given {
		switch bound, known := &given[i], &l.bounds[n][i]; {
		case bound.from.source == nil:
		case known.from.source == nil:
			*known = *bound
		case known.At != bound.At && !known.disputed:
			known.disputed = true
			l.conflict(bound.from,
				fmt.Sprintf("machine %q has another %q at %s", l.machines.names[n], rec.header(boundRoles[i]), known.from),
				"the observation of a machine begins and ends once; a stoppage has the roles start and end")
		}
	}
	return n, true
}

func (l *eventRows) finish(ctx context.Context) error {
	if err := l.checkKeys(); err != nil {
		return err
	}
	if len(l.bounds) == 0 && !l.has(roleMachine) {
		l.machines.names = []string{l.spec.Name}
		l.memberships = []membership{{}}
		l.bounds = [][2]ownBound{{}}
	}
	l.addLaterMachines()
	fleet := eventlog.Fleet{
		Zone: &l.clock.zone, KnowsOffset: l.clock.knowsOffset,
		HasEnds:    l.has(roleEnd) && !l.sources[0].daysOnly && !l.sources[0].endDaysOnly || !l.has(roleDuration) && l.data.HasDown,
		CauseRanks: l.sortCauses(),
	}
	fleet.StopCauses, fleet.StopCauseRanks = l.stopCauses.sorted()
	for _, index := range append(l.splitValues, l.components) {
		var label eventlog.Label
		label.Names, label.Ranks = index.sorted()
		fleet.Labels = append(fleet.Labels, label)
	}
	if l.has(roleComponent) {
		l.data.Components = fleet.Labels[len(l.splits)].Names
	}
	laterStops := l.laterStops()
	for _, n := range l.machines.order() {
		m := l.member(n)
		m.LaterStops = laterStops[n]
		fleet.Members = append(fleet.Members, m)
	}
	for name, later := range l.later.members {
		fleet.Later = append(fleet.Later, eventlog.Member{Name: name, Group: later.group})
	}
	var err error
	fleet.Meter, err = l.readingsByMachine(l.meterReadings, "meter")
	if err != nil {
		return err
	}
	fleet.Output, err = l.readingsByMachine(l.outputReadings, "output")
	if err != nil {
		return err
	}
	if l.outputReadings != nil {
		l.data.OutputLabel = l.outputReadings.spec.Label
	}
	if err := l.addActions(ctx, &fleet); err != nil {
		return err
	}
	l.noteLaterStrays()
	l.noteSimilarMachines()
	tallies, err := l.log.Build(ctx, fleet)
	if err != nil {
		return err
	}
	if l.journal != nil {
		model.SetLedger(l.data, l.journal.rows)
	}
	l.categories.accountFor(tallies)
	l.noteBreaksOfOrder()
	l.accountForCorrections()
	return nil
}

// checkKeys refuses the keys that this log turns out to have no use for.
func (l *eventRows) checkKeys() error {
	switch {
	case l.clock.tookOtherOffset():
		return errOtherOffset
	case l.clock.dial.isHalfADay():
		return l.clock.dial.problem()
	case l.spec.Clock != "" && (l.dated || l.has(roleEnd)):
		return l.mistake("clock", "clock is for a log whose starts are plain numbers, and that has no ends", "remove it")
	case l.spec.Calendar != nil && l.clock.offsetsVary:
		return l.mistake("calendar", "the log's offsets from UTC vary, so its shifts need a time zone",
			"set timezone, such as Europe/Warsaw")
	case l.spec.MinDuration != nil && !l.data.HasDown:
		return l.mistake("min_duration", "the log has neither ends nor durations, so every failure would be a short stop",
			"name the end or the duration under columns")
	case len(l.spec.Machines) > 1 && !l.has(roleMachine):
		return l.mistake("machines", "the study declares several machines, but no column says whose each row is",
			"name it with columns: {machine: HEADER}")
	}
	return nil
}

func (l *eventRows) member(n int32) eventlog.Member {
	named := l.named(n)
	m := eventlog.Member{
		Number: n, Name: named.Name, Group: named.Group,
		DowntimeCost: named.DowntimeCost, Declared: l.declared(n),
	}
	if since := &l.bounds[n][0]; since.from.source != nil {
		m.Since = &since.Bound
	}
	if until := &l.bounds[n][1]; until.from.source != nil {
		m.Until = &until.Bound
	}
	return m
}
