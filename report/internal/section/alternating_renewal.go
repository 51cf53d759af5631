package section

import (
	"math"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs/dataset"
)

func alternating(r analysis.Result) *analysis.AlternatingRenewalValues {
	return r.Values.(*analysis.AlternatingRenewalValues)
}

func alternatingRenewalSection(b *builder) {
	last, t := b.longest()
	forecasts, withheld := b.outlooks(func(r analysis.Result) outlook {
		v := alternating(r)
		return outlook{r, figureAt(v.DowntimeLower, last), figureAt(v.DowntimeMean, last), figureAt(v.DowntimeUpper, last)}
	})
	worst := forecasts[0]
	b.downtimeAnswer(forecasts, withheld)
	b.downtimeExplained(worst.Result)
	b.downtimeTable(forecasts, withheld)
	b.outlookFigure(b.Say("alternating-renewal.figure", b.stretch(t)), b.InUnit(b.Say("column.down-time")), forecasts)
	if b.step.Spec.Standard {
		return
	}
	b.headline(b.Say("alternating-renewal.headline", b.stretch(t)), b.Say("span.h", b.inHours(worst.expected, worst.digits())), b.perMachine(worst.Result))
	b.missionFinding(forecasts)
	b.add(doc.Heading{Level: 2, Text: b.Say("alternating-renewal.detail", b.subject(worst.Result))})
	b.statesByTime(worst.Result)
	b.alternatingFigures(worst.Result)
}

func (b *builder) downtimeAnswer(forecasts, withheld []outlook) {
	_, t := b.longest()
	worst := forecasts[0]
	others := ""
	if len(forecasts) > 2 && !math.IsNaN(forecasts[len(forecasts)-1].expected) {
		others = b.Say("alternating-renewal.others", b.inHours(forecasts[len(forecasts)-1].expected, 2), b.inHours(forecasts[1].expected, 2))
	}
	size := b.outlookSize(forecasts, b.inHours(worst.expected, worst.digits()), b.inHours(worst.lower, worst.digits()), b.inHours(worst.upper, worst.digits()))
	lead := b.Say("alternating-renewal.lead", b.stretch(t))
	doubt, missing := b.outlookGaps(worst, withheld)
	b.answer(lead, size, doubt, others, missing)
	b.planOn(lead, b.Say("alternating-renewal.action"), wording.Sentences(size, doubt), wording.Sentences(others, missing), withheld)
}

func (b *builder) missionFinding(forecasts []outlook) {
	weakest := rankedBy(forecasts, func(o outlook) float64 { return alternating(o.Result).MissionLimit.Float() })[0].Result
	chance, mission := b.likelihoodCell(alternating(weakest).MissionLimit.Float()).Text, b.Span(float64(b.step.Spec.Mission))
	key := "alternating-renewal.mission.one"
	if len(forecasts) > 1 {
		key = "alternating-renewal.mission.least"
	}
	b.find(Finding{
		Urgency: Note, Lead: b.Say(key, b.perMachine(weakest), mission),
		Text: b.Say("alternating-renewal.mission.chance", chance), Action: b.Say("alternating-renewal.mission.action"),
	})
	b.headline(b.Say("alternating-renewal.column.mission", mission), chance, b.perMachine(weakest))
}

func (b *builder) downtimeExplained(r analysis.Result) {
	v := alternating(r)
	basis, pools, days := "outlook.range.exact", "", ""
	if v.Predictive {
		basis = "outlook.range.predictive"
	}
	if b.hasPools() {
		pools = b.Say("outlook.pools")
	}
	if last, t := b.longest(); v.CalendarDays != nil {
		days = b.Say("alternating-renewal.days", b.Rounded(b.step.Spec.HoursPerDay, 3), b.stretch(t), b.Rounded(figureAt(v.CalendarDays, last), 3))
	}
	b.say(b.Say(basis, b.level()), b.Say("outlook.start."+v.Start), b.Say("outlook.clock.service"), pools, days)
}

