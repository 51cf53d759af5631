package specs

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"headframe/specs/internal/names"
)

// binder fills structs from a YAML tree, and collects every problem on the way.
// The library's own decoder would stop early, and changes some values silently.
type binder struct {
	source   *source
	unit     Unit
	problems Problems
}

// site is where a value is being bound.
type site struct {
	path    string
	field   field
	variant string
}

func (s site) below(key string) site {
	s.path = joinPath(s.path, key)
	return s
}

func (b *binder) complain(node *yaml.Node, message, hint string) {
	b.problems = append(b.problems, b.source.problem(placeOf(node), message, hint))
}

func (b *binder) bind(node *yaml.Node, into reflect.Value, at site) {
	switch {
	case into.Kind() == reflect.Pointer:
		before := len(b.problems)
		target := reflect.New(into.Type().Elem())
		b.bind(node, target.Elem(), at)
		if len(b.problems) == before {
			into.Set(target)
		}
	case into.Type() == reflect.TypeFor[Structure]():
		into.Set(reflect.ValueOf(b.structure(node, at.path)))
	case into.Type() == reflect.TypeFor[Classify]():
		b.classify(node, into.Addr().Interface().(*Classify), at)
	case into.Type() == reflect.TypeFor[Discard]() && node.Kind == yaml.ScalarNode:
		at.field.bounds = parseBounds("(0,)")
		b.scalar(node, into.FieldByName("Mean"), at)
	case isListOrFile(into.Type()) && node.Kind == yaml.ScalarNode:
		b.scalar(node, into.FieldByName("File"), at)
	case isListOrFile(into.Type()):
		b.list(node, into.FieldByName("List"), at)
	case isScalar(into.Type()):
		b.scalar(node, into, at)
	case at.field.named:
		b.named(node, into, at)
	case into.Kind() == reflect.Slice:
		b.list(node, into, at)
	default:
		b.mapping(node, into, at)
	}
}

// isListOrFile reports whether a type has a List, and the path of a File that may stand for it.
func isListOrFile(t reflect.Type) bool {
	return t == reflect.TypeFor[Actions]() || t == reflect.TypeFor[Ages]()
}

func (b *binder) list(node *yaml.Node, into reflect.Value, at site) {
	if len(items(node)) == 0 && (at.field.need || at.field.key == "analyses") {
		b.complain(node, fmt.Sprintf("%s is an empty list", at.field.key), "")
	}
	if into.Type().Elem() == reflect.TypeFor[Time]() && hasDecimalCommas(node) {
		b.complain(node, "this list seems to hold decimal commas",
			"write 0.5 for 0,5, and put a space after each comma between values")
		return
	}
	for i, item := range items(node) {
		itemAt := at.below(strconv.Itoa(i))
		b.source.places[itemAt.path] = placeOf(item)
		value := reflect.New(into.Type().Elem()).Elem()
		b.bind(item, value, itemAt)
		into.Set(reflect.Append(into, value))
	}
}

// hasDecimalCommas spots [0,5, 1,5], which YAML reads as four numbers: some commas have a space and some none.
func hasDecimalCommas(node *yaml.Node) bool {
	var tight, spaced bool
	list := items(node)
	for i := 1; i < len(list); i++ {
		before, after := list[i-1], list[i]
		if before.Line > 0 && after.Line == before.Line && after.Column == before.Column+len(before.Value)+1 {
			tight = true
		} else {
			spaced = true
		}
	}
	return tight && spaced
}

