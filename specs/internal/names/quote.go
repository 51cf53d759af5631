package names

import (
	"strconv"
	"strings"
)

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
