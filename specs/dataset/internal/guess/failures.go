package guess

import (
	"fmt"
	"slices"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/vocabulary"
	"headframe/specs/internal/names"
)

// A column with more values than this holds causes or remarks, not categories.
const maxCategories = 20

// categories is the values of a column, by what they seem to mean.
type categories struct{ failures, planned, standby, unknown []string }

func categorise(p *profile) (c categories) {
	for _, value := range p.spellings[1:] {
		isYes, flagErr := cell.Cell{Text: value}.Flag()
		list := &c.unknown
		switch {
		case flagErr == nil && vocabulary.Failure.Match(p.header):
			list = choose(isYes, &c.failures, &c.planned)
		case flagErr == nil && vocabulary.Planned.Match(p.header):
			list = choose(isYes, &c.planned, &c.failures)
		case flagErr == nil:
		case vocabulary.Failure.Match(value):
			list = &c.failures
		case vocabulary.Standby.Match(value):
			list = &c.standby
		case vocabulary.Planned.Match(value):
			list = &c.planned
		}
		*list = append(*list, value)
	}
	return c
}

func choose(yes bool, ifYes, ifNo *[]string) *[]string {
	if yes {
		return ifYes
	}
	return ifNo
}

// guessFailures looks for a column that separates breakdowns from planned stops.
func (g *guesser) guessFailures() {
	var doubtful *Question
	for _, p := range g.columns {
		if p.taken || len(p.spellings) > 10*maxCategories {
			continue
		}
		c := categorise(p)
		stops := slices.Concat(c.planned, c.standby)
		if len(stops) == 0 || vocabulary.Machine.IsAllOf(p.header) {
			continue
		}
		// A list of causes is no filter: one that is new next month would pass for planned work.
		isPlain := len(c.failures) > 0 && len(p.spellings) <= maxCategories &&
			(vocabulary.Category.Match(p.header) ||
				(len(c.unknown) == 0 && (len(c.failures) == 1 || !vocabulary.Cause.Match(p.header))))
		if isPlain {
			g.setFailures(p, c)
			return
		}
		if doubtful == nil {
			doubtful = &Question{Key: "failures",
				Text: fmt.Sprintf("Every row counts as a failure, but column %q has %s. Are those planned stops?", p.header,
					names.QuoteAll(stops))}
		}
	}
	if doubtful != nil {
		g.Questions = append(g.Questions, *doubtful)
	}
}

func (g *guesser) setFailures(p *profile, c categories) {
	failures := slices.Concat(c.failures, c.unknown)
	if len(c.unknown) > 0 {
		g.ask("failures", fmt.Sprintf("Rows with %s in column %q count as failures. Are they?", names.QuoteAll(c.unknown),
			p.header))
	}
	g.Failures = []specs.Filter{{Name: take(p), Values: failures}}
	if len(c.standby) > 0 {
		g.Standby = []specs.Filter{{Name: p.header, Values: c.standby}}
	}
}
