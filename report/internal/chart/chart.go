// Package chart draws a document's figures as vectors: gonum/plot charts and
// reliability block diagrams, in the report's own font.
//
// plot panics or hangs on flat, empty and non-finite ranges, so it is shown only
// the unit square. The scales here map data onto that and choose the ticks.
package chart

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

// Look is what a figure takes from its document.
type Look struct {
	Accent color.NRGBA
	// Words must be complete.
	Words doc.Words
}

// Drawing is a figure fitted to a width.
type Drawing interface {
	Heights() Heights
	// Draw fills a canvas of that width.
	Draw(draw.Canvas)
}

// Heights are those at which a drawing looks right, in points.
type Heights struct {
	Least, Natural, Most float64
}

// AtMost lowers the heights to a limit.
func (h Heights) AtMost(limit float64) Heights {
	return Heights{min(h.Least, limit), min(h.Natural, limit), min(h.Most, limit)}
}

func (h Heights) plus(o Heights) Heights {
	return Heights{h.Least + o.Least, h.Natural + o.Natural, h.Most + o.Most}
}

func fixed(height float64) Heights { return Heights{height, height, height} }

// New lays out a figure.
func New(f doc.Figure, look Look, width float64) Drawing {
	if f.Diagram != nil {
		return newDiagram(*f.Diagram, look, width)
	}
	return newGrid(f.Charts, look, width)
}

const columnGap, rowGap = 16, 10

// grid is panels in rows, over one legend if one will do for all.
type grid struct {
	rows   []row
	legend legend
}

func newGrid(charts []doc.Chart, look Look, width float64) *grid {
	columns := max(len(charts), 1)
	if columns > 3 {
		columns = 2
	}
	panels := make([]*panel, len(charts))
	for i, c := range charts {
		panels[i] = newPanel(c, look, (width-columnGap*float64(columns-1))/float64(columns))
	}
	g := &grid{}
	if keys, ok := sharedKeys(panels); ok {
		g.legend = newLegend(keys, width)
	} else {
		for _, p := range panels {
			p.legend = newLegend(p.keys(), p.width)
		}
	}
	for r := range slices.Chunk(panels, columns) {
		g.rows = append(g.rows, r)
	}
	return g
}

func (g *grid) Heights() Heights {
	total := fixed(g.legend.height() + rowGap*float64(max(len(g.rows)-1, 0)))
	for _, r := range g.rows {
		total = total.plus(r.heights(len(g.rows) > 1))
	}
	return total
}

func (g *grid) Draw(c draw.Canvas) {
	g.legend.draw(c, c.Min.Y.Points()+g.legend.height())
	spacing := g.legend.height() + rowGap*float64(len(g.rows)-1)
	share := (c.Size().Y.Points() - spacing) / (g.Heights().Natural - spacing)
	for _, r := range g.rows {
		c.Min.Y = c.Max.Y - vg.Length(share*r.heights(len(g.rows) > 1).Natural)
		r.draw(c)
		c.Max.Y = c.Min.Y - rowGap
	}
}

// row is panels side by side, whose data areas share their top and bottom.
type row []*panel

func (r row) margins() (title, legend float64) {
	for _, p := range r {
		title, legend = max(title, p.titleHeight()), max(legend, p.legend.height())
	}
	return title, legend
}

func (r row) heights(stacked bool) Heights {
	var h Heights
	for _, p := range r {
		own := p.heights(stacked)
		h = Heights{max(h.Least, own.Least), max(h.Natural, own.Natural), max(h.Most, own.Most)}
	}
	title, legend := r.margins()
	return h.plus(fixed(title + legend))
}

func (r row) draw(c draw.Canvas) {
	title, legend := r.margins()
	plots, areas := make([]*plot.Plot, len(r)), make([]draw.Canvas, len(r))
	bottom, top := c.Min.Y, c.Max.Y
	for i, p := range r {
		c.Max.X = c.Min.X + vg.Length(p.width)
		writeLines(c, titleText, c.Min.X.Points(), c.Max.Y.Points(), p.title)
		p.legend.draw(c, c.Min.Y.Points()+legend)
		areas[i] = draw.Crop(c, 0, 0, vg.Length(legend), -vg.Length(title))
		plots[i] = p.plot(areas[i].Size().Y.Points())
		data := plots[i].DataCanvas(areas[i])
		bottom, top = max(bottom, data.Min.Y), min(top, data.Max.Y)
		c.Min.X = c.Max.X + columnGap
	}
	if !(top > bottom) { // squeezed to nothing
		return
	}
	for i, p := range plots {
		data := p.DataCanvas(areas[i])
		p.Draw(draw.Crop(areas[i], 0, 0, bottom-data.Min.Y, top-data.Max.Y))
	}
}
