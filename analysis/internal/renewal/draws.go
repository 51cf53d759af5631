package renewal

import (
	"math"
	"math/rand/v2"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

// Draws gives n distributions that the data could as well have come from, given one or more fits to it.
//
// They come from the chosen fit, unless that is the exponential. It wins whenever the data are too
// few to show a shape, and a forecast that takes its shape as known is too narrow. Each draw then
// takes its family with Akaike's weight, exp(−AICc/2).
func Draws(models []fit.Model, n int, rng *rand.Rand) []dist.Distribution {
	chosen := models[fit.Choose(models)]
	cumulative, total := make([]float64, len(models)), 0.0
	for i, m := range models {
		if m.Family == chosen.Family {
			total++
		} else if chosen.Family == fit.Exponential && !math.IsInf(m.AICc, 1) {
			total += math.Exp((chosen.AICc - m.AICc) / 2)
		}
		cumulative[i] = total
	}
	draws := make([]dist.Distribution, n)
	for i := range draws {
		family, u := 0, total*rng.Float64()
		for family < len(models)-1 && cumulative[family] <= u {
			family++
		}
		draws[i] = models[family].Draw(rng)
	}
	return draws
}
