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

// IsTotalsLabel recognises "Total", "Total hours" and the "PT-1 Total" of a subtotal, but not "Total failure".
func IsTotalsLabel(text string) bool {
	text = strings.TrimSuffix(text, ":")
	first, rest, several := strings.Cut(text, " ")
	if !several {
		return isTotalsWord(text)
	}
	if isTotalsWord(first) {
		second, _, _ := strings.Cut(strings.ToLower(rest), " ")
		return strings.HasSuffix(first, ":") || unitNamed(second) != "" || slices.Contains(totalled, second)
	}
	return isTotalsWord(text[strings.LastIndexByte(text, ' ')+1:])
}

func isTotalsWord(text string) bool {
	text = strings.TrimSuffix(text, ":")
	for _, label := range totalsWords {
		if len(label) == len(text) && strings.EqualFold(label, text) {
			return true
		}
	}
	return false
}
