package finding

import (
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/money"
	"headframe/internal/resultset"
	"headframe/specs"
)

// Summary says that nothing failed, or which machines lost the most.
func Summary(s *Source) {
	switch k := s.stakes(s.step.Data); {
	case k.machines == 0:
	case k.failures == 0 && !k.timed:
		s.offer(result.Evidence{Kind: evidence.NoFailures, Status: result.Clear})
	case resultset.AllStoppage(s.step.Data):
		s.offer(result.Evidence{Kind: evidence.NoPeriod, Status: result.Watch, Reasons: concerns(result.ConcernRecords)})
	default:
		s.worstMachines()
		s.untimed()
	}
}

// untimed points out a log in which some repairs have a length and many have none.
func (s *Source) untimed() {
	const share, fewest = 0.3, 10
	d, k := s.step.Data, s.stakes(s.step.Data)
	if n := resultset.WithoutLength(d.Machines...); k.timed && d.Spec.Kind == specs.Events && n >= fewest &&
		float64(n) >= share*k.failures {
		s.offer(result.Evidence{Kind: evidence.Untimed, Status: result.Watch, Reasons: concerns(result.ConcernRecords)})
	}
}

// Causes names the largest cause, unless the loss is spread so thinly that none is worth naming.
func Causes(s *Source) {
	if len(s.step.Results) < 2 {
		return
	}
	v := resultset.Values[result.CauseValues](s.step.Results[0])
	e := result.Evidence{Status: result.Note, Subjects: []string{result.All}, Reasons: concerns(result.ConcernCause)}
	if v.Featured() {
		e.Kind, e.Essential = evidence.TopCause, s.step.Spec.Of == ""
		s.weigh(&e, s.step.Data, size{v.DownTime.Float(), float64(v.Failures), len(s.step.Data.Machines)})
		if money.Ranks(s.step.Data) {
			e.Money = v.Money.Float()
		}
		s.offer(e)
	} else if v.FreeText {
		e.Kind, e.Essential = evidence.FreeTextCauses, s.step.Spec.Of == ""
		s.offer(e)
	}
}

// Fit gives the mean time, in a study that has no totals to show.
func Fit(s *Source) {
	if len(resultset.Chosen(s.step.Results)) > 0 && !hasValues[*result.SummaryValues](s) {
		s.offer(result.Evidence{Kind: evidence.MeanTime, Status: result.Note})
	}
}

// hasValues reports whether any step on the same dataset gave values of a type.
func hasValues[V result.Values](s *Source) bool {
	return s.step.Data != nil && resultset.OnDataset[V](s.all, s.step.Data) != nil
}
