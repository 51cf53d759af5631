package finding

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/specs"
)

var rateOf = result.ValuesOf[result.RateValues]

// Rates names the machines that fail more often than their type, or have more long stops.
func Rates(s *Source) {
	rejected := list.Where(result.With[*result.RateValues](s.step.Results), result.Result.Violates)
	if len(rejected) == 0 {
		s.noOutlier()
		return
	}
	changes := map[string]result.Result{}
	for _, r := range list.Where(result.OnDataset[*result.ChangeValues](s.all, s.step.Data), result.Result.IsMachine) {
		changes[r.Subject] = r
	}
	// byFailing has the down time that each machine's extra failures cost.
	byFailing := map[string]float64{}
	for _, r := range rejected {
		if r.Series == specs.Up {
			byFailing[r.Subject] = rateOf(r).ExcessDownTime.Float()
		}
	}
	var trifles []result.Evidence
	for _, r := range rejected {
		e := s.aboveType(r, byFailing[r.Subject])
		switch {
		case e.Status == result.Note && r.Series == specs.Up:
			e.Kind = evidence.ShortStops
			trifles = append(trifles, e)
		case e.Status == result.Note:
		case hasRecovered(r, changes[r.Subject]):
			old := s.isOld(s.step.Data, changeOf(changes[r.Subject]).From, newsHours)
			s.offerFor(r, result.Evidence{Kind: evidence.Recovered, Status: result.Note, Reasons: e.Reasons, Weak: e.Weak, Aside: old})
		default:
			s.offerFor(r, e)
		}
	}
	// One machine that stops often but briefly is worth a remark. A list of them is not.
	if len(trifles) > 0 && s.stakes(s.step.Data).timed {
		clearest := list.RankedBy(trifles, func(e result.Evidence) float64 { return rateOf(e.Results[0]).P.Float() })[0]
		s.offerFor(clearest.Results[0], clearest)
	}
}

// failuresCompared reports whether any step of rates on the same dataset compared the machines' failures,
// and not only their down time.
func (s *Source) failuresCompared() bool {
	ofFailures := func(r result.Result) bool { return r.Series == specs.Up }
	return slices.ContainsFunc(s.all.Steps, func(step result.Step) bool {
		return step.Data == s.step.Data && slices.ContainsFunc(result.With[*result.RateValues](step.Results), ofFailures)
	})
}

func comparesWithPeers(kind evidence.Kind) bool {
	return kind == evidence.HighRate || kind == evidence.LongStops ||
		kind == evidence.ShortStops || kind == evidence.Recovered
}

// aboveType grades a rejection. ByFailing is the down time that the machine's finding on its rate accounts for.
func (s *Source) aboveType(r result.Result, byFailing float64) result.Evidence {
	v := rateOf(r)
	e := result.Evidence{Kind: evidence.HighRate, Reasons: concerns(result.ConcernRate), Results: []result.Result{r}}
	z := size{down: v.ExcessDownTime.Float(), failures: v.Observed.Float() - v.Expected.Float(), machines: 1}
	if r.Series == specs.Down {
		e.Kind = evidence.LongStops
		e.Reasons = concerns(result.ConcernDownTime)
		z.down -= byFailing
	}
	s.grade(&e, v.PAdjusted, v.Observed.Float()/v.Expected.Float(), s.weigh(&e, s.step.Data.LookBack(), z))
	return e
}

// hasRecovered reports whether a machine's rate is no longer far above its type's, after a fall or a burst.
func hasRecovered(rate, change result.Result) bool {
	v := rateOf(rate)
	c := changeOf(change)
	present := c.RateAfter.Float()
	switch {
	case change.Verdict == result.Burst && !c.Ongoing:
		present = c.RateBefore.Float()
	case c.Direction != result.Improving:
		return false
	}
	average := float64(c.Failures) / v.UpTime.Float()
	return v.Observed.Float()*present/average < stillAboveRatio*v.Expected.Float()
}

// noOutlier is Clear only if every group had failures enough to show a bad machine.
func (s *Source) noOutlier() {
	e := result.Evidence{Kind: evidence.NoOutlier, Status: result.Clear, Subjects: []string{result.All}}
	for _, r := range result.With[*result.SpreadValues](s.step.Results) {
		e.Detectable = max(e.Detectable, r.Values.(*result.SpreadValues).Detectable.Float())
	}
	if e.Detectable > 0 && e.Detectable <= mostDetectable {
		s.offerOn(topic{scope: allIsWell}, e)
	}
}
