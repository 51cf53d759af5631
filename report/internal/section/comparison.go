package section

import (
	"slices"
	"time"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

func comparisonSection(b *builder) {
	study := b.Results.Study
	if study.Previous == "" {
		return
	}
	b.add(doc.Paragraph{Style: doc.Question, Text: b.Say("comparison.question")})
	if len(b.Results.Comparisons) == 0 {
		reason := b.Say("comparison.unrelated")
		switch previous := study.Files.Previous; {
		case previous.Path == "":
			reason = b.Say("comparison.no-period")
		case previous.Content == nil:
			reason = b.Say("comparison.first")
		}
		b.answer(reason)
		b.Remarks = append(b.Remarks, reason)
	}
	for _, c := range b.Results.Comparisons {
		if len(b.Results.Comparisons) > 1 {
			b.add(doc.Heading{Level: 2, Text: c.Dataset})
		}
		changes := rankedBy(c.Changes, func(c analysis.Change) float64 { return c.P.Float() })
		b.answer(b.changesAnswer(c, changes), b.scoresAnswer(c.Scores))
		b.say(b.lastAudit(c)...)
		b.changesTable(changes)
		b.scorecard(c.Scores)
	}
}

func (b *builder) lastAudit(c analysis.Comparison) []string {
	var sentences []string
	if !c.From.IsZero() {
		sentences = append(sentences, b.Say("comparison.period", b.Date(c.From), b.Date(c.To.Add(-time.Second))))
	}
	if len(c.Added) > 0 {
		sentences = append(sentences, b.Say("comparison.added", b.List(c.Added)))
	}
	if len(c.Gone) > 0 {
		sentences = append(sentences, b.Say("comparison.gone", b.List(c.Gone)))
	}
	return sentences
}

func (b *builder) changed(c analysis.Change) string {
	if c.Subject == analysis.All {
		return b.Say("subject.all")
	}
	return c.Subject
}

func (b *builder) changesAnswer(c analysis.Comparison, changes []analysis.Change) string {
	switch {
	case c.Overlaps:
		b.Remarks = append(b.Remarks, b.Say("comparison.overlaps"))
		return b.Say("comparison.overlaps")
	case c.Incomplete:
		return b.Say("comparison.incomplete")
	case len(changes) == 0:
		return b.Say("comparison.no-totals")
	}
	var sentences []string
	for _, direction := range []analysis.Direction{analysis.Worsening, analysis.Improving} {
		found := where(changes, func(c analysis.Change) bool { return c.Direction == direction })
		// The fleet's change is news only where no machine's explains it.
		if ofMachines := where(found, func(c analysis.Change) bool { return c.Subject != analysis.All }); len(ofMachines) > 0 {
			found = ofMachines
		}
		if len(found) > 0 {
			sentences = append(sentences, b.changeFinding(found, direction))
		}
	}
	if len(sentences) == 0 {
		b.find(Finding{Urgency: Fine, Lead: b.Say("comparison.same.lead"), Text: b.Say("comparison.same"), Action: b.Say("comparison.same.action")})
		return b.Say("comparison.same")
	}
	return wording.Sentences(sentences...)
}

// changeFinding reports the changes in one direction, with the size of the clearest, and gives its lead.
func (b *builder) changeFinding(changes []analysis.Change, direction analysis.Direction) string {
	names, c, key := distinct(changes, b.changed), changes[0], "comparison."+string(direction)
	before, now := b.Spans(c.Before.Float(), c.Now.Float())
	measure := c.Measure
	switch {
	case measure == analysis.MeasureAvailability:
		before, now = b.Percent(c.Before.Float()), b.Percent(c.Now.Float())
	case c.Before.IsZero() || c.Now.IsZero():
		measure, before, now = analysis.MeasureFailures, b.Whole(c.FailuresBefore), b.Whole(c.FailuresNow)
	}
	f := Finding{Urgency: Note, Lead: b.Say(key, b.List(names)), Text: b.Say("comparison.size."+measure, before, now), Action: b.Say(key + ".action")}
	if len(names) > 1 {
		f.Text = b.Say("section.titled", b.changed(c), f.Text)
	}
	if direction == analysis.Worsening {
		if f.Urgency = Act; c.Subject != analysis.All {
			f.Names = names
		}
	}
	b.find(f)
	return f.Lead
}

// measureCell writes an availability as a share, a count as it is, and a time in the study's unit.
func (b *builder) measureCell(measure string, x analysis.Number) doc.Cell {
	switch measure {
	case analysis.MeasureAvailability:
		return b.percentCell(x.Float())
	case analysis.MeasureFailures:
		return b.fixedCell(x.Float(), 0)
	}
	return b.digitsCell(x.Float())
}

func (b *builder) measure(measure string) string {
	name := b.Say("measure." + measure)
	if measure == analysis.MeasureAvailability || measure == analysis.MeasureFailures {
		return name
	}
	return b.InUnit(name)
}

func (b *builder) changesTable(changes []analysis.Change) {
	isFleet := func(c analysis.Change) bool { return c.Subject == analysis.All }
	rows := slices.Concat(where(changes, isFleet), slices.DeleteFunc(slices.Clone(changes), isFleet))
	worth := len(where(rows, func(c analysis.Change) bool { return isFleet(c) || c.Direction != "" }))
	columns := []doc.Column{
		textColumn(b.Say("column.machine")), textColumn(b.Say("comparison.column.measure")), numberColumn(b.Say("comparison.column.before")),
		numberColumn(b.Say("comparison.column.now")), numberColumn(b.Say("test.column.adjusted")), textColumn(b.Say("test.column.verdict")),
	}
	b.table(b.Say("comparison.table"), columns, len(rows), min(max(usualTestRows+2, worth), maxRows), func(i int) []doc.Cell {
		c, verdict := rows[i], marked(doc.Info, b.Say("comparison.verdict.noise"))
		switch {
		case c.Direction == analysis.Worsening:
			verdict = marked(doc.Bad, b.Say("comparison.verdict.worse"))
		case c.Direction == analysis.Improving:
			verdict = marked(doc.Good, b.Say("comparison.verdict.better"))
		case c.P.IsZero():
			verdict = marked(doc.Unknown, b.Say("comparison.verdict.unknown"))
		}
		return []doc.Cell{text(b.changed(c)), text(b.measure(c.Measure)), b.measureCell(c.Measure, c.Before), b.measureCell(c.Measure, c.Now), b.pCell(c.PAdjusted.Float()), verdict}
	})
	if len(rows) > 0 {
		b.smallPrint(b.Say("comparison.method"))
	}
}
