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
	// With this many stoppages, the last quarter of a period has none by chance about once in five thousand.
	busyPeriod = 30
)

// longRow is a row that is long or has no end.
type longRow struct {
	entry
	member    Member
	isFailure bool
	length    int64
}

// noteLongRows points out the longest failures, and stoppages whose end was probably forgotten.
func (l *Log) noteLongRows(period window) {
	var long []longRow
	count := 0
	for _, m := range l.Members {
		w := l.observed(m, period)
		for state, list := range l.rows[m.Number] {
			for _, e := range list {
				row := longRow{e, m, State(state) == Failure, e.End - e.Start}
				if e.End == Never {
					row.length = w.End - e.Start
				} else if !row.isFailure || row.length < longStoppage {
					continue
				}
				if count++; w.touches(e.Span) {
					long = append(long, row)
				}
			}
		}
	}
	slices.SortFunc(long, func(a, b longRow) int {
		return cmp.Or(cmp.Compare(b.length, a.length),
			cmp.Compare(a.row, b.row))
	})
	longIsUsual := count > max(model.MaxAnomaliesOfKind, len(l.places.lines)/2)
	counted := map[int32]bool{}
	for _, row := range long {
		anomaly := l.anomalyAt(row.member, row.entry)
		if n := row.member.Number; row.End == Never && !counted[n] {
			anomaly.Count, counted[n] = l.rows[n].startsAfter(row.Start), true
		}
		switch {
		case anomaly.Count > 0:
			anomaly.Kind = model.OpenStoppage
		case row.isFailure && row.length >= longStoppage && !longIsUsual:
			anomaly.Kind, anomaly.Length = model.LongStoppage, l.inUnit(row.length)
		default:
			continue
		}
		model.Note(&l.data.Account, anomaly)
	}
}

// anomalyAt gives an anomaly with the machine, place and start of a row.
func (l *Log) anomalyAt(m Member, e entry) model.Anomaly {
	file, line := l.places.of(e.row)
	return model.Anomaly{Names: []string{m.Name}, File: file, Line: line, When: l.when(e.Start)}
}

func (m *machineRows) startsAfter(instant int64) (n int) {
	for _, list := range m {
		n += len(list) - sort.Search(len(list), func(i int) bool { return list[i].Start > instant })
	}
	return n
}

// noteCoverage points out where the rows fail to cover the period, and what else showed while building.
func (b *builder) noteCoverage() {
	noteCount := func(kind model.AnomalyKind, count int, names ...string) {
		if count > 0 {
			model.Note(b.account, model.Anomaly{Kind: kind, Count: count, Names: names})
		}
	}
	if b.begun == 0 {
		noteCount(model.AllOutside, len(b.places.lines))
	}
	if silence := b.window.End - min(b.lastEnd, b.window.End); b.begun >= busyPeriod &&
		silence > (b.window.End-b.window.Start)/4 {
		model.Note(b.account, model.Anomaly{Kind: model.EndsEarly, When: b.when(b.lastEnd), Length: b.inUnit(silence)})
	}
	noteCount(model.NoEntries, len(b.withoutEntries),
		b.withoutEntries[:min(len(b.withoutEntries), model.MaxAnomaliesOfKind)]...)
	noteCount(model.RepeatedRows, b.repeated)
	noteCount(model.OffShift, b.offShift)
	b.months.noteEmpty(b.account)
}
