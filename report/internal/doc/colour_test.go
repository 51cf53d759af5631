package doc

import (
	"image/color"
	"math"
	"testing"
)

// #767676 is the lightest grey that passes WCAG's 4.5 on white, at 4.54.
func TestContrast(t *testing.T) {
	for c, want := range map[color.NRGBA]float64{White: 1, rgb(0, 0, 0): 21, rgb(0x76, 0x76, 0x76): 4.54} {
		if got := contrastOnWhite(c); math.Abs(got-want) > 0.005 {
			t.Errorf("%v has contrast %g, want %g", c, got, want)
		}
	}
}

func TestEveryAccentBecomesLegible(t *testing.T) {
	for _, accent := range []color.NRGBA{{}, White, rgb(255, 255, 0), rgb(0, 255, 255), {R: 250, G: 200, B: 200}} {
		if got := (Document{Accent: accent}).LegibleAccent(); contrastOnWhite(got) < 4.5 || got.A != 255 {
			t.Errorf("%v became %v", accent, got)
		}
	}
	if got := (Document{Accent: Red}).LegibleAccent(); got != Red {
		t.Errorf("a dark accent became %v", got)
	}
}
