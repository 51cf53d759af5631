// Package system has the step of that name: the availability of machines that work together.
package system

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/flow"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/system"
	"headframe/analysis/result"
	"headframe/specs"
)

// Run finds the availability of machines that work together, which of them costs the most, and what each scenario would gain.
func Run(j *job.Job) []result.Result {
	if j.Data != nil {
		if results, lacks := j.Lacking(specs.Up, specs.Down); lacks {
			return results
		}
	}
	r := newRoster(j.Spec, j.Data)
	base := r.lay(specs.Scenario{})
	var results []result.Result
	if base.plain {
		results = runFormula(j, base)
		if len(j.Spec.Scenarios) == 0 || !results[0].Usable() {
			return results
		}
	}
	s, lacking := simulate(j, r, base)
	switch {
	case s == nil && base.plain:
		return append(results, withheldScenarios(j.Spec.Scenarios, lacking)...)
	case s == nil:
		return []result.Result{result.Result{Subject: result.All}.Withheld(lacking)}
	case !base.plain:
		results = s.baseResults()
	}
	return append(results, s.scenarioResults(result.ValuesOf[result.SystemValues](results[0]).Availability.Float())...)
}

// plan is a structure of single machines, for the formulas.
type plan struct {
	// used has the machines' records, in the structure's order.
	used []int
	// reserve is set if some block can do without a part.
	reserve bool
}

// place gives a block over used.
func (p *plan) place(b flow.Block) system.Block {
	if len(b.Parts) == 0 {
		p.used = append(p.used, b.Machines...)
		return system.Block{Machine: len(p.used) - 1}
	}
	p.reserve = p.reserve || b.K < len(b.Parts)
	return system.Block{K: b.K, Parts: column(b.Parts, p.place)}
}

func runFormula(j *job.Job, base layout) []result.Result {
	var p plan
	block := p.place(base.Sections[0].Block)
	members := column(p.used, func(i int) member { return newMember(j, i) })
	overall := systemResult(j, members, p.reserve)
	if !overall.Usable() {
		return []result.Result{overall}
	}
	sys := system.System{Structure: block, StopsTogether: j.Spec.StopsTogether}
	e, v := byFormula(j, sys, members), &result.SystemValues{Machines: len(members), Structure: base.structure}
	if replay := replayOf(j, block, overall.Machines); replay != nil {
		record, past := recordOf(j, replay), sys.State(column(members, func(m member) float64 { return m.pastOdds }))
		v.AvailabilityObserved = result.Num(record.UpTime / (record.UpTime + record.DownTime))
		v.Outages = result.Num(float64(record.Failures))
		if formulaFails(j, replay, record, past) {
			v.AvailabilityFormula = result.Num(e.state.Up)
			e = byReplay(j, replay, record, max(e.state.Down/e.state.Up-past.Down/past.Up, 0))
			overall = overall.Noted(result.Warning{Reason: result.ReasonFollowsReplay})
			if record.Failures < job.FewFailures {
				overall = overall.Cautioned(result.Warning{Reason: result.ReasonFewOutages, Count: record.Failures})
			}
		}
	}
	setForecast(j, v, e)
	overall.Values = v
	return append([]result.Result{overall}, rankMembers(j, members, e.gains)...)
}

// lossOf turns a share of the next time into time, output and money, as far as the step prices it.
func lossOf(j *job.Job, share float64) (time, output, money result.Number) {
	time = result.Num(share * j.Horizon())
	if j.Spec.Throughput > 0 {
		output = result.Num(time.Float() * j.Spec.Throughput)
	}
	if j.Spec.Price > 0 {
		money = result.Num(output.Float() * j.Spec.Price)
	}
	return time, output, money
}

func setForecast(j *job.Job, v *result.SystemValues, e estimate) {
	v.Availability, v.NextTime = result.Num(e.state.Up), result.Num(j.Horizon())
	v.DownTime, v.LostOutput, v.Cost = lossOf(j, e.state.Down)
	if !e.bounded {
		return
	}
	setBounds(j, v, e.worst.Up, e.best.Up, e.best.Down, e.worst.Down)
	if !(e.outages.Rate > 0 && e.outages.Scatter > 0 && e.best.Down > 0 && e.worst.Up > 0) {
		return
	}
	confidence := j.Spec.Confidence
	shares := e.outages.Period(j.Horizon(), e.worst, e.best, confidence, j.Random("period"))
	share := func(p float64) float64 { return stat.Quantile(p, stat.Empirical, shares, nil) }
	least, most := share((1-confidence)/2), share((1+confidence)/2)
	v.NextLower, v.NextUpper, v.NextPlan = result.Num(1-most), result.Num(1-least), result.Num(1-share(confidence))
	v.NextDownTimeLower, v.NextLostOutputLower, v.NextCostLower = lossOf(j, least)
	v.NextDownTimeUpper, v.NextLostOutputUpper, v.NextCostUpper = lossOf(j, most)
}

// setBounds takes those of the availability, and of the share that is lost.
func setBounds(j *job.Job, v *result.SystemValues, lower, upper, leastLost, mostLost float64) {
	v.Lower, v.Upper = result.Num(lower), result.Num(upper)
	v.DownTimeLower, v.LostOutputLower, v.CostLower = lossOf(j, leastLost)
	v.DownTimeUpper, v.LostOutputUpper, v.CostUpper = lossOf(j, mostLost)
}

func rankMembers(j *job.Job, members []member, gains []float64) []result.Result {
	results := make([]result.Result, len(members))
	for i, m := range members {
		v := &result.MemberValues{
			MeanUp:       result.Num(m.meanUp),
			MeanDown:     result.Num(m.meanDown),
			Availability: result.Num(system.StateOf(m.odds).Up),
			Gain:         result.Num(gains[i]),
			Machines:     m.size,
			WaitingShare: m.waiting,
		}
		v.GainTime, v.GainOutput, v.GainValue = lossOf(j, gains[i])
		results[i] = m.Result
		results[i].Values = v
	}
	// Gains that differ only by rounding keep the structure's order.
	gain := func(r result.Result) float32 { return float32(r.Values.(*result.MemberValues).Gain.Float()) }
	slices.SortStableFunc(results, func(a, b result.Result) int { return cmp.Compare(gain(b), gain(a)) })
	for i, r := range results {
		r.Values.(*result.MemberValues).Rank = i + 1
	}
	return results
}
