package dataset

import (
	"fmt"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/timeline"
)

// window is a period of observation.
type window struct {
	timeline.Span
	// closed is set where a stoppage that starts just at the end is inside. It is
	// not for a date that ends a period, or the next period would count it again.
	closed bool
}

func (w window) holdsStart(s timeline.Span) bool {
	return s.Start >= w.Start && (s.Start < w.End || (w.closed && s.Start == w.End))
}

// touches reports whether any of a stoppage lies in the window.
func (w window) touches(s timeline.Span) bool {
	return w.holdsStart(s) || (s.Start < w.Start && s.End > w.Start && w.End > w.Start)
}

// period gives the observation of the whole log. An end that the study leaves out comes from the rows.
func (l *eventLog) period() (window, error) {
	from, to := l.spec.Period.From, l.spec.Period.To
	w := window{Span: l.extent, closed: to == nil || to.IsNumber}
	for n := range l.logs {
		if end, has := l.ownEnd(int32(n)); has {
			w.End = max(w.End, end.End)
		}
	}
	l.account.PeriodAssumed = from == nil || (to == nil && !l.allHaveOwnEnds())
	var err error
	if from != nil {
		if w.Start, err = l.bound(*from, "period.from", 0); err != nil {
			return w, err
		}
	}
	if to != nil {
		if w.End, err = l.bound(*to, "period.to", cell.Day); err != nil {
			return w, err
		}
	}
	switch {
	case w.Start <= w.End:
	case from != nil && to != nil:
		return w, l.mistake("period", "the period ends before it starts", "")
	case from != nil:
		w.End = w.Start
	case to != nil || l.extent.End < w.End:
		w.Start = w.End
	default:
		w.Span = timeline.Span{}
	}
	return w, nil
}

// bound places an end of the period. A date without a clock time stands for dayPart after its midnight.
func (l *eventLog) bound(m specs.Moment, key string, dayPart int64) (int64, error) {
	if m.IsNumber {
		micros, inRange := toMicros(m.Number, l.fileUnit)
		if !inRange {
			return 0, l.mistake(key, "the number is out of range", "")
		}
		return micros, nil
	}
	if year := m.Time.Year(); year < cell.FirstYear || year > cell.LastYear {
		return 0, l.mistake(key, fmt.Sprintf("the year must be from %d to %d", cell.FirstYear, cell.LastYear), "leave the key out to take it from the data")
	}
	switch {
	case m.HasOffset && l.location == nil && l.clock.offset == 0:
		// The log's clock has no known offset, so only the readings can be compared.
		_, offset := m.Time.Zone()
		return m.Time.UnixMicro() + int64(offset)*cell.Second, nil
	case m.HasOffset:
		return m.Time.UnixMicro(), nil
	case m.HasClock:
		dayPart = 0
	}
	return l.clock.zone.Instant(m.Time.UnixMicro() + dayPart), nil
}

// ownEnd gives the end that the until column gives a machine, as a window with no start.
func (l *eventLog) ownEnd(machine int32) (w window, has bool) {
	until := l.logs[machine].until
	if w.End, w.closed = until.at, !until.wholeDay; until.wholeDay {
		w.End = l.clock.zone.Instant(until.at)
	}
	return w, until.from.source != nil
}

func (l *eventLog) allHaveOwnEnds() bool {
	for _, log := range l.logs {
		if log.until.from.source == nil {
			return false
		}
	}
	return len(l.logs) > 0
}

// windowOf gives the part of the whole period in which a machine was observed.
func (l *eventLog) windowOf(machine int32, whole window) window {
	own, has := l.ownEnd(machine)
	switch {
	case !has || own.End > whole.End:
	case own.End < whole.Start:
		whole.End, whole.closed = whole.Start, false
	default:
		whole.End, whole.closed = own.End, own.closed && (whole.closed || own.End < whole.End)
	}
	return whole
}
