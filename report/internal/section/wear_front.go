package section

import (
	"slices"

	"headframe/analysis"
)

// wearFront fills page one for ropes that have no life estimate, and says how to get one.
func (b *builder) wearFront(inService []wornRope) {
	if len(inService) == 0 {
		return
	}
	var surging []ropeNote
	for _, w := range where(inService, wornRope.surges) {
		surging = append(surging, ropeNote{w.name, b.surgeText(w.Rope, w.RopeSurge)})
	}
	b.findRopes(Act, "rope.surge", surging)

	worst := mostWorn(inService)
	f := Finding{Urgency: Plan, Action: b.Say("wear-trend.most.action")}
	f.Lead, f.Text = b.wearState(inService)
	b.headline(b.Say("rope.headline.in-service"), b.Whole(len(inService)), "")
	b.headline(b.Say("wear-trend.headline.most"), b.wires(worst.Rope, worst.Breaks.Float()), worst.name)
	if worst.NextBreaks.IsZero() {
		f.Action = b.Say("rope.no-estimate.action")
	} else {
		b.headline(b.Say("wear-trend.headline.next"), b.nextCountCell(worst).Text, b.Say("column.interval", b.level()))
		b.FrontFigure = new(b.wearForecastFigure(worst))
	}
	if len(surging) > 0 {
		b.headline(b.Say("wear-trend.headline.surging"), b.Say("front.of", b.Whole(len(surging)), b.Whole(len(inService))), "")
	}
	b.find(f)
	b.howToGetLife()
}

// howToGetLife says what the study lacks, unless that is only more inspections.
func (b *builder) howToGetLife() {
	for _, step := range b.Results.Steps {
		if step.Data == b.step.Data && slices.ContainsFunc(step.Results, func(r analysis.Result) bool { return ropeLife(r) != nil }) {
			return
		}
	}
	f := Finding{Urgency: Note, Lead: b.Say("wear-trend.no-life.lead"), Text: b.Say("wear-trend.no-life.text"), Action: b.Say("wear-trend.no-life.action")}
	how := b.Say("wear-trend.no-life.how")
	if b.step.Data.Spec.Discard != nil {
		f.Text, f.Action, how = b.Say("wear-trend.no-step.text"), b.Say("wear-trend.no-step.action"), b.Say("wear-trend.no-step.action")
	}
	b.find(f)
	b.say(f.Lead, f.Text, how)
}
