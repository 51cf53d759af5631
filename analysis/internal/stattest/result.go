// Package stattest tests the assumptions of reliability models: stationarity,
// homogeneity, independence and exponentiality.
//
// Every test returns one Result, or an error that says why it could not run.
// docs/methods/tests.md gives the formulas and their sources.
//
// Paper C is J. M. Czaplicki, "Analiza wstępna informacji uzyskanych z badania niezawodnościowego urządzeń
// transportu ciągłego". Paper D is "The reliability analysis of mine hoists", a study of 230 Polish hoists
// whose author our copy does not name.
package stattest

import (
	"errors"
	"fmt"
	"math"
)

// Alternative is the side of the statistic that counts as evidence. Tests of a
// distance, in which only large values count, ignore it.
type Alternative uint8

// The alternatives.
const (
	TwoSided Alternative = iota
	Less
	Greater
)

// Options are the settings that all tests share. The zero value is usable.
type Options struct {
	Alternative Alternative
	// Seed drives permutations. Give each subject its own.
	Seed uint64
	// Nulls shares null distributions between tests. Without it each test builds its own.
	Nulls *Nulls
	// Alpha is the smallest level at which p will be judged, after any adjustment.
	// Simulation goes on until p is resolved that finely. Default 0.05.
	Alpha float64
	// Confidence is the level of Result.Lower and Upper. Default 0.90.
	Confidence float64
	// MinResamples is the least number of permutations drawn, even where the
	// verdict is clear sooner. Default: 199 to 9,999, fewer for more values.
	MinResamples int
}

func (o Options) alpha() float64 {
	if o.Alpha > 0 {
		return o.Alpha
	}
	return 0.05
}

func (o Options) confidence() float64 {
	if o.Confidence > 0 {
		return o.Confidence
	}
	return 0.90
}

// Direction is the way in which the data lean, whether or not significantly.
type Direction uint8

// The directions. Longer and Shorter describe a machine's times beside the
// others'; in a test of two machines, the first one's.
const (
	NoDirection Direction = iota
	TimesGrowing
	TimesShrinking
	HazardRising
	HazardFalling
	PositiveCorrelation
	NegativeCorrelation
	Longer
	Shorter
)

// bySign picks the direction that goes with the sign of x.
func bySign(x float64, positive, negative Direction) Direction {
	switch {
	case x > 0:
		return positive
	case x < 0:
		return negative
	}
	return NoDirection
}

// Basis says where a p-value comes from.
type Basis uint8

// The bases. A Simulated p is never below one over the number of draws.
const (
	Approximate Basis = iota
	Exact
	Simulated
)

// Result is the outcome of any test. A number that the test does not have is NaN.
type Result struct {
	// N counts the values, pairs or events that the test used.
	N         int
	Statistic float64
	// DF2 is the denominator's degrees of freedom in an F ratio.
	DF, DF2 float64
	P       float64
	Basis   Basis
	// Estimate is a measure of association, between Lower and Upper.
	Estimate, Lower, Upper float64
	// Reverse is the estimate with x and y exchanged, where that differs.
	Reverse   float64
	Direction Direction
}

func newResult(n int, statistic, p float64, basis Basis) Result {
	nan := math.NaN()
	return Result{
		N: n, Statistic: statistic, P: min(max(p, 0), 1), Basis: basis,
		DF: nan, DF2: nan, Estimate: nan, Lower: nan, Upper: nan, Reverse: nan,
	}
}

// Counted names what a test had too few of.
type Counted string

// The things that a test counts.
const (
	CountedValues   Counted = "values"
	CountedPairs    Counted = "pairs"
	CountedMachines Counted = "machines"
)

// TooFewError says that a test needs more data, and how much would do.
type TooFewError struct {
	Have, Need int
	Of         Counted
}

func (e *TooFewError) Error() string {
	return fmt.Sprintf("too few %s: %d, and the test needs %d", e.Of, e.Have, e.Need)
}

func atLeast(have, need int, of Counted) error {
	if have < need {
		return &TooFewError{Have: have, Need: need, Of: of}
	}
	return nil
}

var (
	// ErrNoVariation says that the values are too much alike for the test to tell anything.
	ErrNoVariation = errors.New("the values do not vary")
	// ErrMoreThanTwo says that a test of two machines was given more.
	ErrMoreThanTwo = errors.New("the test compares only two machines")
)
