package timeline

import (
	"math"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
)

// MaxMicros is some 70,000 years, which leaves room to add times without overflow.
const MaxMicros = 1 << 61

// Micros converts an amount of a unit to microseconds, and reports whether it is in range.
func Micros(amount float64, unit specs.Unit) (int64, bool) {
	micros := math.Round(amount * unit.Seconds() * float64(cell.Second))
	if !(math.Abs(micros) < MaxMicros) {
		return 0, false
	}
	return int64(micros), true
}

// InUnit converts microseconds to an amount of a unit.
func InUnit(micros int64, unit specs.Unit) float64 {
	return float64(micros) / (unit.Seconds() * float64(cell.Second))
}

// GCD gives the greatest common divisor of a positive step and any value.
func GCD(step, value int64) int64 {
	for value %= step; value != 0; {
		step, value = value, step%value
	}
	return max(step, -step)
}
