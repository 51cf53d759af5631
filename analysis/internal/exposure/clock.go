package exposure

import (
	"sort"

	"gonum.org/v1/gonum/floats"
)

// Clock is a total that grows with elapsed time, such as a machine's up time. It is exact at evenly
// spaced instants, and linear between them.
type Clock struct {
	From, To float64
	totals   []float64
}

// NewClock gives a clock that stands still between two instants.
func NewClock(from, to float64) Clock { return Clock{from, to, make([]float64, clockSteps+1)} }

// Add makes the clock also run with a multiple of another over the same instants.
func (c Clock) Add(factor float64, other Clock) { floats.AddScaled(c.totals, factor, other.totals) }

// Total is the last reading.
func (c Clock) Total() float64 { return c.totals[clockSteps] }

// At gives the reading at an instant.
func (c Clock) At(t float64) float64 {
	switch {
	case t >= c.To:
		return c.Total()
	case t <= c.From:
		return 0
	}
	place := (t - c.From) / (c.To - c.From) * clockSteps
	i := min(int(place), clockSteps-1)
	return c.totals[i] + (place-float64(i))*(c.totals[i+1]-c.totals[i])
}

// During gives how far the clock ran between two instants.
func (c Clock) During(from, to float64) float64 { return max(c.At(to)-c.At(from), 0) }

// When gives the first instant at which the clock reached a share of its total.
func (c Clock) When(share float64) float64 {
	if share >= 1 {
		return c.To
	}
	reading := share * c.Total()
	i := sort.SearchFloat64s(c.totals, reading)
	if i == 0 {
		return c.From
	}
	place := float64(i-1) + (reading-c.totals[i-1])/(c.totals[i]-c.totals[i-1])
	return c.From + (c.To-c.From)*place/clockSteps
}
