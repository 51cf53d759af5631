// Package names compares names as people type them.
package names

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// Fold gives the form in which names that differ only in case, spaces or the width of their letters are equal.
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFC.String(width.Fold.String(name)))
}

const (
	maxListed = 20
	// Longer words are not typing slips, and comparing them is quadratic.
	maxCompared = 100
)

// Hint suggests the choice nearest to a mistyped word, or lists the choices.
func Hint(word string, choices []string) string {
	folded := Fold(word)
	best, bestDistance := "", 1+max(min(2, len(folded)/2), len(folded)/3)
	for _, choice := range choices {
		if len(folded) > maxCompared || len(choice) > maxCompared {
			continue
		}
		if d := levenshtein.ComputeDistance(folded, Fold(choice)); d < bestDistance {
			best, bestDistance = choice, d
		}
	}
	switch {
	case best != "":
		return fmt.Sprintf("did you mean %q?", best)
	case len(choices) == 0:
		return ""
	case len(choices) > maxListed:
		return "choose from: " + strings.Join(choices[:maxListed], ", ") + ", …"
	}
	return "choose from: " + strings.Join(choices, ", ")
}

// FoldAll folds each of some names.
func FoldAll(texts []string) []string {
	folded := make([]string, len(texts))
	for i, text := range texts {
		folded[i] = Fold(text)
	}
	return folded
}

// CompareNatural orders texts with their numbers by value, so that A2 comes before A10.
func CompareNatural(a, b string) int {
	const digits = "0123456789"
	for x, y := a, b; x != "" || y != ""; {
		restX, restY := strings.TrimLeft(x, digits), strings.TrimLeft(y, digits)
		partX, partY := x[:min(1, len(x))], y[:min(1, len(y))]
		if restX != x && restY != y {
			partX, partY = strings.TrimLeft(x[:len(x)-len(restX)], "0"), strings.TrimLeft(y[:len(y)-len(restY)], "0")
		} else {
			restX, restY = x[len(partX):], y[len(partY):]
		}
		if order := cmp.Or(cmp.Compare(len(partX), len(partY)), strings.Compare(partX, partY)); order != 0 {
			return order
		}
		x, y = restX, restY
	}
	return strings.Compare(a, b)
}

// Shorten cuts a value to a length fit for a message. The result is a copy,
// so it does not keep the block that the value was read in alive.
func Shorten(text string) string {
	const most = 80
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return strings.Clone(text)
}

// QuoteAll lists the first of some values for a message.
func QuoteAll(texts []string) string {
	var quoted []string
	for _, text := range texts[:min(len(texts), maxListed)] {
		quoted = append(quoted, strconv.Quote(Shorten(text)))
	}
	return strings.Join(quoted, ", ")
}
