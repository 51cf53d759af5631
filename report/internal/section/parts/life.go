package parts

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

func lifeOf(r result.Result) *result.LifeValues { return result.ValuesOf[result.LifeValues](r) }

// Life shows how long each part lasts, and which of those in service are likeliest to fail.
func Life(b *section.Builder) {
	parts := list.RankedBy(b.Step.Results, func(r result.Result) float64 { return -float64(lifeOf(r).Failures) })
	fitted := list.Where(parts, result.Result.Usable)
	lifeAnswer(b, parts)
	b.AddText(b.Say("component-life.explained", b.Confidence()))
	sayRecord(b)
	sayAged(b, fitted)
	lifeTable(b, parts)
	benchmarkTable(b, fitted)
	inServiceTable(b, fitted)
	lifeFigures(b, fitted)
	weibullTable(b, fitted)
	b.Word(evidence.PartLife, func(e result.Evidence) section.Statement { return lifeStatement(b, e.Results[0]) })
	b.Word(evidence.ShortLife, func(e result.Evidence) section.Statement {
		name, v := nameOf(b, e.Results[0]), lifeOf(e.Results[0])
		return section.Statement{
			Lead:   b.Say("component-life.short.lead", name),
			Text:   b.Say("component-life.short.text", age(b, v.Mean, 2), age(b, v.MeanUpper, 3), age(b, v.Benchmark, 6)),
			Action: b.Say("component-life.short.action"),
		}
	})
}

// sayAged counts the lives that rest on the study's ages.
func sayAged(b *section.Builder, fitted []result.Result) {
	aged := 0
	for _, r := range fitted {
		aged += lifeOf(r).Aged
	}
	if aged > 0 {
		b.AddSmallPrint(b.Count("component-life.aged", aged))
	}
}

func lifeAnswer(b *section.Builder, parts []result.Result) {
	var sentences []string
	add := func(key string, wanted func(result.Result) bool) {
		if some := list.Where(parts, wanted); len(some) > 0 {
			sentences = append(sentences, b.Say("component-life.found."+key, namesOf(b, some)))
		}
	}
	if first := parts[0]; len(parts) == 1 || first.Subject == result.All && first.Usable() {
		sentences = append(sentences, lifeStatement(b, first).Lead, lives(b, lifeOf(first)))
	} else {
		for _, verdict := range []result.Verdict{result.WearsOut, result.FailsEarly, result.FailsAtRandom} {
			add(string(verdict), func(r result.Result) bool { return r.Verdict == verdict })
		}
		add("unclear", func(r result.Result) bool {
			return !r.Usable() || r.Verdict == result.AgeingUnclear || r.Verdict == result.TooFew
		})
	}
	add("short", func(r result.Result) bool { return lifeOf(r).Standing == result.BelowBenchmark })
	b.AddAnswer(sentences...)
}

// lives leaves out the median if no part has run that long, and every figure if there are only a few failures.
func lives(b *section.Builder, v *result.LifeValues) string {
	if v.Median.Float() > v.Longest.Float() {
		return b.Say("component-life.b10", age(b, v.B10, 2))
	}
	return b.Say("component-life.b10-median", age(b, v.B10, 2), age(b, v.Median, 2))
}

func lifeStatement(b *section.Builder, r result.Result) section.Statement {
	v := lifeOf(r)
	s := section.Statement{Lead: b.Say("component-life.lead."+string(r.Verdict), nameOf(b, r)), Text: lives(b, v)}
	switch r.Verdict {
	case result.FailsEarly:
		s.Action, s.Also = b.Say("component-life.action.fails-early"), b.Say("component-life.also.fails-early")
	case result.WearsOut:
		s.Action, s.Also = b.Say("component-life.action.wears-out"), b.Say("component-life.also.wears-out")
		if len(v.InService) > 1 {
			oldest := v.InService[0]
			s.Text = wording.Sentences(s.Text, b.Say("component-life.likeliest", oldest.Machine, age(b, oldest.Age, 3)))
		}
	}
	return s
}

func lifeTable(b *section.Builder, parts []result.Result) {
	addTable(b, b.Say("component-life.table"), parts, func(row *section.Row, r result.Result) {
		v := lifeOf(r)
		row.Cell(b.Say("component-life.column.pattern"), patternCell(b, r))
		row.Number(b.Say("column.failures"), b.WholeCell(v.Failures))
		row.Number(b.InUnit(b.Say("component-life.column.b10")), roundedCell(b, v.B10))
		row.Number(b.Say("parts.column.range"), rangeCell(b, v.B10Lower, v.B10Upper))
		row.Number(b.InUnit(b.Say("component-life.column.median")), roundedCell(b, v.Median))
		row.Number(b.InUnit(b.Say("component-life.column.mean")), roundedCell(b, v.Mean))
		row.Number(b.Say("component-life.column.lost"), shareCell(b, v.Incidence))
	})
}

