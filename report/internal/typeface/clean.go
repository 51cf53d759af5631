package typeface

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Clean makes any text one printable line. Runs of white space become one space,
// though spaces that forbid a break are kept. Invisible characters go, and
// invalid UTF-8 and whatever no font can print here show as U+FFFD.
func (Font) Clean(text string) string {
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
