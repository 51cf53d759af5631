package analysis

import (
	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/wear"
)

// RopeSensitivity is the share by which a given trend's counts are raised and
// lowered to show the effect of an error in it. Paper E's figure 7 moves the slope by as much.
const RopeSensitivity = 0.07

// RopeCurves are a rope's life against Cycles, for figures.
type RopeCurves struct {
	Cycles []float64
	// Survival includes the forecast's error, if there is one. Density is that of the trend.
	Survival, Density []float64
	// Faster and Slower are the survival along the edges of the band or, for a
	// given trend, along counts that are higher and lower by RopeSensitivity.
	Faster, Slower []float64
	// Trend takes the fitted curve as exact, and Scatter adds only the growing scatter. A given trend has neither.
	Trend, Scatter []float64
	// Counts runs from the last inspection. A given trend runs from new, and has no edges.
	Counts WearBand
	// CountLower and CountUpper hold the discard count with the probability asked for.
	CountLower, CountUpper float64
}

// Curves computes the curves from new to the given cycles, for a rope that has a life estimate.
func (v *RopeSurvival) Curves(until, confidence float64) RopeCurves {
	c := RopeCurves{Cycles: ropeGrid(0, until)}
	trend, discard := v.life.Trend, v.life.Discard
	along := func(f func(float64) float64) []float64 {
		values := make([]float64, len(c.Cycles))
		for i, cycles := range c.Cycles {
			values[i] = whileRising(trend, f)(cycles)
		}
		return values
	}
	c.Density = along(v.life.Density)
	c.CountLower, c.CountUpper = max(0, discard.CountFor((1+confidence)/2)), discard.CountFor((1-confidence)/2)
	if o := v.outlook; o != nil {
		c.Survival, c.Trend, c.Scatter = along(o.Survival), along(v.life.Survival), along(v.scattered)
		c.Faster, c.Slower = along(v.pessimistic), along(v.optimistic)
		c.Counts = wearBand(o.Forecast, ropeGrid(v.Cycles.Float(), until), o.Confidence)
		return c
	}
	scaled := func(factor float64) []float64 {
		return along(func(cycles float64) float64 { return discard.Survival(factor * trend.At(cycles)) })
	}
	c.Survival, c.Faster, c.Slower = scaled(1), scaled(1+RopeSensitivity), scaled(1-RopeSensitivity)
	c.Counts = WearBand{Cycles: c.Cycles, Median: along(func(cycles float64) float64 { return max(0, trend.At(cycles)) })}
	return c
}

// ScatterAt is the standard deviation of the count about a fitted trend, E (7). A given trend has none.
func (v *RopeSurvival) ScatterAt(cycles float64) float64 { return v.scatter.At(cycles) }

func (v *RopeSurvival) scattered(cycles float64) float64 {
	return v.life.ScatteredSurvival(cycles, v.scatter)
}

func (v *RopeSurvival) pessimistic(cycles float64) float64 {
	survival, _ := v.outlook.Edges(cycles)
	return survival
}

func (v *RopeSurvival) optimistic(cycles float64) float64 {
	_, survival := v.outlook.Edges(cycles)
	return survival
}

// WearBand is a forecast of a rope's count, for a figure.
type WearBand struct {
	Cycles, Lower, Median, Upper []float64
}

// Forecast runs from the last inspection to the given cycles. It is empty where the rope has no forecast.
func (v *WearRecord) Forecast(until float64) WearBand {
	if v.NextCycles.IsZero() {
		return WearBand{}
	}
	return v.band(ropeGrid(v.Cycles.Float(), until))
}

func (v *WearRecord) band(cycles []float64) WearBand {
	return wearBand(v.examined.forecast(wear.DefaultFutures), cycles, v.confidence)
}

func wearBand(f *wear.Forecast, cycles []float64, confidence float64) WearBand {
	b := WearBand{Cycles: cycles}
	for _, v := range cycles {
		lower, upper := f.Band(v, confidence)
		b.Lower, b.Median, b.Upper = append(b.Lower, lower), append(b.Median, f.Count(v)), append(b.Upper, upper)
	}
	return b
}

// ropeGrid gives enough cycle counts for a smooth line.
func ropeGrid(from, to float64) []float64 {
	return floats.Span(make([]float64, 81), from, to)
}
