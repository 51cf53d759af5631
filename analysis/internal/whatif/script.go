package whatif

import (
	"iter"
	"math/rand/v2"
	"slices"

	"headframe/analysis/internal/flow"
)

// writer writes the scripts of one comparison.
type writer struct {
	Model
	lending
	// most has, for each machine, the largest factor that any line puts on its rate of failures.
	most         []float64
	settled, end float64
	// room is enough for the stops of most scripts.
	room int
}

// draft is one script in the making.
type draft struct {
	*writer
	belief
	rng    *rand.Rand
	script flow.Script
}

func (w *writer) write(b belief, rng *rand.Rand) *flow.Script {
	d := draft{writer: w, belief: b, rng: rng}
	d.script = flow.Script{Machines: len(w.Machines), Seed: rng.Uint64(), Settled: w.settled, End: w.end}
	d.script.Stops = make([]flow.Stop, 0, w.room)
	// followers has, for each machine, those that share its planned work and its shared failures: itself, and any added in its likeness.
	followers := make([][]int32, len(w.Machines))
	start := rng.Float64()
	for i := range w.Machines {
		sources := w.sources(i)
		for _, source := range sources {
			d.addFailures(i, source, 1/float64(len(sources)))
		}
		model := sources[rng.IntN(len(sources))]
		followers[model] = append(followers[model], int32(i))
		d.addPlanned(i, model, start)
	}
	d.addShared(followers)
	d.script.Sort()
	return &d.script
}

// moments gives the times of a Poisson process.
func (d *draft) moments(rate float64) iter.Seq[float64] {
	return func(yield func(float64) bool) {
		for t := d.rng.ExpFloat64() / rate; t < d.end && yield(t); {
			t += d.rng.ExpFloat64() / rate
		}
	}
}

// addFailures gives a machine a share of the failures of its source.
func (d *draft) addFailures(machine, source int, share float64) {
	m := &d.Machines[source]
	factors := d.factors[source]
	if m.ages() {
		d.script.Lives = append(d.script.Lives, flow.Life{Machine: machine, Up: m.Up, Down: m.Down, Factors: factors})
		return
	}
	rate := m.Rate * d.own[source].total()
	if m.Up != nil {
		rate = m.failureRate()
	}
	for t := range d.moments(rate * factors.Failures * share * d.most[machine]) {
		f := d.failure(source)
		d.script.Stops = append(d.script.Stops, flow.Stop{
			At: t, Length: f.Length * factors.Repairs, Mark: d.rng.Float64() * d.most[machine],
			Machine: int32(machine), Cause: f.Cause, Kind: flow.Failure,
		})
	}
}

func (d *draft) failure(source int) Failure {
	if down := d.Machines[source].Down; down != nil {
		return Failure{Length: down.Rand(d.rng)}
	}
	p := place{source, d.own[source].pick(d.rng)}
	if loan := d.loans[source][p.failure]; d.rng.Float64() < loan.share {
		p = d.lending.pools[loan.pool][d.belief.pools[loan.pool].pick(d.rng)]
	}
	return d.Machines[p.machine].Failures[p.failure]
}

// addPlanned repeats the log's own programme, from a share of the way through it. Drawn at random, services
// would clash that a planner keeps apart. An added machine has its model's at other times, but for shutdowns.
func (d *draft) addPlanned(machine, model int, start float64) {
	m := &d.Machines[model]
	apart := start
	if machine != model {
		apart = d.rng.Float64()
	}
	for _, p := range m.Planned {
		first := p.At - apart*m.Span
		if p.Together {
			first = p.At - start*m.Span
		}
		for t := first; t < d.end; t += m.Span {
			if t >= 0 {
				d.script.Stops = append(d.script.Stops, flow.Stop{At: t, Length: p.Length, Machine: int32(machine), Kind: flow.Fixed})
			}
		}
	}
}

func (d *draft) addShared(followers [][]int32) {
	most := slices.Max(d.most)
	for i, shared := range d.Shared {
		for t := range d.moments(shared.Rate * d.shared[i] * most) {
			mark := d.rng.Float64() * most
			for _, s := range shared.Stops {
				s.At += t
				s.Mark = mark
				for _, machine := range followers[s.Machine] {
					s.Machine = machine
					d.script.Stops = append(d.script.Stops, s)
				}
			}
		}
	}
}

// pace is the number of stops that a script has for a unit of time.
func (w *writer) pace() float64 {
	total := 0.0
	for i := range w.Machines {
		sources := w.sources(i)
		for _, source := range sources {
			m := &w.Machines[source]
			own := m.failureRate() * w.most[i]
			if len(m.Planned) > 0 {
				own += float64(len(m.Planned)) / m.Span
			}
			total += own / float64(len(sources))
		}
	}
	most := slices.Max(w.most)
	for _, shared := range w.Shared {
		total += shared.Rate * most * float64(len(shared.Stops))
	}
	return total
}
