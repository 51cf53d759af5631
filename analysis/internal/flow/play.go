package flow

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
)

type state uint8

const (
	running state = iota
	spare
	waiting
	inRepair
	// held is a stop that needs no crew.
	held
)

type machine struct {
	// fleet is nil for a machine that the line lacks.
	fleet  *fleet
	state  state
	tuning Factors
	scales []Scale
	// failedAt and repair describe the failure that waits for a crew.
	failedAt, repair float64
	// owed is the length of the stops that came while it was out.
	owed float64
}

func (m *machine) factors(cause int32, f Factors) Factors {
	for _, s := range m.scales {
		if s.Matches(cause) {
			f.Failures *= s.Failures
			f.Repairs *= s.Repairs
		}
	}
	return f
}

// life is a Life while the line runs. Its random numbers are its own, so they are the same on every line.
type life struct {
	Life
	machine *machine
	rng     *rand.Rand
	// left is the wear that it can still take, and pace the wear in a unit of time.
	left, pace float64
}

type comeback struct {
	at      float64
	machine *machine
}

type player struct {
	stopsTogether bool
	sections      []section
	fleets        []*fleet
	machines      []machine
	lives         []life
	// comebacks are the ends of the stops under way, the next one last.
	comebacks   []comeback
	now, output float64
}

// Play runs a line through a script. Tuning, unless nil, has factors on each machine's own failures.
func Play(line Line, script *Script, tuning []Factors) Outcome {
	p := newPlayer(line, script, tuning)
	settled, _ := slices.BinarySearchFunc(script.Stops, script.Settled, func(s Stop, t float64) int { return cmp.Compare(s.At, t) })
	p.play(script.Stops[:settled], script.Settled)
	p.output = 0
	for _, f := range p.fleets {
		f.Tally = Tally{}
	}
	p.play(script.Stops[settled:], script.End)
	outcome := Outcome{Output: p.output / (script.End - script.Settled)}
	for _, f := range p.fleets {
		outcome.Fleets = append(outcome.Fleets, f.Tally)
	}
	return outcome
}

// largeBunker is the share of a script's output above which a bunker starts empty, or its first stock would pass for output.
const largeBunker = 0.05

// newPlayer starts with every machine sound, and the other bunkers half full.
func newPlayer(line Line, script *Script, tuning []Factors) *player {
	p := &player{stopsTogether: line.StopsTogether, machines: make([]machine, script.Machines)}
	for i := range p.machines {
		p.machines[i] = machine{tuning: Unchanged, scales: line.Scales[i]}
		if tuning != nil {
			p.machines[i].tuning = tuning[i]
		}
	}
	for i, s := range line.Sections {
		top := p.build(s.Block, node{section: i, passes: 1})
		p.sections = append(p.sections, section{top: top, speed: s.Speed, bunker: s.Bunker})
		if s.Bunker <= largeBunker*script.End {
			p.sections[i].held = s.Bunker / 2
		}
	}
	balance(p.sections)
	for _, l := range script.Lives {
		if m := &p.machines[l.Machine]; m.fleet != nil {
			rng := rand.New(rand.NewPCG(script.Seed, uint64(l.Machine)))
			l.Factors = m.factors(0, l.Factors)
			// Machines that all began new would fail in step for a long while.
			p.lives = append(p.lives, life{Life: l, machine: m, rng: rng, left: l.Up.Rand(rng) * rng.Float64()})
		}
	}
	return p
}

func (p *player) build(b Block, n node) *node {
	if len(b.Parts) > 0 {
		n.slack = len(b.Parts) - b.K
		for _, part := range b.Parts {
			p.build(part, node{parent: &n, section: n.section, passes: 1})
		}
		return &n
	}
	f := &fleet{node: n, need: b.Need, freeCrews: cmp.Or(b.Crews, math.MaxInt)}
	p.fleets = append(p.fleets, f)
	for _, i := range b.Machines {
		p.machines[i].fleet = f
		f.take(&p.machines[i])
	}
	f.set(float64(f.running) / float64(f.need))
	return &f.node
}

func (p *player) play(stops []Stop, end float64) {
	for i := range stops {
		s := &stops[i]
		if m := &p.machines[s.Machine]; m.fleet != nil && s.At < end {
			p.runUntil(s.At)
			p.offer(m, s)
		}
	}
	p.runUntil(end)
}

