package guess

import (
	"cmp"
	"fmt"
	"math"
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
	if from == nil || to == nil || count == nil || from == to || len(g.Headers) > 5 || g.namedMachine() != nil ||
		g.first((*profile).isDate) != nil {
		return false
	}
	g.Kind, g.Columns.From, g.Columns.To, g.Columns.Count = specs.Histogram, take(from), take(to), take(count)
	g.guessUnit("h", from, to)
	return true
}

// onlyRises reports whether each machine's values never fall, or never rise if the newest come first.
// Times between failures would be in order by chance less than once in a hundred.
func (g *guesser) onlyRises(p *profile) bool {
	const leastSteps = 4
	owners := []*profile{g.machine}
	if g.machine == nil {
		owners = append(owners, g.likelyMachines()...)
	}
	return slices.ContainsFunc(owners, func(owner *profile) bool {
		rises, falls := steps(p, owner)
		// A long record has a mistyped reading now and then.
		return max(rises, falls) >= leastSteps && 30*min(rises, falls) <= max(rises, falls)
	})
}

// steps counts how often a value is above and below the last one of its owner, which may be nil.
func steps(p, owner *profile) (rises, falls int) {
	last := map[int32]float64{}
	for row := range p.rows {
		number, key := p.in(row).number, int32(0)
		if owner != nil {
			key = owner.rows[row]
		}
		if before, seen := last[key]; seen && number > before {
			rises++
		} else if seen && number < before {
			falls++
		}
		if !math.IsNaN(number) {
			last[key] = number
		}
	}
	return rises, falls
}

func (g *guesser) couldBeTimes(p *profile) bool {
	return p != g.machine && p.isLength() && p.varies() && !p.isDate() && (!p.isFlag() || p.filled <= 3)
}

// gaps gives the column whose header and values both say that it holds times between failures.
func (g *guesser) gaps() *profile {
	return g.best(vocabulary.Gap, func(p *profile) bool { return g.couldBeTimes(p) && !g.onlyRises(p) })
}

// guessNumbers reads a table without dates: as a log of meter readings, or as a list of times.
func (g *guesser) guessNumbers() fit {
	if start := g.best(vocabulary.Start, g.couldBeTimes); start != nil && start.isNumber() && g.gaps() == nil {
		return g.guessMeterLog(start)
	}
	isDown := func(p *profile) bool {
		return p.says(vocabulary.Down) && !p.says(vocabulary.Gap, vocabulary.Up, vocabulary.Meter)
	}
	isUp := func(p *profile) bool { return g.couldBeTimes(p) && !isDown(p) }
	down := g.best(vocabulary.Down, func(p *profile) bool { return g.couldBeTimes(p) && isDown(p) })
	up := cmp.Or(g.gaps(), g.best(slices.Concat(vocabulary.Gap, vocabulary.Up, vocabulary.Meter), isUp))
	isNamed := up != nil || down != nil
	if up == nil {
		up = g.first(func(p *profile) bool {
			return isUp(p) && (down == nil || g.onlyRises(p)) &&
				(len(g.columns) == 1 || p.says(vocabulary.Duration, vocabulary.Moment) ||
					(vocabulary.HeaderUnit(p.header) != "" && len(g.all(g.couldBeTimes)) <= 2))
		})
	}
	censored := g.best(
		slices.Concat(vocabulary.Censored, vocabulary.Category, vocabulary.Failed),
		(*profile).marksCensoring,
	)
	switch {
	case up == nil && down == nil:
		return nothing
	case up != nil && g.isMeter(up, censored != nil):
		return g.guessMeterLog(up)
	case !isNamed && !g.onlyRises(up):
		g.confirm(
			Question{
				Key:     "columns.up",
				Text:    fmt.Sprintf("Does %q hold the times between failures?", up.header),
				Samples: samples(up),
			},
		)
	}
	g.Kind, g.Columns.Up, g.Columns.Down, g.Columns.Censored = specs.Durations, take(up), take(down), take(censored)
	g.guessUnit("h", up, down)
	if count := g.best(vocabulary.Count, func(p *profile) bool {
		return p.isNumber() && vocabulary.Count.IsAllOf(p.header) && !p.isRowNumber() && !vocabulary.Number.Match(p.header)
	}); count != nil {
		g.Columns.Count = take(
			g.chooseColumn("columns.count", "Which column, if any, says how many times a row stands for?", count, nil),
		)
	}
	other := g.best(slices.Concat(vocabulary.Failed, vocabulary.Category), (*profile).isFlag)
	if other != nil && censored == nil && other.varies() {
		g.confirm(Question{Key: "columns.censored", Samples: samples(other), Text: fmt.Sprintf(
			"Every row counts as a failure, whatever %q says. Is that right? 'censored' takes a column with 1 where a time had not ended.",
			other.header,
		)})
	}
	g.guessMachine()
	g.guessCause(nil)
	if !isNamed {
		return bareTimes
	}
	return namedTimes
}

