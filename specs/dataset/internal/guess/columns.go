package guess

import (
	"cmp"
	"fmt"
	"slices"

	"headframe/specs"
	"headframe/specs/dataset/internal/vocabulary"
)

func (g *guesser) guessWear() bool {
	breaks := g.best(vocabulary.Breaks, (*profile).isNumber)
	cycles := g.best(vocabulary.Cycles, func(p *profile) bool { return p != breaks && p.isNumber() })
	if cycles == nil || breaks == nil {
		return false
	}
	g.Kind, g.Columns.Cycles, g.Columns.Breaks = specs.Wear, take(cycles), take(breaks)
	g.Columns.Date = take(g.first((*profile).isDate))
	g.Columns.Discarded = take(g.best(vocabulary.Discard, (*profile).isFlag))
	g.Columns.Rope = take(g.best(vocabulary.Rope, (*profile).isName))
	return true
}

func (g *guesser) guessHistogram() bool {
	from, to := g.best(vocabulary.From, (*profile).isNumber), g.best(vocabulary.To, (*profile).isNumber)
	count := g.best(vocabulary.Count, func(p *profile) bool { return p != from && p != to && p.isNumber() })
	if from == nil || to == nil || count == nil || from == to || len(g.Headers) > 5 ||
		g.best(vocabulary.Machine, (*profile).isName) != nil {
		return false
	}
	g.Kind, g.Columns.From, g.Columns.To, g.Columns.Count = specs.Histogram, take(from), take(to), take(count)
	g.guessUnit(from, to)
	return true
}

// guessDurations looks for up and down times. If strict, it needs up times, and no log of starts and ends.
func (g *guesser) guessDurations(strict bool) bool {
	up := g.best(vocabulary.Up, (*profile).isLength)
	if strict && (up == nil || g.best(vocabulary.Start,
		func(p *profile) bool { return p.isDate() || p.isClock() }) != nil) {
		return false
	}
	g.Columns.Up = take(up)
	down := g.best(vocabulary.Down, (*profile).isLength)
	g.Columns.Down, g.Columns.Censored = take(down), take(g.best(vocabulary.Censored, (*profile).isFlag))
	if up == nil && down == nil {
		up = cmp.Or(g.best(slices.Concat(vocabulary.Duration, vocabulary.Moment), (*profile).isLength),
			g.first(func(p *profile) bool { return p.filled > 0 && p.isLength() }))
		if up == nil {
			return false
		}
		g.Columns.Up = take(up)
		g.ask("columns.up", fmt.Sprintf("Does %q hold the times between failures?", up.header), up.header)
	}
	g.Kind = specs.Durations
	g.guessUnit(up, down)
	g.guessNames()
	return true
}

func (g *guesser) guessEvents() bool {
	if !g.guessDates() && !g.guessMeter() {
		return false
	}
	g.Kind = specs.Events
	g.Columns.Cost = take(g.best(vocabulary.Cost, (*profile).isNumber))
	if g.Columns.End == nil {
		duration := g.best(vocabulary.Duration, (*profile).isLength)
		if g.Columns.Duration = take(duration); duration == nil {
			g.ask("columns.end", "No column seems to say when a stoppage ended, so repairs take no time. Does one?")
		}
		g.guessUnit(duration)
	}
	g.guessFailures()
	g.guessNames()
	return true
}

