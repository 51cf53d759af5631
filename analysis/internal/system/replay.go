package system

import (
	"cmp"
	"slices"
)

// Spell is a stretch of time in which a machine did not run.
type Spell struct {
	From, To float64
	Machine  int
	// Failure tells a repair from a stop that was planned, or in which the machine was not needed.
	Failure bool
}

// Replay is what a system did, worked out from the spells of its machines. It assumes nothing about them.
//
// The system is up while enough machines run. It is down while it does not run and failures are to
// blame: they alone would stop it, or without them it would run. The rest is time out of service,
// which counts as neither.
type Replay struct {
	// Ups and Downs are the lengths of the system's runs and outages.
	Ups, Downs []float64
	// Gains has, for each machine, the down time that would have been avoided had it not failed.
	Gains []float64

	structure Block
	// failures are the starts and ends of repairs, on a clock that leaves out the time out of service.
	failures []edge
}

// edge is the start (step 1) or the end (step −1) of a spell.
type edge struct {
	time    float64
	machine int32
	step    int8
	failure bool
}

func sortEdges(edges []edge) {
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Compare(a.time, b.time) })
}

// NewReplay follows so many machines from time 0 to the end. The spells lie between the two, in any order.
func NewReplay(structure Block, machines int, spells []Spell, end float64) *Replay {
	edges := make([]edge, 0, 2*len(spells)+1)
	for _, s := range spells {
		if s.To > s.From {
			edges = append(edges, edge{s.From, int32(s.Machine), 1, s.Failure}, edge{s.To, int32(s.Machine), -1, s.Failure})
		}
	}
	sortEdges(edges)

	r := &Replay{structure: structure, Gains: make([]float64, machines)}
	failed, stopped, idle := newTally(structure, machines), newTally(structure, machines), newTally(structure, machines)
	isDown := func() bool { return !failed.works() || !idle.works() && stopped.works() }
	var now, service float64
	var inRepair []int32
	var current *[]float64
	spend := func(runs *[]float64, length float64) {
		if current != runs {
			current, *runs = runs, append(*runs, 0)
		}
		(*runs)[len(*runs)-1] += length
		service += length
	}
	repair := func(machine int32, step int8) {
		failed.move(machine, step)
		idle.move(machine, step)
	}
	for _, e := range append(edges, edge{time: end}) {
		switch length := e.time - now; {
		case length == 0:
		case idle.works():
			spend(&r.Ups, length)
		case isDown():
			spend(&r.Downs, length)
			for _, machine := range inRepair {
				if repair(machine, -1); !isDown() {
					r.Gains[machine] += length
				}
				repair(machine, 1)
			}
		}
		if now = e.time; !e.failure {
			stopped.move(e.machine, e.step)
			idle.move(e.machine, e.step)
			continue
		}
		repair(e.machine, e.step)
		if e.step > 0 {
			inRepair = append(inRepair, e.machine)
		} else {
			i := slices.Index(inRepair, e.machine)
			inRepair = slices.Delete(inRepair, i, i+1)
		}
		e.time = service
		r.failures = append(r.failures, e)
	}
	return r
}

// tally knows whether a structure works, as its machines drop out and come back.
type tally struct {
	// nodes has the machines, and then the blocks. The first block stands for the whole system.
	nodes []node
	root  int
}

type node struct {
	// slack is how many more parts may drop out before the node stops working. A machine's parts are its spells.
	slack, parent int
}

func newTally(structure Block, machines int) *tally {
	t := &tally{nodes: make([]node, machines), root: machines}
	t.add(Block{K: 1, Parts: []Block{structure}}, -1)
	return t
}

func (t *tally) add(b Block, parent int) {
	if len(b.Parts) == 0 {
		t.nodes[b.Machine].parent = parent
		return
	}
	self := len(t.nodes)
	t.nodes = append(t.nodes, node{slack: len(b.Parts) - b.K, parent: parent})
	for _, part := range b.Parts {
		t.add(part, self)
	}
}

func (t *tally) works() bool { return t.nodes[t.root].slack >= 0 }

// move passes a change up through the blocks, as far as it changes whether they work.
func (t *tally) move(machine int32, step int8) {
	for i := int(machine); i >= 0; i = t.nodes[i].parent {
		n := &t.nodes[i]
		worked := n.slack >= 0
		if n.slack -= int(step); worked == (n.slack >= 0) {
			return
		}
	}
}
