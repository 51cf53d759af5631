// Package wear fits curves to the cumulative count of broken wires in a hoist
// rope, forecasts the count, and turns the forecast into a chance of survival
// (paper E). Any measure of wear that never falls will do for the count.
//
// Paper E is J. M. Czaplicki, "Pewne uwagi o aproksymacji stochastycznej krzywych narastania liczby pęknięć
// drutów lin nośnych wyciągów szybowych".
package wear

import (
	"math"
	"slices"
)

// Obstacle is a reason why a record supports no curve or no forecast.
type Obstacle string

// The obstacles.
const (
	TooFewInspections Obstacle = "too few inspections"
	NoBreaks          Obstacle = "no breaks yet"
	TooFewBreaks      Obstacle = "too few inspections with breaks"
	NotRising         Obstacle = "the count does not rise"
	NoKnee            Obstacle = "the counts show no knee"
	Undetermined      Obstacle = "the data do not determine the curve"
)

func (o Obstacle) Error() string { return string(o) }

const (
	// MinInspections is the least that leaves a curve to be tried on an inspection it has not seen.
	MinInspections = 4
	// MinTrusted is the least at which passing the residual checks means much. On
	// eight inspections they let through curves whose advice ran twice its stated risk.
	MinTrusted = 12
	// MinWithBreaks is the least number of inspections with a count above zero.
	MinWithBreaks = 3
)

// Record is the inspections of one rope: Cycles rise strictly from zero or more, and Breaks never fall.
type Record struct {
	Cycles, Breaks []float64
}

// Len is the number of inspections.
func (r Record) Len() int { return len(r.Cycles) }

// Last gives the latest inspection.
func (r Record) Last() (cycles, breaks float64) {
	return r.Cycles[r.Len()-1], r.Breaks[r.Len()-1]
}

// Check returns the Obstacle, if any, to fitting curves.
func (r Record) Check() error {
	if r.Len() == 0 {
		return TooFewInspections
	}
	_, last := r.Last()
	switch {
	case last == 0:
		return NoBreaks
	case r.Len() < MinInspections:
		return TooFewInspections
	case last <= r.Breaks[0]:
		return NotRising
	case r.Len()-r.zeros() < MinWithBreaks:
		return TooFewBreaks
	}
	return nil
}

// Stalled reports whether the later half of the record, of at least four
// intervals, added no break. Such a trend is flat, whatever came before.
func (r Record) Stalled() bool {
	half := r.Len() / 2
	return half >= MinInspections && r.Breaks[r.Len()-1-half] == r.Breaks[r.Len()-1]
}

// UsualInterval is the median of the last five gaps between inspections, 0 without any.
func (r Record) UsualInterval() float64 {
	var gaps []float64
	for i := max(1, r.Len()-5); i < r.Len(); i++ {
		gaps = append(gaps, r.Cycles[i]-r.Cycles[i-1])
	}
	if len(gaps) == 0 {
		return 0
	}
	slices.Sort(gaps)
	return (gaps[len(gaps)/2] + gaps[(len(gaps)-1)/2]) / 2
}

// CountAt joins the counts by straight lines, and holds the first and the last beyond them.
func (r Record) CountAt(v float64) float64 {
	i, _ := slices.BinarySearch(r.Cycles, v)
	if i == 0 || i == r.Len() {
		return r.Breaks[min(i, r.Len()-1)]
	}
	share := (v - r.Cycles[i-1]) / (r.Cycles[i] - r.Cycles[i-1])
	return r.Breaks[i-1] + share*(r.Breaks[i]-r.Breaks[i-1])
}

// Whole reports whether the counts are whole numbers, as wires are and crack lengths are not.
func (r Record) Whole() bool {
	return !slices.ContainsFunc(r.Breaks, func(n float64) bool { return n != math.Trunc(n) })
}

func (r Record) slice(from, to int) Record {
	return Record{r.Cycles[from:to], r.Breaks[from:to]}
}

// zeros counts the inspections before the first break.
func (r Record) zeros() int {
	i := slices.IndexFunc(r.Breaks, func(n float64) bool { return n > 0 })
	if i < 0 {
		return r.Len()
	}
	return i
}

// positive leaves out the inspections that have no logarithm of the count or, if asked, of the cycles.
func (r Record) positive(cyclesToo bool) Record {
	from := r.zeros()
	if cyclesToo && from == 0 && r.Cycles[0] == 0 {
		from = 1
	}
	return r.slice(from, r.Len())
}

// negligible is the size of a residual that is only the arithmetic's rounding.
func (r Record) negligible() float64 {
	_, last := r.Last()
	return 1e-9 * last
}

func finite(values ...float64) bool {
	return !slices.ContainsFunc(values, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) })
}

func mapped(xs []float64, f func(float64) float64) []float64 {
	ys := make([]float64, len(xs))
	for i, x := range xs {
		ys[i] = f(x)
	}
	return ys
}
