package main

import (
	"fmt"
	"math"
	"slices"

	"headframe/analysis/result"
	"headframe/specs/dataset"
)

const (
	hoursInMonth = 730.0
	hoursInYear  = 12 * hoursInMonth
)

// A meeting picks the machine with the most failures of late, in a year's log of like machines. Times are in months.
type meeting struct {
	name     string
	machines int
	// looksAt is the stretch by which it ranks the machines, and delay the time from then until the work is done.
	looksAt, delay float64
	// done is when the work is done. If it is 0, that is any time from the fourth month's end to the eleventh's.
	done float64
	// burst is the mean number of further failures that follow each, within three days.
	burst float64
	// drift is the standard deviation of the logarithm of a machine's rate, which wanders with a memory of two months.
	drift float64
}

// starts gives a machine's failures between two instants, at about s.n a year times a factor.
func (m meeting) starts(s source, levels [12]float64, from, to, factor float64) []float64 {
	var starts []float64
	highest := slices.Max(levels[:])
	rate := factor * highest * float64(s.n) / (1 + m.burst) / hoursInYear
	for t := from + s.draw()/rate; t < to; t += s.draw() / rate {
		if s.rng.Float64()*highest > levels[int(t/hoursInMonth)] {
			continue
		}
		starts = append(starts, t)
		for s.rng.Float64() < m.burst/(1+m.burst) {
			starts = append(starts, t+72*s.rng.Float64())
		}
	}
	return starts
}

// levels gives a machine's rate in each month, as a multiple of the usual.
func (m meeting) levels(s source) (levels [12]float64) {
	kept := math.Exp(-0.5)
	state := s.rng.NormFloat64()
	for month := range levels {
		levels[month] = math.Exp(m.drift*state - m.drift*m.drift/2)
		state = kept*state + math.Sqrt(1-kept*kept)*s.rng.NormFloat64()
	}
	return levels
}

// log has an action on the machine that the meeting picked, which multiplies its rate by a factor.
func (m meeting) log(s source, factor float64) *dataset.Data {
	done := m.done * hoursInMonth
	if done == 0 {
		done = (4 + 7*s.rng.Float64()) * hoursInMonth
	}
	met := done - m.delay*hoursInMonth
	levels := make([][12]float64, m.machines)
	starts := make([][]float64, m.machines)
	recent := make([]int, m.machines)
	for i := range starts {
		levels[i] = m.levels(s)
		starts[i] = m.starts(s, levels[i], 0, done, 1)
		for _, t := range starts[i] {
			if met-m.looksAt*hoursInMonth <= t && t < met {
				recent[i]++
			}
		}
	}
	worst := slices.Index(recent, slices.Max(recent))
	lives := make([]life, m.machines)
	for i := range lives {
		own := 1.0
		if i == worst {
			own = factor
		}
		all := slices.Concat(starts[i], m.starts(s, levels[i], done, hoursInYear, own))
		slices.Sort(all)
		for _, t := range all {
			lives[i] = append(lives[i], stoppage{t, t})
		}
	}
	data := eventLog(lives, hoursInYear, dataset.AgeUnknown)
	work := dataset.Intervention{Name: "Work", Machine: data.Machines[worst].Name, At: done}
	data.Actions = []dataset.Action{{Intervention: work, IsDone: true}}
	return data
}

// Actions are judged whatever the steps, so the study has the cheapest.
var actionStudy = newStudy("analyses: [{type: summary, by: all}]")

func (m meeting) verdicts(factor float64, rows map[result.Verdict]band) experiment {
	var e experiment
	var counted []result.Verdict
	for _, verdict := range []result.Verdict{result.ActionBetter, result.ActionNoChange, result.ActionWorse} {
		if want, has := rows[verdict]; has {
			e.rows = append(e.rows, row{fmt.Sprintf("%s: %s", m.name, verdict), want})
			counted = append(counted, verdict)
		}
	}
	e.trial = func(s source) (outcomes []outcome) {
		got := actionStudy(s, m.log(s, factor)).Actions[0].Verdict
		for _, verdict := range counted {
			outcomes = append(outcomes, hitIf(got == verdict))
		}
		return outcomes
	}
	return e
}

func actionTables(uint64) []table {
	oneInTen := band{0, 0.1}
	idle := table{title: "Verdicts on an action that does nothing, with n failures a machine in the year"}
	for _, m := range []meeting{
		{name: "worst of 10 in a month", machines: 10, looksAt: 1, delay: 0.5},
		{name: "worst of 10 in a quarter", machines: 10, looksAt: 3, delay: 1},
		{name: "worst of 30 in a month", machines: 30, looksAt: 1, delay: 0.5},
		{name: "worst of 30 in a quarter", machines: 30, looksAt: 3, delay: 1},
		{name: "worst of 30 in a month, with bursts", machines: 30, looksAt: 1, delay: 0.5, burst: 1},
		{name: "worst of 30 in a quarter, with bursts", machines: 30, looksAt: 3, delay: 1, burst: 1},
		{name: "worst of 30 in the log's first quarter", machines: 30, looksAt: 3, done: 3},
		{name: "worst of 30 in a quarter, rates that wander", machines: 30, looksAt: 3, delay: 1, drift: 0.3},
		{name: "worst of 10 in a month, rates that wander widely", machines: 10, looksAt: 1, delay: 0.5, drift: 0.6},
		{name: "worst of 3 in a quarter, rates that wander", machines: 3, looksAt: 3, delay: 1, drift: 0.3},
		{name: "one machine, whose rate wanders", machines: 1, looksAt: 3, delay: 1, drift: 0.3},
	} {
		idle.experiments = append(idle.experiments, m.verdicts(1, map[result.Verdict]band{result.ActionBetter: oneInTen}))
	}
	midYear := meeting{machines: 10, looksAt: 3, delay: 1, done: 6}
	named := func(name string) meeting {
		m := midYear
		m.name = name
		return m
	}
	power := table{
		title: "Verdicts half a year after work on the worst of 10 in a quarter",
		experiments: []experiment{
			named("rate quartered").verdicts(0.25, map[result.Verdict]band{result.ActionBetter: anyRate}),
			named("rate halved").verdicts(0.5, map[result.Verdict]band{result.ActionBetter: anyRate, result.ActionNoChange: discreteAlarm}),
			named("rate unchanged").verdicts(1, map[result.Verdict]band{result.ActionNoChange: anyRate, result.ActionWorse: discreteAlarm}),
			named("rate doubled").verdicts(2, map[result.Verdict]band{result.ActionWorse: anyRate}),
		},
	}
	tables := []table{idle, power}
	for i := range tables {
		tables[i].populations = []population{exponential}
		tables[i].sizes = []int{20, 60, 200}
		tables[i].slow = 2
	}
	return tables
}
