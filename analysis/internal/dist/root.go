package dist

import "math"

// Root finds a zero of f between a and b by Brent's method, to about 14 digits (absolutely, 1e-15 of
// the bracket). It reports false if f has the same sign at both ends, or gives NaN. Infinite
// values of f are fine.
func Root(f func(float64) float64, a, b float64) (float64, bool) {
	return brent(f, a, b, f(a), f(b))
}

// RootNear finds the zero of a monotone f without a bracket: it walks downhill from start in
// strides that begin at step and double, then closes in as Root does.
func RootNear(f func(float64) float64, start, step float64) (float64, bool) {
	a, b := start, start+step
	fa, fb := f(a), f(b)
	for range 120 {
		if !sameSign(fa, fb) {
			return brent(f, a, b, fa, fb)
		}
		step *= 2
		// On a plateau neither end is better, so both move.
		lower, upper := !(math.Abs(fa) > math.Abs(fb)), !(math.Abs(fb) > math.Abs(fa))
		if lower {
			a -= step
			fa = f(a)
		}
		if upper {
			b += step
			fb = f(b)
		}
	}
	return 0, false
}

func sameSign(x, y float64) bool { return x > 0 && y > 0 || x < 0 && y < 0 }

// brent keeps the root between the best point b and its counterpart c; a is the previous b.
func brent(f func(float64) float64, a, b, fa, fb float64) (float64, bool) {
	if sameSign(fa, fb) || math.IsNaN(fa) {
		return 0, false
	}
	floor := 1e-15 * math.Abs(b-a)
	c, fc := a, fa
	step, earlier := b-a, b-a
	for range 300 {
		if math.IsNaN(fb) {
			return 0, false
		}
		if sameSign(fb, fc) {
			c, fc = a, fa
			step, earlier = b-a, b-a
		}
		if math.Abs(fc) < math.Abs(fb) {
			a, b, c = b, c, b
			fa, fb, fc = fb, fc, fb
		}
		tolerance, half := 2e-15*math.Abs(b)+floor, (c-b)/2
		if math.Abs(half) <= tolerance || fb == 0 {
			break
		}
		jump := interpolate(a, b, c, fa, fb, fc)
		if jump/half > 0 && jump/half < 1.5 && math.Abs(jump) < math.Abs(earlier)/2 && math.Abs(earlier) > tolerance {
			step, earlier = jump, step
		} else {
			step, earlier = half, half
		}
		a, fa = b, fb
		b += math.Copysign(max(math.Abs(step), tolerance), half)
		fb = f(b)
	}
	return b, true
}

// interpolate gives the step from b to the zero of the secant, or of the inverse parabola when
// the three points differ.
func interpolate(a, b, c, fa, fb, fc float64) float64 {
	s := fb / fa
	if a == c {
		return (c - b) * s / (s - 1)
	}
	q, r := fa/fc, fb/fc
	return -s * ((c-b)*q*(q-r) - (b-a)*(r-1)) / ((q - 1) * (r - 1) * (s - 1))
}
