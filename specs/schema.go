package specs

import (
	"encoding/json"
	"math"
	"reflect"
	"slices"
	"time"
)

// schema is the part of JSON Schema (draft 7, which editors know best) that the format needs.
type schema struct {
	Schema           string             `json:"$schema,omitempty"`
	Ref              string             `json:"$ref,omitempty"`
	Title            string             `json:"title,omitempty"`
	Description      string             `json:"description,omitempty"`
	Type             []string           `json:"type,omitempty"`
	Enum             []string           `json:"enum,omitempty"`
	Minimum          *float64           `json:"minimum,omitempty"`
	ExclusiveMinimum *float64           `json:"exclusiveMinimum,omitempty"`
	Maximum          *float64           `json:"maximum,omitempty"`
	ExclusiveMaximum *float64           `json:"exclusiveMaximum,omitempty"`
	Items            *schema            `json:"items,omitempty"`
	Properties       map[string]*schema `json:"properties,omitempty"`
	Patterns         map[string]*schema `json:"patternProperties,omitempty"`
	Additional       *bool              `json:"additionalProperties,omitempty"`
	Required         []string           `json:"required,omitempty"`
	AnyOf            []*schema          `json:"anyOf,omitempty"`
	AllOf            []*schema          `json:"allOf,omitempty"`
	If               *schema            `json:"if,omitempty"`
	Then             *schema            `json:"then,omitempty"`
	Definitions      map[string]*schema `json:"definitions,omitempty"`
}

// Schema gives the JSON Schema of a study file, for editors.
func Schema() []byte {
	root := objectSchema(reflect.TypeFor[Study](), "")
	root.Schema, root.Title = "http://json-schema.org/draft-07/schema#", "headframe study"
	root.Definitions = map[string]*schema{"structure": structureSchema()}
	// These types hold nothing that JSON cannot.
	text, _ := json.MarshalIndent(root, "", "  ")
	return append(text, '\n')
}

func ofType(names ...string) *schema { return &schema{Type: names} }

func valueSchema(t reflect.Type, f field, variant string) *schema {
	switch {
	case t.Kind() == reflect.Pointer:
		return valueSchema(t.Elem(), f, variant)
	case t == reflect.TypeFor[Structure]():
		return &schema{AllOf: []*schema{{Ref: structureRef}}}
	case t == reflect.TypeFor[Classify]():
		return &schema{AnyOf: []*schema{valueSchema(reflect.TypeFor[[]Classification](), field{named: true}, variant), ofType("string")}}
	case t == reflect.TypeFor[Discard]():
		return &schema{AnyOf: []*schema{objectSchema(t, variant), bounded(ofType("number"), parseBounds("(0,)"))}}
	case isListOrFile(t):
		list, _ := t.FieldByName("List")
		return &schema{AnyOf: append(valueSchema(list.Type, f, variant).AnyOf, ofType("string"))}
	case t == reflect.TypeFor[FleetMember]():
		return &schema{AnyOf: []*schema{objectSchema(t, variant), ofType("null")}}
	case isScalar(t):
		return scalarSchema(t, f)
	case f.named:
		f.named, t = false, t.Elem()
		if i, ok := valueField(t); ok {
			t = t.Field(i).Type
		}
		return &schema{Type: []string{"object"}, Patterns: map[string]*schema{"": valueSchema(t, f, variant)}}
	case t.Kind() == reflect.Slice:
		item := valueSchema(t.Elem(), f, variant)
		list := &schema{Type: []string{"array"}, Items: item}
		if t.Elem() == reflect.TypeFor[Step]() {
			return list
		}
		return &schema{AnyOf: []*schema{list, item}}
	}
	return objectSchema(t, variant)
}

// objectSchema describes a struct. One that picks its own variant gets a branch for each.
func objectSchema(t reflect.Type, variant string) *schema {
	fields := fieldsOf(t, "")
	i := slices.IndexFunc(fields, func(f field) bool { return f.picks })
	if i < 0 {
		return variantSchema(t, variant)
	}
	picker := fields[i]
	s := ofType("object")
	s.Required = []string{picker.key}
	s.Properties = map[string]*schema{picker.key: {Enum: picker.choices, Description: picker.doc}}
	for _, choice := range picker.choices {
		s.AllOf = append(s.AllOf, &schema{
			If:   &schema{Required: s.Required, Properties: map[string]*schema{picker.key: {Enum: []string{choice}}}},
			Then: variantSchema(t, choice),
		})
	}
	return s
}

func variantSchema(t reflect.Type, variant string) *schema {
	s := &schema{Type: []string{"object"}, Properties: map[string]*schema{}, Additional: new(false)}
	for _, f := range fieldsOf(t, variant) {
		if !f.takenBy(variant) {
			continue
		}
		s.Properties[f.key] = valueSchema(f.typ, f, variant)
		s.Properties[f.key].Description = f.doc
		if f.neededBy(variant) {
			s.Required = append(s.Required, f.key)
		}
	}
	return s
}

func scalarSchema(t reflect.Type, f field) *schema {
	switch {
	case t == reflect.TypeFor[time.Time](), t == reflect.TypeFor[Shift](), t == reflect.TypeFor[TimeOfDay]():
		return ofType("string")
	case t == reflect.TypeFor[Time]():
		return bounded(ofType("number", "string"), f.bounds)
	case t.Kind() == reflect.Bool:
		return ofType("boolean")
	case t.Kind() == reflect.Int:
		return bounded(ofType("integer"), f.bounds)
	case t.Kind() == reflect.Float64:
		return bounded(ofType("number"), f.bounds)
	case len(f.choices) > 0:
		return &schema{Enum: f.choices}
	}
	// A name such as 7907 is text to the validator, and a number to an editor.
	return ofType("string", "number", "boolean")
}

func bounded(s *schema, b bounds) *schema {
	switch {
	case math.IsInf(b.low, 0):
	case b.openLow:
		s.ExclusiveMinimum = &b.low
	default:
		s.Minimum = &b.low
	}
	switch {
	case math.IsInf(b.high, 0):
	case b.openHigh:
		s.ExclusiveMaximum = &b.high
	default:
		s.Maximum = &b.high
	}
	return s
}

const structureRef = "#/definitions/structure"

func structureSchema() *schema {
	parts := &schema{Type: []string{"array"}, Items: &schema{Ref: structureRef}}
	block := &schema{
		Type: []string{"string", "number", "object"}, Additional: new(false),
		Properties: map[string]*schema{"series": parts, "parallel": parts, "of": parts, "k": ofType("integer")},
	}
	t := reflect.TypeFor[Structure]()
	return &schema{AnyOf: []*schema{block, variantSchema(t, "fleet"), variantSchema(t, "bunker")}}
}
