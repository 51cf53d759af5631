// Package typeface is the report's own font family, DejaVu Sans Condensed:
// which characters it can print, how wide they are, and where lines break.
// The font is embedded under the terms in LICENSE-DejaVu.
package typeface

import (
	"bytes"
	"errors"
	"strings"
	"sync"
	"sync/atomic"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// Heights as shares of the font's size.
const (
	Ascent    = 0.93
	CapHeight = 0.73
)

// Font is a weight at a size in points.
type Font struct {
	Size float64
	Bold bool
}

// Regular is the plain weight at a size.
func Regular(size float64) Font { return Font{Size: size} }

// Bold is the heavy weight at a size.
func Bold(size float64) Font { return Font{Size: size, Bold: true} }

// File is a copy of the TrueType file, because fpdf writes into the bytes it is given.
func (f Font) File() []byte { return bytes.Clone(f.face().file) }

// Width measures clean text, in points.
func (f Font) Width(text string) float64 { return f.face().width(text, f.Size) }

func (f *face) width(text string, size float64) float64 {
	total := 0
	for _, r := range text {
		advance, _ := f.advance(r)
		total += advance
	}
	return float64(total) * size / unitsPerEm
}

func (f Font) face() *face {
	if f.Bold {
		return bold()
	}
	return regular()
}

var (
	regular = sync.OnceValue(func() *face { return parse(dejavusanscondensed.TTF) })
	bold    = sync.OnceValue(func() *face { return parse(dejavusanscondensedbold.TTF) })
)

const (
	// unitsPerEm is the grid on which a PDF gives widths.
	unitsPerEm = 1000
	// lastRune ends the Basic Multilingual Plane, beyond which fpdf panics.
	lastRune = 0xffff
)

// What a face remembers of a character. Values from present up hold its advance.
const (
	unmeasured = iota
	absent
	present
)

// face measures each character once, on first use, from any goroutine.
type face struct {
	file     []byte
	font     *sfnt.Font
	measured [lastRune + 1]atomic.Int32
}

func parse(file []byte) *face {
	parsed, err := sfnt.Parse(file)
	if err != nil {
		panic("typeface: the embedded font is damaged: " + err.Error())
	}
	return &face{file: file, font: parsed}
}

func (f *face) advance(r rune) (units int, ok bool) {
	if r > lastRune {
		return 0, false
	}
	known := f.measured[r].Load()
	if known == unmeasured {
		known = f.measure(r)
		f.measured[r].Store(known)
	}
	switch {
	case known != absent:
		return int(known - present), true
	case unicode.Is(unicode.Mn, r):
		return 0, false
	}
	// The study's own font prints it, if any does. A full em is the width of Chinese, and is enough for other scripts.
	return unitsPerEm, false
}

// Has reports whether the built-in font has a character in both weights.
func Has(r rune) bool {
	_, inRegular := regular().advance(r)
	_, inBold := bold().advance(r)
	return inRegular && inBold
}

var errDamaged = errors.New("the font is damaged")

// Fallback is a user's font, for the characters that the built-in one lacks. A nil Fallback has none.
type Fallback struct{ face *face }

// NewFallback reads a TrueType file, or the first font of a collection.
func NewFallback(file []byte) (*Fallback, error) {
	if bytes.HasPrefix(file, []byte("ttcf")) {
		file = firstOfCollection(file)
	}
	if file == nil {
		return nil, errDamaged
	}
	if !bytes.HasPrefix(file, []byte{0, 1, 0, 0}) && !bytes.HasPrefix(file, []byte("true")) {
		return nil, errors.New("it is not a font with TrueType outlines")
	}
	parsed, err := sfnt.Parse(file)
	if err != nil {
		return nil, errDamaged
	}
	return &Fallback{&face{file: file, font: parsed}}, nil
}

// Has reports whether the font has a character.
func (f *Fallback) Has(r rune) bool {
	if f == nil {
		return false
	}
	_, ok := f.face.advance(r)
	return ok
}

// Width measures text that the font has, in points at a size.
func (f *Fallback) Width(text string, size float64) float64 { return f.face.width(text, size) }

// File is a copy of the TrueType file.
func (f *Fallback) File() []byte { return bytes.Clone(f.face.file) }

func (f *face) measure(r rune) int32 {
	glyph, err := f.font.GlyphIndex(nil, r)
	if err != nil || glyph == 0 {
		return absent
	}
	advance, err := f.font.GlyphAdvance(nil, glyph, fixed.I(unitsPerEm), font.HintingNone)
	if err != nil {
		return absent
	}
	return present + int32(advance.Round())
}

// Clean makes any text one printable line. Runs of white space become one space,
// though spaces that forbid a break are kept. Invisible characters go, and
// invalid UTF-8 and whatever no font can print here show as U+FFFD.
func (Font) Clean(text string) string {
	if isPlainLine(text) {
		return text
	}
	var clean strings.Builder
	clean.Grow(len(text))
	spaceDue := false
	for _, r := range norm.NFC.String(text) {
		switch {
		case separates(r):
			spaceDue = clean.Len() > 0
			continue
		case invisible(r):
			continue
		}
		if r > lastRune {
			r = unicode.ReplacementChar
		}
		if spaceDue {
			clean.WriteByte(' ')
			spaceDue = false
		}
		clean.WriteRune(r)
	}
	return clean.String()
}

// isPlainLine holds for most cells of a table: printable ASCII, with single spaces between words.
func isPlainLine(text string) bool {
	before := byte(' ')
	for _, b := range []byte(text) {
		if b < ' ' || b > '~' || b == ' ' && before == ' ' {
			return false
		}
		before = b
	}
	return before != ' '
}

func separates(r rune) bool {
	const noBreak, figureSpace, narrowNoBreak = '\u00a0', '\u2007', '\u202f'
	return unicode.IsSpace(r) && r != noBreak && r != figureSpace && r != narrowNoBreak
}

func invisible(r rune) bool {
	if r <= unicode.MaxASCII {
		return unicode.IsControl(r)
	}
	return unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector)
}
