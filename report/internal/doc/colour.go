package doc

import (
	"image/color"
	"math"
)

// The colours that do not depend on the accent.
var (
	Black = rgb(0x1d, 0x23, 0x2b)
	// Slate is for secondary text.
	Slate = rgb(0x5a, 0x64, 0x70)
	// Silver is for axes and background data.
	Silver = rgb(0xa9, 0xb0, 0xb9)
	// Mist is for light rules.
	Mist  = rgb(0xdd, 0xe1, 0xe6)
	White = rgb(0xff, 0xff, 0xff)
	Red   = rgb(0xb9, 0x27, 0x22)
	Amber = rgb(0xf0, 0xab, 0x20)
	// Ochre is amber dark enough for text.
	Ochre = rgb(0x8f, 0x5c, 0x00)
	Green = rgb(0x2e, 0x7d, 0x4f)
	navy  = rgb(0x1f, 0x4e, 0x79)
)

func rgb(r, g, b uint8) color.NRGBA { return color.NRGBA{R: r, G: g, B: b, A: 0xff} }

// LegibleAccent is the accent, darkened until small text in it can be read on
// white or on its own tint. A document without an accent gets navy.
func (d Document) LegibleAccent() color.NRGBA {
	if d.Accent == (color.NRGBA{}) {
		return navy
	}
	const leastContrast = 5
	c := rgb(d.Accent.R, d.Accent.G, d.Accent.B)
	for contrastOnWhite(c) < leastContrast {
		c = mix(c, rgb(0, 0, 0), 0.96)
	}
	return c
}

// Tint is a colour at a strength from 0 (white) to 1.
func Tint(c color.NRGBA, strength float64) color.NRGBA { return mix(c, White, strength) }

func mix(a, b color.NRGBA, shareOfA float64) color.NRGBA {
	channel := func(a, b uint8) uint8 { return uint8(math.Round(float64(b) + shareOfA*(float64(a)-float64(b)))) }
	return rgb(channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B))
}

// contrastOnWhite is the contrast ratio of WCAG 2, from 1 to 21.
func contrastOnWhite(c color.NRGBA) float64 {
	linear := func(channel uint8) float64 {
		v := float64(channel) / 255
		if v <= 0.04045 {
			return v / 12.92
		}
		return math.Pow((v+0.055)/1.055, 2.4)
	}
	return 1.05 / (0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B) + 0.05)
}
