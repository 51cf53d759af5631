package availability

import (
	"math"

	"headframe/analysis/internal/dist"
)

// logW is the distribution of ln W, where W is the ratio of two independent F(2n, 2m) variables:
// paper A (10). It is symmetric, with the characteristic function
//
//	φ(t) = |Γ(n+it)·Γ(m+it)|² / (Γ(n)·Γ(m))².
//
// Gil-Pelaez's inversion integral is taken by the midpoint rule, whose only error is the
// probability beyond span standard deviations. That is below 1e-15 for any n and m, whole or not.
type logW struct {
	deviation, step float64
	// weights has φ(t)/(π·t)·step at the midpoints.
	weights []float64
}

const span = 48

func newLogW(n, m float64) logW {
	w := logW{deviation: math.Sqrt(2 * (dist.Trigamma(n) + dist.Trigamma(m)))}
	w.step = 2 * math.Pi / (span * w.deviation)
	for k := 0.5; ; k++ {
		phi := math.Exp(logGammaModulus(n, k*w.step) + logGammaModulus(m, k*w.step))
		if !(phi > 1e-15) {
			return w
		}
		w.weights = append(w.weights, phi/(math.Pi*k))
	}
}

func (w logW) cdf(x float64) float64 {
	sin, cos := math.Sincos(w.step * x / 2)
	turnSin, turnCos := math.Sincos(w.step * x)
	total := 0.5
	for _, weight := range w.weights {
		total += weight * sin
		sin, cos = sin*turnCos+cos*turnSin, cos*turnCos-sin*turnSin
	}
	return total
}

// quantile is for p ≥ 1/2. It is +Inf for a p too near 1 to resolve.
func (w logW) quantile(p float64) float64 {
	x, ok := dist.Root(func(x float64) float64 { return w.cdf(x) - p }, 0, w.deviation*span/2)
	if !ok {
		return math.Inf(1)
	}
	return x
}

// logGammaModulus is ln |Γ(a+it)/Γ(a)|², by Stirling's series after stepping a up to 12.
func logGammaModulus(a, t float64) float64 {
	steps := 1.0
	for ; a < 12; a++ {
		steps *= 1 + t*t/(a*a)
	}
	series := func(z complex128) float64 {
		r := 1 / z
		s := r * r
		return real(r * (1.0/12 - s*(1.0/360-s*(1.0/1260-s*(1.0/1680-s*(1.0/1188))))))
	}
	return (a-0.5)*math.Log1p(t*t/(a*a)) - 2*t*math.Atan(t/a) + 2*(series(complex(a, t))-series(complex(a, 0))) - math.Log(steps)
}
