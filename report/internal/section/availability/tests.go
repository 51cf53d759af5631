package availability

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

// ofForecastAlone are the warnings that have no bearing on the tests.
var ofForecastAlone = []result.Reason{result.ReasonUnusedRuns, result.ReasonWildPlan, result.ReasonUnderOneCycle}

// availabilityTests shows the tests against a claim and against another subject, where the step made them.
func availabilityTests(b *section.Builder, forecasts []result.Result) {
	claimed := func(r result.Result) *result.AvailabilityTest { return predicted(r).Claimed }
	against := func(r result.Result) *result.AvailabilityTest { return predicted(r).Against }
	addTests(b, forecasts, claimed, func(level string) string { return b.Say("availability.test.claim", level) })
	addTests(b, forecasts, against, func(level string) string { return b.Say("availability.test.other", b.Step.Spec.Against, level) })
}

// addTests gives one kind of test. Name words what the subjects were set against, from its availability.
func addTests(
	b *section.Builder, forecasts []result.Result, test func(result.Result) *result.AvailabilityTest, name func(level string) string,
) {
	tested := list.Where(forecasts, func(r result.Result) bool { return test(r) != nil })
	if len(tested) == 0 {
		return
	}
	tested = list.RankedBy(tested, func(r result.Result) float64 { return test(r).P.Float() })
	other := name(b.Percent(test(tested[0]).Other.Float()))
	standing := func(wanted result.BenchmarkStanding) []result.Result {
		return list.Where(tested, func(r result.Result) bool { return test(r).Standing == wanted })
	}
	var sentences []string
	for _, s := range []result.BenchmarkStanding{result.BelowBenchmark, result.AboveBenchmark, result.NearBenchmark} {
		if these := standing(s); len(these) > 0 {
			sentences = append(sentences, b.Say("availability.test."+string(s), b.List(b.SubjectNames(these))))
		}
	}
	doubtful := list.Where(tested, func(r result.Result) bool {
		_, few := r.Warning(result.ReasonFewFailures)
		return few && test(r).Standing != result.NearBenchmark
	})
	if len(doubtful) > 0 {
		sentences = append(sentences, b.Say("availability.test.few", b.List(b.SubjectNames(doubtful))))
	}
	title := b.Say("availability.test.title", other)
	b.Add(doc.Heading{Level: 2, Text: title})
	b.AddText(sentences...)
	b.AddHeadline(b.Say("availability.test.headline"),
		b.Say("front.of", b.Whole(len(standing(result.BelowBenchmark))), b.Whole(len(tested))), title)
	marks := map[result.BenchmarkStanding]doc.Mark{result.BelowBenchmark: doc.Bad, result.AboveBenchmark: doc.Good}
	section.AddTable(b, b.Say("availability.test.table", other), tested, section.MaxRows, func(row *section.Row, r result.Result) {
		t := test(r)
		r.Warnings = list.Where(r.Warnings, func(w result.Warning) bool { return !slices.Contains(ofForecastAlone, w.Reason) })
		row.Cell(b.Say("column.machine"), doc.Cell{Text: b.SubjectName(r), Notes: b.Notes(r)})
		row.Number(b.Say("column.failures"), b.WholeCell(t.Failures))
		row.Number(b.Say("availability.column.so-far"), b.PercentCell(t.Own.Float()))
		row.Number(b.Say("availability.column.p"), b.PCell(t.PAdjusted.Float()))
		row.Cell(b.Say("column.outcome"), section.MarkedCell(marks[t.Standing], b.Say("availability.standing."+string(t.Standing))))
	})
}
