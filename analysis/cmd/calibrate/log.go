package main

import (
	"fmt"
	"math"

	"headframe/specs/dataset"
)

// A stoppage is a failure and its repair, on the elapsed clock.
type stoppage struct{ start, end float64 }

// A life is a simulated machine's stoppages, in order. Its log starts at time 0.
type life []stoppage

// runIn is how long a machine has run before its log starts: enough to forget that it was once new.
const runIn = 100

// steadyLife has no trend. Its repairs have the shape of its up times, and the given mean.
func (s source) steadyLife(until, repair float64) life {
	var l life
	for now := -runIn * (1 + s.rng.Float64()); now < until; {
		start := now + s.draw()
		if now = start + repair*s.draw(); now > 0 {
			l = append(l, stoppage{start, now})
		}
	}
	return l
}

// ageingLife is that of a new machine with instant repairs, whose failures follow
// a power law and number about n by the time n.
func (s source) ageingLife(until, beta float64) life {
	var l life
	for wear, now := 0.0, 0.0; now < until; {
		wear += s.draw()
		now = float64(s.n) * math.Pow(wear/float64(s.n), 1/beta)
		l = append(l, stoppage{now, now})
	}
	return l
}

// between gives the failures and the down time from one moment to another.
func (l life) between(from, to float64) (failures, down float64) {
	for _, s := range l {
		if from <= s.start && s.start < to {
			failures++
		}
		down += max(min(s.end, to)-max(s.start, from), 0)
	}
	return failures, down
}

// logged is the life up to a time, as package dataset gives it. First is how much is seen of the first up time.
func (l life) logged(to float64, first dataset.Seen) dataset.Machine {
	m, now, seen := dataset.Machine{To: to}, 0.0, first
	for _, s := range l {
		if s.start >= to {
			break
		}
		c := dataset.Cycle{
			Start:    max(s.start, 0),
			End:      min(s.end, to),
			UpSeen:   seen,
			DownSeen: dataset.Complete,
			Failed:   s.start >= 0,
		}
		c.Up, c.Down = c.Start-now, c.End-c.Start
		switch {
		case !c.Failed:
			c.UpSeen, c.DownSeen = dataset.Missing, dataset.AgeUnknown
		case s.end > to:
			c.DownSeen = dataset.Censored
		}
		m.Cycles, now, seen = append(m.Cycles, c), c.End, dataset.Complete
	}
	if now < to {
		if seen == dataset.Complete {
			seen = dataset.Censored
		}
		m.Cycles = append(m.Cycles, dataset.Cycle{Up: to - now, Start: to, End: to, UpSeen: seen})
	}
	failures, down := l.between(0, to)
	m.Failures, m.UpTime, m.DownTime = int(failures), to-down, down
	return m
}

// eventLog is the log of some lives up to a time, in groups of ten machines.
func eventLog(lives []life, to float64, first dataset.Seen) *dataset.Data {
	data := &dataset.Data{HasUp: true, To: to}
	for i, l := range lives {
		m := l.logged(to, first)
		m.Name, m.Group = fmt.Sprint("M", i+1), fmt.Sprint("G", i/10+1)
		data.Machines = append(data.Machines, m)
		data.HasDown = data.HasDown || m.DownTime > 0
	}
	return data
}

func (s source) steadyFleet(machines int, until, repair float64) []life {
	lives := make([]life, machines)
	for i := range lives {
		lives[i] = s.steadyLife(until, repair)
	}
	return lives
}