// guessDates finds a start and an end, each in one column or in a date and a clock column.
func (g *guesser) guessDates() bool {
	notEnd := func(p *profile) bool { return p.isDate() && !vocabulary.End.Match(p.header) }
	start := cmp.Or(g.best(vocabulary.Start, (*profile).isDate), g.best(vocabulary.Moment, notEnd), g.first(notEnd))
	if start == nil {
		return false
	}
	g.Columns.Start = []string{take(start)}
	end := g.best(vocabulary.End, (*profile).isDate)
	if end == nil && start.timedDates > 0 && g.best(vocabulary.Duration, (*profile).isLength) == nil {
		if end = g.first(func(p *profile) bool { return p.isDate() && p.timedDates > 0 }); end != nil {
			g.ask("columns.end", fmt.Sprintf("Is %q when the stoppage ended?", end.header), end.header)
		}
	}
	endClock := g.best(vocabulary.End, (*profile).isClock)
	take(endClock)
	if start.timedDates == 0 {
		isTimeOfDay := func(p *profile) bool {
			return p.isClock() &&
				(endClock != nil || vocabulary.Moment.IsAllOf(p.header))
		}
		if clock := cmp.Or(g.best(vocabulary.Start, (*profile).isClock),
			g.best(vocabulary.Moment, isTimeOfDay)); clock != nil {
			g.Columns.Start = append(g.Columns.Start, take(clock))
		}
	}
	switch {
	case endClock != nil && (end == nil || end.timedDates == 0):
		g.Columns.End = []string{take(cmp.Or(end, start)), endClock.header}
	case end != nil:
		g.Columns.End = []string{take(end)}
	}
	return true
}

// guessMeter finds a start and an end in plain numbers.
func (g *guesser) guessMeter() bool {
	start := g.best(vocabulary.Start, (*profile).isNumber)
	if start == nil {
		return false
	}
	g.Columns.Start = []string{take(start)}
	if end := g.best(vocabulary.End, (*profile).isNumber); end != nil {
		g.Columns.End = []string{take(end)}
		g.guessUnit(start, end)
	}
	return true
}

func (g *guesser) guessNames() {
	// In "Machine type" and "Cause of machine stop", the machine is not the point.
	isMachine := func(p *profile) bool {
		return p.isName() && !slices.Concat(vocabulary.Group, vocabulary.Cause, vocabulary.Duration).Match(p.header)
	}
	machine := g.best(vocabulary.Machine, isMachine)
	g.Columns.Machine = take(machine)
	g.Columns.Cause = take(g.best(vocabulary.Cause, (*profile).isName))
	if machine == nil {
		machine = g.first(func(p *profile) bool {
			return p.isText() && p.filled == len(p.values) && len(p.spellings)-1 <= p.filled/2
		})
		if machine == nil {
			return
		}
		g.Columns.Machine = take(machine)
		g.ask("columns.machine", fmt.Sprintf("Does %q name the machine?", machine.header), machine.header)
	}
	g.Columns.Group = take(g.best(vocabulary.Group,
		func(p *profile) bool { return p.isName() && p.filled > 0 && p.follows(machine) }))
}

// guessUnit takes the unit that the headers of numbers name, and asks if they do not agree on one.
func (g *guesser) guessUnit(columns ...*profile) {
	var units []specs.Unit
	allBracketed := true
	for _, p := range columns {
		if p != nil && p.numbers > 0 {
			units = append(units, vocabulary.HeaderUnit(p.header))
			allBracketed = allBracketed && vocabulary.HeaderUnit(p.header) != ""
		}
	}
	switch units = slices.Compact(units); {
	case len(units) == 0:
	case allBracketed || (len(units) == 1 && units[0] != ""):
		g.Unit = units[0]
	default:
		g.ask("unit", "The file's numbers are read as hours. Are they?", "h", "min", "d", "s")
	}
}

// best gives the free column whose header fits the terms best, among those whose values fit.
func (g *guesser) best(t vocabulary.Terms, fits func(*profile) bool) (best *profile) {
	most := 0
	for _, p := range g.columns {
		if score := t.Score(p.header); score > most && !p.taken && fits(p) {
			best, most = p, score
		}
	}
	return best
}

// first gives the first free column whose values fit.
func (g *guesser) first(fits func(*profile) bool) *profile {
	for _, p := range g.columns {
		if !p.taken && fits(p) {
			return p
		}
	}
	return nil
}

// take gives a column a role, and returns its header. It allows for a column that was not found.
func take(p *profile) string {
	if p == nil {
		return ""
	}
	p.taken = true
	return p.header
}
