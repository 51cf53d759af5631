package finding

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
)

// Summary says that nothing failed or, where no causes are known, which machine was least available.
func Summary(s *Source) {
	results, data := s.step.Results, s.step.Data
	total, machines := resultset.Values[result.SummaryValues](results[len(results)-1]), results[:len(results)-1]
	switch {
	case len(data.Machines) == 0:
	case total.Failures == 0:
		s.offer(result.Evidence{Kind: evidence.NoFailures, Status: result.Clear})
	case len(machines) > 1 && data.HasUp && data.HasDown && total.DownTime.Float() > 0 && data.Causes == nil:
		ranked := list.RankedBy(machines, func(r result.Result) float64 {
			return resultset.Values[result.SummaryValues](r).Availability.Float()
		})
		s.offer(result.Evidence{Kind: evidence.LowestAvailability, Status: result.Note, Results: ranked[:1]})
	}
}

// Causes names the costliest cause.
func Causes(s *Source) {
	if len(s.step.Results) > 1 {
		s.offer(result.Evidence{Kind: evidence.TopCause, Status: result.Note, Subjects: []string{result.All}})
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
	return slices.ContainsFunc(s.all.Steps, func(step result.Step) bool {
		return step.Data == s.step.Data && slices.ContainsFunc(step.Results, func(r result.Result) bool {
			_, is := r.Values.(V)
			return is
		})
	})
}
