package chart

import (
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot"

	"headframe/report/internal/doc"
)

// ticker labels a scale in the reader's number format, as densely as an axis of some length allows.
type ticker struct {
	*scale
	words    doc.Words
	length   float64
	vertical bool
}

// ticks have their values in the data's units. There is at least one.
func (t ticker) ticks() []plot.Tick {
	var ticks []plot.Tick
	switch {
	case len(t.Slots) > 0:
		return t.slotTicks()
	case t.dated():
		ticks = t.dateTicks()
	case t.Log:
		ticks = t.logTicks()
	case t.Weibull:
		ticks = t.weibullTicks()
	}
	if len(ticks) == 0 {
		ticks = t.linearTicks()
	}
	return ticks
}

// apart tells whether labels stay clear of each other and keep a least distance.
func (t ticker) apart(ticks []plot.Tick, leastVertical, leastHorizontal float64) bool {
	// Long labels need more space between them, or the digit groups of two read as one number.
	const leastClearance, clearanceShare = 8, 0.6
	for i := 1; i < len(ticks); i++ {
		needed := leastVertical
		if !t.vertical {
			width := (labelWidth(ticks[i-1]) + labelWidth(ticks[i])) / 2
			needed = max(leastHorizontal, width+max(leastClearance, clearanceShare*width))
		}
		if (t.unit(ticks[i].Value)-t.unit(ticks[i-1].Value))*t.length < needed {
			return false
		}
	}
	return true
}

func labelWidth(t plot.Tick) float64 { return tickText.Widest(strings.Split(t.Label, "\n")) }

// mostTicks bounds the ticks of any axis.
const mostTicks = 13

// linearTicks are multiples of 1, 2 or 5 times a power of ten, or of 3 where 2 is too close and 5 too few.
func (t ticker) linearTicks() []plot.Tick {
	exponent := int(math.Floor(math.Log10((t.high - t.low) / mostTicks)))
	if t.Whole && math.Floor(t.high) >= math.Ceil(t.low) {
		exponent = max(exponent, 0)
	}
	var denser []plot.Tick
	for ; ; exponent++ {
		threes := t.multiples(3, exponent)
		for _, digit := range []float64{1, 2, 5} {
			ticks := t.multiples(digit, exponent)
			switch {
			case len(ticks) < 3 && denser != nil && t.apart(denser, 10, 0):
				return denser
			case len(ticks) < 3 && digit == 5 && len(threes) >= 3 && t.apart(threes, 10, 0):
				return threes
			case len(ticks) == 0 && denser != nil:
				return denser[:1]
			case len(ticks) < mostTicks && t.apart(ticks, 19, max(30, t.length/10)):
				return ticks
			}
			denser = ticks
		}
	}
}

func (t ticker) multiples(digit float64, exponent int) []plot.Tick {
	const slack = 1e-9
	step := digit * math.Pow10(exponent)
	var ticks []plot.Tick
	for k := math.Ceil(t.low/step - slack); k <= t.high/step+slack; k++ {
		v := k * step
		if t.Log && v <= 0 {
			continue
		}
		ticks = append(ticks, plot.Tick{Value: v, Label: t.format(v, exponent, max(-t.low, t.high))})
	}
	return ticks
}

// logTicks are at round values in each decade, or at every so many decades.
// A range too narrow for those has none.
func (t ticker) logTicks() []plot.Tick {
	ticks := t.decades(1, 1, 2, 5)
	if len(ticks) < 4 {
		if finer := t.decades(1, 1, 1.5, 2, 3, 5, 7); len(finer) >= 4 && t.apart(finer, 13, 22) {
			return finer
		}
	}
	if len(ticks) < 3 {
		return nil
	}
	if !t.apart(ticks, 13, 22) && len(t.decades(1, 1)) < 3 {
		ticks = t.decades(1, 1, 3)
	}
	for every := 1; len(ticks) > mostTicks || !t.apart(ticks, 13, 22); every++ {
		ticks = t.decades(every, 1)
	}
	return ticks
}

// weibullTicks are those of Weibull paper, without any that would touch the one before.
func (t ticker) weibullTicks() (ticks []plot.Tick) {
	for _, v := range []float64{0.001, 0.01, 0.03, 0.1, 0.25, 0.5, 0.9, 0.99} {
		ticks = append(ticks, plot.Tick{Value: v, Label: t.format(v, min(int(math.Floor(math.Log10(v)+1e-9)), -2), v)})
		if v < t.low || v > t.high || !t.apart(ticks, 10, 22) {
			ticks = ticks[:len(ticks)-1]
		}
	}
	return ticks
}

func (t ticker) decades(every int, digits ...float64) []plot.Tick {
	const slack = 1e-9
	var ticks []plot.Tick
	for exponent := int(math.Floor(math.Log10(t.low))); exponent <= int(math.Ceil(math.Log10(t.high))); exponent++ {
		if exponent%every != 0 {
			continue
		}
		for _, digit := range digits {
			v, last := digit*math.Pow10(exponent), exponent
			if digit != math.Floor(digit) {
				last--
			}
			if v >= t.low*(1-slack) && v <= t.high*(1+slack) && (last >= 0 || !t.Whole) {
				ticks = append(ticks, plot.Tick{Value: v, Label: t.format(v, last, v)})
			}
		}
	}
	return ticks
}

// format writes a value whose last digit stands for 10^exponent. Powers of ten
// take over on an axis whose largest value has too many zeros to count.
func (t ticker) format(v float64, exponent int, largest float64) string {
	suffix := ""
	if t.Percent {
		v, exponent, largest, suffix = 100*v, exponent+2, 100*largest, "%"
	}
	switch {
	case v == 0:
		return "0" + suffix
	case largest < 1e8 && largest >= 1e-4:
		return tickText.Clean(t.words.Number(v, max(-exponent, 0))) + suffix
	}
	power := int(math.Floor(math.Log10(math.Abs(v)) + 1e-12))
	digits := tickText.Clean(t.words.Number(v/math.Pow10(power), max(power-exponent, 0))) + "·"
	return strings.TrimPrefix(digits, "1·") + "10" + superscript.Replace(strconv.Itoa(power)) + suffix
}

var superscript = strings.NewReplacer("-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶",
	"7", "⁷", "8", "⁸", "9", "⁹")
