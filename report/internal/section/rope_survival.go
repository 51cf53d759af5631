package section

import (
	"math"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

// ropeLife is nil for a discarded rope, and for a given trend that does not rise.
func ropeLife(r analysis.Result) *analysis.RopeSurvival {
	v, _ := r.Values.(*analysis.RopeSurvival)
	return v
}

func hasLifeEstimate(r analysis.Result) bool {
	return ropeLife(r) != nil && !ropeLife(r).LifeMedian.IsZero()
}

// ageKnown is false for a given trend that does not say how far the rope has run.
func ageKnown(v *analysis.RopeSurvival) bool { return v.Rope != nil || v.Cycles.Float() > 0 }

func ropeSurvivalSection(b *builder) {
	ropes := where(b.step.Results, func(r analysis.Result) bool {
		_, discarded := r.Warning(analysis.ReasonRopeDiscarded)
		return !discarded
	})
	ropes = rankedBy(ropes, func(r analysis.Result) float64 {
		if v := ropeLife(r); v != nil {
			return float64(v.Rank)
		}
		return math.NaN()
	})
	for i := range ropes {
		ropes[i].Subject = b.ropeName(ropes[i].Subject)
	}
	estimated := where(ropes, hasLifeEstimate)

	offered := len(b.Findings)
	b.ropeFindings(ropes)
	b.ropeAnswer(b.Findings[offered:])
	b.findSensitivity(ropes[0])
	b.ropeHeadlines(ropes)
	b.say(b.discardExplained(ropes[0])...)
	b.statutory()
	b.ropeAdviceTable(ropes)
	b.ropeLifeTable(estimated)
	b.survivalAtTable(estimated)
	b.ropeFigures(estimated)
}

// ropeAnswer gives the worst finding in full, and the others by their leads.
func (b *builder) ropeAnswer(findings []Finding) {
	sentences := []string{findings[0].Lead, findings[0].Text}
	for _, f := range findings[1:] {
		sentences = append(sentences, f.Lead)
	}
	b.answer(sentences...)
}

// limitCount writes a threshold as the first count that reaches it.
func (b *builder) limitCount(v *analysis.RopeSurvival, count analysis.Number) string {
	if countsWires(v.Rope) {
		return b.Fixed(math.Ceil(count.Float()-1e-9), 0)
	}
	return b.wires(v.Rope, count.Float())
}

// discardExplained says where the limit comes from, and what the two pieces of advice mean.
func (b *builder) discardExplained(r analysis.Result) []string {
	v, spec := ropeLife(r), b.step.Spec
	mean, sd := b.Rounded(v.DiscardMean.Float(), 6), b.Rounded(v.DiscardSD.Float(), 6)
	source := b.Say("rope-survival.discard.given", mean, sd)
	if w, estimated := r.Warning(analysis.ReasonDiscardEstimated); estimated {
		source = b.Count("rope-survival.discard.estimated", w.Count, b.wires(v.Rope, v.DiscardMean.Float()), b.Rounded(v.DiscardSD.Float(), 2))
	}
	basis := b.Say("rope-survival.explained.data")
	if b.step.Data == nil {
		basis = b.Say("rope-survival.explained.given")
	}
	return []string{source, b.Say("rope-survival.explained", b.Level(spec.InspectAt), b.limitCount(v, v.InspectBreaks),
		b.Level(spec.DiscardAt), b.limitCount(v, v.DiscardBreaks)), basis}
}

// chance never writes certainty, which no forecast has.
func (b *builder) chance(p float64) string {
	switch {
	case p > 0.999:
		return ">" + b.PercentTo(0.999, 1)
	case p < 0.001:
		return "<" + b.PercentTo(0.001, 1)
	}
	return b.PercentTo(p, 1)
}

func (b *builder) chanceCell(p analysis.Number) doc.Cell {
	c := b.percentCell(p.Float())
	c.Text = b.chance(p.Float())
	return c
}

// advisedCycles rounds down, to the safe side: to three digits, or more where that would cost over a tenth of what is left.
func (b *builder) advisedCycles(v *analysis.RopeSurvival, cycles analysis.Number) string {
	at, left := cycles.Float(), cycles.Float()-v.Cycles.Float()
	switch {
	case cycles.IsZero():
		return wording.Absent
	case left <= 0:
		return b.Say("rope-survival.now")
	}
	step := math.Pow(10, math.Floor(math.Log10(min(at/100, left/10))))
	if at >= 1000 { // smaller figures may be thousands or millions of cycles
		step = max(step, 1)
	}
	return b.cyclesRun(math.Floor(at/step+1e-6) * step)
}
