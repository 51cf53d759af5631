package availability

import (
	"math"

	"headframe/analysis/internal/dist"
)

// largestShape stands for times that do not scatter at all.
const largestShape = 1e6

// Times sums up complete times as far as their mean and scatter go. The zero value has none.
type Times struct {
	sums
	// positive leaves out the times of no length.
	positive sums
}

type sums struct {
	n                               int
	total, squares, log, logSquares float64
}

// repeated gives the sums of n times of length x.
func repeated(n int, x float64) sums {
	count := float64(n)
	log := math.Log(x)
	return sums{n, count * x, count * x * x, count * log, count * log * log}
}

func (s *sums) add(x float64) {
	log := math.Log(x)
	s.n++
	s.total += x
	s.squares += x * x
	s.log += log
	s.logSquares += log * log
}

func (s sums) plus(other sums) sums {
	return sums{s.n + other.n, s.total + other.total, s.squares + other.squares, s.log + other.log, s.logSquares + other.logSquares}
}

// Describe sums up complete times in any order. In their shape, a zero counts as half the clock's resolution, or
// if that is 0 as half the shortest other time.
func Describe(times []float64, resolution float64) Times {
	var positive sums
	shortest := math.Inf(1)
	for _, x := range times {
		if x > 0 {
			positive.add(x)
			shortest = min(shortest, x)
		}
	}
	if resolution == 0 {
		resolution = shortest
	}
	zeros := len(times) - positive.n
	switch {
	case zeros == 0:
		return Times{positive, positive}
	case math.IsInf(resolution, 1):
		return Times{}
	}
	return Times{positive.plus(repeated(zeros, resolution/2)), positive}
}

// Plus pools two sets of times.
func (t Times) Plus(other Times) Times {
	return Times{t.plus(other.sums), t.positive.plus(other.positive)}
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

// Shape is the gamma shape that stands for the times' scatter. It needs two times.
//
// It is the maximum-likelihood one, unless the times are longer-tailed than a gamma, as lognormal
// and low-shape Weibull times are. The fitted shape would then make every interval too narrow.
func (t Times) Shape() float64 {
	fitted := shapeFromGap(t.gap())
	if !(fitted < 1e3) {
		return fitted
	}
	return min(fitted, t.shapeByVariance(fitted), t.shapeByLogs(fitted))
}

// shapeByVariance is the moment estimate, if that is below the fitted shape by more than chance
// (a one-sided test, nominally at 10%). In a large sample it is right for any distribution.
func (t Times) shapeByVariance(fitted float64) float64 {
	noise := math.Sqrt((2*(1+1/fitted) - 1/(fitted*dist.Trigamma(fitted)-1)/fitted) / float64(t.n))
	if math.Log(t.relativeVariance()*fitted) > 1.28*noise {
		return 1 / t.relativeVariance()
	}
	return fitted
}

// shapeByLogs sees a long tail in a sample too small to hold any of it. The logs of such times
// vary less than the fitted gamma's, whose variance is trigamma(shape), and the shape is lowered
// by a power of that ratio. The power, the allowance for chance and the floor that hands over to the
// moment estimate were set by simulating gamma, Weibull and lognormal times.
func (t Times) shapeByLogs(fitted float64) float64 {
	n := float64(t.n)
	ratio := (t.logSquares - t.log*t.log/n) / n / dist.Trigamma(fitted)
	ratio *= math.Exp(1.1 / math.Sqrt(n*max(fitted, 1)))
	floor := 1 / (t.relativeVariance() * (1 + 12/math.Sqrt(n)))
	return max(fitted*ratio*ratio*ratio, floor)
}

// longTailed reports whether Shape is below the fitted shape.
func (t Times) longTailed() bool { return t.Shape() < shapeFromGap(t.gap()) }

func shapeFromGap(gap float64) float64 { return dist.GammaShape(max(gap, 0.5/largestShape)) }

// gapDistribution is the gamma with the exact mean and variance of the gap of n gamma times. It
// is exact in the limits of small and large shapes, and close between.
func gapDistribution(n, shape float64) dist.Gamma {
	mean := dist.LogMinusDigamma(shape) - dist.LogMinusDigamma(n*shape)
	variance := dist.Trigamma(shape)/n - dist.Trigamma(n*shape)
	return dist.Gamma{Shape: mean * mean / variance, Rate: mean / variance}
}
