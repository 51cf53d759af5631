package availability

import (
	"math"

	"headframe/analysis/internal/dist"
)

// fewestForShape is the number of complete times from which their own scatter sets the bounds.
const fewestForShape = 3

// Record is what a machine or a fleet did in a period.
type Record struct {
	Failures int
	// UpTime and DownTime are totals, unfinished times included.
	UpTime, DownTime float64
	// Up and Down describe the complete times.
	Up, Down Times
}

// Bounds is a two-sided confidence interval.
type Bounds struct {
	Lower, Upper float64
	// Exponential is set where there were under three complete times above zero, so that exponential scatter was assumed.
	Exponential bool
}

// MTBF bounds the long-run mean up time. With no failures, Lower is the one-sided bound
// UpTime/−ln(1−confidence), which assumes a constant rate, and Upper is +Inf.
// It reports false without up time.
func (r Record) MTBF(confidence float64) (Bounds, bool) {
	if r.Failures == 0 {
		return Bounds{r.UpTime / -math.Log1p(-confidence), math.Inf(1), true}, r.UpTime > 0
	}
	return r.meanUp().bounds(confidence), r.UpTime > 0
}

// MTTR bounds the long-run mean repair time. It reports false without failures or down time.
func (r Record) MTTR(confidence float64) (Bounds, bool) {
	if r.Failures == 0 || r.DownTime <= 0 {
		return Bounds{}, false
	}
	return r.meanDown().bounds(confidence), true
}

// Availability bounds the long-run availability. It reports false without failures, up time or
// down time. The margins of the two log means add in quadrature, at Welch's degrees of freedom.
func (r Record) Availability(confidence float64) (Bounds, bool) {
	if r.Failures == 0 || r.UpTime <= 0 || r.DownTime <= 0 {
		return Bounds{}, false
	}
	up, down := r.meanUp(), r.meanDown()
	a, b := dist.Trigamma(up.events), dist.Trigamma(down.events)
	df := (a + b) * (a + b) / (a*a/up.df + b*b/down.df)
	stretch := stretchOf(confidence, df)
	upBelow, upAbove := up.margins(confidence, stretch)
	downBelow, downAbove := down.margins(confidence, stretch)
	k := r.UpTime / (r.UpTime + r.DownTime)
	return Bounds{
		Lower:       shifted(k, math.Hypot(downAbove, upBelow)),
		Upper:       shifted(k, -math.Hypot(downBelow, upAbove)),
		Exponential: up.assumed() || down.assumed(),
	}, true
}

func (r Record) meanUp() mean   { return newMean(r.UpTime, r.Failures, r.Up) }
func (r Record) meanDown() mean { return newMean(r.DownTime, r.Failures, r.Down) }

// mean is an estimated mean time. Over the true one it is gamma, of shape and rate events.
type mean struct {
	value float64
	// events is the count of times multiplied by their shape: the number of exponential times that would be as precise.
	events float64
	// df is the degrees of freedom of the shape's estimate, +Inf if it was assumed.
	df float64
}

// newMean takes times of no length apart from the others. A gamma has no zeros, and one that is fitted to some
// stand-in for them gets a shape near 0, and bounds that are many powers of ten wide.
//
// If a share z of the times are zero, and the rest are gamma, the squared coefficient of variation of one
// time is (1/shape + z)/(1 − z). The mean is as precise as that of exponential times with the same variance.
func newMean(total float64, count int, times Times) mean {
	shape, df := Times{sums: times.positive}.shapeOfMean()
	if positive := times.positive.n; positive > 0 && positive < times.n {
		z := 1 - float64(positive)/float64(times.n)
		shape = (1 - z) / (1/shape + z)
	}
	return mean{total / float64(count), float64(count) * shape, df}
}

// shapeOfMean gives the shape that sets the precision of the times' mean, and its degrees of freedom.
func (t Times) shapeOfMean() (shape, df float64) {
	if !t.shaped(fewestForShape) {
		return 1, math.Inf(1)
	}
	n := float64(t.n)
	if t.longTailed() {
		// A variance rests on the few longest times, so it has the degrees of freedom that the kurtosis leaves.
		shape = t.Shape() * (n - 1) / n
		return shape, max(2, (n-1)/(1+1/shape))
	}
	shape = shapeFromGap(t.gap() * n / (n - 1))
	return shape, 2 * gapDistribution(n, shape).Shape
}

func (m mean) assumed() bool { return math.IsInf(m.df, 1) }

func (m mean) bounds(confidence float64) Bounds {
	below, above := m.margins(confidence, stretchOf(confidence, m.df))
	return Bounds{m.value * math.Exp(-below), m.value * math.Exp(above), m.assumed()}
}

// margins gives how far the log of the true mean may lie below and above the estimate's. They
// are those of a known shape, stretched for its error.
func (m mean) margins(confidence, stretch float64) (below, above float64) {
	p := (1 + confidence) / 2
	pivot := dist.Gamma{Shape: m.events, Rate: m.events}
	return stretch * math.Log(pivot.Quantile(p)), -stretch * math.Log(pivot.Quantile(1-p))
}

// stretchOf is Student's quantile over the normal one.
func stretchOf(confidence, df float64) float64 {
	p := (1 + confidence) / 2
	return dist.StudentQuantile(p, df) / dist.NormalQuantile(p)
}

// UpError gives the variance of the logarithm of the mean up time, and that variance's degrees of
// freedom. There must be a failure.
func (r Record) UpError() (variance, df float64) { return r.meanUp().logError() }

// DownError is UpError for the mean repair time.
func (r Record) DownError() (variance, df float64) { return r.meanDown().logError() }

func (m mean) logError() (variance, df float64) { return dist.Trigamma(m.events), m.df }

// Lowest is the lowest availability of any m cycles in a row, or that of all the cycles if they are fewer.
func Lowest(up, down []float64, m float64) float64 {
	length := int(max(1, min(math.Round(m), float64(len(up)))))
	var upTime, downTime float64
	lowest := 1.0
	for i := range up {
		upTime, downTime = upTime+up[i], downTime+down[i]
		if i >= length {
			upTime, downTime = upTime-up[i-length], downTime-down[i-length]
		}
		if i >= length-1 && downTime > 0 {
			lowest = min(lowest, max(upTime, 0)/(upTime+downTime))
		}
	}
	return lowest
}
