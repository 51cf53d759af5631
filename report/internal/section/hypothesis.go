package section

import (
	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/specs"
)

// trial is one subject's series: the result that decides, and those of the other methods.
type trial struct {
	analysis.Result
	others []analysis.Result
}

// trials gives the step's trials, strongest evidence first.
func (b *builder) trials() []trial {
	var all []trial
	for i := 0; i < len(b.step.Results); {
		end := i + 1
		for end < len(b.step.Results) && sameSubject(b.step.Results[i], b.step.Results[end]) {
			end++
		}
		all, i = append(all, trial{b.step.Results[i], b.step.Results[i+1 : end]}), end
	}
	return rankedBy(all, func(t trial) float64 { return t.Test().P.Float() })
}

func rejected(trials []trial) []trial {
	return where(trials, func(t trial) bool { return t.Verdict == analysis.Rejected })
}

func tested(trials []trial) []trial {
	return where(trials, func(t trial) bool { return t.Verdict == analysis.Rejected || t.Verdict == analysis.NotRejected })
}

func (b *builder) namesOf(trials []trial) []string {
	return distinct(trials, func(t trial) string { return b.subject(t.Result) })
}

// withSeries lists the subjects, each with the times that are meant.
func (b *builder) withSeries(trials []trial) string {
	return b.List(distinct(trials, func(t trial) string { return b.Say("test.of-series", b.subject(t.Result), b.series(t.Series)) }))
}

// chancesToAlarm is how many families of tests can put a machine on page one:
// stationarity and homogeneity, each of up times and of repairs.
const chancesToAlarm = 4

// isClear reports whether a rejection would stand if all those tests shared one alpha.
// Page one asks for action only then, so that a sound fleet seldom gets any.
func (b *builder) isClear(t trial) bool {
	return t.Test().PAdjusted.Float()*chancesToAlarm < b.step.Spec.Alpha
}

// testAnswer concludes from the wording TYPE.none, or from what was found.
func (b *builder) testAnswer(trials []trial, found ...string) {
	ran := tested(trials)
	switch {
	case len(ran) == 0:
		b.answer(b.Say(b.Type + ".untested"))
		return
	case len(rejected(trials)) == 0:
		found = []string{b.Say(b.Type + ".none")}
	}
	covered := map[string]bool{}
	for _, t := range ran {
		covered[t.Subject] = true
	}
	if untested := where(trials, func(t trial) bool { return !covered[t.Subject] }); len(untested) > 0 {
		found = append(found, b.Say("test.untested", b.List(b.namesOf(untested))))
	}
	b.answer(found...)
	if near := where(ran, func(t trial) bool { _, raw := t.Warning(analysis.ReasonRawOnly); return raw }); len(near) > 0 {
		b.say(b.Say("test.near", b.withSeries(near)))
	}
}

// worthDrawing gives the trials to draw: those rejected or, if none was, the nearest to it.
func worthDrawing(trials []trial, most int) []trial {
	if found := rejected(trials); len(found) > 0 {
		return first(found, most)
	}
	return first(tested(trials), 1)
}

// trialTitle names a trial above its chart.
func (b *builder) trialTitle(t trial) string {
	return b.Say("section.titled", b.subject(t.Result), b.series(t.Series))
}

// seriesAxis labels an axis of up times or repair times.
func (b *builder) seriesAxis(series specs.Series) doc.Axis {
	return doc.Axis{Label: b.InUnit(b.Say("axis." + string(series))), Min: new(0.0)}
}
