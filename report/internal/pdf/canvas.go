package pdf

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"codeberg.org/go-pdf/fpdf"
	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"headframe/report/internal/typeface"
)

const fontFamily = "DejaVuSansCondensed"

// canvas is a vg.Canvas on the current page of an Fpdf; plot's own vgpdf garbles
// all but ASCII. It writes paths as raw operators, with y upwards, and sends
// text through fpdf so that its glyphs are embedded.
type canvas struct {
	file  *fpdf.Fpdf
	paper paper
	// pending holds operators that fpdf has not been given yet.
	pending []byte
	state
	saved []state
	// fallback prints what the built-in font lacks. It may be nil.
	fallback         *typeface.Fallback
	fallbackEmbedded bool
}

// state is the pen that was asked for and what the page has been told of it,
// so that only changes are written.
type state struct {
	colour color.NRGBA
	width  vg.Length
	dash   dash
	told   struct {
		fill, stroke color.NRGBA
		alpha        uint8
		width        vg.Length
		dash         dash
		font         typeface.Font
	}
}

type dash struct {
	pattern []vg.Length
	offset  vg.Length
}

func newCanvas(file *fpdf.Fpdf) *canvas {
	width, height := file.GetPageSize()
	return &canvas{file: file, paper: paper{width, height}}
}

func (c *canvas) startPage() {
	c.file.AddPage()
	if scale := c.paper.scale(); scale != 1 {
		c.file.RawWriteStr(fmt.Sprintf("%.5f 0 0 %.5f %.2f 0 cm", scale, scale, c.paper.inset()))
	}
	c.state = state{}
	c.told.alpha = math.MaxUint8
	c.op("j", 1) // round joins
}

func (c *canvas) flush() {
	if len(c.pending) > 0 {
		c.file.RawWriteStr(string(c.pending))
		c.pending = c.pending[:0]
	}
}

func (c *canvas) SetLineWidth(width vg.Length) { c.width = width }

func (c *canvas) SetLineDash(pattern []vg.Length, offset vg.Length) { c.dash = dash{pattern, offset} }

func (c *canvas) SetColor(colour color.Color) {
	if colour == nil {
		colour = color.Black
	}
	c.colour = color.NRGBAModel.Convert(colour).(color.NRGBA)
}

func (c *canvas) Rotate(radians float64) {
	sin, cos := math.Sincos(radians)
	c.op("cm", cos, sin, -sin, cos, 0, 0)
}

func (c *canvas) Translate(by vg.Point) { c.op("cm", 1, 0, 0, 1, by.X.Points(), by.Y.Points()) }

func (c *canvas) Scale(x, y float64) { c.op("cm", x, 0, 0, y, 0, 0) }

func (c *canvas) Push() {
	c.saved = append(c.saved, c.state)
	c.op("q")
}

func (c *canvas) Pop() {
	last := len(c.saved) - 1
	c.state, c.saved = c.saved[last], c.saved[:last]
	c.op("Q")
}

func (c *canvas) Stroke(path vg.Path) {
	if c.width <= 0 || len(path) == 0 {
		return
	}
	c.tellColour(&c.told.stroke, "RG")
	if c.told.width != c.width {
		c.told.width = c.width
		c.op("w", c.width.Points())
	}
	if !slices.Equal(c.told.dash.pattern, c.dash.pattern) || c.told.dash.offset != c.dash.offset {
		c.told.dash = c.dash
		c.pending = append(c.pending, '[')
		for _, length := range c.dash.pattern {
			c.number(length.Points())
		}
		c.pending = append(c.pending, ']')
		c.op("d", c.dash.offset.Points())
	}
	c.trace(path)
	c.op("S")
}

func (c *canvas) Fill(path vg.Path) {
	if len(path) == 0 {
		return
	}
	c.tellColour(&c.told.fill, "rg")
	c.trace(path)
	c.op("f")
}

func (c *canvas) FillString(face font.Face, at vg.Point, text string) {
	f := typeface.Font{Size: face.Font.Size.Points(), Bold: face.Font.Weight == xfont.WeightBold}
	c.write(f, at.X.Points(), pageHeight-at.Y.Points(), text)
}

func (c *canvas) DrawImage(vg.Rectangle, image.Image) {
	c.file.SetError(errors.New("a chart may hold only vectors"))
}

// write prints text on a baseline measured from the top of the page. All text
// passes through here, and is cleaned, because fpdf panics on some characters.
func (c *canvas) write(f typeface.Font, x, baseline float64, text string) {
	if text = f.Clean(text); text == "" {
		return
	}
	c.tellColour(&c.told.fill, "rg")
	for text != "" {
		end := strings.IndexFunc(text, func(r rune) bool { return !typeface.Has(r) })
		if end < 0 {
			end = len(text)
		}
		if end > 0 {
			c.tellFont(f)
			c.file.Text(x, c.paper.down(baseline), text[:end])
			x, text = x+f.Width(text[:end]), text[end:]
			continue
		}
		end = strings.IndexFunc(text, func(r rune) bool { return typeface.Has(r) || !c.fallback.Has(r) })
		if end < 0 {
			end = len(text)
		}
		if end == 0 {
			_, size := utf8.DecodeRuneInString(text)
			text = string(unicode.ReplacementChar) + text[size:]
			continue
		}
		c.tellFallback(f.Size)
		c.file.Text(x, c.paper.down(baseline), text[:end])
		x, text = x+c.fallback.Width(text[:end], f.Size), text[end:]
	}
}

// tellFallback selects the study's own font, which serves for both weights.
func (c *canvas) tellFallback(size float64) {
	const family = "fallback"
	c.flush()
	if !c.fallbackEmbedded {
		c.fallbackEmbedded = true
		c.file.AddUTF8FontFromBytes(family, "", c.fallback.File())
	}
	c.told.font = typeface.Font{}
	c.file.SetFont(family, "", size)
}

// embedFonts gives a file both weights of the built-in font.
func embedFonts(file *fpdf.Fpdf) {
	file.AddUTF8FontFromBytes(fontFamily, "", typeface.Font{}.File())
	file.AddUTF8FontFromBytes(fontFamily, "B", typeface.Font{Bold: true}.File())
}

// tellFont selects a font.
func (c *canvas) tellFont(f typeface.Font) {
	c.flush()
	if c.told.font == f {
		return
	}
	weight := ""
	if f.Bold {
		weight = "B"
	}
	c.told.font = f
	c.file.SetFont(fontFamily, weight, f.Size)
}

func (c *canvas) tellColour(told *color.NRGBA, operator string) {
	if *told != c.colour {
		*told = c.colour
		c.op(operator, float64(c.colour.R)/255, float64(c.colour.G)/255, float64(c.colour.B)/255)
	}
	if c.told.alpha != c.colour.A {
		c.told.alpha = c.colour.A
		c.flush()
		c.file.SetAlpha(float64(c.colour.A)/255, "Normal")
	}
}

func (c *canvas) op(operator string, operands ...float64) {
	for _, v := range operands {
		c.number(v)
	}
	c.pending = append(append(c.pending, operator...), '\n')
}

// number writes to a hundredth, several times faster than strconv.AppendFloat.
func (c *canvas) number(v float64) {
	hundredths := int64(math.Round(v * 100))
	if hundredths < 0 {
		c.pending, hundredths = append(c.pending, '-'), -hundredths
	}
	c.pending = strconv.AppendInt(c.pending, hundredths/100, 10)
	if fraction := byte(hundredths % 100); fraction != 0 {
		c.pending = append(c.pending, '.', '0'+fraction/10, '0'+fraction%10)
	}
	c.pending = append(c.pending, ' ')
}
