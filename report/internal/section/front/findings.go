package front

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/wording"
	"headframe/report/internal/section"
	"headframe/specs/dataset"
)

// WordFindings puts the findings into the words that the sections gave their evidence.
func WordFindings(source section.Source, sections []section.Section) []section.Finding {
	statements := map[*result.Evidence]section.Statement{}
	var findings []section.Finding
	said := map[string]bool{}
	for _, s := range sections {
		maps.Copy(statements, s.Statements)
		if s.Fault != "" {
			findings = append(findings, aboutSection(s, result.Watch, source.Failure(s.Title)))
		}
	}
	for _, found := range source.Results.Findings {
		if lead := &found.Evidence[0]; lead.Kind == evidence.StepFailed {
			statements[lead] = failure(source, sections, lead)
		}
		// A section that broke down has left its evidence without words. Two steps may give the same words.
		if f := worded(source, found, statements); f.Lead != "" && !said[f.Lead+f.Text] {
			findings = append(findings, f)
			said[f.Lead+f.Text] = true
		}
	}
	isNews := func(f section.Finding) bool {
		inPlan := func(s section.Section) bool { return s.Plan != nil && slices.Contains(f.Anchors, s.Name) }
		return !f.Aside && (f.Status != result.Plan || !slices.ContainsFunc(sections, inPlan))
	}
	if slices.ContainsFunc(findings, isNews) {
		return findings
	}
	// The steps call for no action, so their answers fill page one. Beside a plan or old findings, the totals are enough.
	onlyTotals := len(findings) > 0
	for _, s := range sections {
		if answer := s.Answer(); answer != "" && s.Type != "" && (s.Type == "summary" || !onlyTotals) {
			findings = append(findings, aboutSection(s, result.Note, section.Statement{Lead: s.Title + ".", Text: answer}))
		}
	}
	return findings
}

// failure words an internal error of the analysis. One in a rule is quoted, since no section may show it.
func failure(source section.Source, sections []section.Section, e *result.Evidence) section.Statement {
	title := source.Say("front.findings")
	if i := slices.IndexFunc(sections, func(s section.Section) bool { return s.Name == e.Section }); i >= 0 {
		title = sections[i].Title
	}
	words := source.Failure(title)
	if len(e.Results) > 0 {
		words.Text = section.WordWarning(source.Words, e.Results[0].Warnings[0])
	}
	return words
}

func aboutSection(s section.Section, status result.Urgency, words section.Statement) section.Finding {
	return section.Finding{Finding: result.Finding{Status: status}, Statement: words, Anchors: []string{s.Name}}
}

func worded(
	source section.Source,
	found result.Finding,
	statements map[*result.Evidence]section.Statement,
) section.Finding {
	lead := &found.Evidence[0]
	f := section.Finding{Finding: found, Statement: statements[lead]}
	brief := cmp.Or(f.Brief, f.Text)
	var stops, more, old []string
	if found.Advice.AtStake {
		f.Text = wording.Sentences(f.Text, source.Say("front.at-stake", source.Money(found.Money.Float())))
	}
	for i := 1; i < len(found.Evidence); i++ {
		e := &found.Evidence[i]
		switch added := statements[e].Added(); {
		case added == "":
		case e.Aside:
			old = append(old, added)
		case e.Kind == evidence.Loss || e.Kind == evidence.TopCause:
			stops = append(stops, added)
		default:
			more = append(more, added)
		}
	}
	f.Whole = wording.Sentences(slices.Concat([]string{f.Text}, more, stops, old, []string{f.Caveat})...)
	// Page one has room for the period's own stops and one reason. A missed target is no reason.
	if len(stops) == 0 || lead.Kind == evidence.LimitBroken {
		f.Text = wording.Sentences(slices.Concat([]string{f.Text}, stops, list.First(more, 1))...)
	} else {
		f.Text = wording.Sentences(append([]string{brief}, stops...)...)
	}
	f.Action = statements[&found.Evidence[found.Advice.From]].Action
	if cause := found.Advice.StartWith; cause != "" {
		f.Action = wording.Sentences(f.Action, source.Say("front.start-with", cause))
	}
	f.Lead = withDataset(source.Results, f.Dataset, f.Lead)
	shorten := shortener(source.Results, found)
	for _, text := range []*string{&f.Lead, &f.Text, &f.Whole, &f.Action} {
		*text = shorten.Replace(*text)
	}
	switch {
	case f.Machine() != "":
		f.Anchors = []string{section.MachineAnchor(f.Dataset, f.Machine())}
	case slices.Contains(lead.Reasons, result.ConcernCause):
		f.Anchors = []string{section.CausesKey(lead.Section)}
	}
	f.Anchors = append(f.Anchors, lead.Section)
	return f
}

// shortener cuts the middle out of the long names that a finding may hold, so that its sentences stay whole.
func shortener(results *result.Results, f result.Finding) *strings.Replacer {
	const longest, tail = 48, 12
	var pairs []string
	add := func(name string) {
		if len(name) > longest && utf8.RuneCountInString(name) > longest {
			runes := []rune(name)
			pairs = append(pairs, name, string(runes[:longest-tail-1])+"…"+string(runes[len(runes)-tail:]))
		}
	}
	for _, d := range list.Where(results.Data, func(d *dataset.Data) bool { return d.Spec.Name == f.Dataset }) {
		for _, cause := range d.Causes {
			add(cause)
		}
		for i := range d.Machines {
			add(d.Machines[i].Name)
			add(d.Machines[i].Group)
		}
	}
	for _, name := range f.Subjects {
		add(name)
	}
	return strings.NewReplacer(pairs...)
}

// Further lists the findings that have no place on page one. A workbook gets them all.
func Further(b *section.Builder) {
	const printed = 6
	left := b.Findings
	if !b.AllRows {
		left = list.Where(left, func(f section.Finding) bool {
			// The section on causes gives the largest in any case.
			return !f.OnPageOne && f.Status != result.Clear && (!f.Aside || f.Evidence[0].Kind != evidence.TopCause)
		})
	}
	hasAdvice := b.AllRows || slices.ContainsFunc(list.First(left, printed), func(f section.Finding) bool { return f.Action != "" })
	section.AddTable(b, "", left, printed, func(row *section.Row, f section.Finding) {
		row.Cell(b.Say("findings.column.status"), b.StatusCell(f.Status))
		row.Text(b.Say("findings.column.finding"), wording.Sentences(f.Lead, f.Text, f.Caveat))
		if hasAdvice {
			row.Text(b.Say("findings.column.action"), f.Action)
		}
	})
}
