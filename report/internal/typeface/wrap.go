package typeface

import (
	"strings"
	"unicode/utf8"
)

const (
	ellipsis = "…"
	// tolerance lets text fit a width that was computed from it, whatever the rounding.
	tolerance = 1e-6
	// joints are where a word too long for a line breaks best.
	joints = "-_/\\.,;:–\u00a0"
)

// Wrap cleans text and breaks it into lines no wider than width. Empty text has none.
func (f Font) Wrap(text string, width float64) []string {
	var lines []string
	for rest := f.Clean(text); rest != ""; {
		var line string
		line, rest = f.Cut(rest, width)
		lines = append(lines, line)
	}
	return lines
}

// WrapAtMost is Wrap, with an ellipsis in the last line if the text needs more lines.
func (f Font) WrapAtMost(text string, width float64, most int) []string {
	var lines []string
	for rest := f.Clean(text); rest != ""; {
		if len(lines) >= most-1 {
			return append(lines, f.Shorten(rest, width))
		}
		var line string
		line, rest = f.Cut(rest, width)
		lines = append(lines, line)
	}
	return lines
}

// Cut takes one line from clean text: whole words if it can, and at least one character.
func (f Font) Cut(text string, width float64) (line, rest string) {
	end := f.fitting(text, width)
	if end == len(text) {
		return text, ""
	}
	if space := strings.LastIndexByte(text[:end+1], ' '); space > 0 {
		// Polish does not leave a word of one letter at the end of a line.
		if space > 2 && text[space-2] == ' ' && strings.IndexByte("aiouwz", text[space-1]) >= 0 {
			space -= 2
		}
		return text[:space], text[space+1:]
	}
	if joint := strings.LastIndexAny(text[:end], joints); joint > end/3 {
		end = joint + firstRuneLen(text[joint:])
	}
	end = max(end, firstRuneLen(text))
	return text[:end], strings.TrimPrefix(text[end:], " ")
}

// Shorten cleans text and makes it fit one line. It cuts from the middle,
// because names of machines tend to differ at their ends.
func (f Font) Shorten(text string, width float64) string {
	text = f.Clean(text)
	if f.fitting(text, width) == len(text) {
		return text
	}
	room := width - f.Width(ellipsis)
	tail := len(text)
	for tail > 0 {
		_, size := utf8.DecodeLastRuneInString(text[:tail])
		if f.Width(text[tail-size:]) > room/3 {
			break
		}
		tail -= size
	}
	head := f.fitting(text, room-f.Width(text[tail:]))
	return strings.TrimSpace(text[:head]) + ellipsis + strings.TrimSpace(text[tail:])
}

// LongestWord is the least width in which clean text wraps without breaking a word.
func (f Font) LongestWord(text string) float64 {
	longest := 0.0
	for word := range strings.SplitSeq(text, " ") {
		longest = max(longest, f.Width(word))
	}
	return longest
}

// Widest is the width of the longest of some clean lines.
func (f Font) Widest(lines []string) float64 {
	widest := 0.0
	for _, line := range lines {
		widest = max(widest, f.Width(line))
	}
	return widest
}

// fitting counts the leading bytes of text that fit a width.
func (f Font) fitting(text string, width float64) int {
	face, room := f.face(), (width+tolerance)*unitsPerEm/f.Size
	for i, r := range text {
		advance, _ := face.advance(r)
		if room -= float64(advance); room < 0 {
			return i
		}
	}
	return len(text)
}

func firstRuneLen(text string) int {
	_, size := utf8.DecodeRuneInString(text)
	return size
}
