package chart

import (
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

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
	g := &grid{}
	for inRow := range slices.Chunk(charts, columns) {
		g.rows = append(g.rows, newRow(inRow, look, (width-columnGap*float64(columns-1))/float64(columns)))
	}
	panels := slices.Concat(g.rows...)
	if keys, ok := sharedKeys(panels); ok {
		g.legend = newLegend(keys, width)
	} else {
		for _, p := range panels {
			p.legend = newLegend(p.keys(), p.width)
		}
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

// newRow gives each chart a width. If all have the same categories, only the first names them.
func newRow(charts []doc.Chart, look Look, width float64) row {
	const nameShare, widestNames = 0.36, 140
	r, n := make(row, len(charts)), float64(len(charts))
	categories := charts[0].Y.Categories
	if slices.ContainsFunc(charts, func(c doc.Chart) bool { return !slices.Equal(c.Y.Categories, categories) }) {
		for i, c := range charts {
			r[i] = newPanel(c, look, width, min(widestName(c.Y.Categories), nameShare*width, widestNames))
		}
		return r
	}
	names := min(widestName(categories), nameShare*n*width, widestNames)
	r[0] = newPanel(charts[0], look, width+names-names/n, names)
	for i := 1; i < len(r); i++ {
		r[i] = newPanel(charts[i], look, width-names/n, 0)
	}
	return r
}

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
