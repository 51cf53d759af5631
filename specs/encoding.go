package specs

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// polishLetters are the Windows-1250 bytes of ą ć ę ł ń ś ź ż and Ą Ć Ę Ł Ń Ś Ź Ż.
var polishLetters = []byte{0xb9, 0xe6, 0xea, 0xb3, 0xf1, 0x9c, 0x9f, 0xbf, 0xa5, 0xc6, 0xca, 0xa3, 0xd1, 0x8c, 0x8f, 0xaf}

// decodeText accepts what Windows editors save: a byte-order mark, UTF-16, a Latin code page, CRLF.
// If the bytes fit none of those, it gives the line of the first that is not UTF-8.
func decodeText(content []byte) (text string, badLine int) {
	fallback := unicode.UTF8
	switch {
	case bytes.IndexByte(content[:min(len(content), 4)], 0) >= 0:
		fallback = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case utf8.Valid(content):
	case !looksLatin(content):
		return "", 1 + slices.IndexFunc(bytes.Split(content, []byte("\n")), func(line []byte) bool { return !utf8.Valid(line) })
	case slices.ContainsFunc(polishLetters, func(b byte) bool { return bytes.IndexByte(content, b) >= 0 }):
		fallback = charmap.Windows1250
	default:
		fallback = charmap.Windows1252
	}
	if decoded, _, err := transform.Bytes(unicode.BOMOverride(fallback.NewDecoder()), content); err == nil {
		content = decoded
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(content)), 0
}

// looksLatin is false for UTF-8 with stray bytes in it, and for the code pages of other scripts,
// whose words are longer runs of high bytes than even "żółć".
func looksLatin(content []byte) bool {
	const longestRun = 4
	whole, stray, run := 0, 0, 0
	for len(content) > 0 {
		r, size := utf8.DecodeRune(content)
		switch {
		case r < utf8.RuneSelf:
			run = -1
		case size == 1:
			stray++
		default:
			whole++
		}
		if run += size; run > longestRun {
			return false
		}
		content = content[size:]
	}
	return stray > whole
}
