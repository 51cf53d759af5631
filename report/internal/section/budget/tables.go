package budget

import (
	"slices"
	"time"

	"headframe/analysis/result"
	"headframe/internal/stoppage"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/forecast"
)

// figures are an expected value and its range.
type figures struct{ expected, lower, upper result.Number }

// line is one subject's budget for one period, or for the whole span. Its availability is the report's leading one.
type line struct {
	subject                             result.Result
	name                                string
	isTotal                             bool
	failures, down, availability, money figures
	chance                              result.Number
}

func at(values []result.Number, k int) result.Number {
	if values == nil {
		return result.Number{}
	}
	return values[k]
}

func periodLine(b *section.Builder, r result.Result, k int) line {
	v := budgeted(r)
	of := func(expected, lower, upper []result.Number) figures {
		return figures{at(expected, k), at(lower, k), at(upper, k)}
	}
	l := line{
		subject:      r,
		name:         b.PeriodName(v.Every, v.From[k].Time),
		failures:     of(v.Failures, v.FailuresLower, v.FailuresUpper),
		down:         of(v.DownTime, v.DownTimeLower, v.DownTimeUpper),
		availability: of(v.Availability, v.AvailabilityLower, v.AvailabilityUpper),
		money:        of(v.Money, v.MoneyLower, v.MoneyUpper),
		chance:       at(v.ChanceOfTarget, k),
	}
	switch b.Measure() {
	case stoppage.Physical:
		l.availability = of(v.PhysicalAvailability, v.PhysicalAvailabilityLower, v.PhysicalAvailabilityUpper)
	case stoppage.Mechanical:
		l.availability = of(v.MechanicalAvailability, v.MechanicalAvailabilityLower, v.MechanicalAvailabilityUpper)
	}
	return l
}

func totalLine(b *section.Builder, r result.Result) line {
	v := budgeted(r)
	l := line{
		subject:      r,
		name:         b.Say("budget.total"),
		isTotal:      true,
		failures:     figures{v.TotalFailures, v.TotalFailuresLower, v.TotalFailuresUpper},
		down:         figures{v.TotalDownTime, v.TotalDownTimeLower, v.TotalDownTimeUpper},
		availability: figures{v.TotalAvailability, v.TotalAvailabilityLower, v.TotalAvailabilityUpper},
		money:        figures{v.TotalMoney, v.TotalMoneyLower, v.TotalMoneyUpper},
	}
	switch b.Measure() {
	case stoppage.Physical:
		l.availability = figures{v.TotalPhysicalAvailability, v.TotalPhysicalAvailabilityLower, v.TotalPhysicalAvailabilityUpper}
	case stoppage.Mechanical:
		l.availability = figures{v.TotalMechanicalAvailability, v.TotalMechanicalAvailabilityLower, v.TotalMechanicalAvailabilityUpper}
	}
	return l
}

// place is a subject and the number of one of its periods, or past the last for the total.
type place struct {
	subject *result.Result
	period  int
}

// placesOf gives so many of a subject's first periods, and their total if they are all and more than one.
func placesOf(r *result.Result, periods int) (places []place) {
	if periods == len(budgeted(*r).From) && periods > 1 {
		periods++
	}
	for k := range periods {
		places = append(places, place{r, k})
	}
	return places
}

func (p place) line(b *section.Builder) line {
	if p.period == len(budgeted(*p.subject).From) {
		return totalLine(b, *p.subject)
	}
	return periodLine(b, *p.subject, p.period)
}

