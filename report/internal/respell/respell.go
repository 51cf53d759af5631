// Package respell rewrites the text of a document that a PDF cannot print rightly: characters that no
// font has, scripts that run from right to left, and scripts whose letters must be joined or reordered.
// Each such piece is transliterated, in square brackets, and numbered where two would look alike.
package respell

import (
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"github.com/gosimple/unidecode"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"

	"headframe/report/internal/doc"
	"headframe/report/internal/typeface"
)

// Change is a piece of text, and what is printed in its place.
type Change struct {
	Text, Printed string
	// NeedsShaping is set where no font would help.
	NeedsShaping bool
}

// Document gives a copy that can be printed, and the changes in the order in which they first appear.
func Document(d doc.Document, fallback *typeface.Fallback) (doc.Document, []Change) {
	s := &speller{fallback: fallback, printed: map[string]string{}, uses: map[string]int{}}
	s.walk(reflect.ValueOf(&d).Elem())
	return d, s.changes
}

type speller struct {
	fallback *typeface.Fallback
	// printed has the spelling of each piece, and uses counts the pieces of each transliteration.
	printed map[string]string
	uses    map[string]int
	changes []Change
}

// walk respells every string in a value. It copies what the value refers to first, since the document is shared.
func (s *speller) walk(v reflect.Value) {
	switch kind := v.Kind(); {
	case !v.CanSet():
	case kind == reflect.String:
		v.SetString(s.text(v.String()))
	case kind == reflect.Struct:
		for i := range v.NumField() {
			s.walk(v.Field(i))
		}
	case kind == reflect.Slice && v.Type().Elem().Kind() > reflect.Complex128 && !v.IsNil():
		v.Set(reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v))
		for i := range v.Len() {
			s.walk(v.Index(i))
		}
	case (kind == reflect.Interface || kind == reflect.Pointer) && !v.IsNil():
		own := reflect.New(v.Elem().Type())
		own.Elem().Set(v.Elem())
		if s.walk(own.Elem()); kind == reflect.Interface {
			own = own.Elem()
		}
		v.Set(own)
	}
}

// shaped are the scripts whose letters change their form or their order with their neighbours.
var shaped = []*unicode.RangeTable{
	unicode.Devanagari,
	unicode.Bengali,
	unicode.Gurmukhi,
	unicode.Gujarati,
	unicode.Oriya,
	unicode.Tamil,
	unicode.Telugu,
	unicode.Kannada,
	unicode.Malayalam,
	unicode.Sinhala,
	unicode.Tibetan,
	unicode.Myanmar,
	unicode.Khmer,
	unicode.Mongolian,
}

func needsShaping(r rune) bool {
	properties, _ := bidi.LookupRune(r)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL || unicode.In(r, shaped...)
}

// blank characters print as a space or as nothing.
func blank(r rune) bool {
	return unicode.IsSpace(r) || unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector)
}

func (s *speller) unprintable(r rune) bool {
	return r > unicode.MaxLatin1 && !blank(r) && (needsShaping(r) || !typeface.Has(r) && !s.fallback.Has(r))
}

func (s *speller) text(text string) string {
	if !strings.ContainsFunc(text, s.unprintable) {
		return text
	}
	var b strings.Builder
	for rest := norm.NFC.String(text); rest != ""; {
		start := strings.IndexFunc(rest, s.unprintable)
		if start < 0 {
			b.WriteString(rest)
			break
		}
		piece := rest[start:]
		if end := strings.IndexFunc(piece, func(r rune) bool {
			return r == '\n' || !s.unprintable(r) && !blank(r) && !unicode.Is(unicode.Mn, r)
		}); end >= 0 {
			piece = piece[:end]
		}
		piece = strings.TrimRightFunc(piece, unicode.IsSpace)
		b.WriteString(rest[:start] + s.spelling(piece))
		rest = rest[start+len(piece):]
	}
	return b.String()
}

func (s *speller) spelling(piece string) string {
	if known, has := s.printed[piece]; has {
		return known
	}
	latin := strings.Join(strings.Fields(strings.ReplaceAll(unidecode.Unidecode(piece), "[?]", "")), " ")
	if s.uses[latin]++; latin == "" || s.uses[latin] > 1 {
		latin = strings.TrimSpace(latin + " #" + strconv.Itoa(s.uses[latin]))
	}
	s.printed[piece] = "[" + latin + "]"
	s.changes = append(s.changes, Change{piece, s.printed[piece], strings.ContainsFunc(piece, needsShaping)})
	return s.printed[piece]
}
