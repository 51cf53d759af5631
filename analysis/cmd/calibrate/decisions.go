package main

import (
	"fmt"
	"math"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/kijima"
	"headframe/analysis/internal/replacement"
	"headframe/analysis/result"
	"headframe/specs/dataset"
)

// costs are those of every simulated replacement.
var costs = replacement.Age{Planned: 1, Failure: 5}

const replacementStep = "analyses: [{type: replacement, by: all, planned_cost: 1, failure_cost: 5}]"

// noPlan is the age of a part that is run to failure, and planAge that of one replaced on plan, in mean lives.
var noPlan, planAge = math.Inf(1), 0.9

// decisionTables say how far the advice on parts and repairs can be relied on.
func decisionTables(uint64) []table {
	// A Weibull life is a power of an exponential one, so the rows of these tables set the shape.
	weibulls := []population{{name: "Weibull lives", Distribution: exponential.Distribution}}
	return []table{
		{
			title: "Coverage of the bounds of a part's life, from a log of about n lives", slow: 2, sizes: usualSizes,
			populations: []population{weibull(0.7), exponential, weibull(2), weibull(4)},
			experiments: []experiment{lifeBounds("", noPlan), lifeBounds(", also replaced on plan", planAge)},
		},
		{
			title: "A replacement age advised for a part that does not wear out", sizes: usualSizes,
			populations: []population{weibull(0.7), exponential},
			experiments: []experiment{ageAdvised("run to failure", noPlan), ageAdvised("also replaced on plan", planAge)},
		},
		{
			title: "The advised age against the best one, where a failure costs five planned jobs",
			slow:  2,
			sizes: usualSizes, populations: weibulls, experiments: []experiment{regret(1.7), regret(2.5), regret(4)},
		},
		{
			title: "The service level that the stock advised for 95% really gives, from a log of about n uses",
			sizes: usualSizes, populations: []population{weibull(0.7), exponential, weibull(3)},
			experiments: []experiment{service(0.5), service(2), service(10)},
		},
		{
			title: "A machine named for its repeats, in a fleet of 20 alike with n failures each", slow: 2,
			sizes: usualSizes, populations: []population{gamma(0.4), exponential, weibull(3)},
			experiments: []experiment{repeatsNamed()},
		},
		{
			title: "Coverage of the bounds of q = 0.4 at a shape of 3, from n failures of four machines", slow: 2,
			sizes: []int{20, 100}, populations: weibulls,
			experiments: []experiment{qBounds("Kijima I", kijima.First), qBounds("Kijima II", kijima.Second)},
		},
	}
}

// changeOuts is a log of about n lives of one component, four in each machine, which is not new as the log begins.
func changeOuts(s source, draw func() float64, plan float64) *dataset.Data {
	end := 5 * min(plan, 1)
	data := &dataset.Data{HasUp: true, To: end, Components: []string{"part"}}
	for i := range s.n / 4 {
		var failures life
		var changes []dataset.Replacement
		for now := -10 * (1 + s.rng.Float64()); now < end; {
			lasts := draw()
			if now += min(lasts, plan); now > 0 && now < end {
				changes = append(changes, dataset.Replacement{At: now, Failed: lasts < plan})
				if lasts < plan {
					failures = append(failures, stoppage{now, now})
				}
			}
		}
		m := failures.logged(end, dataset.AgeUnknown)
		m.Name, m.Replacements = fmt.Sprint("M", i+1), changes
		data.Machines = append(data.Machines, m)
	}
	return data
}

func lifeBounds(record string, plan float64) experiment {
	run := newStudy("analyses: [{type: component-life, by: all}]")
	return experiment{[]row{{"B10" + record, coverage}, {"mean life" + record, coverage}}, func(s source) []outcome {
		v, ok := firstValues[*result.LifeValues](run(s, changeOuts(s, s.draw, plan)))
		if !ok {
			return nil
		}
		return []outcome{
			covers(v.B10Lower.Float(), v.B10Upper.Float(), s.Quantile(0.1)),
			covers(v.MeanLower.Float(), v.MeanUpper.Float(), s.Mean()),
		}
	}}
}

