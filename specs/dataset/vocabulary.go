package dataset

import (
	"regexp"
	"slices"
	"strings"
)

// terms are the English and Polish words for something, without accents, the
// likeliest first. A word that ends in * stands for all that start so.
type terms []string

var (
	machineTerms = terms{
		"machine", "maszyn*", "equipment", "urzadzeni*", "asset", "conveyor", "przenosnik*", "tasmociag*", "obiekt*", "winder", "hoist",
		"truck", "loader", "pump", "pompa", "kombajn*", "koparka", "ladowarka", "vehicle", "pojazd*", "turbine", "engine", "eq", "unit", "system", "tag",
	}
	groupTerms    = terms{"group", "grup*", "type", "typ", "model", "class", "fleet", "district", "area", "section", "oddzial", "rejon"}
	causeTerms    = terms{"cause", "przyczyn*", "reason", "powod", "mode", "fault", "usterk*", "uszkodzeni*", "component", "podzespol"}
	startTerms    = terms{"start*", "poczat*", "rozpocz*", "begin*", "began", "from", "od", "stopped", "zatrzyman*", "failed", "wystapieni*", "zgloszeni*"}
	endTerms      = terms{"end", "ended", "koniec", "konc*", "zakoncz*", "finish*", "to", "do", "restart*", "restored", "resumed", "repaired", "uruchomieni*", "usunieci*", "wznowieni*"}
	momentTerms   = terms{"date", "data", "time", "godzina", "godz", "czas", "day", "dzien", "timestamp", "meter", "licznik*", "motogodziny"}
	durationTerms = terms{"duration", "trwani*", "downtime", "down", "przestoj*", "postoj*", "ttr", "repair*", "napraw*", "delay", "minutes", "minuty", "hours", "czas"}
	costTerms     = terms{"cost*", "koszt*"}
	upTerms       = terms{"up", "uptime", "tbf", "ttf", "between", "miedzy", "pracy", "life", "lifetime", "operating", "trwalosc"}
	downTerms     = terms{"down", "downtime", "ttr", "repair*", "napraw*", "postoj*", "przestoj*", "awarii", "duration"}
	censoredTerms = terms{"censored", "suspended", "suspension", "cenzurowan*", "uciet*"}
	fromTerms     = terms{"from", "od", "lower", "dolna"}
	toTerms       = terms{"to", "do", "upper", "gorna"}
	countTerms    = terms{"count", "frequency", "n", "number", "liczba", "licznosc", "liczebnosc", "ilosc"}
	ropeTerms     = terms{"rope", "lina", "liny", "specimen"}
	cyclesTerms   = terms{"cycles", "cykl*", "megacycles", "trips", "winds", "wyciagow", "jazd"}
	breaksTerms   = terms{"breaks", "broken", "pekni*", "zlom*", "drut*", "wires", "wear", "zuzycie"}
	discardTerms  = terms{"discarded", "odlozon*", "wycofan*"}

	categoryTerms = terms{"category", "kategori*", "kind", "rodzaj", "type", "typ", "status", "class", "klasyfikacja", "charakter"}
	failureTerms  = terms{
		"breakdown*", "failure*", "fault*", "unplanned", "unscheduled", "corrective", "emergency", "cm",
		"awari*", "awaryjn*", "usterk*", "uszkodzeni*", "nieplanow*", "nie", "not", "non", "un",
	}
	plannedTerms = terms{"planned", "scheduled", "prevent*", "pm", "maintenance", "service", "inspection", "planow*", "przeglad*", "konserwacj*", "remont*"}
	standbyTerms = terms{"standby", "stand", "idle", "waiting", "rezerw*", "oczekiwani*", "gotowosc", "urobku"}
)

var brackets = regexp.MustCompile(`\[.*?\]|\(.*?\)`)

// score says how well a text fits the terms, or 0. Fewer other words fit better, then an earlier term.
func (t terms) score(text string) int {
	words := tokens(brackets.ReplaceAllString(text, " "))
	for i, term := range t {
		stem, isStem := strings.CutSuffix(term, "*")
		if slices.ContainsFunc(words, func(word string) bool { return word == stem || (isStem && strings.HasPrefix(word, stem)) }) {
			return 100*max(1, 10-len(words)) - i
		}
	}
	return 0
}

func (t terms) match(text string) bool { return t.score(text) > 0 }

// isAllOf reports whether a header is one of the terms and nothing more.
func (t terms) isAllOf(header string) bool { return t.score(header) > 800 }

// noteUnusedColumns points out a header that the study probably forgot to name,
// where doing without it changes every figure.
func (r *reading) noteUnusedColumns() {
	s := r.sources[0]
	for _, missed := range []struct {
		role  role
		terms terms
	}{{roleMachine, machineTerms}, {roleRope, ropeTerms}, {roleEnd, endTerms}, {roleDuration, durationTerms}, {roleCensored, censoredTerms}} {
		c := r.columns[missed.role]
		hasEnds := r.has(roleEnd) || r.has(roleDuration)
		if c.header == "" || r.has(missed.role) || (hasEnds && (missed.role == roleEnd || missed.role == roleDuration)) {
			continue
		}
		for at, header := range s.Headers {
			if missed.terms.isAllOf(header) && !slices.Contains(s.at, at) {
				r.account.note(Oddity{Kind: OddUnusedColumn, Names: []string{header, c.name}})
				break
			}
		}
	}
}
