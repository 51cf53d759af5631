package pdf

const leastGutter, idealGutter = 6.0, 12.0

// fit chooses the size of type and the columns' widths. Wishes are granted in
// order of importance, each as far as the room goes.
func (g *grid) fit() {
	demands, room := g.chooseType()
	widths := make([]float64, len(g.columns))
	grant := func(wish func(demand) float64) { room = widen(widths, demands, wish, room) }
	grantWhole := func(wish func(demand) float64) {
		if shortfall(widths, demands, wish) <= room {
			grant(wish)
		}
	}
	grant(func(d demand) float64 { return d.word })
	grant(func(d demand) float64 { return d.tight })
	grant(func(d demand) float64 { return d.titles[2] })
	grant(func(d demand) float64 { return min(d.full, widestWord) })
	grantWhole(func(d demand) float64 { return d.unbroken })

	gutters := float64(len(g.columns) - 1)
	forGutters := min(room, gutters*(idealGutter-leastGutter))
	room -= forGutters
	grant(func(d demand) float64 { return d.full })
	grant(func(d demand) float64 { return d.titles[1] })
	grantWhole(func(d demand) float64 { return d.titles[0] })
	g.place(widths, forGutters+room)
}

// chooseType takes the largest type in which no word or number is broken, and
// returns the room that the columns have in it. Full size must also keep short cells on one line.
func (g *grid) chooseType() (demands []demand, room float64) {
	for _, scale := range []float64{1, 0.94, 0.88, 0.82} {
		g.style = tableType.scaled(scale)
		demands, room = make([]demand, len(g.columns)), textWidth-g.gutter()*float64(len(g.columns)-1)
		needed := 0.0
		for i := range g.columns {
			demands[i] = g.measure(i)
			room -= g.columns[i].overhang
			if d := demands[i]; scale == 1 && d.full <= widestWord {
				needed += max(d.tight, d.full) + (idealGutter-leastGutter)/2
			} else {
				needed += d.tight
			}
		}
		if needed <= room {
			break
		}
	}
	return demands, max(room, 0)
}

func (g *grid) gutter() float64 { return min(leastGutter, textWidth/4/float64(len(g.columns))) }

func shortfall(widths []float64, demands []demand, wish func(demand) float64) float64 {
	total := 0.0
	for i, d := range demands {
		total += max(0, wish(d)-widths[i])
	}
	return total
}

// widen brings columns towards a wish and returns the room left. If there is too
// little, they fill like vessels to a common level, so the narrow ones are served first.
func widen(widths []float64, demands []demand, wish func(demand) float64, room float64) float64 {
	granted := wish
	if shortfall(widths, demands, wish) > room {
		upTo := func(level float64) func(demand) float64 {
			return func(d demand) float64 { return min(wish(d), level*d.weight) }
		}
		low, high := 0.0, textWidth
		for range 24 {
			if level := (low + high) / 2; shortfall(widths, demands, upTo(level)) > room {
				high = level
			} else {
				low = level
			}
		}
		granted = upTo(low)
	}
	room -= shortfall(widths, demands, granted)
	for i, d := range demands {
		widths[i] = max(widths[i], granted(d))
	}
	return room
}

// place spreads the columns over the page. Spare room goes between them, but a
// last column of text is not pushed far from the rest.
func (g *grid) place(widths []float64, spare float64) {
	const widestTextGutter = 36
	extra := spare / float64(max(len(g.columns)-1, 1))
	if !g.columns[len(g.columns)-1].numeric {
		extra = min(extra, widestTextGutter)
	}
	left := pageLeft
	for i := range g.columns {
		col := &g.columns[i]
		col.left, col.width = left, widths[i]
		left += col.width + col.overhang + g.gutter() + extra
	}
}
