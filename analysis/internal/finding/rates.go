package finding

import (
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
	"headframe/specs"
)

// Rates names the machines that fail more often than their type, or have more long stops.
func Rates(s *Source) {
	rates := resultset.With[*result.RateValues](s.step.Results)
	changes, failing := map[string]result.Result{}, map[string]*result.RateValues{}
	for _, r := range list.Where(resultset.OnDataset[*result.ChangeValues](s.all, s.step.Data), resultset.IsMachine) {
		changes[r.Subject] = r
	}
	rejected := list.Where(rates, resultset.Violates)
	for _, r := range rejected {
		if r.Series == specs.Up {
			failing[r.Subject] = r.Values.(*result.RateValues)
		}
	}
	var trifles []result.Evidence
	for _, r := range rejected {
		switch e := s.aboveType(r, failing[r.Subject]); {
		case e.Status == result.Note && r.Series == specs.Up:
			e.Kind, e.Results = evidence.ShortStops, []result.Result{r}
			trifles = append(trifles, e)
		case e.Status == result.Note:
		case hasRecovered(r, changes[r.Subject]):
			e.Kind, e.Status, e.Hours, e.Failures = evidence.Recovered, result.Note, 0, 0
			s.offerFor(r, e)
		default:
			s.offerFor(r, e)
		}
	}
	// One machine that stops often but briefly is worth a remark. A list of them is not.
	if len(trifles) > 0 && s.stakes(s.step.Data).timed {
		worst := list.RankedBy(trifles, func(e result.Evidence) float64 { return e.Results[0].Values.(*result.RateValues).P.Float() })[0]
		s.offerFor(worst.Results[0], worst)
	}
	if len(rejected) == 0 {
		s.noOutlier()
	}
}

func comparesWithPeers(kind evidence.Kind) bool {
	return kind == evidence.HighRate || kind == evidence.LongStops ||
		kind == evidence.ShortStops || kind == evidence.Recovered
}

// aboveType grades a rejection. Failing is the machine's rejected rate of failures, if it has one.
func (s *Source) aboveType(r result.Result, failing *result.RateValues) result.Evidence {
	v := r.Values.(*result.RateValues)
	e := result.Evidence{Kind: evidence.HighRate, Reasons: concerns(result.ConcernRate)}
	z := size{v.ExcessDownTime.Float(), v.Observed.Float() - v.Expected.Float(), 1}
	if r.Series == specs.Down {
		e.Kind, e.Reasons = evidence.LongStops, concerns(result.ConcernDownTime)
		// What the extra failures cost is counted under the rate, and only the rest is due to slow repairs.
		if failing != nil {
			z.down -= failing.ExcessDownTime.Float()
		}
	}
	s.grade(&e, v.PAdjusted, v.Observed.Float()/v.Expected.Float(), s.weigh(&e, s.step.Data.LookBack(), z))
	return e
}

// hasRecovered reports whether a machine's rate is no longer far above its type's, after a fall or a burst.
func hasRecovered(rate, change result.Result) bool {
	const farAbove = 1.5
	v, c := rate.Values.(*result.RateValues), resultset.Values[result.ChangeValues](change)
	present := c.RateAfter.Float()
	switch {
	case change.Verdict == result.Burst && !c.Ongoing:
		present = c.RateBefore.Float()
	case c.Direction != result.Improving:
		return false
	}
	average := float64(c.Failures) / v.UpTime.Float()
	return v.Observed.Float()*present/average < farAbove*v.Expected.Float()
}

// mostDetectable is the largest factor on a rate for which finding nothing is worth saying.
const mostDetectable = 4

func (s *Source) noOutlier() {
	detectable := 0.0
	for _, r := range resultset.With[*result.SpreadValues](s.step.Results) {
		detectable = max(detectable, r.Values.(*result.SpreadValues).Detectable.Float())
	}
	if detectable > 0 && detectable <= mostDetectable {
		s.offerOn(
			"clear",
			result.Evidence{
				Kind:       evidence.NoOutlier,
				Status:     result.Clear,
				Subjects:   []string{result.All},
				Detectable: detectable,
			},
		)
	}
}
