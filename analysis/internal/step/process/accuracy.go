package process

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/laplace"
	"headframe/analysis/internal/renewal"
	"headframe/analysis/result"
)

const (
	// A step that was asked for promises more digits than the standard audit, which has to be quick.
	askedAccuracy, standardAccuracy = 1e-5, 1e-3
	// UselessError is the relative error from which a figure is left out.
	UselessError = 0.01
	// SmallFigure is the size below which a chance or a count is judged by its absolute error.
	SmallFigure = 0.1
)

// Accuracy keeps account of the numerical errors behind one result.
type Accuracy struct {
	worst   float64
	leftOut bool
}

// Figure gives an estimate's value, unless its error is too large beside it, or beside floor.
func (a *Accuracy) Figure(e laplace.Estimate, floor float64) result.Number {
	if e.Error == 0 {
		return result.Num(e.Value)
	}
	return a.Accept(e.Value, e.Error/max(math.Abs(e.Value), floor))
}

// Quantile gives a value that was found from chances with the given error.
func (a *Accuracy) Quantile(value, chanceError float64) result.Number {
	return a.Accept(value, chanceError/SmallFigure)
}

// Accept gives a value unless its relative error makes it useless.
func (a *Accuracy) Accept(value, relativeError float64) result.Number {
	if !(relativeError <= UselessError) {
		a.leftOut = true
		return result.Number{}
	}
	a.worst = max(a.worst, relativeError)
	return result.Num(value)
}

// Predictive gives the ends of an interval that averages over draws. Their own noise is far above
// the numerical error, which need only be small beside the chance outside the interval.
func (a *Accuracy) Predictive(interval renewal.Interval, confidence float64) (lower, upper result.Number) {
	if !(interval.Error <= (1-confidence)/4) {
		a.leftOut = true
		return result.Number{}, result.Number{}
	}
	return result.Num(interval.Lower), result.Num(interval.Upper)
}

// JudgeAccuracy tells a result what its errors came to. Without any of its main figures it is withheld.
func JudgeAccuracy(j *job.Job, r result.Result, a Accuracy, main ...result.Number) result.Result {
	promised := askedAccuracy
	if j.Spec.Standard {
		promised = standardAccuracy
	}
	if ifAny(main) == nil {
		return r.Withheld(result.Warning{Reason: result.ReasonBeyondReach})
	}
	if a.leftOut {
		r = r.Cautioned(result.Warning{Reason: result.ReasonPartlyBeyondReach})
	}
	if a.worst > promised {
		r = r.Noted(result.Warning{Reason: result.ReasonLessAccurate, Amount: a.worst})
	}
	return r
}

// ifAny gives the list, or nil if all its figures are absent.
func ifAny(list []result.Number) []result.Number {
	for _, n := range list {
		if !n.IsZero() {
			return list
		}
	}
	return nil
}

// Column gathers one figure from each row, or gives nil if none has it.
func Column[T any](rows []T, figure func(T) result.Number) []result.Number {
	list := make([]result.Number, len(rows))
	for i, row := range rows {
		list[i] = figure(row)
	}
	return ifAny(list)
}

// Computable reports whether a duration's moments are within the range of the arithmetic.
func Computable(d dist.Distribution) bool {
	return d.Mean() > 1e-90 && d.Mean() < 1e90 && d.Variance() > 0 && !math.IsInf(d.Variance(), 1)
}