// runUntil goes from one event to the next: a machine that comes back or wears out, or a bunker that fills or empties.
func (p *player) runUntil(end float64) {
	for {
		next := end
		last := len(p.comebacks) - 1
		isBack := last >= 0 && p.comebacks[last].at <= end
		if isBack {
			next = p.comebacks[last].at
		}
		worn, step := p.nextToWearOut(next - p.now)
		bunker, limit, step := p.nextBunkerLimit(step)
		p.advance(step)
		switch {
		case bunker != nil:
			bunker.held = limit
			balance(p.sections)
		case worn != nil:
			worn.left = worn.Up.Rand(worn.rng)
			p.fail(worn.machine, worn.Down.Rand(worn.rng)*worn.Repairs)
		case isBack:
			m := p.comebacks[last].machine
			p.comebacks = p.comebacks[:last]
			p.comeBack(m)
		default:
			return
		}
	}
}

// nextToWearOut gives the first life to end within a time, and when. If none does, it gives nil and that time.
func (p *player) nextToWearOut(within float64) (next *life, in float64) {
	in = within
	for i := range p.lives {
		l := &p.lives[i]
		l.pace = 0
		if l.machine.state == running {
			l.pace = l.Failures * p.load(l.machine.fleet)
		}
		if l.pace > 0 && l.left < in*l.pace {
			next = l
			in = max(l.left/l.pace, 0)
		}
	}
	return next, in
}

// nextBunkerLimit does the same for a bunker that fills or empties, and gives what it will then hold.
func (p *player) nextBunkerLimit(within float64) (next *section, limit, in float64) {
	in = within
	for i := range len(p.sections) - 1 {
		s := &p.sections[i]
		rise := s.flow - p.sections[i+1].flow
		towards := 0.0
		if rise > 0 {
			towards = s.bunker
		}
		t := max((towards-s.held)/rise, 0)
		if rise != 0 && t < in {
			next = s
			limit = towards
			in = t
		}
	}
	return next, limit, in
}

func (p *player) advance(step float64) {
	p.now += step
	last := len(p.sections) - 1
	p.output += step * p.sections[last].flow
	for i := range last {
		p.sections[i].held += step * (p.sections[i].flow - p.sections[i+1].flow)
	}
	for i := range p.lives {
		p.lives[i].left -= step * p.lives[i].pace
	}
}

// load is the pace at which a fleet's running machines wear: what the fleet passes, over what it could.
func (p *player) load(f *fleet) float64 {
	if !p.stopsTogether {
		return 1
	}
	s := &p.sections[f.section]
	passed := s.flow / s.speed
	for n := &f.node; n != nil; n = n.parent {
		passed = min(passed, n.passes)
	}
	return passed / f.passes
}

func (p *player) offer(m *machine, s *Stop) {
	switch {
	case s.Kind == Fixed:
		p.hold(m, s.Length)
	case s.Kind == Shared:
		if f := m.factors(s.Cause, Unchanged); s.Mark < f.Failures {
			p.hold(m, s.Length*f.Repairs)
		}
	case m.state == spare:
		m.fleet.Offered++
		m.fleet.Spared++
	case m.state == running:
		m.fleet.Offered++
		if f := m.factors(s.Cause, m.tuning); s.Mark < f.Failures*p.load(m.fleet) {
			p.fail(m, s.Length*f.Repairs)
		}
	}
}

func (p *player) hold(m *machine, length float64) {
	if m.state != running && m.state != spare {
		m.owed += length
		return
	}
	m.fleet.release(m)
	m.state = held
	p.schedule(m, length)
	p.update(m.fleet)
}

func (p *player) fail(m *machine, repair float64) {
	f := m.fleet
	f.release(m)
	m.failedAt = p.now
	m.repair = repair
	if f.freeCrews > 0 {
		p.startRepair(m)
	} else {
		m.state = waiting
		f.waiting = append(f.waiting, m)
	}
	p.update(f)
}

func (p *player) startRepair(m *machine) {
	f := m.fleet
	f.freeCrews--
	f.Worked += m.repair
	f.Waited += p.now - m.failedAt
	m.state = inRepair
	p.schedule(m, m.repair)
}

func (p *player) comeBack(m *machine) {
	f := m.fleet
	if m.state == inRepair {
		f.freeCrews++
		if len(f.waiting) > 0 {
			p.startRepair(f.waiting[0])
			f.waiting = without(f.waiting, f.waiting[0])
		}
	}
	if m.owed > 0 {
		m.state = held
		p.schedule(m, m.owed)
		m.owed = 0
		return
	}
	f.take(m)
	p.update(f)
}

func (p *player) schedule(m *machine, after float64) {
	back := comeback{p.now + after, m}
	i := len(p.comebacks)
	p.comebacks = append(p.comebacks, back)
	for ; i > 0 && p.comebacks[i-1].at < back.at; i-- {
		p.comebacks[i] = p.comebacks[i-1]
	}
	p.comebacks[i] = back
}

func (p *player) update(f *fleet) {
	if f.set(float64(f.running) / float64(f.need)) {
		balance(p.sections)
	}
}
