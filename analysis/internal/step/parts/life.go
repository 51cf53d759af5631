package parts

import (
	"errors"
	"math"
	"slices"

	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/life"
	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs"
)

const (
	// closeFit is the distance between the Weibull and the Kaplan-Meier curve that no decision would notice.
	closeFit = 0.06
	// fitResamples is enough to tell a p-value of 0.01 from one of 0.05.
	fitResamples = 400
	// misfitStrictness divides alpha in the test of the Weibull, which is made for every part.
	misfitStrictness = 5
	// markedlyEarly is the shape below which early failures are too marked to be called random.
	markedlyEarly = 0.6
	// mostAwaited is the most further failures, as a multiple of those seen, that are worth waiting for.
	mostAwaited = 10
)

// Life fits a Weibull to the lives of each part.
func Life(j *job.Job) []result.Result {
	if results, lacks := j.Lacking(specs.Up); lacks {
		return results
	}
	parts := livesBy(j, j.Spec.By)
	switch {
	case len(parts) == 0 && j.Spec.Standard:
		return nil
	case len(parts) == 0:
		return withheld(result.ReasonNoComponents)
	}
	return job.Each(j, parts, subjectOf, func(p *part) []result.Result {
		f := fitLife(j, p)
		if f.Usable() {
			if f.Values = lifeValues(j, p, f); f.estimate.Quantile(0.5) > f.longest {
				f.Result = f.Noted(result.Warning{Reason: result.ReasonFewReachedMedian})
			}
		}
		return []result.Result{f.Result}
	})
}

// fittedLife is a part's Weibull, in a result that has its verdict and warnings but no values.
type fittedLife struct {
	result.Result
	estimate life.Estimate
	shape    fit.Interval
	// longest is the greatest age reached, and p that of the test of the Weibull, or NaN.
	longest, p float64
}

func fitLife(j *job.Job, p *part) fittedLife {
	f := fittedLife{Result: p.newResult(), p: math.NaN()}
	missing := job.FewFailures - p.failures
	var err error
	switch f.estimate, err = life.Fit(p.lives, j.Data.UpResolution); {
	case errors.Is(err, fit.ErrNoFailures):
		f.Result = f.Withheld(result.Warning{Reason: result.ReasonNoFailedLives, Count: missing})
	case errors.Is(err, life.ErrOnlyOld):
		f.Result = f.Withheld(result.Warning{Reason: result.ReasonOnlyOldParts})
	case err != nil && missing > 0:
		f.Result = f.Withheld(result.Warning{Reason: result.ReasonFewLives, Count: missing})
	case err != nil:
		f.Result = f.Withheld(result.Warning{Reason: result.ReasonLivesAlike})
	case j.Data.Spec.Kind == specs.Durations:
		// Up times with a trend are not the lives of like parts.
		steered := j.Steer(&job.Subject{Machines: p.machines}, specs.Up)
		if trend, found := steered.Warning(result.ReasonTrend); !steered.Usable() {
			f.Result = f.Withheld(trend)
		} else if found {
			f.Result = f.Cautioned(trend)
		}
	}
	if !f.Usable() {
		return f
	}
	f.shape, f.longest = f.estimate.ShapeBounds(j.Spec.Confidence), p.longest()
	if f.Verdict = ageingOf(f.shape); missing > 0 {
		f.Result = f.Cautioned(result.Warning{Reason: result.ReasonFewLives, Count: missing})
		f.Verdict = result.TooFew
	} else if f.estimate.Model.Kolmogorov() > closeFit {
		f.testFit(j)
	}
	if p.sameJob > 0 {
		f.Result = f.Noted(result.Warning{Reason: result.ReasonSameJob, Count: p.sameJob})
	}
	return f
}

// testFit is seeded by the part alone, so that replacement reaches the verdict that component-life did.
func (f *fittedLife) testFit(j *job.Job) {
	anyStep := *j
	anyStep.Spec.ID = ""
	if p, tested := j.Caches.Fits.P(f.estimate.Model, fitResamples, anyStep.Random(f.Subject)); tested {
		if f.p = p; p < j.Spec.Alpha/misfitStrictness {
			f.Result = f.Cautioned(result.Warning{Reason: result.ReasonNotWeibull})
		}
	}
}

func ageingOf(shape fit.Interval) result.Verdict {
	switch {
	case shape.Lower > 1:
		return result.WearsOut
	case shape.Upper < 1:
		return result.FailsEarly
	case shape.Lower > markedlyEarly && shape.Upper < life.MarkedShape:
		return result.FailsAtRandom
	}
	return result.AgeingUnclear
}

