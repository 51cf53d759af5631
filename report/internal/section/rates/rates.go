// Package rates has the section of the step of that name.
package rates

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/stoppage"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs"
	"headframe/specs/dataset"
)

func rateOf(r result.Result) *result.RateValues { return result.ValuesOf[result.RateValues](r) }

// Fill shows which machines do worse than their type.
func Fill(b *section.Builder) {
	machines := list.RankedBy(result.With[*result.RateValues](b.Step.Results), func(r result.Result) float64 {
		return rateOf(r).P.Float()
	})
	of := func(series specs.Series) []result.Result {
		return list.Where(machines, func(r result.Result) bool { return r.Series == series })
	}
	answer(b, machines)
	b.AddText(b.Say("rates.explained"), untyped(b))
	b.SayLookBack()
	failuresTable(b, of(specs.Up))
	funnel(b, of(specs.Up))
	downTimeTable(b, of(specs.Down))
	spreadTable(b, result.With[*result.SpreadValues](b.Step.Results))
	for _, kind := range []evidence.Kind{evidence.HighRate, evidence.LongStops, evidence.ShortStops, evidence.Recovered} {
		b.Word(kind, func(e result.Evidence) section.Statement { return statement(b, e) })
	}
	b.Word(evidence.NoOutlier, func(e result.Evidence) section.Statement {
		return section.Statement{
			Lead: b.Say("rates.none.lead"),
			Text: b.Say("rates.none.text", b.Rounded(e.Detectable, 2)),
		}
	})
}

func answer(b *section.Builder, machines []result.Result) {
	var found []string
	for _, series := range []specs.Series{specs.Up, specs.Down} {
		worse := list.Where(machines, func(r result.Result) bool { return r.Series == series && r.Verdict == result.Rejected })
		if len(worse) > 0 {
			found = append(found, b.Say("rates.found."+string(series), b.List(b.SubjectNames(worse))))
		}
	}
	switch {
	case len(found) > 0:
		b.AddAnswer(found...)
	case len(machines) > 0 && machines[0].Verdict == result.NotRejected:
		b.AddAnswer(b.Say("rates.none"))
	default:
		b.AddAnswer(b.Say("rates.untested"))
	}
}

// untyped warns where the records put every machine in one group.
func untyped(b *section.Builder) string {
	if slices.ContainsFunc(b.Step.Data.Machines, func(m dataset.Machine) bool {
		return m.Group != "" && m.Group != result.All
	}) {
		return ""
	}
	return b.Say("rates.untyped")
}

func statement(b *section.Builder, e result.Evidence) section.Statement {
	r := e.Results[0]
	v, peers := rateOf(r), b.Say("homogeneity.peers.all")
	if v.Group != result.All {
		peers = b.Say("homogeneity.peers", v.Group)
	}
	s := section.Statement{Caveat: untyped(b)}
	if r.Series == specs.Down {
		s.Lead = b.Say("rates.long.lead", r.Subject, peers)
		s.Text = b.Say("rates.long.text", b.Rounded(v.LongStops.Float(), 6), b.Span(v.LongAbove.Float()),
			b.Digits(v.LongStopsExpected.Float(), 2), b.Hours(v.Observed.Float()), b.Hours(v.Expected.Float()))
		s.Also = b.Say("rates.long.also", b.Rounded(v.LongStops.Float(), 6), b.Span(v.LongAbove.Float()), b.Digits(v.LongStopsExpected.Float(), 2))
	} else {
		s.Lead = b.Say("rates.high.lead.far", r.Subject, peers)
		if !v.Ratio.IsZero() {
			times := b.Rounded(v.Ratio.Float(), 2)
			s.Lead = b.Say("homogeneity.lead.up", r.Subject, times, peers)
		}
		s.Text = b.Say("rates.high.text", b.Count("count.failures", int(v.Observed.Float())), b.Digits(v.Expected.Float(), 2))
		s.Also = s.Text
		if e.Kind == evidence.HighRate && e.Hours > 0 {
			s.Text = wording.Sentences(s.Text, b.Say("rates.high.cost", b.Hours(v.ExcessDownTime.Float())))
		}
	}
	if past := b.Step.Data.LookBack(); past != b.Step.Data {
		s.Text = b.Say("look-back.since", b.When(past, past.From), s.Text)
		s.Also = b.Say("look-back.since", b.When(past, past.From), s.Also)
	}
	s.Text = wording.Capital(s.Text)
	s.Also = wording.Capital(s.Also)
	s.Brief = b.WithDoubt(e, s.Also)
	switch e.Kind {
	case evidence.ShortStops:
		s.Brief = ""
		key := "rates.short"
		past := b.Step.Data.LookBack().Machines
		m := past[slices.IndexFunc(past, func(m dataset.Machine) bool { return m.Name == r.Machines[0].Name })]
		if 2*stoppage.WithoutLength(m) > m.Failures {
			key = "rates.untimed"
		}
		s.Text, s.Action, s.Also = wording.Sentences(s.Text, b.Say(key+".text")), b.Say(key+".action"), section.Unsaid
	case evidence.Recovered:
		s.Lead = b.Say("rates.recovered.lead", r.Subject, peers)
		s.Also = section.Unsaid
	}
	s.Text = b.WithDoubt(e, s.Text)
	return s
}

func verdictCell(b *section.Builder, r result.Result) doc.Cell {
	switch r.Verdict {
	case result.Rejected:
		return section.MarkedCell(doc.Bad, b.Say("verdict.stands-apart"))
	case result.NotRejected:
		return section.MarkedCell(doc.Good, b.Say("rates.verdict.not-rejected"))
	}
	return section.MarkedCell(doc.Unknown, b.Say("verdict.too-few"))
}

