package read

import (
	"cmp"
	"errors"
	"math"
	"strings"
	"time"

	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/eventlog"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
)

// lastInstant is the latest that a log with dates can reach.
var lastInstant = time.Date(cell.LastYear+1, 1, 2, 0, 0, 0, 0, time.UTC).UnixMicro()

// logClock turns the points in time of a log into microseconds: from 1970 for dates, or from a meter's zero.
type logClock struct {
	*reading
	log  *eventlog.Log
	zone timeline.Zone
	// zoneSettled is set once the first row has fixed zone, knowsOffset and periodEnd.
	zoneSettled, knowsOffset bool
	// periodEnd is the first instant after the period.
	periodEnd int64

	// The rest serves only a log whose study gives no time zone.

	// assumedOffset is the offset from UTC that the zone was given.
	assumedOffset int64
	// withOffset and withoutOffset count the times by how they were written.
	withOffset, withoutOffset int
	// earliest is the earliest time with an offset, and offsetsVary is set if another has a different one.
	earliest    cell.Stamp
	offsetsVary bool

	dial dial
}

func newLogClock(r *reading, log *eventlog.Log) logClock {
	zone := timeline.Zone{Location: cmp.Or(r.location, time.UTC)}
	return logClock{reading: r, log: log, zone: zone, knowsOffset: r.location != nil}
}

func (rec *record) date(column role) cell.Stamp {
	// Layout.Date would try this too, but a layout is large to pass for each of millions of cells.
	if stamp, ok := cell.ISOSeconds(rec.cell(column).Text); ok {
		return stamp
	}
	stamp, err := rec.layout(column).Date(rec.cell(column))
	rec.check(column, err)
	return stamp
}

// clockOn reads a time of day, and puts it on the day of a date.
func (rec *record) clockOn(date cell.Stamp, column role) cell.Stamp {
	stamp, err := rec.layout(column).Clock(rec.cell(column))
	rec.check(column, err)
	stamp.Wall += timeline.Midnight(date.Wall)
	if !stamp.HasOffset && date.HasClock && date.Wall != timeline.Midnight(date.Wall) {
		stamp.Offset = date.Offset
		stamp.HasOffset = date.HasOffset
	}
	return stamp
}

func (rec *record) meterReading(column role) int64 {
	value, err := rec.layout(column).Number(rec.cell(column))
	if err != nil && !rec.blank(column) && !isDate(rec.cell(column)) {
		value, err = rec.layout(column).Duration(rec.cell(column), rec.units[column].Seconds())
	}
	rec.check(column, err)
	return rec.micros(value, column)
}

func (rec *record) micros(amount float64, column role) int64 {
	micros, inRange := timeline.Micros(amount, rec.units[column])
	if !inRange {
		rec.fail(column, model.FaultOutOfRange)
	}
	return micros
}

// start reads when a row begins. A meter's reading is in Wall.
func (c *logClock) start(rec *record) cell.Stamp {
	switch {
	case !c.dated:
		return cell.Stamp{Wall: rec.meterReading(roleStart)}
	case c.has(roleStartClock):
		return c.onDay(rec, rec.date(roleStart), roleStartClock)
	}
	stamp := rec.date(roleStart)
	if c.isDayOnly(rec, stamp.Wall) {
		stamp.Wall += c.dayStart()
	}
	return stamp
}

// onDay puts a time of day on a date. If production days start at 06:00, then 02:00 is on the next calendar day.
func (c *logClock) onDay(rec *record, date cell.Stamp, column role) cell.Stamp {
	stamp := rec.clockOn(date, column)
	if stamp.Wall-timeline.Midnight(date.Wall) < c.dayStart() {
		stamp.Wall += cell.Day
	}
	return stamp
}

func (c *logClock) dayStart() int64 { return c.calendar.DayStarts.Microseconds() }

// isLater reports whether a start is after the period.
func (c *logClock) isLater(start cell.Stamp) bool {
	if !c.zoneSettled {
		c.settleZone(start)
	}
	return c.periodEnd != eventlog.Never && c.roughly(start) >= c.periodEnd
}

