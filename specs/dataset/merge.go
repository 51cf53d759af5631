package dataset

import (
	"cmp"
	"slices"

	"headframe/specs/dataset/internal/timeline"
)

// merge sorts a machine's failures and joins those that are one, in place. It
// accounts for every row, and keeps only what touches the window. Rows are joined
// before they are clipped, so that two periods in a row never share a failure.
func (b *builder) merge(rows []failure, w window) []failure {
	for i := range rows {
		rows[i].cause = b.causeRanks[rows[i].cause]
	}
	if !slices.IsSortedFunc(rows, b.compare) {
		slices.SortFunc(rows, b.compare)
	}
	merged := rows[:0]
	for len(rows) > 0 {
		joined, size := b.join(rows)
		b.accountFor(rows[:size], joined, w)
		if w.touches(joined.Span) {
			if b.data.HasCost {
				b.valuesOf(joined)[0] = b.costOf(rows[:size])
			}
			if !b.merges && len(rows) > 1 && b.compare(rows[0], rows[1]) == 0 {
				b.repeated++
			}
			merged = append(merged, joined)
		}
		rows = rows[size:]
	}
	return merged
}

// compare is a total order on what a row says, so that the order of the file cannot matter.
func (b *builder) compare(x, y failure) int {
	if x.Span != y.Span {
		return x.Compare(y.Span)
	}
	return cmp.Or(cmp.Compare(x.cause, y.cause), slices.Compare(b.valuesOf(x), b.valuesOf(y)))
}

// join gives the failure that the first rows make, and how many they are.
func (b *builder) join(rows []failure) (joined failure, size int) {
	joined = rows[0]
	for size = 1; b.merges && size < len(rows) && rows[size].Start-b.gap <= joined.End; size++ {
		joined.End = max(joined.End, rows[size].End)
	}
	if !b.data.HasDown {
		joined.End = joined.Start
	}
	return joined, size
}

func (b *builder) accountFor(rows []failure, joined failure, w window) {
	used := false
	for i, row := range rows {
		switch {
		case !w.touches(row.Span):
			b.account.Outside++
			continue
		case i > 0 && b.compare(row, rows[i-1]) == 0:
			b.account.Duplicates++
		case used || !w.touches(joined.Span):
			b.account.Merged++
		default:
			used = true
			b.use(joined.Span, w)
		}
		b.months.count(row.Start)
	}
}

func (b *builder) costOf(rows []failure) (cost float64) {
	for i, row := range rows {
		if i == 0 || b.compare(row, rows[i-1]) != 0 {
			cost += b.valuesOf(row)[0]
		}
	}
	return cost
}

// stops accounts for a machine's stops of one kind, and gives their parts inside the window, in place.
func (b *builder) stops(rows []timeline.Span, w window) []timeline.Span {
	slices.SortFunc(rows, timeline.Span.Compare)
	kept := rows[:0]
	var previous timeline.Span
	for i, row := range rows {
		switch {
		case !w.touches(row):
			b.account.Outside++
		case i > 0 && row == previous:
			b.account.Duplicates++
		default:
			b.account.Stops++
			b.use(row, w)
			b.months.count(row.Start)
			kept = append(kept, row.Clip(w.Span))
		}
		previous = row
	}
	return kept
}

func (b *builder) use(s timeline.Span, w window) {
	if b.account.Used++; s.Start >= w.Start {
		if b.begun++; b.begun == 1 || s.End > b.lastEnd {
			b.lastEnd = s.End
		}
	}
	if s.End == never {
		b.account.StillDown++
	}
	if s.Start < w.Start || (s.End > w.End && s.End != never) {
		b.account.Clipped++
	}
}
