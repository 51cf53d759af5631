package chart

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"headframe/report/internal/doc"
)

type heat doc.Heat

func (heat) key() key          { return key{swatch: spanSwatch} }
func (heat) cover(_, _ *scale) {}

// draw shades by the square root, so that one very large cell does not leave all the others white.
func (l heat) draw(f *frame, p pen) {
	const parting, faintest, dark = 0.5, 0.04, 0.6
	largest := tiny
	for _, row := range l.Values {
		for _, v := range row {
			if v > largest && v < huge {
				largest = v
			}
		}
	}
	for row, values := range l.Values {
		middle, height, ok := f.lane(row)
		for slot, v := range values {
			if !ok || !(v >= 0 && v < huge) {
				continue
			}
			left, right := f.across(float64(slot)-0.5)+parting, f.across(float64(slot)+0.5)-parting
			p.strength = faintest + (1-faintest)*math.Sqrt(v/largest)
			p.fill(f.Canvas, rectangle(left, middle-height/2+parting, right, middle+height/2-parting))
			if row >= len(l.Labels) || slot >= len(l.Labels[row]) {
				continue
			}
			ink, label := labelText, labelText.Clean(l.Labels[row][slot])
			if p.strength > dark {
				ink = ink.in(doc.White)
			}
			if vg.Length(ink.Width(label)) < right-left {
				f.FillText(ink.style(text.XCenter, text.YCenter), vg.Point{X: (left + right) / 2, Y: middle}, label)
			}
		}
	}
}

// slotTicks name every slot, or as many as stay clear of each other, counting back from the last.
func (t ticker) slotTicks() []plot.Tick {
	const clearance = 5
	widest := 0.0
	for _, s := range t.Slots {
		widest = max(widest, tickText.Width(tickText.Clean(s.Label)), tickText.Width(tickText.Clean(s.Context)))
	}
	n := len(t.Slots)
	every := min(max(int(math.Ceil((widest+clearance)*float64(n)/max(t.length, 1))), 1), n)
	var ticks []plot.Tick
	context := ""
	for i := (n - 1) % every; i < n; i += every {
		label := tickText.Clean(t.Slots[i].Label)
		if t.Slots[i].Context != context {
			context = t.Slots[i].Context
			label += "\n" + tickText.Clean(context)
		}
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: label})
	}
	return ticks
}
