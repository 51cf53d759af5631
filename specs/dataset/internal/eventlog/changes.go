package eventlog

import (
	"cmp"
	"slices"

	"headframe/internal/ledger"
)

// watchOrder notes which way a row's file runs, and whether only that can say when the row began.
func (l *Log) watchOrder(row *Row, e entry) {
	for int(row.Machine) >= len(l.latest) {
		l.latest = append(l.latest, row.Start)
	}
	l.places.trends[len(l.places.files)-1] += cmp.Compare(row.Start, l.latest[row.Machine])
	l.latest[row.Machine] = row.Start
	if row.Again > 0 {
		l.ambiguous = append(l.ambiguous, ambiguousRow{unfiledEntry{e, row.Machine, row.State}, row.Again, row.Written.End - row.Written.Start})
	}
}

// ambiguousRow is a row whose start the clock showed twice.
type ambiguousRow struct {
	unfiledEntry
	// again is how much later the second time was, and length is the row's by the clock.
	again, length int64
}

// settleRepeatedHour moves to the second showing of the autumn hour the rows that a file lists after its
// clock went back. It goes by runs of neighbouring lines, since a file may be sorted by machine.
func (l *Log) settleRepeatedHour() {
	slices.SortFunc(l.ambiguous, func(a, b ambiguousRow) int { return l.places.compareWritten(a.row, b.row) })
	wentBack := false
	for i := 1; i < len(l.ambiguous); i++ {
		before, a := l.ambiguous[i-1], l.ambiguous[i]
		follows := max(a.row-before.row, before.row-a.row) == 1 || a.machine == before.machine
		wentBack = follows && max(a.Start-before.Start, before.Start-a.Start) < a.again && (wentBack || a.Start < before.Start)
		// Stoppages are often written down as they end, and their starts are then in no order.
		if !wentBack || !l.spec.Changes && a.machine != before.machine {
			continue
		}
		list := l.rows[a.machine][a.state]
		place, _ := slices.BinarySearchFunc(list, a.row, func(e entry, row int32) int { return cmp.Compare(e.row, row) })
		e := &list[place]
		e.Start += a.again
		if e.End != Never {
			e.End = e.Start + max(a.length, 0)
		}
	}
}

// inOrder orders changes of state. Of two at one time, the file's order says which came last.
func (l *Log) inOrder(a, b entry) int {
	if a.Start != b.Start {
		return cmp.Compare(a.Start, b.Start)
	}
	return l.places.compareWritten(a.row, b.row)
}

// endStates ends each change of state at its machine's next, and starts each machine's observation at its first.
func (l *Log) endStates() {
	for i := range l.rows {
		l.rows[i].sort(l.inOrder)
	}
	untangle := slices.ContainsFunc(l.places.trends, func(trend int) bool { return trend < 0 }) && l.neverRepeatsAState()
	for i := range l.Members {
		m := &l.Members[i]
		changes := l.rows[m.Number].merged(l.inOrder)
		if untangle {
			l.untangleTies(changes)
		}
		first := int64(Never)
		for _, e := range slices.Backward(changes) {
			e.End = first
			first = e.Start
		}
		if m.Since == nil || l.place(*m.Since) < first {
			m.Since = &Bound{At: first}
		}
	}
}

// merged lists the rows of all states in one order, in which each state's are sorted already.
func (m *machineRows) merged(compare func(a, b entry) int) []*entry {
	all := make([]*entry, 0, len(m[Failure])+len(m[Planned])+len(m[Standby])+len(m[Running]))
	for rest := *m; len(all) < cap(all); {
		var next *[]entry
		for state := range rest {
			if list := &rest[state]; len(*list) > 0 && (next == nil || compare((*list)[0], (*next)[0]) < 0) {
				next = list
			}
		}
		all = append(all, &(*next)[0])
		*next = (*next)[1:]
	}
	return all
}

// repeats reports whether two of a machine's changes both exist, and are to the same state.
func (l *Log) repeats(changes []*entry, i, k int) bool {
	return l.HasCategories && i >= 0 && k < len(changes) && l.categories[changes[i].row] == l.categories[changes[k].row]
}

// isTied reports whether a change exists, and the next comes at the same time.
func isTied(changes []*entry, i int) bool {
	return i >= 0 && i+1 < len(changes) && changes[i].Start == changes[i+1].Start
}

// neverRepeatsAState reports whether a state follows itself only next to a tie. Many logs repeat their
// states anyway, as at each change of shift.
func (l *Log) neverRepeatsAState() bool {
	for i := range l.rows {
		changes := l.rows[i].merged(l.inOrder)
		for k := range changes {
			if l.repeats(changes, k, k+1) && !isTied(changes, k-1) && !isTied(changes, k) && !isTied(changes, k+1) {
				return false
			}
		}
	}
	// In fewer changes, a log that repeats its states may not have shown it.
	const enough = 20
	return l.places.rows >= enough
}

// untangleTies swaps two changes at one time if the file's order has a state follow itself and the other order
// does not. Sorting a file newest first leaves its ties oldest first.
func (l *Log) untangleTies(changes []*entry) {
	for i := range changes {
		if !isTied(changes, i) || !l.places.isNewestFirst(changes[i].row) {
			continue
		}
		asWritten := l.repeats(changes, i-1, i) || l.repeats(changes, i+1, i+2)
		if swapped := l.repeats(changes, i-1, i+1) || l.repeats(changes, i, i+2); asWritten && !swapped {
			changes[i], changes[i+1] = changes[i+1], changes[i]
		}
	}
}

// accountForRunning accounts for the rows in which a machine was running.
func (b *builder) accountForRunning(rows []entry, w window) {
	for _, row := range rows {
		if !w.touches(row.Span) {
			b.count(row, ledger.Outside, w)
			continue
		}
		b.count(row, ledger.Used, w)
		b.account.Running++
	}
}
