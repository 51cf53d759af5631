package specs

import (
	"fmt"
	"strconv"

	"go.yaml.in/yaml/v3"

	"headframe/specs/internal/names"
)

// Structure is a machine, or a block of structures that works while K of them do.
type Structure struct {
	// Machine is set for a leaf, and Parts for a block.
	Machine string
	Parts   []Structure
	// K is 1 for parallel parts, and len(Parts) for parts in series.
	K      int
	Origin Origin
}

const structureHint = "write a machine's name, 'series: [...]', 'parallel: [...]' or '{k: 2, of: [...]}'"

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

func (s Structure) leaves() []Structure {
	if s.Machine != "" {
		return []Structure{s}
	}
	var all []Structure
	for _, part := range s.Parts {
		all = append(all, part.leaves()...)
	}
	return all
}

// checkStructure refuses a machine named twice, or one that is not among the given rows.
// Names in datasets are checked once the data are read.
func (c *checker) checkStructure(step Step) {
	var rows []string
	given := map[string]bool{}
	seen := map[string]bool{}
	for _, row := range step.Given {
		rows = append(rows, row.Name)
		given[names.Fold(row.Name)] = true
	}
	for _, leaf := range step.Structure.leaves() {
		name := names.Fold(leaf.Machine)
		switch {
		case seen[name]:
			c.add(leaf.Origin, "", fmt.Sprintf("%q is in the structure twice", leaf.Machine), "a machine can stand in one place only")
		case len(rows) > 0 && !given[name]:
			c.add(leaf.Origin, "", fmt.Sprintf("no given row is named %q", leaf.Machine), names.Hint(leaf.Machine, rows))
		}
		seen[name] = true
	}
}
