package system

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/step/fitting"
	"headframe/analysis/internal/step/growth"
	"headframe/analysis/internal/system"
	"headframe/analysis/internal/whatif"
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

	// repairs counts those that meanDown is the mean of. A trend makes them longer by the factor repairTrend,
	// and adds trendVariance to the doubt in the logarithm of odds.
	repairs                    int
	repairTrend, trendVariance float64

	// size and waiting are set for a fleet, as result.MemberValues has them.
	size    int
	waiting result.Number
}

func newMember(j *job.Job, record int) member {
	if j.Data != nil {
		return memberOf(j, j.Fleet.Machines[record])
	}
	g := j.Spec.Given[record]
	up, down := distributionsOf(g)
	m := member{
		Result:   result.Result{Subject: g.Name, Status: result.OK},
		meanUp:   cmp.Or(float64(g.MeanUp), up.Mean()),
		meanDown: cmp.Or(float64(g.MeanDown), down.Mean()),
		scatter:  1/whatif.Shape(up) + 1/whatif.Shape(down),
	}
	m.odds = m.meanDown / m.meanUp
	if g.Cycles > 0 {
		// Over n cycles, each mean is the true one times a gamma of shape n, if the times are exponential (paper A).
		upEvents := float64(g.Cycles) * whatif.Shape(up)
		downEvents := float64(g.Cycles) * whatif.Shape(down)
		m.error = system.Error{
			Bias:     (1/upEvents - 1/downEvents) / 2,
			Variance: dist.Trigamma(upEvents) + dist.Trigamma(downEvents),
			DF:       math.Inf(1),
		}
	}
	return m
}

// distributionsOf takes a mean alone for that of exponential times.
func distributionsOf(g specs.Given) (up, down dist.Distribution) {
	of := func(d *specs.Distribution, mean specs.Time) dist.Distribution {
		if d == nil {
			return dist.Exponential{Rate: 1 / float64(mean)}
		}
		return fitting.DistributionOf(*d)
	}
	return of(g.Up, g.MeanUp), of(g.Down, g.MeanDown)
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
	pastUp, pastDown := up, down
	up, down = followTrend(j, s, up, down)
	m.repairs = max(t.WithDown, 1)
	m.repairTrend = down.Mean / pastDown.Mean
	m.trendVariance = max(up.Variance+down.Variance-pastUp.Variance-pastDown.Variance, 0)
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
