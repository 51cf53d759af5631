package analysis

import (
	"slices"

	"headframe/specs"
)

// This file is the whole of how verdicts steer models. With on_violation: adapt,
//
//	a rejection of    makes later models
//	stationarity      leave the machine out of pools, and withhold its forecast   modelSubjects, steer
//	homogeneity       take the machines one by one                                modelSubjects
//	independence      mark the result with caution                                steer
//	exponentiality    withhold any formula that needs it                          steerExponential
//
// With on_violation: warn they compute anyway, and mark the result.

// The reasons that come from verdicts. Names are the machines concerned, unless stated.
const (
	ReasonTrend   Reason = "trend"
	ReasonLeftOut Reason = "left-out"
	// ReasonApart names the group whose machines differ.
	ReasonApart          Reason = "apart"
	ReasonPooledAnyway   Reason = "pooled-anyway"
	ReasonDependent      Reason = "dependent"
	ReasonNotExponential Reason = "not-exponential"
	ReasonWorsened       Reason = "worsened"

	ReasonStationarityUnchecked   Reason = "stationarity-unchecked"
	ReasonHomogeneityUnchecked    Reason = "homogeneity-unchecked"
	ReasonIndependenceUnchecked   Reason = "independence-unchecked"
	ReasonExponentialityUnchecked Reason = "exponentiality-unchecked"
)

func (j *job) adapts() bool { return j.spec.OnViolation == "adapt" }

// modelSubjects decides what a model is about: pools where the verdicts allow
// them, and single machines elsewhere. Every machine is in exactly one subject.
func (j *job) modelSubjects() []*subject {
	switch {
	case j.data.Spec.Kind == specs.Histogram:
		return []*subject{newPool(All, nil)}
	case j.spec.By == "machine":
		return j.fleet.machines
	}
	by := j.spec.By
	if by == "" {
		if steady, _ := j.setAside(j.fleet.machines); len(steady) > 1 && j.verdicts.alike(machinesOf(steady)) && j.comparedAll() {
			by = All
		}
	}
	var subjects []*subject
	for _, g := range j.fleet.groupsBy(by) {
		subjects = append(subjects, j.divide(g)...)
	}
	return subjects
}

func (j *job) comparedAll() bool {
	return slices.ContainsFunc(j.earlier, func(s Step) bool { return s.Spec.Type == homogeneity && s.Spec.By == All })
}

// divide pools a group that was found alike, or that the step asks to pool and was not found to differ.
func (j *job) divide(g group) []*subject {
	steady, trending := j.setAside(g.members)
	machines := machinesOf(steady)
	asked, differ := j.spec.By != "", j.verdicts.differ(machines)
	if asked && len(steady) > 0 && (!differ || !j.adapts()) || len(steady) > 1 && j.verdicts.alike(machines) {
		return append([]*subject{j.poolWithout(g.name, steady, trending)}, trending...)
	}
	singles := slices.Clone(g.members)
	for i, member := range singles {
		if differ {
			apart := *member
			apart.apartFrom, singles[i] = g.name, &apart
		}
	}
	return singles
}

// setAside separates the machines with a trend, unless the step is to pool them regardless.
func (j *job) setAside(members []*subject) (steady, trending []*subject) {
	regardless := !j.adapts() && (j.spec.By != "" || j.spec.Type == homogeneity)
	for _, s := range members {
		if j.verdicts.trends(s.machines[0]) && !regardless {
			trending = append(trending, s)
		} else {
			steady = append(steady, s)
		}
	}
	return steady, trending
}

func (j *job) poolWithout(name string, steady, trending []*subject) *subject {
	pool := newPool(name, steady)
	for _, s := range trending {
		pool.leftOut = append(pool.leftOut, s.name)
	}
	return pool
}

// steer starts a model's result with the status and warnings that the verdicts
// call for. The series are those whose trend would spoil the model. If the
// result is not Usable, the model returns it as it is.
func (j *job) steer(s *subject, series ...specs.Series) Result {
	r := s.result()
	if names, which := j.verdicts.rejected(stationarity, s.machines, series...); len(names) > 0 {
		if r = j.violated(r, Warning{Reason: ReasonTrend, Names: names, Series: which}); !r.Usable() {
			return r
		}
	} else if !j.verdicts.tested(stationarity, s.machines, series...) {
		r = r.noted(Warning{Reason: ReasonStationarityUnchecked})
	}

	switch {
	case s.apartFrom != "":
		r = r.noted(Warning{Reason: ReasonApart, Names: []string{s.apartFrom}})
	case j.verdicts.differ(s.machines):
		r = r.cautioned(Warning{Reason: ReasonPooledAnyway})
	case len(s.machines) > 1 && !j.verdicts.alike(s.machines):
		r = r.noted(Warning{Reason: ReasonHomogeneityUnchecked})
	}

	if names, which := j.verdicts.rejected(independence, s.machines, allSeries...); len(names) > 0 {
		r = r.cautioned(Warning{Reason: ReasonDependent, Names: names, Series: which})
	} else if !j.verdicts.tested(independence, s.machines, allSeries...) {
		r = r.noted(Warning{Reason: ReasonIndependenceUnchecked})
	}

	// A decline from one audit to the next is a trend that no test within the period can see.
	var worse []string
	for _, m := range s.machines {
		if j.fleet.worsened[m.Name] {
			worse = append(worse, m.Name)
		}
	}
	if len(worse) > 0 {
		r = r.cautioned(Warning{Reason: ReasonWorsened, Names: worse})
	}
	return r
}

// steerExponential does the same for a formula that needs the series to be exponential.
func (j *job) steerExponential(r Result, series ...specs.Series) Result {
	if names, which := j.verdicts.rejected(exponentiality, r.Machines, series...); len(names) > 0 {
		return j.violated(r, Warning{Reason: ReasonNotExponential, Names: names, Series: which})
	}
	if !j.verdicts.tested(exponentiality, r.Machines, series...) {
		return r.noted(Warning{Reason: ReasonExponentialityUnchecked})
	}
	return r
}

func (j *job) violated(r Result, w Warning) Result {
	if j.adapts() {
		return r.withheld(w)
	}
	return r.cautioned(w)
}
