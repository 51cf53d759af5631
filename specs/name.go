package specs

import "headframe/specs/internal/names"

// SameName reports whether two names differ only in case or spaces.
func SameName(a, b string) bool {
	return a == b || names.Fold(a) == names.Fold(b)
}

// NameHint suggests the choice nearest to a mistyped name, or lists the choices.
func NameHint(name string, choices []string) string {
	return names.Hint(name, choices)
}
