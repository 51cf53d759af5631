package renewal

import (
	"math"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/outlook"
	"headframe/report/internal/wording"
)

func alternating(r result.Result) *result.AlternatingRenewalValues {
	return r.Values.(*result.AlternatingRenewalValues)
}

// Alternating shows the down time to expect.
func Alternating(b *section.Builder) {
	last, t := outlook.Longest(b)
	forecasts, withheld := outlook.Rank(b, func(r result.Result) outlook.Row {
		v := alternating(r)
		return outlook.Row{
			Result: r, Expected: section.FigureAt(v.DowntimeMean, last),
			Lower: section.FigureAt(v.DowntimeLower, last), Upper: section.FigureAt(v.DowntimeUpper, last),
		}
	})
	worst := forecasts[0]
	downtimeAnswer(b, forecasts, withheld)
	downtimeExplained(b, worst.Result)
	downtimeTable(b, forecasts, withheld)
	outlook.Figure(b, b.Say("alternating-renewal.figure", outlook.Stretch(b, t)), b.InUnit(b.Say("column.down-time")),
		forecasts)
	if b.Step.Spec.Standard {
		return
	}
	b.AddHeadline(b.Say("alternating-renewal.headline", outlook.Stretch(b, t)),
		b.Say("span.h", outlook.InHours(b, worst.Expected, worst.Digits())), outlook.PerMachine(b, worst.Result))
	missionFinding(b, forecasts)
	b.Add(doc.Heading{Level: 2, Text: b.Say("alternating-renewal.detail", b.SubjectName(worst.Result))})
	statesByTime(b, worst.Result)
	alternatingFigures(b, worst.Result)
}

func downtimeAnswer(b *section.Builder, forecasts, withheld []outlook.Row) {
	_, t := outlook.Longest(b)
	worst := forecasts[0]
	others := ""
	if len(forecasts) > 2 && !math.IsNaN(forecasts[len(forecasts)-1].Expected) {
		others = b.Say("alternating-renewal.others", outlook.InHours(b, forecasts[len(forecasts)-1].Expected, 2),
			outlook.InHours(b, forecasts[1].Expected, 2))
	}
	size := outlook.Size(b, forecasts, outlook.InHours(b, worst.Expected, worst.Digits()),
		outlook.InHours(b, worst.Lower, worst.Digits()), outlook.InHours(b, worst.Upper, worst.Digits()))
	lead := b.Say("alternating-renewal.lead", outlook.Stretch(b, t))
	doubt, missing := outlook.Gaps(b, worst, withheld)
	b.AddAnswer(lead, size, doubt, others, missing)
	b.WordAs(
		evidence.Forecast,
		section.Statement{
			Lead:   lead,
			Text:   wording.Sentences(size, doubt, others, missing),
			Action: b.Say("alternating-renewal.action"),
		},
	)
}

func missionFinding(b *section.Builder, forecasts []outlook.Row) {
	weakest := list.RankedBy(forecasts, func(o outlook.Row) float64 { return alternating(o.Result).MissionLimit.Float() })[0].Result
	chance := b.LikelihoodCell(alternating(weakest).MissionLimit.Float()).Text
	mission := b.Span(float64(b.Step.Spec.Mission))
	key := "alternating-renewal.mission.one"
	if len(forecasts) > 1 {
		key = "alternating-renewal.mission.least"
	}
	b.WordAs(evidence.Mission, section.Statement{
		Lead: b.Say(key, outlook.PerMachine(b, weakest), mission),
		Text: b.Say("alternating-renewal.mission.chance", chance), Action: b.Say("alternating-renewal.mission.action"),
	})
	b.AddHeadline(b.Say("alternating-renewal.column.mission", mission), chance, outlook.PerMachine(b, weakest))
}

func downtimeExplained(b *section.Builder, r result.Result) {
	v := alternating(r)
	basis, pools, days := "outlook.range.exact", "", ""
	if v.Predictive {
		basis = "outlook.range.predictive"
	}
	if outlook.HasPools(b) {
		pools = b.Say("outlook.pools")
	}
	if last, t := outlook.Longest(b); v.CalendarDays != nil {
		days = b.Say("alternating-renewal.days", b.Rounded(b.Step.Spec.HoursPerDay, 3), outlook.Stretch(b, t),
			b.Rounded(section.FigureAt(v.CalendarDays, last), 3))
	}
	b.AddText(b.Say(basis, b.Confidence()), b.Say("outlook.start."+v.Start), b.Say("outlook.clock.service"), pools, days)
}

