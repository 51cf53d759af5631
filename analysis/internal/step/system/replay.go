package system

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/flow"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/system"
	"headframe/specs"
	"headframe/specs/dataset"
)

// replayOf follows the machines through the time in which all were observed. It gives nil where they have
// no common clock: in lists of durations, and in undated logs whose records end at different readings.
func replayOf(j *job.Job, structure system.Block, machines []*dataset.Machine) *system.Replay {
	if j.Data == nil || j.Data.Spec.Kind != specs.Events {
		return nil
	}
	from, to := math.Inf(-1), math.Inf(1)
	var spells []system.Spell
	for i, m := range machines {
		if j.Data.Epoch.IsZero() && (m.From != machines[0].From || m.To != machines[0].To) {
			return nil
		}
		from, to = max(from, m.From), min(to, m.To)
		for _, c := range m.Cycles {
			if c.Down > 0 {
				spells = append(spells, system.Spell{From: c.Start, To: c.End, Machine: i, Failure: true})
			}
		}
		for _, stop := range m.Stops {
			spells = append(spells, system.Spell{From: stop.Start, To: stop.End, Machine: i})
		}
	}
	if from >= to {
		return nil
	}
	working := toWorkingTime(spells, machines[0], from, to)
	if r := system.NewReplay(structure, len(machines), spells, working); len(r.Ups)+len(r.Downs) > 0 {
		return r
	}
	return nil
}

// toWorkingTime cuts the spells to the time between from and to, and moves them to a clock that starts
// at 0 and runs only in a machine's shifts. It gives that clock's last reading.
func toWorkingTime(spells []system.Spell, m *dataset.Machine, from, to float64) float64 {
	times := []float64{from, to}
	for i := range spells {
		s := &spells[i]
		s.From, s.To = min(max(s.From, from), to), min(max(s.To, from), to)
		times = append(times, s.From, s.To)
	}
	slices.Sort(times)
	times = slices.Compact(times)
	worked := make([]float64, len(times))
	for i, use := range m.Use(times) {
		worked[i+1] = worked[i] + use.Up + use.Down + use.Planned + use.Standby + use.Short
	}
	reading := func(t float64) float64 {
		i, _ := slices.BinarySearch(times, t)
		return worked[i]
	}
	for i := range spells {
		spells[i].From, spells[i].To = reading(spells[i].From), reading(spells[i].To)
	}
	return reading(to)
}

// recordOf treats the replayed system as one machine.
func recordOf(j *job.Job, replay *system.Replay) availability.Record {
	// The first and the last run are unfinished.
	complete := replay.Ups[min(1, len(replay.Ups)):max(min(1, len(replay.Ups)), len(replay.Ups)-1)]
	return availability.Record{
		Failures: len(replay.Downs), UpTime: floats.Sum(replay.Ups), DownTime: floats.Sum(replay.Downs),
		Up:   availability.Describe(complete, j.Data.UpResolution),
		Down: availability.Describe(replay.Downs, j.Data.DownResolution),
	}
}

// scatterOf is system.Outages' Scatter for a record with a failure.
func scatterOf(record availability.Record) float64 {
	up, _ := record.UpError()
	down, _ := record.DownError()
	return float64(record.Failures) * (up + down)
}

// replayedOutput plays the log's own repairs and planned work on a line. It gives NaN unless the
// machines were observed on one clock, and all together for at least half of the log.
func replayedOutput(j *job.Job, line flow.Line) float64 {
	machines := machinesOf(line)
	if j.Data == nil || !onOneClock(j.Data, machines) {
		return math.NaN()
	}
	from, to := j.Data.From, j.Data.To
	for _, i := range machines {
		from = max(from, j.Data.Machines[i].From)
		to = min(to, j.Data.Machines[i].To)
	}
	if to-from < (j.Data.To-j.Data.From)/2 {
		return math.NaN()
	}
	script := flow.Script{Machines: len(j.Data.Machines)}
	for _, i := range machines {
		var stretches []stretch
		stretches, script.End = stretchesOf(&j.Data.Machines[i], from, to)
		for _, s := range stretches {
			if out := s.Down + s.Planned; out > 0 {
				script.Stops = append(script.Stops, flow.Stop{At: s.working, Length: out, Machine: int32(i), Kind: flow.Fixed})
			}
		}
	}
	script.Sort()
	return flow.Play(line, &script, nil).Output
}
