package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
)

// pen is how a layer looks. No two share a dash, a marker or a kind of fill.
type pen struct {
	colour color.NRGBA
	width  vg.Length
	dashes []vg.Length
	marker marker
	// strength is the tint of bars, and hatch the slope of the lines across them, if any.
	strength float64
	hatch    vg.Length
}

func (l Look) pen(p doc.Pen) pen {
	switch p {
	case doc.Second:
		return pen{color.NRGBA{0xd9, 0x82, 0x0b, 0xff}, 1.2, []vg.Length{5, 2}, square, 0.6, 0}
	case doc.Third:
		return pen{color.NRGBA{0x12, 0x8a, 0x7d, 0xff}, 1.3, []vg.Length{1.3, 1.6}, triangle, 0.75, -1}
	case doc.Fourth:
		return pen{color.NRGBA{0x7d, 0x55, 0xa6, 0xff}, 1.2, []vg.Length{6, 1.8, 1.3, 1.8}, wedge, 0.75, 0}
	case doc.Fifth:
		return pen{color.NRGBA{0x3f, 0x9c, 0xd6, 0xff}, 1.2, []vg.Length{2.8, 2.8}, ring, 0.6, 1}
	case doc.Sixth:
		return pen{color.NRGBA{0x7a, 0x5c, 0x3e, 0xff}, 1.2, []vg.Length{7, 1.6, 1.2, 1.6, 1.2, 1.6}, cross, 1, -1}
	case doc.Alert:
		return pen{doc.Red, 1.6, []vg.Length{9, 1.6}, diamond, 1, 1}
	case doc.Muted:
		return pen{doc.Silver, 0.7, nil, speck, 0.42, 0}
	case doc.Guide:
		return pen{doc.Slate, 0.6, []vg.Length{3, 2}, plus, 0.15, 0}
	case doc.Ink:
		return pen{doc.Black, 0.7, nil, dot, 0.85, 0}
	default:
		return pen{l.primary(), 1.3, nil, disc, 1, 0}
	}
}

// primary is the accent, unless that is a red or an orange, which would read as an alert.
func (l Look) primary() color.NRGBA {
	if a := l.Accent; 2*int(a.R) > 3*int(max(a.G, a.B)) {
		return color.NRGBA{0x3b, 0x4a, 0x5c, 0xff}
	}
	return l.Accent
}

func (p pen) line() draw.LineStyle {
	return draw.LineStyle{Color: p.colour, Width: p.width, Dashes: p.dashes}
}

func (p pen) solid(width vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: p.colour, Width: width}
}

// veil is the colour of a band, through which the grid and other bands show.
func (p pen) veil() color.NRGBA {
	veil := p.colour
	veil.A = 0x2c
	if p.marker == speck {
		veil.A = 0x55
	}
	return veil
}

// fill paints bars, hatching those large enough to show it.
func (p pen) fill(c draw.Canvas, bars ...vg.Rectangle) {
	const pitch, leastHatched = 5.0, 3
	var shapes, hatching vg.Path
	for _, r := range bars {
		shapes = append(shapes, r.Path()...)
		size := r.Size()
		if p.hatch == 0 || size.X < leastHatched || size.Y < leastHatched {
			continue
		}
		for along := vg.Length(pitch / 2); along < size.X+size.Y; along += pitch {
			from := vg.Point{X: min(along, size.X), Y: max(along-size.X, 0)}
			to := vg.Point{X: max(along-size.Y, 0), Y: min(along, size.Y)}
			if p.hatch > 0 {
				from.Y, to.Y = size.Y-from.Y, size.Y-to.Y
			}
			hatching.Move(r.Min.Add(from))
			hatching.Line(r.Min.Add(to))
		}
	}
	c.SetColor(doc.Tint(p.colour, p.strength))
	c.Fill(shapes)
	c.SetLineStyle(draw.LineStyle{Color: doc.Tint(p.colour, 0.5*p.strength), Width: 0.6})
	c.Stroke(hatching)
}

// pale is the pen for bars that curves are drawn over.
func (p pen) pale() pen {
	if p.marker != speck { // the muted pen is pale already
		p.strength *= 0.4
	}
	return p
}

// marker is the shape of a point.
type marker uint8

const (
	disc marker = iota
	dot
	speck
	ring
	square
	triangle
	wedge
	diamond
	cross
	plus
)

// outline gives the corners of a marker that has any, in radii. Shapes of about equal area look equal.
func (m marker) outline() []vg.Point {
	switch m {
	case square:
		return []vg.Point{point(-0.88, -0.88), point(0.88, -0.88), point(0.88, 0.88), point(-0.88, 0.88)}
	case triangle:
		return []vg.Point{point(-1.2, -0.8), point(1.2, -0.8), point(0, 1.3)}
	case wedge:
		return []vg.Point{point(-1.2, 0.8), point(0, -1.3), point(1.2, 0.8)}
	case diamond:
		return []vg.Point{point(-1.4, 0), point(0, -1.4), point(1.4, 0), point(0, 1.4)}
	case cross:
		return []vg.Point{point(-1, -1), point(1, 1), point(0, 0), point(-1, 1), point(1, -1)}
	case plus:
		return []vg.Point{point(-1.2, 0), point(1.2, 0), point(0, 0), point(0, 1.2), point(0, -1.2)}
	default:
		return nil
	}
}

// mark draws the pen's marker at each point.
func (p pen) mark(c draw.Canvas, radius vg.Length, points ...vg.Point) {
	if p.marker == dot || p.marker == speck || p.marker == ring {
		radius *= 0.85
	}
	outline := p.marker.outline()
	path := make(vg.Path, 0, len(points)*max(len(outline), 2))
	for _, at := range points {
		if outline == nil {
			path.Arc(at, radius, 0, 2*math.Pi)
			path.Close()
			continue
		}
		path.Move(at.Add(outline[0].Scale(radius)))
		for _, corner := range outline[1:] {
			path.Line(at.Add(corner.Scale(radius)))
		}
	}
	c.SetLineStyle(p.solid(0.42 * radius))
	if p.marker == ring || p.marker == cross || p.marker == plus {
		c.Stroke(path)
	} else {
		c.Fill(path)
	}
}
