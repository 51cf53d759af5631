package audit

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
	"headframe/internal/resultfile"
	"headframe/specs"
)

// candidate is a change that has yet to be told from noise.
type candidate struct {
	result.Change
	better bool
}

// normalEstimate is a figure on a scale where its error is about normal, with that error's standard deviation.
type normalEstimate struct{ value, sd float64 }

// estimateFrom takes the standard deviation from a confidence interval, so the test assumes no more than the interval did.
func estimateFrom(scale func(float64) float64, value, lower, upper result.Number, confidence float64) normalEstimate {
	return normalEstimate{
		scale(value.Float()),
		(scale(upper.Float()) - scale(lower.Float())) / (2 * dist.NormalQuantile((1+confidence)/2)),
	}
}

func logit(p float64) float64 { return math.Log(p / (1 - p)) }

// pOfDifference is two-sided, and NaN where either estimate is missing.
func pOfDifference(a, b normalEstimate) float64 {
	z := math.Abs(a.value-b.value) / math.Hypot(a.sd, b.sd)
	if math.IsNaN(z) || math.IsInf(z, 0) {
		return math.NaN()
	}
	return 2 * dist.NormalSurvival(z)
}

// pOfRates is the exact test of two Poisson rates, for counts too small to show their own scatter:
// given their sum, the second count is binomial with its share of the up time.
func pOfRates(before, now *result.SummaryValues, toUnit float64) float64 {
	share := now.UpTime.Float() / (now.UpTime.Float() + before.UpTime.Float()*toUnit)
	if total := before.Failures + now.Failures; total > 0 && share > 0 && share < 1 {
		count := distuv.Binomial{N: float64(total), P: share}
		atMost := count.CDF(float64(now.Failures))
		atLeast := distuv.Binomial{N: count.N, P: 1 - share}.CDF(float64(before.Failures))
		return min(1, 2*min(atMost, atLeast))
	}
	return math.NaN()
}

func (c comparer) addChanges(comparison *result.Comparison) {
	i := slices.IndexFunc(c.steps, func(s resultfile.Step) bool {
		return s.Type == "summary" &&
			slices.ContainsFunc(s.Results, func(r resultfile.Result) bool { return len(r.Machines) == 0 })
	})
	if i < 0 {
		return
	}
	step, seen := c.steps[i], map[string]bool{}
	var changes, fleet []candidate
	for _, r := range step.Results {
		before, ok := resultfile.ValuesOf[result.SummaryValues](r)
		now, still := c.now[specs.FoldName(r.Subject)]
		switch seen[specs.FoldName(r.Subject)] = true; {
		case !still:
			comparison.Gone = append(comparison.Gone, r.Subject)
		case ok && r.Subject == result.All:
			fleet = c.changes(now, &before, step.Confidence)
		case ok:
			changes = append(changes, c.changes(now, &before, step.Confidence)...)
		}
	}
	for _, m := range c.data.Machines {
		if !seen[specs.FoldName(m.Name)] {
			comparison.Added = append(comparison.Added, m.Name)
		}
	}
	if len(c.data.Machines) > 1 {
		changes = append(changes, fleet...)
	}
	c.judgeChanges(comparison, changes)
}

func (c comparer) changes(r result.Result, before *result.SummaryValues, confidence float64) []candidate {
	now := r.Values.(*result.SummaryValues)
	// Times are compared as logarithms, so the last audit's unit is only a shift.
	logBefore := func(t float64) float64 { return math.Log(t * c.toUnit) }
	var changes []candidate
	add := func(measure string, was, is result.Number, better bool, p float64) {
		if !was.IsZero() || !is.IsZero() {
			changes = append(changes, candidate{better: better, Change: result.Change{
				Subject:        r.Subject,
				Measure:        measure,
				Before:         was,
				Now:            is,
				FailuresBefore: before.Failures,
				FailuresNow:    now.Failures,
				P:              result.Num(p),
			}})
		}
	}
	if c.data.HasUp && c.data.HasDown {
		add(
			result.MeasureAvailability,
			before.Availability,
			now.Availability,
			now.Availability.Float() > before.Availability.Float(),
			pOfDifference(
				estimateFrom(logit, before.Availability, before.AvailabilityLower, before.AvailabilityUpper, confidence),
				estimateFrom(logit, now.Availability, now.AvailabilityLower, now.AvailabilityUpper, c.study.Confidence)),
		)
	}
	if c.data.HasUp {
		p := pOfRates(before, now, c.toUnit)
		if min(before.Failures, now.Failures) >= job.FewFailures {
			p = pOfDifference(estimateFrom(logBefore, before.MTBF, before.MTBFLower, before.MTBFUpper, confidence),
				estimateFrom(math.Log, now.MTBF, now.MTBFLower, now.MTBFUpper, c.study.Confidence))
		}
		rarer := float64(now.Failures)*before.UpTime.Float()*c.toUnit < float64(before.Failures)*now.UpTime.Float()
		add(result.MeasureMTBF, result.Num(before.MTBF.Float()*c.toUnit), now.MTBF, rarer, p)
	}
	if c.data.HasDown {
		add(
			result.MeasureMTTR,
			result.Num(before.MTTR.Float()*c.toUnit),
			now.MTTR,
			now.MTTR.Float() < before.MTTR.Float()*c.toUnit,
			pOfDifference(
				estimateFrom(logBefore, before.MTTR, before.MTTRLower, before.MTTRUpper, confidence),
				estimateFrom(math.Log, now.MTTR, now.MTTRLower, now.MTTRUpper, c.study.Confidence)),
		)
	}
	return changes
}

func (c comparer) judgeChanges(comparison *result.Comparison, changes []candidate) {
	p := make([]float64, len(changes))
	for i := range changes {
		if !judged(comparison) {
			changes[i].P = result.Number{}
		}
		p[i] = changes[i].P.Float()
	}
	for i, adjusted := range stattest.Holm(p) {
		change := changes[i]
		if change.PAdjusted = result.Num(adjusted); adjusted < c.study.Alpha {
			if change.Direction = result.Worsening; change.better {
				change.Direction = result.Improving
			}
		}
		comparison.Changes = append(comparison.Changes, change.Change)
	}
}
