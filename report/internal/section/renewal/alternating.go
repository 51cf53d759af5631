package renewal

import (
	"math"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/stoppage"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/outlook"
)

func alternating(r result.Result) *result.AlternatingRenewalValues {
	return result.ValuesOf[result.AlternatingRenewalValues](r)
}

// Alternating shows the down time to expect.
func Alternating(b *section.Builder) {
	last, t := outlook.Longest(b)
	forecasts, withheld := outlook.Rank(b, func(r result.Result) outlook.Row {
		v := alternating(r)
		return outlook.Row{
			Result: withoutNormalNote(r), Expected: section.FigureAt(v.DowntimeMean, last),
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
	b.WordAs(evidence.Forecast, section.Statement{
		Lead:   lead,
		Text:   wording.Sentences(size, doubt, others, missing),
		Action: b.Say("alternating-renewal.action"),
	})
}

func missionFinding(b *section.Builder, forecasts []outlook.Row) {
	weakest := list.RankedBy(forecasts, func(o outlook.Row) float64 { return alternating(o.Result).MissionLimit.Float() })[0].Result
	chance := b.ChanceCell(alternating(weakest).MissionLimit.Float()).Text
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
	downtime := section.Aligned(b, forecasts, func(o outlook.Row) float64 { return o.Expected })
	meanUp := section.AlignedFigure(b, forecasts, func(o outlook.Row) result.Number { return alternating(o.Result).MeanUp })
	meanDown := section.AlignedFigure(b, forecasts, func(o outlook.Row) result.Number { return alternating(o.Result).MeanDown })
	caption := b.Say("alternating-renewal.table", outlook.Stretch(b, t))
	mission := b.Say("alternating-renewal.column.mission", b.Span(float64(b.Step.Spec.Mission)))
	section.AddTable(b, caption, outlook.Rows(forecasts, withheld), section.MaxRows, func(row *section.Row, o outlook.Row) {
		v := alternating(o.Result)
		row.Cell(b.Say("column.machine"), b.SubjectCell(o.Result))
		if b.Step.Data != nil {
			row.Number(b.InUnit(b.Say("outlook.column.pace")), downtime(section.FigureAt(v.DowntimeAtRecordedPace, last)))
		} else {
			row.Number(b.InUnit(b.Say("column.mtbf")), meanUp(o))
			row.Number(b.InUnit(b.Say("column.mttr")), meanDown(o))
		}
		row.Number(b.InUnit(b.Say("outlook.column.expected")), section.Bold(downtime(o.Expected)))
		row.Number(b.InUnit(b.Say("outlook.column.range", b.Confidence())), b.RangeCell(downtime(o.Lower), downtime(o.Upper)))
		row.Number(b.Say("column.failures"), b.FixedCell(section.FigureAt(v.Failures, last), 1))
		row.Number(mission, b.ChanceCell(v.MissionLimit.Float()))
		if !o.Usable() {
			b.Withhold(row, o.Result)
		}
	})
}

// statesByTime follows one subject through the step's times.
func statesByTime(b *section.Builder, r result.Result) {
	v := alternating(r)
	mission := b.Say("alternating-renewal.column.mission", b.Span(v.Mission.Float()))
	section.AddTable(b, b.Say("alternating-renewal.table.states"), v.At, section.MaxRows, func(row *section.Row, t result.Number) {
		at := func(figures []result.Number) float64 { return section.FigureAt(figures, row.Index) }
		availability := b.PercentCell(at(v.Availability))
		availability.Text = b.PercentTo(at(v.Availability), 2)
		row.Number(b.InUnit(b.Say("outlook.time")), b.RoundedCell(t.Float(), 4))
		row.Number(b.MeasureName(stoppage.Breakdown), availability)
		row.Number(mission, b.ChanceCell(at(v.MissionReliability)))
		row.Number(b.Say("column.failures"), b.SmallCell(at(v.Failures)))
		row.Number(b.Say("alternating-renewal.column.repairs"), b.SmallCell(at(v.Repairs)))
		if v.CalendarDays != nil {
			row.Number(b.Say("alternating-renewal.column.days"), b.SmallCell(at(v.CalendarDays)))
		}
	})
	section.AddTable(b, b.Say("alternating-renewal.table.downtime"), v.At, section.MaxRows, func(row *section.Row, t result.Number) {
		at := func(figures []result.Number) float64 { return section.FigureAt(figures, row.Index) }
		row.Number(b.InUnit(b.Say("outlook.time")), b.RoundedCell(t.Float(), 4))
		row.Number(b.InUnit(b.Say("outlook.column.expected")), b.SmallCell(at(v.DowntimeMean)))
		row.Number(b.InUnit(b.Say("outlook.column.deviation")), b.SmallCell(math.Sqrt(at(v.DowntimeVariance))))
		row.Number(b.InUnit(b.Say("alternating-renewal.column.p95")), b.SmallCell(at(v.DowntimeP95)))
		row.Number(b.InUnit(b.Say("outlook.legend.beta")), b.SmallCell(at(v.DowntimeP95Beta)))
		row.Number(b.InUnit(b.Say("outlook.legend.normal")), normalCell(b, b.SmallCell(at(v.DowntimeP95Normal)), t.Float(), v.NormalFrom))
	})
}
