package analysis

import (
	"fmt"
	"slices"

	"headframe/specs"
	"headframe/specs/dataset"
)

// LimitCheck is one target of the study, set against one machine or rope.
type LimitCheck struct {
	Dataset string `json:"dataset"`
	Subject string `json:"subject"`
	// Target is the study's key, such as min_availability.
	Target string `json:"target"`
	Limit  Number `json:"limit"`
	// Actual is absent where the figure does not exist, such as the MTBF of a machine that never failed.
	Actual Number `json:"actual,omitzero"`
	Broken bool   `json:"broken"`
}

// LimitBroken reports whether any of the study's limits is broken.
func (r *Results) LimitBroken() bool {
	return slices.ContainsFunc(r.Limits, func(c LimitCheck) bool { return c.Broken })
}

// target is a key of a limit, with the figure that it bounds.
type target struct {
	key     string
	isFloor bool
	limit   func(specs.Limit) Number
	actual  func(*SummaryValues) Number
	needs   []specs.Series
}

func optional[T ~int | ~float64](p *T) Number {
	if p == nil {
		return Number{}
	}
	return num(float64(*p))
}

var machineTargets = []target{
	{
		key: "min_availability", isFloor: true, needs: []specs.Series{specs.Up, specs.Down},
		limit: func(l specs.Limit) Number { return optional(l.MinAvailability) }, actual: func(v *SummaryValues) Number { return v.Availability },
	}, {
		key: "min_mtbf", isFloor: true, needs: []specs.Series{specs.Up},
		limit: func(l specs.Limit) Number { return optional(l.MinMTBF) }, actual: func(v *SummaryValues) Number { return v.MTBF },
	}, {
		key: "max_mttr", needs: []specs.Series{specs.Down},
		limit: func(l specs.Limit) Number { return optional(l.MaxMTTR) }, actual: func(v *SummaryValues) Number { return v.MTTR },
	}, {
		key:   "max_failures",
		limit: func(l specs.Limit) Number { return optional(l.MaxFailures) }, actual: func(v *SummaryValues) Number { return num(float64(v.Failures)) },
	}, {
		key: "max_down_time", needs: []specs.Series{specs.Down},
		limit: func(l specs.Limit) Number { return optional(l.MaxDownTime) }, actual: func(v *SummaryValues) Number { return v.DownTime },
	},
}

var ropeTarget = target{key: "max_breaks", limit: func(l specs.Limit) Number { return optional(l.MaxBreaks) }}

// scope is a machine or rope that a limit may cover.
type scope struct {
	data        *dataset.Data
	group, name string
}

// reach is 0 if a limit does not cover the subject, and higher the more narrowly it does.
func (s scope) reach(l specs.Limit) int {
	name := l.Machine + l.Rope
	if l.Dataset != "" && l.Dataset != s.data.Spec.Name || l.Group != "" && !specs.SameName(l.Group, s.group) || name != "" && !specs.SameName(name, s.name) {
		return 0
	}
	switch {
	case name != "":
		return 4
	case l.Group != "":
		return 3
	case l.Dataset != "":
		return 2
	}
	return 1
}

// judge applies the narrowest limit that sets a target, and of equals the last.
func (s scope) judge(limits []specs.Limit, t target, actual Number) []LimitCheck {
	check, narrowest := LimitCheck{Dataset: s.data.Spec.Name, Subject: s.name, Target: t.key, Actual: actual}, 0
	for _, l := range limits {
		if limit := t.limit(l); !limit.IsZero() && s.reach(l) >= max(narrowest, 1) {
			check.Limit, narrowest = limit, s.reach(l)
		}
	}
	if narrowest == 0 || !t.measurable(s.data) {
		return nil
	}
	// A figure exactly on its limit must not break it by a rounding error.
	const slack = 1e-12
	if t.isFloor {
		check.Broken = actual.Float() < check.Limit.Float()*(1-slack)
	} else {
		check.Broken = actual.Float() > check.Limit.Float()*(1+slack)
	}
	return []LimitCheck{check}
}

func (t target) measurable(d *dataset.Data) bool {
	return !slices.ContainsFunc(t.needs, func(s specs.Series) bool { return !recorded(d, s) })
}

func judgeLimits(limits []specs.Limit, data []*dataset.Data) []LimitCheck {
	if len(limits) == 0 {
		return nil
	}
	var checks []LimitCheck
	for _, d := range data {
		for i := range d.Machines {
			m := &d.Machines[i]
			observed := totalsOf([]*dataset.Machine{m}, d.Spec.Kind).observed(d)
			for _, t := range machineTargets {
				checks = append(checks, scope{d, m.Group, m.Name}.judge(limits, t, t.actual(observed))...)
			}
		}
		for _, rope := range d.Ropes {
			if n := len(rope.Inspections); n > 0 && !rope.Discarded {
				checks = append(checks, scope{data: d, name: rope.Name}.judge(limits, ropeTarget, num(rope.Inspections[n-1].Breaks))...)
			}
		}
	}
	return checks
}

// checkLimits refuses a target that covers nothing, since it would never raise the alert that it promises.
func checkLimits(limits []specs.Limit, data []*dataset.Data) specs.Problems {
	var machines, ropes []scope
	for _, d := range data {
		for _, m := range d.Machines {
			machines = append(machines, scope{d, m.Group, m.Name})
		}
		for _, rope := range d.Ropes {
			ropes = append(ropes, scope{data: d, name: rope.Name})
		}
	}
	var problems specs.Problems
	for _, l := range limits {
		for _, t := range machineTargets {
			problems = append(problems, t.checkCover(l, machines)...)
		}
		problems = append(problems, ropeTarget.checkCover(l, ropes)...)
	}
	return slices.Compact(problems)
}

func (t target) checkCover(l specs.Limit, subjects []scope) specs.Problems {
	if t.limit(l).IsZero() || slices.ContainsFunc(subjects, func(s scope) bool { return s.reach(l) > 0 && t.measurable(s.data) }) {
		return nil
	}
	key, asked := "machine", l.Machine
	switch {
	case l.Group != "":
		key, asked = "group", l.Group
	case l.Rope != "":
		key, asked = "rope", l.Rope
	}
	if asked == "" || slices.ContainsFunc(subjects, func(s scope) bool { return s.reach(l) > 0 }) {
		return specs.Problems{l.Origin.Problem(t.key, fmt.Sprintf("the data hold nothing that %s can be measured on", t.key), "")}
	}
	var known []string
	for _, s := range subjects {
		if key == "group" {
			s.name = s.group
		}
		known = append(known, s.name)
	}
	slices.Sort(known)
	return specs.Problems{l.Origin.Problem(key, fmt.Sprintf("the data have no %s %q", key, asked), specs.NameHint(asked, slices.Compact(known)))}
}
