package system

import (
	"slices"

	"headframe/analysis/internal/flow"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/whatif"
	"headframe/internal/list"
	"headframe/internal/stoppage"
	"headframe/specs"
	"headframe/specs/dataset"
)

const (
	// mostOdds bounds the rate of a machine that was hardly ever up. It is then down for 99% of the time, without
	// flooding the simulation with failures that find it down already.
	mostOdds = 100
	// togetherMinutes is how far apart the starts of one shared stop may be logged.
	togetherMinutes = 10
)

// modelOf describes every machine of the roster. Members has one for each record that stands in a line.
func modelOf(j *job.Job, r *roster, members map[int]member) whatif.Model {
	model := whatif.Model{Machines: make([]whatif.Machine, len(r.peers))}
	var logged []int
	for i, peers := range r.peers {
		switch m := members[i]; {
		case peers == nil:
		case !m.Usable():
			model.Machines[i].Like = list.Where(peers, func(peer int) bool { return members[peer].Usable() })
		case j.Data == nil:
			up, down := distributionsOf(j.Spec.Given[i])
			model.Machines[i] = whatif.Machine{Up: up, Down: down, Cycles: j.Spec.Given[i].Cycles}
		default:
			logged = append(logged, i)
		}
	}
	if j.Data == nil {
		return model
	}
	var isShared map[whatif.Start]bool
	model.Shared, isShared = sharedFailures(j, logged)
	types := map[string]bool{}
	for _, i := range logged {
		m := members[i]
		model.Machines[i] = loggedMachine(j, i, m.repairTrend, isShared)
		model.Machines[i].TrendVariance = m.trendVariance
		if m.meanDown > 0 {
			model.Machines[i].Rate = min(1/m.meanUp, mostOdds/m.meanDown) / float64(m.repairs)
		}
		types[j.Data.Machines[i].Group] = true
	}
	// Machines of the same types that stand in no line still lend their repairs.
	for i, rec := range r.records {
		if r.peers[i] == nil && rec.group != "" && types[rec.group] {
			model.Machines[i] = loggedMachine(j, i, 1, nil)
		}
	}
	addPlanned(j, model.Machines, logged)
	return model
}

func loggedMachine(j *job.Job, index int, repairTrend float64, isShared map[whatif.Start]bool) whatif.Machine {
	m := &j.Data.Machines[index]
	machine := whatif.Machine{
		Type: m.Group, StandbyLogged: m.StandbyTime > 0, Span: stoppage.Scheduled(stoppage.UseOf(m)),
		Dispersion: j.Fleet.LookBack().Dispersion(j.Fleet.Machines[index]).Ratio,
	}
	for n, c := range m.Cycles {
		if c.Down > 0 && !isShared[whatif.Start{At: c.Start, Machine: index, Stop: n}] {
			machine.Failures = append(machine.Failures, whatif.Failure{Start: c.Start, End: c.End, Length: c.Down * repairTrend, Cause: c.Cause})
		}
	}
	return machine
}

// onOneClock reports whether some machines' times can be set against each other.
func onOneClock(data *dataset.Data, machines []int) bool {
	first := &data.Machines[machines[0]]
	endsApart := func(i int) bool { return data.Machines[i].From != first.From || data.Machines[i].To != first.To }
	return data.Spec.Kind == specs.Events && (!data.Epoch.IsZero() || !slices.ContainsFunc(machines, endsApart))
}

// together gives the groups of starts that are no coincidence, and the working time in which they came.
func together(j *job.Job, machines []int, starts []whatif.Start) (groups [][]whatif.Start, span float64) {
	if !onOneClock(j.Data, machines) {
		return nil, 0
	}
	for _, i := range machines {
		span = max(span, stoppage.Scheduled(stoppage.UseOf(&j.Data.Machines[i])))
	}
	return whatif.Together(starts, j.Study.Unit.Of(togetherMinutes, "min"), j.Data.UpResolution, span), span
}

func sharedFailures(j *job.Job, machines []int) (shared []whatif.Shared, isShared map[whatif.Start]bool) {
	var starts []whatif.Start
	for _, i := range machines {
		for n, c := range j.Data.Machines[i].Cycles {
			if c.Failed && c.Down > 0 {
				starts = append(starts, whatif.Start{At: c.Start, Machine: i, Stop: n})
			}
		}
	}
	groups, span := together(j, machines, starts)
	isShared = map[whatif.Start]bool{}
	for _, group := range groups {
		s := whatif.Shared{Rate: 1 / span}
		for _, start := range group {
			c := &j.Data.Machines[start.Machine].Cycles[start.Stop]
			s.Stops = append(s.Stops, flow.Stop{
				At: start.At - group[0].At, Length: c.Down, Machine: int32(start.Machine), Cause: c.Cause, Kind: flow.Shared,
			})
			isShared[start] = true
		}
		shared = append(shared, s)
	}
	return shared, isShared
}

func addPlanned(j *job.Job, model []whatif.Machine, machines []int) {
	if j.Data.Spec.Kind != specs.Events {
		return
	}
	var starts []whatif.Start
	for _, i := range machines {
		m := &j.Data.Machines[i]
		stretches, _ := stretchesOf(m, m.From, m.To)
		for _, s := range stretches {
			if s.Planned > 0 {
				starts = append(starts, whatif.Start{At: s.elapsed, Machine: i, Stop: len(model[i].Planned)})
				model[i].Planned = append(model[i].Planned, whatif.Planned{At: s.working, Length: s.Planned})
			}
		}
	}
	groups, _ := together(j, machines, starts)
	for _, start := range slices.Concat(groups...) {
		model[start.Machine].Planned[start.Stop].Together = true
	}
}

// stretch is a time in which no stop of a machine begins or ends. Its start is given on both clocks.
type stretch struct {
	elapsed, working float64
	dataset.TimeUse
}

// stretchesOf cuts a machine's record between two instants, and gives the working time between them too.
func stretchesOf(m *dataset.Machine, from, to float64) (stretches []stretch, working float64) {
	edges := []float64{from, to}
	for _, c := range m.Cycles {
		edges = append(edges, c.Start, c.End)
	}
	for _, s := range m.Stops {
		edges = append(edges, s.Start, s.End)
	}
	edges = list.Where(edges, func(t float64) bool { return from <= t && t <= to })
	slices.Sort(edges)
	edges = slices.Compact(edges)
	for i, use := range m.Use(edges) {
		stretches = append(stretches, stretch{edges[i], working, use})
		working += stoppage.Scheduled(use)
	}
	return stretches, working
}
