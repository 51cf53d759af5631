package wear

import (
	"errors"
	"math"
	"slices"
)

// maxOrigins bounds the refits of a rolling-origin trial; neighbouring origins say much the same.
const maxOrigins = 8

// clearKnee is the probability of a knee from which the forecast follows it.
const clearKnee = 0.7

// Candidate is one method's showing on a record.
type Candidate struct {
	Method Method
	// Fit is nil where Obstacle says why there is none.
	Fit      *Fit
	Obstacle error
	// Misfit is the residual standard error on the inspections that all the fits share.
	Misfit float64
	// ForecastError is the rolling-origin error, if Tried.
	ForecastError float64
	Tried         bool
	// TurnsDown marks a curve that stops rising, and so is never extrapolated.
	TurnsDown bool
}

// Comparison answers paper E's question in section 2: which curve, and for what purpose?
type Comparison struct {
	Candidates []*Candidate
	// Describes has the least Misfit and Forecasts the least ForecastError.
	// Trend is the knee if the record shows one, or else the best forecaster that can be inverted. Each may be nil.
	Describes, Forecasts, Trend *Candidate
	// ShowsKnee is set where the shapes with a knee explain the record much better than all the others.
	ShowsKnee bool
}

// Compare fits the methods to a record that passes Check, and names the best.
func Compare(r Record, methods []Method) Comparison {
	var c Comparison
	var fitted []*Candidate
	for _, method := range methods {
		candidate := try(method, r)
		c.Candidates = append(c.Candidates, candidate)
		if candidate.Fit != nil {
			fitted = append(fitted, candidate)
		}
	}
	measureMisfit(fitted)
	c.Describes = least(fitted, r.negligible(), func(c *Candidate) float64 { return c.Misfit })

	forecastError := func(c *Candidate) float64 {
		if !c.Tried {
			return math.Inf(1)
		}
		return c.ForecastError
	}
	rising := slices.DeleteFunc(fitted, func(c *Candidate) bool { return c.TurnsDown })
	c.Forecasts = least(rising, r.negligible(), forecastError)
	invertible := slices.DeleteFunc(rising, func(c *Candidate) bool { return c.Fit.Curve == nil })
	c.Trend = least(invertible, r.negligible(), forecastError)
	// Trials from earlier inspections cannot reward a knee that shows only in the latest ones.
	if i := slices.IndexFunc(invertible, func(c *Candidate) bool { return c.Method == Knee }); i >= 0 {
		if c.ShowsKnee = newFan(r, minFutures, sameCurve, kneePrior).kneeShare() > clearKnee; c.ShowsKnee {
			c.Trend = invertible[i]
		}
	}
	return c
}

func try(method Method, r Record) *Candidate {
	c := &Candidate{Method: method}
	fit, err := FitCurve(method, r)
	if err == nil && fit.Freedom() == 0 {
		err = TooFewInspections
	}
	if err != nil {
		c.Obstacle = err
		return c
	}
	c.Fit, c.TurnsDown = fit, turnsDown(fit, r)
	c.ForecastError, c.Tried = rollingOriginError(method, r)
	return c
}

// least gives the first candidate whose score no later one beats by more than the tolerance.
func least(candidates []*Candidate, tolerance float64, score func(*Candidate) float64) *Candidate {
	var best *Candidate
	for _, c := range candidates {
		if best == nil || score(c) < score(best)-tolerance {
			best = c
		}
	}
	return best
}

// measureMisfit compares like with like: the same inspections, and a charge for each parameter.
func measureMisfit(fitted []*Candidate) {
	shared := math.MaxInt
	for _, c := range fitted {
		shared = min(shared, len(c.Fit.Residuals))
	}
	for _, c := range fitted {
		e := c.Fit.Residuals
		freedom := float64(shared - len(c.Fit.Parameters))
		c.Misfit = math.Sqrt(sumOfSquares(e[len(e)-shared:]) / max(freedom, 0.5))
	}
}

// turnsDown follows an autoregression for as many inspections again; a trend is judged by its formula.
func turnsDown(f *Fit, r Record) bool {
	v, n := r.Last()
	if f.Curve != nil {
		rise := f.Curve.At(2*v) - f.Curve.At(v)
		return !math.IsInf(f.Curve.Peak(), 1) || f.Curve.Slope(v) <= 0 || rise <= r.negligible()
	}
	ahead, interval := make([]float64, r.Len()), r.UsualInterval()
	for i := range ahead {
		ahead[i] = v + float64(i+1)*interval
	}
	return !slices.IsSorted(append([]float64{n}, f.predict(r, ahead)...))
}

// rollingOriginError refits the method to the record as it stood at several
// inspections in its later half, forecasts all that followed each, and gives
// the root mean square error. Every method faces the same origins; one that
// cannot be fitted at them all is not ranked.
func rollingOriginError(method Method, r Record) (float64, bool) {
	// Five inspections, three with breaks, let every method be fitted.
	first := min(max((r.Len()+1)/2, r.zeros()+MinWithBreaks, 5), r.Len()-1)
	origins := min(r.Len()-first, maxOrigins)
	var misses []float64
	for k := range origins {
		known := first + k*(r.Len()-first)/origins
		past, future := r.slice(0, known), r.slice(known, r.Len())
		f, err := fitCurve(method, past, true)
		if errors.Is(err, NoKnee) { // before its knee the curve is a line
			f, err = fitCurve(Linear, past, true)
		}
		if err != nil {
			return 0, false
		}
		misses = append(misses, minus(future.Breaks, f.predict(past, future.Cycles))...)
	}
	if miss := rootMeanSquare(misses); finite(miss) {
		return miss, true
	}
	return 0, false
}
