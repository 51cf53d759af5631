package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"headframe/analysis/internal/system"
	"headframe/specs"
	"headframe/specs/dataset"
)

// SystemValues are those of the whole system, which is the first result. Its machines follow, by falling gain.
type SystemValues struct {
	Machines     int    `json:"machines"`
	Availability Number `json:"availability,omitzero"`
	// Lower and Upper bound the long-run availability. One period scatters more widely.
	Lower Number `json:"lower,omitzero"`
	Upper Number `json:"upper,omitzero"`
	// The rest are expected in NextTime.
	NextTime        Number `json:"next_time,omitzero"`
	DownTime        Number `json:"down_time,omitzero"`
	DownTimeLower   Number `json:"down_time_lower,omitzero"`
	DownTimeUpper   Number `json:"down_time_upper,omitzero"`
	LostOutput      Number `json:"lost_output,omitzero"`
	LostOutputLower Number `json:"lost_output_lower,omitzero"`
	LostOutputUpper Number `json:"lost_output_upper,omitzero"`
	Cost            Number `json:"cost,omitzero"`
	CostLower       Number `json:"cost_lower,omitzero"`
	CostUpper       Number `json:"cost_upper,omitzero"`
	// Structure has the machines' names as the results spell them.
	Structure specs.Structure `json:"-"`
}

// MemberValues are those of one machine of a system.
type MemberValues struct {
	Rank         int    `json:"rank"`
	MeanUp       Number `json:"mean_up,omitzero"`
	MeanDown     Number `json:"mean_down,omitzero"`
	Availability Number `json:"availability,omitzero"`
	// Gain is the rise in the system's availability if this machine never failed. The rest are its worth in the next time.
	Gain       Number `json:"gain,omitzero"`
	GainTime   Number `json:"gain_time,omitzero"`
	GainOutput Number `json:"gain_output,omitzero"`
	GainValue  Number `json:"gain_value,omitzero"`
}

func (*SystemValues) values() {}
func (*MemberValues) values() {}

// The reasons that system gives. Names are the machines concerned.
const (
	// ReasonTrendFollowed marks machines that enter with their forecast, not their average.
	ReasonTrendFollowed Reason = "trend-followed"
	// ReasonNeverDown marks machines that enter as perfect, for want of a failure.
	ReasonNeverDown Reason = "never-down"
	// ReasonNoService marks machines of which the record has no up or down time.
	ReasonNoService Reason = "no-service"
	// ReasonBlocksTogether marks a line that stops together but has parts with a reserve, for which the formula is approximate.
	ReasonBlocksTogether Reason = "blocks-together"
	// ReasonWaitingAsUp marks a line that stops together, whose log has no stops for the time that a machine waits for the others.
	ReasonWaitingAsUp Reason = "waiting-as-up"
)

func checkSystem(step specs.Step, data *dataset.Data) specs.Problems {
	if step.By != "" && step.By != All {
		return specs.Problems{step.Origin.Problem("by", "a system is one subject", "say which machines form it with 'structure'")}
	}
	if data == nil || step.Structure == nil {
		return nil
	}
	p := plan{names: machineNames(data)}
	p.place(*step.Structure)
	var problems specs.Problems
	for _, leaf := range p.unknown {
		message := fmt.Sprintf("dataset %q has no machine %q", data.Spec.Name, leaf.Machine)
		problems = append(problems, leaf.Origin.Problem("", message, specs.NameHint(leaf.Machine, p.names)))
	}
	return problems
}

func machineNames(data *dataset.Data) []string {
	names := make([]string, len(data.Machines))
	for i := range data.Machines {
		names[i] = data.Machines[i].Name
	}
	return names
}

// plan matches the leaves of a structure to the names of machines or given rows.
type plan struct {
	names []string
	// used indexes names, in the structure's order.
	used    []int
	unknown []specs.Structure
	// reserve is set if some block can do without a part.
	reserve bool
}

