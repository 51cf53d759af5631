package section

import "headframe/report/internal/doc"

// Finding is something for page one: it names a machine, a size and an action, in plain words.
// A section offers three at most, and folds the rest into one.
type Finding struct {
	Urgency Urgency
	// Topic, if set, joins findings about the same thing: a later one adds its Text to the first.
	Topic string
	// Names are the machines or ropes that need attention, if Urgency is Act or worse.
	Names              []string
	Lead, Text, Action string
	// Anchor is the name of the section, which the builder fills in.
	Anchor string
}

// Urgency ranks findings, worst first. Within one, they keep the order in which they were offered.
type Urgency int

// The urgencies.
const (
	// Danger is a rope past its limit.
	Danger Urgency = iota
	// Breach is a broken target.
	Breach
	// Act is a fault that the evidence shows clearly.
	Act
	// Watch is a doubt, or a fault that may yet be chance.
	Watch
	// Plan is a figure to budget on. Page one always keeps room for the first.
	Plan
	// Note is worth knowing.
	Note
	// Fine says that something was looked for and not found.
	Fine
)

var urgencies = [...]struct {
	key  string
	mark doc.Mark
}{
	Danger: {"urgency.danger", doc.Bad}, Breach: {"urgency.breach", doc.Bad}, Act: {"urgency.act", doc.Bad},
	Watch: {"urgency.watch", doc.Caution}, Plan: {"urgency.plan", doc.Info}, Note: {"urgency.note", doc.Info}, Fine: {"urgency.fine", doc.Good},
}

// maxOffered is how many machines get a finding of their own from one section.
const maxOffered = 2

// trendTopic is the topic of a machine's trend, which the power law adds its forecast to.
func (b *builder) trendTopic(machine string) string {
	return "trend/" + b.step.Spec.Dataset + "/" + machine
}