// roughly gives a stamp's instant, without asking which pass of a repeated hour it means.
func (c *logClock) roughly(stamp cell.Stamp) int64 {
	if c.location != nil && !stamp.HasOffset {
		return c.zone.Instant(stamp.Wall)
	}
	return stamp.Wall - stamp.Offset
}

// stoppage sets the times of a row, and gives the column that ended it.
func (c *logClock) stoppage(rec *record, start cell.Stamp, row *eventlog.Row) role {
	span := &row.Span
	written := &row.Written
	span.Start = start.Wall
	written.Start = start.Wall
	if c.has(roleStartClock) {
		span.Start = c.instant(rec, roleStartClock, start, math.MinInt64)
	} else if c.dated {
		span.Start = c.instant(rec, roleStart, start, math.MinInt64)
	}
	if c.location != nil && !start.HasOffset && start.HasClock {
		first, last, _ := c.zone.Instants(start.Wall)
		row.Again = last - first
	}
	column := c.endColumn(rec)
	switch {
	case column == roleDuration:
		length := rec.micros(rec.length(column), column)
		span.End = span.Start + wholeSeconds(length)
		written.End = written.Start + wholeSeconds(length)
		if c.dated && span.End > lastInstant {
			rec.fail(column, model.FaultOutOfRange)
		}
		// A sheet may work out 0 for a stoppage that has not ended.
		if length == 0 && c.has(roleEnd) && c.lacksEndDate(rec) {
			span.End = eventlog.Never
		}
	case column == roleStart && !c.data.HasDown:
		span.End = span.Start
		written.End = written.Start
	case column == roleStart && !c.has(roleEnd) && !c.spec.Changes && c.spec.OpenRows != "down":
		// A length that was left out says nothing of whether the machine is still down.
		span.End = span.Start
		written.End = written.Start
		row.Doubt = model.NoLength
	case column == roleStart:
		span.End = eventlog.Never
		written.End = written.Start
	default:
		c.end(rec, column, start, row)
		if span.End < span.Start {
			rec.fail(column, model.FaultEndBeforeStart)
		}
	}
	row.DayOnly = c.isDayOnly(rec, start.Wall-c.dayStart()) && c.data.HasDown && (column == roleDuration || span.End == span.Start)
	return column
}

// endColumn gives the column that ends a row's stoppage, or roleStart if none does.
func (c *logClock) endColumn(rec *record) role {
	hasOwnColumn := rec.source.at[roleEnd] != rec.source.at[roleStart]
	hasOwnDate := hasOwnColumn && !c.lacksEndDate(rec)
	switch {
	case !rec.blank(roleEndClock) && (hasOwnDate || !hasOwnColumn || !isZeroClock(rec, roleEndClock)):
		return roleEndClock
	case hasOwnDate && c.has(roleEndClock):
		return roleEndClock // It is empty, which reading it will report.
	case hasOwnDate && (rec.blank(roleDuration) || !c.endsOnABareDay(rec)):
		return roleEnd
	case !rec.blank(roleDuration):
		return roleDuration
	}
	return roleStart
}

// isDayOnly reports whether a row says on which day it began, but not when.
func (c *logClock) isDayOnly(rec *record, wall int64) bool {
	return c.dated && rec.source.daysOnly && wall == timeline.Midnight(wall)
}

// endsOnABareDay reports whether a row's start or end lacks a time of day, so that they do not give its length.
func (c *logClock) endsOnABareDay(rec *record) bool {
	return c.dated && (rec.source.daysOnly || rec.source.endDaysOnly)
}

func (c *logClock) lacksEndDate(rec *record) bool {
	end := rec.cell(roleEnd)
	return end.Blank() || c.dated && (isZeroDate(end) || end.Text == "0" && rec.layout(roleEnd).Count.Name != "")
}

// isZeroDate recognises the 00.00.0000 and 0000-00-00 that SAP and MySQL write for no date.
func isZeroDate(c cell.Cell) bool {
	return strings.HasPrefix(c.Text, "00") && strings.Trim(c.Text, "0-./: ") == "" && !c.IsClock() &&
		len(c.Text) >= len("00000000")
}

