// Package system has the section of the step of that name.
package system

import (
	"cmp"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/stoppage"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs"
)

// diagramBoxes is the most machines that a block diagram can show legibly.
const diagramBoxes = 40

func memberOf(r result.Result) *result.MemberValues { return r.Values.(*result.MemberValues) }

// Fill shows the availability of the system, what each scenario would gain, and what each machine costs it.
// Part one prints the first table and the first figure, so those of the scenarios come first.
func Fill(b *section.Builder) {
	overall := b.Step.Results[0]
	v := overall.Values.(*result.SystemValues)
	members := result.With[*result.MemberValues](b.Step.Results)
	scenarios := list.Where(b.Step.Results, func(r result.Result) bool { return r.Method == result.MethodScenario })
	systemAnswer(b, overall, members, scenarios)
	scenarioTable(b, scenarios)
	scenarioFigure(b, scenarios)
	interval := b.Say("system.no-interval")
	switch {
	case !v.NextLower.IsZero():
		interval = b.Say("system.interval")
	case !v.Lower.IsZero():
		interval = b.Say("system.interval.long-run")
	}
	if v.BySimulation {
		b.AddText(append(simulationText(b, v, members), interval)...)
	} else {
		b.AddText(formulaText(b, v), b.Say("system.explained"), interval)
	}
	systemTable(b, overall, v)
	if len(members) <= diagramBoxes {
		figure := doc.Figure{Caption: b.Say("system.figure"), Diagram: new(blockDiagram(b, v.Structure, members))}
		if memberOf(members[0]).Gain.IsZero() || len(members) == 1 {
			figure.Caption = b.Say("system.figure.unmarked")
		}
		b.Add(figure)
		b.FrontFigure = &figure
	}
	membersTable(b, v, members)
}

func formulaText(b *section.Builder, v *result.SystemValues) string {
	rule := b.Say("system.independent")
	if b.Step.Spec.StopsTogether {
		rule = b.Say("system.together")
	}
	if !v.AvailabilityFormula.IsZero() {
		rule = b.Say("system.replay.followed", b.Percent(v.AvailabilityFormula.Float()))
	}
	if v.AvailabilityObserved.IsZero() {
		return rule
	}
	return wording.Sentences(b.Say("system.replay", b.Percent(v.AvailabilityObserved.Float()), b.Fixed(v.Outages.Float(), 0)), rule)
}

func simulationText(b *section.Builder, v *result.SystemValues, members []result.Result) []string {
	text := []string{b.Say("system.simulation")}
	if b.Step.Spec.StopsTogether {
		text = append(text, b.Say("system.simulation.load"))
	}
	if v.SharedStops > 0 {
		text = append(text, b.Say("system.simulation.shared", b.Whole(v.SharedStops)))
	}
	for _, r := range members {
		if share := memberOf(r).WaitingShare; !share.IsZero() {
			text = append(text, b.Say("system.simulation.waiting", r.Subject, b.PercentTo(share.Float(), 0)))
		}
	}
	return text
}

func outputUnit(b *section.Builder) string { return cmp.Or(b.Step.Spec.OutputUnit, "t") }

// amountText writes an estimate with a unit, which may be empty.
func amountText(b *section.Builder, x result.Number, unit string) string {
	if unit == "" {
		return b.Rounded(x.Float(), 3)
	}
	return b.Rounded(x.Float(), 3) + "\u00a0" + unit
}

// lossText words a time, with its output and the worth of that as far as the step gives them.
func lossText(b *section.Builder, time, output, money result.Number) string {
	span := amountText(b, time, b.Unit())
	switch {
	case !money.IsZero():
		return b.Say("system.loss.money", span, amountText(b, output, outputUnit(b)),
			amountText(b, money, b.Step.Spec.Currency))
	case !output.IsZero():
		return b.Say("system.loss.output", span, amountText(b, output, outputUnit(b)))
	}
	return span
}

func withUnit(title, unit string) string {
	if unit == "" {
		return title
	}
	return title + "\u00a0(" + unit + ")"
}

// estimateCell shows three significant digits even of a large figure, whose other digits are noise.
func estimateCell(b *section.Builder, x result.Number) doc.Cell {
	return b.RoundedCell(x.Float(), 3)
}

