package chart

import (
	"math"

	"headframe/report/internal/doc"
)

// Values beyond these count as infinite or as zero, so that no range overflows.
const huge, tiny = 1e150, 1e-150

// scale maps the values of an axis onto 0 to 1.
type scale struct {
	doc.Axis
	low, high float64
}

func newScale(a doc.Axis) scale {
	if len(a.Categories) > 0 {
		a.Log = false
	}
	return scale{Axis: a, low: math.Inf(1), high: math.Inf(-1)}
}

// shows tells whether a value has a place on this kind of axis.
func (s *scale) shows(v float64) bool {
	return math.Abs(v) <= huge && (!s.Log || v >= tiny) && (!s.Weibull || v >= tiny && v < 1)
}

// cover widens the range to take in values.
func (s *scale) cover(values ...float64) {
	for _, v := range values {
		if s.shows(v) {
			s.low, s.high = min(s.low, v), max(s.high, v)
		}
	}
}

func (s *scale) warp(v float64) float64 {
	if s.Weibull {
		return math.Log(-math.Log1p(-min(max(v, 0), 1)))
	}
	if s.Log {
		return math.Log10(max(v, 0))
	}
	return v
}

func (s *scale) unwarp(v float64) float64 {
	if s.Weibull {
		return -math.Expm1(-math.Exp(v))
	}
	if s.Log {
		return math.Pow(10, v)
	}
	return v
}

func (s *scale) dated() bool { return !s.Epoch.IsZero() && s.UnitSeconds > 0 && !s.Log }

func (s *scale) fixes(limit *float64) bool { return limit != nil && s.shows(*limit) }

// settle turns the range of the data into that of the axis, which is finite and not flat.
func (s *scale) settle() {
	if rows := len(s.Categories); rows > 0 {
		s.low, s.high = float64(rows)-0.5, -0.5
		return
	}
	if slots := len(s.Slots); slots > 0 {
		s.low, s.high = -0.5, float64(slots)-0.5
		return
	}
	if s.low > s.high {
		s.low, s.high = s.unwarp(0), s.unwarp(1)
	}
	fixedLow, fixedHigh := s.fixes(s.Min), s.fixes(s.Max)
	if fixedHigh {
		s.low, s.high = min(s.low, *s.Max), *s.Max
	}
	if fixedLow {
		s.low, s.high = *s.Min, max(s.high, *s.Min)
	}
	data, margin := *s, s.margin()
	if !fixedLow {
		s.low = s.unwarp(s.warp(s.low) - margin)
		if data.low >= 0 && (!fixedHigh || data.high > 0) {
			s.low = max(s.low, 0)
		}
	}
	if !fixedHigh {
		s.high = s.unwarp(s.warp(s.high) + margin)
		if s.Percent && data.high <= 1 && s.low < 1 {
			s.high = min(s.high, 1)
		}
	}
	if s.flat() {
		s.high = s.unwarp(s.warp(s.high) + s.margin())
	}
}

func (s *scale) flat() bool {
	return s.high-s.low <= max(1e-9*math.Abs(s.high), tiny*1e-9)
}

// margin is the room to leave beyond the data.
func (s *scale) margin() float64 {
	switch {
	case !s.flat() && s.dated():
		return 0
	case !s.flat():
		return 0.04 * (s.warp(s.high) - s.warp(s.low))
	case s.Log:
		return 0.5
	case s.Whole || math.Abs(s.high) < tiny:
		return max(1, 0.1*math.Abs(s.high))
	default:
		return 0.1 * math.Abs(s.high)
	}
}

// unit is a value's place on the axis. Those far off it are brought near enough to be clipped safely.
func (s *scale) unit(v float64) float64 {
	const far = 1e6
	low := s.warp(s.low)
	return min(max((s.warp(v)-low)/(s.warp(s.high)-low), -far), far)
}

// stretchTo raises the upper end until a value lies no further along than a share of the axis.
func (s *scale) stretchTo(v, share float64) {
	if s.shows(v) && !s.fixes(s.Max) && s.unit(v) > share {
		low := s.warp(s.low)
		s.high = min(s.unwarp(low+(s.warp(v)-low)/share), 10*huge)
	}
}
