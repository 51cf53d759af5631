package vocabulary

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/internal/names"
)

var (
	bracketed = regexp.MustCompile(`(?i)[\[(]\s*(?:(?:in|w|en|em|dalam) )?(\pL+)\.?\s*[\])]`)
	plural    = regexp.MustCompile(`(\pL)(?:\(s\)|['’]s\b)`)
	// minutesSeconds matches mm:ss and min:sec, but not the end of hh:mm:ss.
	minutesSeconds = regexp.MustCompile(`(?i)(^|[^:\pL])(mm?|min\pL*)\s?:\s?(ss?|se[ckg]\pL*)($|[^:\pL])`)

	// These name a unit only at the end of a header: "Jam time", "Second shift" and "Day lost" name none.
	doubtfulUnits = strings.Fields("s h d min jam std hs second day dia jour hari doba year rok lat")
	// After these, a unit is what the column is counted over, as in "Minutes per day".
	perWords = strings.Fields("per of na por pro par del do du")
)

// HeaderUnit reads the unit of a header such as "Czas postoju [min]", "Downtime minutes" or tbf_hours, or gives "".
func HeaderUnit(header string) specs.Unit {
	if IsMinutesSeconds(header) {
		return "min"
	}
	header = plural.ReplaceAllString(header, "$1")
	// A lone m may be months.
	if match := bracketed.FindStringSubmatch(header); match != nil && match[1] != "m" && unitNamed(match[1]) != "" {
		return unitNamed(match[1])
	}
	var found specs.Unit
	words := names.Tokens(header)
	for i, word := range words {
		unit := unitNamed(word)
		if i > 0 && (slices.Contains(perWords, words[i-1]) || unicode.IsDigit(rune(words[i-1][0]))) {
			continue
		}
		switch isLast := i == len(words)-1; {
		case unit == "" || word == "m" || word == "y":
		case slices.Contains(doubtfulUnits, word) && (!isLast || (i == 0 && len(word) == 1)):
		case found != "" && found != unit:
			return ""
		default:
			found = unit
		}
	}
	return found
}

// IsMinutesSeconds reports whether a header says that 19:00 below it is nineteen minutes.
func IsMinutesSeconds(header string) bool { return minutesSeconds.MatchString(header) }

func unitNamed(word string) specs.Unit {
	for _, unit := range []specs.Unit{"s", "min", "h", "d", "y"} {
		if unit.Seconds() == cell.UnitSeconds(word) {
			return unit
		}
	}
	return ""
}
