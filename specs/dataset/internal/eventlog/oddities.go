package eventlog

import (
	"cmp"
	"slices"
	"sort"

	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
)

const (
	longStoppage = 14 * cell.Day
	// A failure shorter than this is an alarm that cleared itself, since nobody can repair anything so fast.
	alarmLength = cell.Minute
)

// doubt is an oddity that showed when a row was read.
type doubt struct {
	entry
	machine int32
	kind    model.OddityKind
	length  int64
}

// noteRows points out the rows that look wrong.
func (l *Log) noteRows(period, lookBack window) {
	if !l.noteOnlyOpen(lookBack) {
		l.noteLongRows(period)
	}
	l.noteSilences(lookBack)
	l.noteDoubts(period)
	for _, m := range l.Members {
		l.noteOutOfService(m, period)
	}
}

func (l *Log) noteDoubts(period window) {
	members := make([]Member, len(l.rows))
	for _, m := range l.Members {
		members[m.Number] = m
	}
	// Of the kinds that many rows can share, one oddity has the count, and the place of the worst or the first.
	counted := map[model.OddityKind]*model.Oddity{model.LengthsDisagree: {}, model.NoLength: {}, model.DayOverfull: {}, model.CostReplaced: {}}
	for _, d := range l.doubts {
		m := members[d.machine]
		if !l.observed(m, period).touches(d.Span) {
			continue
		}
		oddity := l.oddityAt(m, d.entry)
		oddity.Kind = d.kind
		oddity.Length = l.inUnit(d.length)
		all := counted[d.kind]
		if all == nil {
			model.Note(&l.data.Account, oddity)
			continue
		}
		if all.Count == 0 || oddity.Length > all.Length {
			oddity.Count = all.Count
			*all = oddity
		}
		all.Count++
	}
	for _, all := range counted {
		if all.Count > 0 {
			model.Note(&l.data.Account, *all)
		}
	}
}

func (l *Log) noteOutOfService(m Member, period window) {
	w := l.observed(m, period)
	if w == period {
		return
	}
	var first entry
	count := 0
	for _, list := range l.rows[m.Number][:Running] {
		for _, e := range list {
			if period.holdsStart(e.Span) && !w.touches(e.Span) {
				count++
				if count == 1 || e.Start < first.Start {
					first = e
				}
			}
		}
	}
	if count > 0 {
		oddity := l.oddityAt(m, first)
		oddity.Kind = model.OutOfService
		oddity.Count = count
		model.Note(&l.data.Account, oddity)
	}
}

// longRow is a row that is long or has no end.
type longRow struct {
	entry
	member    Member
	isFailure bool
	length    int64
}

// noteLongRows points out stray dates, the longest failures, and stoppages whose end was probably forgotten.
func (l *Log) noteLongRows(period window) {
	var long []longRow
	count := 0
	for _, m := range l.Members {
		w := l.observed(m, period)
		for state, list := range l.rows[m.Number] {
			for _, e := range list {
				if l.hasStrayDate(e) && l.noteStray(m, e, State(state), w) {
					continue
				}
				length := e.End - e.Start
				if e.End == Never {
					length = w.End - e.Start
				} else if State(state) != Failure || length < longStoppage {
					continue
				}
				count++
				if w.touches(e.Span) {
					long = append(long, longRow{e, m, State(state) == Failure, length})
				}
			}
		}
	}
	slices.SortFunc(long, func(a, b longRow) int {
		return cmp.Or(cmp.Compare(b.length, a.length), cmp.Compare(a.row, b.row))
	})
	longIsUsual := count > max(model.MaxOdditiesOfKind, l.places.rows/2)
	counted := map[int32]bool{}
	for _, row := range long {
		oddity := l.oddityAt(row.member, row.entry)
		if n := row.member.Number; row.End == Never && !counted[n] {
			oddity.Count = l.rows[n].startsAfter(row.Start)
			counted[n] = true
		}
		switch {
		case oddity.Count > 0:
			oddity.Kind = model.OpenStoppage
		case row.isFailure && row.length >= longStoppage && !longIsUsual:
			oddity.Kind = model.LongStoppage
			oddity.Length = l.inUnit(row.length)
			if row.End == Never {
				oddity.Kind = model.StillOpen
			}
		default:
			continue
		}
		model.Note(&l.data.Account, oddity)
	}
}

// oddityAt gives an oddity with the machine, place and start of a row.
func (l *Log) oddityAt(m Member, e entry) model.Oddity {
	file, line := l.places.of(e.row)
	return model.Oddity{
		Names: []string{m.Name}, Machines: []string{m.Name},
		File: file, Line: line, When: l.when(e.Start),
	}
}

func (m *machineRows) startsAfter(instant int64) (n int) {
	for _, list := range m {
		n += len(list) - sort.Search(len(list), func(i int) bool { return list[i].Start > instant })
	}
	return n
}

// firstStart gives the start of the earliest row, but no later than latest.
func (m *machineRows) firstStart(latest int64) int64 {
	for _, list := range m {
		if len(list) > 0 {
			latest = min(latest, list[0].Start)
		}
	}
	return latest
}

// isAlertRepeated reports whether a gap between two failures is as short as that at which systems repeat an alert.
func isAlertRepeated(gap int64) bool { return gap > 0 && gap <= cell.Hour }

// noteCounts points out what showed while building.
func (b *builder) noteCounts() {
	// Fewer failures than this can look like anything.
	const enough = 30
	noteCount := func(kind model.OddityKind, count int, names ...string) {
		if count > 0 {
			model.Note(b.account, model.Oddity{Kind: kind, Count: count, Names: names})
		}
	}
	// With a third of the failures being alarms, the rate of failures is half as high again as the true one.
	// Ten of them are no accident, however small the log.
	const fewestAlarms = 10
	if b.minDuration == 0 && b.alarms >= fewestAlarms && 3*b.alarms > b.failures {
		noteCount(model.MostlyAlarms, b.alarms)
	}
	// Machines that fail once in five hours have such gaps by chance.
	hours := float64(len(b.machines)) * float64(b.window.End-b.window.Start) / float64(cell.Hour)
	if b.Dated && !b.hasDayOnlyRows && b.spec.MergeGap == nil && b.failures >= enough && 2*b.repeatedAlerts > b.failures &&
		5*float64(b.failures) < hours {
		noteCount(model.RepeatedAlerts, b.repeatedAlerts)
	}
	noteCount(model.NoEntries, len(b.withoutEntries),
		b.withoutEntries[:min(len(b.withoutEntries), model.MaxOdditiesOfKind)]...)
	noteCount(model.RepeatedRows, b.repeated)
	noteCount(model.OffShift, b.offShift)
	b.months.noteEmpty(b.account)
}
