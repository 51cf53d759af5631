package front

import (
	"maps"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/machines"
	"headframe/report/internal/wording"
	"headframe/specs/dataset"
)

// WordFindings puts the findings into the words that the sections gave their evidence.
func WordFindings(source section.Source, sections []section.Section) []section.Finding {
	statements := map[*result.Evidence]section.Statement{}
	var findings []section.Finding
	said := map[string]bool{}
	for _, s := range sections {
		if maps.Copy(statements, s.Statements); s.Fault != "" {
			findings = append(findings, aboutSection(s, result.Watch, source.Failure(s.Title)))
		}
	}
	for _, found := range source.Results.Findings {
		// A section that broke down has left its evidence without words. Two steps may give the same words.
		if f := worded(source, found, statements); f.Lead != "" && !said[f.Lead+f.Text] {
			findings, said[f.Lead+f.Text] = append(findings, f), true
		}
	}
	if len(findings) > 0 {
		return findings
	}
	// The steps call for no action, so their answers fill page one.
	for _, s := range sections {
		if answer := s.Answer(); answer != "" && s.Type != "" {
			findings = append(findings, aboutSection(s, result.Note, section.Statement{Lead: s.Title + ".", Text: answer}))
		}
	}
	return findings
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
	f.Whole = f.Text
	// Page one has room for two more pieces of evidence, and for the causes.
	for i := 1; i < len(found.Evidence); i++ {
		added := statements[&found.Evidence[i]].Added()
		if f.Whole = wording.Sentences(f.Whole, added); i <= 2 || found.Evidence[i].Loss != nil {
			f.Text = wording.Sentences(f.Text, added)
		}
	}
	// A missed target says nothing of what to do, where other evidence may.
	if len(found.Evidence) > 1 && found.Status == result.Limit && found.Evidence[1].Status <= result.Watch {
		f.Action = statements[&found.Evidence[1]].Action
	}
	if i := slices.IndexFunc(found.Evidence, func(e result.Evidence) bool { return e.Loss != nil }); i > 0 &&
		found.Status <= result.Watch {
		const mostOfIt = 0.5
		if loss := found.Evidence[i].Loss; loss.Cause != "" && loss.CauseShare >= mostOfIt && loss.Longest == nil {
			f.Action = wording.Sentences(f.Action, source.Say("front.start-with", loss.Cause))
		}
	}
	// A missed target puts the machine's whole loss at stake, which is no estimate.
	if !found.Money.IsZero() && (found.Status == result.Act || found.Status == result.Watch) {
		stake := source.Say("front.at-stake", source.Money(found.Money.Float()))
		f.Text, f.Whole = wording.Sentences(f.Text, stake), wording.Sentences(f.Whole, stake)
	}
	for i := range found.Evidence {
		if found.Evidence[i].Kind == evidence.Left {
			f.Action = statements[&found.Evidence[i]].Action
		}
	}
	fleets := list.Where(source.Results.Data, func(d *dataset.Data) bool { return len(d.Machines) > 0 })
	ofFleet := slices.ContainsFunc(fleets, func(d *dataset.Data) bool { return d.Spec.Name == f.Dataset })
	if len(fleets) > 1 && ofFleet && f.Lead != "" && f.Machine() == "" {
		f.Lead = "[" + f.Dataset + "] " + f.Lead
	}
	switch {
	case f.Machine() != "":
		f.Anchors = []string{section.MachineAnchor(f.Dataset, f.Machine())}
	case lead.Kind == evidence.TopCause || lead.Kind == evidence.FreeTextCauses:
		f.Anchors = []string{section.CausesKey(lead.Section)}
	}
	f.Anchors = append(f.Anchors, lead.Section)
	return f
}

// Further lists the findings that have no place on page one, nor half a page of their own. A workbook gets them all.
func Further(b *section.Builder) {
	const printed = 6
	left := b.Findings
	if !b.AllRows {
		left = machines.WithoutPage(
			b,
			list.Where(left, func(f section.Finding) bool { return !f.OnPageOne && f.Status != result.Clear }),
		)
	}
	var c section.Columns[section.Finding]
	c.Add(true, section.TextColumn(b.Say("findings.column.status")),
		func(f section.Finding) doc.Cell { return b.StatusCell(f.Status) })
	c.Add(true, section.TextColumn(b.Say("findings.column.finding")), func(f section.Finding) doc.Cell {
		return section.TextCell(wording.Sentences(f.Lead, f.Text))
	})
	c.Add(true, section.TextColumn(b.Say("findings.column.action")),
		func(f section.Finding) doc.Cell { return section.TextCell(f.Action) })
	c.Print(b, "", left, printed, nil)
}
