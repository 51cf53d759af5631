package dataset

import (
	"fmt"
	"slices"
	"strings"

	"headframe/specs"
	"headframe/specs/internal/names"
)

// scoreHeaders rates a row by the wanted headers in it and then, so that a
// mistake is reported against the likeliest row, by how much it looks like headers.
func (p *plan) scoreHeaders(texts []string) int {
	folded := foldAll(texts)
	score := 0
	for _, c := range p.columns {
		if c.header != "" && slices.Contains(folded, names.Fold(c.header)) {
			score += 100
		}
	}
	if score > 100 {
		return score
	}
	return score + min(countLabels(texts), 99)
}

func foldAll(texts []string) []string {
	folded := make([]string, len(texts))
	for i, text := range texts {
		folded[i] = names.Fold(text)
	}
	return folded
}

// countLabels counts the cells that are neither empty nor figures.
func countLabels(texts []string) (n int) {
	for _, text := range texts {
		if text != "" && !strings.ContainsAny(text[:1], "0123456789-+") {
			n++
		}
	}
	return n
}

// bind finds the plan's columns among a file's headers.
func (p *plan) bind(s *source) (problems specs.Problems) {
	switch {
	case s.HeaderRow == 0 && p.spec.HeaderRow > 0:
		return p.mistake("header_row", fmt.Sprintf("%s has no headers on line %d", s.name, p.spec.HeaderRow), "")
	case s.HeaderRow == 0:
		return emptyFile(s.Path)
	}
	folded := foldAll(s.Headers)
	for _, c := range p.columns {
		at := -1
		if wanted := names.Fold(c.header); c.header != "" {
			if at = slices.Index(folded, wanted); at >= 0 && slices.Contains(folded[at+1:], wanted) {
				problems = append(problems, specs.Problem{File: s.Path, Line: s.HeaderRow,
					Message: fmt.Sprintf("two columns have the header %q", s.Headers[at]), Hint: "rename one of them"})
			}
		}
		if at < 0 && (c.given || c.needed) {
			problems = append(problems, p.noColumn(s, c)...)
		}
		s.at = append(s.at, at)
	}
	if p.spec.Kind == specs.Durations && len(problems) == 0 && s.at[roleUp] < 0 && s.at[roleDown] < 0 {
		problems = p.noColumn(s, column{name: "up", key: "columns", header: "up"})
	}
	if len(problems) == 0 && len(s.Rivals) > 0 {
		return p.mistake("sheet", fmt.Sprintf("several sheets of %s have these columns: %s", s.name, quoteAll(append([]string{s.Sheet}, s.Rivals...))),
			fmt.Sprintf("choose one, as in sheet: %q", s.Sheet))
	}
	return append(problems, p.checkHeaderUnits(s)...)
}

func emptyFile(path string) specs.Problems {
	return specs.Problems{{File: path, Message: "the file is empty", Hint: "it needs at least a row of headers"}}
}

func (p *plan) noColumn(s *source, c column) specs.Problems {
	headers := slices.DeleteFunc(slices.Clone(s.Headers), func(header string) bool { return header == "" })
	for i := range headers {
		headers[i] = shorten(headers[i])
	}
	message := fmt.Sprintf("%s has no column %q for %s among its headers on line %d", s.name, c.header, c.name, s.HeaderRow)
	hint := names.Hint(c.header, headers)
	if !c.given {
		hint = fmt.Sprintf("name it with columns: {%s: HEADER}; %s", c.name, hint)
	}
	return p.mistake(c.key, message, hint)
}

// compareSources refuses files that would give some rows a role and others none.
func (p *plan) compareSources() (problems specs.Problems) {
	for r, c := range p.columns {
		has := slices.IndexFunc(p.sources, func(s *source) bool { return s.at[r] >= 0 })
		lacks := slices.IndexFunc(p.sources, func(s *source) bool { return s.at[r] < 0 })
		if has >= 0 && lacks >= 0 {
			problems = append(problems, p.mistake("file", fmt.Sprintf("%s has no column %q, but %s has", p.sources[lacks].name, c.header, p.sources[has].name),
				"the files of one dataset need the same columns, in any order")...)
		}
	}
	return problems
}

func quoteAll(texts []string) string {
	var quoted []string
	for _, text := range texts[:min(len(texts), maxProblems)] {
		quoted = append(quoted, fmt.Sprintf("%q", shorten(text)))
	}
	return strings.Join(quoted, ", ")
}

// shorten cuts a value to a length fit for a message, and frees it from the block it was read in.
func shorten(text string) string {
	const most = 80
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return strings.Clone(text)
}
