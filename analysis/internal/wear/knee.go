package wear

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/dist"
)

// KneeCurve is A·v + B + C·v^G, with A ≥ 0, C > 0 and a steep G. Wires break at a steady rate for most of the
// rope's life. Then each break overloads its neighbours, and the count turns sharply upwards.
type KneeCurve struct{ A, B, C, G float64 }

// At is the count at v cycles.
func (k KneeCurve) At(v float64) float64 { return k.A*v + k.B + k.C*math.Pow(v, k.G) }

// Slope is the breaks per cycle.
func (k KneeCurve) Slope(v float64) float64 { return k.A + k.C*k.G*math.Pow(v, k.G-1) }

// Reaches inverts the curve. The power alone would reach the count no sooner, which brackets the answer.
func (k KneeCurve) Reaches(n float64) (float64, bool) {
	latest := math.Pow(max(n-k.B, 0)/k.C, 1/k.G)
	if latest == 0 || !finite(latest) {
		return reached(latest, true)
	}
	return dist.Root(func(v float64) float64 { return k.At(v) - n }, 0, 1.001*latest)
}

// Peak is +Inf, since the curve rises for ever.
func (KneeCurve) Peak() float64 { return math.Inf(1) }

// kneeExponents are those tried. A record fixes the exponent only roughly, so a finer search would gain
// nothing. Below 4 the bend is no knee, and the power law describes it.
var kneeExponents = []float64{4, 5, 6, 7, 8, 10, 12}

// fitKnee takes the exponent with the least squared residuals. For each, A, B and C are a linear regression.
// It works in t = v/v(last), where no power overflows.
func (f *Fit) fitKnee() error {
	const parameters = 4
	if f.Used.Len() < parameters {
		return TooFewInspections
	}
	last, _ := f.Used.Last()
	t, counts := mapped(f.Used.Cycles, func(v float64) float64 { return v / last }), f.Used.Breaks
	offLine := func(y []float64) (intercept, slope float64) {
		intercept, slope = stat.LinearRegression(t, y, nil, false)
		for i := range y {
			y[i] -= intercept + slope*t[i]
		}
		return intercept, slope
	}
	bend, steep, power := append([]float64(nil), counts...), make([]float64, len(t)), ones(len(t))
	intercept, slope := offLine(bend)
	var best KneeCurve
	explained, exponent := square(f.Used.negligible()), 0.0
	for _, g := range kneeExponents {
		for ; exponent < g; exponent++ {
			floats.Mul(power, t)
		}
		copy(steep, power)
		steepIntercept, steepSlope := offLine(steep)
		c := floats.Dot(steep, bend) / sumOfSquares(steep)
		if a, gain := slope-c*steepSlope, c*floats.Dot(steep, bend); c > 0 && a >= 0 && gain > explained {
			best, explained = KneeCurve{a / last, intercept - c*steepIntercept, c / math.Pow(last, g), g}, gain
		}
	}
	if best.C == 0 {
		return NoKnee
	}
	f.Curve, f.Parameters = best, []float64{best.A, best.B, best.C, best.G}
	if f.trial {
		return nil
	}
	byFactor := mapped(f.Used.Cycles, func(v float64) float64 { return math.Pow(v, best.G) })
	byExponent := mapped(f.Used.Cycles, func(v float64) float64 {
		if v == 0 {
			return 0
		}
		return best.C * math.Pow(v, best.G) * math.Log(v)
	})
	var ok bool
	if f.design, ok = newDesign(f.Used.Cycles, ones(len(t)), byFactor, byExponent); !ok {
		return Undetermined
	}
	return nil
}
