package system

import (
	"math"
	"slices"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/step/growth"
	"headframe/analysis/internal/system"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// member is a machine as it enters a system. Its result has the warnings, and no values yet.
type member struct {
	result.Result
	meanUp, meanDown float64
	// odds is the time down for each unit of time up, and pastOdds the same without regard to a trend.
	odds, pastOdds float64
	// scatter is that of its up and repair times, as system.Outages has it.
	scatter float64
	error   system.Error
}

func membersOf(j *job.Job, indexes []int) []member {
	members := make([]member, len(indexes))
	for i, index := range indexes {
		if j.Data != nil {
			members[i] = memberOf(j, j.Fleet.Machines[index])
			continue
		}
		g := j.Spec.Given[index]
		members[i] = member{
			Result: result.Result{Subject: g.Name, Status: result.OK},
			meanUp: float64(g.MeanUp), meanDown: float64(g.MeanDown), odds: float64(g.MeanDown / g.MeanUp),
		}
	}
	return members
}

func memberOf(j *job.Job, s *job.Subject) member {
	m, t := member{Result: s.NewResult()}, job.TotalsOf(s.Machines, j.Data.Spec.Kind)
	names := []string{s.Name}
	switch {
	case t.Up+t.Down == 0 || t.Failures > 0 && (t.WithUp == 0 || t.WithDown == 0):
		m.Result = m.Withheld(result.Warning{Reason: result.ReasonNoService, Names: names})
		return m
	case t.Down == 0:
		m.Result = m.Cautioned(result.Warning{Reason: result.ReasonNeverDown, Names: names})
		m.meanUp, m.meanDown = t.Up/float64(t.WithUp), t.Down/float64(t.WithDown)
		return m
	}
	// A repair carried in from before the period is the one failure that such a record shows.
	record := availability.Record{
		Failures: max(min(t.WithUp, t.WithDown), 1),
		Up:       s.Times(specs.Up),
		Down:     s.Times(specs.Down),
	}
	up := growth.Estimate{Mean: t.Up / float64(max(t.WithUp, 1))}
	down := growth.Estimate{Mean: t.Down / float64(max(t.WithDown, 1))}
	m.pastOdds, m.scatter = down.Mean/up.Mean, scatterOf(record)
	up.Variance, up.Df = record.UpError()
	down.Variance, down.Df = record.DownError()
	up, down = followTrend(j, s, up, down)
	m.Result = j.MarkTrends(m.Result, specs.Up, specs.Down)
	m.meanUp, m.meanDown, m.odds = up.Mean, down.Mean, down.Mean/up.Mean
	m.error = oddsError(up, down, s.Machines[0])
	return m
}

// oddsError combines the errors of two means. Over a fixed period the odds are unbiased, so their
// logarithm falls short by half its variance. Over a fixed number of cycles each mean is.
func oddsError(up, down growth.Estimate, m *dataset.Machine) system.Error {
	variance := up.Variance + down.Variance
	e := system.Error{
		Bias: -variance / 2, Variance: variance,
		DF: variance * variance / (up.Variance*up.Variance/up.Df + down.Variance*down.Variance/down.Df),
	}
	if last := m.Cycles[len(m.Cycles)-1]; last.Failed && last.DownSeen == dataset.Complete {
		e.Bias += up.Variance
	}
	return e
}

// followTrend replaces the average of a drifting series, which describes only the past. Up times
// come from the power law's forecast; repair times, and up times that no law fits, from the later half of the record.
func followTrend(j *job.Job, s *job.Subject, up, down growth.Estimate) (growth.Estimate, growth.Estimate) {
	if j.FollowsTrend(s, specs.Down) {
		down = growth.LaterHalf(j, s, specs.Down)
	}
	if j.FollowsTrend(s, specs.Up) {
		up = growth.LaterHalf(j, s, specs.Up)
		if law, _, fitted := growth.FitPowerLaw(j, s.NewResult()); fitted.Usable() {
			upTime := law.UpTimeIn(j.Horizon(), down.Mean)
			up = growth.Estimate{Mean: upTime / law.Expected(upTime), Variance: law.LogVariance(upTime), Df: math.Inf(1)}
		}
	}
	return up, down
}

// systemResult starts the result of the whole system, with its machines' doubts gathered by reason.
func systemResult(j *job.Job, members []member, reserve bool) result.Result {
	r := result.Result{Subject: result.All, Status: result.OK}
	for _, m := range members {
		r.Machines = append(r.Machines, m.Machines...)
	}
	for _, reason := range []result.Reason{result.ReasonNoService, result.ReasonTrendFollowed, result.ReasonTrend, result.ReasonNeverDown} {
		gathered := result.Warning{Reason: reason}
		for _, m := range members {
			if w, found := m.Warning(reason); found {
				gathered.Names, gathered.Series = append(gathered.Names, m.Subject), w.Series
			}
		}
		switch {
		case len(gathered.Names) == 0:
		case reason == result.ReasonNoService:
			return r.Withheld(gathered)
		default:
			r = r.Cautioned(gathered)
		}
	}
	if j.Spec.StopsTogether && reserve {
		r = r.Noted(result.Warning{Reason: result.ReasonBlocksTogether})
	}
	if j.Data != nil {
		r = systemAssumptions(j, r)
	}
	return r
}

func systemAssumptions(j *job.Job, r result.Result) result.Result {
	r = j.SteerFleet(r, []specs.Series{specs.Up, specs.Down}, job.AllSeries)
	if t := job.TotalsOf(r.Machines, j.Data.Spec.Kind); t.Failures < job.FewFailures {
		r = r.Cautioned(result.Warning{Reason: result.ReasonFewFailures, Count: t.Failures})
	}
	waits := slices.ContainsFunc(r.Machines, func(m *dataset.Machine) bool { return m.StopTime > 0 })
	if j.Spec.StopsTogether && j.Data.Spec.Kind == specs.Events && len(r.Machines) > 1 && !waits {
		r = r.Noted(result.Warning{Reason: result.ReasonWaitingAsUp})
	}
	return r
}
