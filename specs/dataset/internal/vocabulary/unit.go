package vocabulary

import (
	"regexp"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/internal/names"
)

var (
	bracketed = regexp.MustCompile(`[\[(]\s*(?:in |w )?(\pL+)\.?\s*[\])]`)
	plural    = regexp.MustCompile(`(\pL)\(s\)`)
)

// BracketedUnit reads the unit of a header such as "Czas postoju [min]", or gives "".
func BracketedUnit(header string) specs.Unit {
	// The s of "Hour(s)" is a plural, and a lone m may be months.
	if match := bracketed.FindStringSubmatch(header); match != nil && match[1] != "m" && !plural.MatchString(header) {
		return unitNamed(match[1])
	}
	return ""
}

// UnitInWords reads the unit of a header such as tbf_hours, or gives "".
func UnitInWords(header string) specs.Unit {
	for _, word := range names.Tokens(plural.ReplaceAllString(header, "$1")) {
		if unit := unitNamed(word); unit != "" && word != "m" {
			return unit
		}
	}
	return ""
}

func unitNamed(word string) specs.Unit {
	for _, unit := range []specs.Unit{"s", "min", "h", "d", "y"} {
		if unit.Seconds() == cell.UnitSeconds(word) {
			return unit
		}
	}
	return ""
}
