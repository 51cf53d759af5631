package parts

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/job"
	"headframe/analysis/internal/replacement"
	"headframe/analysis/result"
	"headframe/specs/dataset"
)

// ChangeOuts gives the replacements to budget on, for each part whose life an earlier component-life has fitted.
// Scheduled has each machine's working time in consecutive stretches, of which the last are the periods.
func ChangeOuts(j *job.Job, periods result.BudgetPeriods, scheduled [][]float64) []result.Result {
	lives, has := lastOfType(j, "component-life")
	if !has {
		return nil
	}
	record := recordOf(j)
	var fleet dataset.Machine
	for i := range record.Machines {
		fleet.UpTime += record.Machines[i].UpTime
		fleet.DownTime += record.Machines[i].DownTime
		fleet.StopTime += record.Machines[i].StopTime
	}
	// A machine runs for the same share of its time as before, and one that has yet to join for its fleet's.
	running := map[*dataset.Machine][]float64{}
	for i := range record.Machines {
		m := &record.Machines[i]
		like := m
		if m.To <= m.From {
			like = &fleet
		}
		share := like.UpTime / max(like.UpTime+like.DownTime+like.StopTime, math.SmallestNonzeroFloat32)
		running[m] = floats.ScaleTo(make([]float64, len(scheduled[i])), share, scheduled[i])
	}
	parts := livesBy(j, lives.Spec.By)
	return job.Each(j, parts, subjectOf, func(p *part) []result.Result {
		return []result.Result{changeOutsOf(j, p, periods, running, drawsFor(j, p, len(parts)))}
	})
}

// drawsFor gives fewer draws to a part that has many positions, and in the standard audit to each of very many parts.
func drawsFor(j *job.Job, p *part, parts int) int {
	const fewest, most, many = 200, 2000, 100
	draws := most * many / max(len(p.machines), many)
	if j.Spec.Standard {
		draws = draws * many / max(parts, many)
	}
	return max(draws, fewest)
}

func changeOutsOf(
	j *job.Job, p *part, periods result.BudgetPeriods, running map[*dataset.Machine][]float64, draws int,
) result.Result {
	f := fitLife(j, p)
	r := f.Result
	r.Method = result.MethodChangeOuts
	r.Verdict = ""
	if !r.Usable() {
		return r
	}
	v := &result.ChangeOutValues{BudgetPeriods: periods}
	practice, costs := practiceOf(j, p, v)
	plan := replacement.ChangeOuts{Lives: f.estimate.Plausible(), Practice: practice, Positions: positionsOf(p, running)}
	lead := len(running[p.machines[0]]) - len(periods.From)
	outs := plan.Simulate(lead, draws, rand.New(rand.NewPCG(uint64(j.Study.Seed), 0)))
	for k := range periods.From {
		v.Failures = append(v.Failures, result.Num(outs.Failures[k]))
		v.Planned = append(v.Planned, result.Num(outs.Planned[k]))
		if costs.Failure > 0 {
			v.Money = append(v.Money, result.Num(costs.Failure*outs.Failures[k]+costs.Planned*outs.Planned[k]))
		}
	}
	failures, planned := floats.Sum(outs.Failures), floats.Sum(outs.Planned)
	v.TotalFailures = result.Num(failures)
	v.TotalPlanned = result.Num(planned)
	if costs.Failure > 0 {
		v.TotalMoney = result.Num(costs.Failure*failures + costs.Planned*planned)
	}
	bound := func(p float64) float64 { return outs.Totals[min(int(p*float64(len(outs.Totals))), len(outs.Totals)-1)] }
	v.TotalPartsLower = result.Num(min(bound((1-j.Spec.Confidence)/2), math.Floor(failures+planned)))
	v.TotalPartsUpper = result.Num(max(bound((1+j.Spec.Confidence)/2), math.Ceil(failures+planned)))
	r.Values = v
	return r
}

// practiceOf says how the part will be replaced: at the age that an earlier replacement step advises, or else as today.
// The costs are 0 unless that step has both.
func practiceOf(j *job.Job, p *part, v *result.ChangeOutValues) (replacement.Practice, replacement.Costs) {
	var costs replacement.Costs
	step, has := lastOfType(j, "replacement")
	if keys := keysOf(step.Spec, p.subject, p.name); has && keys.PlannedCost > 0 && keys.FailureCost > 0 &&
		slices.Contains(step.Spec.Methods, result.MethodAge) {
		costs = replacement.Costs{Planned: keys.PlannedCost, Failure: keys.FailureCost}
		v.Currency = step.Spec.Currency
	}
	for _, r := range step.Results {
		if r.Subject == p.subject && r.Method == result.MethodAge && r.Usable() && r.Verdict == result.Replace {
			v.Interval = result.ValuesOf[result.ReplacementValues](r).Interval
			v.Advised = true
			return replacement.Practice{Age: v.Interval.Float()}, costs
		}
	}
	if age, kept := presentInterval(p); kept {
		v.Interval = result.Num(age)
		return replacement.Practice{Age: age}, costs
	}
	// Planned replacements at scattered ages go on at their rate so far.
	return replacement.Practice{Rate: float64(len(p.planned)) / p.watched()}, costs
}

// positionsOf gives the places where the part is fitted, in an order that does not depend on the machines' names.
func positionsOf(p *part, running map[*dataset.Machine][]float64) []replacement.Position {
	ages := map[*dataset.Machine]float64{}
	for _, f := range p.fitted {
		ages[f.machine] = f.age
	}
	var positions []replacement.Position
	for _, m := range p.machines {
		position := replacement.Position{Running: running[m]}
		age, known := ages[m]
		switch {
		case known:
			position.Age = age
		case m.To > m.From:
			// The part was there before the record began, so it is at least this old.
			position.Age = m.UpTime
		}
		positions = append(positions, position)
	}
	slices.SortFunc(positions, func(a, b replacement.Position) int {
		return cmp.Or(cmp.Compare(a.Age, b.Age), slices.Compare(a.Running, b.Running))
	})
	return positions
}
