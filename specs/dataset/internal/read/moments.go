package read

import (
	"cmp"
	"math"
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
	zone timeline.Zone
	// plain and offset count the times with a clock that were written without an offset, and with one.
	plain, offset int
	// earliest is the first of those with one, and offsetsVary says whether they all had the same.
	earliest    cell.Stamp
	offsetsVary bool
}

func newLogClock(r *reading) logClock {
	return logClock{reading: r, zone: timeline.Zone{Location: cmp.Or(r.location, time.UTC)}}
}

func (rec *record) date(column role) cell.Stamp {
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
		stamp.Offset, stamp.HasOffset = date.Offset, date.HasOffset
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

// stoppage reads the start and end of a row. It also gives both as they were written, for the clock's resolution.
func (c *logClock) stoppage(rec *record) (span, written timeline.Span) {
	var start cell.Stamp
	if c.dated {
		start = rec.date(roleStart)
		column := roleStart
		if c.has(roleStartClock) {
			start, column = rec.clockOn(start, roleStartClock), roleStartClock
		}
		span.Start, written.Start = c.instant(rec, column, start, math.MinInt64), start.Wall
	} else {
		span.Start = rec.meterReading(roleStart)
		written.Start = span.Start
	}
	switch column := c.endColumn(rec); {
	case column == roleDuration:
		length := rec.micros(rec.length(column), column)
		span.End, written.End = span.Start+wholeSeconds(length), written.Start+wholeSeconds(length)
		if c.dated && span.End > lastInstant {
			rec.fail(column, model.FaultOutOfRange)
		}
		// A sheet may work out 0 for a stoppage that has not ended.
		if length == 0 && c.has(roleEnd) {
			span.End = eventlog.Never
		}
	case column == roleStart && !c.data.HasDown:
		span.End, written.End = span.Start, written.Start
	case column == roleStart:
		span.End, written.End = eventlog.Never, written.Start
	default:
		if span.End, written.End = c.end(rec, column, start, span.Start); span.End < span.Start {
			rec.fail(column, model.FaultEndBeforeStart)
		}
	}
	return span, written
}

// endColumn gives the column that ends a row's stoppage, or roleStart if none does.
func (c *logClock) endColumn(rec *record) role {
	switch {
	case !rec.blank(roleEndClock):
		return roleEndClock
	case !rec.blank(roleEnd) && rec.source.at[roleEnd] != rec.source.at[roleStart]:
		if c.has(roleEndClock) {
			return roleEndClock // to be found empty
		}
		return roleEnd
	case !rec.blank(roleDuration):
		return roleDuration
	}
	return roleStart
}

func (c *logClock) end(rec *record, column role, start cell.Stamp, notBefore int64) (instant, written int64) {
	if !c.dated {
		instant = rec.meterReading(roleEnd)
		return instant, instant
	}
	var end cell.Stamp
	sharesDate := rec.source.at[roleEnd] == rec.source.at[roleStart] || rec.blank(roleEnd)
	switch {
	case column == roleEndClock && sharesDate:
		// The date as written, since a start at 24:00 is already on the next day.
		end = nextAfter(rec.clockOn(rec.date(roleStart), column), start)
	case column == roleEndClock:
		end = rec.clockOn(rec.date(roleEnd), column)
	case start.HasClock && rec.cell(column).IsClock():
		end = nextAfter(rec.clockOn(start, column), start)
	default:
		end = rec.date(column)
	}
	return c.instant(rec, column, end, notBefore), end.Wall
}

// nextAfter moves an end that is earlier than its start to the next day.
func nextAfter(end, start cell.Stamp) cell.Stamp {
	if end.Wall < start.Wall {
		end.Wall += cell.Day
	}
	return end
}

// until reads the end of a machine's observation, and says whether it is the midnight after a bare date.
func (c *logClock) until(rec *record) (instant int64, wholeDay bool) {
	if !c.dated {
		return rec.meterReading(roleUntil), false
	}
	stamp := rec.date(roleUntil)
	if !stamp.HasClock {
		return stamp.Wall + cell.Day, true
	}
	return c.instant(rec, roleUntil, stamp, math.MinInt64), false
}

// instant places a clock reading in the log's zone. Of a time that came twice, it takes the first from notBefore.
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
		model.Note(c.account, model.Anomaly{Kind: model.RepeatedHour, File: rec.source.name, Line: rec.Line,
			When: c.zone.Time(first)})
	}
	return first
}

// tally keeps times with and without offsets apart, since only a time zone can relate them.
func (c *logClock) tally(rec *record, column role, stamp cell.Stamp) {
	switch {
	case (stamp.HasOffset && c.plain > 0) || (!stamp.HasOffset && c.offset > 0):
		rec.fail(column, model.FaultOtherLayout)
	case stamp.HasOffset:
		c.offsetsVary = c.offsetsVary || (c.offset > 0 && stamp.Offset != c.earliest.Offset)
		if c.offset++; c.offset == 1 || stamp.Wall-stamp.Offset < c.earliest.Wall-c.earliest.Offset {
			c.earliest = stamp
		}
	default:
		c.plain++
	}
}

// settleZone gives a log with offsets and no time zone the offset of its earliest time.
func (c *logClock) settleZone() {
	if c.earliest.Offset != 0 {
		c.zone = timeline.Zone{Location: time.FixedZone("", int(c.earliest.Offset/cell.Second))}
	}
}

// wholeSeconds undoes the rounding in a length such as 0.333333 h, so that stoppages which touch still do.
func wholeSeconds(micros int64) int64 {
	const slack = 2 * cell.Second / 1000
	if whole := (micros + cell.Second/2) / cell.Second * cell.Second; whole > 0 &&
		max(whole-micros, micros-whole) <= slack {
		return whole
	}
	return micros
}