func systemTable(b *section.Builder, overall result.Result, v *result.SystemValues) {
	type figure struct {
		title                                        string
		expected, nextLower, nextUpper, lower, upper result.Number
	}
	availability := figure{b.MeasureName(stoppage.Breakdown), v.Availability, v.NextLower, v.NextUpper, v.Lower, v.Upper}
	if v.BySimulation {
		availability.title = b.Say("system.row.share")
	}
	losses := list.Where([]figure{
		{b.InUnit(b.Say("column.down-time")),
			v.DownTime, v.NextDownTimeLower, v.NextDownTimeUpper, v.DownTimeLower, v.DownTimeUpper},
		{withUnit(b.Say("system.row.output"), outputUnit(b)),
			v.LostOutput, v.NextLostOutputLower, v.NextLostOutputUpper, v.LostOutputLower, v.LostOutputUpper},
		{withUnit(b.Say("system.row.cost"), b.Step.Spec.Currency),
			v.Cost, v.NextCostLower, v.NextCostUpper, v.CostLower, v.CostUpper},
	}, func(f figure) bool { return !f.expected.IsZero() })
	caption := b.Say("system.table", b.Span(v.NextTime.Float()))
	section.AddTable(b, caption, slices.Insert(losses, 0, availability), section.MaxRows, func(row *section.Row, f figure) {
		title := section.TextCell(f.title)
		cell := func(x result.Number) doc.Cell { return estimateCell(b, x) }
		if row.Index == 0 {
			title = b.SubjectCell(overall)
			title.Text = f.title
			cell = func(x result.Number) doc.Cell { return b.PercentCell(x.Float()) }
		}
		row.Cell(b.Say("system.column.figure"), title)
		row.Number(b.Say("system.column.expected"), cell(f.expected))
		if !v.NextLower.IsZero() {
			row.Number(b.Say("system.column.next", b.Confidence()), b.RangeCell(cell(f.nextLower), cell(f.nextUpper)))
		}
		if !v.Lower.IsZero() {
			row.Number(b.Say("system.column.long-run", b.Confidence()), b.RangeCell(cell(f.lower), cell(f.upper)))
		}
	})
}

func membersTable(b *section.Builder, v *result.SystemValues, members []result.Result) {
	spec := b.Step.Spec
	printed := list.First(members, section.MaxRows)
	up := section.AlignedFigure(b, printed, func(r result.Result) result.Number { return memberOf(r).MeanUp })
	down := section.AlignedFigure(b, printed, func(r result.Result) result.Number { return memberOf(r).MeanDown })
	gained := section.AlignedFigure(b, printed, func(r result.Result) result.Number { return memberOf(r).GainTime })
	caption := b.Say("system.members", b.Span(b.Step.Horizon))
	if v.BySimulation {
		caption = b.Say("system.members.fleets", b.Span(b.Step.Horizon))
	}
	section.AddTable(b, caption, members, section.MaxRows, func(row *section.Row, r result.Result) {
		m := memberOf(r)
		row.Cell(b.Say("column.machine"), b.SubjectCell(r))
		row.Number(b.InUnit(b.Say("column.mtbf")), up(r))
		row.Number(b.InUnit(b.Say("column.mttr")), down(r))
		row.Number(b.MeasureName(stoppage.Breakdown), b.PercentCell(m.Availability.Float()))
		row.Number(b.InUnit(b.Say("system.column.time")), gained(r))
		if spec.Throughput > 0 {
			row.Number(withUnit(b.Say("system.column.output"), outputUnit(b)), estimateCell(b, m.GainOutput))
		}
		if spec.Price > 0 {
			row.Number(withUnit(b.Say("system.column.value"), spec.Currency), estimateCell(b, m.GainValue))
		}
	})
}

// blockDiagram marks the first of the members, which has the most to gain.
func blockDiagram(b *section.Builder, s specs.Structure, members []result.Result) doc.Diagram {
	if s.Bunker > 0 {
		return doc.Diagram{Label: b.Say("system.bunker"), Detail: amountText(b, result.Num(s.Bunker), outputUnit(b))}
	}
	for i, r := range members {
		if len(s.Parts) == 0 && r.Subject == cmp.Or(s.Machine, s.Fleet) {
			m := memberOf(r)
			box := doc.Diagram{
				Label:  r.Subject,
				Detail: b.Percent(m.Availability.Float()),
				Alert:  i == 0 && len(members) > 1 && m.Gain.Float() > 0,
			}
			if m.Machines > 1 {
				box.Detail = b.Say("system.fleet", b.Whole(s.Need), b.Whole(m.Machines), box.Detail)
			}
			return box
		}
	}
	d := doc.Diagram{InSeries: s.K == len(s.Parts)}
	if !d.InSeries {
		d.Label = b.Say("front.of", b.Whole(s.K), b.Whole(len(s.Parts)))
	}
	for _, part := range s.Parts {
		d.Parts = append(d.Parts, blockDiagram(b, part, members))
	}
	return d
}
