package guess

import (
	"cmp"
	"slices"

	"headframe/specs"
	"headframe/specs/dataset/internal/vocabulary"
)

// Readings whose scores are closer than this are about as likely.
const closeScore = 0.45

// guessLog settles the columns of a log with dates.
func (g *guesser) guessLog(readings []reading) fit {
	if !g.looksLikeLog(readings[0]) {
		return nothing
	}
	r := g.chooseEnd(g.chooseStart(readings))
	g.Kind, g.Columns.Start = specs.Events, takeAll(r.start)
	if r.end != nil {
		g.Columns.End = takeAll(r.end)
		// Only a duration can tell that an end by the clock alone is days later, or stand in for a missing one.
		if take(r.duration); r.duration != nil && (r.end.sharesDate(r.start) || r.end.date[0].fullness() < 1) {
			g.Columns.Duration = r.duration.header
			if named := vocabulary.HeaderUnit(r.duration.header); named != "" && named != r.unit && r.duration.isNumber() {
				g.Columns.Duration = ""
			} else if r.duration.isNumber() && r.unit != "h" {
				g.Unit = r.unit
			}
		}
	}
	category := g.categoryColumn()
	take(category)
	g.guessMachine()
	switch {
	case r.end != nil:
	case g.guessStates(r.start, category):
		g.guessPlannedStates(g.guessCause(nil))
		return stoppages
	default:
		g.guessDuration()
	}
	g.Columns.Cost = take(g.best(vocabulary.Cost, func(p *profile) bool {
		return p.isNumber() && p.varies() && !p.says(vocabulary.Paperwork, vocabulary.Place) && !p.isRowNumber()
	}))
	g.guessMeanings(category, g.guessCause(category))
	if r.end == nil && g.Columns.Duration == "" {
		return bareTimes
	}
	return stoppages
}

// looksLikeLog tells stoppages from a register, which has a date for each machine or part and nothing
// more, and from measurements at fixed times.
func (g *guesser) looksLikeLog(r reading) bool {
	if r.end == nil && r.start.isRegular() && g.namedDuration() == nil && g.categoryColumn() == nil &&
		len(g.all(func(p *profile) bool { return p.isNumber() && !p.repeats() && !p.isRowNumber() && !p.isDate() })) > 0 {
		return false
	}
	return r.end != nil || r.start.isTimed() || len(g.columns) == 1 || g.namedDuration() != nil ||
		(!r.start.says(vocabulary.Paperwork) && g.machine != nil && g.machine.repeats()) ||
		g.first(func(p *profile) bool {
			return p.says(vocabulary.Start, vocabulary.Cause, vocabulary.Actual, vocabulary.Failure)
		}) != nil || g.categoryColumn() != nil
}

func takeAll(m *moment) []string {
	for _, p := range m.columns() {
		take(p)
	}
	return m.headers()
}

// chooseStart keeps the readings with the right start. It asks unless the likeliest is well ahead and has no header against it.
func (g *guesser) chooseStart(readings []reading) []reading {
	best := readings[0]
	var starts []*moment
	inDoubt := best.start.says(vocabulary.End) && !best.start.says(vocabulary.Start)
	for _, r := range readings {
		// A date without its clock is no alternative.
		if !slices.Contains(starts, r.start) && (r.start.isTimed() || !best.start.isTimed()) {
			starts = append(starts, r.start)
			inDoubt = inDoubt || (len(starts) > 1 && best.score-r.score < closeScore)
		}
	}
	start := best.start
	if inDoubt {
		start = g.chooseMoment("columns.start", "Which column says when each stoppage began?", starts)
	}
	return slices.DeleteFunc(readings, func(r reading) bool { return r.start != start })
}

// chooseEnd picks among readings with one start. It asks unless a header or a duration bears the likeliest out.
func (g *guesser) chooseEnd(readings []reading) reading {
	best := readings[0]
	isBorneOut := best.duration != nil || (best.end != nil && best.end.says(vocabulary.End) &&
		(!best.end.says(vocabulary.Paperwork) || best.end.says(vocabulary.Actual)))
	if len(readings) == 1 || (isBorneOut && best.score-readings[1].score >= closeScore) ||
		(best.end == nil && g.namedDuration() != nil) {
		return best
	}
	var ends []*moment
	for _, r := range readings {
		ends = append(ends, r.end)
	}
	return readings[slices.Index(ends, g.chooseMoment("columns.end", "Which column says when each stoppage ended?", ends))]
}

