package read

import (
	"fmt"

	"headframe/specs"
	"headframe/specs/dataset/internal/vocabulary"
)

// unitOf gives the unit of a column's numbers: the one in its header, or else the dataset's.
func (p *plan) unitOf(s *source, r role) specs.Unit {
	if at := s.at[r]; at >= 0 && p.columns[r].holds == holdsLength {
		if unit := vocabulary.HeaderUnit(s.Headers[at]); unit != "" {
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
	// A meter is read in the dataset's unit, whatever the durations beside it are in.
	if p.meter {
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
		contrary = p.mistake("unit", fmt.Sprintf("the unit is %s, but %s has the header %q", p.fileUnit, s.name,
			s.Headers[s.at[r]]),
			"remove unit, since a unit in a header is read by itself")
	}
	return contrary
}
