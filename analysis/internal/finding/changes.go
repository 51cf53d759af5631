package finding

import (
	"math"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/resultset"
	"headframe/specs/dataset"
)

// Changes says what has changed, at the widest level that explains it, and what each intervention did.
func Changes(s *Source) {
	results := resultset.With[*result.ChangeValues](s.step.Results)
	// told has, for each machine, the change of the pool that it has already been reported with.
	told, worse := map[*dataset.Machine]*result.ChangeValues{}, false
	for _, r := range results {
		v := r.Values.(*result.ChangeValues)
		if v.Repairs != nil && v.Repairs.Direction != "" {
			s.repairChange(r, v.Repairs)
			worse = worse || v.Repairs.Direction == result.Worsening
		}
		if r.Verdict == result.NoChange || len(v.DueTo) > 0 {
			continue
		}
		worse = worse || v.Direction == result.Worsening
		if pool := told[r.Machines[0]]; pool != nil && pool.Direction == v.Direction &&
			(factorOf(v.BeforeAndAfter) < 2*factorOf(pool.BeforeAndAfter) || factorOf(pool.BeforeAndAfter) >= loggingFactor) {
			continue
		}
		if e, matters := s.rateChange(r, v); matters {
			s.offerFor(r, e)
			for _, m := range r.Machines {
				told[m] = v
			}
		}
	}
	for _, r := range resultset.With[*result.InterventionValues](s.step.Results) {
		s.offerFor(r, s.intervention(r))
	}
	if !worse && len(results) > 0 {
		s.noRise(results)
	}
}

// factorOf is the size of a change in either direction. A side without failures counts as having half of one.
func factorOf(v result.BeforeAndAfter) float64 {
	if ratio := v.Ratio.Float(); ratio > 0 {
		return max(ratio, 1/ratio)
	}
	return 2 * max(v.FailuresAfter.Float(), math.Abs(v.ExcessFailures.Float()))
}

func sizeOf(v result.BeforeAndAfter, machines int) size {
	return size{math.Abs(v.ExcessDownTime.Float()), math.Abs(v.ExcessFailures.Float()), machines}
}

func (s *Source) rateChange(r result.Result, v *result.ChangeValues) (e result.Evidence, matters bool) {
	past := s.step.Data.LookBack()
	e = result.Evidence{Kind: evidence.RateChange, Reasons: concerns(result.ConcernWorsening)}
	// What has happened within the period is weighed against the period's loss, not the whole look-back's.
	scale := past
	if own := s.stakes(s.step.Data); v.From >= s.step.Data.From && own.failures > 0 && own.timed == s.stakes(past).timed {
		scale = s.step.Data
	}
	weight := s.weigh(&e, scale, sizeOf(v.BeforeAndAfter, len(r.Machines)))
	switch s.grade(&e, v.PAdjusted, factorOf(v.BeforeAndAfter), weight); {
	case r.Verdict == result.StepChange && len(r.Machines) > 1 && factorOf(v.BeforeAndAfter) >= loggingFactor:
		e.Kind = evidence.LoggingChange
		e.Status = result.Watch
		e.Reasons = concerns(result.Concern(v.Direction), result.ConcernRecords)
		if e.Hours, e.Failures = 0, 0; v.From < s.step.Data.From && v.Direction == result.Worsening {
			e.Status = result.Note
		}
	case v.Reverted:
		e.Status, e.Reasons = result.Note, concerns(result.ConcernBurst)
	case r.Verdict == result.Burst && v.Ongoing:
		e.Status, e.Reasons = max(e.Status, result.Watch), concerns(result.ConcernBurst)
	case r.Verdict == result.Burst:
		e.Status, e.Reasons = result.Note, concerns(result.ConcernBurst)
	case v.Direction == result.Improving:
		e.Status, e.Reasons = result.Note, concerns(result.ConcernImproving)
	case r.Verdict == result.Trend && s.hours(lengthOf(past)) >= wearHours:
		e.Kind = evidence.Wear
	}
	return e, weight >= 1 && (!v.Reverted || v.Direction == result.Worsening)
}

// repairChange is never more than Watch, since a change in how stoppages are closed looks just the same.
func (s *Source) repairChange(r result.Result, v *result.RepairChange) {
	e := result.Evidence{
		Kind:    evidence.RepairChange,
		Status:  result.Note,
		Reasons: concerns(result.Concern(v.Direction), result.ConcernDownTime),
	}
	if v.Direction == result.Worsening {
		e.Status = result.Watch
	}
	if s.weigh(&e, s.step.Data.LookBack(), size{math.Abs(v.ExcessDownTime.Float()), 0, len(r.Machines)}) >= 1 {
		s.offerFor(r, e)
	}
}

// loggingFactor is the size of a step in many machines at once that points to the log, not to the machines.
const loggingFactor = 10

// wearHours, two months, is the shortest record in which a trend is taken for wear.
const wearHours = 1460

func lengthOf(d *dataset.Data) (length float64) {
	for i := range d.Machines {
		length = max(length, d.Machines[i].To-d.Machines[i].From)
	}
	return length
}

func (s *Source) intervention(r result.Result) result.Evidence {
	v := r.Values.(*result.InterventionValues)
	e := result.Evidence{Kind: evidence.Intervention, Status: result.Note}
	if v.Direction == "" {
		return e
	}
	weight := s.weigh(&e, s.step.Data.LookBack(), sizeOf(v.BeforeAndAfter, len(r.Machines)))
	if e.Reasons = concerns(result.Concern(v.Direction)); v.Direction == result.Worsening && weight >= 1 {
		e.Status = result.Watch
	}
	// The step that the search finds at about the same date is the same news, and the intervention explains it.
	s.offers = slices.DeleteFunc(s.offers, func(o offer) bool {
		return o.Section == s.section && o.Kind == evidence.RateChange && o.Status == result.Note &&
			v.Direction == result.Improving &&
			resultset.SameSubject(o.Results[0], r) &&
			slices.Equal(o.Reasons, e.Reasons)
	})
	return e
}

// noRise is Clear only if the widest subject had failures enough to show a rise.
func (s *Source) noRise(results []result.Result) {
	e := result.Evidence{Kind: evidence.NoTrend, Status: result.Clear, Results: results[:1]}
	if results[0].Verdict != result.NoChange {
		return
	}
	if e.Detectable = results[0].Values.(*result.ChangeValues).Detectable.Float(); e.Detectable <= mostDetectable {
		s.offerOn("clear", e)
	} else if s.stakes(s.step.Data.LookBack()).failures > 0 {
		e.Kind, e.Status = evidence.TrendUntested, result.Note
		s.offer(e)
	}
}
