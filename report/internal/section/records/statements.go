package records

import (
	"strconv"

	"headframe/analysis/result"
	"headframe/report/internal/section"
	"headframe/specs/dataset"
)

// faultStatement tells the gravest fault. Where the remark says what to add to the study, or names no row, there is no more to advise.
func faultStatement(b *section.Builder, d *dataset.Data, faults []dataset.Oddity) section.Statement {
	first := faults[0]
	s := section.Statement{Lead: b.Count("data.odd.lead", len(faults)+d.Account.Unlisted), Text: remark(b, first)}
	switch {
	case d.Account.Incomplete():
		s.Lead = b.Say("data.uncovered.lead")
		s.Action = b.Say("data.uncovered.action")
	case first.Line > 0 && first.Remedy() == "":
		s.Action = b.Say("data.odd.action", strconv.Itoa(first.Line))
	}
	return s
}

func veryLongStatement(b *section.Builder, e result.Evidence) section.Statement {
	first := e.Faults[0]
	if e.Loss == nil {
		key := "data.very-long." + string(first.Kind)
		machine := first.Names[0]
		return section.Statement{
			Lead:   b.Say(key, machine, b.Span(first.Length)),
			Also:   section.Unsaid,
			Action: b.Say(key+".action", machine, b.Say("data.place", first.File, strconv.Itoa(first.Line))),
		}
	}
	// The account lists only the longest of many, so the words must not give their number as the whole.
	var longest []string
	for _, o := range e.Faults {
		longest = append(longest, b.Say("data.very-long.stop", o.Names[0], b.Span(o.Length)))
	}
	return section.Statement{
		Lead:   b.Say("data.very-long.lead", b.Count("count.stops", e.Loss.Stops), b.Time(e.Loss.Down), b.Share(e.Loss.Share)),
		Text:   b.Say("data.very-long.text", b.List(longest)),
		Action: b.Say("data.very-long.action"),
	}
}
