package vocabulary

import (
	"slices"
	"strings"
)

var (
	totalsWords = strings.Fields(
		"total totals subtotal sub-total sum average razem suma ogółem łącznie podsumowanie średnia " +
			"totales totais soma summe gesamt gesamtergebnis zwischensumme totaux somme sous-total jumlah",
	)
	totalled = strings.Fields("time downtime uptime for of końcowa całkowita częściowa czas dla general geral général")
)

const lowerCaseBit = 'a' - 'A'

// totalsInitials marks the first bytes of the totals words of each length.
var totalsInitials = func() (initials [32][256]bool) {
	for _, word := range totalsWords {
		initials[len(word)][word[0]|lowerCaseBit] = true
	}
	return initials
}()

// IsTotalsLabel recognises "Total", "Total hours" and the "PT-1 Total" of a subtotal, but not "Total failure".
func IsTotalsLabel(text string) bool {
	text = strings.TrimSuffix(text, ":")
	space := strings.IndexByte(text, ' ')
	if space < 0 {
		return isTotalsWord(text)
	}
	if first := text[:space]; isTotalsWord(first) {
		second, _, _ := strings.Cut(strings.ToLower(text[space+1:]), " ")
		return strings.HasSuffix(first, ":") || unitNamed(second) != "" || slices.Contains(totalled, second)
	}
	return isTotalsWord(text[strings.LastIndexByte(text, ' ')+1:])
}

func isTotalsWord(text string) bool {
	text = strings.TrimSuffix(text, ":")
	// This is asked of every row, and few texts have the length and the first letter of a totals word.
	if text == "" || len(text) >= len(totalsInitials) || !totalsInitials[len(text)][text[0]|lowerCaseBit] {
		return false
	}
	for _, label := range totalsWords {
		if len(label) == len(text) && strings.EqualFold(label, text) {
			return true
		}
	}
	return false
}
