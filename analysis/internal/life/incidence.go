package life

import (
	"cmp"
	"slices"
)

// Suspended is the Mode of a life that ended in no failure.
const Suspended = -1

// Life is the age at which a part left the record, and its mode of failure, counted from 0.
type Life struct {
	Age  float64
	Mode int
}

// Curve is a staircase: each Share holds from its Age to the next.
type Curve struct{ Age, Share []float64 }

// Last is the share at the end of the curve.
func (c Curve) Last() float64 {
	if len(c.Share) == 0 {
		return 0
	}
	return c.Share[len(c.Share)-1]
}

// Incidence gives for each mode the share of parts lost to it by each age: Aalen and Johansen's
// cumulative incidence. The curves add up to one minus the Kaplan-Meier survival of all modes together.
// One minus a mode's own Kaplan-Meier is larger, since it counts parts that another mode takes first.
// A life suspended at the age of a failure counts as the longer.
func Incidence(lives []Life, modes int) []Curve {
	lives = slices.Clone(lives)
	slices.SortFunc(lives, func(a, b Life) int { return cmp.Or(cmp.Compare(a.Age, b.Age), b.Mode-a.Mode) })
	curves, surviving := make([]Curve, modes), 1.0
	for i, l := range lives {
		if l.Mode == Suspended {
			continue
		}
		lost, c := surviving/float64(len(lives)-i), &curves[l.Mode]
		surviving -= lost
		c.Age, c.Share = append(c.Age, l.Age), append(c.Share, c.Last()+lost)
	}
	return curves
}
