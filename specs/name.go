package specs

import "headframe/specs/internal/names"

// SameName reports whether two names differ only in case or spaces.
func SameName(a, b string) bool {
	return a == b || names.Fold(a) == names.Fold(b)
}

// FoldName gives the form in which such names are equal.
func FoldName(name string) string {
	return names.Fold(name)
}

// NameHint suggests the choice nearest to a mistyped name, or lists the choices.
func NameHint(name string, choices []string) string {
	return names.Hint(name, choices)
}
