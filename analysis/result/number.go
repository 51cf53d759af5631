package result

import (
	"math"
	"strconv"
)

// Number is a figure that may be absent. Tagged omitzero, an absent one has no key in the results file.
type Number struct {
	value   float64
	present bool
}

// Num makes a Number, which is absent unless x is finite.
func Num(x float64) Number {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return Number{}
	}
	return Number{value: x, present: true}
}

// Nums makes a list of Numbers, which is nil if all are absent.
func Nums(xs []float64) []Number {
	list, some := make([]Number, len(xs)), false
	for i, x := range xs {
		list[i] = Num(x)
		some = some || list[i].present
	}
	if !some {
		return nil
	}
	return list
}

// IsZero reports whether the figure is absent. A figure of 0 is present.
func (n Number) IsZero() bool { return !n.present }

// Float gives the figure, or NaN if it is absent.
func (n Number) Float() float64 {
	if !n.present {
		return math.NaN()
	}
	return n.value
}

// MarshalJSON keeps 10 significant digits, which are the same on every processor.
func (n Number) MarshalJSON() ([]byte, error) {
	switch {
	case !n.present:
		return []byte("null"), nil
	case n.value == 0:
		return []byte("0"), nil
	}
	return strconv.AppendFloat(make([]byte, 0, 17), n.value, 'g', 10, 64), nil
}

// UnmarshalJSON reads a figure back from a results file.
func (n *Number) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	x, err := strconv.ParseFloat(string(text), 64)
	*n = Num(x)
	return err
}
