package finding

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/exposure"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
	"headframe/specs"
	"headframe/specs/dataset"
)

// The papers' tests speak of the failure rate only in a study that lacks rates or changes, which use
// more of the record. They always speak of the length of repairs.

// Stationarity names the machines whose times drift.
func Stationarity(s *Source) {
	counted := hasValues[*result.ChangeValues](s)
	trials := list.Where(
		resultset.Trials(s.step.Results),
		func(t resultset.Trial) bool { return !counted || t.Series == specs.Down },
	)
	rejected := resultset.Deciding(resultset.Rejected(trials))
	for _, r := range rejected {
		if e, matters := s.trend(r); matters {
			s.offerFor(r, e)
		}
	}
	if counted {
		return
	}
	doubted := list.Where(trials, resultset.Trial.Doubted)
	if hidden := list.Where(doubted, couldHideATrend); len(hidden) > 0 {
		s.offer(result.Evidence{
			Kind:    evidence.TrendDoubted,
			Status:  result.Watch,
			Reasons: concerns(result.ConcernWorsening),
			Results: resultset.Deciding(hidden),
		})
	}
	if len(rejected) == 0 && len(doubted) == 0 && len(s.step.Data.Machines) > 0 {
		s.noTrend(resultset.Deciding(resultset.Tested(trials)))
	}
}

func (s *Source) trend(r result.Result) (e result.Evidence, matters bool) {
	v := r.Test()
	early, late, half := v.EarlyMean.Float(), v.LateMean.Float(), float64(v.N)/2
	// One long stoppage is no trend, so the longest repair is left out of the size.
	_, times := v.Plot()
	z := size{down: half*math.Abs(late-early) - slices.Max(times), machines: len(r.Machines)}
	if r.Series == specs.Up {
		z = extraFailures(r.Machines, half*math.Abs(1-late/early))
	}
	e = result.Evidence{Kind: evidence.Trend, Reasons: concerns(result.Concern(v.Direction))}
	weight := s.weigh(&e, s.step.Data, z)
	switch s.grade(&e, v.PAdjusted, max(late/early, early/late), weight); {
	case v.Direction != result.Worsening:
		e.Status = result.Note
	case r.Series == specs.Up && s.hours(lengthOf(s.step.Data)) >= wearHours:
		e.Kind = evidence.Wear
	}
	if r.Series == specs.Down && e.Weak {
		return e, false
	}
	// A drift of the ranks counts only if the means of the halves show it too.
	return e, weight >= 1 && (late > early) == ((v.Direction == result.Worsening) == (r.Series == specs.Down))
}

// extraFailures prices so many failures at the machines' own mean repair.
func extraFailures(machines []*dataset.Machine, extra float64) size {
	var down, failures float64
	for _, m := range machines {
		down, failures = down+m.DownTime, failures+float64(m.Failures)
	}
	return size{extra * down / max(failures, 1), extra, len(machines)}
}

// noTrend is Clear only if the middle one of the machines had times enough to show a trend.
func (s *Source) noTrend(tested []result.Result) {
	e := result.Evidence{Kind: evidence.TrendUntested, Status: result.Note}
	if len(tested) > 0 {
		bySize := list.RankedBy(tested, func(r result.Result) float64 { return float64(r.Test().N) })
		half := float64(bySize[len(tested)/2].Test().N) / 2
		e.Detectable = exposure.Detectable(half, half, 1, s.step.Spec.Alpha/2/float64(len(resultset.Subjects(tested))))
		if e.Detectable <= mostDetectable {
			e.Kind, e.Status, e.Results = evidence.NoTrend, result.Clear, tested
		}
	}
	s.offer(e)
}

// couldHideATrend holds where the deciding test leans towards worsening, among times scattered enough to mask it.
// In regular times it misses little, and it is the tests of the clock that raise false alarms.
func couldHideATrend(t resultset.Trial) bool {
	const leaning, scattered = 0.25, 0.7
	_, times := t.Test().Plot()
	mean, sd := stat.MeanStdDev(times, nil)
	return t.Test().Direction == result.Worsening && t.Test().P.Float() < leaning && sd > scattered*mean
}

// Homogeneity names the machines that do worse than their group.
func Homogeneity(s *Source) {
	counted := hasValues[*result.RateValues](s)
	rejected, named := resultset.Deciding(resultset.Rejected(resultset.Trials(s.step.Results))), false
	for i, r := range rejected {
		for _, m := range r.Machines {
			odd, _, worse := resultset.Standing(&r, m.Name)
			if !worse || counted && r.Series == specs.Up {
				continue
			}
			ratio := resultset.Excess(odd, r.Series)
			e := result.Evidence{
				Kind:    evidence.WorseThanGroup,
				Reasons: concerns(result.ConcernDownTime),
				Results: rejected[i : i+1],
			}
			if r.Series == specs.Up {
				e.Reasons = concerns(result.ConcernRate)
			}
			// Either way, the machine's loss would be smaller by the ratio if it were like the others.
			z := extraFailures([]*dataset.Machine{m}, float64(m.Failures)*(1-1/ratio))
			if r.Series == specs.Down {
				z.down -= job.TotalsOf([]*dataset.Machine{m}, s.step.Data.Spec.Kind).LongestRepair
			}
			if s.grade(&e, r.Test().PAdjusted, ratio, s.weigh(&e, s.step.Data, z)); e.Status <= result.Watch {
				s.offerAbout(m.Name, e)
				named = true
			}
		}
	}
	if !named && !counted && len(rejected) > 0 && rejected[0].Test().PAdjusted.Float()*chancesToAlarm < s.step.Spec.Alpha {
		s.offer(result.Evidence{Kind: evidence.GroupDiffers, Status: result.Note, Results: rejected[:1]})
	}
}

// Independence names the machine whose times most clearly go with another column.
func Independence(s *Source) {
	if found := resultset.Rejected(resultset.Trials(s.step.Results)); len(found) > 0 && s.step.Spec.With != "" {
		s.offer(result.Evidence{Kind: evidence.Covariate, Status: result.Note, Results: resultset.Deciding(found[:1])})
	}
}
