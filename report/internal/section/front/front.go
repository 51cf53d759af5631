package front

import (
	"maps"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/wording"
)

const (
	maxFindings  = 7
	maxHeadlines = 4
)

// Page makes page one from what the sections offer.
func Page(source section.Source, sections []section.Section, ranked []Finding) doc.Front {
	study := source.Results.Study
	front := doc.Front{
		Title:         study.Title,
		Lines:         frontLines(source),
		Logo:          study.Files.Logo.Content,
		FindingsTitle: source.Say("front.findings"),
	}
	var spare []doc.Figure
	for _, s := range sections {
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
	shown := fitPage(ranked)
	for _, f := range shown {
		u := urgencies[f.Status]
		front.Findings = append(
			front.Findings,
			doc.Finding{Mark: u.mark, Status: source.Say(u.key), Lead: f.Lead, Text: f.Text, Action: f.Action, Anchor: f.Anchor},
		)
	}
	if left := countUrgent(ranked) - countUrgent(shown); left > 0 {
		front.Remarks = slices.Insert(front.Remarks, 0, source.Count("front.more", left))
	}
	attention := needingAttention(source.Results)
	front.Headlines = withAttention(source, front.Headlines, attention)
	front.Figures = append(front.Figures, spare...)
	for i, figure := range front.Figures {
		front.Figures[i] = highlighted(source, figure, attention)
	}
	return front
}

// Finding is a finding with its words.
type Finding struct {
	result.Finding
	section.Statement
	// Anchor is the name of the section that has the detail.
	Anchor string
}

var urgencies = [...]struct {
	key  string
	mark doc.Mark
}{
	result.Urgent: {
		"urgency.danger",
		doc.Bad,
	},
	result.Limit: {"urgency.breach", doc.Bad},
	result.Act:   {"urgency.act", doc.Bad},
	result.Watch: {
		"urgency.watch",
		doc.Caution,
	},
	result.Plan:  {"urgency.plan", doc.Info},
	result.Note:  {"urgency.note", doc.Info},
	result.Clear: {"urgency.fine", doc.Good},
}

// WordFindings puts the findings into the words that the sections gave their evidence.
func WordFindings(source section.Source, sections []section.Section) []Finding {
	statements := map[*result.Evidence]section.Statement{}
	var findings []Finding
	said := map[string]bool{}
	for _, s := range sections {
		maps.Copy(statements, s.Statements)
		if s.Fault != "" {
			findings = append(
				findings,
				Finding{Finding: result.Finding{Status: result.Watch}, Statement: source.Failure(s.Title), Anchor: s.Name},
			)
		}
	}
	for _, found := range source.Results.Findings {
		f := Finding{Finding: found, Statement: statements[&found.Evidence[0]], Anchor: found.Evidence[0].Section}
		// Page one has room for two more pieces of evidence, and for the causes.
		for i := 1; i < len(found.Evidence); i++ {
			if s := statements[&found.Evidence[i]]; i <= 2 || found.Evidence[i].Kind == evidence.Loss {
				f.Text = wording.Sentences(f.Text, s.Added())
			}
		}
		// A missed target says nothing of what to do, where other evidence may.
		if len(found.Evidence) > 1 && found.Status == result.Limit && found.Evidence[1].Status <= result.Watch {
			f.Action = statements[&found.Evidence[1]].Action
		}
		// A section that broke down has left its evidence without words. Two steps may give the same words.
		if f.Lead != "" && !said[f.Lead+f.Text] {
			findings, said[f.Lead+f.Text] = append(findings, f), true
		}
	}
	if len(findings) == 0 {
		return answersAsFindings(sections)
	}
	return findings
}

// fitPage keeps the first findings in their order, but makes room among them for the essential ones.
// Those never take the place of an urgent finding, nor more than half of the page.
func fitPage(ranked []Finding) []Finding {
	keep := map[int]bool{}
	take := func(most int, wanted func(Finding) bool) {
		for i, f := range ranked {
			if len(keep) < most && wanted(f) {
				keep[i] = true
			}
		}
	}
	take(maxFindings, func(f Finding) bool { return f.Status == result.Urgent })
	take(maxFindings/2, func(f Finding) bool { return f.Status <= result.Watch })
	take(maxFindings, func(f Finding) bool { return f.Essential })
	take(maxFindings, func(Finding) bool { return true })
	var shown []Finding
	for _, i := range slices.Sorted(maps.Keys(keep)) {
		shown = append(shown, ranked[i])
	}
	return shown
}

func countUrgent(findings []Finding) int {
	return len(list.Where(findings, func(f Finding) bool { return f.Status <= result.Watch }))
}

// answersAsFindings fills page one for a study whose steps call for no action.
func answersAsFindings(sections []section.Section) []Finding {
	var findings []Finding
	for _, s := range sections {
		if answer := s.Answer(); answer != "" && s.Type != "" {
			findings = append(
				findings,
				Finding{
					Finding:   result.Finding{Status: result.Note},
					Statement: section.Statement{Lead: s.Title + ".", Text: answer},
					Anchor:    s.Name,
				},
			)
		}
	}
	return findings
}

func frontLines(s section.Source) []string {
	study := s.Results.Study
	lines := list.Where([]string{study.Mine, s.Period()}, func(line string) bool { return line != "" })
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
