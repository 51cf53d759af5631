package specs

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"go.yaml.in/yaml/v3"

	"headframe/specs/internal/names"
)

// Structure is a machine, a fleet, a bunker, or a block of structures that works while K of them do.
type Structure struct {
	// Machine is set for a single machine, and Parts for a block.
	Machine string
	Parts   []Structure
	// K is 1 for parallel parts, and len(Parts) for parts in series.
	K int

	Fleet string `key:"fleet" need:"yes" for:"fleet" doc:"The group, or the given row, whose machines share the work."`
	Need  int    `key:"need" range:"[1,1e6]" for:"fleet" doc:"Machines that it takes to pass the whole throughput. Default: all of today's."`
	Crews int    `key:"crews" range:"[1,1e6]" for:"fleet" doc:"The most machines that are repaired at once. Default: no limit."`

	Bunker float64 `key:"bunker" need:"yes" range:"(0,1e15]" for:"bunker" doc:"What the bunker holds, in units of output."`
	Fill   float64 `key:"fill" range:"(0,1e15]" for:"bunker" doc:"Output per unit of time of what lies before it. Default: the throughput."`
	Draw   float64 `key:"draw" range:"(0,1e15]" for:"bunker" doc:"The same of what lies after it."`

	Origin Origin
}

const structureHint = "write a machine's name, 'series: [...]', 'parallel: [...]', '{k: 2, of: [...]}', " +
	"'{fleet: GROUP}' or '{bunker: SIZE}'"

func (b *binder) structure(node *yaml.Node, path string) Structure {
	b.source.places[path] = placeOf(node)
	s := Structure{Origin: Origin{source: b.source, path: path}}
	if node.Kind == yaml.ScalarNode && node.Value != "" {
		s.Machine = node.Value
		return s
	}
	k := lookup(node, "k")
	of := lookup(node, "of")
	series := lookup(node, "series")
	parallel := lookup(node, "parallel")
	keys := len(node.Content) / 2
	switch {
	case lookup(node, "fleet") != nil:
		b.mapping(node, reflect.ValueOf(&s).Elem(), site{path: path, variant: "fleet"})
	case lookup(node, "bunker") != nil:
		b.mapping(node, reflect.ValueOf(&s).Elem(), site{path: path, variant: "bunker"})
	case keys == 1 && series != nil:
		s.Parts = b.parts(series, path)
		s.K = len(s.Parts)
	case keys == 1 && parallel != nil:
		s.Parts = b.parts(parallel, path)
		s.K = 1
	case keys == 2 && k != nil && of != nil:
		s.Parts = b.parts(of, path)
		var err error
		s.K, err = strconv.Atoi(k.Value)
		if err != nil || s.K < 1 || s.K > len(s.Parts) {
			b.complain(k, fmt.Sprintf("k must be a whole number from 1 to %d, not %q", len(s.Parts), k.Value), "k is how many of the parts must work")
		}
	default:
		b.complain(node, "this is not a structure", structureHint)
	}
	return s
}

func (b *binder) parts(node *yaml.Node, path string) []Structure {
	if len(items(node)) == 0 {
		b.complain(node, "this block has no parts", structureHint)
	}
	var parts []Structure
	for i, item := range items(node) {
		parts = append(parts, b.structure(item, joinPath(path, strconv.Itoa(i))))
	}
	return parts
}

// leaves gives the machines, fleets and bunkers, in order.
func (s Structure) leaves() []Structure {
	if len(s.Parts) == 0 {
		return []Structure{s}
	}
	var all []Structure
	for _, part := range s.Parts {
		all = append(all, part.leaves()...)
	}
	return all
}

// checkStructure refuses a name that stands twice or is not among the given rows, and a misplaced bunker.
// Names in datasets are checked once the data are read.
func (c *checker) checkStructure(step Step, s Structure) {
	var rows []string
	given := map[string]bool{}
	seen := map[string]bool{}
	for _, row := range step.Given {
		rows = append(rows, row.Name)
		given[names.Fold(row.Name)] = true
	}
	for _, leaf := range s.leaves() {
		written := cmp.Or(leaf.Machine, leaf.Fleet)
		name := names.Fold(written)
		switch {
		case !c.wellFormed && written == "":
		case leaf.Bunker > 0:
			c.checkBunker(step, s, leaf)
		case name == "":
			c.add(leaf.Origin, "fleet", "the name is empty", "")
		case seen[name]:
			c.add(leaf.Origin, "", fmt.Sprintf("%q is in the structure twice", written), "a machine can stand in one place only")
		case len(rows) > 0 && !given[name]:
			c.add(leaf.Origin, "", fmt.Sprintf("no given row is named %q", written), names.Hint(written, rows))
		}
		seen[name] = true
	}
}

// Beyond these a bunker is a slip of the pen: the time in which the throughput fills it, and the ratio of its speeds to that.
const longestBunker, widestSpeeds = 1e12, 1000

func (c *checker) checkBunker(step Step, top, bunker Structure) {
	place := slices.IndexFunc(top.Parts, func(part Structure) bool { return part.Origin == bunker.Origin })
	switch {
	case place < 0 || top.K < len(top.Parts):
		c.add(bunker.Origin, "", "a bunker must stand in the top series", "write 'series: [Face, {bunker: 2000}, Shaft]'")
	case place == 0 || place == len(top.Parts)-1:
		c.add(bunker.Origin, "", "a bunker needs a machine before it and one after it", "")
	case top.Parts[place-1].Bunker > 0:
		c.add(bunker.Origin, "", "two bunkers stand side by side", "write them as one")
	case step.Throughput == 0:
		c.add(bunker.Origin, "", "a bunker needs the output that passes through it", "add 'throughput' to the step")
	case bunker.Bunker > longestBunker*step.Throughput:
		c.add(bunker.Origin, "bunker", "the bunker is too large for the throughput ever to fill", "")
	}
	checkSpeed := func(key string, speed float64) {
		if speed > 0 && step.Throughput > 0 && max(speed/step.Throughput, step.Throughput/speed) > widestSpeeds {
			c.add(bunker.Origin, key, fmt.Sprintf("%s and throughput differ by a factor of over %d", key, widestSpeeds), "give both in the same unit")
		}
	}
	checkSpeed("fill", bunker.Fill)
	checkSpeed("draw", bunker.Draw)
}