func isZeroClock(rec *record, column role) bool {
	stamp, err := rec.layout(column).Clock(rec.cell(column))
	return err == nil && stamp.Wall == 0
}

// end sets the end of a row from its end column, and checks it against the duration.
func (c *logClock) end(rec *record, column role, start cell.Stamp, row *eventlog.Row) {
	stated := c.statedLength(rec)
	if !c.dated {
		row.End = rec.meterReading(roleEnd)
		row.Written.End = row.End
		compareLengths(row, stated)
		return
	}
	end, isClockOnly := c.endStamp(rec, column, start)
	rollsOver := isClockOnly && end.Wall < start.Wall
	if rollsOver {
		end.Wall += cell.Day
	}
	c.dial.see(rec, start, end, end.Wall < start.Wall || rollsOver)
	if isClockOnly {
		end.Wall += missingDays(end.Wall-start.Wall, stated)
	}
	if end.Wall > lastInstant {
		rec.fail(roleDuration, model.FaultOutOfRange)
	}
	row.End = c.instant(rec, column, end, row.Start)
	row.Written.End = end.Wall
	compareLengths(row, stated)
	// Swapped clocks look like a stoppage of nearly a day. One of 23:59 is rather a whole day, cut at its end.
	length := end.Wall - start.Wall
	if rollsOver && length >= swappedLength && length < cell.Day-cell.Minute && (stated == 0 || row.Doubt != "") {
		row.Doubt = model.SwappedClocks
		row.DoubtLength = row.End - row.Start
	}
}

// endStamp reads an end, and says whether it has no date of its own.
func (c *logClock) endStamp(rec *record, column role, start cell.Stamp) (end cell.Stamp, isClockOnly bool) {
	switch {
	case column == roleEndClock && (rec.source.at[roleEnd] == rec.source.at[roleStart] || c.lacksEndDate(rec)):
		// The date as written, since a start at 24:00 is already on the next day.
		return c.onDay(rec, rec.date(roleStart), column), true
	case column == roleEndClock:
		date := rec.date(roleEnd)
		end = c.onDay(rec, date, column)
		// The time at which a production day starts is also that at which it ends.
		if c.dayStart() > 0 && end.Wall < start.Wall && end.Wall-timeline.Midnight(date.Wall) == c.dayStart() {
			end.Wall += cell.Day
		}
		return end, false
	case start.HasClock && rec.cell(column).IsClock() && c.has(roleStartClock):
		return c.onDay(rec, rec.date(roleStart), column), true
	case start.HasClock && rec.cell(column).IsClock():
		return rec.clockOn(start, column), true
	}
	end = rec.date(column)
	if c.isDayOnly(rec, end.Wall) {
		end.Wall += c.dayStart()
	}
	return end, false
}

const (
	// With its clocks swapped, a stoppage of up to four hours seems to last this long or more.
	swappedLength = 20 * cell.Hour
	// lengthSlack allows for a duration that is rounded to a tenth of an hour, and clocks that drop their seconds.
	lengthSlack = 5 * cell.Minute
)

// statedLength gives the duration beside an end, or 0. Since the end is enough, a bad one is no fault.
func (c *logClock) statedLength(rec *record) int64 {
	if rec.blank(roleDuration) {
		return 0
	}
	probe := *rec
	if length := probe.micros(probe.length(roleDuration), roleDuration); probe.ok() {
		return length
	}
	return 0
}

// missingDays gives the whole days by which a duration is longer than its clocks show, or 0.
func missingDays(byClocks, stated int64) int64 {
	days := (stated - byClocks + cell.Day/2) / cell.Day * cell.Day
	// A duration 60 times too long is minutes taken for hours, even if the excess happens to be whole days.
	if days <= 0 || abs(stated-byClocks-days) > lengthSlack || abs(stated-60*byClocks) < cell.Hour {
		return 0
	}
	return days
}

func compareLengths(row *eventlog.Row, stated int64) {
	byInstants := row.End - row.Start
	byClocks := row.Written.End - row.Written.Start
	if gap := min(abs(byInstants-stated), abs(byClocks-stated)); stated > 0 && gap > lengthSlack {
		row.Doubt = model.LengthsDisagree
		row.DoubtLength = gap
	}
}