// place gives the structure as a block over used, and with its names spelt as in names.
func (p *plan) place(s specs.Structure) (system.Block, specs.Structure) {
	if len(s.Parts) == 0 {
		i := slices.Index(p.names, s.Machine)
		if i < 0 {
			i = slices.IndexFunc(p.names, func(name string) bool { return specs.SameName(name, s.Machine) })
		}
		if i < 0 {
			p.unknown = append(p.unknown, s)
			return system.Block{}, s
		}
		p.used, s.Machine = append(p.used, i), p.names[i]
		return system.Block{Machine: len(p.used) - 1}, s
	}
	block := system.Block{K: s.K, Parts: make([]system.Block, len(s.Parts))}
	s.Parts, p.reserve = slices.Clone(s.Parts), p.reserve || s.K < len(s.Parts)
	for i, part := range s.Parts {
		block.Parts[i], s.Parts[i] = p.place(part)
	}
	return block, s
}

// structure is the step's, or else all the names in series.
func (j *job) structure(names []string) specs.Structure {
	if j.spec.Structure != nil {
		return *j.spec.Structure
	}
	s := specs.Structure{K: len(names)}
	for _, name := range names {
		s.Parts = append(s.Parts, specs.Structure{Machine: name})
	}
	return s
}

// runSystem finds the availability of machines that work together, and which of them costs the most.
func runSystem(j *job) []Result {
	var p plan
	if j.data != nil {
		if results, lacks := j.lacking(specs.Up, specs.Down); lacks {
			return results
		}
		p.names = machineNames(j.data)
	}
	for _, g := range j.spec.Given {
		p.names = append(p.names, g.Name)
	}
	block, structure := p.place(j.structure(p.names))
	members := j.members(p.used)
	whole := j.systemResult(members, p.reserve)
	if !whole.Usable() {
		return []Result{whole}
	}
	sys := system.System{Structure: block, StopsTogether: j.spec.StopsTogether}
	odds, errors := make([]float64, len(members)), make([]system.Error, len(members))
	for i, m := range members {
		odds[i], errors[i] = m.odds, m.error
	}
	v := j.systemValues(sys, odds, errors)
	v.Structure, whole.Values = structure, v
	return append([]Result{whole}, j.rankMembers(members, sys.Gains(odds))...)
}

// loss turns a share of the next time into time, output and money, as far as the step prices it.
func (j *job) loss(share float64) (time, output, money Number) {
	time = num(share * j.horizon())
	if j.spec.Throughput > 0 {
		output = num(time.Float() * j.spec.Throughput)
	}
	if j.spec.Price > 0 {
		money = num(output.Float() * j.spec.Price)
	}
	return time, output, money
}

func (j *job) systemValues(sys system.System, odds []float64, errors []system.Error) *SystemValues {
	state := sys.State(odds)
	v := &SystemValues{Machines: len(odds), Availability: num(state.Up), NextTime: num(j.horizon())}
	v.DownTime, v.LostOutput, v.Cost = j.loss(state.Down)
	if worst, best, ok := sys.Bounds(odds, errors, j.spec.Confidence); ok {
		v.Lower, v.Upper = num(worst.Up), num(best.Up)
		v.DownTimeLower, v.LostOutputLower, v.CostLower = j.loss(best.Down)
		v.DownTimeUpper, v.LostOutputUpper, v.CostUpper = j.loss(worst.Down)
	}
	return v
}

func (j *job) rankMembers(members []member, gains []float64) []Result {
	results := make([]Result, len(members))
	for i, m := range members {
		v := &MemberValues{MeanUp: num(m.meanUp), MeanDown: num(m.meanDown), Availability: num(system.StateOf(m.odds).Up), Gain: num(gains[i])}
		v.GainTime, v.GainOutput, v.GainValue = j.loss(gains[i])
		results[i] = m.Result
		results[i].Values = v
	}
	// Gains that differ only by rounding keep the structure's order.
	gain := func(r Result) float32 { return float32(r.Values.(*MemberValues).Gain.Float()) }
	slices.SortStableFunc(results, func(a, b Result) int { return cmp.Compare(gain(b), gain(a)) })
	for i, r := range results {
		r.Values.(*MemberValues).Rank = i + 1
	}
	return results
}
