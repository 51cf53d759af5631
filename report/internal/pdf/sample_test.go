package pdf

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"headframe/report/internal/doc"
)

var sampleWords = doc.Words{
	PageOf:    func(page, pages int) string { return fmt.Sprintf("Page %d of %d", page, pages) },
	SeePage:   func(page int) string { return fmt.Sprintf("p. %d", page) },
	Table:     func(n int) string { return fmt.Sprintf("Table %d", n) },
	Figure:    func(n int) string { return fmt.Sprintf("Figure %d", n) },
	Continued: "(continued)",
	Month:     func(m time.Month) string { return m.String()[:3] },
}

const prose = "A conveyor that wears out fails more often as time goes on, so its past says little about its future. " +
	"The test ranks the times between failures and asks whether the later ones are shorter than chance would make them. "

// sampleAudit is an audit of simulated data with every kind of block and layer. Its sections are repeated so many times.
func sampleAudit(repeats int) doc.Document {
	s := sampler{rand.New(rand.NewPCG(1, 2))}
	blocks := []doc.Block{sampleFront(), doc.Contents{Title: "Contents"}}
	for range repeats {
		blocks = slices.Concat(
			blocks,
			section("The data", "data", s.summaryTable(12), s.timeline()),
			section(
				"The assumptions",
				"assumptions",
				s.verdictGrid(),
				doc.Paragraph{
					Style: doc.Bullet,
					Label: "Trend.",
					Text:  prose,
				},
				doc.Paragraph{Style: doc.Bullet, Text: "Pools are kept apart."},
			),
			section(
				"Is anything wearing out?",
				"trend",
				doc.Heading{Level: 2, Text: "Up times"},
				s.summaryTable(45),
				s.fitFigure(2),
				doc.Heading{Level: 2, Text: "Down times"},
				doc.Paragraph{Text: prose + prose},
				s.rowFigure(),
			),
			section("Which distribution fits?", "fit", s.fitFigure(4), s.summaryTable(3), s.fitFigure(3),
				doc.Paragraph{Style: doc.Quote, Label: "Engineer's note.", Text: "Belt replaced in May.\n\n" + prose}),
			section("Where are the hours lost?", "losses", s.scatter(), s.ranking()),
			section("The line as a whole", "system", doc.Figure{Caption: "Block diagram", Diagram: sampleDiagram(14)},
				doc.Paragraph{Style: doc.Small, Label: "Formula.", Text: "A = μ / (λ + μ), with χ² bounds. " + prose}),
		)
	}
	blocks = append(blocks, doc.SignOff{Title: "Sign-off", Prompt: "Date and signature",
		People: []doc.Signatory{{Role: "Prepared by", Name: "Maintenance planning"}, {Role: "Approved by"}}})
	return doc.Document{
		Title:    "Main haulage",
		Author:   "Maintenance planning",
		Language: "en",
		Creator:  "headframe",
		Date:     time.Date(2026, 7, 1, 0, 0, 0, 0, time.UTC),
		Running:  "Main haulage, first half of 2026",
		Stamp:    "Simulated data",
		Words:    sampleWords,
		Blocks:   blocks,
	}
}

func sampleFront() doc.Front {
	f := doc.Front{
		Title: "Main haulage conveyors: reliability audit for the first half of 2026",
		Lines: []string{"Kopalnia Przykładowa, Śląsk", "1 January to 30 June 2026"},
		Headlines: []doc.Headline{
			{
				Label:  "Availability",
				Value:  "94.2%",
				Detail: "93.1% to 95.0%",
			},
			{Label: "Failures", Value: "1,412", Detail: "on 12 conveyors"},
			{
				Label:  "Hours lost",
				Value:  "3,021 h",
				Detail: "41% of them on two conveyors",
			},
			{Label: "Mean time between failures", Value: "36.4 h"},
		},
		FindingsTitle: "What needs attention",
		Remarks: []string{
			"Intervals hold with 90% confidence. A test that finds nothing does not prove that nothing is there.",
		},
	}
	statuses := []string{
		doc.Good:    "Sound",
		doc.Info:    "Note",
		doc.Caution: "Watch",
		doc.Bad:     "Act",
		doc.Unknown: "Not tested",
	}
	for i, mark := range []doc.Mark{doc.Bad, doc.Bad, doc.Caution, doc.Caution, doc.Info, doc.Good, doc.Unknown} {
		f.Findings = append(f.Findings, doc.Finding{
			Mark:    mark,
			Status:  statuses[mark],
			Lead:    machine(i) + " is wearing out.",
			Text:    "It now fails every 14 hours, against every 52 hours in January, and cost 412 hours in the period, a seventh of all the time lost.",
			Action:  "Inspect the drive and the belt at the next planned stop.",
			Anchors: []string{"trend", "fit", "losses"}[i%3:],
		})
	}
	return f
}

func section(title, anchor string, blocks ...doc.Block) []doc.Block {
	return append([]doc.Block{
		doc.Heading{Level: 1, Text: title, Anchor: anchor},
		doc.Paragraph{Style: doc.Question, Text: "Do failures come at a steady rate, or are they growing more frequent?"},
		doc.Paragraph{
			Style: doc.Answer,
			Text:  "One conveyor of twelve, PT-3, fails more and more often. For the others no trend was found, which does not prove that there is none.",
		},
	}, blocks...)
}

