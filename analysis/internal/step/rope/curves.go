package rope

import (
	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/wear"
	"headframe/analysis/result"
)

func (v *lifeModel) Curves(until, confidence float64) result.RopeCurves {
	c := result.RopeCurves{Cycles: ropeGrid(0, until)}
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
	if v.outlook != nil {
		o := *v.outlook
		o.Forecast = v.forecast()
		c.Survival, c.Trend, c.Scatter = along(o.Survival), along(v.life.Survival), along(v.scattered)
		c.Faster = along(func(cycles float64) float64 { survival, _ := o.Edges(cycles); return survival })
		c.Slower = along(func(cycles float64) float64 { _, survival := o.Edges(cycles); return survival })
		c.Counts = wearBand(o.Forecast, ropeGrid(v.Cycles.Float(), until), o.Confidence)
		return c
	}
	scaled := func(factor float64) []float64 {
		return along(func(cycles float64) float64 { return discard.Survival(factor * trend.At(cycles)) })
	}
	c.Survival, c.Faster, c.Slower = scaled(1), scaled(1+result.RopeSensitivity), scaled(1-result.RopeSensitivity)
	c.Counts = result.WearBand{
		Cycles: c.Cycles,
		Median: along(func(cycles float64) float64 { return max(0, trend.At(cycles)) }),
	}
	return c
}

func (v *lifeModel) ScatterAt(cycles float64) float64 { return v.scatter.At(cycles) }

func (v *lifeModel) scattered(cycles float64) float64 {
	return v.life.ScatteredSurvival(cycles, v.scatter)
}

func (v *lifeModel) pessimistic(cycles float64) float64 {
	survival, _ := v.outlook.Edges(cycles)
	return survival
}

func (v *wearModel) Forecast(until float64) result.WearBand {
	if v.NextCycles.IsZero() {
		return result.WearBand{}
	}
	return v.band(ropeGrid(v.Cycles.Float(), until))
}

func (v *wearModel) band(cycles []float64) result.WearBand {
	return wearBand(v.examined.forecast(wear.DefaultFutures, 0), cycles, v.confidence)
}

func wearBand(f *wear.Forecast, cycles []float64, confidence float64) result.WearBand {
	b := result.WearBand{Cycles: cycles}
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
