package pdf

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// trace writes the operators that build a path.
func (c *canvas) trace(path vg.Path) {
	for i, part := range path {
		x, y := part.Pos.X.Points(), part.Pos.Y.Points()
		switch part.Type {
		case vg.MoveComp:
			c.op("m", x, y)
		case vg.LineComp:
			c.op("l", x, y)
		case vg.ArcComp:
			c.arc(part, i == 0 || path[i-1].Type == vg.CloseComp)
		case vg.CurveComp:
			c.curve(path[max(i-1, 0)].Pos, part)
		case vg.CloseComp:
			c.op("h")
		}
	}
}

// arc follows a circle with a cubic Bézier curve for each quarter turn.
func (c *canvas) arc(a vg.PathComp, opens bool) {
	x, y, r := a.Pos.X.Points(), a.Pos.Y.Points(), a.Radius.Points()
	sin, cos := math.Sincos(a.Start)
	if opens {
		c.op("m", x+r*cos, y+r*sin)
	} else {
		c.op("l", x+r*cos, y+r*sin)
	}
	pieces := math.Ceil(math.Abs(a.Angle) / (math.Pi / 2))
	step := a.Angle / pieces
	handle := r * 4 / 3 * math.Tan(step/4)
	for i := range int(pieces) {
		nextSin, nextCos := math.Sincos(a.Start + step*float64(i+1))
		endX, endY := x+r*nextCos, y+r*nextSin
		c.op("c", x+r*cos-handle*sin, y+r*sin+handle*cos, endX+handle*nextSin, endY-handle*nextCos, endX, endY)
		sin, cos = nextSin, nextCos
	}
}

func (c *canvas) curve(from vg.Point, part vg.PathComp) {
	first, second := part.Control[0], part.Control[len(part.Control)-1]
	if len(part.Control) == 1 { // PDF has only cubic curves
		first = from.Add(first.Sub(from).Scale(2.0 / 3))
		second = part.Pos.Add(second.Sub(part.Pos).Scale(2.0 / 3))
	}
	c.op("c", first.X.Points(), first.Y.Points(), second.X.Points(), second.Y.Points(), part.Pos.X.Points(), part.Pos.Y.Points())
}
