package pdf

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"

	"headframe/report/internal/doc"
)

// markColour is a mark's colour, dark enough for the word beside it.
func markColour(m doc.Mark) color.NRGBA {
	switch m {
	case doc.Good:
		return doc.Green
	case doc.Caution:
		return doc.Ochre
	case doc.Bad:
		return doc.Red
	default:
		return doc.Slate
	}
}

// mark draws a status in a square of the given size. Each has an outline and a
// sign of its own, so that none relies on colour.
func (s *sheet) mark(m doc.Mark, left, middle, size float64) {
	i := icon{sheet: s, centre: at(left+size/2, middle), radius: size / 2}
	switch m {
	case doc.Good:
		s.colour = doc.Green
		s.Fill(i.circle(0.95))
		i.sign(doc.White, -0.45, 0, -0.12, -0.35, 0.47, 0.35)
	case doc.Info:
		i.shape(doc.Slate, -0.85, -0.85, 0.85, -0.85, 0.85, 0.85, -0.85, 0.85)
		i.sign(doc.White, 0, -0.52, 0, 0.14)
		i.sign(doc.White, 0, 0.32, 0, 0.56)
	case doc.Caution:
		i.shape(doc.Amber, -1.1, -0.88, 1.1, -0.88, 0, 1.05)
		i.sign(doc.Black, 0, 0.4, 0, -0.24)
		i.sign(doc.Black, 0, -0.42, 0, -0.66)
	case doc.Bad:
		i.shape(doc.Red, -1.15, 0, 0, -1.15, 1.15, 0, 0, 1.15)
		i.sign(doc.White, -0.36, -0.36, 0.36, 0.36)
		i.sign(doc.White, -0.36, 0.36, 0.36, -0.36)
	case doc.Unknown:
		s.stroke(i.circle(0.86), 0.16*i.radius, doc.Slate)
		i.sign(doc.Slate, -0.42, 0, 0.42, 0)
	case doc.NoMark:
	}
}

// icon draws from pairs of x and y, in radii from its centre with y upwards.
type icon struct {
	sheet  *sheet
	centre vg.Point
	radius float64
}

func (i icon) shape(colour color.NRGBA, xy ...float64) {
	i.sheet.colour = colour
	i.sheet.Fill(i.path(xy))
}

func (i icon) sign(colour color.NRGBA, xy ...float64) {
	i.sheet.stroke(i.path(xy), 0.24*i.radius, colour)
}

func (i icon) path(xy []float64) vg.Path {
	points := make([]vg.Point, len(xy)/2)
	for k := range points {
		points[k] = i.centre.Add(vg.Point{X: vg.Length(xy[2*k] * i.radius), Y: vg.Length(xy[2*k+1] * i.radius)})
	}
	return polyline(points...)
}

func (i icon) circle(radius float64) vg.Path {
	var path vg.Path
	path.Arc(i.centre, vg.Length(radius*i.radius), 0, 2*math.Pi)
	path.Close()
	return path
}
