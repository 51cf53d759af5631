package specs

import (
	"fmt"
	"strings"
	"unicode"
)

// Problem is one mistake in a study or its data.
type Problem struct {
	File string
	// Line and Column count from 1. They are 0 where unknown.
	Line, Column int
	Message      string
	// Excerpt is the offending line.
	Excerpt string
	Hint    string
}

// Problems is an error that lists every mistake found.
type Problems []Problem

const maxExcerpt = 160

func (p Problem) Error() string {
	var b strings.Builder
	b.WriteString(p.File)
	if p.Line > 0 {
		fmt.Fprintf(&b, ":%d", p.Line)
		if p.Column > 0 {
			fmt.Fprintf(&b, ":%d", p.Column)
		}
	}
	b.WriteString(": " + printable(p.Message))
	if excerpt := []rune(printable(p.Excerpt)); len(excerpt) > 0 {
		b.WriteString("\n    " + string(excerpt[:min(len(excerpt), maxExcerpt)]))
		if p.Column > 0 && p.Column <= maxExcerpt {
			b.WriteString("\n    " + strings.Repeat(" ", p.Column-1) + "^")
		}
	}
	if p.Hint != "" {
		b.WriteString("\n    hint: " + printable(p.Hint))
	}
	return b.String()
}

func (ps Problems) Error() string {
	lines := make([]string, len(ps))
	for i, p := range ps {
		lines[i] = p.Error()
	}
	return strings.Join(lines, "\n")
}

// printable keeps a file's control characters from reaching a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
