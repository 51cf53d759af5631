package finding

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
)

// chancesToAlarm is how many families of tests can put a machine on page one:
// stationarity and homogeneity, each of up times and of repairs.
const chancesToAlarm = 4

// isClear reports whether a rejection would stand if all those tests shared one alpha.
// Page one asks for action only then, so that a sound fleet seldom gets any.
func (s *Source) isClear(r result.Result) bool {
	return r.Test().PAdjusted.Float()*chancesToAlarm < s.step.Spec.Alpha
}

func (s *Source) actOrWatch(r result.Result) result.Urgency {
	if s.isClear(r) {
		return result.Act
	}
	return result.Watch
}

// Stationarity names the machines whose times drift.
func Stationarity(s *Source) {
	trials := resultset.Trials(s.step.Results)
	rejected := resultset.Deciding(resultset.Rejected(trials))
	worsens := func(r result.Result) bool { return r.Test().Direction == result.Worsening }
	s.trends(list.Where(rejected, worsens), true)
	s.trends(slices.DeleteFunc(slices.Clone(rejected), worsens), false)
	doubted := list.Where(trials, resultset.Trial.Doubted)
	if hidden := list.Where(doubted, couldHideATrend); len(hidden) > 0 {
		s.offer(result.Evidence{Kind: evidence.TrendDoubted, Status: result.Watch, Results: resultset.Deciding(hidden)})
	}
	switch ran := resultset.Deciding(resultset.Tested(trials)); {
	case len(ran) == 0 && len(s.step.Data.Machines) > 0:
		s.offer(result.Evidence{Kind: evidence.TrendUntested, Status: result.Note})
	case len(ran) > 0 && len(rejected) == 0 && len(doubted) == 0:
		s.offer(result.Evidence{Kind: evidence.NoTrend, Status: result.Clear, Results: ran})
	}
}

func (s *Source) trends(results []result.Result, worse bool) {
	for i, r := range list.First(results, maxOffered) {
		e := result.Evidence{Kind: evidence.Trend, Status: result.Note, Results: results[i : i+1], Weak: !s.isClear(r)}
		if worse {
			e.Status = s.actOrWatch(r)
		}
		s.offerOn("trend/"+r.Subject, e)
	}
	if len(results) <= maxOffered {
		return
	}
	e := result.Evidence{Kind: evidence.Trend, Status: result.Note, Results: results[maxOffered:], Remainder: true}
	if strong := list.Where(e.Results, s.isClear); worse && len(strong) > 0 {
		e.Status, e.Subjects = result.Act, resultset.Subjects(strong)
	} else if worse {
		e.Status = result.Watch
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
	rejected := resultset.Deciding(resultset.Rejected(resultset.Trials(s.step.Results)))
	var worse []result.Evidence
	for i, r := range rejected {
		for _, o := range r.Test().Differing {
			if _, _, isWorse := resultset.Standing(&r, o.Machine); isWorse && resultset.Excess(o, r.Series) > 1 {
				worse = append(worse, result.Evidence{
					Kind:     evidence.WorseThanGroup,
					Status:   s.actOrWatch(r),
					Subjects: []string{o.Machine},
					Results:  rejected[i : i+1],
					Weak:     !s.isClear(r),
				})
			}
		}
	}
	worse = list.RankedBy(worse, func(e result.Evidence) float64 {
		o, _, _ := resultset.Standing(&e.Results[0], e.Subjects[0])
		return -resultset.Excess(o, e.Results[0].Series)
	})
	worse = list.RankedBy(worse, func(e result.Evidence) float64 { return float64(e.Status) })
	for _, e := range list.First(worse, maxOffered) {
		s.offerOn("odd/"+e.Subjects[0], e)
	}
	if len(worse) > maxOffered {
		rest := result.Evidence{Kind: evidence.WorseThanGroup, Status: worse[maxOffered].Status, Remainder: true}
		for _, e := range worse[maxOffered:] {
			rest.Subjects = append(rest.Subjects, e.Subjects...)
		}
		s.offer(rest)
	}
	if len(worse) == 0 && len(rejected) > 0 && s.isClear(rejected[0]) {
		s.offer(result.Evidence{Kind: evidence.GroupDiffers, Status: result.Note, Results: rejected[:1]})
	}
}

// Independence names the machine whose times most clearly go with another column.
func Independence(s *Source) {
	if found := resultset.Rejected(resultset.Trials(s.step.Results)); len(found) > 0 && s.step.Spec.With != "" {
		s.offer(result.Evidence{Kind: evidence.Covariate, Status: result.Note, Results: resultset.Deciding(found[:1])})
	}
}
