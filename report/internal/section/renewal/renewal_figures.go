package renewal

import (
	"math"
	"slices"

	"headframe/analysis/result"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/outlook"
)

// gapsShown is the length of the time axis in mean gaps: enough for the fifth failure to have come.
const gapsShown = 8

// renewalFigures draws paper D's figures 3 to 6 and 8 for one subject.
func renewalFigures(b *section.Builder, r result.Result, t float64) {
	v := counted(r)
	curves := v.Curves(gapsShown * v.MeanGap.Float())
	density := countsChart(b, "renewal.chart.density", doc.Axis{Label: b.Say("renewal.axis.density", b.Unit())},
		curves.Times, curves.Density[:], 1)
	// A density that is infinite at zero would flatten all the others.
	if peak := 2 * slices.Max(curves.Density[0][len(curves.Times)/20:]); curves.Density[0][0] > peak {
		density.Y.Max = &peak
	}
	chance := doc.Axis{Label: b.Say("outlook.axis.chance"), Percent: true, Min: new(0.0), Max: new(1.0)}
	b.AddFigure(b.Say("renewal.figure.curves", outlook.PerMachine(b, r)),
		countsChart(b, "renewal.chart.at-least", chance, curves.Times, curves.AtLeast[:], 1), density,
		countsChart(b, "renewal.chart.exactly", chance, curves.Times, curves.Exactly[:], 0), countMomentsChart(b, v, curves))
	if d := v.Distribution(t); len(d.Counts) > 0 {
		caption := b.Say("renewal.figure.distribution", outlook.PerMachine(b, r), outlook.Stretch(b, t))
		charts := countDistributionCharts(b, d, normalName(b, t, v.NormalFrom))
		b.AddFigure(caption, charts...)
		if b.FrontFigure == nil {
			bars := charts[0].Layers[0].(doc.Bars)
			bars.Name = ""
			b.FrontFigure = &doc.Figure{
				Caption: caption,
				Charts:  []doc.Chart{{X: charts[0].X, Y: charts[0].Y, Layers: []doc.Layer{bars}}},
			}
		}
	}
}

func timeAxis(b *section.Builder) doc.Axis {
	return doc.Axis{Label: b.InUnit(b.Say("outlook.time")), Min: new(0.0)}
}

// countsChart has a curve for each count of failures, from firstCount on.
func countsChart(
	b *section.Builder,
	title string,
	y doc.Axis,
	times []float64,
	curves [][]float64,
	firstCount int,
) doc.Chart {
	chart := doc.Chart{Title: b.Say(title), X: timeAxis(b), Y: y}
	for i, curve := range curves {
		k := firstCount + i
		chart.Add(doc.Line{Name: "k = " + b.Whole(k), Pen: doc.Series(k + 5), X: times, Y: curve})
	}
	return chart
}

func countMomentsChart(b *section.Builder, v *result.RenewalValues, curves result.CountCurves) doc.Chart {
	ends := []float64{0, curves.Times[len(curves.Times)-1]}
	line := func(slope, intercept result.Number) []float64 {
		return []float64{intercept.Float(), intercept.Float() + slope.Float()*ends[1]}
	}
	chart := doc.Chart{
		Title: b.Say("renewal.chart.moments"),
		X:     timeAxis(b),
		Y:     doc.Axis{Label: b.Say("renewal.axis.moments")},
		Layers: []doc.Layer{
			doc.Line{Name: b.Say("renewal.legend.mean"), X: curves.Times, Y: curves.Mean},
			doc.Line{Name: b.Say("renewal.legend.variance"), Pen: doc.Second, X: curves.Times, Y: curves.Variance},
		},
	}
	// Under a long tail the lines are reached only far beyond the chart.
	name := b.Say("outlook.legend.limit")
	reach := 2 * max(curves.Mean[len(curves.Mean)-1], curves.Variance[len(curves.Variance)-1])
	for _, y := range [][]float64{line(v.Slope, v.Intercept), line(v.VarianceSlope, v.VarianceIntercept)} {
		if math.Abs(y[0]) < reach && math.Abs(y[1]) < reach {
			chart.Layers, name = append(chart.Layers, doc.Line{Name: name, Pen: doc.Guide, X: ends, Y: y}), ""
		}
	}
	return chart
}

func countDistributionCharts(b *section.Builder, d result.CountDistribution, normal string) []doc.Chart {
	bars := doc.Bars{Name: b.Say("outlook.legend.best"), Height: d.Exactly}
	for _, k := range d.Counts {
		bars.From, bars.To = append(bars.From, k-0.4*d.Stride), append(bars.To, k+0.4*d.Stride)
	}
	x := doc.Axis{Label: b.Say("renewal.axis.failures"), Whole: true}
	y := doc.Axis{Label: b.Say("outlook.axis.chance"), Percent: true, Min: new(0.0)}
	return []doc.Chart{
		{
			Title:  b.Say("renewal.chart.so-many"),
			X:      x,
			Y:      y,
			Layers: []doc.Layer{bars, doc.Line{Name: normal, Pen: doc.Second, X: d.Counts, Y: d.NormalExactly}},
		},
		{Title: b.Say("renewal.chart.at-most"), X: x, Y: y, Layers: []doc.Layer{
			doc.Line{
				Name:  bars.Name,
				X:     d.Counts,
				Y:     d.AtMost,
				Steps: true,
			},
			doc.Line{Name: normal, Pen: doc.Second, X: d.Counts, Y: d.NormalAtMost},
		}},
	}
}
