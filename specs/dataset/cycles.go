package dataset

import (
	"math"
	"slices"

	"headframe/specs/dataset/internal/timeline"
)

// builder turns the stoppages of each machine into cycles of up and down time.
type builder struct {
	*eventLog
	whole window
	// origin is the instant at which the elapsed clock reads 0.
	origin  int64
	working *timeline.Meter
	// begun counts the stoppages that start in the period, and lastEnd is when the last stoppage ends.
	begun   int
	lastEnd int64
	// merges says whether failures are joined at all, and gap how far apart they may be.
	merges     bool
	gap        int64
	causeRanks []int32

	months             monthCounts
	repeated, offShift int
	withoutEntries     []string
}

func (l *eventLog) newBuilder(whole window) *builder {
	b := &builder{eventLog: l, whole: whole, merges: l.data.HasDown || l.spec.MergeGap != nil, causeRanks: l.sortCauses()}
	if l.spec.MergeGap != nil {
		var inRange bool
		if b.gap, inRange = toMicros(float64(*l.spec.MergeGap), l.unit); !inRange {
			b.gap = maxMicros
		}
	}
	if l.dated {
		b.origin = whole.Start
		b.working = timeline.WorkingTime(l.spec.Calendar, &l.clock.zone, whole.Span)
		b.months = newMonthCounts(l.clock.when(whole.Start), l.clock.when(whole.End))
	}
	return b
}

func (b *builder) elapsed(instant int64) float64 { return b.inUnit(instant - b.origin) }

func (b *builder) build(n int32) Machine {
	log, w, m := b.logs[n], b.windowOf(n, b.whole), b.named(n)
	if len(log.failures)+len(log.planned)+len(log.standby) == 0 {
		b.withoutEntries = append(b.withoutEntries, m.Name)
	}
	// A machine that failed before the period was not new when it began, whatever
	// the study says. Nor is a period that starts at the first row the start of a life.
	startsNew := b.startsNew && !slices.ContainsFunc(log.failures, func(f failure) bool {
		return f.Start < w.Start || (f.Start == w.Start && b.spec.Period.From == nil)
	})
	failures := b.merge(log.failures, w)
	planned, standby := b.stops(log.planned, w), b.stops(log.standby, w)
	walk := cycleWalk{
		builder: b, machine: &m, window: w, ageKnown: startsNew, upSince: w.Start,
		stopped: timeline.NewMeter(slices.Concat(planned, standby), b.working),
		planned: timeline.NewMeter(planned, b.working),
	}
	m.To, m.Cycles = b.elapsed(w.End), make([]Cycle, 0, len(failures)+1)
	if len(b.covariates) > 0 {
		m.Covariates = make([][]float64, len(b.covariates))
	}
	for _, f := range failures {
		walk.fail(f)
	}
	walk.end()
	return m
}

// cycleWalk goes through the failures of one machine in order.
type cycleWalk struct {
	*builder
	machine *Machine
	window  window
	// stopped runs in all the machine's stops, and planned in those that are not standby.
	stopped, planned *timeline.Meter
	upSince          int64
	ageKnown         bool
	// The totals are whole microseconds, so that they add up exactly.
	upTime, downTime, stopTime, plannedTime int64
}

func (c *cycleWalk) fail(f failure) {
	repair := f.Clip(c.window.Span)
	down := c.working.During(repair)
	c.downTime += down
	cycle := Cycle{Down: c.inUnit(down), Start: c.elapsed(repair.Start), End: c.elapsed(repair.End), Cause: f.cause, DownSeen: AgeUnknown}
	var covariates []float64
	if cycle.Failed = f.Start >= c.window.Start; cycle.Failed {
		c.machine.Failures++
		cycle.Up, cycle.UpSeen = c.runUntil(f.Start, Complete)
		cycle.DownSeen = c.seenOf(f)
		if values := c.valuesOf(f); len(values) > 0 {
			cycle.Cost, covariates = values[0], values[1:]
		}
		if !c.working.Covers(f.Start) {
			c.offShift++
		}
	}
	c.append(cycle, covariates)
	c.upSince, c.ageKnown = repair.End, true
}

func (c *cycleWalk) seenOf(f failure) Seen {
	switch {
	case !c.data.HasDown:
		return Missing
	case f.End > c.window.End:
		return Censored
	}
	return Complete
}

// runUntil gives the up time since the last repair: working time, less stops.
func (c *cycleWalk) runUntil(instant int64, ending Seen) (float64, Seen) {
	span := timeline.Span{Start: c.upSince, End: instant}
	stopped := c.stopped.During(span)
	up := c.working.During(span) - stopped
	c.upTime, c.stopTime, c.plannedTime = c.upTime+up, c.stopTime+stopped, c.plannedTime+c.planned.During(span)
	if !c.ageKnown {
		ending = AgeUnknown
	}
	return c.inUnit(up), ending
}

func (c *cycleWalk) end() {
	m := c.machine
	if up, seen := c.runUntil(c.window.End, Censored); up > 0 {
		c.append(Cycle{Up: up, UpSeen: seen, Start: m.To, End: m.To}, nil)
	}
	m.UpTime, m.DownTime = c.inUnit(c.upTime), c.inUnit(c.downTime)
	m.StopTime, m.StandbyTime = c.inUnit(c.stopTime), c.inUnit(c.stopTime-c.plannedTime)
}

func (c *cycleWalk) append(cycle Cycle, covariates []float64) {
	m := c.machine
	m.Cycles = append(m.Cycles, cycle)
	for i := range m.Covariates {
		value := math.NaN()
		if covariates != nil {
			value = covariates[i]
		}
		m.Covariates[i] = append(m.Covariates[i], value)
	}
}
