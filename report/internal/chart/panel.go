package chart

import (
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

// panel is one chart of a figure.
type panel struct {
	look  Look
	width float64
	// nameWidth is the room for the names of categories.
	nameWidth float64
	title     []string
	x, y      scale
	layers    []layer
	lanes     lanes
	// legend is empty if the figure has one for all its panels.
	legend legend
}

// Estimates of the room that axes take, good enough for choosing ticks and heights.
const xAxisHeight, yAxisWidth = 28.0, 42.0

func newPanel(c doc.Chart, look Look, width, nameWidth float64) *panel {
	c.X.Categories, c.Y.Slots = nil, nil
	p := &panel{
		look:      look,
		width:     width,
		nameWidth: nameWidth,
		title:     titleText.WrapAtMost(c.Title, width, 2),
		x:         newScale(c.X),
		y:         newScale(c.Y),
	}
	for _, from := range c.Layers {
		if l := newLayer(from); l != nil {
			l.cover(&p.x, &p.y)
			p.layers = append(p.layers, l)
		}
	}
	p.x.settle()
	p.y.settle()
	p.lanes = newLanes(p.layers)
	for _, l := range p.layers {
		if s, ok := l.(spans); ok {
			s.makeRoomForLabels(&p.x, p.dataWidth())
		}
	}
	return p
}

func (p *panel) titleHeight() float64 {
	if len(p.title) == 0 {
		return 0
	}
	return titleText.leading()*float64(len(p.title)) + 4
}

func widestName(categories []string) float64 {
	widest := 0.0
	for _, name := range categories {
		widest = max(widest, nameText.Width(nameText.Clean(name)))
	}
	return widest
}

func (p *panel) dataWidth() float64 {
	if len(p.y.Categories) == 0 {
		return p.width - yAxisWidth
	}
	return p.width - p.nameWidth - 12
}

// heights leave out the title and the legend.
func (p *panel) heights(stacked bool) Heights {
	rows := float64(len(p.y.Categories))
	if rows == 0 {
		natural := min(118+0.14*p.width, 175)
		if p.look.low {
			natural = 108
		} else if stacked {
			natural *= 0.9
		}
		return Heights{0.8 * natural, natural, 1.25 * natural}
	}
	least := max(nameText.leading()+0.5, 5.5*float64(p.lanes.most))
	if p.nameWidth > 0 && widestName(p.y.Categories) > p.nameWidth && rows <= 20 {
		least = max(least, 2*nameText.leading()+1)
	}
	natural := least + min(2+24/rows, 10)
	if p.look.low {
		natural = least + 2
	}
	return Heights{rows * least, rows * natural, rows * (natural + 2.5)}.plus(fixed(xAxisHeight + 8))
}

// plot sets up the axes for a height.
func (p *panel) plot(height float64) *plot.Plot {
	pl, f := plot.New(), &frame{panel: p}
	pl.BackgroundColor, pl.TextHandler, pl.Legend.TextStyle = nil, handler{}, nameText.style(text.XLeft, text.YCenter)
	pl.Add(f)

	dataHeight, dataWidth := max(height-xAxisHeight-4, 1), p.dataWidth()
	if len(p.y.Categories) > 0 {
		setAxis(&pl.Y, "", 0, p.rowNames(dataHeight), nameText.style(text.XRight, text.YCenter))
	} else {
		f.horizontals = p.ticks(ticker{&p.y, p.look.Words, dataHeight, true})
		setAxis(&pl.Y, p.y.Label, dataHeight-10, f.horizontals, tickText.style(text.XRight, text.YCenter))
		dataWidth -= max(0, labelsWidth(f.horizontals)-yAxisWidth/2)
	}
	pl.Y.Width, pl.Y.Tick.Length, pl.Y.Padding, pl.Y.Label.Padding = 0, 0, 2.5, 4

	ticks := p.ticks(ticker{&p.x, p.look.Words, dataWidth, false})
	setAxis(&pl.X, p.x.Label, dataWidth-12, ticks, tickText.style(text.XCenter, text.YTop))
	pl.X.LineStyle = draw.LineStyle{Color: doc.Slate, Width: 0.5}
	pl.X.Tick.LineStyle, pl.X.Tick.Length, pl.X.Label.Padding = pl.X.LineStyle, 3, 2
	if len(p.y.Categories) > 0 && len(p.x.Slots) == 0 || p.x.Log {
		f.verticals = ticks
	}
	if len(ticks) > 0 { // plot keeps the last label inside the chart, but not the first
		overhang := labelWidth(ticks[0])/2 - ticks[0].Value*dataWidth
		pl.Y.Padding += vg.Length(max(0, overhang-p.nameWidth-labelsWidth(f.horizontals)))
	}
	return pl
}

func setAxis(a *plot.Axis, label string, length float64, ticks []plot.Tick, tickStyle text.Style) {
	a.Min, a.Max, a.Padding = 0, 1, 0
	a.Label.Text = strings.Join(axisText.WrapAtMost(label, length, 2), "\n")
	a.Label.TextStyle = axisText.style(text.XCenter, text.YBottom)
	a.Tick.Marker, a.Tick.Label = plot.ConstantTicks(ticks), tickStyle
}

// ticks are placed on the unit square.
func (p *panel) ticks(t ticker) []plot.Tick {
	ticks := t.ticks()
	for i := range ticks {
		ticks[i].Value = min(max(t.unit(ticks[i].Value), 0), 1)
	}
	return ticks
}

func labelsWidth(ticks []plot.Tick) float64 {
	widest := 0.0
	for _, t := range ticks {
		widest = max(widest, labelWidth(t))
	}
	return widest
}

// rowNames wrap if the rows are high enough, and skip rows if they are too low.
func (p *panel) rowNames(dataHeight float64) []plot.Tick {
	if p.nameWidth == 0 {
		return nil
	}
	rowHeight := dataHeight / float64(len(p.y.Categories))
	lines := min(int(rowHeight/nameText.leading()), 2)
	var ticks []plot.Tick
	for row := 0; row < len(p.y.Categories); row += int(math.Ceil(nameText.Size / rowHeight)) {
		name := nameText.WrapAtMost(p.y.Categories[row], p.nameWidth, lines)
		ticks = append(ticks, plot.Tick{Value: p.y.unit(float64(row)), Label: strings.Join(name, "\n")})
	}
	return ticks
}
