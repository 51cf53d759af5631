package analysis

import (
	"cmp"
	"slices"

	"headframe/analysis/internal/system"
	"headframe/specs"
	"headframe/specs/dataset"
)

// CauseValues are what one cause of failure cost. Results are in order of down time, then of failures.
type CauseValues struct {
	Failures     int    `json:"failures"`
	FailureShare Number `json:"failure_share,omitzero"`
	DownTime     Number `json:"down_time,omitzero"`
	// Share is of all down time, and CumulativeShare adds the larger causes to it.
	Share           Number `json:"share,omitzero"`
	CumulativeShare Number `json:"cumulative_share,omitzero"`
	MTTR            Number `json:"mttr,omitzero"`
	Cost            Number `json:"cost,omitzero"`
	// A cause is acute above MTTRLimit, and chronic above FailuresLimit.
	MTTRLimit     Number `json:"mttr_limit,omitzero"`
	FailuresLimit Number `json:"failures_limit,omitzero"`
	// Machine is the one that the cause hit hardest, with its share of the cause's down time, or else failures.
	Machine      string `json:"machine,omitempty"`
	MachineShare Number `json:"machine_share,omitzero"`
	// Unspecified marks the failures whose cause was left empty.
	Unspecified bool `json:"unspecified,omitempty"`
}

func (*CauseValues) values() {}

// The verdicts on a cause: long repairs, frequent failures, both or neither.
const (
	Acute        Verdict = "acute"
	Chronic      Verdict = "chronic"
	AcuteChronic Verdict = "acute-chronic"
	Minor        Verdict = "minor"
)

func checkCauses(step specs.Step, data *dataset.Data) specs.Problems {
	switch {
	case step.Standard:
	case data.Causes == nil:
		return specs.Problems{step.Origin.Problem("type", "causes needs a column of causes, and the dataset has none", "name it with 'columns: {cause: ...}'")}
	case step.By != "" && step.By != All:
		return specs.Problems{step.Origin.Problem("by", "causes are ranked over the whole dataset", "for some machines only, keep their rows with 'where' in the dataset")}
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

// runCauses ranks the causes by down time, and places each in the jack-knife diagram.
func runCauses(j *job) []Result {
	causes := tallyCauses(j.data)
	if len(causes) == 0 {
		if j.spec.Standard {
			return nil
		}
		return []Result{Result{Subject: All}.withheld(Warning{Reason: ReasonNoFailures})}
	}
	var all toll
	for _, c := range causes {
		all.add(c.toll)
	}
	limits := system.NewLimits(all.down, all.repairs, all.failures, len(causes))
	results, soFar := make([]Result, len(causes)), 0.0
	for i, c := range causes {
		soFar += c.down
		v := c.values(all, j.data)
		v.FailuresLimit = num(limits.Failures)
		r := Result{Subject: cmp.Or(c.name, "unspecified"), Status: OK, Values: v, Verdict: c.verdict(limits)}
		if j.data.HasDown {
			v.CumulativeShare, v.MTTRLimit = num(soFar/all.down), num(limits.Repair)
			if missing := c.failures - c.repairs; missing > 0 {
				r = r.cautioned(Warning{Reason: ReasonTimesMissing, Count: missing})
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

func (c cause) values(all toll, data *dataset.Data) *CauseValues {
	v := &CauseValues{Failures: c.failures, FailureShare: num(float64(c.failures) / float64(all.failures)), Unspecified: c.name == ""}
	if data.HasDown {
		v.DownTime, v.Share, v.MTTR = num(c.down), num(c.down/all.down), num(c.down/float64(c.repairs))
	}
	if data.HasCost {
		v.Cost = num(c.cost)
	}
	v.Machine, v.MachineShare = c.worstMachine, num(c.worst.down/c.down)
	if c.down == 0 {
		v.MachineShare = num(float64(c.worst.failures) / float64(c.failures))
	}
	return v
}

func (c cause) verdict(limits system.Limits) Verdict {
	acute, chronic := c.repairs > 0 && limits.Acute(c.down/float64(c.repairs)), limits.Chronic(c.failures)
	switch {
	case acute && chronic:
		return AcuteChronic
	case acute:
		return Acute
	case chronic:
		return Chronic
	}
	return Minor
}