func abs(n int64) int64 { return max(n, -n) }

// bound reads the start or the end of a machine's observation. A bare date includes its whole day.
func (c *logClock) bound(rec *record, column role) eventlog.Bound {
	if !c.dated {
		return eventlog.Bound{At: rec.meterReading(column)}
	}
	switch stamp := rec.date(column); {
	case stamp.HasClock:
		return eventlog.Bound{At: c.instant(rec, column, stamp, math.MinInt64)}
	case column == roleUntil:
		return eventlog.Bound{At: stamp.Wall + cell.Day, WholeDay: true}
	default:
		return eventlog.Bound{At: stamp.Wall, WholeDay: true}
	}
}

// instant places a clock reading in the log's zone. If the clocks went back and showed it twice, it takes
// the first, unless that is before notBefore.
func (c *logClock) instant(rec *record, column role, stamp cell.Stamp, notBefore int64) int64 {
	if !rec.ok() {
		return 0
	}
	if c.location == nil {
		c.tally(rec, column, stamp)
	}
	if stamp.HasOffset || c.location == nil {
		return stamp.Wall - stamp.Offset
	}
	first, last, exists := c.zone.Instants(stamp.Wall)
	if !exists && stamp.HasClock {
		rec.fail(column, model.FaultSkippedTime)
	}
	if first < notBefore {
		return last
	}
	if first != last && stamp.HasClock {
		model.Note(c.account, model.Oddity{Kind: model.RepeatedHour, File: rec.source.name, Line: rec.Line,
			When: c.zone.Time(first)})
	}
	return first
}

// tally keeps times with and without offsets apart, since only a time zone can relate them.
func (c *logClock) tally(rec *record, column role, stamp cell.Stamp) {
	switch {
	case (stamp.HasOffset && c.withoutOffset > 0) || (!stamp.HasOffset && c.withOffset > 0):
		rec.fail(column, model.FaultOtherLayout)
	case stamp.HasOffset:
		c.offsetsVary = c.offsetsVary || (c.withOffset > 0 && stamp.Offset != c.earliest.Offset)
		c.withOffset++
		if c.withOffset == 1 || stamp.Wall-stamp.Offset < c.earliest.Wall-c.earliest.Offset {
			c.earliest = stamp
		}
	default:
		c.withoutOffset++
	}
}

// settleZone places the period's end. A log with offsets and no time zone has the offset of its
// earliest time, which is taken to be the first until tookOtherOffset shows otherwise.
func (c *logClock) settleZone(first cell.Stamp) {
	if c.location == nil && first.HasOffset {
		c.knowsOffset = true
		c.assumedOffset = first.Offset
		if c.earliestOffset != nil {
			c.assumedOffset = *c.earliestOffset
		}
		if c.assumedOffset != 0 {
			c.zone = timeline.Zone{Location: time.FixedZone("", int(c.assumedOffset/cell.Second))}
		}
	}
	c.periodEnd = c.log.End(&c.zone, c.knowsOffset)
	c.zoneSettled = true
}

// errOtherOffset asks for a second reading, now that the log's offset is known.
var errOtherOffset = errors.New("the earliest time has another offset than the first")

func (c *logClock) tookOtherOffset() bool {
	if c.withOffset == 0 || c.earliestOffset != nil || c.earliest.Offset == c.assumedOffset {
		return false
	}
	c.earliestOffset = new(c.earliest.Offset)
	return true
}

// wholeSeconds undoes the rounding in a length such as 0.333333 h, so that stoppages which touch still do.
func wholeSeconds(micros int64) int64 {
	const slack = 2 * cell.Second / 1000
	whole := (micros + cell.Second/2) / cell.Second * cell.Second
	if whole > 0 && abs(whole-micros) <= slack {
		return whole
	}
	return micros
}

// quiet gives a copy of the clock that leaves no trace in the account.
func (c *logClock) quiet() *logClock {
	quiet := *c
	quiet.reading = &reading{plan: c.plan, data: c.data, account: &model.Account{}}
	return &quiet
}
