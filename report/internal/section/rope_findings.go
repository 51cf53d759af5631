package section

import (
	"slices"

	"headframe/analysis"
	"headframe/report/internal/wording"
)

// standing is what a rope needs, most urgent first.
type standing int

const (
	pastLimit standing = iota
	dueSoon
	surging
	worn
	sound
	unforecast
)

func ropeStanding(r analysis.Result) standing {
	switch v := ropeLife(r); {
	case !r.Usable():
		return unforecast
	case r.Verdict == analysis.DiscardRope:
		return pastLimit
	case v.DueBeforeNext():
		return dueSoon
	case !v.SurgeBreaks.IsZero():
		return surging
	case r.Verdict == analysis.InspectRope:
		return worn
	}
	return sound
}

// ropeFindings offers page one a finding for each standing that some rope has.
func (b *builder) ropeFindings(ropes []analysis.Result) {
	with := func(s standing) []analysis.Result {
		return where(ropes, func(r analysis.Result) bool { return ropeStanding(r) == s })
	}
	for _, kind := range []struct {
		standing standing
		urgency  Urgency
		key      string
	}{{pastLimit, Danger, "rope-survival.past"}, {dueSoon, Act, "rope-survival.due"}, {surging, Act, "rope.surge"}, {worn, Watch, "rope-survival.worn"}} {
		var notes []ropeNote
		for _, r := range with(kind.standing) {
			notes = append(notes, ropeNote{r.Subject, b.ropeText(r)})
		}
		b.findRopes(kind.urgency, kind.key, notes)
	}
	if fine := with(sound); len(fine) > 0 {
		b.ropePlan(fine, ropeStanding(ropes[0]) < sound)
	}
	if without := with(unforecast); len(without) > 0 {
		var reasons []string
		for _, r := range without {
			if reason := b.warning(r.Warnings[0]); !slices.Contains(reasons, reason) {
				reasons = append(reasons, reason)
			}
		}
		b.find(Finding{Urgency: Note, Lead: b.Say("rope.no-estimate.lead", b.List(b.subjects(without))), Text: wording.Sentences(reasons...), Action: b.Say("rope.no-estimate.action")})
	}
}

// ropePlan names the first rope to need attention among those that need none yet.
func (b *builder) ropePlan(ropes []analysis.Result, othersWorse bool) {
	name, v := ropes[0].Subject, ropeLife(ropes[0])
	f := Finding{Urgency: Plan, Text: b.ropeText(ropes[0]), Action: b.Say("rope-survival.plan.action")}
	switch {
	case len(ropes) == 1 && !ageKnown(v):
		f.Lead = b.Say("rope-survival.plan.new", name, b.whenAdvised(v, v.InspectCycles, v.InspectDate))
		f.Text = b.Say("rope-survival.when.discard", b.whenAdvised(v, v.DiscardCycles, v.DiscardDate))
	case len(ropes) == 1:
		f.Lead = b.Say("rope-survival.plan.only", name)
	case othersWorse:
		f.Lead = b.Say("rope-survival.plan.next", name)
	default:
		f.Lead = b.Say("rope-survival.plan.lead", name)
	}
	b.find(f)
}

// findSensitivity warns that a given trend is taken as exact, by what paper E's figure 7 shows of that.
func (b *builder) findSensitivity(r analysis.Result) {
	v := ropeLife(r)
	if sooner := v.DiscardCycles.Float() - v.DiscardCyclesFaster.Float(); sooner > 0 && r.Verdict != analysis.DiscardRope {
		b.find(Finding{Urgency: Note, Lead: b.Say("rope-survival.sensitive.lead"), Action: b.Say("rope-survival.sensitive.action"),
			Text: b.Say("rope-survival.sensitive.text", r.Subject, b.Level(analysis.RopeSensitivity), b.Rounded(sooner, 2))})
	}
}

