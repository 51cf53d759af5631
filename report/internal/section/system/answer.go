package system

import (
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/wording"
	"headframe/report/internal/section"
)

func systemAnswer(b *section.Builder, overall result.Result, members, scenarios []result.Result) {
	v := overall.Values.(*result.SystemValues)
	ahead, share := b.Span(v.NextTime.Float()), b.Percent(v.Availability.Float())
	f := section.Statement{
		Lead: b.Say("system.lead", share), Action: b.Say("system.action"),
		Text: b.Say("system.text", ahead, lossText(b, v.DownTime, v.LostOutput, v.Cost)),
	}
	scope := b.Count("count.machines", v.Machines)
	isNamed := b.Title != b.Say("system.title")
	if isNamed {
		f.Lead, scope = b.Say("system.lead.named", b.Step.Spec.ID, share), b.Step.Spec.ID
	}
	if v.BySimulation {
		f.Lead, f.Text = simulatedStatement(b, overall, isNamed)
	}
	if lower, upper := b.Percent(v.NextLower.Float()), b.Percent(v.NextUpper.Float()); lower != upper {
		f.Text = wording.Sentences(f.Text, b.Say("system.range", lower, upper, b.Percent(v.NextPlan.Float())))
	}
	if !v.AvailabilityFormula.IsZero() {
		f.Text = wording.Sentences(f.Text, b.Say("system.shared"))
	}
	if overall.Status == result.Caution {
		f.Text = wording.Sentences(f.Text, systemDoubt(b, overall))
	}
	answer := []string{f.Lead, f.Text}
	best, rest := scenarioAnswer(b, scenarios)
	switch top := memberOf(members[0]); {
	case best != "":
		f.Action = best
		answer = append(answer, best, rest)
	case v.Availability.Float() < v.AvailabilityFormula.Float():
		// A better machine does not help against a cause that stops its reserve too.
		f.Action = b.Say("system.action.shared")
	case len(members) > 1 && top.Gain.Float() > 0:
		gain := lossText(b, top.GainTime, top.GainOutput, result.Number{})
		if top.Machines > 1 {
			f.Action = b.Say("system.action.fleet", members[0].Subject, gain)
			answer = append(answer, b.Say("system.gain.fleet", members[0].Subject, gain))
		} else {
			f.Action = b.Say("system.action.machine", members[0].Subject, gain)
			answer = append(answer, b.Say("system.gain", members[0].Subject, gain))
		}
	}
	b.WordAs(evidence.Forecast, f)
	b.AddAnswer(answer...)
	b.AddHeadline(b.Say("system.headline.availability"), share, scope)
	if !v.LostOutput.IsZero() {
		b.AddHeadline(b.Say("system.row.output"), amountText(b, v.LostOutput, outputUnit(b)),
			b.Say("system.headline.ahead", ahead))
	}
}

// simulatedStatement speaks of output, since a line with fleets or bunkers can run at part of its throughput.
func simulatedStatement(b *section.Builder, overall result.Result, isNamed bool) (lead, text string) {
	v := overall.Values.(*result.SystemValues)
	share := b.Percent(v.Availability.Float())
	lead = b.Say("system.lead.output", share)
	if isNamed {
		lead = b.Say("system.lead.output.named", b.Step.Spec.ID, share)
	}
	text = b.Say("system.text.stops", b.Span(v.NextTime.Float()), lossText(b, v.DownTime, v.LostOutput, v.Cost))
	if !v.AvailabilityObserved.IsZero() {
		text = wording.Sentences(text, b.Say("system.replay.output", b.Percent(v.AvailabilityObserved.Float())))
	}
	if missesReplay(overall) {
		text = wording.Sentences(text, b.Say("system.doubt.replay"))
	}
	return lead, text
}

// systemDoubt gives the doubt that a manager can use, or else points to the footnotes.
func systemDoubt(b *section.Builder, overall result.Result) string {
	if w, found := overall.Warning(result.ReasonTrendFollowed); found {
		return b.Say("system.doubt.trend", b.List(w.Names))
	}
	if w, found := overall.Warning(result.ReasonNeverDown); found {
		return b.Warning(w)
	}
	if w, found := overall.Warning(result.ReasonFewOutages); found {
		return b.Warning(w)
	}
	if missesReplay(overall) {
		return "" // That has been said, beside the replay's figure.
	}
	return b.Say("system.doubt")
}

func missesReplay(r result.Result) bool {
	_, more := r.Warning(result.ReasonReplayLosesMore)
	_, less := r.Warning(result.ReasonReplayLosesLess)
	return more || less
}
