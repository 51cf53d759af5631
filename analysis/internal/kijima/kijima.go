// Package kijima fits Kijima's models of imperfect repair to the histories of machines watched from new.
//
// A machine fails with a Weibull hazard at its virtual age v. After a run x, a stop sets that age to
//
//	v + q·x      in the first model: the work undoes only wear since the last stop
//	q·(v + x)    in the second: it undoes a share of all the wear so far
//
// So q = 0 leaves the machine as new, and q = 1 as it was. Repairs and planned stops each have their own q.
package kijima

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

// Model is one of Kijima's two.
type Model int

// The models.
const (
	First Model = iota + 1
	Second
)

// Ending is what ended a run.
type Ending uint8

// The endings. EndOfRecord closes a machine's history, and the next run is that of a new machine.
const (
	Failure Ending = iota
	Planned
	EndOfRecord
)

// Run is the up time between two stops. It is above zero, unless it ends the record.
type Run struct {
	Length float64
	Ending Ending
}

// ErrNoMaximum is for failures so regular or so bunched that no shape fits them best.
var ErrNoMaximum = errors.New("the likelihood has no finite maximum")

// Estimate is a model fitted by maximum likelihood, with each q kept between 0 and 1.
type Estimate struct {
	dist.Weibull
	// Q and QPlanned are NaN where no run follows a stop of that kind.
	Q, QPlanned float64
	LogLik      float64

	likelihood *likelihood
	// peaks are the local maxima found, the highest first.
	peaks []peak
}

// fewRuns is the size up to which a fit is tried from every pair of starts, and not only from equal ones.
const fewRuns = 2000

// Fit needs at least one failure. The likelihood can have several peaks, so it climbs from several starts.
func Fit(model Model, runs []Run) (Estimate, error) {
	l := newLikelihood(model, runs)
	e := Estimate{likelihood: l}
	starts := []float64{-3, 0, 3}
	for _, a := range starts {
		for _, b := range starts {
			if a == b || l.has[repair] && l.has[planned] && len(runs) <= fewRuns {
				e.peaks = append(e.peaks, l.climb(point{logShape: 0.3, repair: a, planned: b}, noneHeld))
			}
		}
	}
	slices.SortStableFunc(e.peaks, func(a, b peak) int { return cmp.Compare(b.height, a.height) })
	e.peaks[0] = l.polish(e.peaks[0])
	top := e.peaks[0]
	if math.IsInf(top.height, 0) || math.Abs(top.at[logShape]) >= limits[logShape] {
		return Estimate{}, ErrNoMaximum
	}
	e.Shape, e.Scale = l.natural(logShape, top.at[logShape]), l.natural(logScale, top.at[logScale])
	e.Q, e.QPlanned = l.natural(repair, top.at[repair]), l.natural(planned, top.at[planned])
	e.LogLik = top.height - l.failures*math.Log(l.unit)
	return e, nil
}

// AgeMatters is the p-value of the test against a constant failure rate. Under that rate q has no
// meaning, but the fit still chooses it, so each q counts as a degree of freedom beside the shape.
func (e Estimate) AgeMatters() float64 {
	l, df := e.likelihood, 1.0
	for _, i := range []int{repair, planned} {
		if l.has[i] {
			df++
		}
	}
	// In multiples of the mean time between failures, the constant rate's log-likelihood is −failures.
	return dist.ChiSquareSurvival(2*max(e.peaks[0].height+l.failures, 0), df)
}

// Bounds are two-sided intervals from the profile likelihood. Those of a q that is NaN are NaN too.
type Bounds struct{ Shape, Scale, Q, QPlanned fit.Interval }

// Bounds gives, for each parameter, the values at which the best likelihood has not yet fallen by z²/2.
func (e Estimate) Bounds(confidence float64) Bounds {
	reach := dist.NormalQuantile((1 + confidence) / 2)
	of := func(i int) fit.Interval {
		if !e.likelihood.has[i] {
			return fit.Interval{Lower: math.NaN(), Upper: math.NaN()}
		}
		return fit.Interval{
			Lower: e.likelihood.natural(i, e.profileEnd(i, -1, reach)),
			Upper: e.likelihood.natural(i, e.profileEnd(i, 1, reach)),
		}
	}
	return Bounds{Shape: of(logShape), Scale: of(logScale), Q: of(repair), QPlanned: of(planned)}
}

// profileEnd walks along a coordinate until the root of twice the fall is reach. It sets out from
// the farthest peak that is high enough, so that the interval holds them all.
func (e Estimate) profileEnd(i int, side, reach float64) float64 {
	top, inner := e.peaks[0], e.peaks[0]
	excess := func(p peak) float64 { return math.Sqrt(2*max(top.height-p.height, 0)) - reach }
	for _, p := range e.peaks[1:] {
		if excess(p) < 0 && side*(p.at[i]-inner.at[i]) > 0.1 {
			inner = p
		}
	}
	const closeEnough = 0.005
	x, inside, outside := inner.at[i]+side*min(reach*inner.standardError(i), 1), inner.at[i], math.NaN()
	for range 40 {
		x = min(max(x, -limits[i]), limits[i])
		p := e.likelihood.climb(inner.moved(i, x), i)
		over := excess(p)
		switch {
		case math.Abs(over) < closeEnough, over < 0 && side*x >= limits[i]:
			return x
		case over < 0:
			inner, inside = p, x
		default:
			outside = x
		}
		// The slope of the profile is that of the likelihood, which gives Newton's step for the root.
		step := over * (over + reach) / p.gradient[i]
		switch bracketed := !math.IsNaN(outside); {
		case bracketed && math.Abs(outside-inside) < 1e-4:
			return outside
		case bracketed && !((x+step-inside)*(x+step-outside) < 0):
			x = (inside + outside) / 2
		case !bracketed && !(side*step > 0 && side*step < longestStep):
			x += side * longestStep
		default:
			x += step
		}
	}
	return x
}