func (b *binder) named(node *yaml.Node, into reflect.Value, at site) {
	if !b.isMapping(node, at.field.key) {
		return
	}
	at.field.named = false
	for key, value := range entries(node) {
		itemAt := at.below(key.Value)
		if !b.claim(key, itemAt.path) {
			continue
		}
		item := reflect.New(into.Type().Elem()).Elem()
		item.FieldByName("Name").SetString(key.Value)
		target := item
		if i, ok := valueField(item.Type()); ok {
			target = item.Field(i)
		}
		itemAt.field.key = key.Value
		itemAt.field.need = true
		// A machine is declared by its name alone, and a correction may empty a cell.
		if !isEmpty(value) || item.Type() != reflect.TypeFor[FleetMember]() && item.Type() != reflect.TypeFor[NewCell]() {
			b.bind(value, target, itemAt)
		}
		into.Set(reflect.Append(into, item))
	}
}

func (b *binder) mapping(node *yaml.Node, into reflect.Value, at site) {
	if origin := into.FieldByName("Origin"); origin.IsValid() {
		origin.Set(reflect.ValueOf(Origin{source: b.source, path: at.path}))
	}
	if !b.isMapping(node, at.field.key) {
		return
	}
	at.variant = variantOf(node, into.Type(), at.variant)
	fields := fieldsOf(into.Type(), at.variant)
	for key, value := range entries(node) {
		i := slices.IndexFunc(fields, func(f field) bool { return f.key == key.Value && f.takenBy(at.variant) })
		if i < 0 {
			b.unknownKey(key, fields, at.variant)
			continue
		}
		keyAt := site{path: joinPath(at.path, key.Value), field: fields[i], variant: at.variant}
		if !isEmpty(value) && b.claim(key, keyAt.path) {
			b.bind(value, into.Field(fields[i].index), keyAt)
		}
	}
	for _, f := range fields {
		if value := lookup(node, f.key); f.neededBy(at.variant) && (value == nil || isEmpty(value)) {
			b.complain(node, fmt.Sprintf("%q is missing", f.key), missingHint(f))
		}
	}
}

func missingHint(f field) string {
	switch {
	case f.bounds.low == f.bounds.high:
		return fmt.Sprintf("add '%s: %s'", f.key, f.bounds)
	case len(f.choices) > 0:
		return "choose from: " + strings.Join(f.choices, ", ")
	}
	return f.doc
}

// variantOf reads the key that picks a struct's variant. A struct without one inherits its parent's.
func variantOf(node *yaml.Node, t reflect.Type, inherited string) string {
	for _, f := range fieldsOf(t, "") {
		if !f.picks {
			continue
		}
		if value := lookup(node, f.key); value != nil && slices.Contains(f.choices, value.Value) {
			return value.Value
		}
		return ""
	}
	return inherited
}

func (b *binder) isMapping(node *yaml.Node, key string) bool {
	if node.Kind == yaml.MappingNode {
		return true
	}
	hint := "write 'key: value', with a space after the colon"
	if key == "analyses" && node.Kind == yaml.ScalarNode {
		hint = fmt.Sprintf("write '- type: %s'", node.Value)
	}
	b.complain(node, fmt.Sprintf("%s must hold keys with values", key), hint)
	return false
}

// claim records where a key is, and refuses a second one of the same name.
func (b *binder) claim(key *yaml.Node, path string) bool {
	if first, taken := b.source.places[path]; taken {
		b.complain(key, fmt.Sprintf("%q is given twice", key.Value), fmt.Sprintf("the first is on line %d", first.line))
		return false
	}
	b.source.places[path] = placeOf(key)
	return true
}

func (b *binder) unknownKey(key *yaml.Node, fields []field, variant string) {
	var known []string
	for _, f := range fields {
		if f.key == key.Value {
			b.complain(key, fmt.Sprintf("%s takes no %q", variant, key.Value),
				"that key is for: "+strings.ReplaceAll(f.variants, " ", ", "))
			return
		}
		if f.takenBy(variant) {
			known = append(known, f.key)
		}
	}
	hint := names.Hint(key.Value, known)
	if decimalNumber.MatchString(key.Value) {
		hint = "write decimals with a point: a comma starts a new key"
	}
	b.complain(key, fmt.Sprintf("unknown key %q", key.Value), hint)
}
