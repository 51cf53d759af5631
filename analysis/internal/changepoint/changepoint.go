// Package changepoint asks whether a rate of failure has changed, and how: by a gradual trend, a lasting
// step, or a passing burst.
//
// Failures are counted in bins of equal exposure, where a constant rate spreads them evenly. Each kind
// of change gets an approximate Bayes factor against that: its likelihood ratio, less a penalty for the
// size of change that was fitted, averaged over the places where it could be. Their weighted mean is
// the statistic. Because the place is searched for, its null distribution has to be simulated.
package changepoint

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/exposure"
)

// Bins is the number of bins of equal exposure.
const Bins = 64

// Kind is a way in which a rate can change.
type Kind int

// The kinds of change.
const (
	Trend Kind = iota
	Step
	Burst
)

// priors weigh the kinds. A step is favoured over a trend, since only a trend is taken for wear.
var priors = [...]float64{Trend: 0.3, Step: 0.45, Burst: 0.25}

// lasting is the bins that a step needs on each side. A shorter rise at the end may yet pass, and is a burst.
const lasting = Bins / 8

var burstWidths = [...]int{1, 2, 3, 4, 6, 8, 12}

// Counts are the failures in each bin.
type Counts [Bins]int

// Change is the best explanation of some counts.
type Change struct {
	Kind Kind
	// From and To are the bins at the new rate. For a trend they are the later half.
	From, To int
	// Statistic is the logarithm of the mean Bayes factor over all kinds.
	Statistic float64
	// slope is a trend's change in the log rate over the whole record.
	slope float64
}

// Finder compares the kinds of change for counts with one total and dispersion.
type Finder struct {
	total      int
	dispersion exposure.Dispersion
	// factors remembers the log Bayes factor of a window, by its width and count, where the total is small.
	// It has room for the narrowest windows, or for all.
	factors []float64
}

// mostRemembered is the most failures for which windows are cached. With more, few windows come up twice.
const mostRemembered = 128

// NewFinder takes a dispersion with infinite degrees of freedom as exact.
func NewFinder(total int, dispersion exposure.Dispersion) *Finder {
	// Within one record, only the windows of a burst come up twice.
	return newFinder(total, dispersion, burstWidths[len(burstWidths)-1])
}

func newFinder(total int, dispersion exposure.Dispersion, widestRemembered int) *Finder {
	f := &Finder{total: total, dispersion: dispersion}
	if total <= mostRemembered {
		f.factors = make([]float64, (widestRemembered+1)*(total+1))
	}
	return f
}

// logFactor turns a log-likelihood ratio into a log Bayes factor, by Laplace's approximation with a
// prior of unit variance. An estimated dispersion makes the ratio count for less, as in Student's t.
func (f *Finder) logFactor(ratio, information float64) float64 {
	ratio /= f.dispersion.Ratio
	if df := f.dispersion.DF; !math.IsInf(df, 1) {
		ratio = (df + 1) / 2 * math.Log1p(2*ratio/df)
	}
	return ratio - math.Log1p(information/f.dispersion.Ratio)/2
}

// window weighs the claim that a run of bins has a different failure rate from the rest of the record.
// The run is width bins long and holds count failures. The result is the log Bayes factor against one rate.
func (f *Finder) window(width, count int) float64 {
	place := width*(f.total+1) + count
	if place < len(f.factors) && f.factors[place] != 0 {
		return f.factors[place]
	}
	n, inside, share := float64(f.total), float64(count), float64(width)/Bins
	information := max(inside*(n-inside)/n, n*share*(1-share))
	factor := f.logFactor(exposure.LogLikelihoodRatio(inside, n, share), information)
	if place < len(f.factors) {
		f.factors[place] = factor
	}
	return factor
}

