package read

import (
	"fmt"
	"slices"

	"headframe/specs"
)

// role is the index of a column in a plan. The columns of filters and covariates follow the fixed roles.
type role int

const (
	roleMachine role = iota
	roleRope
	roleGroup
	roleStart
	roleStartClock
	roleEnd
	roleEndClock
	roleDuration
	roleCause
	roleCost
	roleUntil
	roleUp
	roleDown
	roleCensored
	roleFrom
	roleTo
	roleCount
	roleCycles
	roleBreaks
	roleDate
	roleDiscarded
	fixedRoles
)

// content is the kind of value in a column.
type content uint8

const (
	holdsName content = iota
	holdsMoment
	holdsClock
	holdsLength
	holdsNumber
	holdsFlag
)

// column is a column that a dataset asks for.
type column struct {
	// name is the role's, and key the place in the study that names the header.
	name, key string
	holds     content
	// header is empty for a role that the dataset does not have.
	header string
	// given is set where the study names the header, and needed where the kind cannot do without it.
	given, needed bool
}

var rolesOfKind = map[specs.Kind]struct{ needed, optional []role }{
	specs.Events: {[]role{roleStart},
		[]role{roleMachine, roleGroup, roleEnd, roleDuration, roleCause, roleCost, roleUntil}},
	specs.Durations: {nil, []role{roleMachine, roleGroup, roleUp, roleDown, roleCensored, roleCause}},
	specs.Histogram: {[]role{roleFrom, roleTo, roleCount}, nil},
	specs.Wear:      {[]role{roleCycles, roleBreaks}, []role{roleRope, roleDate, roleDiscarded}},
}

// fixedColumns lists every role with the header that a study gives it.
func fixedColumns(c specs.Columns) []column {
	start, end := append(slices.Clone(c.Start), "", ""), append(slices.Clone(c.End), "", "")
	return []column{
		roleMachine:    {name: "machine", header: c.Machine},
		roleRope:       {name: "rope", header: c.Rope},
		roleGroup:      {name: "group", header: c.Group},
		roleStart:      {name: "start", header: start[0], holds: holdsMoment},
		roleStartClock: {name: "start", header: start[1], holds: holdsClock},
		roleEnd:        {name: "end", header: end[0], holds: holdsMoment},
		roleEndClock:   {name: "end", header: end[1], holds: holdsClock},
		roleDuration:   {name: "duration", header: c.Duration, holds: holdsLength},
		roleCause:      {name: "cause", header: c.Cause},
		roleCost:       {name: "cost", header: c.Cost, holds: holdsNumber},
		roleUntil:      {name: "until", header: c.Until, holds: holdsMoment},
		roleUp:         {name: "up", header: c.Up, holds: holdsLength},
		roleDown:       {name: "down", header: c.Down, holds: holdsLength},
		roleCensored:   {name: "censored", header: c.Censored, holds: holdsFlag},
		roleFrom:       {name: "from", header: c.From, holds: holdsLength},
		roleTo:         {name: "to", header: c.To, holds: holdsLength},
		roleCount:      {name: "count", header: c.Count, holds: holdsNumber},
		roleCycles:     {name: "cycles", header: c.Cycles, holds: holdsNumber},
		roleBreaks:     {name: "breaks", header: c.Breaks, holds: holdsNumber},
		roleDate:       {name: "date", header: c.Date, holds: holdsMoment},
		roleDiscarded:  {name: "discarded", header: c.Discarded, holds: holdsFlag},
	}
}

func (p *plan) setColumns() specs.Problems {
	roles, known := rolesOfKind[p.spec.Kind]
	if !known {
		return p.mistake("kind", fmt.Sprintf("unknown kind %q", p.spec.Kind),
			"choose from: events, durations, histogram, wear")
	}
	p.columns = fixedColumns(p.spec.Columns)
	for i := range p.columns {
		c := &p.columns[i]
		c.key, c.given = "columns."+c.name, c.header != ""
	}
	for _, r := range slices.Concat(roles.needed, roles.optional) {
		c := &p.columns[r]
		c.needed = slices.Contains(roles.needed, r)
		taken := slices.ContainsFunc(p.columns, func(other column) bool { return specs.SameName(other.header, c.name) })
		if !c.given && (c.needed || !taken) {
			c.header = c.name
		}
	}
	p.where = p.newFilter("where", p.spec.Where)
	p.failures = p.newFilter("failures", p.spec.Failures)
	p.standby = p.newFilter("standby", p.spec.Standby)
	for _, header := range p.spec.Covariates {
		p.covariates = append(p.covariates, p.addColumn(column{name: "with", header: header, holds: holdsNumber}))
	}
	if len(p.spec.Columns.Start) > 2 || len(p.spec.Columns.End) > 2 {
		return p.mistake("columns", "start and end each take one column, or a date and a clock column", "")
	}
	return nil
}

func (p *plan) addColumn(c column) role {
	c.given = true
	p.columns = append(p.columns, c)
	return role(len(p.columns) - 1)
}

// has reports whether the dataset's files have a column for a role.
func (p *plan) has(r role) bool { return p.sources[0].at[r] >= 0 }