func downtimeTable(b *section.Builder, forecasts, withheld []outlook.Row) {
	last, t := outlook.Longest(b)
	rows, hasRecord := outlook.Rows(forecasts, withheld), b.Step.Data != nil
	basis := []doc.Column{section.NumberColumn(b.InUnit(b.Say("outlook.column.pace")))}
	if !hasRecord {
		basis = []doc.Column{
			section.NumberColumn(b.InUnit(b.Say("column.mtbf"))),
			section.NumberColumn(b.InUnit(b.Say("column.mttr"))),
		}
	}
	columns := append(
		append([]doc.Column{section.TextColumn(b.Say("column.machine"))}, basis...),
		section.NumberColumn(b.InUnit(b.Say("outlook.column.expected"))),
		section.NumberColumn(b.InUnit(b.Say("outlook.column.range", b.Confidence()))),
		section.NumberColumn(b.Say("column.failures")),
		section.NumberColumn(b.Say("alternating-renewal.column.mission", b.Span(float64(b.Step.Spec.Mission)))),
	)
	downtime := section.Aligned(b, forecasts, func(o outlook.Row) float64 { return o.Expected })
	meanUp := section.Aligned(b, forecasts, func(o outlook.Row) float64 { return alternating(o.Result).MeanUp.Float() })
	meanDown := section.Aligned(b, forecasts,
		func(o outlook.Row) float64 { return alternating(o.Result).MeanDown.Float() })
	b.AddTable(
		b.Say("alternating-renewal.table", outlook.Stretch(b, t)),
		columns,
		len(rows),
		section.MaxRows,
		func(i int) []doc.Cell {
			o := rows[i]
			if !o.Usable() {
				return b.WithheldRow(o.Result, len(columns))
			}
			v, expected := alternating(o.Result), downtime(o.Expected)
			cells := []doc.Cell{b.SubjectCell(o.Result), meanUp(v.MeanUp.Float()), meanDown(v.MeanDown.Float())}
			if expected.Bold = true; hasRecord {
				cells = append(cells[:1], downtime(section.FigureAt(v.DowntimeAtRecordedPace, last)))
			}
			return append(cells, expected, b.RangeCell(downtime(o.Lower), downtime(o.Upper)),
				b.FixedCell(section.FigureAt(v.Failures, last), 1), b.LikelihoodCell(v.MissionLimit.Float()))
		},
	)
}

// statesByTime follows one subject through the step's times.
func statesByTime(b *section.Builder, r result.Result) {
	v := alternating(r)
	time := section.NumberColumn(b.InUnit(b.Say("outlook.time")))
	states := []doc.Column{
		time,
		section.NumberColumn(b.Say("column.availability")),
		section.NumberColumn(b.Say("alternating-renewal.column.mission", b.Span(v.Mission.Float()))),
		section.NumberColumn(b.Say("column.failures")),
		section.NumberColumn(b.Say("alternating-renewal.column.repairs")),
	}
	if v.CalendarDays != nil {
		states = append(states, section.NumberColumn(b.Say("alternating-renewal.column.days")))
	}
	b.AddTable(b.Say("alternating-renewal.table.states"), states, len(v.At), section.MaxRows, func(i int) []doc.Cell {
		availability := b.PercentCell(section.FigureAt(v.Availability, i))
		availability.Text = b.PercentTo(section.FigureAt(v.Availability, i), 2)
		return []doc.Cell{
			timeCell(b, v.At[i]), availability, b.LikelihoodCell(section.FigureAt(v.MissionReliability, i)),
			b.SmallCell(section.FigureAt(v.Failures, i)), b.SmallCell(section.FigureAt(v.Repairs, i)), b.SmallCell(section.FigureAt(v.CalendarDays, i)),
		}[:len(states)]
	})
	downtimes := []doc.Column{time}
	for _, key := range []string{"outlook.column.expected", "outlook.column.deviation", "alternating-renewal.column.p95", "outlook.legend.beta", "outlook.legend.normal"} {
		downtimes = append(downtimes, section.NumberColumn(b.InUnit(b.Say(key))))
	}
	b.AddTable(b.Say("alternating-renewal.table.downtime"), downtimes, len(v.At), section.MaxRows, func(i int) []doc.Cell {
		return []doc.Cell{
			timeCell(b, v.At[i]),
			b.SmallCell(section.FigureAt(v.DowntimeMean, i)),
			b.SmallCell(math.Sqrt(section.FigureAt(v.DowntimeVariance, i))),
			b.SmallCell(section.FigureAt(v.DowntimeP95, i)),
			b.SmallCell(section.FigureAt(v.DowntimeP95Beta, i)),
			b.SmallCell(section.FigureAt(v.DowntimeP95Normal, i)),
		}
	})
}