func patternCell(b *section.Builder, r result.Result) doc.Cell {
	if !r.Usable() {
		return section.TextCell(b.Say("status.withheld"))
	}
	c := section.TextCell(b.Say("parts.pattern." + string(r.Verdict)))
	if more := lifeOf(r).MoreFailures; more > 0 {
		c.Notes = []string{b.Warning(result.Warning{Reason: result.ReasonWearUnproven, Count: more})}
	}
	return c
}

func benchmarkTable(b *section.Builder, fitted []result.Result) {
	marks := map[result.BenchmarkStanding]doc.Mark{result.BelowBenchmark: doc.Bad, result.AboveBenchmark: doc.Good}
	parts := list.Where(fitted, func(r result.Result) bool { return lifeOf(r).Standing != "" })
	addTable(b, b.Say("component-life.table.benchmark"), unexplained(parts), func(row *section.Row, r result.Result) {
		v := lifeOf(r)
		standing := section.MarkedCell(marks[v.Standing], b.Say("component-life.standing."+string(v.Standing)))
		row.Number(b.InUnit(b.Say("component-life.column.benchmark")), b.DigitsCell(v.Benchmark.Float()))
		row.Number(b.InUnit(b.Say("component-life.column.mean")), roundedCell(b, v.Mean))
		row.Number(b.Say("parts.column.range"), rangeCell(b, v.MeanLower, v.MeanUpper))
		row.Cell(b.Say("column.outcome"), standing)
	})
}

func inServiceTable(b *section.Builder, fitted []result.Result) {
	type namedPart struct {
		name string
		result.FittedPart
	}
	var parts []namedPart
	for _, r := range fitted {
		for _, p := range lifeOf(r).InService {
			parts = append(parts, namedPart{nameOf(b, r), p})
		}
	}
	parts = list.RankedBy(parts, func(p namedPart) float64 { return -p.Chance.Float() })
	caption := b.Say("component-life.table.in-service", b.Span(b.Step.Horizon))
	section.AddTable(b, caption, parts, section.UsualRows, func(row *section.Row, p namedPart) {
		row.Text(b.Say("column.machine"), p.Machine)
		row.Text(b.Say("parts.column.part"), p.name)
		row.Number(b.InUnit(b.Say("parts.age")), b.DigitsCell(p.Age.Float()))
		row.Number(b.Say("component-life.column.chance"), b.ChanceCell(p.Chance.Float()))
	})
}

func weibullTable(b *section.Builder, fitted []result.Result) {
	addTable(b, b.Say("component-life.table.weibull"), unexplained(fitted), func(row *section.Row, r result.Result) {
		v := lifeOf(r)
		row.Number(b.Say("column.failures"), b.WholeCell(v.Failures))
		row.Number(b.Say("component-life.column.suspensions"), b.WholeCell(v.Suspensions))
		row.Number(b.Say("component-life.column.shape"), b.FixedCell(v.Shape.Float(), 2))
		row.Number(b.Say("parts.column.range"), b.FixedRangeCell(v.ShapeLower.Float(), v.ShapeUpper.Float(), 2))
		row.Number(b.InUnit(b.Say("component-life.column.scale")), roundedCell(b, v.Scale))
		row.Number(b.Say("parts.column.range"), rangeCell(b, v.ScaleLower, v.ScaleUpper))
	})
}

// lifeFigures draws the parts that failed most. Modes get one chart together, since each one's own
// curve would describe a part that could fail in no other way.
func lifeFigures(b *section.Builder, fitted []result.Result) {
	isMode := func(r result.Result) bool { return lifeOf(r).IsMode }
	whole, modes := slices.DeleteFunc(slices.Clone(fitted), isMode), list.Where(fitted, isMode)
	survival := chartsOf(whole, func(r result.Result) doc.Chart { return survivalChart(b, r) })
	if len(survival) > 0 {
		b.SpareFigures = append(b.SpareFigures,
			doc.Figure{Caption: b.Say("component-life.figure.survival"), Charts: survival[:1:1]})
	}
	if len(modes) > 1 && len(survival) == 1 {
		survival = append(survival, incidenceChart(b, modes))
	}
	b.AddFigure(b.Say("component-life.figure.survival"), survival...)
	b.AddFigure(
		b.Say("component-life.figure.weibull"),
		chartsOf(fitted, func(r result.Result) doc.Chart { return weibullChart(b, r) })...)
}