// addFigures adds a line's columns. Money has a range only where there is room for it.
func addFigures(b *section.Builder, row *section.Row, l line, hasTarget, moneyRange bool) {
	v := budgeted(l.subject)
	likely := b.Say("forecast.column.likely")
	row.Bold = l.isTotal
	forecast.AddForecast(b, row, b.Say("column.failures"), likely, l.failures.expected, l.failures.lower, l.failures.upper)
	if v.DownTime != nil {
		a := l.availability
		forecast.AddForecast(b, row, b.InUnit(b.Say("column.down-time")), likely, l.down.expected, l.down.lower, l.down.upper)
		row.Number(b.MeasureName(b.Measure()), b.PercentCell(a.expected.Float()))
		row.Number(likely, b.RangeCell(b.PercentCell(a.lower.Float()), upperCell(b, a)))
	}
	if hasTarget {
		row.Number(b.Say("budget.column.chance"), chanceCell(b, l.chance))
	}
	if v.Money == nil {
		return
	}
	forecast.AddForecast(b, row, b.MoneyHead(), likely, l.money.expected, l.money.lower, l.money.upper)
	if !moneyRange {
		row.Columns = row.Columns[:len(row.Columns)-1]
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
}

// upperCell spends no decimals on telling a bound from 100%, unless the expected figure is itself that close.
func upperCell(b *section.Builder, availability figures) doc.Cell {
	const nearlyAll = 0.999
	c := b.PercentCell(availability.upper.Float())
	if availability.upper.Float() > nearlyAll && availability.expected.Float() < nearlyAll {
		c.Text = b.PercentTo(availability.upper.Float(), 1)
	}
	return c
}

// chanceCell claims no certainty, which a simulation cannot give.
func chanceCell(b *section.Builder, chance result.Number) doc.Cell {
	const least, most = 0.01, 0.99
	p := chance.Float()
	c := b.PercentCell(p)
	switch {
	case chance.IsZero():
		return doc.Cell{}
	case p < least:
		c.Text = "<" + b.Level(least)
	case p > most:
		c.Text = ">" + b.Level(most)
	default:
		c.Text = b.PercentTo(p, 0)
	}
	return c
}

func frontTable(b *section.Builder, r result.Result, periods int) doc.Table {
	v := budgeted(r)
	caption := b.Say("budget.plan", spanName(b, v.BudgetPeriods, periods))
	if len(b.Results.Data) > 1 {
		caption = b.Say("section.titled", b.Step.Data.Spec.Name, caption)
	}
	places := placesOf(&r, periods)
	return section.NewTable(b, caption, places, len(places), func(row *section.Row, p place) {
		l := p.line(b)
		row.Text("", l.name)
		addFigures(b, row, l, v.Target != "", v.DownTime == nil)
	})
}

// sheet has a row for each subject and period. The report prints the first, and the workbook has them all, to paste.
func sheet(b *section.Builder, subjects []result.Result) {
	periods := len(budgeted(subjects[0]).From)
	var places []place
	for i := range subjects {
		places = append(places, placesOf(&subjects[i], periods)...)
	}
	// A subject's rows are printed whole or not at all.
	each := len(places) / len(subjects)
	printed := max(usualRows/each, 1) * each
	hasTarget := slices.ContainsFunc(subjects, func(r result.Result) bool { return budgeted(r).Target != "" })
	section.AddTable(b, b.Say("budget.table"), places, printed, func(row *section.Row, p place) {
		l := p.line(b)
		name := b.SubjectCell(l.subject)
		// The fleet's notes stand in the text above, and a machine's are needed only once.
		if p.period > 0 || l.subject.Subject == result.All {
			name.Notes = nil
		}
		row.Cell(b.Say("column.machine"), name)
		row.Text(b.Say("budget.column.period"), l.name)
		addFirstDay(b, row, budgeted(l.subject).BudgetPeriods, p.period)
		addFigures(b, row, l, hasTarget, b.AllRows)
	})
}

// addFirstDay gives a workbook the date by which a planner matches a period to a budget. A total has none.
func addFirstDay(b *section.Builder, row *section.Row, periods result.BudgetPeriods, k int) {
	if !b.AllRows {
		return
	}
	var day doc.Cell
	if k < len(periods.From) {
		day.Day = periods.From[k].Time
		day.Text = periods.From[k].Format(time.DateOnly)
	}
	row.Cell(b.Say("budget.column.first-day"), day)
}

// usualRows fill the page under the figure.
const usualRows = 20

func changeOuts(b *section.Builder, parts []result.Result) {
	type partPeriod struct {
		part   result.Result
		period int
	}
	var rows []partPeriod
	var unknown []string
	moneyHead := ""
	for _, r := range parts {
		if !r.Usable() {
			unknown = append(unknown, r.Subject)
			continue
		}
		v := result.ValuesOf[result.ChangeOutValues](r)
		if v.Money != nil {
			moneyHead = b.Say("column.money")
		}
		if v.Money != nil && v.Currency != "" {
			moneyHead += "\u00a0(" + v.Currency + ")"
		}
		for k := range len(v.From) + 1 {
			rows = append(rows, partPeriod{r, k})
		}
	}
	section.AddTable(b, b.Say("budget.table.parts"), rows, usualRows, func(row *section.Row, p partPeriod) {
		v := result.ValuesOf[result.ChangeOutValues](p.part)
		name := b.SubjectCell(p.part)
		name.Text = p.part.Subject
		period := b.Say("budget.total")
		failures, planned, money := v.TotalFailures, v.TotalPlanned, v.TotalMoney
		likely := b.FixedRangeCell(v.TotalPartsLower.Float(), v.TotalPartsUpper.Float(), 0)
		row.Bold = p.period == len(v.From)
		if !row.Bold {
			period = b.PeriodName(v.Every, v.From[p.period].Time)
			failures, planned, money = v.Failures[p.period], v.Planned[p.period], at(v.Money, p.period)
			likely = doc.Cell{}
			name.Notes = nil
		}
		row.Cell(b.Say("budget.column.part"), name)
		row.Text(b.Say("budget.column.practice"), practice(b, v))
		row.Text(b.Say("budget.column.period"), period)
		addFirstDay(b, row, v.BudgetPeriods, p.period)
		row.Number(b.Say("budget.column.failed"), b.FixedCell(failures.Float(), 1))
		row.Number(b.Say("budget.column.planned"), b.FixedCell(planned.Float(), 1))
		row.Number(b.Say("budget.column.parts"), likely)
		if moneyHead != "" {
			row.Number(moneyHead, b.RoundedCell(money.Float(), 2))
		}
	})
	if rows != nil {
		b.AddSmallPrint(b.Say("budget.parts.explained"))
	}
	if unknown != nil {
		b.AddSmallPrint(b.Say("budget.parts.unknown", b.List(unknown)))
	}
}

func practice(b *section.Builder, v *result.ChangeOutValues) string {
	switch {
	case v.Advised:
		return b.Say("budget.practice.advised", b.Time(v.Interval.Float()))
	case !v.Interval.IsZero():
		return b.Say("budget.practice.today", b.Time(v.Interval.Float()))
	}
	return b.Say("budget.practice.none")
}
