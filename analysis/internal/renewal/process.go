// Package renewal answers how many failures and how much downtime to expect when up and repair
// times are independent and keep their distributions (papers B and D).
//
// Gamma gaps have closed forms for their sums. Everything else comes from Laplace inversion, and
// carries an estimate of its error.
//
// Paper B is J. M. Czaplicki, "Model procesu odnowy o skończonym czasie odnowy górniczych maszyn
// wyciągowych". Paper D is "The reliability analysis of mine hoists", a study of 230 Polish hoists whose
// author our copy does not name.
package renewal

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

// Process is a stream of failures with independent gaps.
type Process struct {
	// Gap is the up time between failures.
	Gap dist.Distribution
	// Repair, if set, is added to every gap, so that the clock runs through repairs too.
	Repair dist.Distribution
	// Steady starts the clock at an arbitrary moment, and not at a failure.
	Steady bool
	// Share, if above 0, counts each failure with this chance only: those of a subgroup.
	Share float64
}

// Rotation is paper D's model of a subgroup, in which the machines fail strictly in turn, so that
// the gamma shape is divided by Share. Another family is first replaced by the gamma of the same
// mean and variance. It is for comparison only: it all but rules out two failures close together.
func (p Process) Rotation() Process {
	gap := p.cycle()
	rotated := dist.Gamma{Shape: gap.mean * gap.mean / gap.variance / p.share(), Rate: gap.mean / gap.variance}
	return Process{Gap: rotated, Steady: p.Steady}
}

// Random is the process of the same long-run rate whose failures come purely at random.
func (p Process) Random() Process {
	return Process{Gap: dist.Exponential{Rate: p.Rate()}}
}

// Rate is the number of counted failures per unit of time in the long run.
func (p Process) Rate() float64 {
	mean := p.Gap.Mean()
	if p.Repair != nil {
		mean += p.Repair.Mean()
	}
	return p.share() / mean
}

func (p Process) share() float64 {
	if p.Share > 0 {
		return p.Share
	}
	return 1
}

// plain says that a counted gap is just Gap.
func (p Process) plain() bool { return p.Repair == nil && p.share() == 1 }

func (p Process) cycle() moments {
	if p.Repair == nil {
		return momentsOf(p.Gap)
	}
	return momentsOf(p.Gap).plus(momentsOf(p.Repair))
}

// Asymptote is the straight line that a function of time approaches.
type Asymptote struct{ Slope, Intercept float64 }

// At gives the line's value.
func (a Asymptote) At(t float64) float64 { return a.Slope*t + a.Intercept }

// Asymptotes gives the lines of the mean and variance of the count, D (24) and (27). With v the
// squared coefficient of variation of a gap and w its third central moment over its cubed mean,
// the constants are (v−1)/2 and 1/12 + 5v²/4 − 2w/3, or from a steady start 0 and 1/6 + v²/2 − w/3.
// Thinning with chance p turns a mean H and a variance V into pH and p²V + p(1−p)H.
func (p Process) Asymptotes() (mean, variance Asymptote) {
	gap := p.cycle()
	v, w := gap.variance/(gap.mean*gap.mean), gap.third/(gap.mean*gap.mean*gap.mean)
	mean = Asymptote{1 / gap.mean, (v - 1) / 2}
	variance = Asymptote{v / gap.mean, 1.0/12 + 5*v*v/4 - 2*w/3}
	if p.Steady {
		mean.Intercept, variance.Intercept = 0, 1.0/6+v*v/2-w/3
	}
	q := p.share()
	variance = Asymptote{q*q*variance.Slope + q*(1-q)*mean.Slope, q*q*variance.Intercept + q*(1-q)*mean.Intercept}
	return Asymptote{q * mean.Slope, q * mean.Intercept}, variance
}

// NormalBounds is the central interval of the count for large t, D (33), cut off at zero.
func (p Process) NormalBounds(t, confidence float64) (lower, upper float64) {
	mean, variance := p.Asymptotes()
	half := dist.NormalQuantile((1+confidence)/2) * math.Sqrt(variance.Slope*t)
	return max(mean.Slope*t-half, 0), mean.Slope*t + half
}

const (
	// normalPrecision is the squared mean over the variance from which a total is near enough normal:
	// D (16) and (17), whose mean is 3.5 deviations above zero.
	normalPrecision = 12
	// fewestForNormal is D (18). Regular failures meet the rule above sooner, but a count of two or three is no bell curve.
	fewestForNormal = 9
)

// NormalFrom is the time from which NormalBounds holds: 196 days for paper D's hoists.
func (p Process) NormalFrom() float64 {
	mean, variance := p.Asymptotes()
	return max(normalPrecision*variance.Slope/mean.Slope, fewestForNormal) / mean.Slope
}

// Counter gives a process's counts at any time, from transforms that it prepares once.
type Counter struct {
	process     Process
	precision   laplace.Precision
	gap, repair laplace.Transform
	cycle       moments
}

// Counter prepares the process for counting.
func (p Process) Counter(precision laplace.Precision) *Counter {
	c := &Counter{process: p, precision: precision, gap: laplace.Of(p.Gap, precision), cycle: p.cycle()}
	if p.Repair != nil {
		c.repair = laplace.Of(p.Repair, precision)
	}
	return c
}
