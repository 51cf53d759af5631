package growth

import (
	"slices"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

const (
	// fewestForScatter is the number of failures from which their gaps can show a shape.
	fewestForScatter = 8
	// scatterConfidence is low, because keeping a wrong shape of 1 costs more than estimating a right one.
	scatterConfidence = 0.8
	// mostRegular caps the shape. With more regular gaps, the bias from the first one outgrows the narrowed intervals.
	mostRegular = 3.5
)

// Scatter gives the law with the shape of its gaps, which widens every interval where failures
// come in bursts and narrows it where they are regular.
//
// Measured in failures expected, the gaps of a Poisson process are exponential. They are fitted
// by a gamma (a trend-renewal process), whose shape is kept if its 80% interval excludes 1, or if
// there is other doubt that the gaps are exponential. It is lowered by (N−4)/N for its bias and error.
func (l PowerLaw) Scatter(doubted bool) PowerLaw {
	if l.Failures < fewestForScatter {
		return l
	}
	gaps, running := make([]float64, 0, l.Failures), []float64(nil)
	for _, h := range l.histories {
		earlier, before := 0.0, 0.0
		for _, age := range h.Failures {
			now := l.Cumulative(age)
			if age == earlier {
				gaps = append(gaps, l.Cumulative(age+l.resolution/4)-now)
			} else {
				gaps = append(gaps, now-before)
			}
			earlier, before = age, now
		}
		if unfinished := l.Cumulative(h.End) - before; unfinished > 0 {
			running = append(running, unfinished)
		}
	}
	model, err := fit.FromTimes(gaps, running, 0).Fit(fit.Gamma)
	if err != nil {
		return l
	}
	if doubted || model.ExcludesExponential(scatterConfidence) {
		n, shape := float64(l.Failures), model.Distribution.(dist.Gamma).Shape
		if l.fittedShape = shape * (n - 4) / n; shape < 1 {
			// Bursts often have a longer tail than the gamma, and it is their variance that counts.
			// The fitted trend also absorbs some of their scatter, so the allowance for error is taken twice.
			shape = min(shape, availability.Describe(slices.Concat(gaps, running), 0).Shape()) * (n - 4) / n
		}
		l.Shape = min(shape*(n-4)/n, mostRegular)
	}
	return l.withBetas()
}