// awaited is about how many more failures would show that the part wears out, or 0 if there is little hope of that.
func (f fittedLife) awaited(p *part, confidence float64) int {
	more := f.estimate.MoreFailures(confidence)
	if f.Verdict != result.AgeingUnclear || more > mostAwaited*float64(p.failures) {
		return 0
	}
	return int(more)
}

func lifeValues(j *job.Job, p *part, f fittedLife) *result.LifeValues {
	e, confidence := f.estimate, j.Spec.Confidence
	v := &result.LifeValues{
		Failures: p.failures, Suspensions: len(p.lives) - p.failures, Aged: p.aged,
		Longest: result.Num(f.longest), P: result.Num(f.p),
		MoreFailures: f.awaited(p, confidence), IsMode: p.lost != nil,
		Curves: func() result.LifeCurves { return curvesOf(p, f, confidence) },
	}
	v.Shape, v.ShapeLower, v.ShapeUpper = bounded(e.Shape, f.shape)
	v.Scale, v.ScaleLower, v.ScaleUpper = bounded(e.Scale, e.ScaleBounds(confidence))
	v.B10, v.B10Lower, v.B10Upper = bounded(e.Quantile(0.1), e.QuantileBounds(0.1, confidence))
	v.Median, v.MedianLower, v.MedianUpper = bounded(e.Quantile(0.5), e.QuantileBounds(0.5, confidence))
	mean := e.MeanBounds(confidence)
	v.Mean, v.MeanLower, v.MeanUpper = bounded(e.Mean(), mean)
	if p.lost != nil {
		v.Incidence = result.Num(p.lost.Last())
	}
	if benchmark := benchmarkOf(j.Spec, p.subject, p.name); benchmark > 0 {
		v.Benchmark, v.Standing = result.Num(benchmark), result.NearBenchmark
		switch {
		case f.Verdict == result.TooFew:
		case mean.Upper < benchmark:
			v.Standing = result.BelowBenchmark
		case mean.Lower > benchmark:
			v.Standing = result.AboveBenchmark
		}
	}
	if len(p.fitted) > 0 && f.Verdict != result.TooFew {
		v.NextTime, v.InService = result.Num(j.Horizon()), atRisk(p.fitted, e, j.Horizon())
	}
	return v
}

func bounded(x float64, b fit.Interval) (estimate, lower, upper result.Number) {
	return result.Num(x), result.Num(b.Lower), result.Num(b.Upper)
}

// atRisk ranks the parts in service. The horizon is time in service, of which repairs take their usual share.
func atRisk(fitted []fittedPart, e life.Estimate, horizon float64) []result.FittedPart {
	ahead := func(f fittedPart) float64 {
		if m := f.machine; m.DownTime > 0 {
			return horizon * m.UpTime / (m.UpTime + m.DownTime)
		}
		return horizon
	}
	// The logarithm still tells parts apart where all their chances round to 1.
	logSurvival := func(f fittedPart) float64 { return e.LogSurvival(f.age+ahead(f)) - e.LogSurvival(f.age) }
	parts := make([]result.FittedPart, len(fitted))
	for i, f := range list.RankedBy(fitted, logSurvival) {
		chance := -math.Expm1(logSurvival(f))
		parts[i] = result.FittedPart{Machine: f.machine.Name, Age: result.Num(f.age), Chance: result.Num(chance)}
	}
	return parts
}

func curvesOf(p *part, f fittedLife, confidence float64) result.LifeCurves {
	var c result.LifeCurves
	for _, step := range fit.FromLives(p.lives, 0).Empirical() {
		c.ObservedAge, c.Observed = append(c.ObservedAge, step.Time), append(c.Observed, step.Share)
	}
	if p.lost != nil {
		c.LostAge, c.Lost = p.lost.Age, p.lost.Share
	}
	// The ages are even on the logarithmic scale at first and on the plain scale later, to suit both figures.
	const points = 20
	first := min(c.ObservedAge[0], f.longest/points)
	for i := range points {
		part := float64(i+1) / points
		c.Age = append(c.Age, first*math.Pow(f.longest/first, part-1.0/points), f.longest*part)
	}
	slices.Sort(c.Age)
	for _, age := range c.Age {
		hazard := f.estimate.HazardBounds(age, confidence)
		c.Fitted = append(c.Fitted, f.estimate.CDF(age))
		c.Lower, c.Upper = append(c.Lower, -math.Expm1(-hazard.Lower)), append(c.Upper, -math.Expm1(-hazard.Upper))
	}
	return c
}
