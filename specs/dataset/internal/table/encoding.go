package table

import (
	"bytes"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	utf8Name    = "utf-8"
	utf16Name   = "utf-16"
	utf32Name   = "utf-32"
	centralName = "windows-1250"
	westernName = "windows-1252"
	latin2Name  = "iso-8859-2"
)

var utf8Mark = []byte("\ufeff")

// Encodings lists the encodings that a study can name.
func Encodings() []string {
	return []string{utf8Name, utf16Name, centralName, westernName, latin2Name}
}

// EncodingName gives the usual name of an encoding, or "" if it is not one of Encodings.
func EncodingName(name string) string {
	switch strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name)) {
	case "utf8", "utf8sig", "utf8bom", "ascii":
		return utf8Name
	case "utf16", "utf16le", "utf16be":
		return utf16Name
	case "windows1250", "cp1250", "1250":
		return centralName
	case "windows1252", "cp1252", "1252", "iso88591", "latin1":
		return westernName
	case "iso88592", "latin2":
		return latin2Name
	}
	return ""
}

// markedEncoding recognises Unicode by its byte-order mark, and UTF-16 also by its zero bytes.
func markedEncoding(head []byte) string {
	switch even, odd := countZeros(head); {
	case bytes.HasPrefix(head, utf8Mark):
		return utf8Name
	case bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff")):
		return utf32Name
	case bytes.HasPrefix(head, []byte("\xff\xfe")), bytes.HasPrefix(head, []byte("\xfe\xff")):
		return utf16Name
	case max(even, odd) > len(head)/4 && min(even, odd) <= len(head)/64:
		return utf16Name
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

// decoding gives the encoding of a name, or nil for UTF-8, which needs no decoding.
func decoding(name string, head []byte) encoding.Encoding {
	switch name {
	case utf16Name:
		if even, odd := countZeros(head); even > odd {
			return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
		}
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case utf32Name:
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case centralName:
		return charmap.Windows1250
	case westernName:
		return charmap.Windows1252
	case latin2Name:
		return charmap.ISO8859_2
	}
	return nil
}

// codePageVotes counts the bytes that are a likely letter in one code page and not in another.
type codePageVotes struct{ polish, windows, latin2, western int }

func (v *codePageVotes) see(text []byte) {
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

func (v codePageVotes) winner() string {
	switch {
	case v.western >= v.polish+v.windows+v.latin2:
		return westernName
	case v.latin2 > v.windows:
		return latin2Name
	}
	return centralName
}
