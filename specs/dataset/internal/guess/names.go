package guess

import (
	"cmp"
	"slices"
	"strings"

	"headframe/specs"
	"headframe/specs/dataset/internal/vocabulary"
)

// couldNameMachines leaves out a column that is mostly empty, or different in every one of many rows.
func (p *profile) couldNameMachines() bool {
	const many = 30
	return p.isName() && p.fullness() >= 0.5 && (p.filled < many || p.distinct() < p.filled) &&
		(!p.isFlag() || p.isNumber())
}

// namedMachine gives the column whose header says that it names the machine, or else its place.
func (g *guesser) namedMachine() *profile {
	// In "Machine type" and "Cause of machine stop", the machine is not the point.
	fits := func(p *profile) bool {
		return p.couldNameMachines() && !p.says(vocabulary.Cause, vocabulary.Duration, vocabulary.Meter, vocabulary.Moment) &&
			(!p.says(vocabulary.Group, vocabulary.Category) || vocabulary.Machine.IsAllOf(p.header))
	}
	plain := func(p *profile) bool {
		// A "Unit" is often that of the number beside it.
		return fits(p) && !p.says(vocabulary.Detail) && vocabulary.HeaderUnit("("+p.values[1].Text+")") == "" ||
			fits(p) && p.distinct() > 3 && !p.says(vocabulary.Detail)
	}
	machine, place := g.best(vocabulary.Machine, plain), g.best(vocabulary.Place, plain)
	if machine != nil && (machine.fullness() >= 0.9 || place == nil || place.filled <= machine.filled) {
		return machine
	}
	return cmp.Or(
		place,
		g.best(
			vocabulary.Machine,
			func(p *profile) bool { return fits(p) && p.isText() && p.repeats() && !p.says(vocabulary.Category) },
		),
	)
}

// likelyMachines gives the columns that could name the machine by their values, the likeliest first.
func (g *guesser) likelyMachines() []*profile {
	columns := g.all(func(p *profile) bool {
		return p.couldNameMachines() && p.fullness() >= 0.95 && (p.repeats() || p.distinct() == 1) &&
			(p.isText() || p.isCode()) &&
			!p.says(vocabulary.Cause, vocabulary.Detail, vocabulary.Category, vocabulary.Part) &&
			p.varies()
	})
	slices.SortStableFunc(columns, func(a, b *profile) int { return cmp.Compare(oneIf(b.isCode()), oneIf(a.isCode())) })
	return columns
}

// isCode reports whether the values look like T-07 or 10004512.
func (p *profile) isCode() bool {
	codes := 0
	for _, v := range p.values[1:] {
		if strings.ContainsAny(v.Text, "0123456789") &&
			(!p.isNumber() || (len(v.Text) > 3 && !strings.ContainsAny(v.Text, ".,"))) {
			codes += v.rows
		}
	}
	return p.mostly(codes)
}

func (g *guesser) guessMachine() {
	if g.machine == nil || g.machine.taken {
		g.machine = nil
		if columns := g.likelyMachines(); len(columns) > 0 {
			g.machine = g.chooseColumn("columns.machine", "Which column names the machine?", append(columns, nil)...)
		}
	}
	if g.Columns.Machine = take(g.machine); g.machine == nil {
		return
	}
	// A kind such as Pump has no figures of its own, and comes with few numbers.
	number := g.best(vocabulary.Number, func(p *profile) bool {
		return p.at == g.machine.at+1 && g.machine.isText() && !g.machine.isCode() && p.isName() && p.repeats() &&
			!p.says(vocabulary.Detail) && !p.follows(g.machine) && !g.onlyRises(p)
	})
	if number != nil &&
		g.chooseColumn("columns.machine", "Which column, if any, completes the machine's name?", number, nil) != nil {
		g.Columns.Machine, g.Columns.MachineParts = "", []string{g.machine.header, take(number)}
		return
	}
	g.Columns.Group = take(g.best(vocabulary.Group, func(p *profile) bool {
		return p.isName() && p.varies() && !p.isFlag() && !p.says(vocabulary.Detail) && p.follows(g.machine)
	}))
}

// guessCause gives the column of causes. A category that only says what kind of failure each is will do.
func (g *guesser) guessCause(category *profile) *profile {
	fits := func(p *profile) bool {
		return p.isName() && p.varies() && !p.isFlag() && !p.says(vocabulary.Duration) && (p.repeats() || p.filled < 30) ||
			p.isText() && vocabulary.Cause.IsAllOf(p.header) && p.varies() && !p.isFlag()
	}
	cause := cmp.Or(
		g.best(vocabulary.Cause, fits),
		g.best(vocabulary.Part, func(p *profile) bool { return fits(p) && !p.says(vocabulary.Detail) }),
	)
	if cause == nil {
		cause = g.first(
			func(p *profile) bool { return p.isText() && p.varies() && vocabulary.Cause.IsSystemHeader(p.header) },
		)
	}
	if cause == nil && category != nil && category.distinct() > 1 && classify(category).onlyFailures() {
		cause = category
	}
	g.Columns.Cause = take(cause)
	return cause
}

// switchOffUnusedRoles keeps a column that was passed over from being read for its header alone.
func (g *guesser) switchOffUnusedRoles() {
	c := &g.Columns
	end := strings.Join(c.End, "")
	roles := map[specs.Kind]map[string]*string{
		specs.Events: {
			"machine": &c.Machine, "group": &c.Group, "cause": &c.Cause, "end": &end, "duration": &c.Duration,
			"cost": &c.Cost, "since": &c.Since, "until": &c.Until,
		},
		specs.States:    {"machine": &c.Machine, "group": &c.Group, "cause": &c.Cause, "until": &c.Until},
		specs.Durations: {"machine": &c.Machine, "group": &c.Group, "cause": &c.Cause, "count": &c.Count},
	}
	for role, header := range roles[g.Kind] {
		isUnused := func(p *profile) bool {
			return specs.SameName(p.header, role) && (!p.taken || (role == "duration" && g.Columns.End != nil))
		}
		if *header == "" && slices.ContainsFunc(g.columns, isUnused) && (role != "machine" || c.MachineParts == nil) {
			*header = specs.NoColumn
		}
	}
	if end == specs.NoColumn {
		c.End = []string{end}
	}
}
