package chart

import (
	"math"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
	"headframe/report/internal/typeface"
)

var (
	blockText  = lettering{typeface.Bold(7.5), doc.Black}
	detailText = tickText
)

const (
	blockPad = 4.0
	// terminal is the length of the wires that lead in and out.
	terminal = 12.0
)

// diagram is a block diagram whose boxes are all one size.
type diagram struct {
	look Look
	root doc.Diagram
	// boxWidth and boxHeight suit the box with most to say.
	boxWidth, boxHeight float64
	width               float64
}

func newDiagram(root doc.Diagram, look Look, width float64) *diagram {
	const narrowest, widest = 46.0, 98.0
	d := &diagram{look: look, root: root, width: width, boxWidth: narrowest}
	eachBox(root, func(b doc.Diagram) {
		needed := max(blockText.Width(blockText.Clean(b.Label)), detailText.Width(detailText.Clean(b.Detail)))
		d.boxWidth = min(max(d.boxWidth, needed+2*blockPad), widest)
	})
	eachBox(root, func(b doc.Diagram) {
		_, _, height := d.boxText(b)
		d.boxHeight = max(d.boxHeight, height+2*blockPad)
	})
	return d
}

func eachBox(d doc.Diagram, visit func(doc.Diagram)) {
	if len(d.Parts) == 0 {
		visit(d)
	}
	for _, part := range d.Parts {
		eachBox(part, visit)
	}
}

func (d *diagram) boxText(b doc.Diagram) (label, detail []string, height float64) {
	room := d.boxWidth - 2*blockPad
	label, detail = blockText.WrapAtMost(b.Label, room, 2), detailText.WrapAtMost(b.Detail, room, 2)
	return label, detail, blockText.leading()*float64(len(label)) + detailText.leading()*float64(len(detail))
}

// fit finds the largest scale at which the diagram stays within its width and a height.
func (d *diagram) fit(height float64) (c circuit, scale float64) {
	for percent := 100.0; ; percent = math.Floor(0.96 * percent) {
		scale = percent / 100
		c = d.arrange(d.root, d.width/scale-2*terminal)
		if percent == 1 || (c.width+2*terminal)*scale <= d.width+grain && c.height*scale <= height {
			return c, scale
		}
	}
}

func (d *diagram) Heights() Heights {
	c, scale := d.fit(math.Inf(1))
	natural := c.height*scale + 2
	return Heights{0.9 * natural, natural, natural}
}

func (d *diagram) Draw(c draw.Canvas) {
	whole, scale := d.fit(c.Size().Y.Points())
	c.Push()
	defer c.Pop()
	c.Translate(vg.Point{X: c.Center().X - vg.Length(scale*whole.width/2), Y: c.Center().Y + vg.Length(scale*whole.height/2)})
	c.Scale(scale, scale)

	in, out := spot{2 - terminal, whole.in}, spot{whole.width + terminal - 2, whole.out}
	whole.wire(in, spot{0, whole.in})
	whole.wire(spot{whole.width, whole.out}, out)
	ink := pen{colour: doc.Slate}
	for _, wire := range whole.wires {
		path := make([]vg.Point, len(wire))
		for i, s := range wire {
			path[i] = s.point()
		}
		c.StrokeLines(ink.solid(0.7), path)
	}
	ink.mark(c, 2, in.point(), out.point())
	for _, b := range whole.boxes {
		d.drawBlock(c, b)
	}
	for _, n := range whole.notes {
		c.FillText(detailText.style(text.XCenter, text.YTop), n.point(), n.text)
	}
}

// drawBlock sets off a box that needs attention by a heavy frame as well as by colour.
func (d *diagram) drawBlock(c draw.Canvas, b placedBox) {
	ink, weight := d.look.pen(doc.Primary), vg.Length(0.6)
	if b.Alert {
		ink, weight = d.look.pen(doc.Alert), 1.8
	}
	outline := vg.Rectangle{Min: spot{b.x, b.y + d.boxHeight}.point(), Max: spot{b.x + d.boxWidth, b.y}.point()}.Path()
	c.SetColor(doc.Tint(ink.colour, 0.08))
	c.Fill(outline)
	c.SetLineStyle(ink.solid(weight))
	c.Stroke(outline)

	label, detail, height := d.boxText(b.Diagram)
	at := spot{b.x + d.boxWidth/2, b.y + (d.boxHeight-height)/2}
	write := func(l lettering, lines []string) {
		for _, line := range lines {
			c.FillText(l.style(text.XCenter, text.YTop), at.point(), line)
			at.y += l.leading()
		}
	}
	write(blockText, label)
	write(detailText, detail)
}
