package specs

import (
	"path/filepath"
	"strings"
)

// Origin is the place in a study file that a value came from. The zero Origin
// belongs to a value built in code, and resolves paths from the working folder.
type Origin struct {
	source *source
	path   string
}

// source is a study file with the position of every key, by dotted path.
type source struct {
	file   string
	lines  []string
	places map[string]place
}

// place is a position in the file, or the override that supplied the value.
type place struct {
	line, column int
	override     string
}

// Problem describes a mistake at a key below this origin, such as
// "columns.machine". A key that was not written falls back to its parent.
func (o Origin) Problem(key, message, hint string) Problem {
	if o.source == nil {
		return Problem{File: "study", Message: message, Hint: hint}
	}
	path := joinPath(o.path, key)
	at, found := o.source.places[path]
	for !found && path != "" {
		path = path[:max(strings.LastIndexByte(path, '.'), 0)]
		at, found = o.source.places[path]
	}
	return o.source.problem(at, message, hint)
}

// Resolve turns a path written in the study into one that can be opened.
func (o Origin) Resolve(path string) string {
	path = filepath.FromSlash(strings.ReplaceAll(path, `\`, "/"))
	if o.source == nil || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(o.source.file), path)
}

func (s *source) problem(at place, message, hint string) Problem {
	p := Problem{File: s.file, Line: at.line, Column: at.column, Message: message, Hint: hint}
	switch {
	case at.override != "":
		p.Excerpt = at.override
	case at.line > 0 && at.line <= len(s.lines):
		p.Excerpt = s.lines[at.line-1]
	}
	return p
}

func joinPath(parent, key string) string {
	if parent == "" || key == "" {
		return parent + key
	}
	return parent + "." + key
}
