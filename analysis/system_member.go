package analysis

import (
	"math"
	"slices"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/system"
	"headframe/specs"
	"headframe/specs/dataset"
)

// member is a machine as it enters a system. Its result has the warnings, and no values yet.
type member struct {
	Result
	meanUp, meanDown float64
	// odds is the time down for each unit of time up.
	odds  float64
	error system.Error
}

// estimate is a mean time, with the variance of its logarithm and that variance's degrees of freedom.
type estimate struct{ mean, variance, df float64 }

func (j *job) members(indexes []int) []member {
	members := make([]member, len(indexes))
	for i, index := range indexes {
		if j.data != nil {
			members[i] = j.memberOf(j.fleet.machines[index])
			continue
		}
		g := j.spec.Given[index]
		members[i] = member{
			Result: Result{Subject: g.Name, Status: OK},
			meanUp: float64(g.MeanUp), meanDown: float64(g.MeanDown), odds: float64(g.MeanDown / g.MeanUp),
		}
	}
	return members
}

func (j *job) memberOf(s *subject) member {
	m, t := member{Result: s.result()}, totalsOf(s.machines, j.data.Spec.Kind)
	names := []string{s.name}
	switch {
	case t.up+t.down == 0 || t.failures > 0 && (t.withUp == 0 || t.withDown == 0):
		m.Result = m.withheld(Warning{Reason: ReasonNoService, Names: names})
		return m
	case t.down == 0:
		m.Result = m.cautioned(Warning{Reason: ReasonNeverDown, Names: names})
		m.meanUp, m.meanDown = t.up/float64(t.withUp), t.down/float64(t.withDown)
		return m
	}
	// A repair carried in from before the period is the one failure that such a record shows.
	record := availability.Record{Failures: max(min(t.withUp, t.withDown), 1), Up: j.describe(s, specs.Up), Down: j.describe(s, specs.Down)}
	up, down := estimate{mean: t.up / float64(max(t.withUp, 1))}, estimate{mean: t.down / float64(max(t.withDown, 1))}
	up.variance, up.df = record.UpError()
	down.variance, down.df = record.DownError()
	if j.verdicts.trends(s.machines[0]) {
		up, down, m.Result = j.followTrend(s, up, down, m.Result)
	}
	m.meanUp, m.meanDown, m.odds = up.mean, down.mean, down.mean/up.mean
	m.error = oddsError(up, down, s.machines[0])
	return m
}

// oddsError combines the errors of two means. Over a fixed period the odds are unbiased, so their
// logarithm falls short by half its variance. Over a fixed number of cycles each mean is.
func oddsError(up, down estimate, m *dataset.Machine) system.Error {
	variance := up.variance + down.variance
	e := system.Error{
		Bias: -variance / 2, Variance: variance,
		DF: variance * variance / (up.variance*up.variance/up.df + down.variance*down.variance/down.df),
	}
	if last := m.Cycles[len(m.Cycles)-1]; last.Failed && last.DownSeen == dataset.Complete {
		e.Bias += up.variance
	}
	return e
}

// followTrend replaces the average of a drifting series, which describes only the past. Up times
// come from the power law's forecast; repair times, and up times that no law fits, from the later half of the record.
func (j *job) followTrend(s *subject, up, down estimate, r Result) (estimate, estimate, Result) {
	names, series := j.verdicts.rejected(stationarity, s.machines, specs.Up, specs.Down)
	if !j.adapts() {
		return up, down, r.cautioned(Warning{Reason: ReasonTrend, Names: names, Series: series})
	}
	if drifting, _ := j.verdicts.rejected(stationarity, s.machines, specs.Down); len(drifting) > 0 {
		down = j.laterHalf(s, specs.Down)
	}
	if series == specs.Up {
		up = j.laterHalf(s, specs.Up)
		if law, _, fitted := j.fitPowerLaw(r); fitted.Usable() {
			upTime := law.UpTimeIn(j.horizon(), down.mean)
			up = estimate{upTime / law.Expected(upTime), law.LogVariance(upTime), math.Inf(1)}
		}
	}
	return up, down, r.cautioned(Warning{Reason: ReasonTrendFollowed, Names: names})
}

func (j *job) laterHalf(s *subject, series specs.Series) estimate {
	times := s.sample(series).Values()
	times = times[len(times)/2:]
	var e estimate
	for _, t := range times {
		e.mean += t / float64(len(times))
	}
	e.variance, e.df = availability.Record{Failures: len(times), Up: availability.Describe(times, j.resolution(series))}.UpError()
	return e
}

// systemResult starts the result of the whole system, with its machines' doubts gathered by reason.
func (j *job) systemResult(members []member, reserve bool) Result {
	r := Result{Subject: All, Status: OK}
	for _, m := range members {
		r.Machines = append(r.Machines, m.Machines...)
	}
	for _, reason := range []Reason{ReasonNoService, ReasonTrendFollowed, ReasonTrend, ReasonNeverDown} {
		gathered := Warning{Reason: reason}
		for _, m := range members {
			if w, found := m.Warning(reason); found {
				gathered.Names, gathered.Series = append(gathered.Names, m.Subject), w.Series
			}
		}
		switch {
		case len(gathered.Names) == 0:
		case reason == ReasonNoService:
			return r.withheld(gathered)
		default:
			r = r.cautioned(gathered)
		}
	}
	if j.spec.StopsTogether && reserve {
		r = r.noted(Warning{Reason: ReasonBlocksTogether})
	}
	if j.data != nil {
		r = j.systemAssumptions(r)
	}
	return r
}

func (j *job) systemAssumptions(r Result) Result {
	if !j.verdicts.tested(stationarity, r.Machines, specs.Up, specs.Down) {
		r = r.noted(Warning{Reason: ReasonStationarityUnchecked})
	}
	if names, which := j.verdicts.rejected(independence, r.Machines, allSeries...); len(names) > 0 {
		r = r.cautioned(Warning{Reason: ReasonDependent, Names: names, Series: which})
	} else if !j.verdicts.tested(independence, r.Machines, allSeries...) {
		r = r.noted(Warning{Reason: ReasonIndependenceUnchecked})
	}
	if t := totalsOf(r.Machines, j.data.Spec.Kind); t.failures < fewFailures {
		r = r.cautioned(Warning{Reason: ReasonFewFailures, Count: t.failures})
	}
	waits := slices.ContainsFunc(r.Machines, func(m *dataset.Machine) bool { return m.StopTime > 0 })
	if j.spec.StopsTogether && j.data.Spec.Kind == specs.Events && len(r.Machines) > 1 && !waits {
		r = r.noted(Warning{Reason: ReasonWaitingAsUp})
	}
	return r
}
