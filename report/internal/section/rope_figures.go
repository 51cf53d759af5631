package section

import (
	"math"

	"headframe/analysis"
	"headframe/report/internal/doc"
)

// ropeFigures draws the ropes that have a life estimate, most urgent first.
func (b *builder) ropeFigures(ropes []analysis.Result) {
	// A given trend may be past its limit from new, and then has no life to draw.
	ropes = where(ropes, func(r analysis.Result) bool { return lifeHorizon(ropeLife(r)) > 0 })
	if len(ropes) == 0 {
		return
	}
	if b.step.Data == nil {
		together := b.givenSurvivalFigure(ropes)
		if b.FrontFigure = &together; len(ropes) > 1 {
			b.add(together)
		}
		b.givenRopeDetail(ropes[0])
		return
	}
	for _, r := range first(ropes, detailedRopes) {
		b.inspectedRopeDetail(r)
	}
}

func (b *builder) lifeCurves(v *analysis.RopeSurvival) analysis.RopeCurves {
	return v.Curves(lifeHorizon(v), b.step.Spec.Confidence)
}

// lifeHorizon is where the rope has surely gone, or sooner if its forecast is too vague to draw that far.
func lifeHorizon(v *analysis.RopeSurvival) float64 {
	run := v.Cycles.Float()
	ends := []float64{1.2 * v.LifeUpper.Float(), 2 * v.LifeForecast.Float()}
	if v.Rope != nil {
		ends = append(ends, 3*max(run, v.DiscardCycles.Float()), 100*run)
	}
	return max(rankedBy(ends, func(end float64) float64 { return end })[0], 1.2*run)
}

func (b *builder) survivalChart(title string, layers ...doc.Layer) doc.Chart {
	y := doc.Axis{Label: b.Say("rope.axis.survival"), Percent: true, Min: new(0.0), Max: new(1.0)}
	return doc.Chart{Title: title, X: b.cyclesAxis(), Y: y, Layers: layers}
}

func (b *builder) givenSurvivalFigure(ropes []analysis.Result) doc.Figure {
	drawn, until := first(ropes, namedRopes), 0.0
	for _, r := range drawn {
		until = max(until, lifeHorizon(ropeLife(r)))
	}
	chart, caption := b.survivalChart(""), b.Say("rope-survival.figure.together")
	for i, r := range drawn {
		c := ropeLife(r).Curves(until, b.step.Spec.Confidence)
		chart.Layers = append(chart.Layers, doc.Line{Name: r.Subject, Pen: doc.Series(i), X: c.Cycles, Y: c.Survival})
	}
	chart.Layers = append(chart.Layers, doc.Rule{Name: b.Say("rope-survival.legend.level", b.Level(b.step.Spec.DiscardAt)), Pen: doc.Guide, At: b.step.Spec.DiscardAt})
	if len(ropes) > len(drawn) {
		caption = b.Say("figure.worst-of", caption, b.Whole(len(drawn)), b.Whole(len(ropes)))
	}
	return doc.Figure{Caption: caption, Charts: []doc.Chart{chart}}
}

// givenRopeDetail has paper E's figures 5 and 7.
func (b *builder) givenRopeDetail(r analysis.Result) {
	v := ropeLife(r)
	c, share := b.lifeCurves(v), b.Level(analysis.RopeSensitivity)
	trend := func(y []float64) doc.Line {
		return doc.Line{Name: b.Say("rope-survival.legend.trend"), X: c.Cycles, Y: y}
	}
	b.figure(b.Say("rope-survival.figure.given", r.Subject),
		b.wiresChart(b.Say("rope-survival.chart.trend"), b.discardRange(c), trend(c.Counts.Median)),
		b.survivalChart(b.Say("rope-survival.chart.survival"), append(b.adviceRules(v), doc.Line{X: c.Cycles, Y: c.Survival})...),
		b.lifeDensityChart(c),
		b.survivalChart(b.Say("rope-survival.chart.error"), trend(c.Survival),
			doc.Line{Name: b.Say("rope-survival.legend.faster", share), Pen: doc.Second, X: c.Cycles, Y: c.Faster},
			doc.Line{Name: b.Say("rope-survival.legend.slower", share), Pen: doc.Third, X: c.Cycles, Y: c.Slower}))
}

