// Package machines gathers what is known machine by machine: the ranked table of a fleet, half a page
// for each machine with a finding, and the words for what a machine lost.
package machines

import (
	"cmp"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/stoppage"
	"headframe/internal/wording"
	"headframe/report/internal/section"
	"headframe/specs/dataset"
)

// Fill words what each machine lost, for its finding.
func Fill(b *section.Builder) {
	for _, d := range b.Results.Data {
		b.Dataset = d.Spec.Name
		b.Step.Data = d
		b.Word(evidence.Loss, func(e result.Evidence) section.Statement { return lossStatement(b, d.HomeOf(e.Loss.Machine.Name), e) })
		b.Word(evidence.CommonStop, func(e result.Evidence) section.Statement { return commonStop(b, e) })
		for _, kind := range []evidence.Kind{evidence.LowAvailability, evidence.LongPlannedWork} {
			b.Word(kind, func(e result.Evidence) section.Statement { return lowStatement(b, e) })
		}
		wordWork(b)
		b.Word(evidence.Left, func(e result.Evidence) section.Statement {
			text := b.Say("machines.left", e.Loss.Machine.Name)
			return section.Statement{Lead: text, Also: text, Action: b.Say("machines.left.action")}
		})
		b.WordAs(evidence.Unconfirmed, b.Phrased("machines.unconfirmed"))
	}
}

// lowStatement says what kept a machine far below the others on the leading measure.
func lowStatement(b *section.Builder, e result.Evidence) section.Statement {
	m := e.Loss.Machine
	use := stoppage.UseOf(m)
	s := section.Statement{
		Lead: b.Say("machines.low."+string(b.Measure()), m.Name, b.Percent(b.Measure().Of(use)), b.Percent(e.Loss.Others)),
	}
	if e.Kind == evidence.LongPlannedWork {
		s.Text = b.Say("machines.low.planned", b.Time(use.Planned))
		s.Action = b.Say("machines.low.planned.action", m.Name)
		if causes := list.RankedBy(m.PlannedCauses, func(p dataset.Part) float64 { return -p.DownTime }); len(causes) > 0 && causes[0].Value != "" {
			s.Text = b.Say("machines.low.planned.cause", b.Time(use.Planned), b.Time(causes[0].DownTime), causes[0].Value)
		}
	}
	s.Also = s.Lead
	return s
}

func commonStop(b *section.Builder, e result.Evidence) section.Statement {
	loss := e.Loss
	when := b.When(b.Step.Data, loss.Worst.Start)
	return section.Statement{
		Lead:   b.Say("machines.together", b.Count("count.machines", len(e.Subjects)), when),
		Text:   wording.Sentences(b.Say("machines.together.text", b.Time(loss.Down), b.Share(loss.Share)), b.WorstStop(loss, true)),
		Action: b.Say("machines.together.action", when),
	}
}

func lossStatement(b *section.Builder, d *dataset.Data, e result.Evidence) section.Statement {
	loss := e.Loss
	m := loss.Machine
	if loss.Stops == 0 {
		return section.Statement{Also: b.Say("machines.quiet", m.Name)}
	}
	measure := ".count"
	size := b.Count("count.failures", m.Failures)
	if e.Hours > 0 {
		measure = ".time"
		size = b.Time(m.DownTime)
	}
	if e.Money > 0 {
		measure = ".money"
		size = b.Say("machines.size.money", b.Money(e.Money), size)
	}
	// Beyond this, a multiple says only that one stop was very long.
	const mostTimes = 20
	// Within this factor of 1, it would give chance a false precision.
	const aboutUsual = 1.25
	switch {
	case loss.Times > 1/aboutUsual && loss.Times < aboutUsual:
		size = b.Say("machines.usual.about", size)
	case loss.Times > 0 && loss.Times <= mostTimes:
		size = b.Say("machines.usual", size, b.Rounded(loss.Times, 2))
	}
	s := section.Statement{Lead: b.Say("machines.only"+measure, m.Name, size), Action: b.Remedy(loss, m.Name)}
	if loss.Rank == 1 && len(d.Machines) > 1 {
		s.Lead = b.Say("machines.worst"+measure, m.Name, size)
	}
	s.Text = b.CauseStops(loss)
	if m.UpTime == 0 && d.HasUp && m.DownTime > 0 {
		s.Text = b.Say("machines.down-throughout", m.Name)
		s.Action = b.Say("machines.down-throughout.action", m.Name)
	}
	s.Also = wording.Sentences(b.Say("machines.also"+measure, size), s.Text)
	if len(d.Machines) == 1 {
		s.Also = cmp.Or(s.Text, section.Unsaid)
	}
	return s
}
