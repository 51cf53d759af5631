package eventlog

import (
	"math"
	"slices"

	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
)

// noteCoverage points out rows that stop before the period does. Extent is the span of all the rows.
func (l *Log) noteCoverage(period window, extent timeline.Span) {
	rows := l.places.rows
	begun, last := l.lastSeen(period)
	odd := model.Oddity{When: l.when(last), Length: l.inUnit(period.End - last)}
	odd.Readings[1] = timeline.InUnit(last, l.FileUnit)
	switch {
	case rows == 0 || last == math.MinInt64:
		odd = model.Oddity{Kind: model.NoRows}
	case begun == 0 && isLull(rows, extent, period.End):
		odd = model.Oddity{Kind: model.QuietPeriod}
	case begun == 0:
		odd.Kind = model.AllOutside
		odd.Count = rows
	case l.endsEarly(period, begun, last):
		odd.Kind = model.EndsEarly
	default:
		return
	}
	model.Note(&l.data.Account, odd)
}

// lastSeen counts the rows that begin in the period, and gives the last instant of which the log speaks. That is
// its last start, or the time until which all its machines stood. One long row does not speak for the others.
func (l *Log) lastSeen(period window) (begun int, last int64) {
	last = math.MinInt64
	allStood := int64(Never)
	for _, m := range l.Members {
		w := l.observed(m, period)
		stood := int64(math.MinInt64)
		for state, list := range l.rows[m.Number] {
			for _, e := range list {
				if w.holdsStart(e.Span) {
					begun++
				}
				last = max(last, e.Start)
				if State(state) != Running {
					stood = max(stood, e.End)
				}
			}
		}
		if w.End >= period.End {
			allStood = min(allStood, stood)
		}
	}
	if begun == 0 {
		return 0, last
	}
	return begun, min(max(last, allStood), period.End)
}

// endsEarly reports whether the time from the last row to the period's end is too long to be one of the log's gaps.
func (l *Log) endsEarly(period window, begun int, last int64) bool {
	const (
		// With this many stoppages, the last quarter of a period has none by chance about once in five thousand.
		busyPeriod = 30
		// A shorter silence is set against the log's recent gaps, which take in its weekends and idle spells.
		recent       = 90 * cell.Day
		timesLongest = 2
		leastChance  = 1e-4
	)
	silence := period.End - last
	if begun >= busyPeriod && silence > (period.End-period.Start)/4 {
		return true
	}
	if silence < cell.Day || l.spec.Period.To == nil {
		return false
	}
	// Rows come in bursts, so each hour that has any counts once.
	var hours []int64
	for _, rows := range l.rows {
		for _, list := range rows {
			for _, e := range list {
				if hour := e.Start / cell.Hour * cell.Hour; e.Start >= last-recent && (len(hours) == 0 || hours[len(hours)-1] != hour) {
					hours = append(hours, hour)
				}
			}
		}
	}
	slices.Sort(hours)
	hours = slices.Compact(hours)
	for i := 1; i < len(hours); i++ {
		if silence < timesLongest*(hours[i]-hours[i-1]) {
			return false
		}
	}
	if len(hours) < 2 || l.wasShutDown(timeline.Span{Start: last, End: period.End}) {
		return false
	}
	return chanceOfSilence(len(hours)-1, last-hours[0], silence) < leastChance
}

// wasShutDown reports whether the calendar leaves under a shift's work in a span.
func (l *Log) wasShutDown(span timeline.Span) bool {
	const shift = 8 * cell.Hour
	return l.Dated && timeline.WorkingTime(l.spec.Calendar, l.Zone, span).During(span) < shift
}

// isLull reports whether chance explains that a log's rows, which span extent, have none after them until end.
func isLull(rows int, extent timeline.Span, end int64) bool {
	const leastChance = 0.02
	if extent.End <= extent.Start {
		return false
	}
	active := extent.End - extent.Start
	silence := max(end-extent.End, 0)
	return silence <= active && chanceOfSilence(rows-1, active, silence) >= leastChance
}

// noteOnlyOpen points out a log in which nearly no failure has an end, and reports whether it did.
func (l *Log) noteOnlyOpen(w window) bool {
	// A few open rows are just the machines that are down today.
	const fewest, nearlyAll = 5, 0.8
	if !l.hasOpenRows || l.spec.Changes {
		return false
	}
	open, all := 0, 0
	for _, rows := range l.rows {
		for _, e := range rows[Failure] {
			if w.touches(e.Span) {
				all++
			}
			if w.touches(e.Span) && e.End == Never {
				open++
			}
		}
	}
	if open < fewest || float64(open) < nearlyAll*float64(all) {
		return false
	}
	model.Note(&l.data.Account, model.Oddity{Kind: model.OnlyOpen, Count: open})
	return true
}
