package machines

import (
	"math"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/stoppage"
	"headframe/internal/wording"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/section/forecast"
	"headframe/specs"
	"headframe/specs/dataset"
)

// featured gives the findings of page one whose machines get half a page. An only machine gets none, since
// the whole report is about it, and nor does one with too few failures to chart.
func featured(b *section.Builder) []section.Finding {
	var found []section.Finding
	for _, f := range b.Findings {
		d, i := locate(b, f)
		if !f.OnPageOne || i < 0 || len(d.Machines) == 1 || d.LookBack().Machines[i].Failures < section.FewestCharted {
			continue
		}
		if !slices.ContainsFunc(found, func(g section.Finding) bool { return g.Dataset == f.Dataset && g.Machine() == f.Machine() }) {
			found = append(found, f)
		}
	}
	return found
}

func locate(b *section.Builder, f section.Finding) (*dataset.Data, int) {
	for _, d := range b.Results.Data {
		if name := f.Machine(); d.Spec.Name == f.Dataset && name != "" {
			home := d.HomeOf(name)
			return home, slices.IndexFunc(home.Machines, func(m dataset.Machine) bool { return m.Name == name })
		}
	}
	return nil, -1
}

// Pages gives half a page to each machine with a finding.
func Pages(b *section.Builder) {
	findings := featured(b)
	if data := b.Results.Data; len(data) == 1 && data[0].Equipment() != nil {
		b.Title = b.Say("machines.title.equipment")
	}
	b.EachFleet(func(d *dataset.Data) {
		for _, f := range findings {
			if own, i := locate(b, f); own == d || own.Plant() == d {
				b.Step.Data = own
				page(b, f, i)
			}
		}
	})
}

func page(b *section.Builder, f section.Finding, index int) {
	d := b.Step.Data
	m := &d.Machines[index]
	title := m.Name
	if typed(d) && m.Group != "" && m.Group != m.Name {
		title += " (" + m.Group + ")"
	}
	b.Add(doc.Heading{Level: 3, Text: title, Anchor: section.MachineAnchor(d.Spec.Name, m.Name), Together: true})
	text := wording.Sentences(f.Lead, f.Whole)
	if f.Action != "" {
		text += " → " + f.Action
	}
	b.Add(doc.Paragraph{
		Style: doc.Answer,
		Label: b.StatusCell(f.Status).Text + ":",
		Text:  text,
	})
	if d.Plant() == nil && d.Spec.Kind == specs.Events {
		b.AddSmallPrint(b.MeasureSum(stoppage.UseOf(m)))
	}
	var charts []doc.Chart
	if past := &d.LookBack().Machines[index]; d.HasUp && (past.Failures > 0 || past.DownTime > 0) {
		chart := b.StoppagesChart(past)
		if chart.Title = b.Say("machines.chart.stoppages"); past.DownTime == 0 {
			chart.Title = b.Say("machines.chart.failures")
		}
		charts = append(charts, chart)
	}
	if chart, has := againstType(b, f, m); has {
		charts = append(charts, chart)
	}
	if len(charts) > 0 {
		b.Add(doc.Figure{Charts: charts, Low: true})
	}
	causesAndStoppages(b, d.Machines[index:index+1])
	if v := section.ValuesOf[*result.ForecastValues](b.Source, d, m.Name); v != nil {
		b.AddSmallPrint(forecast.Outlook(b, v))
	}
}

// againstType draws a machine's history over the average of the others of its type, for the same time in service.
// It shows failures where the finding is about how often they come, and otherwise down time.
func againstType(b *section.Builder, f section.Finding, m *dataset.Machine) (doc.Chart, bool) {
	d := b.Step.Data
	own := section.ValuesOf[*result.HistoryValues](b.Source, d, m.Name)
	if own == nil || len(own.From) < 2 {
		return doc.Chart{}, false
	}
	counted := own.DownTime == nil ||
		len(f.Reasons) > 0 && f.Reasons[0] != result.ConcernDownTime && f.Reasons[0] != result.ConcernLimit
	losses := func(v *result.HistoryValues) []float64 {
		if counted {
			return section.Counts(v.Failures)
		}
		return section.Floats(v.DownTime)
	}
	service := func(v *result.HistoryValues, i int) float64 {
		if v.DownTime == nil {
			return v.UpTime[i].Float()
		}
		return v.UpTime[i].Float() + v.DownTime[i].Float()
	}
	chart := doc.Chart{
		Title: b.InUnit(b.Say("column.down-time")),
		X:     b.PeriodAxis(own, 0),
		Y:     doc.Axis{Min: new(0.0), Whole: counted},
	}
	if counted {
		chart.Title = b.Say("column.failures")
	}
	chart.Title = b.ByPeriod(chart.Title, own)
	chart.Layers = []doc.Layer{section.SlotBars(m.Name, doc.Primary, losses(own))}
	pool := section.ValuesOf[*result.HistoryValues](b.Source, d, result.All)
	if typed(d) {
		pool = section.ValuesOf[*result.HistoryValues](b.Source, d, m.Group)
	}
	// A plant's items are of many kinds, so their average is no yardstick.
	if pool == nil || d.Plant() != nil {
		return chart, true
	}
	peers, mine := losses(pool), losses(own)
	for i := range peers {
		others := service(pool, i) - service(own, i)
		if peers[i] = (peers[i] - mine[i]) * service(own, i) / others; others <= 1e-9*service(pool, i) {
			peers[i] = math.NaN()
		}
	}
	if x, y := section.SlotSteps(peers); slices.ContainsFunc(y, func(y float64) bool { return !math.IsNaN(y) }) {
		name := b.Say("machines.legend.others")
		if typed(d) {
			name = b.Say("machines.legend.type")
		}
		chart.Add(doc.Line{Name: name, Pen: doc.Ink, X: x, Y: y})
	}
	return chart, true
}

// causesAndStoppages gives a machine's main causes in a line, and its longest stoppages in a table.
func causesAndStoppages(b *section.Builder, machine []dataset.Machine) {
	const most = 3
	var causes []string
	for _, t := range list.First(usefulCauses(b, &machine[0]), most) {
		stops := b.Count("count.stops", t.stops)
		if t.down == 0 {
			causes = append(causes, b.Say("machines.cause.count", b.CauseOf(t.cause), stops))
		} else {
			causes = append(causes, b.Say("machines.cause.time", b.CauseOf(t.cause), b.Time(t.down), stops))
		}
	}
	if len(causes) > 0 {
		b.AddSmallPrint(b.Say("machines.causes", b.List(causes)))
	}
	longest := section.LongestStoppages(machine, most)
	hasWords := slices.ContainsFunc(longest, func(s section.Stoppage) bool { return b.WordsOf(s) != "" })
	section.AddTable(b, "", longest, most, func(row *section.Row, s section.Stoppage) {
		if b.Step.Data.Spec.Kind == specs.Events {
			row.Cell(b.Say("machines.column.longest"), b.BeganCell(s))
		}
		if b.HasCauses() {
			row.Text(b.Say("causes.column.cause"), b.CauseOf(s.Cause))
		}
		if hasWords {
			row.Text(b.Say("longest-stops.column.words"), b.WordsOf(s))
		}
		row.Number(b.InUnit(b.Say("longest-stops.column.length")), b.LengthCell(s))
	})
}
