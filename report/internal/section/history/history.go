// Package history has the section of the step of that name, and page one's chart.
package history

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/period"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

func historyOf(r result.Result) *result.HistoryValues { return r.Values.(*result.HistoryValues) }

// Fill shows how each period went, and says whether things are getting better.
func Fill(b *section.Builder) {
	first := b.Step.Results[0]
	v := historyOf(first)
	// The history of a plant's items is drawn in the heat map, and on their own pages.
	if b.Step.Data.Plant() != nil {
		b.Blocks = nil
		if b.AllRows {
			everySubject(b)
		}
		return
	}
	if b.Uncovered() && !b.AllRows {
		b.AddAnswer(b.Say("history.uncovered"))
		return
	}
	if first.Subject != result.All {
		b.Add(doc.Heading{Level: 2, Text: b.SubjectName(first)})
	}
	b.AddAnswer(direction(b), latest(b, v), unusual(b, v))
	enough := floats.Sum(section.Counts(v.Failures)) >= section.FewestCharted
	if enough && len(v.From) > 1 && slices.ContainsFunc(v.UpTime, func(t result.Number) bool { return t.Float() > 0 }) {
		figures(b, v)
	}
	table(b, v)
	if b.AllRows {
		everySubject(b)
	}
}

// direction gives the verdicts of the step changes on the whole fleet.
func direction(b *section.Builder) string {
	for _, r := range result.OnDataset[*result.ChangeValues](b.Results, b.Step.Data) {
		if v := r.Values.(*result.ChangeValues); r.Subject == result.All && !v.P.IsZero() {
			repairs := ""
			if v.Repairs != nil && v.Repairs.Direction != "" {
				repairs = wording.Capital(b.Say("changes.repairs." + string(v.Repairs.Direction)))
			}
			return wording.Sentences(rateDirection(b, r.Verdict, v), repairs)
		}
	}
	return ""
}

func rateDirection(b *section.Builder, verdict result.Verdict, v *result.ChangeValues) string {
	when, sentence := b.When(b.Step.Data, v.From), ""
	switch {
	case verdict == result.NoChange || verdict == result.Burst && len(v.DueTo) > 0:
		return b.Say("history.steady")
	case toldOfFleet(b, evidence.LoggingChange):
		return b.Say("history.logging", when)
	case v.Reverted:
		return b.Say("history.reverted")
	case verdict == result.Burst:
		sentence = b.Say("history.burst", when)
	case verdict == result.StepChange:
		sentence = b.Say("history.step."+string(v.Direction), when)
	default:
		sentence = b.Say("history.trend." + string(v.Direction))
	}
	if len(v.DueTo) > 0 {
		return wording.Sentences(sentence, b.Say("changes.due-to", b.List(v.DueTo)))
	}
	return sentence
}

// toldOfFleet reports whether a finding about the whole fleet has evidence of one of some kinds.
func toldOfFleet(b *section.Builder, kinds ...evidence.Kind) bool {
	return slices.ContainsFunc(b.Results.Findings, func(f result.Finding) bool {
		return f.Dataset == b.Step.Data.Spec.Name && slices.ContainsFunc(f.Evidence, func(e result.Evidence) bool {
			return slices.Contains(kinds, e.Kind) && slices.Contains(e.Subjects, result.All)
		})
	})
}

func latest(b *section.Builder, v *result.HistoryValues) string {
	last := v.LastWhole()
	if last < 0 {
		return b.Say("history.short")
	}
	p, name := v.Period(last), b.PeriodName(v.Every, v.From[last].Time)
	failures := b.Count("count.failures", p.Failures)
	if p.Availability.IsZero() {
		return b.Say("history.latest.count", name, failures)
	}
	return b.Say("history.latest.time", name, failures, b.Time(p.DownTime.Float()),
		b.MeasureName(b.Measure()), b.Percent(b.Measure().Of(p.Use)))
}

// standing says on which side of its limits a period lies, if either, and whether by its count of failures
// and not its down time. Worse counts before better.
func standing(v *result.HistoryValues, i int) (side result.Direction, byCount bool) {
	if v.ControlLimits == nil {
		return "", false
	}
	failures := float64(v.Failures[i])
	down := section.FigureAt(v.DownTime, i)
	switch {
	case down > section.FigureAt(v.DownTimeUpper, i):
		return result.Worsening, false
	case failures > v.FailuresUpper[i].Float():
		return result.Worsening, true
	case v.Part[i]:
		// The last hours of a log may hold only the end of a repair.
	case down < section.FigureAt(v.DownTimeLower, i):
		return result.Improving, false
	case failures < v.FailuresLower[i].Float():
		return result.Improving, true
	}
	return "", false
}

