package spares

import "headframe/analysis/internal/dist"

// Busiest is the most uses within any stretch of one lead time. The uses ascend.
func Busiest(uses []float64, lead float64) int {
	most, first := 0, 0
	for last, at := range uses {
		for at-uses[first] >= lead {
			first++
		}
		most = max(most, last-first+1)
	}
	return most
}

// ChanceOfRush bounds the chance that a steady demand, with some mean in a lead time, has a lead time as
// busy as the busiest: any one of the uses could have begun it, and the others would then be Poisson.
func ChanceOfRush(busiest, uses int, mean float64) float64 {
	if busiest < 2 {
		return 1
	}
	return min(float64(uses)*dist.Gamma{Shape: float64(busiest - 1), Rate: 1}.CDF(mean), 1)
}
