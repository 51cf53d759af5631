package predict

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis/internal/dist"
)

// gamma draws from the gamma distribution with a shape, and a rate of 1.
func gamma(rng *rand.Rand, shape float64) float64 { return dist.Gamma{Shape: shape, Rate: 1}.Rand(rng) }

// scatter draws a factor with a mean of 1 and the given variance.
func scatter(rng *rand.Rand, variance float64) float64 {
	if !(variance > 1e-12) {
		return 1
	}
	return gamma(rng, 1/variance) * variance
}

func poisson(rng *rand.Rand, mean float64) float64 {
	if !(mean > 1e-12) {
		return 0
	}
	return distuv.Poisson{Lambda: mean, Src: rng}.Rand()
}

// allot gives each draw one of some models, in proportion to their weights and in the models' order.
func allot(logWeights []float64, draws int) []int {
	total, chosen, model := floats.LogSumExp(logWeights), make([]int, draws), 0
	reached := math.Exp(logWeights[0] - total)
	for draw := range chosen {
		for (float64(draw)+0.5)/float64(draws) > reached && model+1 < len(logWeights) {
			model++
			reached += math.Exp(logWeights[model] - total)
		}
		chosen[draw] = model
	}
	return chosen
}

// weighted is a value of a parameter, with its prior probability.
type weighted struct{ value, prior float64 }
