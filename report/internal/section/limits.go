package section

import (
	"math"
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

const (
	availabilityTarget = "min_availability"
	ropeTarget         = "max_breaks"
)

func limitsSection(b *builder) {
	checks := rankedBy(b.Results.Limits, func(c analysis.LimitCheck) float64 { return -overshoot(c) })
	if len(checks) == 0 {
		return
	}
	broken := where(checks, func(c analysis.LimitCheck) bool { return c.Broken })
	b.add(doc.Paragraph{Style: doc.Question, Text: b.Say("limits.question")})
	if len(broken) == 0 {
		b.answer(b.Count("limits.met", len(checks)))
		b.find(Finding{Urgency: Fine, Lead: b.Say("limits.met.lead"), Text: b.Say("limits.nearest", checks[0].Subject, b.shortfall(checks[0])), Action: b.Say("limits.met.action")})
	} else {
		b.answer(b.Say("limits.missed", b.Whole(len(broken)), b.Whole(len(checks)), b.List(subjectsOf(broken))))
	}
	isRope := func(c analysis.LimitCheck) bool { return c.Target == ropeTarget }
	b.breachFindings(where(broken, isRope), Danger, "limits.rope")
	b.breachFindings(slices.DeleteFunc(slices.Clone(broken), isRope), Breach, "limits.machine")

	columns := []doc.Column{
		textColumn(b.Say("limits.column.subject")), textColumn(b.Say("limits.column.target")), numberColumn(b.Say("limits.column.limit")),
		numberColumn(b.Say("column.actual")), textColumn(b.Say("column.outcome")),
	}
	b.table(b.Say("limits.table"), columns, len(checks), min(max(usualTestRows, len(broken)), maxRows), func(i int) []doc.Cell {
		c, outcome := checks[i], marked(doc.Good, b.Say("limits.outcome.met"))
		switch {
		case c.Broken:
			outcome = marked(doc.Bad, b.Say("limits.outcome.broken"))
		case c.Actual.IsZero():
			outcome = marked(doc.Unknown, b.Say("limits.outcome.no-figure"))
		}
		limit, actual := b.limitCells(c)
		return []doc.Cell{text(c.Subject), text(b.Say("limits.target." + c.Target)), limit, actual, outcome}
	})
}

// overshoot is above 1 for a broken limit. Availability is judged by the time lost, which is what differs.
func overshoot(c analysis.LimitCheck) float64 {
	actual, limit := c.Actual.Float(), c.Limit.Float()
	switch c.Target {
	case availabilityTarget:
		return (1 - actual) / (1 - limit)
	case "min_mtbf":
		return limit / actual
	}
	return actual / limit
}

func subjectsOf(checks []analysis.LimitCheck) []string {
	return distinct(checks, func(c analysis.LimitCheck) string { return c.Subject })
}

// breachFindings takes the wording KEY.lead, KEY.more and KEY.action.
func (b *builder) breachFindings(broken []analysis.LimitCheck, urgency Urgency, key string) {
	names := subjectsOf(broken)
	for _, name := range first(names, maxOffered) {
		var sizes []string
		for _, c := range where(broken, func(c analysis.LimitCheck) bool { return c.Subject == name }) {
			sizes = append(sizes, b.shortfall(c))
		}
		b.find(Finding{Urgency: urgency, Names: []string{name}, Lead: b.Say(key+".lead", name), Text: wording.Sentences(sizes...), Action: b.Say(key + ".action")})
	}
	if len(names) > maxOffered {
		rest := names[maxOffered:]
		worst := broken[slices.IndexFunc(broken, func(c analysis.LimitCheck) bool { return c.Subject == rest[0] })]
		b.find(Finding{Urgency: urgency, Names: rest, Lead: b.Say(key+".more", b.List(rest)), Text: b.Say("section.titled", worst.Subject, b.shortfall(worst)), Action: b.Say(key + ".action")})
	}
}

func (b *builder) shortfall(c analysis.LimitCheck) string {
	limit, actual := b.limitCells(c)
	return b.Say("limits.size."+c.Target, actual.Text, limit.Text)
}

// limitCells adds digits until a figure that differs from its limit also looks different.
func (b *builder) limitCells(c analysis.LimitCheck) (limit, actual doc.Cell) {
	cell := func(x float64, extra int) doc.Cell {
		switch {
		case math.IsNaN(x):
			return text(wording.Absent)
		case c.Target == availabilityTarget:
			return doc.Cell{Text: b.PercentTo(x, 1+extra), Number: x, IsNumber: true, Percent: true}
		case c.Target == "max_failures" || c.Target == ropeTarget:
			return numberCell(x, b.Rounded(x, 9))
		}
		return numberCell(x, b.Digits(x, 3+extra)+"\u00a0"+b.Unit())
	}
	const mostExtraDigits = 4
	for extra := range mostExtraDigits {
		if limit, actual = cell(c.Limit.Float(), extra), cell(c.Actual.Float(), extra); limit.Text != actual.Text || !c.Broken {
			break
		}
	}
	return limit, actual
}