func ageAdvised(record string, plan float64) experiment {
	run := newStudy(replacementStep)
	return single(record, band{0, alpha}, func(s source) outcome {
		v, ok := firstValues[*result.ReplacementValues](run(s, changeOuts(s, s.draw, plan)))
		return hitIf(ok && !v.Interval.IsZero())
	})
}

// regret judges only the samples that got an age, except in its first row.
func regret(shape float64) experiment {
	run, truth := newStudy(replacementStep), weibull(shape).Distribution.(dist.Weibull)
	best, _ := replacement.Best(costs, truth)
	name := func(text string) string { return fmt.Sprintf("Weibull %g: %s", shape, text) }
	rows := []row{
		{name("an age is advised"), anyRate}, {name("it costs at most 2% over the best"), anyRate},
		{name("at most 10% over"), anyRate}, {name("less than running to failure"), band{0.9, 1}},
		{name("the saving's bounds cover"), band{0.8, 1}},
	}
	return experiment{rows, func(s source) []outcome {
		draw := func() float64 { return truth.Scale * math.Pow(s.draw(), 1/shape) }
		v, ok := firstValues[*result.ReplacementValues](run(s, changeOuts(s, draw, noPlan)))
		if !ok || v.Interval.IsZero() {
			return []outcome{miss}
		}
		rate, unplanned := costs.Rate(truth, v.Interval.Float()), costs.Unplanned(truth)
		return []outcome{
			hit, hitIf(rate <= 1.02*best.Rate), hitIf(rate <= 1.1*best.Rate), hitIf(rate < unplanned),
			covers(v.SavingLower.Float(), v.SavingUpper.Float(), 1-rate/unplanned),
		}
	}}
}

// service sets the stock against what four machines go on to use in a lead time, some time after the log.
func service(demand float64) experiment {
	const machines, later = 4, 10
	lead := demand / machines
	run := newStudy(fmt.Sprintf("analyses: [{type: spares, by: all, lead_time: %g}]", lead))
	return single(fmt.Sprint("a demand of ", demand), band{0.94, 1}, func(s source) outcome {
		end := float64(s.n) / machines
		lives := s.steadyFleet(machines, end+later+lead, 0)
		v, ok := firstValues[*result.SparesValues](run(s, eventLog(lives, end, dataset.AgeUnknown)))
		if !ok {
			return noAnswer
		}
		used := 0.0
		for _, l := range lives {
			n, _ := l.between(end+later, end+later+lead)
			used += n
		}
		return hitIf(used <= v.Stock.Float())
	})
}

func repeatsNamed() experiment {
	run := newStudy("analyses: [{type: repeats, within: 0.25}]")
	return experiment{[]row{{"any machine", discreteAlarm}, {"the fleet as a whole", anyRate}}, func(s source) []outcome {
		end := float64(s.n)
		results := run(s, eventLog(s.steadyFleet(20, end, 0), end, dataset.AgeUnknown)).Steps[0].Results
		own := func(r result.Result) bool { v, ok := r.Values.(*result.RepeatsValues); return ok && v.Own }
		return []outcome{hitIf(slices.ContainsFunc(results[1:], own)), hitIf(own(results[0]))}
	}}
}

func qBounds(name string, model kijima.Model) experiment {
	const machines, shape, q = 4, 3, 0.4
	return single(name, band{0.85, 0.95}, func(s source) outcome {
		var runs []kijima.Run
		for range machines {
			age := 0.0
			for range s.n / machines {
				x := math.Pow(math.Pow(age, shape)+s.draw(), 1.0/shape) - age
				if runs = append(runs, kijima.Run{Length: x}); model == kijima.First {
					age += q * x
				} else {
					age = q * (age + x)
				}
			}
			runs = append(runs, kijima.Run{Ending: kijima.EndOfRecord})
		}
		e, err := kijima.Fit(model, runs)
		if err != nil {
			return noAnswer
		}
		b := e.Bounds(confidence).Q
		return covers(b.Lower, b.Upper, q)
	})
}
