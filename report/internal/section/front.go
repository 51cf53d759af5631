package section

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs/dataset"
)

const (
	maxFindings  = 7
	maxHeadlines = 4
)

// Front makes page one from what the sections offer.
func Front(source Source, sections []Section) doc.Front {
	study := source.Results.Study
	front := doc.Front{Title: study.Title, Lines: source.frontLines(), Logo: study.Files.Logo.Content, FindingsTitle: source.Say("front.findings")}
	var offered []Finding
	for _, s := range sections {
		offered = append(offered, s.Findings...)
		front.Headlines = append(front.Headlines, s.Headlines...)
		front.Figure = cmp.Or(front.Figure, s.FrontFigure)
		for _, remark := range s.Remarks {
			if !slices.Contains(front.Remarks, remark) {
				front.Remarks = append(front.Remarks, remark)
			}
		}
	}
	ranked := rankFindings(offered)
	if len(ranked) == 0 {
		ranked = answersAsFindings(sections)
	}
	shown := fitPage(ranked)
	for _, f := range shown {
		u := urgencies[f.Urgency]
		front.Findings = append(front.Findings, doc.Finding{Mark: u.mark, Status: source.Say(u.key), Lead: f.Lead, Text: f.Text, Action: f.Action, Anchor: f.Anchor})
	}
	if left := countUrgent(ranked) - countUrgent(shown); left > 0 {
		front.Remarks = slices.Insert(front.Remarks, 0, source.Count("front.more", left))
	}
	front.Headlines = source.withAttention(front.Headlines, ranked)
	return front
}

// rankFindings joins findings on one topic, and puts the worst first.
func rankFindings(offered []Finding) []Finding {
	var joined []Finding
	for _, f := range offered {
		i := slices.IndexFunc(joined, func(g Finding) bool {
			return f.Topic != "" && g.Topic == f.Topic || g.Lead == f.Lead && g.Text == f.Text
		})
		switch {
		case i < 0:
			joined = append(joined, f)
		case !strings.Contains(joined[i].Text, f.Text):
			joined[i].Text = wording.Sentences(joined[i].Text, f.Text)
		}
	}
	slices.SortStableFunc(joined, func(a, b Finding) int { return cmp.Compare(a.Urgency, b.Urgency) })
	return joined
}

// fitPage keeps the worst findings, and the first figure to plan on however bad the rest are.
func fitPage(ranked []Finding) []Finding {
	shown := slices.Clone(first(ranked, maxFindings))
	if plan := slices.IndexFunc(ranked, func(f Finding) bool { return f.Urgency == Plan }); plan >= maxFindings {
		shown[maxFindings-1] = ranked[plan]
	}
	return shown
}

func countUrgent(findings []Finding) int {
	return len(where(findings, func(f Finding) bool { return f.Urgency <= Watch }))
}

// answersAsFindings fills page one for a study whose steps call for no action.
func answersAsFindings(sections []Section) []Finding {
	var findings []Finding
	for _, s := range sections {
		if answer := s.Answer(); answer != "" && s.Type != "" {
			findings = append(findings, Finding{Urgency: Note, Lead: s.Title + ".", Text: answer, Anchor: s.Name})
		}
	}
	return findings
}

// Answer is the section's conclusion, or "" if it has none.
func (s Section) Answer() string {
	for _, block := range s.Blocks {
		if p, ok := block.(doc.Paragraph); ok && p.Style == doc.Answer {
			return p.Text
		}
	}
	return ""
}

// withAttention ends the headline figures with the count of machines that need attention, in a fleet that was judged.
func (s Source) withAttention(headlines []doc.Headline, findings []Finding) []doc.Headline {
	var names []string
	seen := map[string]bool{}
	for _, f := range findings {
		for _, name := range f.Names {
			if f.Urgency <= Act && !seen[name] {
				names, seen[name] = append(names, name), true
			}
		}
	}
	machines, ropes := 0, 0
	for _, d := range s.Results.Data {
		machines, ropes = machines+len(d.Machines), ropes+len(d.Ropes)
	}
	if len(names) == 0 || machines < 2 {
		return first(headlines, maxHeadlines)
	}
	attention := doc.Headline{Label: s.Say("front.attention"), Value: s.Say("front.of", s.Whole(len(names)), s.Whole(machines+ropes))}
	if len(names) <= 3 {
		attention.Detail = s.List(names)
	}
	return append(slices.Clone(first(headlines, maxHeadlines-1)), attention)
}

func (s Source) frontLines() []string {
	study := s.Results.Study
	lines := where([]string{study.Mine, s.Period()}, func(line string) bool { return line != "" })
	switch {
	case study.Author != "" && !study.Date.IsZero():
		lines = append(lines, s.Say("front.by-on", study.Author, s.Date(study.Date)))
	case study.Author != "":
		lines = append(lines, s.Say("front.by", study.Author))
	case !study.Date.IsZero():
		lines = append(lines, s.Say("front.on", s.Date(study.Date)))
	}
	return lines
}

// Period words the days that the dated records cover, or is "" if there are none.
func (s Source) Period() string {
	from, to := s.Days(s.Results.Data...)
	if from.IsZero() {
		return ""
	}
	return s.Say("front.period", s.Date(from), s.Date(to))
}

// Days gives the first and last day of some dated records, or zero times.
func (s Source) Days(data ...*dataset.Data) (from, to time.Time) {
	cover := func(start, end time.Time) {
		if !start.IsZero() && (from.IsZero() || start.Before(from)) {
			from = start
		}
		if end.After(to) {
			to = end
		}
	}
	for _, d := range data {
		if start, end, dated := s.Results.Dates(d); dated {
			// A period that ends at midnight does not include the day that then begins.
			cover(start, end.Add(-min(time.Second, end.Sub(start))))
		}
		for _, rope := range d.Ropes {
			for _, inspection := range rope.Inspections {
				cover(inspection.Date, inspection.Date)
			}
		}
	}
	return from, to
}
