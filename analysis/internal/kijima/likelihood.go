package kijima

import "math"

// The coordinates of a point. Each q is on the logistic scale, where the derivatives stay finite at 0.
const (
	logShape = iota
	repair
	planned
	logScale
	coordinates
	noneHeld = -1
)

type point [coordinates]float64

// limits bound each coordinate on both sides. A q at its limit is within a millionth of 0 or 1.
var limits = point{logShape: 3.4, repair: 14, planned: 14, logScale: 40}

// likelihood works in multiples of the mean time between failures, so that no power overflows.
type likelihood struct {
	model          Model
	runs           []Run
	unit, failures float64
	// has says which coordinates the runs depend on.
	has [coordinates]bool
}

func newLikelihood(model Model, runs []Run) *likelihood {
	l := &likelihood{model: model, runs: runs}
	l.has[logShape], l.has[logScale] = true, true
	for i, r := range runs {
		if l.unit += r.Length; r.Ending == Failure {
			l.failures++
		}
		// A record may end a moment after its last stop, only so as to include it.
		if r.Ending != EndOfRecord && i+1 < len(runs) && runs[i+1].Length > 1e-6*r.Length {
			l.has[r.Ending.coordinate()] = true
		}
	}
	l.unit /= l.failures
	return l
}

func (e Ending) coordinate() int {
	if e == Failure {
		return repair
	}
	return planned
}

// natural turns a coordinate into its parameter. One at its limit becomes the end of its range.
func (l *likelihood) natural(i int, x float64) float64 {
	if math.Abs(x) >= limits[i] {
		x *= math.Inf(1)
	}
	switch {
	case !l.has[i]:
		return math.NaN()
	case i == logShape:
		return math.Exp(x)
	case i == logScale:
		return l.unit * math.Exp(x)
	}
	return logistic(x)
}

func logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

// jet is a quantity with its first and second derivatives by the coordinates of repairs, a, and of planned stops, b.
type jet struct{ v, a, b, aa, ab, bb float64 }

func (j jet) plus(factor float64, k jet) jet {
	return jet{
		j.v + factor*k.v, j.a + factor*k.a, j.b + factor*k.b,
		j.aa + factor*k.aa, j.ab + factor*k.ab, j.bb + factor*k.bb,
	}
}

func (j jet) times(k jet) jet {
	return jet{
		j.v * k.v, j.a*k.v + j.v*k.a, j.b*k.v + j.v*k.b,
		j.aa*k.v + 2*j.a*k.a + j.v*k.aa, j.ab*k.v + j.a*k.b + j.b*k.a + j.v*k.ab, j.bb*k.v + 2*j.b*k.b + j.v*k.bb,
	}
}

// sums are all that the likelihood needs of the runs. The derivatives by the shape β are kept by hand.
type sums struct {
	// logAges is Σ ln(v + x) over the failures, and hazard is Σ (v + x)^β − v^β over all runs.
	logAges, hazard jet
	// byShape is the hazard's derivative by β, with that one's by a, b and β.
	byShape, byShapeA, byShapeB, byShapeTwice float64
}

// add puts ±age^β into the hazard, and for a failure ln age into logAges.
func (s *sums) add(age *jet, shape, sign float64, failed bool) {
	log, inverse := math.Log(age.v), 1/age.v
	a, b := age.a*inverse, age.b*inverse
	aa, ab, bb := age.aa*inverse-a*a, age.ab*inverse-a*b, age.bb*inverse-b*b
	if failed {
		s.logAges = s.logAges.plus(1, jet{log, a, b, aa, ab, bb})
	}
	power := sign * math.Exp(shape*log)
	h, scaled, mixed := &s.hazard, power*shape, power*(1+shape*log)
	h.v, h.a, h.b = h.v+power, h.a+scaled*a, h.b+scaled*b
	h.aa, h.ab, h.bb = h.aa+scaled*(shape*a*a+aa), h.ab+scaled*(shape*a*b+ab), h.bb+scaled*(shape*b*b+bb)
	s.byShape, s.byShapeTwice = s.byShape+power*log, s.byShapeTwice+power*log*log
	s.byShapeA, s.byShapeB = s.byShapeA+mixed*a, s.byShapeB+mixed*b
}

func (l *likelihood) sum(p point) sums {
	a, b, shape := logistic(p[repair]), logistic(p[planned]), math.Exp(p[logShape])
	q := [...]jet{
		Failure: {v: a, a: a * (1 - a), aa: a * (1 - a) * (1 - 2*a)},
		Planned: {v: b, b: b * (1 - b), bb: b * (1 - b) * (1 - 2*b)},
	}
	var s sums
	var age jet
	for _, r := range l.runs {
		x := r.Length / l.unit
		reached := age
		if reached.v += x; x > 0 {
			s.add(&reached, shape, 1, r.Ending == Failure)
			if age.v > 0 {
				s.add(&age, shape, -1, false)
			}
		}
		switch {
		case r.Ending == EndOfRecord:
			age = jet{}
		case l.model == First:
			age = age.plus(x, q[r.Ending])
		default:
			age = reached.times(q[r.Ending])
		}
	}
	return s
}

// peak is a point with the log-likelihood there, its gradient, and minus its second derivatives.
type peak struct {
	at, gradient point
	height       float64
	curvature    [coordinates]point
}

// at evaluates, for d failures and the scale η,
//
//	d·ln β − d·β·ln η + (β − 1)·logAges − hazard/η^β.
//
// Unless the scale is held, it is first set to its best, at which η^β = hazard/d.
func (l *likelihood) at(p point, held int) peak {
	s, d, shape := l.sum(p), l.failures, math.Exp(p[logShape])
	if held != logScale {
		p[logScale] = math.Log(s.hazard.v/d) / shape
	}
	m, ages := p[logScale], s.logAges
	k := math.Exp(-shape * m)
	h := jet{}.plus(k, s.hazard)
	top := peak{at: p, height: d*(p[logShape]-shape*m) + (shape-1)*ages.v - h.v}
	// These are the first and second derivatives of hazard/η^β by β.
	first, second := k*s.byShape-m*h.v, k*s.byShapeTwice-2*m*k*s.byShape+m*m*h.v
	if math.IsNaN(top.height+second) || math.IsInf(top.height+second, 0) {
		return peak{at: p, height: math.Inf(-1)}
	}
	top.gradient = point{
		logShape: d + shape*(ages.v-d*m-first), logScale: shape * (h.v - d),
		repair: (shape-1)*ages.a - h.a, planned: (shape-1)*ages.b - h.b,
	}
	set := func(i, j int, derivative float64) {
		top.curvature[i][j], top.curvature[j][i] = -derivative, -derivative
	}
	set(logShape, logShape, top.gradient[logShape]-d-shape*shape*second)
	set(logShape, repair, shape*(ages.a-k*s.byShapeA+m*h.a))
	set(logShape, planned, shape*(ages.b-k*s.byShapeB+m*h.b))
	set(logShape, logScale, shape*(h.v-d+shape*first))
	set(repair, repair, (shape-1)*ages.aa-h.aa)
	set(repair, planned, (shape-1)*ages.ab-h.ab)
	set(planned, planned, (shape-1)*ages.bb-h.bb)
	set(repair, logScale, shape*h.a)
	set(planned, logScale, shape*h.b)
	set(logScale, logScale, -shape*shape*h.v)
	return top
}
