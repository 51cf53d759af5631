package dataset

import (
	"cmp"
	"slices"
	"time"

	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/timeline"
)

const (
	longStoppage = 14 * cell.Day
	maxSuspects  = 100_000
	// With this many rows a month, a month has none by chance less than once in a hundred.
	busyMonth = 5
	// With this many stoppages, the last quarter of a period has none by chance about once in five thousand.
	busyPeriod = 30
)

// suspect is a row that is long or has no end. Its place is kept, which that of other rows is not.
type suspect struct {
	timeline.Span
	from      place
	machine   int32
	isFailure bool
}

func (l *eventLog) watch(rec *record, machine int32, span timeline.Span, isFailure bool) {
	if (span.End == never || (isFailure && span.End-span.Start >= longStoppage)) && len(l.suspects) < maxSuspects {
		l.suspects = append(l.suspects, suspect{span, rec.place(), machine, isFailure})
	}
}

// noteSuspects points out the longest failures, and stoppages whose end was probably forgotten.
func (l *eventLog) noteSuspects(whole window) {
	length := func(s suspect) int64 {
		if s.End == never {
			return l.windowOf(s.machine, whole).End - s.Start
		}
		return s.End - s.Start
	}
	suspects := slices.DeleteFunc(l.suspects, func(s suspect) bool { return !l.windowOf(s.machine, whole).touches(s.Span) })
	slices.SortStableFunc(suspects, func(a, b suspect) int { return cmp.Compare(length(b), length(a)) })
	longIsUsual := len(l.suspects) > max(maxOdditiesOfKind, l.stoppages/2)
	counted := map[int32]bool{}
	for _, s := range suspects {
		odd := Oddity{Names: []string{l.machines.names[s.machine]}, File: s.from.source.name, Line: s.from.line, When: l.clock.when(s.Start)}
		if s.End == never && !counted[s.machine] {
			odd.Count, counted[s.machine] = l.logs[s.machine].startsAfter(s.Start), true
		}
		switch {
		case odd.Count > 0:
			odd.Kind = OddOpenStoppage
		case s.isFailure && length(s) >= longStoppage && !longIsUsual:
			odd.Kind, odd.Length = OddLongStoppage, l.inUnit(length(s))
		default:
			continue
		}
		l.account.note(odd)
	}
}

func (m *machineLog) startsAfter(instant int64) (n int) {
	for _, f := range m.failures {
		if f.Start > instant {
			n++
		}
	}
	for _, stop := range slices.Concat(m.planned, m.standby) {
		if stop.Start > instant {
			n++
		}
	}
	return n
}

// noteFindings points out what showed while the cycles were built.
func (b *builder) noteFindings() {
	noteCount := func(kind OddityKind, count int, names ...string) {
		if count > 0 {
			b.account.note(Oddity{Kind: kind, Count: count, Names: names})
		}
	}
	if b.begun == 0 {
		noteCount(OddAllOutside, b.stoppages)
	}
	if silence := b.whole.End - min(b.lastEnd, b.whole.End); b.begun >= busyPeriod && silence > (b.whole.End-b.whole.Start)/4 {
		b.account.note(Oddity{Kind: OddEndsEarly, When: b.clock.when(b.lastEnd), Length: b.inUnit(silence)})
	}
	noteCount(OddNoEntries, len(b.withoutEntries), b.withoutEntries[:min(len(b.withoutEntries), maxOdditiesOfKind)]...)
	noteCount(OddRepeatedRows, b.repeated)
	noteCount(OddOffShift, b.offShift)
	b.months.noteEmpty(b.account)
	b.noteSimilarMachines()
}

// monthCounts counts the rows in each month that lies wholly in the period.
type monthCounts struct {
	first time.Time
	// edges has the start of each month, and the end of the last.
	edges []int64
	rows  []int
	// latest is the month of the last row counted, and likely that of the next.
	latest int
}

func newMonthCounts(from, to time.Time) monthCounts {
	m := monthCounts{first: time.Date(from.Year(), from.Month(), 1, 0, 0, 0, 0, from.Location())}
	if m.first.Before(from) {
		m.first = m.first.AddDate(0, 1, 0)
	}
	for i := 0; !m.first.AddDate(0, i, 0).After(to); i++ {
		m.edges = append(m.edges, m.first.AddDate(0, i, 0).UnixMicro())
	}
	m.rows = make([]int, max(0, len(m.edges)-1))
	return m
}

func (m *monthCounts) count(start int64) {
	if len(m.rows) == 0 || start < m.edges[0] || start >= m.edges[len(m.rows)] {
		return
	}
	if start < m.edges[m.latest] || start >= m.edges[m.latest+1] {
		after, _ := slices.BinarySearch(m.edges, start+1)
		m.latest = after - 1
	}
	m.rows[m.latest]++
}

func (m *monthCounts) noteEmpty(account *Account) {
	total, filled := 0, 0
	for _, rows := range m.rows {
		total, filled = total+rows, filled+min(rows, 1)
	}
	if total == 0 || total < busyMonth*filled {
		return
	}
	for i := 0; i < len(m.rows); i++ {
		from := i
		for i < len(m.rows) && m.rows[i] == 0 {
			i++
		}
		if i > from {
			account.note(Oddity{Kind: OddEmptyMonths, When: m.first.AddDate(0, from, 0), Count: i - from})
		}
	}
}
