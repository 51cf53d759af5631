package eventlog

import (
	"math"
	"slices"

	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/timeline"
)

// activity is when a machine has entries in a window.
type activity struct {
	// first is the row that starts first, and last the row that ends last.
	first, last entry
	// end is when last ends, and lastStart the latest start of any row.
	end, lastStart int64
	rows           int
}

func (l *Log) activityOf(rows *machineRows, w window) (a activity) {
	for state, list := range rows {
		for _, e := range list {
			if !w.touches(e.Span) {
				continue
			}
			end := min(e.End, w.End)
			if State(state) == Running {
				end = e.Start
			}
			a.rows++
			if a.rows == 1 || e.Start < a.first.Start {
				a.first = e
			}
			if a.rows == 1 || e.Start > a.lastStart {
				a.lastStart = e.Start
			}
			if a.rows == 1 || end > a.end {
				a.last = e
				a.end = end
			}
		}
	}
	return a
}

// noteSilences points out busy machines whose entries stop early or start late while the fleet's go on.
// Such a machine was probably sold, parked or renamed, or has an hour meter of its own, and would
// count as running without a fault.
func (l *Log) noteSilences(w window) {
	activities := make([]activity, len(l.Members))
	fleet := timeline.Span{Start: w.End, End: w.Start}
	for i, m := range l.Members {
		activities[i] = l.activityOf(&l.rows[m.Number], w)
		if activities[i].rows > 0 {
			fleet.Start = min(fleet.Start, max(activities[i].first.Start, w.Start))
			fleet.End = max(fleet.End, activities[i].lastStart)
		}
	}
	for i, m := range l.Members {
		a := activities[i]
		rows := &l.rows[m.Number]
		if a.rows == 0 {
			continue
		}
		before := a.first.Start - fleet.Start
		after := fleet.End - a.end
		early := m.Until == nil && l.judgeSilence(rows, w, after, atEnd) == absence
		noEarlierRows := rows.startsAfter(w.Start-1) == rows.startsAfter(l.plausible.Start)
		start := usualGap
		if m.Since == nil && noEarlierRows {
			start = l.judgeSilence(rows, w, before, atStart)
		}
		if start == absence && l.Dated && l.wasSlow(fleet, a.first.Start) {
			start = longGap
		}
		late := start == absence
		note := func(kind model.OddityKind, e entry, at, length int64) {
			oddity := l.oddityAt(m, e)
			oddity.Kind = kind
			oddity.When = l.when(at)
			oddity.Length = l.inUnit(length)
			if kind == model.OwnMeter {
				oddity.Readings = [2]float64{timeline.InUnit(a.first.Start, l.FileUnit), timeline.InUnit(a.end, l.FileUnit)}
			}
			model.Note(&l.data.Account, oddity)
		}
		if !l.Dated && (early || late) {
			note(model.OwnMeter, a.first, a.first.Start, max(before, 0)+max(after, 0))
		}
		if l.Dated && early {
			note(model.FallsSilent, a.last, a.end, after)
		}
		if l.Dated && late {
			note(model.AppearsLate, a.first, a.first.Start, before)
		}
		if l.Dated && start == longGap {
			note(model.QuietStart, a.first, a.first.Start, before)
		}
	}
}

// wasSlow reports whether the machines that had entries before an instant then had them at under half their later pace.
// The log was still getting going, so one machine's silence in that time does not show that it was away.
func (l *Log) wasSlow(fleet timeline.Span, until int64) bool {
	var earlier, later float64
	for _, m := range l.Members {
		rows := &l.rows[m.Number]
		after := rows.startsAfter(until - 1)
		before := rows.startsAfter(fleet.Start-1) - after
		if before > 0 {
			earlier += float64(before) / float64(until-fleet.Start)
			later += float64(after-rows.startsAfter(fleet.End)) / float64(max(fleet.End-until, 1))
		}
	}
	return 2*earlier < later
}

// chanceOfSilence is the chance that the next gap outlasts silence, given earlier gaps that add up to active.
// It assumes that all the gaps are exponential, with one unknown mean.
func chanceOfSilence(gaps int, active, silence int64) float64 {
	return math.Pow(float64(active)/(float64(active)+float64(silence)), float64(gaps))
}

// edge is the end of a machine's entries at which a silence lies.
type edge int

const (
	atStart edge = iota
	atEnd
)

// silence is what a time without entries is taken for.
type silence int

const (
	usualGap silence = iota
	// longGap is far longer than the machine's other gaps, but chance or wear can explain it.
	longGap
	absence
)

// judgeSilence says whether a time without entries is too long to be one of a machine's usual gaps.
// Stoppages come in bursts, so it counts the days that have any, and compares with the longest gap too.
func (l *Log) judgeSilence(rows *machineRows, w window, length int64, at edge) silence {
	const (
		leastSilence = 7 * cell.Day
		leastDays    = 7
		timesLongest = 4
		// falseAlarms is the chance that a fleet whose days are independent has any such silence.
		falseAlarms = 1e-3
	)
	if length < leastSilence {
		return usualGap
	}
	days := make([]int64, 0, len(rows[Failure]))
	for _, list := range rows[:Running] {
		for _, e := range list {
			if day := timeline.Midnight(e.Start); w.holdsStart(e.Span) && (len(days) == 0 || day != days[len(days)-1]) {
				days = append(days, day)
			}
		}
	}
	slices.Sort(days)
	days = slices.Compact(days)
	if len(days) < leastDays {
		return usualGap
	}
	for i := 1; i < len(days); i++ {
		if length < timesLongest*(days[i]-days[i-1]) {
			return usualGap
		}
	}
	// A machine that stops ever more often may be getting worse, and its quiet start part of that.
	if at == atStart && getDenser(days) {
		return longGap
	}
	chanceAmong := func(days []int64) float64 {
		return chanceOfSilence(len(days)-1, days[len(days)-1]-days[0]+cell.Day, length)
	}
	// A machine that arrives or leaves is busy right up to its silence. One that wears out, or runs in, thins out
	// towards it, so the silence must also be too long for the nearest third of the days.
	nearest := days[:max(len(days)/3, leastDays)]
	if at == atEnd {
		nearest = days[len(days)-len(nearest):]
	}
	if 2*max(chanceAmong(days), chanceAmong(nearest))*float64(len(l.Members)) >= falseAlarms {
		return longGap
	}
	return absence
}

// getDenser is Laplace's test for a rising rate, one-sided at 1%, on the sorted days between the first and the last.
func getDenser(days []int64) bool {
	const critical = 2.326
	first, last := days[0], days[len(days)-1]
	inner := days[1 : len(days)-1]
	sum := 0.0
	for _, day := range inner {
		sum += float64(day-first)/float64(last-first) - 0.5
	}
	return sum > critical*math.Sqrt(float64(len(inner))/12)
}