func (b *builder) downtimeTable(forecasts, withheld []outlook) {
	last, t := b.longest()
	rows, hasRecord := outlookRows(forecasts, withheld), b.step.Data != nil
	basis := []doc.Column{numberColumn(b.InUnit(b.Say("outlook.column.pace")))}
	if !hasRecord {
		basis = []doc.Column{numberColumn(b.InUnit(b.Say("column.mtbf"))), numberColumn(b.InUnit(b.Say("column.mttr")))}
	}
	columns := append(append([]doc.Column{textColumn(b.Say("column.machine"))}, basis...),
		numberColumn(b.InUnit(b.Say("outlook.column.expected"))), numberColumn(b.InUnit(b.Say("outlook.column.range", b.level()))),
		numberColumn(b.Say("column.failures")), numberColumn(b.Say("alternating-renewal.column.mission", b.Span(float64(b.step.Spec.Mission)))))
	downtime := aligned(b, forecasts, func(o outlook) float64 { return o.expected })
	meanUp := aligned(b, forecasts, func(o outlook) float64 { return alternating(o.Result).MeanUp.Float() })
	meanDown := aligned(b, forecasts, func(o outlook) float64 { return alternating(o.Result).MeanDown.Float() })
	b.table(b.Say("alternating-renewal.table", b.stretch(t)), columns, len(rows), maxRows, func(i int) []doc.Cell {
		o := rows[i]
		if !o.Usable() {
			return b.withheldRow(o.Result, len(columns))
		}
		v, expected := alternating(o.Result), downtime(o.expected)
		cells := []doc.Cell{b.subjectCell(o.Result), meanUp(v.MeanUp.Float()), meanDown(v.MeanDown.Float())}
		if expected.Bold = true; hasRecord {
			cells = append(cells[:1], downtime(atRecordedPace(o.Result, t, func(m *dataset.Machine) float64 { return m.DownTime })))
		}
		return append(cells, expected, b.rangeCell(downtime(o.lower), downtime(o.upper)),
			b.fixedCell(figureAt(v.Failures, last), 1), b.likelihoodCell(v.MissionLimit.Float()))
	})
}

// statesByTime follows one subject through the step's times.
func (b *builder) statesByTime(r analysis.Result) {
	v := alternating(r)
	time := numberColumn(b.InUnit(b.Say("outlook.time")))
	states := []doc.Column{
		time, numberColumn(b.Say("column.availability")), numberColumn(b.Say("alternating-renewal.column.mission", b.Span(v.Mission.Float()))),
		numberColumn(b.Say("column.failures")), numberColumn(b.Say("alternating-renewal.column.repairs")),
	}
	if v.CalendarDays != nil {
		states = append(states, numberColumn(b.Say("alternating-renewal.column.days")))
	}
	b.table(b.Say("alternating-renewal.table.states"), states, len(v.At), maxRows, func(i int) []doc.Cell {
		availability := b.percentCell(figureAt(v.Availability, i))
		availability.Text = b.PercentTo(figureAt(v.Availability, i), 2)
		return []doc.Cell{
			b.timeCell(v.At[i]), availability, b.likelihoodCell(figureAt(v.MissionReliability, i)),
			b.smallCell(figureAt(v.Failures, i)), b.smallCell(figureAt(v.Repairs, i)), b.smallCell(figureAt(v.CalendarDays, i)),
		}[:len(states)]
	})
	downtimes := []doc.Column{time}
	for _, key := range []string{"outlook.column.expected", "outlook.column.deviation", "alternating-renewal.column.p95", "outlook.legend.beta", "outlook.legend.normal"} {
		downtimes = append(downtimes, numberColumn(b.InUnit(b.Say(key))))
	}
	b.table(b.Say("alternating-renewal.table.downtime"), downtimes, len(v.At), maxRows, func(i int) []doc.Cell {
		return []doc.Cell{
			b.timeCell(v.At[i]), b.smallCell(figureAt(v.DowntimeMean, i)), b.smallCell(math.Sqrt(figureAt(v.DowntimeVariance, i))),
			b.smallCell(figureAt(v.DowntimeP95, i)), b.smallCell(figureAt(v.DowntimeP95Beta, i)), b.smallCell(figureAt(v.DowntimeP95Normal, i)),
		}
	})
}
