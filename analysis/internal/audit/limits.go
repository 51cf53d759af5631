package audit

import (
	"fmt"
	"slices"

	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// target is a key of a limit, with the figure that it bounds.
type target struct {
	key     string
	isFloor bool
	limit   func(specs.Limit) result.Number
	actual  func(*result.SummaryValues) result.Number
	needs   []specs.Series
}

func optional[T ~int | ~float64](p *T) result.Number {
	if p == nil {
		return result.Number{}
	}
	return result.Num(float64(*p))
}

var machineTargets = []target{
	{
		key:     "min_availability",
		isFloor: true,
		needs:   []specs.Series{specs.Up, specs.Down},
		limit:   func(l specs.Limit) result.Number { return optional(l.MinAvailability) },
		actual:  func(v *result.SummaryValues) result.Number { return v.Availability },
	},
	{
		key:     "min_mtbf",
		isFloor: true,
		needs:   []specs.Series{specs.Up},
		limit:   func(l specs.Limit) result.Number { return optional(l.MinMTBF) },
		actual:  func(v *result.SummaryValues) result.Number { return v.MTBF },
	},
	{
		key:    "max_mttr",
		needs:  []specs.Series{specs.Down},
		limit:  func(l specs.Limit) result.Number { return optional(l.MaxMTTR) },
		actual: func(v *result.SummaryValues) result.Number { return v.MTTR },
	},
	{
		key:    "max_failures",
		limit:  func(l specs.Limit) result.Number { return optional(l.MaxFailures) },
		actual: func(v *result.SummaryValues) result.Number { return result.Num(float64(v.Failures)) },
	},
	{
		key:    "max_down_time",
		needs:  []specs.Series{specs.Down},
		limit:  func(l specs.Limit) result.Number { return optional(l.MaxDownTime) },
		actual: func(v *result.SummaryValues) result.Number { return v.DownTime },
	},
}

var ropeTarget = target{key: "max_breaks", limit: func(l specs.Limit) result.Number { return optional(l.MaxBreaks) }}

// scope is a machine or rope that a limit may cover.
type scope struct {
	data        *dataset.Data
	group, name string
}

// reach is 0 if a limit does not cover the subject, and higher the more narrowly it does.
func (s scope) reach(l specs.Limit) int {
	name := l.Machine + l.Rope
	if l.Dataset != "" && l.Dataset != s.data.Spec.Name || l.Group != "" && !specs.SameName(l.Group, s.group) ||
		name != "" && !specs.SameName(name, s.name) {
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
func (s scope) judge(limits []specs.Limit, t target, actual result.Number) []result.LimitCheck {
	check, narrowest := result.LimitCheck{Dataset: s.data.Spec.Name, Subject: s.name, Target: t.key, Actual: actual}, 0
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
	return []result.LimitCheck{check}
}

func (t target) measurable(d *dataset.Data) bool {
	return !slices.ContainsFunc(t.needs, func(s specs.Series) bool { return !job.Recorded(d, s) })
}

// JudgeLimits sets every target against every machine or rope that it covers.
func JudgeLimits(limits []specs.Limit, data []*dataset.Data) []result.LimitCheck {
	if len(limits) == 0 {
		return nil
	}
	var checks []result.LimitCheck
	for _, d := range data {
		for i := range d.Machines {
			m := &d.Machines[i]
			observed := job.TotalsOf([]*dataset.Machine{m}, d.Spec.Kind).Observed(d)
			for _, t := range machineTargets {
				checks = append(checks, scope{d, m.Group, m.Name}.judge(limits, t, t.actual(observed))...)
			}
		}
		for _, rope := range d.Ropes {
			if n := len(rope.Inspections); n > 0 && !rope.Discarded {
				checks = append(
					checks,
					scope{data: d, name: rope.Name}.judge(limits, ropeTarget, result.Num(rope.Inspections[n-1].Breaks))...)
			}
		}
	}
	return checks
}

// CheckLimits refuses a target that covers nothing, since it would never raise the alert that it promises.
func CheckLimits(limits []specs.Limit, data []*dataset.Data) specs.Problems {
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
	if t.limit(l).IsZero() ||
		slices.ContainsFunc(subjects, func(s scope) bool { return s.reach(l) > 0 && t.measurable(s.data) }) {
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
		return specs.Problems{
			l.Origin.Problem(t.key, fmt.Sprintf("the data hold nothing that %s can be measured on", t.key), ""),
		}
	}
	var known []string
	for _, s := range subjects {
		if key == "group" {
			s.name = s.group
		}
		known = append(known, s.name)
	}
	slices.Sort(known)
	return specs.Problems{
		l.Origin.Problem(
			key,
			fmt.Sprintf("the data have no %s %q", key, asked),
			specs.NameHint(asked, slices.Compact(known)),
		),
	}
}
