package fit

import "math"

const (
	// difference is the step of numerical derivatives, which leaves about 1e-8 of error in a maximum.
	difference = 1e-4
	// minSpread and maxSpread bound the search: a scatter of a ten-millionth to one of e^±150.
	minSpread, maxSpread = -16, 5
)

// curvature is minus the second derivatives of the log-likelihood: the observed information.
type curvature struct{ location, cross, spread float64 }

func (c curvature) determinant() float64 { return c.location*c.spread - c.cross*c.cross }

func (c curvature) peaked() bool { return c.location > 0 && c.determinant() > 0 }

// variance is that of a·location + b·spread.
func (c curvature) variance(a, b float64) float64 {
	return (a*a*c.spread - 2*a*b*c.cross + b*b*c.location) / c.determinant()
}

// width is the distance in location over which the likelihood of one time changes appreciably.
func (p point) width() float64 { return math.Exp(min(p.spread, 2)) }

// derivatives gives the gradient and curvature at p, where the log-likelihood is value.
func (l *likelihood) derivatives(p point, value float64) (point, curvature) {
	h, k := difference*p.width(), difference
	moved := func(i, j float64) float64 { return l.at(point{p.location + i*h, p.spread + j*k}) - value }
	east, west := moved(1, 0), moved(-1, 0)
	north, northEast := moved(0, 1), moved(1, 1)
	south, southWest := moved(0, -1), moved(-1, -1)
	return point{(east - west) / (2 * h), (north - south) / (2 * k)}, curvature{
		location: -(east + west) / (h * h),
		cross:    (east + west + north + south - northEast - southWest) / (2 * h * k),
		spread:   -(north + south) / (k * k),
	}
}

// maximise climbs from p by Newton's method, halving any step that does not gain.
func (l *likelihood) maximise(p point) (point, bool) {
	value := l.at(p)
	for range 200 {
		gradient, c := l.derivatives(p, value)
		step := ascent(gradient, c, p.width())
		size := max(math.Abs(step.location)/p.width(), math.Abs(step.spread))
		if size < 1e-5 && c.peaked() {
			return point{p.location + step.location, p.spread + step.spread}, true
		}
		for share := min(1, 2/size); ; share /= 2 {
			if !(share*size > 1e-9) {
				// Rounding hides any further gain, which is fine only at a peak.
				return p, c.peaked() && size < 1e-2
			}
			next := point{p.location + share*step.location, p.spread + share*step.spread}
			if gained := l.at(next); gained > value {
				p, value = next, gained
				break
			}
		}
		if p.spread < minSpread || p.spread > maxSpread {
			break
		}
	}
	return p, false
}

// ascent is Newton's step. Away from a peak the curvature is first raised until it has one.
func ascent(gradient point, c curvature, width float64) point {
	lift := 1e-3 * (math.Abs(c.location)*width*width + math.Abs(c.spread) + 1e-6)
	for i := 0; i < 60 && !c.peaked(); i++ {
		c.location += lift / (width * width)
		c.spread += lift
		lift *= 2
	}
	return point{
		(c.spread*gradient.location - c.cross*gradient.spread) / c.determinant(),
		(c.location*gradient.spread - c.cross*gradient.location) / c.determinant(),
	}
}

// climb is maximise for a function of one variable that changes appreciably over width. It gives
// the best place found, and the value there.
func climb(f func(float64) float64, x, width float64) (float64, float64) {
	value, h, reach := f(x), difference*width, width
	for range 100 {
		above, below := f(x+h)-value, f(x-h)-value
		slope, bend := (above-below)/(2*h), -(above+below)/(h*h)
		step := math.Copysign(reach, slope)
		if math.Abs(slope) < bend*reach {
			step = slope / bend
		} else {
			reach *= 2
		}
		if math.Abs(step) < 1e-4*width {
			return x + step, value + slope*step/2
		}
		next := f(x + step)
		for ; !(next > value); next = f(x + step) {
			if step /= 4; !(math.Abs(step) > 1e-8*width) {
				return x, value
			}
		}
		x, value = x+step, next
	}
	return x, value
}

// bestLocation maximises over the location alone, starting from p.
func (l *likelihood) bestLocation(p point) (point, float64) {
	location, value := climb(func(x float64) float64 { return l.at(point{x, p.spread}) }, p.location, p.width())
	return point{location, p.spread}, value
}