// inspectedRopeDetail has the forecast against the discard range, and paper E's figures 5 to 7.
func (b *builder) inspectedRopeDetail(r analysis.Result) {
	v := ropeLife(r)
	c := b.lifeCurves(v)
	b.add(doc.Heading{Level: 2, Text: r.Subject})

	chart := b.wiresChart("", b.discardRange(c))
	chart.Layers = append(append(chart.Layers, b.forecastLayers(v.Rope, c.Counts)...), b.adviceRules(v)...)
	chart.X.Min, chart.X.Max = new(0.0), new(lifeHorizon(v))
	chart.Y.Min, chart.Y.Max = new(0.0), new(1.25*max(c.CountUpper, v.Breaks.Float()))
	forecast := doc.Figure{Caption: b.Say("rope-survival.figure.forecast", r.Subject), Charts: []doc.Chart{chart}}
	if b.add(forecast); b.FrontFigure == nil {
		b.FrontFigure = &forecast
	}

	line := func(key string, pen doc.Pen, y []float64) doc.Line {
		return doc.Line{Name: b.Say("rope-survival.legend." + key), Pen: pen, X: c.Cycles, Y: y}
	}
	survival := b.survivalChart(b.Say("rope-survival.chart.survival"), line("survival", doc.Primary, c.Survival), line("pessimistic", doc.Second, c.Faster),
		doc.Rule{Name: b.Say("rope-survival.legend.last"), Pen: doc.Guide, At: v.Cycles.Float(), Vertical: true})
	if !v.SurgeBreaks.IsZero() {
		// The other charts rest on the trend that the rope has left, and would contradict the advice.
		survival.Title = ""
		b.figure(b.Say("rope-survival.figure.surge", r.Subject), survival)
		return
	}
	charts := []doc.Chart{
		survival,
		b.lifeDensityChart(c),
		b.survivalChart(b.Say("rope-survival.chart.error"), line("trend", doc.Primary, c.Trend), line("scatter", doc.Fourth, c.Scatter),
			line("pessimistic", doc.Second, c.Faster), line("optimistic", doc.Third, c.Slower)),
	}
	if scatter := b.scatterChart(v); len(scatter.Layers) > 0 {
		charts = append(charts, scatter)
	}
	b.figure(b.Say("rope-survival.figure.detail", r.Subject), charts...)
}

func (b *builder) discardRange(c analysis.RopeCurves) doc.Band {
	ends := []float64{c.Cycles[0], c.Cycles[len(c.Cycles)-1]}
	return doc.Band{Name: b.Say("rope-survival.legend.range", b.level()), Pen: doc.Alert, X: ends,
		Lower: []float64{c.CountLower, c.CountLower}, Upper: []float64{c.CountUpper, c.CountUpper}}
}

func (b *builder) adviceRules(v *analysis.RopeSurvival) []doc.Layer {
	return []doc.Layer{
		doc.Rule{Name: b.Say("rope-survival.legend.inspect"), Pen: doc.Guide, At: v.InspectCycles.Float(), Vertical: true},
		doc.Rule{Name: b.Say("rope-survival.legend.discard"), Pen: doc.Alert, At: v.DiscardCycles.Float(), Vertical: true},
	}
}

// lifeDensityChart gives the density per a round number of cycles, so that it reads as a chance.
func (b *builder) lifeDensityChart(c analysis.RopeCurves) doc.Chart {
	per := math.Pow(10, math.Floor(math.Log10(c.Cycles[len(c.Cycles)-1]/20)))
	line := doc.Line{X: c.Cycles}
	for _, density := range c.Density {
		line.Y = append(line.Y, density*per)
	}
	y := doc.Axis{Label: b.Say("rope.axis.density", b.cyclesRun(per)), Percent: true, Min: new(0.0)}
	return doc.Chart{Title: b.Say("rope-survival.chart.density"), X: b.cyclesAxis(), Y: y, Layers: []doc.Layer{line}}
}

// scatterChart is paper E's figure 6: the density of the count about its trend, at three ages.
func (b *builder) scatterChart(v *analysis.RopeSurvival) doc.Chart {
	chart := doc.Chart{
		Title: b.Say("rope-survival.chart.scatter"),
		X:     doc.Axis{Label: b.Say("rope.axis.residual")}, Y: doc.Axis{Label: b.Say("rope.axis.scatter"), Min: new(0.0)},
	}
	last := v.Cycles.Float()
	ages := []float64{last / 2, last, 1.5 * last}
	reach := 3 * max(v.ScatterAt(ages[0]), v.ScatterAt(ages[2]))
	for i, age := range ages {
		sd := v.ScatterAt(age)
		if sd <= max(reach/30, 1e-9*v.Breaks.Float()) {
			continue // too narrow to draw
		}
		line := doc.Line{Name: b.Say("rope-survival.cycles", b.Rounded(age, 2)), Pen: doc.Series(i)}
		for step := -60.0; step <= 60; step++ {
			x := reach * step / 60
			line.X, line.Y = append(line.X, x), append(line.Y, math.Exp(-x*x/(2*sd*sd))/(sd*math.Sqrt(2*math.Pi)))
		}
		chart.Layers = append(chart.Layers, line)
	}
	return chart
}
