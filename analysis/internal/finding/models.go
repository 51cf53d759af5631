package finding

import (
	"cmp"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
)

func (s *Source) usable() []result.Result {
	return list.Where(resultset.OnePerSubject(s.step.Results), result.Result.Usable)
}

// Forecast offers the plan for the whole fleet or, if the step leaves that out, for its first subject.
func Forecast(s *Source) {
	if s.stakes(s.step.Data.LookBack()).failures > 0 {
		s.offer(result.Evidence{Kind: evidence.Forecast, Status: result.Plan, Results: s.usable()[:1], Essential: true})
	}
}

// crossCheck reports whether one of the papers' models is only a check on the step forecast, which
// then gives page one all its figures for the next period.
func (s *Source) crossCheck() bool { return hasValues[*result.ForecastValues](s) }

// Availability offers the figures to plan on or, where the outcomes are known, how the forecasts fared.
func Availability(s *Source) {
	forecasts := list.RankedBy(s.usable(), func(r result.Result) float64 {
		return resultset.Values[result.AvailabilityValues](r).LowerOneSided.Float()
	})
	scored := list.Where(forecasts, func(r result.Result) bool { return r.Verdict != "" })
	if len(scored) == 0 {
		if !s.crossCheck() {
			s.offer(result.Evidence{Kind: evidence.Forecast, Status: result.Plan, Results: forecasts, Essential: true})
		}
		return
	}
	e := result.Evidence{Kind: evidence.Holdout, Status: result.Note}
	if e.Results = list.Where(scored, func(r result.Result) bool { return r.Verdict == result.Outside }); len(
		e.Results,
	) > 0 {
		e.Status = result.Watch
	}
	if s.offer(e); len(scored) > 1 {
		s.offer(result.Evidence{Kind: evidence.LowestAvailability, Status: result.Note, Results: scored[:1]})
	}
}

// Renewal offers the failures to expect.
func Renewal(s *Source) {
	if !s.crossCheck() {
		s.offer(result.Evidence{Kind: evidence.Forecast, Status: result.Plan, Results: s.usable(), Essential: true})
	}
}

// AlternatingRenewal offers the down time to expect and, if the step was asked for, the chance of an unbroken run.
func AlternatingRenewal(s *Source) {
	if Renewal(s); !s.step.Spec.Standard {
		s.offer(result.Evidence{Kind: evidence.Mission, Status: result.Note})
	}
}

// PowerLaw calls for action only on a machine that stands alone: among many, some slopes are chance.
func PowerLaw(s *Source) {
	if s.crossCheck() {
		return
	}
	laws := list.RankedBy(s.usable(), func(r result.Result) float64 {
		v := resultset.Values[result.PowerLawValues](r)
		return -cmp.Or(v.BetaLower, v.Beta).Float()
	})
	for i, r := range list.First(laws, maxOffered) {
		e := result.Evidence{Kind: evidence.Forecast, Status: result.Plan, Results: laws[i : i+1]}
		v := resultset.Values[result.PowerLawValues](r)
		if v.Direction != result.Worsening {
			if i == 0 {
				s.offer(e)
			}
			continue
		}
		e.Status, e.Reasons = result.Watch, concerns(result.ConcernWorsening, result.ConcernForecast)
		if s.step.Data == nil {
			s.offer(e)
			continue
		}
		weight := s.weigh(&e, s.step.Data, extraFailures(r.Machines, v.Expected.Float()-v.ExpectedAtAverage.Float()))
		if len(laws) == 1 && len(r.Machines) == 1 && weight >= 1 {
			e.Status = result.Act
		}
		s.offerFor(r, e)
	}
}

// RescueUnits offers the units to keep, for the neediest fleets.
func RescueUnits(s *Source) {
	fleets := list.RankedBy(s.usable(), func(r result.Result) float64 {
		return -resultset.Values[result.RescueUnitsValues](r).Recommended.Float()
	})
	for i := range list.First(fleets, maxOffered) {
		s.offer(result.Evidence{Kind: evidence.Forecast, Status: result.Plan, Results: fleets[i : i+1], Essential: i == 0})
	}
}

// System offers the availability of the whole system.
func System(s *Source) {
	s.offer(result.Evidence{Kind: evidence.Forecast, Status: result.Plan, Results: s.step.Results[:1], Essential: true})
}

// MCF offers the failures per machine, if the record is good enough to plan on.
func MCF(s *Source) {
	sound := list.Where(s.usable(), func(r result.Result) bool {
		return r.Status == result.OK && resultset.Values[result.MCFValues](r).Mean != nil
	})
	if len(sound) == len(s.usable()) {
		s.offer(result.Evidence{Kind: evidence.Forecast, Status: result.Plan, Results: sound})
	}
}
