package flow

import "slices"

// node is a block while the line runs.
type node struct {
	parent  *node
	section int
	// passes is the share of its section's speed that it could pass now.
	passes float64
	// impaired are the parts that pass less than all. So many as slack may be, at no loss.
	impaired []*node
	slack    int
}

// set passes a change up through the blocks, and reports whether it reached the top.
func (n *node) set(passes float64) bool {
	if passes == n.passes {
		return false
	}
	was := n.passes
	n.passes = passes
	p := n.parent
	if p == nil {
		return true
	}
	if was < 1 {
		p.impaired = without(p.impaired, n)
	}
	if passes < 1 {
		worse := 0
		for worse < len(p.impaired) && p.impaired[worse].passes < passes {
			worse++
		}
		p.impaired = slices.Insert(p.impaired, worse, n)
	}
	if len(p.impaired) <= p.slack {
		return p.set(1)
	}
	return p.set(p.impaired[p.slack].passes)
}

// without takes an item out of a short list, in place. Unlike slices.Delete it clears nothing, which is quicker.
func without[T comparable](items []T, item T) []T {
	last := len(items) - 1
	for i := slices.Index(items, item); i < last; i++ {
		items[i] = items[i+1]
	}
	return items[:last]
}

// fleet is a node without parts.
type fleet struct {
	node
	Tally
	need, running int
	// freeCrews never reaches 0 where crews have no limit.
	freeCrews int
	// spares are sound and stand by, and waiting have failed and have no crew yet. The first of each is next.
	spares, waiting []*machine
}

// take puts a sound machine to work, or among the spares.
func (f *fleet) take(m *machine) {
	if f.running < f.need {
		m.state = running
		f.running++
		return
	}
	m.state = spare
	f.spares = append(f.spares, m)
}

// release lets a sound machine go. If it was running, the spare that has stood longest takes over.
func (f *fleet) release(m *machine) {
	switch {
	case m.state == spare:
		f.spares = without(f.spares, m)
	case len(f.spares) > 0:
		f.spares[0].state = running
		f.spares = without(f.spares, f.spares[0])
	default:
		f.running--
	}
}

// section is a Section while the line runs.
type section struct {
	top                 *node
	speed, bunker, held float64
	flow                float64
}

// balance sets each section's flow. An empty bunker holds back what follows it, and a full one what feeds it.
func balance(sections []section) {
	for i := range sections {
		s := &sections[i]
		s.flow = s.speed * s.top.passes
		if i > 0 && sections[i-1].held <= 0 {
			s.flow = min(s.flow, sections[i-1].flow)
		}
	}
	for i := len(sections) - 2; i >= 0; i-- {
		if s := &sections[i]; s.held >= s.bunker {
			s.flow = min(s.flow, sections[i+1].flow)
		}
	}
}
