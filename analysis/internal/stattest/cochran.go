package stattest

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

const maxExactCochran = 5000

// Cochran asks whether the longest complete time is too large, or too small, a
// share g of their sum. P is Fisher's exact one:
// P(G ≥ g) = Σ (-1)^(j-1) C(n, j) (1-jg)^(n-1), over j < 1/g.
// Beyond 5,000 values, a lower tail under 1% is replaced by an upper bound on it.
func Cochran(s *Sample, o Options) (Result, error) {
	if err := s.check(minExponential); err != nil {
		return Result{}, err
	}
	times, n := s.positive(), s.Len()
	g := times[n-1] / floats.Sum(times)
	t, basis := largestShareTails(g, n)
	return hazardResult(n, g, t, basis, o), nil
}

func largestShareTails(g float64, n int) (tails, Basis) {
	term := func(j int) float64 {
		return math.Exp(logChoose(n, j) + float64(n-1)*math.Log1p(-min(float64(j)*g, 1)))
	}
	// The series cancels badly where many shares are expected to exceed g, or the lower tail is tiny.
	if term(1) < 5 {
		upper := 0.0
		for j := min(n, 50); j >= 1; j-- {
			upper = term(j) - upper
		}
		if upper < 0.99 || n > maxExactCochran {
			return tails{1 - upper, upper}, Exact
		}
	}
	if n > maxExactCochran {
		// Shares compete, so all stay below g less often than if they were independent.
		lower := math.Exp(float64(n) * math.Log1p(-term(1)/float64(n)))
		return tails{lower, 1 - lower}, Approximate
	}
	lower := allPiecesShort(1/g, n)
	return tails{lower, 1 - lower}, Exact
}

// allPiecesShort is the chance that a length, cut at random into n pieces, has
// none longer than 1. It follows from the recurrence of the Irwin-Hall density, whose terms are all positive:
// P(m, x) = P(m-1, x) + (m-x)/x · (1-1/x)^(m-2) · P(m-1, x-1).
func allPiecesShort(length float64, n int) float64 {
	// chance[j] is P(m, length-j). The last length is at most 1, so its chance stays 1.
	last := int(math.Ceil(length)) - 1
	chance, power := make([]float64, last+1), make([]float64, last)
	chance[last] = 1
	for j := range power {
		power[j] = 1
	}
	for m := 2; m <= n; m++ {
		for j := range power {
			x := length - float64(j)
			chance[j] += max(float64(m)-x, 0) / x * power[j] * chance[j+1]
			power[j] *= 1 - 1/x
		}
	}
	return chance[0]
}
