package section

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs"
)

func homogeneitySection(b *builder) {
	trials := b.trials()
	var found []string
	for _, t := range first(rejected(trials), maxPlanned/2) {
		found = append(found, b.difference(t))
	}
	if rest := len(rejected(trials)) - len(found); rest > 0 {
		found = append(found, b.Count("homogeneity.more", rest))
	}
	b.testAnswer(trials, found...)
	b.oddFindings(rejected(trials))
	b.testTable(trials)
	var charts []doc.Chart
	for _, t := range worthDrawing(trials, 2) {
		charts = append(charts, b.boxPlots(t))
	}
	b.figure(b.Say("homogeneity.figure"), charts...)
}

func (b *builder) difference(t trial) string {
	if w, named := t.Warning(analysis.ReasonDiffering); named {
		return b.Say("homogeneity.named", b.subject(t.Result), b.series(t.Series), b.List(w.Names))
	}
	return b.Say("homogeneity.unnamed", b.subject(t.Result), b.series(t.Series))
}

// oddMachine is a machine that does worse than its group, with the trial that found it.
type oddMachine struct {
	analysis.OddMachine
	in trial
}

func doesWorse(m analysis.OddMachine, series specs.Series) bool {
	return (m.Direction == analysis.Shorter) == (series == specs.Up)
}

// standingIn says whether a test of homogeneity found a machine apart from its group, and if so whether worse.
func standingIn(r *analysis.Result, machine string) (apart, worse bool) {
	if r == nil {
		return false, false
	}
	i := slices.IndexFunc(r.Test().Differing, func(o analysis.OddMachine) bool { return o.Machine == machine })
	return i >= 0, i >= 0 && doesWorse(r.Test().Differing[i], r.Series)
}

// excess is how many times worse it does.
func (o oddMachine) excess() float64 {
	ratio := o.Mean.Float() / o.OthersMean.Float()
	if o.in.Series == specs.Up {
		return 1 / ratio
	}
	return ratio
}

func (b *builder) oddFindings(trials []trial) {
	var odd []oddMachine
	for _, t := range trials {
		for _, m := range t.Test().Differing {
			if o := (oddMachine{m, t}); doesWorse(m, t.Series) && o.excess() > 1 {
				odd = append(odd, o)
			}
		}
	}
	odd = rankedBy(odd, func(o oddMachine) float64 { return -o.excess() })
	odd = slices.Concat(where(odd, func(o oddMachine) bool { return b.isClear(o.in) }), where(odd, func(o oddMachine) bool { return !b.isClear(o.in) }))
	for _, o := range first(odd, maxOffered) {
		b.find(b.oddFinding(o))
	}
	if len(odd) > maxOffered {
		f := Finding{Urgency: Watch, Text: b.Say("homogeneity.others.text"), Action: b.Say("homogeneity.action.up")}
		var names []string
		for _, o := range odd[maxOffered:] {
			if names = append(names, o.Machine); b.isClear(o.in) {
				f.Urgency, f.Names = Act, append(f.Names, o.Machine)
			}
		}
		f.Lead = b.Say("homogeneity.others.lead", b.List(names))
		b.find(f)
	}
	if len(odd) == 0 && len(trials) > 0 && b.isClear(trials[0]) {
		b.find(Finding{Urgency: Note, Lead: b.Say("homogeneity.apart.lead"), Text: b.difference(trials[0]), Action: b.Say("homogeneity.apart.action")})
	}
}

func (b *builder) oddFinding(o oddMachine) Finding {
	series, peers := "."+string(o.in.Series), b.Say("homogeneity.peers", o.in.Subject)
	if o.in.Subject == analysis.All {
		peers = b.Say("homogeneity.peers.all")
	}
	own, others := b.Spans(o.Mean.Float(), o.OthersMean.Float())
	f := Finding{
		Urgency: Act, Topic: "odd/" + b.step.Spec.Dataset + "/" + o.Machine, Names: []string{o.Machine},
		Lead:   b.Say("homogeneity.lead"+series, o.Machine, b.Rounded(o.excess(), 2), peers),
		Text:   b.Say("homogeneity.size"+series, own, others),
		Action: b.Say("homogeneity.action" + series),
	}
	if o.in.Machines[0].Group == "" {
		f.Text = wording.Sentences(f.Text, b.Say("homogeneity.no-groups"))
	}
	if !b.isClear(o.in) {
		f.Urgency, f.Text = Watch, wording.Sentences(f.Text, b.Say("test.may-be-chance"))
	}
	return f
}

// boxPlots shows a group's machines. Of a large group it shows those that stand apart, and the worst of the rest.
func (b *builder) boxPlots(t trial) doc.Chart {
	samples := t.Test().Samples()
	isOdd := func(i int) bool {
		apart, _ := standingIn(&t.Result, t.Machines[i].Name)
		return apart
	}
	var shown []int
	means := make([]float64, len(samples))
	for i, times := range samples {
		if len(times) > 0 {
			shown, means[i] = append(shown, i), stat.Mean(times, nil)
		}
	}
	title := b.trialTitle(t)
	if all := len(shown); all > frontRows {
		shown = rankedBy(shown, func(i int) float64 { return means[i] })
		if t.Series == specs.Down {
			slices.Reverse(shown)
		}
		shown = first(slices.Concat(first(where(shown, isOdd), frontRows/2), where(shown, func(i int) bool { return !isOdd(i) })), frontRows)
		title = b.Say("homogeneity.some-of", title, b.Whole(len(shown)), b.Whole(all))
	}
	chart := doc.Chart{Title: title, X: b.seriesAxis(t.Series)}
	usual, odd := doc.Boxes{}, doc.Boxes{Name: b.Say("homogeneity.legend.odd"), Pen: doc.Alert}
	better := doc.Boxes{Name: b.Say("homogeneity.legend.better"), Pen: doc.Third}
	for row, i := range shown {
		boxes := &usual
		if apart, worse := standingIn(&t.Result, t.Machines[i].Name); worse {
			boxes = &odd
		} else if apart {
			boxes = &better
		}
		chart.Y.Categories = append(chart.Y.Categories, t.Machines[i].Name)
		boxes.Row, boxes.Values = append(boxes.Row, row), append(boxes.Values, samples[i])
	}
	for _, boxes := range []doc.Boxes{usual, odd, better} {
		if len(boxes.Row) > 0 {
			chart.Layers = append(chart.Layers, boxes)
		}
	}
	return chart
}
