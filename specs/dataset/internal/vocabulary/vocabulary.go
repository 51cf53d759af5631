// Package vocabulary knows the words that maintenance records use in their headers and values.
package vocabulary

import (
	"regexp"
	"slices"
	"strings"

	"headframe/specs/internal/names"
)

// Terms are the English and Polish words for something, without accents, the
// likeliest first. A word that ends in * stands for all that start so.
type Terms []string

// The terms for each role of a column, and for each kind of stoppage.
var (
	Machine = Terms{
		"machine", "maszyn*", "equipment", "urzadzeni*", "asset", "conveyor", "przenosnik*", "tasmociag*", "obiekt*",
		"winder", "hoist",
		"truck", "loader", "pump", "pompa", "kombajn*", "koparka", "ladowarka", "vehicle", "pojazd*", "turbine", "engine",
		"eq", "unit", "system", "tag",
	}
	Group = Terms{"group", "grup*", "type", "typ", "model", "class", "fleet", "district", "area", "section", "oddzial",
		"rejon"}
	Cause = Terms{"cause", "przyczyn*", "reason", "powod", "mode", "fault", "usterk*", "uszkodzeni*", "component",
		"podzespol"}
	Start = Terms{"start*", "poczat*", "rozpocz*", "begin*", "began", "from", "od", "stopped", "zatrzyman*", "failed",
		"wystapieni*", "zgloszeni*"}
	End = Terms{"end", "ended", "koniec", "konc*", "zakoncz*", "finish*", "to", "do", "restart*", "restored",
		"resumed", "repaired", "uruchomieni*", "usunieci*", "wznowieni*"}
	Moment = Terms{"date", "data", "time", "godzina", "godz", "czas", "day", "dzien", "timestamp", "meter", "licznik*",
		"motogodziny"}
	Duration = Terms{"duration", "trwani*", "downtime", "down", "przestoj*", "postoj*", "ttr", "repair*", "napraw*",
		"delay", "minutes", "minuty", "hours", "czas"}
	Cost = Terms{"cost*", "koszt*"}
	Up   = Terms{"up", "uptime", "tbf", "ttf", "between", "miedzy", "pracy", "life", "lifetime", "operating",
		"trwalosc"}
	Down     = Terms{"down", "downtime", "ttr", "repair*", "napraw*", "postoj*", "przestoj*", "awarii", "duration"}
	Censored = Terms{"censored", "suspended", "suspension", "cenzurowan*", "uciet*"}
	From     = Terms{"from", "od", "lower", "dolna"}
	To       = Terms{"to", "do", "upper", "gorna"}
	Count    = Terms{"count", "frequency", "n", "number", "liczba", "licznosc", "liczebnosc", "ilosc"}
	Rope     = Terms{"rope", "lina", "liny", "specimen"}
	Cycles   = Terms{"cycles", "cykl*", "megacycles", "trips", "winds", "wyciagow", "jazd"}
	Breaks   = Terms{"breaks", "broken", "pekni*", "zlom*", "drut*", "wires", "wear", "zuzycie"}
	Discard  = Terms{"discarded", "odlozon*", "wycofan*"}

	Category = Terms{"category", "kategori*", "kind", "rodzaj", "type", "typ", "status", "class", "klasyfikacja",
		"charakter"}
	Failure = Terms{
		"breakdown*", "failure*", "fault*", "unplanned", "unscheduled", "corrective", "emergency", "cm",
		"awari*", "awaryjn*", "usterk*", "uszkodzeni*", "nieplanow*", "nie", "not", "non", "un",
	}
	Planned = Terms{"planned", "scheduled", "prevent*", "pm", "maintenance", "service", "inspection", "planow*",
		"przeglad*", "konserwacj*", "remont*"}
	Standby = Terms{"standby", "stand", "idle", "waiting", "rezerw*", "oczekiwani*", "gotowosc", "urobku"}
)

var brackets = regexp.MustCompile(`\[.*?\]|\(.*?\)`)

// Score says how well a text fits the terms, or 0. Fewer other words fit better, then an earlier term.
func (t Terms) Score(text string) int {
	words := names.Tokens(brackets.ReplaceAllString(text, " "))
	for i, term := range t {
		stem, isStem := strings.CutSuffix(term, "*")
		if slices.ContainsFunc(words, func(word string) bool {
			return word == stem ||
				(isStem && strings.HasPrefix(word, stem))
		}) {
			return 100*max(1, 10-len(words)) - i
		}
	}
	return 0
}

// Match reports whether a text holds one of the terms.
func (t Terms) Match(text string) bool { return t.Score(text) > 0 }

// IsAllOf reports whether a header is one of the terms and nothing more.
func (t Terms) IsAllOf(header string) bool { return t.Score(header) > 800 }

// IsCensored reads a word such as Failed or Suspended, and says whether it knows it.
func IsCensored(text string) (censored, known bool) {
	censored = Terms{"censored", "suspended", "suspension", "s", "c"}.IsAllOf(text)
	return censored, censored || Terms{"failed", "failure"}.IsAllOf(text)
}
