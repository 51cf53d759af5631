package describe

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/wording"
)

const (
	// paretoRows is how many causes get a bar, and jackKnifeLabels how many a name in that diagram.
	paretoRows, jackKnifeLabels = 15, 8
	// vitalShare is the part of the loss that the leading causes are counted up to.
	vitalShare = 0.8
	// notableShare is the part of a cause that one machine must bear to be named.
	notableShare = 0.1
)

func caused(r result.Result) *result.CauseValues { return r.Values.(*result.CauseValues) }

// ranking is the causes in order, and whether that is by down time or, where no repair took any, by failures.
type ranking struct {
	causes []result.Result
	timed  bool
}

func (k ranking) share(r result.Result) float64 {
	if k.timed {
		return caused(r).Share.Float()
	}
	return caused(r).FailureShare.Float()
}

// key completes the key of a phrase that has a form for each kind of ranking.
func (k ranking) key(stem string) string {
	if k.timed {
		return stem + ".time"
	}
	return stem + ".count"
}

// Causes ranks the causes of down time.
func Causes(b *section.Builder) {
	k := ranking{causes: b.Step.Results, timed: !caused(b.Step.Results[0]).Share.IsZero()}
	causesAnswer(b, k)
	causesTable(b, k)
	if len(k.causes) == 1 {
		return
	}
	paretoFigure(b, k)
	if k.timed {
		limits := caused(k.causes[0])
		b.AddText(b.Say("causes.explained", b.Span(limits.MTTRLimit.Float()), b.Rounded(limits.FailuresLimit.Float(), 3)))
		b.AddFigure(b.Say("causes.jack-knife"), jackKnifeChart(b, k.causes))
	}
}

func causeName(b *section.Builder, r result.Result) string {
	if caused(r).Unspecified {
		return b.Say("causes.unspecified")
	}
	return r.Subject
}

func causesAnswer(b *section.Builder, k ranking) {
	top, v := k.causes[0], caused(k.causes[0])
	if len(k.causes) == 1 {
		b.AddAnswer(b.Say("causes.only", causeName(b, top)))
		return
	}
	share, failures := b.PercentTo(k.share(top), 0), b.Count("count.failures", v.Failures)
	f := section.Statement{
		Lead: b.Say(k.key("causes.lead"), top.Subject),
		Text: b.Say("causes.text.count", failures, share), Action: b.Say("causes.action." + string(top.Verdict)),
	}
	if k.timed {
		f.Text = b.Say("causes.text.time", failures, share, b.Time(v.DownTime.Float()))
	}
	if len(b.Step.Data.Machines) > 1 && v.MachineShare.Float() >= notableShare {
		f.Text = wording.Sentences(f.Text, b.Say("causes.machine", v.Machine, b.PercentTo(v.MachineShare.Float(), 0)))
	}
	if v.Unspecified {
		f.Lead, f.Action = b.Say("causes.unspecified.lead"), b.Say("causes.unspecified.action")
	}
	b.WordAs(evidence.TopCause, f)
	vital, soFar := 0, 0.0
	for ; soFar < vitalShare && vital < len(k.causes); vital++ {
		soFar += k.share(k.causes[vital])
	}
	few := ""
	if vital > 1 && vital < len(k.causes) {
		few = b.Count(k.key("causes.vital"), vital, b.Whole(len(k.causes)), b.PercentTo(soFar, 0))
	}
	b.AddAnswer(f.Lead, f.Text, few)
}

