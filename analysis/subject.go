package analysis

import (
	"slices"
	"sync"

	"headframe/analysis/internal/stattest"
	"headframe/specs"
	"headframe/specs/dataset"
)

// subject is a machine, or several whose times are pooled. A histogram is a subject with no machines.
type subject struct {
	name     string
	machines []*dataset.Machine
	// members are the machines of a pool, each as a subject. A single machine has none.
	members []*subject
	// leftOut are machines of the pool that were left out for their trend.
	leftOut []string
	// apartFrom names the pool that this machine was not put in, because its machines differ.
	apartFrom string
	// up and down give the times, which are gathered and sorted once however many steps use them.
	up, down func() *stattest.Sample
}

func newMachineSubject(m *dataset.Machine, data *dataset.Data) *subject {
	return &subject{
		name: m.Name, machines: []*dataset.Machine{m},
		up:   sync.OnceValue(func() *stattest.Sample { return sampleOf(m, specs.Up).WithResolution(data.UpResolution) }),
		down: sync.OnceValue(func() *stattest.Sample { return sampleOf(m, specs.Down).WithResolution(data.DownResolution) }),
	}
}

// sampleOf gathers a machine's times, without those of unknown age.
func sampleOf(m *dataset.Machine, series specs.Series) *stattest.Sample {
	times, censored := make([]float64, 0, len(m.Cycles)), make([]bool, 0, len(m.Cycles))
	for i := range m.Cycles {
		if t, seen := timeOf(&m.Cycles[i], series); seen == dataset.Complete || seen == dataset.Censored {
			times, censored = append(times, t), append(censored, seen == dataset.Censored)
		}
	}
	if first := slices.Index(censored, true); first < 0 {
		return stattest.NewSample(times, nil)
	} else if first == len(times)-1 {
		return stattest.NewSample(times[:first:first], times[first:])
	}
	return stattest.NewSequence(times, censored)
}

func machinesOf(subjects []*subject) []*dataset.Machine {
	var machines []*dataset.Machine
	for _, s := range subjects {
		machines = append(machines, s.machines...)
	}
	return machines
}

func samplesOf(subjects []*subject, series specs.Series) []*stattest.Sample {
	samples := make([]*stattest.Sample, len(subjects))
	for i, s := range subjects {
		samples[i] = s.sample(series)
	}
	return samples
}

func (s *subject) sample(series specs.Series) *stattest.Sample {
	if series == specs.Down {
		return s.down()
	}
	return s.up()
}

// result starts a result about this subject.
func (s *subject) result() Result {
	r := Result{Subject: s.name, Status: OK, Machines: s.machines}
	if len(s.leftOut) > 0 {
		r = r.noted(Warning{Reason: ReasonLeftOut, Names: s.leftOut})
	}
	return r
}

// cycles gives each up time with the repair that ends it, where both are complete.
func (s *subject) cycles() (up, down []float64) {
	n := 0
	for _, m := range s.machines {
		n += len(m.Cycles)
	}
	up, down = make([]float64, 0, n), make([]float64, 0, n)
	for _, m := range s.machines {
		for _, c := range m.Cycles {
			if c.UpSeen == dataset.Complete && c.DownSeen == dataset.Complete {
				up, down = append(up, c.Up), append(down, c.Down)
			}
		}
	}
	return up, down
}

func timeOf(c *dataset.Cycle, series specs.Series) (float64, dataset.Seen) {
	if series == specs.Down {
		return c.Down, c.DownSeen
	}
	return c.Up, c.UpSeen
}

// newPool makes one subject of several machines.
func newPool(name string, members []*subject) *subject {
	return &subject{
		name: name, machines: machinesOf(members), members: members,
		up:   sync.OnceValue(func() *stattest.Sample { return stattest.Pool(samplesOf(members, specs.Up)...) }),
		down: sync.OnceValue(func() *stattest.Sample { return stattest.Pool(samplesOf(members, specs.Down)...) }),
	}
}

// singly gives each of the subject's machines as a subject.
func (s *subject) singly() []*subject {
	if len(s.members) == 0 && len(s.machines) == 1 {
		return []*subject{s}
	}
	return s.members
}
