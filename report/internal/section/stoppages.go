package section

import (
	"slices"

	"headframe/internal/money"
	"headframe/report/internal/doc"
	"headframe/specs"
	"headframe/specs/dataset"
)

// Stoppage is one repair of a machine.
type Stoppage struct {
	Machine *dataset.Machine
	*dataset.Cycle
}

// LongestStoppages gives so many at most, longest first.
func LongestStoppages(machines []dataset.Machine, most int) []Stoppage {
	var longest []Stoppage
	for i := range machines {
		m := &machines[i]
		for k := range m.Cycles {
			c, place := &m.Cycles[k], len(longest)
			for place > 0 && longest[place-1].Down < c.Down {
				place--
			}
			if place < most && c.Down > 0 {
				longest = slices.Insert(longest[:min(len(longest), most-1)], place, Stoppage{m, c})
			}
		}
	}
	return longest
}

// BeganCell says when a stoppage began. The records clip one that began before the period.
func (b *Builder) BeganCell(s Stoppage) doc.Cell {
	cell := b.WhenCell(b.Step.Data, s.Start)
	if !s.Failed {
		cell.Text = b.Say("longest-stops.before", cell.Text)
	}
	return cell
}

// LengthCell shows how long a stoppage took, with a note if it reaches beyond the period.
func (b *Builder) LengthCell(s Stoppage) doc.Cell {
	cell := b.TimeCell(s.Down)
	if !s.Failed {
		cell.Notes = append(cell.Notes, b.Say("longest-stops.carried"))
	}
	if s.DownSeen == dataset.Censored {
		cell.Notes = append(cell.Notes, b.Say("longest-stops.open"))
	}
	return cell
}

// CauseOf names a cause of the section's dataset.
func (b *Builder) CauseOf(cause int32) string {
	if causes := b.Step.Data.Causes; int(cause) < len(causes) && causes[cause] != "" {
		return causes[cause]
	}
	return b.Say("causes.unspecified")
}

// ownWords gives a stoppage's number and note, as far as the study names them. It leaves out a note that is only the cause again.
func (b *Builder) ownWords(s Stoppage) (ref, note string) {
	ref, note = s.Machine.Words(*s.Cycle)
	if specs.SameName(note, b.CauseOf(s.Cause)) {
		return ref, ""
	}
	return ref, note
}

// WordsOf gives a stoppage's own number and words for a table, which shows the cause beside them.
func (b *Builder) WordsOf(s Stoppage) string {
	ref, note := b.ownWords(s)
	if columns := b.Step.Data.Spec.Columns; specs.SameName(columns.Note, columns.Cause) {
		note = ""
	}
	if ref == "" || note == "" {
		return ref + note
	}
	return b.Say("longest-stops.words", ref, note)
}

// HasCauses reports whether the section's dataset names any cause.
func (b *Builder) HasCauses() bool {
	return slices.ContainsFunc(b.Step.Data.Causes, func(name string) bool { return name != "" })
}

// PriceOf is what a stoppage cost.
func (b *Builder) PriceOf(s Stoppage) float64 {
	return money.Of(s.Machine, b.Results.Study.Unit, s.Down, s.Cost)
}

// StoppagesChart stands a bar as high as each of a machine's stoppages was long, where it began.
// Where repairs were not timed, it draws the failures so far.
func (b *Builder) StoppagesChart(m *dataset.Machine) doc.Chart {
	// No bar is narrower or lower than these shares of the chart, or it would not be seen.
	const narrowest, lowest = 1.0 / 300, 0.02
	chart := doc.Chart{
		X: b.ClockAxis(b.Step.Data),
		Y: doc.Axis{Label: b.InUnit(b.Say("longest-stops.column.length")), Min: new(0.0)},
	}
	var bars doc.Bars
	for i := range m.Cycles {
		if c := &m.Cycles[i]; c.Failed || c.Down > 0 {
			bars.From, bars.To = append(bars.From, c.Start), append(bars.To, max(c.End, c.Start+(m.To-m.From)*narrowest))
			bars.Height = append(bars.Height, c.Down)
		}
	}
	if len(bars.Height) > 0 {
		least := lowest * slices.Max(bars.Height)
		for i, height := range bars.Height {
			bars.Height[i] = max(height, least)
		}
	}
	if chart.X.Min, chart.X.Max, chart.Layers = new(m.From), new(m.To), []doc.Layer{bars}; m.DownTime == 0 {
		line := doc.Line{Steps: true, X: slices.Concat([]float64{m.From}, bars.From, []float64{m.To})}
		for i := range line.X {
			line.Y = append(line.Y, float64(min(i, len(bars.From))))
		}
		chart.Y = doc.Axis{Label: b.Say("stationarity.axis.count"), Whole: true, Min: new(0.0)}
		chart.Layers = []doc.Layer{line}
	}
	if !chart.X.Epoch.IsZero() {
		chart.X.Label = ""
	}
	return chart
}
