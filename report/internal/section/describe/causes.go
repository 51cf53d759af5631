package describe

import (
	"cmp"
	"slices"
	"strings"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/money"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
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

// ranking is the causes in order. Timed is false where no repair took any time.
type ranking struct {
	causes []result.Result
	timed  bool
	// of is the header that the loss is split by, if that is not the cause.
	of string
	// over is planned or standby where the ranking is of such stops, and otherwise empty.
	over string
}

func rankingOf(step result.Step) ranking {
	k := ranking{causes: step.Results, timed: !caused(step.Results[0]).Share.IsZero(), of: step.Spec.Of}
	if step.Spec.Over != "failures" {
		k.over = step.Spec.Over
	}
	return k
}

// count words a number of the stops that are ranked.
func (k ranking) count(b *section.Builder, n int) string {
	if k.over != "" {
		return b.Count("count.stops", n)
	}
	return b.Count("count.failures", n)
}

func (k ranking) share(r result.Result) float64 { return caused(r).RankedShare() }

// key completes the key of a phrase that has a form for each kind of ranking.
func (k ranking) key(stem string) string {
	switch caused(k.causes[0]).RankedBy {
	case result.MeasureDownTime:
		return stem + ".time"
	case result.MeasureCost:
		return stem + ".money"
	}
	return stem + ".count"
}

// Causes ranks the causes of down time.
func Causes(b *section.Builder) {
	k := rankingOf(b.Step)
	if k.of != "" && b.Step.Spec.Title == "" {
		b.Title = b.Say("causes.title.of", k.of)
	}
	if k.over != "" && b.Step.Spec.Title == "" {
		b.Title = b.Say("causes.title." + k.over)
		b.Blocks = nil // The step's question is about failures.
	}
	b.Word(evidence.TopCause, func(e result.Evidence) section.Statement { return topCause(b, k, e) })
	b.Word(evidence.NoUsefulCause, func(e result.Evidence) section.Statement { return noUsefulCause(b, k, e.Results) })
	b.WordAs(evidence.FreeTextCauses, freeText(b, k))
	b.AddAnswer(CausesAnswer(b, b.Step))
	causesTable(b, k)
	if len(k.causes) == 1 {
		return
	}
	b.Add(CausesFigure(b, b.Step, paretoRows))
	if k.timed && k.of+k.over == "" {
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

func topCause(b *section.Builder, k ranking, e result.Evidence) section.Statement {
	top, v := k.causes[0], caused(k.causes[0])
	share, failures := b.PercentTo(k.share(top), 0), b.Count("count.failures", v.Failures)
	f := section.Statement{Lead: b.Say(k.key("causes.lead"), top.Subject)}
	if v.Failures == 0 {
		failures = b.Say("causes.carried")
	}
	switch v.RankedBy {
	case result.MeasureDownTime:
		if f.Text = b.Say("causes.text.time", failures, share, b.Time(v.DownTime.Float())); v.Money.Float() > 0 {
			f.Text = wording.Sentences(f.Text, b.Say("causes.money", b.Money(v.Money.Float())))
		}
	case result.MeasureCost:
		if f.Text = b.Say("causes.text.money", failures, share, b.Money(v.Money.Float())); k.timed {
			f.Text = wording.Sentences(f.Text, b.Say("causes.time", b.Time(v.DownTime.Float())))
		}
	default:
		f.Text = b.Say("causes.text.count", failures, share)
	}
	if len(b.Step.Data.Machines) > 1 && v.MachineShare.Float() >= notableShare {
		f.Text = wording.Sentences(f.Text, b.Say("causes.machine", v.Machine, b.PercentTo(v.MachineShare.Float(), 0)))
	}
	switch {
	case k.of != "" && v.Unspecified:
		f.Lead, f.Action = b.Say("causes.of.unspecified", k.of), b.Say("causes.of.unspecified.action")
	case k.of != "":
		f.Lead = b.Say("causes.of.lead", k.of, top.Subject)
	case v.Unspecified:
		f.Lead = b.Say("causes.unspecified.lead")
	case len(e.Results) == 2:
		f.Lead = b.Say(k.key("causes.lead.level"), top.Subject, e.Results[1].Subject, share)
		f.Text = b.CauseStops(e.Loss)
		f.Action = b.Remedy(e.Loss, "")
	case e.Loss != nil:
		f.Also = b.CauseStops(&result.Loss{Cause: e.Loss.Cause, Stops: e.Loss.Stops, Down: e.Loss.Down})
		f.Text = wording.Sentences(f.Text, b.WorstStop(e.Loss, len(b.Step.Data.Machines) > 1))
		f.Action = b.Remedy(e.Loss, "")
	}
	return f
}

func noUsefulCause(b *section.Builder, k ranking, vague []result.Result) section.Statement {
	share := 0.0
	var names []string
	for _, r := range vague {
		share += k.share(r)
		names = append(names, b.Say("stops.cause", causeName(b, r)))
	}
	s := section.Statement{
		Lead:   b.Say(k.key("causes.vague"), b.PercentTo(share, 0)),
		Text:   b.Say("causes.vague.text", b.List(names)),
		Action: b.Say("causes.vague.action"),
	}
	switch {
	case !b.HasCauses():
		s.Lead = b.Say("causes.vague.none")
		s.Text = ""
	case len(vague) == 1 && caused(vague[0]).Unspecified:
		s.Text = b.Say("causes.vague.empty")
	}
	if note := b.Step.Data.Spec.Columns.Note; note != "" {
		s.Action = b.Say("causes.vague.action.note", note)
	}
	return s
}

func freeText(b *section.Builder, k ranking) section.Statement {
	return section.Statement{
		Lead: b.Say("causes.free-text.lead"), Action: b.Say("causes.free-text.action"),
		Text: b.Say("causes.free-text.text", b.Whole(len(k.causes))),
	}
}

// CausesAnswer says in a few sentences what a causes step found.
func CausesAnswer(b *section.Builder, step result.Step) string {
	k := rankingOf(step)
	first := caused(k.causes[0])
	if k.over != "" && !k.timed {
		return b.Say("causes.commonest."+k.over, causeName(b, k.causes[0]), k.count(b, first.Failures))
	}
	if k.over != "" && len(k.causes) == 1 {
		return b.Say("causes.all."+k.over, causeName(b, k.causes[0]), b.Time(first.DownTime.Float()), k.count(b, first.Failures))
	}
	if k.over != "" {
		return b.Say("causes.most."+k.over, causeName(b, k.causes[0]), b.Time(first.DownTime.Float()),
			k.count(b, first.Failures), b.Share(first.Share.Float()))
	}
	if len(k.causes) == 1 {
		return b.Say("causes.only", causeName(b, k.causes[0]))
	}
	var sentences []string
	if first.Featured() {
		f := topCause(b, k, result.Evidence{})
		sentences = append(sentences, f.Lead, f.Text)
	}
	if first.FreeText {
		f := freeText(b, k)
		return wording.Sentences(append(sentences, f.Lead, f.Text)...)
	}
	if !first.Featured() {
		sentences = append(sentences, b.Say("causes.spread"))
	}
	vital, soFar := 0, 0.0
	for ; soFar < vitalShare && vital < len(k.causes); vital++ {
		soFar += k.share(k.causes[vital])
	}
	if vital > 1 && vital < len(k.causes) && k.of == "" {
		sentences = append(sentences, b.Count(k.key("causes.vital"), vital, b.Whole(len(k.causes)), b.PercentTo(soFar, 0)))
	}
	costliest := list.RankedBy(k.causes, func(r result.Result) float64 { return -caused(r).Money.Float() })[0]
	if v := caused(costliest); v != first && v.Money.Float() > 0 {
		sentences = append(sentences, b.Say("causes.costliest", causeName(b, costliest), b.Money(v.Money.Float())))
	}
	longest := list.RankedBy(k.causes, func(r result.Result) float64 { return -caused(r).DownTime.Float() })[0]
	if v := caused(longest); v != first && k.timed {
		sentences = append(sentences, b.Say("causes.longest", causeName(b, longest), b.Time(v.DownTime.Float())))
	}
	return wording.Sentences(sentences...)
}

func causesTable(b *section.Builder, k ranking) {
	printed := list.First(k.causes, section.MaxRows)
	mttr := section.AlignedFigure(b, printed, func(r result.Result) result.Number { return caused(r).MTTR })
	down := section.AlignedFigure(b, printed, func(r result.Result) result.Number { return caused(r).DownTime })
	section.AddTable(b, b.Say("causes.table"), k.causes, section.MaxRows, func(row *section.Row, r result.Result) {
		v := caused(r)
		row.Cell(cmp.Or(k.of, b.Say("causes.column.cause")), doc.Cell{Text: causeName(b, r), Notes: b.Notes(r)})
		if k.over != "" {
			row.Number(b.Say("causes.column.stops"), b.WholeCell(v.Failures))
			row.Number(b.InUnit(b.Say("time-use."+k.over)), down(r))
			row.Number(b.Say("causes.column.share"), b.PercentCell(k.share(r)))
			return
		}
		row.Number(b.Say("column.failures"), b.WholeCell(v.Failures))
		if k.timed {
			row.Number(b.InUnit(b.Say("column.mttr")), mttr(r))
			row.Number(b.InUnit(b.Say("column.down-time")), down(r))
		}
		row.Number(b.Say("causes.column.share"), b.PercentCell(k.share(r)))
		if money.Known(b.Step.Data) {
			row.Number(b.MoneyHead(), b.MoneyCell(v.Money.Float()))
		}
		// A cause is acute or chronic only beside others.
		if len(k.causes) > 1 {
			row.Text(b.Say("causes.column.kind"), b.Say("causes.kind."+string(r.Verdict)))
		}
		if len(b.Step.Data.Machines) > 1 {
			row.Text(b.Say("causes.column.machine"), v.Machine)
		}
	})
}

// CausesFigure is a Pareto chart: a bar for each leading cause, with its figures, and marked if it has grown.
func CausesFigure(b *section.Builder, step result.Step, rows int) doc.Figure {
	k := rankingOf(step)
	chart := doc.Chart{X: doc.Axis{Label: b.Say(k.key("causes.axis")), Percent: true, Min: new(0.0)}}
	var steady, grown doc.Spans
	for i, r := range list.First(k.causes, rows) {
		v, bars := caused(r), &steady
		label := []string{k.count(b, v.Failures)}
		if k.timed {
			label = append([]string{b.Time(v.DownTime.Float())}, label...)
		}
		if v.Money.Float() > 0 {
			label = append(label, b.Money(v.Money.Float()))
		}
		if v.Growth != nil && v.Growth.Direction == result.Worsening {
			bars, grown.Pen, grown.Name = &grown, doc.Alert, b.Say("causes.legend.grown", b.Date(v.Growth.Since.Time))
		}
		chart.Y.Categories = append(chart.Y.Categories, causeName(b, r))
		bars.Labels = append(bars.Labels, strings.Join(label, ", "))
		bars.Row, bars.From, bars.To = append(bars.Row, i), append(bars.From, 0), append(bars.To, k.share(r))
	}
	chart.Layers = []doc.Layer{steady, grown}
	by := b.Say("causes.figure.cause")
	if k.of != "" {
		by = b.Say("causes.figure.column", k.of)
	}
	caption := b.Say(k.key("causes.figure"), by)
	if k.over != "" {
		caption = b.Say("causes.title." + k.over)
		chart.X.Label = b.Say("causes.axis.stops")
	}
	if len(k.causes) > rows {
		caption = b.Say("figure.worst-of", caption, b.Whole(rows), b.Whole(len(k.causes)))
	}
	return doc.Figure{Caption: caption, Charts: []doc.Chart{chart}, Key: section.CausesKey(step.Spec.ID), Low: true}
}

// CausesGrowth says which of the leading causes strike more or less often than they did.
func CausesGrowth(b *section.Builder, step result.Step) string {
	growth := caused(step.Results[0]).Growth
	if growth == nil || caused(step.Results[0]).FreeText {
		return ""
	}
	var sentences []string
	for _, direction := range []result.Direction{result.Worsening, result.Improving} {
		var names []string
		for _, r := range step.Results {
			if g := caused(r).Growth; g != nil && g.Direction == direction {
				names = append(names, b.Say("quoted", causeName(b, r)))
			}
		}
		if len(names) > 0 {
			sentences = append(sentences, b.Say("causes.growth."+string(direction), b.Date(growth.Since.Time), b.List(names)))
		}
	}
	return cmp.Or(wording.Sentences(sentences...), b.Say("causes.growth.none", b.Date(growth.Since.Time)))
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
		p.X = append(p.X, float64(caused(r).Failures))
		p.Y = append(p.Y, caused(r).MTTR.Float())
		p.Labels = append(p.Labels, label)
	}
	for _, p := range layers {
		if len(p.X) > 0 {
			chart.Add(p)
		}
	}
	return chart
}
