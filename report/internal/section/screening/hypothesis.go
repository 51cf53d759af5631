package screening

import (
	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/resultset"
	"headframe/report/internal/section"
)

func namesOf(b *section.Builder, trials []resultset.Trial) []string {
	return list.Distinct(trials, func(t resultset.Trial) string { return b.SubjectName(t.Result) })
}

// withSeries lists the subjects, each with the times that are meant.
func withSeries(b *section.Builder, trials []resultset.Trial) string {
	return b.List(list.Distinct(trials, func(t resultset.Trial) string {
		return b.Say("test.of-series", b.SubjectName(t.Result), b.SeriesName(t.Series))
	}))
}

// testAnswer concludes from the wording TYPE.none, or from what was found.
func testAnswer(b *section.Builder, trials []resultset.Trial, found ...string) {
	ran := resultset.Tested(trials)
	switch {
	case len(ran) == 0:
		b.AddAnswer(b.Say(b.Type + ".untested"))
		return
	case len(resultset.Rejected(trials)) == 0:
		found = []string{b.Say(b.Type + ".none")}
	}
	covered := map[string]bool{}
	for _, t := range ran {
		covered[t.Subject] = true
	}
	if untested := list.Where(trials, func(t resultset.Trial) bool { return !covered[t.Subject] }); len(untested) > 0 {
		found = append(found, b.Say("test.untested", b.List(namesOf(b, untested))))
	}
	b.AddAnswer(found...)
	near := list.Where(ran, func(t resultset.Trial) bool { _, raw := t.Warning(result.ReasonRawOnly); return raw })
	if len(near) > 0 {
		b.AddText(b.Say("test.near", withSeries(b, near)))
	}
}

// worthDrawing gives the trials to draw: those rejected or, if none was, the nearest to it.
func worthDrawing(trials []resultset.Trial, most int) []resultset.Trial {
	if found := resultset.Rejected(trials); len(found) > 0 {
		return list.First(found, most)
	}
	return list.First(resultset.Tested(trials), 1)
}

// trialTitle names a trial above its chart.
func trialTitle(b *section.Builder, t resultset.Trial) string {
	return b.Say("section.titled", b.SubjectName(t.Result), b.SeriesName(t.Series))
}
