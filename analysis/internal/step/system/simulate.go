package system

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"headframe/analysis/internal/flow"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/whatif"
	"headframe/analysis/result"
	"headframe/specs"
)

// mostProbes is the most fleets and single machines whose gains are found. Each needs a line of its own.
const mostProbes = 20

// simulation is the base and the step's scenarios, played side by side.
type simulation struct {
	whatif.Question
	whatif.Answer
	j    *job.Job
	base layout
	// members has one for each record that stands in any line.
	members map[int]member
	// replayed is the base's output on the log itself, or NaN.
	replayed float64
}

// simulate gives nil and a warning where a machine, or a whole fleet, has no times to go by.
func simulate(j *job.Job, r *roster, base layout) (*simulation, result.Warning) {
	s := &simulation{j: j, base: base, members: map[int]member{}}
	s.Question = whatif.Question{Base: base.Line, Confidence: j.Spec.Confidence, Seed: j.Seed("what-if"), Parallel: j.Parallel}
	for _, scenario := range j.Spec.Scenarios {
		s.Scenarios = append(s.Scenarios, r.lay(scenario).Line)
	}
	for i := range r.records {
		if r.peers[i] != nil {
			s.members[i] = newMember(j, i)
		}
	}
	lacking := result.Warning{Reason: result.ReasonNoService}
	for _, i := range slices.Sorted(maps.Keys(s.members)) {
		if !slices.ContainsFunc(r.peers[i], func(peer int) bool { return s.members[peer].Usable() }) {
			lacking.Names = append(lacking.Names, r.records[i].name)
		}
	}
	if len(lacking.Names) > 0 {
		return nil, lacking
	}
	s.Model = modelOf(j, r, s.members)
	if !base.plain && len(base.fleets) <= mostProbes {
		for _, fleet := range base.Fleets() {
			s.Probes = append(s.Probes, withoutFailures(base.Line, fleet))
		}
	}
	s.Answer = whatif.Compare(s.Question)
	s.replayed = replayedOutput(j, base.Line)
	return s, result.Warning{}
}

func withoutFailures(line flow.Line, fleet flow.Block) flow.Line {
	line.Scales = map[int][]flow.Scale{}
	for _, i := range fleet.Machines {
		line.Scales[i] = []flow.Scale{{Cause: flow.AnyCause}}
	}
	return line
}

// baseResults gives the system's result, and those of its fleets and single machines.
func (s *simulation) baseResults() []result.Result {
	var machines, fleets []member
	v := &result.SystemValues{Structure: s.base.structure, BySimulation: true, SharedStops: len(s.Shared)}
	for i, fleet := range s.base.Fleets() {
		own := s.membersOf(fleet)
		machines = append(machines, own...)
		pooled := pool(labelOf(s.j.Data, s.base.fleets[i]), own)
		pooled.size = len(fleet.Machines)
		if fleet.Crews > 0 && s.j.Data != nil {
			pooled.waiting = result.Num(s.Waiting[i])
		}
		fleets = append(fleets, pooled)
		v.Machines += len(fleet.Machines)
	}
	overall := s.marked(systemResult(s.j, machines, false))
	overall.Values = v
	v.Availability = result.Num(s.Output.Value)
	v.AvailabilityObserved = result.Num(s.replayed)
	v.NextTime = result.Num(s.j.Horizon())
	v.DownTime, v.LostOutput, v.Cost = lossOf(s.j, max(1-s.Output.Value, 0))
	if s.Doubted {
		lower := max(s.Output.Lower, 0)
		upper := min(s.Output.Upper, s.Base.Fastest())
		setBounds(s.j, v, lower, upper, max(1-upper, 0), max(1-lower, 0))
	}
	gains := slices.Repeat([]float64{math.NaN()}, len(fleets))
	for i, gain := range s.ProbeGains {
		gains[i] = max(gain, 0)
	}
	return append([]result.Result{overall}, rankMembers(s.j, fleets, gains)...)
}

// membersOf gives a fleet's machines that have times. One that never failed is no doubt in a fleet whose others did.
func (s *simulation) membersOf(fleet flow.Block) []member {
	var members []member
	for _, i := range fleet.Machines {
		if m := s.members[i]; m.Usable() {
			members = append(members, m)
		}
	}
	if slices.ContainsFunc(members, func(m member) bool { return m.odds > 0 }) {
		for i := range members {
			if members[i].odds == 0 {
				members[i].Result = result.Result{Subject: members[i].Subject, Status: result.OK, Machines: members[i].Machines}
			}
		}
	}
	return members
}

// pool gives a fleet's average machine.
func pool(name string, members []member) member {
	if len(members) == 1 {
		members[0].Subject = name
		return members[0]
	}
	pooled := member{Result: result.Result{Subject: name, Status: result.OK}}
	var up, failures float64
	for _, m := range members {
		pooled.Machines = append(pooled.Machines, m.Machines...)
		up += 1 / (1 + m.odds)
		if m.odds > 0 {
			failures += 1 / (m.meanUp + m.meanDown)
		}
	}
	down := float64(len(members)) - up
	pooled.meanUp = up / failures
	pooled.meanDown = down / failures
	pooled.odds = down / up
	return pooled
}

// scenarioResults gives the scenarios by falling gain. Availability is the base's, as the step reports it.
//
// Where that comes from a formula, it leaves planned work out of the time, and the simulation does not. Each
// scenario then changes it in the same ratio as it changes the simulated output.
func (s *simulation) scenarioResults(availability float64) []result.Result {
	ratio := 1.0
	if s.Output.Value > 0 {
		ratio = availability / s.Output.Value
	}
	var results []result.Result
	for i, scenario := range s.j.Spec.Scenarios {
		gain := whatif.Estimate{Value: ratio * s.Gains[i].Value, Lower: ratio * s.Gains[i].Lower, Upper: ratio * s.Gains[i].Upper}
		v := scenarioValues(s.j, scenario, gain, workingYear(s.j)/ratio)
		v.Availability = result.Num(min(availability+gain.Value, s.Scenarios[i].Fastest()))
		v.Doubted = s.Doubted
		r := result.Result{Subject: scenario.Name, Method: result.MethodScenario, Status: result.OK, Values: v}
		if s.j.Data != nil {
			r = s.withCrewDoubts(s.withRecordDoubts(r, s.Scenarios[i]), s.Scenarios[i])
		}
		results = append(results, s.marked(r))
	}
	valuesOf := result.ValuesOf[result.ScenarioValues]
	slices.SortStableFunc(results, func(a, b result.Result) int { return cmp.Compare(valuesOf(b).Gain.Float(), valuesOf(a).Gain.Float()) })
	soonest := -1
	for i, r := range results {
		v := valuesOf(r)
		v.Rank = i + 1
		if v.PaybackUpper.Float() > 0 && (soonest < 0 || v.Payback.Float() < valuesOf(results[soonest]).Payback.Float()) {
			soonest = i
		}
	}
	if soonest >= 0 {
		results[soonest].Chosen = true
	}
	return results
}

// withheldScenarios gives each scenario the same reason for having no figures.
func withheldScenarios(scenarios []specs.Scenario, why result.Warning) []result.Result {
	return column(scenarios, func(s specs.Scenario) result.Result {
		return result.Result{Subject: s.Name, Method: result.MethodScenario}.Withheld(why)
	})
}
