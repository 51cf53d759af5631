// Package chart draws a document's figures as vectors: gonum/plot charts and
// reliability block diagrams, in the report's own font.
//
// plot panics or hangs on flat, empty and non-finite ranges, so it is shown only
// the unit square. The scales here map data onto that and choose the ticks.
package chart

import (
	"image/color"

	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

// Look is what a figure takes from its document.
type Look struct {
	Accent color.NRGBA
	// Words must be complete.
	Words doc.Words
	// low is the figure's own Low.
	low bool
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
	look.low = f.Low
	return newGrid(f.Charts, look, width)
}
