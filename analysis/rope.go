package analysis

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"time"

	"headframe/analysis/internal/wear"
	"headframe/specs/dataset"
)

// The reasons that the two steps on ropes share.
const (
	// ReasonFewInspections has in Count how many a curve needs.
	ReasonFewInspections Reason = "few-inspections"
	ReasonNoBreaks       Reason = "no-breaks"
	// ReasonFewBreaks has in Count how many inspections must have found breaks.
	ReasonFewBreaks         Reason = "few-breaks"
	ReasonNotRising         Reason = "not-rising"
	ReasonCurveUndetermined Reason = "curve-undetermined"
	ReasonTurnsDown         Reason = "turns-down"
	// ReasonNoRisingCurve means that none of the methods asked for can be carried forward.
	ReasonNoRisingCurve Reason = "no-rising-curve"
	ReasonRopeDiscarded Reason = "rope-discarded"
	// ReasonSurge has in Amount the new breaks of the last Count inspections.
	ReasonSurge Reason = "surge"
)

// rope is what the inspections of one rope show, before any discard count is considered.
type rope struct {
	*dataset.Rope
	record wear.Record
	// obstacle is why no curve was fitted, or nil.
	obstacle error
	curves   wear.Comparison
	surge    *wear.Surge
}

func examineRope(source *dataset.Rope, methods []wear.Method) *rope {
	r := &rope{Rope: source}
	for _, inspection := range source.Inspections {
		r.record.Cycles = append(r.record.Cycles, inspection.Cycles)
		r.record.Breaks = append(r.record.Breaks, inspection.Breaks)
	}
	if r.obstacle = r.record.Check(); r.obstacle == nil {
		r.curves = wear.Compare(r.record, methods)
	}
	if !source.Discarded {
		r.surge = wear.FindSurge(r.record)
	}
	return r
}

func (j *job) eachRope(work func(*dataset.Rope) []Result) []Result {
	ropes := make([]*dataset.Rope, 0, len(j.data.Ropes))
	for i := range j.data.Ropes {
		if len(j.data.Ropes[i].Inspections) > 0 {
			ropes = append(ropes, &j.data.Ropes[i])
		}
	}
	return each(j, ropes, func(r *dataset.Rope) string { return r.Name }, work)
}

// noForecast gives the reason, if there is one, why the rope's count is not carried forward.
func (r *rope) noForecast() (Warning, bool) {
	switch {
	case r.Discarded:
		return Warning{Reason: ReasonRopeDiscarded}, true
	case r.obstacle != nil:
		return obstacleWarning(r.obstacle), true
	case r.record.Stalled():
		return Warning{Reason: ReasonNotRising}, true
	case r.curves.Trend == nil:
		return Warning{Reason: ReasonNoRisingCurve}, true
	}
	return Warning{}, false
}

func obstacleWarning(obstacle error) Warning {
	switch {
	case errors.Is(obstacle, wear.TooFewInspections):
		return Warning{Reason: ReasonFewInspections, Count: wear.MinInspections}
	case errors.Is(obstacle, wear.NoBreaks):
		return Warning{Reason: ReasonNoBreaks}
	case errors.Is(obstacle, wear.TooFewBreaks):
		return Warning{Reason: ReasonFewBreaks, Count: wear.MinWithBreaks}
	case errors.Is(obstacle, wear.NotRising):
		return Warning{Reason: ReasonNotRising}
	}
	return Warning{Reason: ReasonCurveUndetermined}
}

// withSurge marks a result if the rope has begun to break wires faster.
func (r *rope) withSurge(result Result) Result {
	if r.surge == nil {
		return result
	}
	return result.cautioned(Warning{Reason: ReasonSurge, Count: r.surge.Inspections, Amount: r.surge.Seen})
}

// RopeSurge is SurgeBreaks new breaks in the last SurgeCycles, where the earlier
// record foretold SurgeExpected. All are absent for a rope that keeps to its curve.
type RopeSurge struct {
	SurgeCycles   Number `json:"surge_cycles,omitzero"`
	SurgeBreaks   Number `json:"surge_breaks,omitzero"`
	SurgeExpected Number `json:"surge_expected,omitzero"`
}

func (r *rope) surgeFigures() RopeSurge {
	if r.surge == nil {
		return RopeSurge{}
	}
	return RopeSurge{num(r.surge.Cycles), num(r.surge.Seen), num(r.surge.Expected)}
}

func (r *rope) forecast(futures int) *wear.Forecast {
	return wear.NewForecast(r.record, r.curves.Trend.Fit, futures, r.surge)
}

// nextInspection gives its cycle count: after the interval asked for, or else the usual one.
func (r *rope) nextInspection(interval float64) float64 {
	last, _ := r.record.Last()
	return last + cmp.Or(interval, r.record.UsualInterval())
}

// Day is a calendar date, written 2026-07-31 in the results file.
type Day struct{ time.Time }

// MarshalJSON leaves out the clock.
func (d Day) MarshalJSON() ([]byte, error) { return []byte(d.Format(`"` + time.DateOnly + `"`)), nil }

// UnmarshalJSON reads a date back from a results file.
func (d *Day) UnmarshalJSON(text []byte) (err error) {
	d.Time, err = time.Parse(`"`+time.DateOnly+`"`, string(text))
	return err
}

// cyclesPerDay is the pace of work over the last six dated intervals, NaN where the dates give none.
func (r *rope) cyclesPerDay() float64 {
	dated := slices.DeleteFunc(slices.Clone(r.Inspections), func(i dataset.Inspection) bool { return i.Date.IsZero() })
	if len(dated) < 2 {
		return math.NaN()
	}
	from, to := dated[max(0, len(dated)-7)], dated[len(dated)-1]
	if days := to.Date.Sub(from.Date).Hours() / 24; days > 0 {
		return (to.Cycles - from.Cycles) / days
	}
	return math.NaN()
}

// dayAt gives the day on which the rope will have run v cycles, rounded down.
// It is zero for cycles already run, without dates, and beyond a century.
func (r *rope) dayAt(v float64) Day {
	if last, _ := r.record.Last(); v <= last {
		return Day{}
	}
	for _, known := range slices.Backward(r.Inspections) {
		if known.Date.IsZero() {
			continue
		}
		if days := (v - known.Cycles) / r.cyclesPerDay(); days < 36500 {
			return Day{known.Date.AddDate(0, 0, int(days+1e-9))}
		}
		break
	}
	return Day{}
}
