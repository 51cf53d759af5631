package section

import (
	"cmp"
	"slices"
	"strings"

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
	var spare []doc.Figure
	for _, s := range sections {
		offered = append(offered, s.Findings...)
		front.Headlines = append(front.Headlines, s.Headlines...)
		if s.FrontFigure != nil && front.Figures == nil {
			front.Figures = []doc.Figure{*s.FrontFigure}
		}
		spare = append(spare, s.SpareFigures...)
		for _, remark := range s.Remarks {
			if !slices.Contains(front.Remarks, remark) {
				front.Remarks = append(front.Remarks, remark)
			}
		}
	}
	ranked := rankFindings(offered)
	// Records that may be missing make everything look well.
	if slices.ContainsFunc(source.Results.Data, func(d *dataset.Data) bool { return d.Account.Incomplete() }) {
		ranked = where(ranked, func(f Finding) bool { return f.Urgency != Fine })
	}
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
	attention := needingAttention(ranked)
	front.Headlines = source.withAttention(front.Headlines, attention)
	front.Figures = append(front.Figures, spare...)
	for i, figure := range front.Figures {
		front.Figures[i] = source.highlighted(figure, attention)
	}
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
		default:
			joined[i].Text = withNewSentences(joined[i].Text, f.Text)
		}
	}
	slices.SortStableFunc(joined, func(a, b Finding) int { return cmp.Compare(a.Urgency, b.Urgency) })
	return joined
}

// withNewSentences adds a text to another, without the sentence that both end in, such as a caveat.
func withNewSentences(text, more string) string {
	if strings.Contains(text, more) {
		return text
	}
	if last := strings.LastIndex(more, ". "); last >= 0 {
		text = strings.TrimSuffix(text, more[last+1:])
	}
	return wording.Sentences(text, more)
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
