package dataset

import (
	"fmt"
	"regexp"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
)

var (
	bracketed = regexp.MustCompile(`[\[(]\s*(?:in |w )?(\pL+)\.?\s*[\])]`)
	plural    = regexp.MustCompile(`(\pL)\(s\)`)
)

// bracketedUnit reads the unit of a header such as "Czas postoju [min]", or gives "".
func bracketedUnit(header string) specs.Unit {
	// The s of "Hour(s)" is a plural, and a lone m may be months.
	if match := bracketed.FindStringSubmatch(header); match != nil && match[1] != "m" && !plural.MatchString(header) {
		return unitNamed(match[1])
	}
	return ""
}

// unitInWords reads the unit of a header such as tbf_hours, or gives "".
func unitInWords(header string) specs.Unit {
	for _, word := range tokens(plural.ReplaceAllString(header, "$1")) {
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

// unitOf gives the unit of a column's numbers: the one in its header's brackets, or else the dataset's.
func (p *plan) unitOf(s *source, r role) specs.Unit {
	if at := s.at[r]; at >= 0 && p.columns[r].holds == holdsLength {
		if unit := bracketedUnit(s.Headers[at]); unit != "" {
			return unit
		}
	}
	return p.fileUnit
}

// checkHeaderUnits refuses a dataset whose own unit none of its headers bears out.
func (p *plan) checkHeaderUnits(s *source) specs.Problems {
	if p.fileUnit == p.unit {
		return nil
	}
	var contrary specs.Problems
	for r, c := range p.columns {
		if c.holds != holdsLength || s.at[r] < 0 {
			continue
		}
		unit := p.unitOf(s, role(r))
		if unit == p.fileUnit {
			return nil
		}
		contrary = p.mistake("unit", fmt.Sprintf("the unit is %s, but %s has the header %q", p.fileUnit, s.name, s.Headers[s.at[r]]),
			"remove unit, since a unit in a header's brackets is read by itself")
	}
	return contrary
}
