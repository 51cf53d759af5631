package section

import (
	"math"
	"slices"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

// wornRope is the results of wear-trend for one rope.
type wornRope struct {
	*analysis.WearRecord
	name   string
	record analysis.Result
	fits   []analysis.Result
}

func (b *builder) wornRopes() []wornRope {
	results := b.step.Results
	var ropes []wornRope
	start := 0
	for i, r := range results {
		if v, ok := r.Values.(*analysis.WearRecord); ok {
			ropes, start = append(ropes, wornRope{v, b.ropeName(r.Subject), r, results[start:i]}), i+1
		}
	}
	return ropes
}

// fit finds the first curve that meets a condition. The values are nil if none does.
func (w wornRope) fit(meets func(analysis.Result, *analysis.WearFit) bool) (analysis.Result, *analysis.WearFit) {
	for _, r := range w.fits {
		if v, ok := r.Values.(*analysis.WearFit); ok && meets(r, v) {
			return r, v
		}
	}
	return analysis.Result{}, nil
}

func (w wornRope) trend() (analysis.Result, *analysis.WearFit) {
	return w.fit(func(r analysis.Result, _ *analysis.WearFit) bool { return r.Chosen })
}

func (w wornRope) best() (describes, forecasts analysis.Result) {
	describes, _ = w.fit(func(_ analysis.Result, v *analysis.WearFit) bool { return v.BestDescription })
	forecasts, _ = w.fit(func(_ analysis.Result, v *analysis.WearFit) bool { return v.BestForecast })
	return describes, forecasts
}

func (w wornRope) surges() bool { return !w.SurgeBreaks.IsZero() }

func wearTrendSection(b *builder) {
	ranks, advised := b.survivalRanks()
	ropes := rankedBy(b.wornRopes(), func(w wornRope) float64 { return -w.Breaks.Float() })
	ropes = rankedBy(ropes, func(w wornRope) float64 {
		switch {
		case w.Rope.Discarded:
			return math.Inf(1)
		case w.surges() && !advised:
			return -1
		}
		return float64(ranks[w.Rope.Name])
	})
	inService := where(ropes, func(w wornRope) bool { return !w.Rope.Discarded })

	b.wearAnswer(inService)
	if len(withCurves(ropes)) > 0 {
		b.say(b.Say("wear-trend.explained"))
	}
	if !advised {
		// Otherwise page one is left to rope-survival, which knows how near each rope is to its limit.
		b.wearFront(inService)
		b.statutory()
	}
	b.wearTable(ropes)
	if len(ropes) > 1 || len(withCurves(ropes)) == 0 {
		b.add(b.allRopesFigure(ropes))
	}
	for _, w := range first(withCurves(ropes), detailedRopes) {
		b.wearDetail(w, !advised)
	}
}

func withCurves(ropes []wornRope) []wornRope {
	return where(ropes, func(w wornRope) bool { return slices.ContainsFunc(w.fits, analysis.Result.Usable) })
}

// survivalRanks gives the ropes' order of urgency, if a rope-survival step has anything to say of them.
func (b *builder) survivalRanks() (ranks map[string]int, advised bool) {
	ranks = map[string]int{}
	for _, step := range b.Results.Steps {
		for _, r := range step.Results {
			if v, ok := r.Values.(*analysis.RopeSurvival); ok && step.Data == b.step.Data {
				ranks[r.Subject], advised = v.Rank, advised || r.Usable()
			}
		}
	}
	return ranks, advised
}

func (b *builder) wearAnswer(inService []wornRope) {
	if len(inService) == 0 {
		b.answer(b.Say("wear-trend.all-discarded"))
		return
	}
	var surging, doubtful, without []string
	for _, w := range inService {
		if w.surges() {
			surging = append(surging, w.name)
		}
		if trend, v := w.trend(); v == nil {
			without = append(without, w.name)
		} else if trend.Verdict == analysis.Rejected {
			doubtful = append(doubtful, w.name)
		}
	}
	listed := func(key string, names []string) string {
		if len(names) == 0 {
			return ""
		}
		return b.Say(key, b.List(names))
	}
	if len(inService) == 1 {
		without = nil
	}
	lead, state := b.wearState(inService)
	b.answer(lead, state, listed("wear-trend.surging", surging), listed("wear-trend.doubtful", doubtful), listed("wear-trend.without", without))
}

func mostWorn(ropes []wornRope) wornRope {
	return rankedBy(ropes, func(w wornRope) float64 { return -w.Breaks.Float() })[0]
}

// wearState gives the most worn rope's count, and what its next inspection should find or why that is not known.
func (b *builder) wearState(inService []wornRope) (lead, state string) {
	w := mostWorn(inService)
	if w.NextBreaks.IsZero() {
		state = b.warning(w.record.Warnings[0])
	} else {
		state = b.Say("wear-trend.next", b.wires(w.Rope, w.NextLower.Float()), b.wires(w.Rope, w.NextUpper.Float()))
	}
	wires, cycles := b.wires(w.Rope, w.Breaks.Float()), b.cyclesRun(w.Cycles.Float())
	if len(inService) == 1 {
		return b.Say("wear-trend.only.lead", w.name, wires, cycles), state
	}
	return b.Say("wear-trend.most.lead", w.name), wording.Sentences(b.Say("rope.count", wires, cycles), state)
}

func (b *builder) nextCountCell(w wornRope) doc.Cell {
	return b.rangeCell(b.wiresCell(w.Rope, w.NextLower), b.wiresCell(w.Rope, w.NextUpper))
}

func (b *builder) wearTable(ropes []wornRope) {
	columns := []doc.Column{
		textColumn(b.Say("rope.column.rope")), numberColumn(b.Say("wear-trend.column.inspections")), numberColumn(b.Say("rope.column.cycles")),
		numberColumn(b.Say("rope.column.wires")), textColumn(b.Say("wear-trend.column.describes")), textColumn(b.Say("wear-trend.column.forecasts")),
		textColumn(b.Say("rope-survival.column.trend")), numberColumn(b.Say("wear-trend.column.next")),
	}
	b.table(b.Say("wear-trend.table", b.level()), columns, len(ropes), maxRows, func(i int) []doc.Cell {
		w := ropes[i]
		describes, forecasts := w.best()
		trend, _ := w.trend()
		return []doc.Cell{
			b.subjectCell(w.record), b.wholeCell(w.Inspections), numberCell(w.Cycles.Float(), b.cyclesRun(w.Cycles.Float())),
			b.wiresCell(w.Rope, w.Breaks), b.curveCell(describes), b.curveCell(forecasts), b.curveCell(trend), b.nextCountCell(w),
		}
	})
}

// curveCell names a curve, with the outcome of its residual checks as a mark and their faults as footnotes.
func (b *builder) curveCell(r analysis.Result) doc.Cell {
	c := marked(residualMarks[r.Verdict], b.curveName(r.Method))
	for _, w := range r.Warnings {
		if w.Reason != analysis.ReasonZerosLeftOut {
			c.Notes = append(c.Notes, b.warning(w))
		}
	}
	return c
}

var residualMarks = map[analysis.Verdict]doc.Mark{analysis.NotRejected: doc.Good, analysis.Rejected: doc.Caution, analysis.TooFew: doc.Unknown}
