package specs

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
)

// field is one key of the format, as its struct tags describe it:
//
//	key    its name          doc    its description
//	need   it is required    oneof  the values it may take
//	range  an interval       named  a mapping whose keys fill each item's Name
//	picks  its value is the variant of this struct and of those inside it
//	for    the variants that take it
type field struct {
	index    int
	typ      reflect.Type
	key, doc string
	need     bool
	picks    bool
	named    bool
	choices  []string
	bounds   bounds
	variants string
}

// fieldsOf lists all the keys of a struct, with the choices that hold in one variant.
func fieldsOf(t reflect.Type, variant string) []field {
	var fields []field
	for i := range t.NumField() {
		tag := t.Field(i).Tag
		f := field{
			index: i, typ: t.Field(i).Type, key: tag.Get("key"), doc: tag.Get("doc"),
			need: tag.Get("need") != "", picks: tag.Get("picks") != "", named: tag.Get("named") != "",
			choices: strings.Fields(tag.Get("oneof")), bounds: parseBounds(tag.Get("range")), variants: tag.Get("for"),
		}
		if f.key == "" {
			continue
		}
		if t == reflect.TypeFor[Step]() && len(f.choices) == 0 {
			f.choices = stepChoices(f.key, variant)
		}
		fields = append(fields, f)
	}
	return fields
}

// takenBy reports whether a variant has this key. An unknown variant, "", has
// them all, so that one mistyped word does not bring a cascade of problems.
func (f field) takenBy(variant string) bool {
	return f.variants == "" || variant == "" || listed(f.variants, variant)
}

func (f field) neededBy(variant string) bool {
	return f.need && (f.variants == "" || listed(f.variants, variant))
}

// valueField finds the field of a named item that takes the mapping's value.
// Without one, the item itself does.
func valueField(t reflect.Type) (int, bool) {
	for i := range t.NumField() {
		if t.Field(i).Tag.Get("value") != "" {
			return i, true
		}
	}
	return 0, false
}

// bounds is an interval, written as "(0,1]". A missing end is infinite.
type bounds struct {
	low, high         float64
	openLow, openHigh bool
}

func parseBounds(text string) bounds {
	b := bounds{low: math.Inf(-1), high: math.Inf(1)}
	if text == "" {
		return b
	}
	b.openLow, b.openHigh = text[0] == '(', text[len(text)-1] == ')'
	low, high, _ := strings.Cut(text[1:len(text)-1], ",")
	if x, err := strconv.ParseFloat(low, 64); err == nil {
		b.low = x
	}
	if x, err := strconv.ParseFloat(high, 64); err == nil {
		b.high = x
	}
	return b
}

func (b bounds) hold(x float64) bool {
	return (x > b.low || x == b.low && !b.openLow) && (x < b.high || x == b.high && !b.openHigh)
}

func (b bounds) String() string {
	if b.low == b.high {
		return fmt.Sprint(b.low)
	}
	text := fmt.Sprint("at least ", b.low)
	if b.openLow {
		text = fmt.Sprint("above ", b.low)
	}
	switch {
	case math.IsInf(b.high, 1):
		return text
	case b.openHigh:
		return fmt.Sprint(text, " and below ", b.high)
	}
	return fmt.Sprint(text, " and at most ", b.high)
}
