package eventlog

import (
	"fmt"
	"math"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/timeline"
)

// window is a period of observation.
type window struct {
	timeline.Span
	// closed is set where a stoppage that starts exactly at the end is inside. It is not set
	// when a date ends the period, because the next period would count that stoppage again.
	closed bool
}

func (w window) holdsStart(s timeline.Span) bool {
	return s.Start >= w.Start && (s.Start < w.End || (w.closed && s.Start == w.End))
}

// touches reports whether any of a stoppage lies in the window.
func (w window) touches(s timeline.Span) bool {
	return w.holdsStart(s) || (s.Start < w.Start && s.End > w.Start && w.End > w.Start)
}

// extent runs from the log's first start to its last start or end. Without rows, it ends before it starts.
func (l *Log) extent() timeline.Span {
	extent := timeline.Span{Start: math.MaxInt64, End: math.MinInt64}
	for _, rows := range l.rows {
		for _, list := range rows {
			for _, e := range list {
				extent.Start, extent.End = min(extent.Start, e.Start), max(extent.End, e.Start)
				if e.End != Never {
					extent.End = max(extent.End, e.End)
				}
			}
		}
	}
	return extent
}

// period gives the observation of the whole log. An end that the study leaves out comes from the rows.
func (l *Log) period(extent timeline.Span) (window, error) {
	from, to := l.spec.Period.From, l.spec.Period.To
	w := window{Span: extent, closed: to == nil || to.IsNumber}
	allHaveOwnEnds := len(l.Members) > 0
	for _, m := range l.Members {
		if m.Until == nil {
			allHaveOwnEnds = false
		} else {
			w.End = max(w.End, l.place(*m.Until))
		}
	}
	l.data.Account.PeriodAssumed = from == nil || (to == nil && !allHaveOwnEnds)
	var problems specs.Problems
	if from != nil {
		if w.Start, problems = l.instant(*from, "period.from", 0); problems != nil {
			return w, problems
		}
	}
	if to != nil {
		if w.End, problems = l.instant(*to, "period.to", cell.Day); problems != nil {
			return w, problems
		}
	}
	switch {
	case w.Start <= w.End:
	case from != nil && to != nil:
		return w, l.mistake("period", "the period ends before it starts", "")
	case from != nil:
		w.End = w.Start
	case to != nil || extent.End < w.End:
		w.Start = w.End
	default:
		w.Span = timeline.Span{}
	}
	return w, nil
}

// instant places a moment that the study gives. A date without a clock time stands for dayPart after its midnight.
func (l *Log) instant(m specs.Moment, key string, dayPart int64) (int64, specs.Problems) {
	switch year := m.Time.Year(); {
	case m.IsNumber && l.Dated:
		return 0, l.mistake(key, "this is a plain number, but the log has dates", "write a date, such as 2026-01-31")
	case m.IsNumber:
		micros, inRange := timeline.Micros(m.Number, l.FileUnit)
		if !inRange {
			return 0, l.mistake(key, "the number is out of range", "")
		}
		return micros, nil
	case !l.Dated:
		return 0, l.mistake(key, "this is a date, but the log has plain numbers", "write a meter reading")
	case year < cell.FirstYear || year > cell.LastYear:
		return 0, l.mistake(key, fmt.Sprintf("the year must be from %d to %d", cell.FirstYear, cell.LastYear),
			"leave the key out to take it from the data")
	case m.HasOffset && !l.KnowsOffset:
		// The log's clock has no known offset, so only the wall-clock readings can be compared.
		_, offset := m.Time.Zone()
		return m.Time.UnixMicro() + int64(offset)*cell.Second, nil
	case m.HasOffset:
		return m.Time.UnixMicro(), nil
	case m.HasClock:
		dayPart = 0
	}
	return l.Zone.Instant(m.Time.UnixMicro() + dayPart), nil
}

func (l *Log) place(b Bound) int64 {
	if b.WholeDay {
		return l.Zone.Instant(b.At)
	}
	return b.At
}

// observed gives the part of a window in which a machine was observed.
func (l *Log) observed(m Member, w window) window {
	if m.Until == nil {
		return w
	}
	switch end := l.place(*m.Until); {
	case end > w.End:
	case end < w.Start:
		w.End, w.closed = w.Start, false
	default:
		w.End, w.closed = end, !m.Until.WholeDay && (w.closed || end < w.End)
	}
	return w
}
