package section

import (
	"slices"
	"strings"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

const (
	// namedRopes is how many ropes a legend can tell apart; drawnRopes is how many lines a chart can hold.
	namedRopes, drawnRopes = 6, 60

	autoregressive = "autoregressive"
)

// allRopesFigure is paper E's figure 1. The ropes come most urgent first.
func (b *builder) allRopesFigure(ropes []wornRope) doc.Figure {
	var background, named []doc.Layer
	for i, w := range first(ropes, drawnRopes) {
		line := doc.Line{Pen: doc.Muted}
		line.X, line.Y = inspectionsOf(w.Rope)
		switch {
		case i < namedRopes && (!w.Rope.Discarded || ropes[0].Rope.Discarded):
			line.Name, line.Pen = w.name, doc.Series(i)
			named = append(named, line, doc.Points{Pen: line.Pen, X: line.X[len(line.X)-1:], Y: line.Y[len(line.Y)-1:]})
			continue
		case len(background) > 0:
		case w.Rope.Discarded:
			line.Name = b.Say("wear-trend.legend.discarded")
		default:
			line.Name = b.Say("wear-trend.legend.others")
		}
		background = append(background, line)
	}
	caption := b.Say("wear-trend.figure.all")
	if len(ropes) > drawnRopes {
		caption = b.Say("figure.worst-of", caption, b.Whole(drawnRopes), b.Whole(len(ropes)))
	}
	return doc.Figure{Caption: caption, Charts: []doc.Chart{b.wiresChart("", append(background, named...)...)}}
}

// wearDetail gives one rope's curves, with paper E's figures 2 to 4.
func (b *builder) wearDetail(w wornRope, withForecast bool) {
	b.add(doc.Heading{Level: 2, Text: w.name})
	b.curvesTable(w)

	trends := b.wiresChart(b.Say("wear-trend.chart.trends"))
	for i, r := range w.fits {
		if v, ok := r.Values.(*analysis.WearFit); ok && r.Method != autoregressive {
			trends.Layers = append(trends.Layers, doc.Line{Name: b.curveName(r.Method), Pen: doc.Series(i), X: v.Cycles, Y: v.Fitted})
		}
	}
	var fitted, residuals []doc.Chart
	if len(trends.Layers) > 0 {
		trends.Layers = append(trends.Layers, b.inspectionPoints(w.Rope))
		fitted = append(fitted, trends)
	}
	if r, v := w.trend(); v != nil && !v.Theta0.IsZero() {
		residuals = append(residuals, b.residualChart(r.Method, v))
	}
	if _, v := w.fit(func(r analysis.Result, _ *analysis.WearFit) bool { return r.Method == autoregressive }); v != nil {
		line := doc.Line{Name: b.curveName(autoregressive), X: v.Cycles, Y: v.Fitted}
		fitted = append(fitted, b.wiresChart(b.Say("wear-trend.chart.autoregression"), line, b.inspectionPoints(w.Rope)))
		if !v.Theta0.IsZero() {
			residuals = append(residuals, b.residualChart(autoregressive, v))
		}
	}
	b.figure(b.Say("wear-trend.figure.curves", w.name), slices.Concat(fitted, residuals)...)
	if withForecast && !w.NextBreaks.IsZero() {
		b.add(b.wearForecastFigure(w))
	}
}

// wearForecastFigure looks half as far again as the record goes.
func (b *builder) wearForecastFigure(w wornRope) doc.Figure {
	last := w.Cycles.Float()
	band := w.Forecast(last + (last-w.Rope.Inspections[0].Cycles)/2)
	return doc.Figure{Caption: b.Say("wear-trend.figure.forecast", w.name), Charts: []doc.Chart{b.wiresChart("", b.forecastLayers(w.Rope, band)...)}}
}

// residualChart shades two standard deviations of E (7) either side of zero.
func (b *builder) residualChart(method string, v *analysis.WearFit) doc.Chart {
	scatter := doc.Band{Name: b.Say("wear-trend.legend.scatter"), Pen: doc.Muted, X: v.Cycles}
	for _, cycles := range v.Cycles {
		reach := 2 * max(0, v.Theta1.Float()*cycles+v.Theta0.Float())
		scatter.Lower, scatter.Upper = append(scatter.Lower, -reach), append(scatter.Upper, reach)
	}
	return doc.Chart{
		Title: b.Say("wear-trend.chart.residuals", b.curveName(method)), X: b.cyclesAxis(), Y: doc.Axis{Label: b.Say("rope.axis.residual")},
		Layers: []doc.Layer{scatter, doc.Rule{Pen: doc.Guide}, doc.Line{X: v.Cycles, Y: v.Residuals}, doc.Points{X: v.Cycles, Y: v.Residuals}},
	}
}

func (b *builder) curvesTable(w wornRope) {
	columns := []doc.Column{
		textColumn(b.Say("wear-trend.column.curve")), textColumn(b.Say("wear-trend.column.parameters")),
		numberColumn(b.Say("wear-trend.column.misfit")), numberColumn(b.Say("wear-trend.column.forecast-error")),
		numberColumn(b.Say("wear-trend.column.mean")), numberColumn(b.Say("wear-trend.column.variance")), numberColumn(b.Say("wear-trend.column.correlation")),
	}
	b.table(b.Say("wear-trend.table.curves", w.name), columns, len(w.fits), maxRows, func(i int) []doc.Cell {
		r := w.fits[i]
		name := text(b.curveName(r.Method))
		v, ok := r.Values.(*analysis.WearFit)
		if !ok {
			name.Notes = b.notes(r)
			return append([]doc.Cell{name, text(b.Say("status.withheld"))}, make([]doc.Cell, len(columns)-2)...)
		}
		for _, warning := range r.Warnings {
			if warning.Reason == analysis.ReasonZerosLeftOut || warning.Reason == analysis.ReasonTurnsDown || warning.Reason == analysis.ReasonExactFit {
				name.Notes = append(name.Notes, b.warning(warning))
			}
		}
		misfit, miss := b.curveErrorCell(w, v.Misfit), b.curveErrorCell(w, v.ForecastRMSE)
		misfit.Bold, miss.Bold = v.BestDescription, v.BestForecast
		return []doc.Cell{
			name, text(b.curveParameters(v)), misfit, miss, b.residualCheckCell(v.ZeroMean, v.ZeroMeanP),
			b.residualCheckCell(v.ConstantVariance, v.ConstantVarianceP), b.residualCheckCell(v.NoAutocorrelation, v.NoAutocorrelationP),
		}
	})
}

// curveErrorCell writes as zero an error that is only the arithmetic's rounding.
func (b *builder) curveErrorCell(w wornRope, size analysis.Number) doc.Cell {
	if size.Float() < 1e-9*w.Breaks.Float() {
		return b.wholeCell(0)
	}
	return numberCell(size.Float(), b.Digits(size.Float(), 2))
}

func (b *builder) residualCheckCell(verdict analysis.Verdict, p analysis.Number) doc.Cell {
	if p.IsZero() {
		return text(wording.Absent)
	}
	c := b.pCell(p.Float())
	c.Mark = residualMarks[verdict]
	return c
}

// curveParameters writes each with its standard error, and lets lines break only between them.
func (b *builder) curveParameters(v *analysis.WearFit) string {
	var parts []string
	for _, p := range []struct {
		symbol    string
		value, se analysis.Number
	}{{"a", v.A, v.ASE}, {"b", v.B, v.BSE}, {"g", v.G, v.GSE}, {"α", v.Alpha, v.AlphaSE}, {"β", v.Beta, v.BetaSE}, {"γ", v.Gamma, v.GammaSE}} {
		if p.value.IsZero() {
			continue
		}
		part := p.symbol + " = " + b.Digits(p.value.Float(), 3)
		if !p.se.IsZero() {
			part += " ± " + b.Digits(p.se.Float(), 2)
		}
		parts = append(parts, strings.ReplaceAll(part, " ", "\u00a0"))
	}
	return strings.Join(parts, "; ")
}