func machine(i int) string { return "PT-" + strconv.Itoa(i+1) }

func machines(n int) (names []string, rows []int) {
	for i := range n {
		names, rows = append(names, machine(i)), append(rows, i)
	}
	return names, rows
}

func number(v float64, decimals int) doc.Cell {
	return doc.Cell{Text: strconv.FormatFloat(v, 'f', decimals, 64), Number: v, IsNumber: true}
}

type sampler struct{ *rand.Rand }

func (s sampler) times(n int, mean float64) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = mean * s.ExpFloat64()
	}
	return values
}

func (s sampler) summaryTable(rows int) doc.Table {
	t := doc.Table{Caption: "Failures and times by machine", Columns: []doc.Column{{Title: "Machine"}, {Title: "Type"}}}
	for _, title := range []string{"Failures", "Up time (h)", "Mean time between failures (h)", "Mean time to repair (h)", "Availability", "90% interval"} {
		t.Columns = append(t.Columns, doc.Column{Title: title, Numeric: true})
	}
	t.Columns = append(t.Columns, doc.Column{Title: "Verdict"})
	for i := range rows {
		row := []doc.Cell{
			{
				Text: machine(i),
			},
			{Text: "Gwarek 1200"},
			number(200*s.Float64(), 0),
			number(4000*s.Float64(), 0),
			number(90*s.Float64(), 1+i%2),
			number(4*s.Float64(), 2),
			{Text: "94.2%", Number: 0.942, IsNumber: true, Percent: true},
			{Text: "91.0% to 96.3%"},
			{Text: "No trend found", Mark: doc.Good},
		}
		if i%5 == 2 {
			row[0].Notes, row[4].Notes = []string{"Few failures."}, []string{"Few failures.", "Two stoppages were merged."}
			row[8] = doc.Cell{Text: "Wearing out", Mark: doc.Bad, Bold: true, Notes: []string{prose}}
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func (s sampler) verdictGrid() doc.Table {
	t := doc.Table{
		Caption: "Verdicts",
		Columns: []doc.Column{
			{Title: "Machine"},
			{Title: "Steady"},
			{Title: "Like its type"},
			{Title: "Independent"},
			{Title: "What it changed"},
		},
	}
	verdicts := []doc.Cell{
		{Text: "not rejected", Mark: doc.Good},
		{Text: "rejected", Mark: doc.Bad},
		{Text: "doubtful", Mark: doc.Caution},
		{Text: "too few", Mark: doc.Unknown},
		{Text: "pooled", Mark: doc.Info},
	}
	for i := range 6 {
		t.Rows = append(
			t.Rows,
			[]doc.Cell{{Text: machine(i)}, verdicts[i%5], verdicts[0], verdicts[s.IntN(5)], {Text: prose[:20+25*i]}},
		)
	}
	t.Rows[3][0].Text = "Przenośnik_taśmowy_odstawy_głównej_poziom_665"
	return t
}

func (s sampler) timeline() doc.Figure {
	names, _ := machines(12)
	layers := []doc.Spans{{Name: "Failure"}, {Name: "Planned stop", Pen: doc.Muted}}
	for row := range names {
		for at := 0.0; at < 4300; at += 70 * s.ExpFloat64() {
			l := &layers[s.IntN(5)/4]
			l.Row, l.From, l.To = append(l.Row, row), append(l.From, at), append(l.To, at+4*s.ExpFloat64())
		}
	}
	return doc.Figure{Caption: "When each conveyor stood", Charts: []doc.Chart{{
		X: doc.Axis{Epoch: time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC), UnitSeconds: 3600}, Y: doc.Axis{Categories: names},
		Layers: []doc.Layer{layers[0], layers[1]},
	}}}
}

func curve(to float64, f func(float64) float64) (x, y []float64) {
	for i := range 101 {
		x = append(x, to*float64(i)/100)
		y = append(y, f(x[i]))
	}
	return x, y
}

func (s sampler) fitFigure(charts int) doc.Figure {
	times := s.times(120, 40)
	slices.Sort(times)
	shares, expected := make([]float64, len(times)), make([]float64, len(times))
	for i := range times {
		shares[i] = (float64(i) + 0.5) / float64(len(times))
		expected[i] = -40 * math.Log1p(-shares[i])
	}
	hours := doc.Axis{Label: "Up time (h)"}
	cumulative := doc.Chart{Title: "Distribution", X: hours, Y: doc.Axis{Label: "Share of times", Percent: true}}
	x, lower := curve(200, func(t float64) float64 { return 1 - math.Exp(-t/50) })
	_, upper := curve(200, func(t float64) float64 { return 1 - math.Exp(-t/32) })
	cumulative.Layers = []doc.Layer{
		doc.Line{Name: "Observed", Pen: doc.Ink, X: times, Y: shares, Steps: true},
		doc.Band{Name: "90% band", X: x, Lower: lower, Upper: upper},
	}
	density := doc.Chart{Title: "Density", X: hours, Y: doc.Axis{Label: "Density (1/h)"}, Layers: []doc.Layer{
		doc.Bars{
			Pen:    doc.Muted,
			From:   []float64{0, 25, 50, 75, 100},
			To:     []float64{25, 50, 75, 100, 200},
			Height: []float64{0.018, 0.011, 0.005, 0.003, 0.0008},
		},
	}}
	for i, name := range []string{"Exponential", "Weibull", "Gamma", "Lognormal"} {
		mean := 40 + 12*float64(i)
		x, y := curve(200, func(t float64) float64 { return math.Exp(-t/mean) / mean })
		density.Layers = append(density.Layers, doc.Line{Name: name, Pen: doc.Series(i), X: x, Y: y})
	}
	all := []doc.Chart{
		cumulative,
		density,
		{
			Title:  "Probability plot",
			X:      doc.Axis{Label: "Fitted (h)", Log: true},
			Y:      doc.Axis{Label: "Observed (h)", Log: true},
			Layers: []doc.Layer{doc.Line{Pen: doc.Guide, X: expected, Y: expected}, doc.Points{X: expected, Y: times}},
		},
		{
			Title:  "Up against down",
			X:      hours,
			Y:      doc.Axis{Label: "Down time (h)"},
			Layers: []doc.Layer{doc.Points{X: s.times(400, 40), Y: s.times(400, 2)}},
		},
	}
	return doc.Figure{Caption: "Up times of PT-3 against the fitted distributions", Charts: all[:charts]}
}

func (s sampler) rowFigure() doc.Figure {
	names, rows := machines(8)
	names[2] = "Przenośnik taśmowy odstawy głównej, poziom 665"
	boxes := doc.Boxes{Row: rows}
	first := doc.Intervals{Name: "Exponential", Row: rows}
	second := doc.Intervals{Name: "Gamma", Pen: doc.Second, Row: rows}
	for range rows {
		boxes.Values = append(boxes.Values, s.times(60, 20+30*s.Float64()))
		for _, l := range []*doc.Intervals{&first, &second} {
			middle := 0.9 + 0.06*s.Float64()
			l.Lower, l.Middle, l.Upper = append(l.Lower, middle-0.04), append(l.Middle, middle), append(l.Upper, middle+0.025)
		}
	}
	return doc.Figure{Caption: "Machines side by side", Charts: []doc.Chart{
		{X: doc.Axis{Label: "Up time (h)", Log: true}, Y: doc.Axis{Categories: names}, Layers: []doc.Layer{boxes}},
		{X: doc.Axis{Label: "Availability", Percent: true}, Y: doc.Axis{Categories: names},
			Layers: []doc.Layer{first, second, doc.Rule{Name: "Target", Pen: doc.Guide, At: 0.92, Vertical: true}}},
	}}
}

func (s sampler) scatter() doc.Figure {
	names, _ := machines(30)
	return doc.Figure{Caption: "Frequent against long failures", Charts: []doc.Chart{{
		X: doc.Axis{Label: "Failures", Log: true, Whole: true}, Y: doc.Axis{Label: "Mean repair (h)", Log: true},
		Layers: []doc.Layer{
			doc.Points{Name: "Machine", X: s.times(27, 60), Y: s.times(27, 3), Labels: names},
			doc.Points{
				Name:   "Needs attention",
				Pen:    doc.Alert,
				X:      []float64{150, 160, 155},
				Y:      []float64{8, 8.2, 9},
				Labels: names[27:],
			},
			doc.Rule{Pen: doc.Guide, At: 3},
			doc.Rule{Pen: doc.Guide, At: 50, Vertical: true},
		},
	}}}
}

func (s sampler) ranking() doc.Figure {
	return doc.Figure{Caption: "Hours lost by cause", Charts: []doc.Chart{
		{
			X: doc.Axis{
				Label: "Down time (h)",
			},
			Y: doc.Axis{Categories: []string{"Belt splice", "Drive", "Idlers", "Power supply", "Other"}},
			Layers: []doc.Layer{
				doc.Spans{
					Name:   "Acute",
					Pen:    doc.Alert,
					Row:    []int{0},
					From:   []float64{0},
					To:     []float64{1240},
					Labels: []string{"41%"},
				},
				doc.Spans{
					Name:   "Others",
					Row:    []int{1, 2, 3, 4},
					From:   make([]float64, 4),
					To:     []float64{820, 510, 300, 151},
					Labels: []string{"27%", "17%", "10%", "5%"},
				},
			},
		},
	}}
}

func sampleDiagram(conveyors int) *doc.Diagram {
	box := func(i int) doc.Diagram { return doc.Diagram{Label: machine(i), Detail: "96.4%", Alert: i == 2} }
	d := &doc.Diagram{InSeries: true}
	for i := range conveyors {
		d.Parts = append(d.Parts, box(i))
	}
	d.Parts[4] = doc.Diagram{
		Label: "2 of 3",
		Parts: []doc.Diagram{box(50), box(51), {InSeries: true, Parts: []doc.Diagram{box(52), box(53)}}},
	}
	return d
}