// Find gives the kind of change with the most weight, at its most likely place.
func (f *Finder) Find(counts *Counts) Change {
	var before [Bins + 1]int
	for i, n := range counts {
		before[i+1] = before[i] + n
	}
	searches := [...]search{Trend: f.trend(counts), Step: f.step(&before), Burst: f.burst(&before)}
	var weights [len(searches)]float64
	for kind, s := range searches {
		weights[kind] = math.Log(priors[kind]*s.sum/float64(s.places)) + s.best
	}
	kind := floats.MaxIdx(weights[:])
	change := searches[kind].change
	change.Kind, change.Statistic = Kind(kind), floats.LogSumExp(weights[:])
	return change
}

// search averages Bayes factors over places. Sum is relative to the best.
type search struct {
	change    Change
	best, sum float64
	places    int
}

func (s *search) try(factor float64, from, to int) {
	// A factor this far below the best adds nothing that matters, and its exponential is most of the work.
	const negligible = 7
	switch {
	case s.sum == 0:
		s.change, s.best, s.sum = Change{From: from, To: to}, factor, 1
	case factor > s.best:
		s.change, s.best, s.sum = Change{From: from, To: to}, factor, s.sum*math.Exp(s.best-factor)+1
	case factor > s.best-negligible:
		s.sum += math.Exp(factor - s.best)
	}
}

func (f *Finder) step(before *[Bins + 1]int) search {
	var s search
	for at := lasting; at <= Bins-lasting; at++ {
		s.places++
		s.try(f.window(Bins-at, f.total-before[at]), at, Bins)
	}
	return s
}

func (f *Finder) burst(before *[Bins + 1]int) search {
	var s search
	for _, width := range burstWidths {
		// A wide window at either end of the record is a step.
		margin := 0
		if width >= lasting {
			margin = lasting / 2
		}
		for from := margin; from+width+margin <= Bins; from += (width + 2) / 3 {
			s.places++
			if count := before[from+width] - before[from]; count*Bins > f.total*width {
				s.try(f.window(width, count), from, from+width)
			}
		}
	}
	return s
}

// trend fits a log rate that is linear in exposure. The mean place of the failures is all that it needs.
func (f *Finder) trend(counts *Counts) search {
	n, mean := float64(f.total), 0.0
	for i, count := range counts {
		mean += float64(count) * ((float64(i)+0.5)/Bins - 0.5) / n
	}
	// With h half the slope, the mean place is (coth h − 1/h)/2: Langevin's function.
	y := 2 * math.Abs(mean)
	h, ratio := y*(3-y*y)/(1-y*y), 0.0 // Cohen's approximate inverse, which Newton's method then refines.
	if h > 1e-4 {
		for range 3 {
			sinh := math.Sinh(h)
			h -= (1/math.Tanh(h) - 1/h - y) / (1/(h*h) - 1/(sinh*sinh))
		}
		ratio = n * (h*y - math.Log(math.Sinh(h)/h))
	}
	// The slope has a prior variance of 4, and the information in it is n/12.
	change := Change{From: Bins / 2, To: Bins, slope: math.Copysign(2*h, mean)}
	return search{change: change, best: f.logFactor(ratio, n/3), sum: 1, places: 1}
}

// Residual gives the counts in wider slices, with the exposure that the change leaves each.
// Their dispersion is what the change does not explain.
func (c Change) Residual(counts *Counts) exposure.Slices {
	const slices = 16
	var inside, outside float64
	for i, n := range counts {
		if c.From <= i && i < c.To {
			inside += float64(n) / float64(c.To-c.From)
		} else {
			outside += float64(n) / float64(Bins-c.To+c.From)
		}
	}
	s := exposure.Slices{Counts: make([]float64, slices), Exposure: make([]float64, slices)}
	for i, n := range counts {
		rate := outside
		switch {
		case c.Kind == Trend:
			rate = math.Exp(c.slope * float64(i) / Bins)
		case i < c.From || i >= c.To:
		case c.Kind == Burst:
			continue // It was fitted to these very bins, so they say nothing of the scatter.
		default:
			rate = inside
		}
		s.Counts[i*slices/Bins] += float64(n)
		s.Exposure[i*slices/Bins] += rate
	}
	return s
}