// ropeText gives the size of a rope's trouble: its count, and when to act.
func (b *builder) ropeText(r analysis.Result) string {
	v, s := ropeLife(r), ropeStanding(r)
	var sentences []string
	if !v.SurgeBreaks.IsZero() {
		sentences = append(sentences, b.surgeText(v.Rope, v.RopeSurge))
	}
	if ageKnown(v) {
		sentences = append(sentences, b.Say("rope.count", b.wires(v.Rope, v.Breaks.Float()), b.cyclesRun(v.Cycles.Float())))
	}
	switch {
	case s == pastLimit:
		sentences = append(sentences, b.Say("rope-survival.past.text", b.limitCount(v, v.DiscardBreaks), b.Level(1-b.step.Spec.DiscardAt)))
	case !hasLifeEstimate(r):
		sentences = append(sentences, b.warning(r.Warnings[0]))
	case v.DiscardCycles.IsZero():
		sentences = append(sentences, b.Say("rope-survival.out-of-sight"))
	case s == sound:
		sentences = append(sentences, b.Say("rope-survival.when.both", b.whenAdvised(v, v.InspectCycles, v.InspectDate), b.whenAdvised(v, v.DiscardCycles, v.DiscardDate)))
	default:
		sentences = append(sentences, b.Say("rope-survival.when.discard", b.whenAdvised(v, v.DiscardCycles, v.DiscardDate)))
	}
	if s != pastLimit && s != sound && !v.SurvivalNext.IsZero() {
		sentences = append(sentences, b.Say("rope-survival.chance", b.chance(v.SurvivalNext.Float())))
	}
	return wording.Sentences(sentences...)
}

// whenAdvised words a cycle count that is still ahead, with its date if it has one.
func (b *builder) whenAdvised(v *analysis.RopeSurvival, cycles analysis.Number, day analysis.Day) string {
	if day.IsZero() {
		return b.Say("rope-survival.cycles", b.advisedCycles(v, cycles))
	}
	return b.Say("rope-survival.cycles-and-date", b.advisedCycles(v, cycles), b.Date(day.Time))
}

// ropeHeadlines are the figures of the most urgent rope.
func (b *builder) ropeHeadlines(ropes []analysis.Result) {
	r, v := ropes[0], ropeLife(ropes[0])
	if b.step.Data != nil {
		needy := where(ropes, func(r analysis.Result) bool { return ropeStanding(r) <= worn })
		b.headline(b.Say("rope-survival.headline.needy"), b.Say("front.of", b.Whole(len(needy)), b.Whole(len(ropes))), b.Say("rope-survival.headline.in-service"))
		b.headline(b.Say("rope.column.wires"), b.wires(v.Rope, v.Breaks.Float()), b.Say("rope-survival.headline.limit", r.Subject, b.limitCount(v, v.DiscardBreaks)))
	}
	advice := func(key string, cycles analysis.Number, day analysis.Day) {
		switch at := b.advisedCycles(v, cycles); {
		case cycles.IsZero():
		case cycles.Float() <= v.Cycles.Float():
			b.headline(b.Say(key), at, r.Subject)
		case day.IsZero():
			b.headline(b.Say(key), at, b.Say("rope-survival.headline.cycles", r.Subject))
		default:
			b.headline(b.Say(key), b.ShortDate(day.Time), b.Say("rope-survival.headline.dated", r.Subject, at))
		}
	}
	if ropeStanding(r) == sound {
		advice("rope-survival.headline.inspect", v.InspectCycles, v.InspectDate)
	} else if ropeStanding(r) != pastLimit && !v.SurvivalNext.IsZero() {
		b.headline(b.Say("rope-survival.column.next"), b.chance(v.SurvivalNext.Float()), b.Say("rope-survival.headline.chance", r.Subject))
	}
	advice("rope-survival.headline.discard", v.DiscardCycles, v.DiscardDate)
	if b.step.Data == nil {
		b.headline(b.Say("rope-survival.column.median"), b.lifeCell(v.LifeMedian).Text, b.Say("rope-survival.headline.cycles", r.Subject))
	}
}
