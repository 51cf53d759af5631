package section

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs"
)

func stationaritySection(b *builder) {
	trials := b.trials()
	worse := where(rejected(trials), func(t trial) bool { return t.Test().Direction == analysis.Worsening })
	better := where(rejected(trials), func(t trial) bool { return t.Test().Direction != analysis.Worsening })
	var found []string
	if len(worse) > 0 {
		found = append(found, b.Say("stationarity.worse", b.withSeries(worse)))
	}
	if len(better) > 0 {
		found = append(found, b.Say("stationarity.better", b.withSeries(better)))
	}
	b.testAnswer(trials, found...)
	b.trendFindings(worse, "worse")
	b.trendFindings(better, "better")
	doubted := b.secondOpinions(trials)
	switch ran := b.namesOf(tested(trials)); {
	case len(ran) == 0 && len(b.step.Data.Machines) > 0:
		b.find(Finding{Urgency: Note, Lead: b.Say("stationarity.untested.lead"), Text: b.Say("stationarity.untested.text"), Action: b.Say("stationarity.untested.action")})
	case len(ran) > 0 && len(found) == 0 && !doubted:
		b.find(Finding{Urgency: Fine, Lead: b.Say("stationarity.none.lead"), Text: b.Say("stationarity.none.text", b.List(ran)), Action: b.Say("stationarity.none.action")})
	}
	b.testTable(trials)
	// A pool's times have no one order, and a plot of them would not show what a test of the clock found.
	for _, t := range worthDrawing(where(trials, func(t trial) bool { return len(t.Machines) == 1 }), maxOffered) {
		figure := b.trendFigure(t)
		b.add(figure)
		b.SpareFigures = append(b.SpareFigures, figure)
	}
}

// secondOpinions reports machines that the deciding method passed but another finds worsening.
// The verdict stands, yet page one must not call them clear.
func (b *builder) secondOpinions(trials []trial) bool {
	doubted := where(trials, func(t trial) bool {
		return t.Verdict != analysis.Rejected && slices.ContainsFunc(t.others, func(r analysis.Result) bool {
			return r.Verdict == analysis.Rejected && r.Test().Direction == analysis.Worsening
		})
	})
	if len(doubted) == 0 {
		return false
	}
	b.say(b.Say("stationarity.doubted.lead", b.List(b.namesOf(doubted))), b.Say("stationarity.doubted.text"))
	if both := where(doubted, couldHideATrend); len(both) > 0 {
		b.find(Finding{
			Urgency: Watch, Lead: b.Say("stationarity.doubted.lead", b.List(b.namesOf(both))),
			Text: b.Say("stationarity.doubted.text"), Action: b.Say("stationarity.doubted.action"),
		})
	}
	return true
}

// couldHideATrend holds where the deciding test leans towards worsening, among times scattered enough to mask it.
// In regular times it misses little, and it is the tests of the clock that raise false alarms.
func couldHideATrend(t trial) bool {
	const leaning, scattered = 0.25, 0.7
	_, times := t.Test().Plot()
	mean, sd := stat.MeanStdDev(times, nil)
	return t.Test().Direction == analysis.Worsening && t.Test().P.Float() < leaning && sd > scattered*mean
}

// trendFindings takes the wording stationarity.WAY.*, for the ways worse and better.
func (b *builder) trendFindings(trials []trial, way string) {
	key := "stationarity." + way
	for _, t := range first(trials, maxOffered) {
		name, series := b.subject(t.Result), "."+string(t.Series)
		f := Finding{
			Urgency: Note, Topic: b.trendTopic(t.Subject), Lead: b.Say(key+".lead"+series, name), Action: b.Say(key + ".action" + series),
			Text: b.trendSize(t),
		}
		switch {
		case !b.isClear(t) && way == "worse":
			f.Urgency, f.Text = Watch, wording.Sentences(f.Text, b.Say("test.may-be-chance"))
		case !b.isClear(t):
			f.Text = wording.Sentences(f.Text, b.Say("test.may-be-chance"))
		case way == "worse":
			f.Urgency, f.Names = Act, []string{name}
		}
		b.find(f)
	}
	if len(trials) <= maxOffered {
		return
	}
	rest := trials[maxOffered:]
	f := Finding{Urgency: Note, Lead: b.Say(key+".more", b.List(b.namesOf(rest))), Text: b.Say("stationarity.more.text"), Action: b.Say(key + ".action.up")}
	if way == "worse" {
		if f.Urgency, f.Names = Watch, b.namesOf(where(rest, b.isClear)); len(f.Names) > 0 {
			f.Urgency = Act
		}
	}
	b.find(f)
}

// trendSize compares the two halves of the record, unless they hide a trend that the ranks or the clock show.
func (b *builder) trendSize(t trial) string {
	v := t.Test()
	shrank := v.LateMean.Float() < v.EarlyMean.Float()
	if len(t.Machines) > 1 || shrank != ((v.Direction == analysis.Worsening) == (t.Series == specs.Up)) {
		return b.Say("stationarity.seen-in", b.Count("count.failures", v.N))
	}
	early, late := b.Spans(v.EarlyMean.Float(), v.LateMean.Float())
	return b.Say("stationarity.size."+string(t.Series), early, late)
}

// trendFigure shows the times in order, beside their running total. A steady machine keeps to the straight line.
func (b *builder) trendFigure(t trial) doc.Figure {
	order, times := t.Test().Plot()
	n, half := float64(len(times)), float64(len(times)/2)
	early, late := t.Test().EarlyMean.Float(), t.Test().LateMean.Float()
	inOrder := doc.Chart{
		X: doc.Axis{Label: b.Say("stationarity.axis.order"), Whole: true}, Y: b.seriesAxis(t.Series),
		Layers: []doc.Layer{
			doc.Points{X: order, Y: times},
			doc.Line{Name: b.Say("stationarity.legend.halves"), Pen: doc.Alert, Steps: true, X: []float64{1, half + 0.5, n}, Y: []float64{early, late, late}},
		},
	}
	clock, counts := []float64{0}, []float64{0}
	for i, time := range times {
		clock, counts = append(clock, clock[i]+time), append(counts, order[i])
	}
	cumulative := doc.Chart{
		X: doc.Axis{Label: b.InUnit(b.Say("stationarity.axis.total." + string(t.Series)))},
		Y: doc.Axis{Label: b.Say("stationarity.axis.count"), Whole: true},
		Layers: []doc.Layer{
			doc.Line{Name: b.Say("legend.observed"), X: clock, Y: counts, Steps: true},
			doc.Line{Name: b.Say("stationarity.legend.steady"), Pen: doc.Guide, X: []float64{0, clock[len(times)]}, Y: []float64{0, n}},
		},
	}
	return doc.Figure{Caption: b.Say("stationarity.figure."+string(t.Series), b.subject(t.Result)), Charts: []doc.Chart{inOrder, cumulative}}
}