// ratesTable prints the strongest few machines and every rejection, with figures between their names and their verdicts.
func ratesTable(b *section.Builder, caption string, rows []result.Result, figures func(*section.Row, *result.RateValues)) {
	printed := section.RowsToShow(len(list.Where(rows, result.Result.Violates)))
	section.AddTable(b, caption, rows, printed, func(row *section.Row, r result.Result) {
		row.Cell(b.Say("column.machine"), b.SubjectCell(r))
		figures(row, rateOf(r))
		row.Number(b.Say("test.column.adjusted"), b.PCell(rateOf(r).PAdjusted.Float()))
		row.Cell(b.Say("test.column.verdict"), verdictCell(b, r))
	})
}

func failuresTable(b *section.Builder, rows []result.Result) {
	ratesTable(b, b.Say("rates.table.up"), rows, func(row *section.Row, v *result.RateValues) {
		row.Number(b.Say("column.failures"), b.FixedCell(v.Observed.Float(), 0))
		row.Number(b.Say("rates.column.expected"), b.FixedCell(v.Expected.Float(), 1))
		row.Number(b.Say("rates.column.ratio"), b.FixedCell(v.Ratio.Float(), 1))
		row.Number(b.InUnit(b.Say("rates.column.shrunk")), b.DigitsCell(1/v.RateShrunk.Float()))
		row.Number(b.Say("rates.column.dispersion"), b.FixedCell(v.Dispersion.Float(), 1))
	})
}

func downTimeTable(b *section.Builder, rows []result.Result) {
	ratesTable(b, b.Say("rates.table.down"), rows, func(row *section.Row, v *result.RateValues) {
		row.Number(b.InUnit(b.Say("column.down-time")), b.DigitsCell(v.Observed.Float()))
		row.Number(b.InUnit(b.Say("rates.column.expected")), b.DigitsCell(v.Expected.Float()))
		row.Number(b.InUnit(b.Say("rates.column.long-above")), b.DigitsCell(v.LongAbove.Float()))
		row.Number(b.Say("rates.column.long"), b.FixedCell(v.LongStops.Float(), 0))
		row.Number(b.Say("rates.column.expected"), b.FixedCell(v.LongStopsExpected.Float(), 1))
	})
}

func spreadTable(b *section.Builder, groups []result.Result) {
	section.AddTable(b, b.Say("rates.table.spread"), groups, section.MaxRows, func(row *section.Row, r result.Result) {
		v := r.Values.(*result.SpreadValues)
		spread := section.TextCell(b.Say("rates.alike"))
		if !v.Shape.IsZero() {
			spread = b.PercentCell(1 / math.Sqrt(v.Shape.Float()))
		}
		row.Cell(b.Say("test.column.group"), b.SubjectCell(r))
		row.Number(b.Say("column.failures"), b.WholeCell(v.Failures))
		row.Number(b.InUnit(b.Say("column.mtbf")), b.DigitsCell(1/v.MeanRate.Float()))
		row.Number(b.Say("rates.column.spread"), spread)
		row.Number(b.Say("rates.column.detectable"), b.FixedCell(v.Detectable.Float(), 1))
	})
}

// funnel plots each machine's ratio against its expected failures.
// The band of chance narrows as more failures are expected.
func funnel(b *section.Builder, machines []result.Result) {
	const mostLabels, points = 8, 60
	usual := doc.Points{Name: b.Say("rates.legend.usual")}
	worse := doc.Points{Name: b.Say("homogeneity.legend.odd"), Pen: doc.Alert}
	var dispersions []float64
	for _, r := range list.Where(machines, func(r result.Result) bool { return !rateOf(r).Ratio.IsZero() }) {
		v, layer, label := rateOf(r), &usual, ""
		if r.Verdict == result.Rejected {
			if layer = &worse; len(worse.X) < mostLabels {
				label = r.Subject
			}
		}
		layer.X = append(layer.X, v.Expected.Float())
		layer.Y = append(layer.Y, v.Ratio.Float())
		layer.Labels = append(layer.Labels, label)
		dispersions = append(dispersions, v.Dispersion.Float())
	}
	if len(dispersions) < 3 {
		return
	}
	slices.Sort(dispersions)
	expected, band := slices.Concat(usual.X, worse.X), doc.Band{Name: b.Say("rates.legend.chance"), Pen: doc.Muted}
	for _, x := range floats.Span(make([]float64, points), 0.7*slices.Min(expected), 1.15*slices.Max(expected)) {
		// The square root of a count has a standard deviation of half the root of its dispersion.
		reach := math.Sqrt(dispersions[len(dispersions)/2] / x)
		low, high := max(1-reach, 0), 1+reach
		band.X, band.Lower, band.Upper = append(band.X, x), append(band.Lower, low*low), append(band.Upper, high*high)
	}
	chart := doc.Chart{
		X: doc.Axis{Label: b.Say("rates.axis.expected")},
		Y: doc.Axis{
			Label: b.Say("rates.axis.ratio"),
			Min:   new(0.0),
			Max:   new(1.15 * max(2, slices.Max(slices.Concat(usual.Y, worse.Y)))),
		},
		Layers: []doc.Layer{band, doc.Rule{Pen: doc.Guide, At: 1}},
	}
	for _, layer := range []doc.Points{usual, worse} {
		if len(layer.X) > 0 {
			chart.Add(layer)
		}
	}
	b.AddFigure(b.Say("rates.figure"), chart)
}
