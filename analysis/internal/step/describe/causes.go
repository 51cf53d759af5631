package describe

import (
	"cmp"
	"slices"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/system"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// CheckCauses refuses a step that was asked for and has no causes to rank.
func CheckCauses(step specs.Step, data *dataset.Data) specs.Problems {
	switch {
	case step.Standard:
	case data.Causes == nil:
		return specs.Problems{
			step.Origin.Problem(
				"type",
				"causes needs a column of causes, and the dataset has none",
				"name it with 'columns: {cause: ...}'",
			),
		}
	case step.By != "" && step.By != result.All:
		return specs.Problems{
			step.Origin.Problem(
				"by",
				"causes are ranked over the whole dataset",
				"for some machines only, keep their rows with 'where' in the dataset",
			),
		}
	}
	return nil
}

// toll is what a cause, or all of them, did to a machine or the fleet.
type toll struct {
	// repairs counts the failures whose repair time was recorded.
	failures, repairs int
	down, cost        float64
}

func (t *toll) add(other toll) {
	*t = toll{t.failures + other.failures, t.repairs + other.repairs, t.down + other.down, t.cost + other.cost}
}

func (t toll) compare(other toll) int {
	return cmp.Or(cmp.Compare(t.down, other.down), cmp.Compare(t.failures, other.failures))
}

type cause struct {
	name string
	toll
	worstMachine string
	worst        toll
}

// Causes ranks the causes by down time, and places each in the jack-knife diagram.
func Causes(j *job.Job) []result.Result {
	causes := tallyCauses(j.Data)
	if len(causes) == 0 {
		if j.Spec.Standard {
			return nil
		}
		return []result.Result{result.Result{Subject: result.All}.Withheld(result.Warning{Reason: result.ReasonNoFailures})}
	}
	var all toll
	for _, c := range causes {
		all.add(c.toll)
	}
	limits := system.NewLimits(all.down, all.repairs, all.failures, len(causes))
	results, soFar := make([]result.Result, len(causes)), 0.0
	for i, c := range causes {
		soFar += c.down
		v := c.values(all, j.Data)
		v.FailuresLimit = result.Num(limits.Failures)
		r := result.Result{Subject: cmp.Or(c.name, "unspecified"), Status: result.OK, Values: v, Verdict: c.verdict(limits)}
		if j.Data.HasDown {
			v.CumulativeShare, v.MTTRLimit = result.Num(soFar/all.down), result.Num(limits.Repair)
			if missing := c.failures - c.repairs; missing > 0 {
				r = r.Cautioned(result.Warning{Reason: result.ReasonTimesMissing, Count: missing})
			}
		}
		results[i] = r
	}
	return results
}

// tallyCauses gives the causes that did anything in the period, the costliest first.
func tallyCauses(data *dataset.Data) []cause {
	causes := make([]cause, len(data.Causes))
	if len(causes) == 0 {
		return nil
	}
	for i, name := range data.Causes {
		causes[i].name = name
	}
	for i := range data.Machines {
		m := &data.Machines[i]
		for index, t := range tollsOf(m) {
			c := &causes[index]
			if c.add(*t); t.compare(c.worst) > 0 {
				c.worstMachine, c.worst = m.Name, *t
			}
		}
	}
	causes = slices.DeleteFunc(causes, func(c cause) bool { return c.worstMachine == "" })
	slices.SortFunc(causes, func(a, b cause) int { return cmp.Or(b.compare(a.toll), cmp.Compare(a.name, b.name)) })
	return causes
}

// tollsOf sums a machine's cycles by cause. A repair carried in from before the period adds down time but no failure.
func tollsOf(m *dataset.Machine) map[int32]*toll {
	tolls := map[int32]*toll{}
	for i := range m.Cycles {
		c := &m.Cycles[i]
		if !c.Failed && c.Down == 0 {
			continue
		}
		t := tolls[c.Cause]
		if t == nil {
			t = &toll{}
			tolls[c.Cause] = t
		}
		t.down, t.cost = t.down+c.Down, t.cost+c.Cost
		if c.Failed {
			t.failures++
		}
		if c.Failed && c.DownSeen != dataset.Missing {
			t.repairs++
		}
	}
	return tolls
}

func (c cause) values(all toll, data *dataset.Data) *result.CauseValues {
	v := &result.CauseValues{
		Failures:     c.failures,
		FailureShare: result.Num(float64(c.failures) / float64(all.failures)),
		Unspecified:  c.name == "",
	}
	if data.HasDown {
		v.DownTime, v.Share, v.MTTR = result.Num(c.down), result.Num(c.down/all.down), result.Num(c.down/float64(c.repairs))
	}
	if data.HasCost {
		v.Cost = result.Num(c.cost)
	}
	v.Machine, v.MachineShare = c.worstMachine, result.Num(c.worst.down/c.down)
	if c.down == 0 {
		v.MachineShare = result.Num(float64(c.worst.failures) / float64(c.failures))
	}
	return v
}

func (c cause) verdict(limits system.Limits) result.Verdict {
	acute, chronic := c.repairs > 0 && limits.Acute(c.down/float64(c.repairs)), limits.Chronic(c.failures)
	switch {
	case acute && chronic:
		return result.AcuteChronic
	case acute:
		return result.Acute
	case chronic:
		return result.Chronic
	}
	return result.Minor
}