func causesTable(b *section.Builder, k ranking) {
	figure := func(of func(*result.CauseValues) result.Number) func(result.Result) doc.Cell {
		cell := section.Aligned(
			b,
			list.First(k.causes, section.MaxRows),
			func(r result.Result) float64 { return of(caused(r)).Float() },
		)
		return func(r result.Result) doc.Cell { return cell(of(caused(r)).Float()) }
	}
	down := figure(func(v *result.CauseValues) result.Number { return v.DownTime })
	mttr := figure(func(v *result.CauseValues) result.Number { return v.MTTR })
	data := b.Step.Data
	columns := []doc.Column{
		section.TextColumn(b.Say("causes.column.cause")),
		section.NumberColumn(b.Say("column.failures")),
	}
	if k.timed {
		columns = append(
			columns,
			section.NumberColumn(b.InUnit(b.Say("column.mttr"))),
			section.NumberColumn(b.InUnit(b.Say("column.down-time"))),
		)
	}
	if columns = append(columns, section.NumberColumn(b.Say("causes.column.share"))); data.HasCost {
		columns = append(columns, section.NumberColumn(b.Say("causes.column.cost")))
	}
	if columns = append(columns, section.TextColumn(b.Say("causes.column.kind"))); len(data.Machines) > 1 {
		columns = append(columns, section.TextColumn(b.Say("causes.column.machine")))
	}
	b.AddTable(b.Say("causes.table"), columns, len(k.causes), section.MaxRows, func(i int) []doc.Cell {
		r, v := k.causes[i], caused(k.causes[i])
		row := []doc.Cell{{Text: causeName(b, r), Notes: b.Notes(r)}, b.WholeCell(v.Failures)}
		if k.timed {
			row = append(row, mttr(r), down(r))
		}
		if row = append(row, b.PercentCell(k.share(r))); data.HasCost {
			row = append(row, b.FixedCell(v.Cost.Float(), 0))
		}
		if row = append(row, section.TextCell(b.Say("causes.kind."+string(r.Verdict)))); len(data.Machines) > 1 {
			row = append(row, section.TextCell(v.Machine))
		}
		return row
	})
}

// paretoFigure has a bar for each leading cause, and the running total as a line.
func paretoFigure(b *section.Builder, k ranking) {
	chart := doc.Chart{X: doc.Axis{Label: b.Say(k.key("causes.axis")), Percent: true, Min: new(0.0), Max: new(1.0)}}
	bars, total := doc.Spans{
		Name: b.Say("causes.legend.share"),
	}, doc.Points{
		Name: b.Say("causes.legend.total"),
		Pen:  doc.Ink,
	}
	soFar := 0.0
	for i, r := range list.First(k.causes, paretoRows) {
		soFar += k.share(r)
		chart.Y.Categories = append(chart.Y.Categories, causeName(b, r))
		bars.Row, bars.From, bars.To = append(bars.Row, i), append(bars.From, 0), append(bars.To, k.share(r))
		total.X, total.Y = append(total.X, min(soFar, 1)), append(total.Y, float64(i))
	}
	chart.Layers = []doc.Layer{bars, doc.Line{Pen: doc.Guide, X: total.X, Y: total.Y}, total}
	caption := b.Say("causes.pareto")
	if len(k.causes) > paretoRows {
		caption = b.Say("figure.worst-of", caption, b.Whole(paretoRows), b.Whole(len(k.causes)))
	}
	b.AddFigure(caption, chart)
}

func jackKnifeChart(b *section.Builder, causes []result.Result) doc.Chart {
	limits := caused(causes[0])
	chart := doc.Chart{
		X: doc.Axis{
			Label: b.Say("column.failures"),
			Log:   true,
		},
		Y: doc.Axis{Label: b.InUnit(b.Say("causes.axis.mttr")), Log: true},
		Layers: []doc.Layer{
			doc.Rule{Name: b.Say("causes.legend.limits"), Pen: doc.Guide, At: limits.MTTRLimit.Float()},
			doc.Rule{Pen: doc.Guide, At: limits.FailuresLimit.Float(), Vertical: true},
		},
	}
	verdicts := []result.Verdict{result.AcuteChronic, result.Acute, result.Chronic, result.Minor}
	layers := []doc.Points{{Pen: doc.Alert}, {Pen: doc.Second}, {Pen: doc.Primary}, {Pen: doc.Muted}}
	for i, r := range causes {
		p, label := &layers[slices.Index(verdicts, r.Verdict)], ""
		if i < jackKnifeLabels {
			label = causeName(b, r)
		}
		p.Name = b.Say("causes.kind." + string(r.Verdict))
		p.X, p.Y, p.Labels = append(
			p.X,
			float64(caused(r).Failures),
		), append(
			p.Y,
			caused(r).MTTR.Float(),
		), append(
			p.Labels,
			label,
		)
	}
	for _, p := range layers {
		if len(p.X) > 0 {
			chart.Layers = append(chart.Layers, p)
		}
	}
	return chart
}
