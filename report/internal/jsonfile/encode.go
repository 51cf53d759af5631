package jsonfile

import (
	"encoding"
	"encoding/json"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"headframe/analysis/result"
)

// encoder writes the bytes that json.Marshal would, in half the time. That package parses again the text of every
// result.Number, and a large fleet has a million. The encoder knows only what results are mostly made of,
// and leaves all else to json.Marshal.
type encoder struct {
	text []byte
	// err is the first error.
	err     error
	layouts map[reflect.Type]layout
}

// layout says how a type is written. One that is not plain is left to json.Marshal.
type layout struct {
	plain  bool
	fields []field
}

type field struct {
	index []int
	// key has its quotes and its colon.
	key                 string
	omitEmpty, omitZero bool
}

var numberType = reflect.TypeFor[result.Number]()

func (e *encoder) value(v reflect.Value) {
	if v.Type() == numberType {
		n, _ := reflect.TypeAssert[result.Number](v)
		e.number(n)
		return
	}
	l, known := e.layouts[v.Type()]
	if !known {
		l = layoutOf(v.Type())
		e.layouts[v.Type()] = l
	}
	switch kind := v.Kind(); {
	case !l.plain:
		e.marshal(v)
	case kind == reflect.Struct:
		e.object(v, l.fields)
	case kind == reflect.Slice && !v.IsNil():
		e.list(v)
	case (kind == reflect.Pointer || kind == reflect.Interface) && !v.IsNil():
		e.value(v.Elem())
	case kind == reflect.Int:
		e.text = strconv.AppendInt(e.text, v.Int(), 10)
	case kind == reflect.String && !strings.ContainsFunc(v.String(), needsEscape):
		e.text = append(append(append(e.text, '"'), v.String()...), '"')
	default:
		e.marshal(v)
	}
}

// number is Number.MarshalJSON without an allocation.
func (e *encoder) number(n result.Number) {
	switch {
	case n.IsZero():
		e.text = append(e.text, "null"...)
	case n.Float() == 0:
		e.text = append(e.text, '0')
	default:
		e.text = strconv.AppendFloat(e.text, n.Float(), 'g', 10, 64)
	}
}

// needsEscape errs on the safe side for the rarer scripts.
func needsEscape(r rune) bool {
	return r < ' ' || r >= '\u2028' || r == '"' || r == '\\' || r == '<' || r == '>' || r == '&'
}

func (e *encoder) marshal(v reflect.Value) {
	if v.CanAddr() {
		v = v.Addr()
	}
	text, err := json.Marshal(v.Interface())
	e.text = append(e.text, text...)
	if e.err == nil {
		e.err = err
	}
}

func (e *encoder) list(v reflect.Value) {
	e.text = append(e.text, '[')
	for i := range v.Len() {
		if i > 0 {
			e.text = append(e.text, ',')
		}
		e.value(v.Index(i))
	}
	e.text = append(e.text, ']')
}

func (e *encoder) object(v reflect.Value, fields []field) {
	e.text = append(e.text, '{')
	empty := len(e.text)
	for _, f := range fields {
		// The error says that the field is in an embedded pointer, which is nil.
		own, err := v.FieldByIndexErr(f.index)
		if err != nil || f.omitZero && isZero(own) || f.omitEmpty && isEmpty(own) {
			continue
		}
		if len(e.text) > empty {
			e.text = append(e.text, ',')
		}
		e.text = append(e.text, f.key...)
		e.value(own)
	}
	e.text = append(e.text, '}')
}

// isZero need not ask a Number, which is absent only as its zero value.
func isZero(v reflect.Value) bool {
	if zero := v.IsZero(); zero || v.Type() == numberType {
		return zero
	}
	own, says := reflect.TypeAssert[interface{ IsZero() bool }](v)
	return says && own.IsZero()
}

func isEmpty(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Slice, reflect.Map, reflect.Array:
		return v.Len() == 0
	}
	return v.Kind() != reflect.Struct && v.IsZero()
}

func layoutOf(t reflect.Type) layout {
	pointer := reflect.PointerTo(t)
	switch {
	case pointer.Implements(reflect.TypeFor[json.Marshaler]()), pointer.Implements(reflect.TypeFor[encoding.TextMarshaler]()),
		t == reflect.TypeFor[json.Number](), t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Uint8:
		return layout{}
	case t.Kind() != reflect.Struct:
		return layout{plain: true}
	}
	l := layout{plain: true}
	l.addFields(t, nil)
	return l
}

// addFields takes in the fields of a struct that lies at an index, and those of the structs that it embeds.
func (l *layout) addFields(t reflect.Type, at []int) {
	for f := range t.Fields() {
		index := slices.Concat(at, f.Index)
		tag := f.Tag.Get("json")
		name, option, _ := strings.Cut(tag, ",")
		key := `"` + name + `":`
		switch {
		case tag == "-" || !f.IsExported() && !f.Anonymous:
		case tag == "" && f.Anonymous && f.Type.Kind() == reflect.Struct:
			l.addFields(f.Type, index)
		case tag == "" && f.Anonymous && f.Type.Kind() == reflect.Pointer && f.Type.Elem().Kind() == reflect.Struct:
			l.addFields(f.Type.Elem(), index)
		case name == "" || !slices.Contains([]string{"", "omitempty", "omitzero"}, option),
			slices.ContainsFunc(l.fields, func(other field) bool { return other.key == key }):
			l.plain = false
		default:
			l.fields = append(l.fields, field{index, key, option == "omitempty", option == "omitzero"})
		}
	}
}
