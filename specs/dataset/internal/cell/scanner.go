package cell

import (
	"strings"
	"unicode"
)

// scanner is the unread rest of a cell.
type scanner struct{ rest string }

// digits reads a whole number, and says how many digits it had.
func (s *scanner) digits() (value, n int) {
	for n < len(s.rest) && n < 15 && isDigit(s.rest[n]) {
		value = value*10 + int(s.rest[n]-'0')
		n++
	}
	s.rest = s.rest[n:]
	return value, n
}

// word reads letters.
func (s *scanner) word() string {
	rest := strings.TrimLeftFunc(s.rest, unicode.IsLetter)
	word := s.rest[:len(s.rest)-len(rest)]
	s.rest = rest
	return word
}

// take reads b if it comes next.
func (s *scanner) take(b byte) bool {
	if s.rest == "" || s.rest[0] != b {
		return false
	}
	s.rest = s.rest[1:]
	return true
}

// takeWord reads the next word if it is one of words, in any case.
func (s *scanner) takeWord(words ...string) bool {
	ahead := *s
	word := ahead.word()
	for _, wanted := range words {
		if strings.EqualFold(word, wanted) {
			*s = ahead
			return true
		}
	}
	return false
}

func (s *scanner) skipSpaces() {
	if !s.atDigit() {
		s.rest = strings.TrimLeftFunc(s.rest, unicode.IsSpace)
	}
}

func (s *scanner) atDigit() bool { return s.rest != "" && isDigit(s.rest[0]) }