// marksCensoring reports whether a column says which times had not ended. A bare 1 does so only under such a header.
func (p *profile) marksCensoring() bool {
	if p.isFlag() && p.says(vocabulary.Censored) {
		return true
	}
	some := false
	for _, v := range p.values[1:] {
		censored, known := vocabulary.IsCensored(v.Text)
		if some = some || censored; !known && !specs.SameName(v.Text, "f") {
			return false
		}
	}
	return some
}

// isMeter reports whether a column holds readings of a meter. One that only rises may also be a sorted list of lives.
func (g *guesser) isMeter(p *profile, hasCensoring bool) bool {
	if !g.onlyRises(p) {
		rises, falls := steps(p, g.machine)
		return p.says(vocabulary.Meter) && falls == 0 && rises > 0
	}
	kinds := []specs.Kind{specs.Events, specs.Durations}
	if hasCensoring {
		slices.Reverse(kinds)
	}
	return specs.Events == choose(g, Question{Key: "kind", Samples: samples(p), Text: fmt.Sprintf(
		"The values of %q are in order. Are they a meter's readings at each failure (events), or times between failures, sorted (durations)?",
		p.header,
	)}, kinds, func(k specs.Kind) string { return string(k) })
}

func (g *guesser) guessMeterLog(start *profile) fit {
	g.Kind, g.Columns.Start, g.DateFormat = specs.Events, []string{take(start)}, "number"
	end := g.best(
		vocabulary.End,
		func(p *profile) bool { return g.couldBeTimes(p) && g.onlyRises(p) == g.onlyRises(start) },
	)
	var duration *profile
	if end != nil {
		g.Columns.End = []string{take(end)}
	} else {
		duration = g.namedDuration()
		g.Columns.Duration = take(duration)
	}
	g.guessUnit("h", start, end, duration)
	category := g.categoryColumn()
	take(category)
	g.guessMachine()
	g.boundMeters(start, cmp.Or(end, start))
	g.guessMeanings(category, g.guessCause(category))
	return namedTimes
}

// boundMeters gives each machine its own observation, since each has a meter of its own.
func (g *guesser) boundMeters(start, end *profile) {
	if g.machine == nil || g.machine.distinct() < 2 || g.Columns.Machine == "" {
		return
	}
	first := slices.Repeat([]float64{math.Inf(1)}, len(g.machine.values))
	last := slices.Repeat([]float64{math.Inf(-1)}, len(g.machine.values))
	for row, machine := range g.machine.rows {
		if from, to := start.in(row).number, end.in(row).number; from <= to {
			first[machine], last[machine] = min(first[machine], from), max(last[machine], to)
		}
	}
	until := g.first(func(p *profile) bool {
		for row, machine := range g.machine.rows {
			if !(p.in(row).number >= last[machine]) {
				return false
			}
		}
		return p.varies() && p.follows(g.machine)
	})
	if until != nil {
		g.Columns.Until = take(
			g.chooseColumn("columns.until", "Which column, if any, says how long each machine was observed?", until, nil),
		)
	}
	const most = 200
	if g.Columns.Until != "" {
		return
	}
	if g.machine.distinct() > most || g.rows() > profileRows {
		g.confirm(
			Question{
				Key:  "machines",
				Text: "Every machine is taken to be observed from the lowest reading of any to the highest. Is that right?",
			},
		)
		return
	}
	for n, v := range g.machine.values {
		if n > 0 && first[n] <= last[n] {
			// A machine's service needs a length, even if it has a single row.
			g.Machines = append(g.Machines, specs.FleetMember{
				Name:  v.shown,
				Since: &specs.Moment{IsNumber: true, Number: first[n]},
				Until: &specs.Moment{IsNumber: true, Number: max(last[n], first[n]+oneIf(first[n] == last[n]))},
			})
		}
	}
	g.confirm(
		Question{
			Key:  "machines",
			Text: "Each machine is taken to be observed from its own first reading to its last. Is that right?",
		},
	)
}
