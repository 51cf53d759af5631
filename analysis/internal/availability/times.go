package availability

import (
	"math"

	"headframe/analysis/internal/dist"
)

// largestShape stands for times that do not scatter at all.
const largestShape = 1e6

// Times sums up complete times as far as their mean and scatter go. The zero value has none.
type Times struct {
	n                   int
	total, squares, log float64
}

// Describe sums up complete times in any order. A zero counts as half the clock's resolution, or
// if that is 0 as half the shortest other time.
func Describe(times []float64, resolution float64) Times {
	t := Times{n: len(times)}
	zeros, shortest := 0.0, math.Inf(1)
	for _, x := range times {
		if x <= 0 {
			zeros++
			continue
		}
		t.total += x
		t.squares += x * x
		t.log += math.Log(x)
		if x < shortest {
			shortest = x
		}
	}
	if resolution == 0 {
		resolution = shortest
	}
	switch {
	case zeros == 0:
	case math.IsInf(resolution, 1):
		return Times{}
	default:
		x := resolution / 2
		t = t.Plus(Times{0, zeros * x, zeros * x * x, zeros * math.Log(x)})
	}
	return t
}

// Plus pools two sets of times.
func (t Times) Plus(other Times) Times {
	return Times{t.n + other.n, t.total + other.total, t.squares + other.squares, t.log + other.log}
}

// shaped reports whether there are at least so many times to take a shape from.
func (t Times) shaped(fewest int) bool {
	return t.n >= fewest && t.total > 0 && !math.IsInf(t.squares, 1)
}

// gap is the log of the mean less the mean of the logs, from which a gamma's shape is estimated.
func (t Times) gap() float64 {
	n := float64(t.n)
	return math.Log(t.total/n) - t.log/n
}

// relativeVariance is the variance (divisor n) over the squared mean.
func (t Times) relativeVariance() float64 { return float64(t.n)*t.squares/(t.total*t.total) - 1 }

// Shape is the gamma shape that stands for the times' scatter: the maximum-likelihood one, or
// for long-tailed times the one with their variance. It needs two times.
func (t Times) Shape() float64 {
	if t.LongTailed() {
		return 1 / t.relativeVariance()
	}
	return shapeFromGap(t.gap())
}

// LongTailed reports whether the times vary more than their fitted gamma allows, as lognormal
// repairs do. The fitted shape would then make every interval too narrow. The test is one-sided at
// about 5%, on the difference between the moment and likelihood estimates of ln shape.
func (t Times) LongTailed() bool {
	shape := shapeFromGap(t.gap())
	if !(shape < 1e3) {
		return false
	}
	variance := 2*(1+1/shape) - 1/(shape*dist.Trigamma(shape)-1)/shape
	return math.Log(t.relativeVariance()*shape) > 1.28*math.Sqrt(variance/float64(t.n))
}

func shapeFromGap(gap float64) float64 { return dist.GammaShape(max(gap, 0.5/largestShape)) }

// gapDistribution is the gamma with the exact mean and variance of the gap of n gamma times. It
// is exact in the limits of small and large shapes, and close between.
func gapDistribution(n, shape float64) dist.Gamma {
	mean := dist.LogMinusDigamma(shape) - dist.LogMinusDigamma(n*shape)
	variance := dist.Trigamma(shape)/n - dist.Trigamma(n*shape)
	return dist.Gamma{Shape: mean * mean / variance, Rate: mean / variance}
}
