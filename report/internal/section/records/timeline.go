package records

import (
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs"
	"headframe/specs/dataset"
)

const timelineRows = 24

// timeline draws every failure of the machines, or of the worst in a large fleet.
func timeline(b *section.Builder, d *dataset.Data) {
	// Without up times there is no clock to draw on.
	if !d.HasUp || len(d.Machines) == 0 {
		return
	}
	machines := make([]*dataset.Machine, len(d.Machines))
	for i := range d.Machines {
		machines[i] = &d.Machines[i]
	}
	caption := b.Say("data.timeline")
	if all := len(machines); all > timelineRows {
		machines = list.First(list.RankedBy(machines, func(m *dataset.Machine) float64 {
			if d.HasDown {
				return -m.DownTime
			}
			return -float64(m.Failures)
		}), timelineRows)
		caption = b.Say("figure.worst-of", caption, b.Whole(timelineRows), b.Whole(all))
	}
	chart := doc.Chart{X: doc.Axis{Label: b.InUnit(b.Say("data.axis.time"))}}
	if d.Spec.Kind == specs.Events {
		chart.X.Min, chart.X.Max = new(d.From), new(d.To)
	}
	if !d.Epoch.IsZero() {
		chart.X.Label, chart.X.Epoch, chart.X.UnitSeconds = b.Say("data.axis.date"), d.Epoch, b.Results.Study.Unit.Seconds()
	}
	observed := doc.Spans{Name: b.Say("data.legend.observed"), Pen: doc.Muted}
	failures := doc.Spans{Name: b.Say("data.legend.failure")}
	for row, m := range machines {
		chart.Y.Categories = append(chart.Y.Categories, m.Name)
		end := m.To
		for _, c := range m.Cycles {
			if end = max(end, c.End); c.Failed || c.Down > 0 {
				failures.Row = append(failures.Row, row)
				failures.From = append(failures.From, c.Start)
				failures.To = append(failures.To, c.End)
			}
		}
		observed.Row = append(observed.Row, row)
		observed.From = append(observed.From, d.From)
		observed.To = append(observed.To, end)
	}
	if len(failures.Row) > 0 {
		chart.Layers = []doc.Layer{observed, failures}
		b.AddFigure(caption, chart)
	}
}
