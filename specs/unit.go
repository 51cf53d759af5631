package specs

// Unit is a unit of time: s, min, h, d or y.
type Unit string

// Time is a length of time in the study's unit.
type Time float64

// Seconds gives the length of the unit, or 0 if it is not one. A year has 365 days.
func (u Unit) Seconds() float64 {
	switch u {
	case "s":
		return 1
	case "min":
		return 60
	case "h":
		return 3600
	case "d":
		return 86400
	case "y":
		return 365 * 86400
	}
	return 0
}

// Of converts an amount of another unit to this one.
func (u Unit) Of(amount float64, other Unit) float64 {
	if u == other {
		return amount
	}
	return amount * other.Seconds() / u.Seconds()
}