func unusual(b *section.Builder, v *result.HistoryValues) string {
	const fewest, mostNamed = 4, 3
	if v.ControlLimits == nil || len(v.From) < fewest {
		return ""
	}
	var worse []string
	better := false
	for i, day := range v.From {
		side, _ := standing(v, i)
		better = better || side == result.Improving
		if side == result.Worsening {
			worse = append(worse, b.PeriodName(v.Every, day.Time))
		}
	}
	switch {
	case len(worse) > mostNamed:
		return b.Say("history.unusual.many", b.Whole(len(worse)), b.Whole(len(v.From)))
	case len(worse) > 0:
		return b.Say("history.unusual", b.List(worse))
	case better || direction(b) != b.Say("history.steady"):
		return b.Say("history.usual.or-better")
	}
	return b.Say("history.usual")
}

// line is one period in the table.
type line struct {
	result.PeriodTotals
	subject, name string
	standing      result.Direction
	byCount       bool
	total         bool
}

func rowsOf(b *section.Builder, v *result.HistoryValues, subject string) []line {
	var rows []line
	for i, day := range slices.Backward(v.From) {
		r := line{
			PeriodTotals: v.Period(i),
			subject:      subject,
			name:         wording.Capital(b.PeriodName(v.Every, day.Time)),
		}
		r.standing, r.byCount = standing(v, i)
		if v.Part[i] {
			r.name += section.PartMark
		}
		rows = append(rows, r)
	}
	return rows
}

func table(b *section.Builder, v *result.HistoryValues) {
	const printed = 13
	rows := rowsOf(b, v, "")
	if year := v.YearToDate; year != nil && v.Every != "year" && len(rows) > 1 {
		name := b.Say("history.year-to-date")
		if b.Step.Data.Calendar().Around(period.Year, year.From.Time).First != year.From.Time {
			name = b.Say("history.since", b.Date(year.From.Time))
		}
		rows = slices.Insert(rows, 0, line{PeriodTotals: *year, name: name, total: true})
	}
	judged := slices.ContainsFunc(list.First(rows, printed), func(p line) bool { return p.standing != "" })
	section.AddTable(b, b.ByPeriod(b.Say("history.table"), v), rows, printed, func(row *section.Row, p line) {
		row.Bold = p.total
		addTotals(b, row, v, p)
		if judged {
			row.Cell(b.Say("history.column.standing"), standingCell(b, p))
		}
	})
}

// everySubject gives the workbook the history of each group and machine.
func everySubject(b *section.Builder) {
	var rows []line
	for _, r := range list.Where(b.Step.Results, func(r result.Result) bool { return r.Subject != result.All }) {
		rows = append(rows, rowsOf(b, historyOf(r), r.Subject)...)
	}
	v := historyOf(b.Step.Results[0])
	section.AddTable(b, b.ByPeriod(b.Say("history.table.machines"), v), rows, len(rows), func(row *section.Row, p line) {
		row.Text(b.Say("column.machine"), p.subject)
		addTotals(b, row, v, p)
	})
}

func addTotals(b *section.Builder, row *section.Row, v *result.HistoryValues, p line) {
	timed := v.DownTime != nil
	row.Text(b.Say("history.column.period"), p.name)
	if timed && b.Step.Data.Plant() == nil {
		row.Number(b.MeasureName(b.Measure()), b.PercentCell(b.Measure().Of(p.Use)))
	}
	row.Number(b.Say("column.failures"), b.WholeCell(p.Failures))
	if timed {
		row.Number(b.InUnit(b.Say("column.down-time")), b.TimeCell(p.DownTime.Float()))
	}
	if v.PlannedTime != nil {
		row.Number(b.InUnit(b.Say("time-use.planned")), b.TimeCell(p.Use.Planned))
	}
	if v.Output != nil {
		row.Number(b.Say("column.output", b.Step.Data.OutputLabel), b.DigitsCell(p.Output.Float()))
	}
	row.Number(b.InUnit(b.Say("column.between")), b.TimeCell(p.MTBF.Float()))
	if timed {
		row.Number(b.InUnit(b.Say("column.repair")), b.TimeCell(p.MTTR.Float()))
	}
	if v.Money != nil {
		row.Number(b.MoneyHead(), b.MoneyCell(p.Money.Float()))
	}
}

// standingCell says which figure lies beyond its limit, since many failures can come with little down time.
func standingCell(b *section.Builder, p line) doc.Cell {
	if p.standing == "" {
		return doc.Cell{}
	}
	mark := doc.Info
	if p.standing == result.Worsening {
		mark = doc.Caution
	}
	if p.byCount {
		return section.MarkedCell(mark, b.Say("history.standing.failures."+string(p.standing)))
	}
	return section.MarkedCell(mark, b.Say("history.standing.down-time."+string(p.standing)))
}
