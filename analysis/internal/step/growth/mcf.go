package growth

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/internal/growth"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/specs"
)

// MCF describes the fleet as it is. It assumes neither a steady rate nor like machines, so no verdict steers it.
func MCF(j *job.Job) []result.Result {
	if results, lacks := j.Lacking(specs.Up); lacks {
		return results
	}
	ages := mcfAges(j)
	return j.EachSubject(j.Fleet.Subjects(cmp.Or(j.Spec.By, result.All)), func(s *job.Subject) []result.Result {
		return []result.Result{mcfOf(j, s, ages)}
	})
}

func mcfOf(j *job.Job, s *job.Subject, ages []float64) result.Result {
	histories, r := historiesOf(j, s.NewResult())
	v := &result.MCFValues{Machines: len(histories)}
	for _, h := range histories {
		v.Failures += len(h.Failures)
	}
	if len(histories) == 0 {
		return r.Withheld(result.Warning{Reason: result.ReasonNoFailures})
	}
	mcf, confidence := growth.NewMCF(histories), j.Spec.Confidence
	v.Course = func() result.Course { return courseOf(mcf, confidence) }
	var mean, se, lower, upper []float64
	for _, age := range ages {
		p := mcf.At(age)
		if p.Observed == 0 {
			p.Mean = math.NaN()
		}
		if p.Observed == 0 || v.Machines == 1 {
			p.StandardError = math.NaN()
		}
		low, high := mcfBounds(mcf, p, confidence)
		mean, se, v.Observed = append(mean, p.Mean), append(se, p.StandardError), append(v.Observed, p.Observed)
		lower, upper = append(lower, low.Float()), append(upper, high.Float())
	}
	v.At = result.Nums(ages)
	v.Mean = result.Nums(mean)
	v.SE = result.Nums(se)
	v.Lower = result.Nums(lower)
	v.Upper = result.Nums(upper)
	if r.Values = v; slices.Contains(v.Observed, 0) {
		r = r.Noted(result.Warning{Reason: result.ReasonPastRecord})
	}
	if v.Machines == 1 {
		r = r.Noted(result.Warning{Reason: result.ReasonOneMachine})
	}
	switch {
	case v.Failures == 0:
		return r.Cautioned(result.Warning{Reason: result.ReasonNoFailures})
	case v.Failures < job.FewFailures:
		return r.Cautioned(result.Warning{Reason: result.ReasonFewFailures, Count: v.Failures})
	}
	return r
}

// mcfAges are the step's, or else round ones up to the age that half the fleet reached,
// so that all subjects are compared at the same ages.
func mcfAges(j *job.Job) []float64 {
	var ages, ends []float64
	for _, at := range j.Spec.At {
		ages = append(ages, float64(at))
	}
	if len(ages) > 0 || len(j.Data.Machines) == 0 {
		return ages
	}
	for i := range j.Data.Machines {
		ends = append(ends, j.Data.Machines[i].UpTime)
	}
	slices.Sort(ends)
	end := ends[len(ends)/2]
	if end == 0 {
		return []float64{0}
	}
	step := math.Pow(10, math.Floor(math.Log10(end/3)))
	for _, multiple := range []float64{5, 2} {
		if 3*multiple*step <= end {
			step *= multiple
			break
		}
	}
	for i := 1.0; i*step <= end; i++ {
		ages = append(ages, i*step)
	}
	return ages
}
