package eventlog

import (
	"maps"
	"math"
	"slices"

	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
)

const (
	year = 365 * cell.Day
	// No date is a stray unless it lies this far from the rest.
	leastStrayGap = 180 * cell.Day
)

// cluster is some rows whose starts have no gap of leastStrayGap between them.
type cluster struct {
	timeline.Span
	rows int
}

func (c cluster) plus(other cluster) cluster {
	if c.rows == 0 {
		return other
	}
	return cluster{timeline.Span{Start: min(c.Start, other.Start), End: max(c.End, other.End)}, c.rows + other.rows}
}

// reach gives how far from a cluster a date must lie to be a stray. That is 50 of its mean gaps or a quarter
// of its length, whichever is more. With too few rows for a mean, it is ten years or three times its length.
func (c cluster) reach() int64 {
	length := c.End - c.Start
	vast := max(10*year, 3*length)
	const enoughForARate = 10
	if c.rows < enoughForARate {
		return vast
	}
	return min(vast, max(leastStrayGap, 50*(length/int64(c.rows)), length/4))
}

// plausibleDates gives the span outside which a date is a default, such as 1970, or has a mistyped
// year. It grows from the largest cluster, taking in each neighbour that is near or has many rows.
func (l *Log) plausibleDates() timeline.Span {
	everything := timeline.Span{Start: math.MinInt64, End: math.MaxInt64}
	if !l.Dated {
		return everything
	}
	clusters := l.clusters()
	if len(clusters) == 0 {
		return everything
	}
	core := slices.MaxFunc(clusters, func(a, b cluster) int { return a.rows - b.rows })
	first := slices.Index(clusters, core)
	belongs := func(c cluster) bool {
		gap := max(c.Start-core.End, core.Start-c.End)
		// A far cluster of many rows is no typing slip, but it is a default date if they all fall on one day.
		isDefault := gap > 10*year && c.End-c.Start <= cell.Day && c.rows < core.rows
		return gap <= core.reach() || (c.rows > max(2, core.rows/100) && !isDefault)
	}
	for last, i := first, 0; i < len(clusters); i++ {
		if (i < first || i > last) && belongs(clusters[i]) {
			first = min(first, i)
			last = max(last, i)
			core = cluster{}
			for _, c := range clusters[first : last+1] {
				core = core.plus(c)
			}
			i = -1 // A wider core reaches further.
		}
	}
	if core.rows < 3 {
		return everything
	}
	span := timeline.Span{Start: core.Start - core.reach(), End: core.End + core.reach()}
	// A date in the study's own period is never a stray.
	if from := l.spec.Period.From; from != nil {
		if start, problems := l.instant(*from, "", 0); problems == nil {
			span.Start, span.End = min(span.Start, start), max(span.End, start+core.reach())
		}
	}
	if end := l.End(l.Zone, l.KnowsOffset); end != Never {
		span.End = max(span.End, end+core.reach())
	}
	return span
}

// clusters lists the clusters of the log's starts, in order.
func (l *Log) clusters() (clusters []cluster) {
	// The rows of all machines are put in slots of leastStrayGap. No slot can hold so long a gap, so only
	// the slots need sorting.
	slots := map[int64]cluster{}
	for _, rows := range l.rows {
		for _, list := range rows {
			for len(list) > 0 {
				slot := (list[0].Start + timeline.MaxMicros) / leastStrayGap
				n := 1
				for end := (slot+1)*leastStrayGap - timeline.MaxMicros; n < len(list) && list[n].Start < end; {
					n++
				}
				slots[slot] = slots[slot].plus(cluster{timeline.Span{Start: list[0].Start, End: list[n-1].Start}, n})
				list = list[n:]
			}
		}
	}
	for _, slot := range slices.Sorted(maps.Keys(slots)) {
		if c, last := slots[slot], len(clusters)-1; last >= 0 && c.Start-clusters[last].End < leastStrayGap {
			clusters[last] = clusters[last].plus(c)
		} else {
			clusters = append(clusters, c)
		}
	}
	return clusters
}

func (l *Log) isStray(instant int64) bool {
	return instant < l.plausible.Start || instant > l.plausible.End
}

// hasStrayDate reports whether a row starts or ends far from all others.
func (l *Log) hasStrayDate(e entry) bool {
	return l.isStray(e.Start) || (e.End != Never && l.isStray(e.End) && !l.spec.Changes)
}

// noteStray points out a row that has a stray date, and reports whether it did.
// A stoppage that reaches into the period from afar may be true, unless it lasts for whole years.
func (l *Log) noteStray(m Member, e entry, state State, w window) bool {
	oddity := l.oddityAt(m, e)
	length := e.End - e.Start
	const slack = 3 * cell.Day
	switch {
	case !w.touches(e.Span):
		oddity.Kind = model.StrayDate
	case e.End != Never && state != Running && (length > 5*year || length%year < slack):
		oddity.Kind = model.StrayLength
		oddity.Length = l.inUnit(length)
	default:
		return false
	}
	model.Note(&l.data.Account, oddity)
	return true
}
