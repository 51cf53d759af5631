package dataset

import (
	"context"
	"fmt"
	"math"

	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/timeline"
)

// eventLog collects stoppages by machine.
type eventLog struct {
	fleet
	clock logClock
	logs  []machineLog
	// unfiled are failures that have yet to reach their machines' logs.
	unfiled []unfiledFailure
	// values has the cost and covariates of each failure in turn, if the log has either.
	values []float64
	// extent runs from the first start to the last start or end.
	extent    timeline.Span
	stoppages int
	// startStep and lengthStep divide every start, and every length, as written.
	startStep, lengthStep int64
	suspects              []suspect
}

// machineLog is the rows of one machine, in the order read.
type machineLog struct {
	failures         []failure
	planned, standby []timeline.Span
	until            ownEnd
}

// failure is kept small, since there may be ten million.
type failure struct {
	timeline.Span
	cause int32
	// row counts the failures read before this one, to find its values.
	row int32
}

type unfiledFailure struct {
	failure
	machine int32
}

// ownEnd is the end that the until column gives a machine.
type ownEnd struct {
	// at is a wall-clock midnight if wholeDay, since the log's zone may not be known yet.
	at                 int64
	wholeDay, disputed bool
	from               place
}

func newEventLog(r *reading) *eventLog {
	r.data.HasUp, r.data.HasDown, r.data.HasCost = true, r.has(roleEnd) || r.has(roleDuration), r.has(roleCost)
	step := cell.Day
	if !r.dated {
		step, _ = toMicros(1, r.fileUnit)
	}
	return &eventLog{fleet: newFleet(r), clock: newLogClock(r), extent: timeline.Span{Start: math.MaxInt64, End: math.MinInt64}, startStep: step, lengthStep: step}
}

func (l *eventLog) add(rec *record) {
	if rec.blank(roleStart) && rec.blank(roleStartClock) {
		l.declare(rec)
		return
	}
	span, written := l.clock.stoppage(rec)
	isStandby := len(l.standby) > 0 && l.standby.matches(rec)
	isFailure := l.failures.matches(rec) && (len(l.failures) > 0 || !isStandby)
	values := l.values
	if isFailure && l.valuesPerRow() > 0 {
		values = rec.appendCovariates(append(values, rec.signedOr(roleCost, 0)), l.covariates)
	}
	n, ok := l.machineOf(rec)
	if !ok {
		return
	}
	switch log := &l.logs[n]; {
	case isFailure:
		l.unfiled = append(l.unfiled, unfiledFailure{failure{span, l.cause(rec), int32(len(l.values) / max(1, l.valuesPerRow()))}, n})
		if len(l.unfiled) == filingBatch {
			l.fileFailures()
		}
		l.values = values
	case isStandby:
		log.standby = append(log.standby, span)
	default:
		log.planned = append(log.planned, span)
	}
	l.stoppages++
	l.extent = timeline.Span{Start: min(l.extent.Start, span.Start), End: max(l.extent.End, span.Start)}
	if span.End != never {
		l.extent.End = max(l.extent.End, span.End)
	}
	l.startStep, l.lengthStep = gcd(l.startStep, written.Start), gcd(l.lengthStep, written.End-written.Start)
	l.watch(rec, n, span, isFailure)
}

// Rows come in order of time, so in a large fleet each goes to a log that has left
// the processor's cache. Filed in batches, those waits overlap.
const filingBatch = 1 << 12

func (l *eventLog) fileFailures() {
	for _, f := range l.unfiled {
		log := &l.logs[f.machine]
		log.failures = append(log.failures, f.failure)
	}
	l.unfiled = l.unfiled[:0]
}

// declare takes a row with no start, which only names a machine.
func (l *eventLog) declare(rec *record) {
	namesNothing := !l.has(roleMachine) && rec.blank(roleUntil)
	hasLength := func() bool {
		length, err := rec.layout(roleDuration).Duration(rec.cell(roleDuration), 1)
		return !rec.blank(roleDuration) && (err != nil || length != 0)
	}
	if namesNothing || !rec.blank(roleEnd) || !rec.blank(roleEndClock) || hasLength() {
		rec.fail(roleStart, FaultEmpty)
	}
	if _, ok := l.machineOf(rec); ok {
		l.account.Used++
	}
}

// machineOf numbers a row's machine, and notes the machine's own end.
func (l *eventLog) machineOf(rec *record) (int32, bool) {
	var until ownEnd
	if !rec.blank(roleUntil) {
		until.from = rec.place()
		until.at, until.wholeDay = l.clock.until(rec)
	}
	n, ok := l.machine(rec)
	if !ok {
		return 0, false
	}
	if int(n) == len(l.logs) {
		l.logs = append(l.logs, machineLog{})
	}
	switch known := &l.logs[n].until; {
	case until.from.source == nil:
	case known.from.source == nil:
		*known = until
	case known.at != until.at && !known.disputed:
		known.disputed = true
		l.conflict(until.from, fmt.Sprintf("machine %q has another %q at %s", l.machines.names[n], rec.header(roleUntil), known.from),
			"the observation of a machine ends once; the end of a stoppage is the role end")
	}
	return n, true
}

func (l *eventLog) valuesPerRow() int {
	if !l.data.HasCost && len(l.covariates) == 0 {
		return 0
	}
	return 1 + len(l.covariates)
}

// valuesOf gives a failure's cost and then its covariates, or nothing.
func (l *eventLog) valuesOf(f failure) []float64 {
	return l.values[int(f.row)*l.valuesPerRow():][:l.valuesPerRow()]
}

func (l *eventLog) finish(ctx context.Context) error {
	l.fileFailures()
	l.clock.settleZone()
	if l.spec.Calendar != nil && l.clock.offsetsVary {
		return l.mistake("calendar", "the log's offsets from UTC vary, so its shifts need a time zone", "set timezone, such as Europe/Warsaw")
	}
	if len(l.logs) == 0 && !l.has(roleMachine) {
		l.machines.names, l.memberships, l.logs = []string{l.spec.Name}, []membership{{}}, []machineLog{{}}
	}
	whole, err := l.period()
	if err != nil {
		return err
	}
	b := l.newBuilder(whole)
	l.noteSuspects(whole)
	l.data.Machines = make([]Machine, 0, len(l.logs))
	for _, n := range l.machines.order() {
		if err := ctx.Err(); err != nil {
			return err
		}
		l.data.Machines = append(l.data.Machines, b.build(n))
		l.logs[n] = machineLog{} // so that its rows are freed as the cycles grow
	}
	l.data.From, l.data.To, l.data.Epoch = b.elapsed(whole.Start), b.elapsed(whole.End), l.clock.when(whole.Start)
	l.data.UpResolution = l.inUnit(gcd(l.startStep, l.lengthStep))
	if l.data.HasDown {
		l.data.DownResolution = l.inUnit(l.lengthStep)
		if l.has(roleEnd) {
			l.data.DownResolution = l.data.UpResolution
		}
	}
	b.noteFindings()
	return nil
}

// gcd gives the greatest common divisor of a positive step and any value.
func gcd(step, value int64) int64 {
	for value %= step; value != 0; {
		step, value = value, step%value
	}
	return max(step, -step)
}
