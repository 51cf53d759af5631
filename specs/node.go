package specs

import (
	"iter"

	"go.yaml.in/yaml/v3"
)

// entries walks the keys and values of a mapping. Any other node has none.
func entries(node *yaml.Node) iter.Seq2[*yaml.Node, *yaml.Node] {
	return func(yield func(key, value *yaml.Node) bool) {
		for i := 0; node.Kind == yaml.MappingNode && i < len(node.Content); i += 2 {
			if !yield(node.Content[i], node.Content[i+1]) {
				return
			}
		}
	}
}

// items lets a single value stand for a list of one.
func items(node *yaml.Node) []*yaml.Node {
	if node.Kind == yaml.SequenceNode {
		return node.Content
	}
	return []*yaml.Node{node}
}

// lookup gives the value of a key, or nil.
func lookup(node *yaml.Node, name string) *yaml.Node {
	for key, value := range entries(node) {
		if key.Value == name {
			return value
		}
	}
	return nil
}

func isEmpty(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && node.Tag == "!!null"
}

// placeOf gives a node's position. A node from an override has no line, and carries the override as its comment.
func placeOf(node *yaml.Node) place {
	if node.Line == 0 {
		return place{override: node.HeadComment}
	}
	return place{line: node.Line, column: node.Column}
}
