package analysis

import (
	"cmp"
	"math"
	"slices"

	"headframe/analysis/internal/growth"
	"headframe/specs"
)

// MCFValues are the mean failures per machine up to each age in At, which is on the up-time clock.
type MCFValues struct {
	Machines int      `json:"machines"`
	Failures int      `json:"failures"`
	At       []Number `json:"at,omitempty"`
	Mean     []Number `json:"mean,omitempty"`
	SE       []Number `json:"se,omitempty"`
	Lower    []Number `json:"lower,omitempty"`
	Upper    []Number `json:"upper,omitempty"`
	// Observed counts the machines whose record reaches each age.
	Observed []int `json:"observed,omitempty"`
	// Course computes the whole curve.
	Course func() Course `json:"-"`
}

func (*MCFValues) values() {}

// The reasons that mcf gives.
const (
	// ReasonPastRecord marks an age that no machine has reached.
	ReasonPastRecord Reason = "past-record"
	// ReasonOneMachine explains why a curve has no bounds.
	ReasonOneMachine Reason = "one-machine"
)

// runMCF describes the fleet as it is. It assumes neither a steady rate nor like machines, so no verdict steers it.
func runMCF(j *job) []Result {
	if results, lacks := j.lacking(specs.Up); lacks {
		return results
	}
	ages := j.mcfAges()
	return j.eachSubject(j.fleet.subjects(cmp.Or(j.spec.By, All)), func(s *subject) []Result {
		return []Result{j.mcfOf(s, ages)}
	})
}

func (j *job) mcfOf(s *subject, ages []float64) Result {
	histories, r := j.histories(s.result())
	v := &MCFValues{Machines: len(histories)}
	for _, h := range histories {
		v.Failures += len(h.Failures)
	}
	if len(histories) == 0 {
		return r.withheld(Warning{Reason: ReasonNoFailures})
	}
	mcf, confidence := growth.NewMCF(histories), j.spec.Confidence
	v.Course = func() Course { return courseOf(mcf, confidence) }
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
	v.At, v.Mean, v.SE, v.Lower, v.Upper = nums(ages), nums(mean), nums(se), nums(lower), nums(upper)
	if r.Values = v; slices.Contains(v.Observed, 0) {
		r = r.noted(Warning{Reason: ReasonPastRecord})
	}
	if v.Machines == 1 {
		r = r.noted(Warning{Reason: ReasonOneMachine})
	}
	switch {
	case v.Failures == 0:
		return r.cautioned(Warning{Reason: ReasonNoFailures})
	case v.Failures < fewFailures:
		return r.cautioned(Warning{Reason: ReasonFewFailures, Count: v.Failures})
	}
	return r
}

// mcfAges are the step's, or else round ones up to the age that half the fleet reached,
// so that all subjects are compared at the same ages.
func (j *job) mcfAges() []float64 {
	var ages, ends []float64
	for _, at := range j.spec.At {
		ages = append(ages, float64(at))
	}
	if len(ages) > 0 || len(j.data.Machines) == 0 {
		return ages
	}
	for i := range j.data.Machines {
		ends = append(ends, j.data.Machines[i].UpTime)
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
