package renewal

import (
	"math"
	"math/rand/v2"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

// Draws gives n distributions that the data could as well have come from.
//
// They come from the chosen fit, unless that is the exponential. It wins whenever the data are too
// few to show a shape, and a forecast that takes its shape as known is too narrow. Each draw then
// takes its family with Akaike's weight, exp(−AICc/2).
func Draws(chosen fit.Model, alternatives []fit.Model, n int, rng *rand.Rand) []dist.Distribution {
	models := []fit.Model{chosen}
	for _, m := range alternatives {
		if chosen.Family == fit.Exponential && m.Family != chosen.Family && !math.IsInf(m.AICc, 1) {
			models = append(models, m)
		}
	}
	cumulative, total := []float64{1}, 1.0
	for _, m := range models[1:] {
		total += math.Exp(min((chosen.AICc-m.AICc)/2, 100))
		cumulative = append(cumulative, total)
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
