package renewal

import (
	"headframe/analysis/result"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/outlook"
)

// alternatingFigures draws paper B's functions for one subject.
func alternatingFigures(b *section.Builder, r result.Result) {
	v := alternating(r)
	curves, since := v.Curves(), "alternating-renewal.axis.since-repair"
	if v.Start == "down" {
		since = "alternating-renewal.axis.since-failure"
	}
	overTime := func(title, axis string, y []float64, limit float64) doc.Chart {
		return doc.Chart{
			Title: title,
			X:     doc.Axis{Label: b.InUnit(b.Say(axis)), Log: true},
			Y:     doc.Axis{Label: b.Say("outlook.axis.chance"), Percent: true},
			Layers: []doc.Layer{
				doc.Line{X: curves.Times, Y: y},
				doc.Rule{Name: b.Say("outlook.legend.limit"), Pen: doc.Guide, At: limit},
			},
		}
	}
	correlation := overTime(b.Say("alternating-renewal.chart.correlation"), "alternating-renewal.axis.apart",
		curves.Correlation, 0)
	correlation.Y = doc.Axis{Label: b.Say("alternating-renewal.axis.correlation")}
	charts := []doc.Chart{
		overTime(b.Say("alternating-renewal.chart.availability"), since, curves.Availability, v.AvailabilityLimit.Float()),
		overTime(
			b.Say("alternating-renewal.chart.mission", b.Span(v.Mission.Float())),
			since,
			curves.Mission,
			v.MissionLimit.Float(),
		),
		correlation,
	}
	// The approximations differ most over a short time, but there must be some downtime to show.
	shown, t := outlook.Longest(b)
	for i, at := range section.Floats(v.At) {
		if at < t && section.FigureAt(v.Failures, i) >= 1 {
			shown, t = i, at
		}
	}
	if t > 0 {
		charts = append(charts, downtimeChart(b, v.Distribution(shown), t, normalName(b, t, v.NormalFrom)))
	}
	b.AddFigure(b.Say("alternating-renewal.figure.curves", b.SubjectName(r)), charts...)
}

func downtimeChart(b *section.Builder, d result.DowntimeCurves, t float64, normal string) doc.Chart {
	chart := doc.Chart{
		Title: b.Say("alternating-renewal.chart.downtime", outlook.Stretch(b, t)),
		X:     doc.Axis{Label: b.InUnit(b.Say("column.down-time"))},
		Y:     doc.Axis{Label: b.Say("outlook.axis.chance"), Percent: true, Min: new(0.0), Max: new(1.0)},
		Layers: []doc.Layer{
			doc.Line{Name: b.Say("outlook.legend.best"), X: d.Downtimes, Y: d.Exact},
			doc.Line{Name: normal, Pen: doc.Second, X: d.Downtimes, Y: d.Normal},
		},
	}
	if d.Beta != nil {
		chart.Add(doc.Line{Name: b.Say("outlook.legend.beta"), Pen: doc.Third, X: d.Downtimes, Y: d.Beta})
	}
	return chart
}