func (g *guesser) chooseMoment(key, text string, moments []*moment) *moment {
	const most = 6
	moments = moments[:min(len(moments), most)]
	var columns []*profile
	for _, m := range moments {
		if m != nil {
			columns = append(columns, m.columns()...)
		}
	}
	return choose(g, Question{Key: key, Text: text, Samples: samples(columns...)}, moments, func(m *moment) string {
		if m == nil {
			return none
		}
		return joined(m.headers())
	})
}

func (g *guesser) couldBeDuration(p *profile) bool {
	return p.isLength() && p.varies() && !p.isClock() && !p.says(vocabulary.Meter, vocabulary.Gap) && !g.onlyRises(p)
}

// namedDuration gives the column whose header says best that it holds the lengths of stoppages.
func (g *guesser) namedDuration() *profile {
	fits := func(p *profile) bool {
		return g.couldBeDuration(p) && !p.says(vocabulary.Paperwork, vocabulary.Up) &&
			(!p.isFlag() || p.distinct() > 2 || p.filled < 5)
	}
	return cmp.Or(
		g.best(vocabulary.Duration, func(p *profile) bool { return fits(p) && p.says(vocabulary.Actual, vocabulary.Down) }),
		g.best(vocabulary.Duration, fits),
		g.first(func(p *profile) bool { return fits(p) && vocabulary.HeaderUnit(p.header) != "" }),
	)
}

// guessDuration finds the lengths in a log without ends.
func (g *guesser) guessDuration() {
	duration, others := g.namedDuration(), g.all(g.couldBeDuration)
	rivals := slices.DeleteFunc(slices.Clone(others), func(p *profile) bool {
		return p == duration || !p.says(vocabulary.Down, vocabulary.Duration)
	})
	const text = "Which column says how long each stoppage lasted? With none, repairs take no time."
	written := g.first(func(p *profile) bool { return g.couldBeDuration(p) && !p.isNumber() })
	switch {
	case duration != nil && len(rivals) > 0:
		duration = g.chooseColumn("columns.duration", text, slices.Concat([]*profile{duration}, rivals, []*profile{nil})...)
	case duration != nil:
	case written != nil:
		duration = g.chooseColumn("columns.duration", text, written, nil)
	case len(others) > 0:
		duration = g.chooseColumn("columns.duration", text, append([]*profile{nil}, others...)...)
	case !slices.ContainsFunc(g.Questions, func(q Question) bool { return q.Key == "columns.end" }):
		g.confirm(
			Question{Key: "columns.end", Text: "No column says when a stoppage ended, so repairs take no time. Is that right?"},
		)
	}
	g.Columns.Duration = take(duration)
	g.guessUnit(likelyUnit(duration), duration)
}

// likelyUnit judges a column of repair times by its size, since most repairs take from minutes to hours.
func likelyUnit(p *profile) specs.Unit {
	if p != nil {
		switch typical := p.median(func(v *value) float64 { return v.number }); {
		case typical >= 600:
			return "s"
		case typical >= 15:
			return "min"
		}
	}
	return "h"
}

// guessUnit takes the unit that the headers or formats of numbers name, and asks if one names none.
func (g *guesser) guessUnit(likeliest specs.Unit, columns ...*profile) {
	var named []specs.Unit
	var unnamed []*profile
	for _, p := range columns {
		switch {
		case p == nil || !p.isNumber() || p.values[1].hasUnit:
		case vocabulary.HeaderUnit(p.header) == "":
			unnamed = append(unnamed, p)
		default:
			named = append(named, vocabulary.HeaderUnit(p.header))
		}
	}
	if len(unnamed) == 0 {
		g.Unit = append(named, "")[0]
		return
	}
	units := slices.DeleteFunc([]specs.Unit{"h", "min", "s", "d"}, func(u specs.Unit) bool { return u == likeliest })
	g.Unit = choose(g, Question{Key: "unit", Text: "What unit are the numbers in?", Samples: samples(unnamed...)},
		append([]specs.Unit{likeliest}, units...), func(u specs.Unit) string { return string(u) })
}
