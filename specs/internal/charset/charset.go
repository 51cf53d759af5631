// Package charset recognises and decodes the encodings in which studies and records are saved.
package charset

import (
	"bytes"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// The names of the encodings.
const (
	UTF8        = "utf-8"
	UTF16       = "utf-16"
	UTF32       = "utf-32"
	Windows1250 = "windows-1250"
	Windows1252 = "windows-1252"
	Latin2      = "iso-8859-2"
)

// UTF8Mark is the byte-order mark of UTF-8.
var UTF8Mark = []byte("\ufeff")

// Names lists the encodings that a study can name.
func Names() []string {
	return []string{UTF8, UTF16, Windows1250, Windows1252, Latin2}
}

// Canonical gives the usual name of an encoding, or "" if it is not one of Names.
func Canonical(name string) string {
	switch strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name)) {
	case "utf8", "utf8sig", "utf8bom", "ascii":
		return UTF8
	case "utf16", "utf16le", "utf16be":
		return UTF16
	case "windows1250", "cp1250", "1250":
		return Windows1250
	case "windows1252", "cp1252", "1252", "iso88591", "latin1":
		return Windows1252
	case "iso88592", "latin2":
		return Latin2
	}
	return ""
}

// Marked recognises Unicode by its byte-order mark, and UTF-16 also by its zero bytes.
func Marked(head []byte) string {
	switch even, odd := countZeros(head); {
	case bytes.HasPrefix(head, UTF8Mark):
		return UTF8
	case bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff")):
		return UTF32
	case bytes.HasPrefix(head, []byte("\xff\xfe")), bytes.HasPrefix(head, []byte("\xfe\xff")):
		return UTF16
	case max(even, odd) > len(head)/4 && min(even, odd) <= len(head)/64:
		return UTF16
	}
	return ""
}

func countZeros(head []byte) (even, odd int) {
	for i, b := range head {
		if b == 0 {
			even, odd = even+1-i%2, odd+i%2
		}
	}
	return even, odd
}

// Decoding gives the encoding of a name, or nil for UTF-8, which needs no decoding.
func Decoding(name string, head []byte) encoding.Encoding {
	switch name {
	case UTF16:
		if even, odd := countZeros(head); even > odd {
			return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
		}
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case UTF32:
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case Windows1250:
		return charmap.Windows1250
	case Windows1252:
		return charmap.Windows1252
	case Latin2:
		return charmap.ISO8859_2
	}
	return nil
}

// Votes guesses a code page. It counts the bytes that are a likely letter in one code page and not in another.
type Votes struct{ polish, windows, latin2, western int }

// See takes in some text.
func (v *Votes) See(text []byte) {
	isLetter := func(i int) bool { return i >= 0 && i < len(text) && (text[i]|0x20-'a' < 26 || text[i] >= 0xc0) }
	for i, b := range text {
		if b < 0x80 {
			continue
		}
		// This tells ł from the ³ of m³, and Ł from the £ of £5.
		inWord := isLetter(i+1) || (isLetter(i-1) && isLetter(i-2))
		switch {
		case !inWord:
		case strings.IndexByte("\xb9\x9c\x9f\xa5\x8c\x8f", b) >= 0: // ą ś ź Ą Ś Ź
			v.windows++
		case strings.IndexByte("\xb1\xb6\xbc\xa1\xa6\xac", b) >= 0: // the same in ISO 8859-2
			v.latin2++
		case b|0x20 == 0xf1 && i+1 < len(text) && strings.IndexByte("aeiou\xed\xf3", text[i+1]|0x20) >= 0:
			v.western++ // ñ, since ń never stands before a vowel
		case strings.IndexByte("\xb3\xbf\xa3\xaf\xea\xca\xe6\xc6\xf1\xd1", b) >= 0: // ł ż Ł Ż ę Ę ć Ć ń Ń
			v.polish++
		case strings.IndexByte("\xe0\xe3\xe5\xe8\xec\xef\xf2\xf5\xf8\xf9\xfb", b|0x20) >= 0: // à ã å è ì ï ò õ ø ù û
			v.western++
		}
	}
}

// Winner gives the likeliest code page.
func (v Votes) Winner() string {
	switch {
	case v.western >= v.polish+v.windows+v.latin2:
		return Windows1252
	case v.latin2 > v.windows:
		return Latin2
	}
	return Windows1250
}
