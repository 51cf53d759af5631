package analysis

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
)

// The reasons that the renewal models give for their arithmetic.
const (
	// ReasonLessAccurate has in Amount the relative error that the figures may have.
	ReasonLessAccurate Reason = "less-accurate"
	// ReasonPartlyBeyondReach marks a result that lacks the figures which could not be computed accurately.
	ReasonPartlyBeyondReach Reason = "partly-beyond-reach"
	ReasonBeyondReach       Reason = "beyond-reach"
)

const (
	// A step that was asked for promises more digits than the standard audit, which has to be quick.
	askedAccuracy, standardAccuracy = 1e-5, 1e-3
	// uselessError is the relative error from which a figure is left out.
	uselessError = 0.01
	// A chance or a count below smallFigure is judged by its absolute error.
	smallFigure = 0.1
)

// accuracy keeps account of the numerical errors behind one result.
type accuracy struct {
	worst   float64
	leftOut bool
}

// figure gives an estimate's value, unless its error is too large beside it, or beside floor.
func (a *accuracy) figure(e laplace.Estimate, floor float64) Number {
	if e.Error == 0 {
		return num(e.Value)
	}
	return a.accept(e.Value, e.Error/max(math.Abs(e.Value), floor))
}

// quantile gives a value that was found from chances with the given error.
func (a *accuracy) quantile(value, chanceError float64) Number {
	return a.accept(value, chanceError/smallFigure)
}

func (a *accuracy) accept(value, relativeError float64) Number {
	if !(relativeError <= uselessError) {
		a.leftOut = true
		return Number{}
	}
	a.worst = max(a.worst, relativeError)
	return num(value)
}

// predictive gives the ends of an interval that averages over draws. Their own noise is far above
// the numerical error, which need only be small beside the chance outside the interval.
func (a *accuracy) predictive(interval renewal.Interval, confidence float64) (lower, upper Number) {
	if !(interval.Error <= (1-confidence)/4) {
		a.leftOut = true
		return Number{}, Number{}
	}
	return num(interval.Lower), num(interval.Upper)
}

// judgeAccuracy tells a result what its errors came to. Without any of its main figures it is withheld.
func (j *job) judgeAccuracy(r Result, a accuracy, main ...Number) Result {
	promised := askedAccuracy
	if j.spec.Standard {
		promised = standardAccuracy
	}
	if ifAny(main) == nil {
		return r.withheld(Warning{Reason: ReasonBeyondReach})
	}
	if a.leftOut {
		r = r.cautioned(Warning{Reason: ReasonPartlyBeyondReach})
	}
	if a.worst > promised {
		r = r.noted(Warning{Reason: ReasonLessAccurate, Amount: a.worst})
	}
	return r
}

// ifAny gives the list, or nil if all its figures are absent.
func ifAny(list []Number) []Number {
	for _, n := range list {
		if !n.IsZero() {
			return list
		}
	}
	return nil
}

// column gathers one figure from each row, or gives nil if none has it.
func column[T any](rows []T, figure func(T) Number) []Number {
	list := make([]Number, len(rows))
	for i, row := range rows {
		list[i] = figure(row)
	}
	return ifAny(list)
}

// computable reports whether a duration's moments are within the range of the arithmetic.
func computable(d dist.Distribution) bool {
	return d.Mean() > 1e-90 && d.Mean() < 1e90 && d.Variance() > 0 && !math.IsInf(d.Variance(), 1)
}
