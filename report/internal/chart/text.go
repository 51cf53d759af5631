package chart

import (
	"image/color"
	"strings"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"headframe/report/internal/doc"
	"headframe/report/internal/typeface"
)

// lettering is a font in a colour.
type lettering struct {
	typeface.Font
	colour color.NRGBA
}

var (
	titleText = lettering{typeface.Bold(8), doc.Black}
	nameText  = lettering{typeface.Regular(7.5), doc.Black}
	axisText  = lettering{typeface.Regular(7.5), doc.Slate}
	tickText  = lettering{typeface.Regular(7), doc.Slate}
	labelText = lettering{typeface.Regular(7), doc.Black}
)

const lineSpacing = 1.22

func (l lettering) leading() float64 { return lineSpacing * l.Size }

func (l lettering) in(colour color.NRGBA) lettering {
	l.colour = colour
	return l
}

func (l lettering) style(x text.XAlignment, y text.YAlignment) text.Style {
	f := font.Font{Size: vg.Length(l.Size)}
	if l.Bold {
		f.Weight = xfont.WeightBold
	}
	return text.Style{Color: l.colour, Font: f, XAlign: x, YAlign: y, Handler: handler{}}
}

// writeLines prints lines downwards from their top left corner.
func writeLines(c vg.Canvas, l lettering, left, top float64, lines []string) {
	handler{}.Draw(c, strings.Join(lines, "\n"), l.style(text.XLeft, text.YTop), point(left, top))
}

func point(x, y float64) vg.Point { return vg.Point{X: vg.Length(x), Y: vg.Length(y)} }

// handler makes plot measure text in the report's font. It gives each line as a
// box with no descent, which is what plot aligns exactly.
type handler struct{}

func (handler) Cache() *font.Cache { return nil }

func (handler) Extents(f font.Font) font.Extents {
	return font.Extents{Ascent: lineSpacing * f.Size, Height: lineSpacing * f.Size}
}

func (handler) Lines(txt string) []string { return strings.Split(txt, "\n") }

func (handler) Box(line string, f font.Font) (width, height, depth vg.Length) {
	face := typeface.Font{Size: f.Size.Points(), Bold: f.Weight == xfont.WeightBold}
	return vg.Length(face.Width(line)), lineSpacing * f.Size, 0
}

func (h handler) Draw(c vg.Canvas, txt string, style text.Style, at vg.Point) {
	if txt == "" {
		return
	}
	if style.Rotation != 0 {
		c.Push()
		defer c.Pop()
		c.Translate(at)
		c.Rotate(style.Rotation)
		at = vg.Point{}
	}
	c.SetColor(style.Color)
	top := at.Y + style.Height(txt)*vg.Length(1+style.YAlign)
	for _, line := range h.Lines(txt) {
		width, height, _ := h.Box(line, style.Font)
		baseline := top - (height+typeface.CapHeight*style.Font.Size)/2
		c.FillString(font.Face{Font: style.Font}, vg.Point{X: at.X + width*vg.Length(style.XAlign), Y: baseline}, line)
		top -= height
	}
}
