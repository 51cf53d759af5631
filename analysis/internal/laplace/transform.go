package laplace

import (
	"slices"

	"headframe/analysis/internal/dist"
)

// Transform is the Laplace transform of a duration: in closed form for the gamma family, by
// quadrature for the others.
type Transform struct {
	gamma dist.Gamma
	// nodes is nil for the closed form.
	nodes []node
}

// AsGamma recognises the gamma family, of which the exponential is a member.
func AsGamma(d dist.Distribution) (dist.Gamma, bool) {
	if exponential, ok := d.(dist.Exponential); ok {
		return dist.Gamma{Shape: 1, Rate: exponential.Rate}, true
	}
	gamma, ok := d.(dist.Gamma)
	return gamma, ok
}

// Of gives the transform of a duration. Where the quadrature fails its own check, every
// inversion that uses the transform has an infinite error.
func Of(d dist.Distribution, p Precision) Transform {
	if gamma, ok := AsGamma(d); ok {
		return Transform{gamma: gamma}
	}
	return Transform{nodes: quadrature(d, 0, p)}
}

// OfRemainder gives the transform of X − age, given that X exceeds age.
func OfRemainder(d dist.Distribution, age float64, p Precision) Transform {
	if gamma, ok := AsGamma(d); ok && (gamma.Shape == 1 || age == 0) {
		return Transform{gamma: gamma}
	}
	return Transform{nodes: quadrature(d, age, p)}
}

// LengthBiased gives the transform of the density x·f(x)/mean, which is −F′(s)/mean.
func (t Transform) LengthBiased() Transform {
	if t.nodes == nil {
		return Transform{gamma: dist.Gamma{Shape: t.gamma.Shape + 1, Rate: t.gamma.Rate}}
	}
	nodes := slices.Clone(t.nodes)
	for i := range nodes {
		nodes[i].weight *= nodes[i].x
	}
	normalise(nodes)
	return Transform{nodes: nodes}
}

// Samples are the values of a transform along a line, computed as they are asked for.
type Samples struct {
	line   Line
	gamma  dist.Gamma
	points []Point
	// At each node, terms holds weight·exp(−s·x) for the last s, and losses the share of it that
	// goes with each step along the line: one multiplication stands in for an exponential.
	terms, losses []complex128
}

// Along prepares the transform's values on a line.
func (t Transform) Along(line Line) *Samples {
	samples := &Samples{line: line, gamma: t.gamma}
	if t.nodes == nil {
		return samples
	}
	samples.terms = make([]complex128, 0, len(t.nodes))
	samples.losses = make([]complex128, 0, len(t.nodes))
	start, step := line.At(0), line.At(1)-line.At(0)
	var first Point
	for _, n := range t.nodes {
		if real(start*n.x) > line.damping/2+2*line.quadratureDecay {
			first.Complement += n.weight
			continue
		}
		factor := decay(start * n.x)
		first.Value += n.weight * factor.Value
		first.Complement += n.weight * factor.Complement
		samples.terms = append(samples.terms, n.weight*factor.Value)
		samples.losses = append(samples.losses, decay(step*n.x).Complement)
	}
	samples.points = []Point{first}
	return samples
}

// First gives the values at the first n points. The caller must not change them.
func (s *Samples) First(n int) []Point {
	s.points = slices.Grow(s.points, max(n-len(s.points), 0))
	for len(s.points) < n {
		if s.terms == nil {
			s.points = append(s.points, gammaAt(s.gamma, s.line.At(len(s.points))))
		} else {
			s.points = append(s.points, s.advance())
		}
	}
	return s.points[:n]
}

func (s *Samples) advance() Point {
	var value, lost complex128
	losses := s.losses[:len(s.terms)]
	for i, term := range s.terms {
		loss := term * losses[i]
		s.terms[i] = term - loss
		value += term - loss
		lost += loss
	}
	// The farthest nodes die first. Left in, they would sink into slow subnormal numbers.
	for last := len(s.terms) - 1; last >= 0 && isTiny(s.terms[last]); last-- {
		s.terms = s.terms[:last]
	}
	return Point{value, s.points[len(s.points)-1].Complement + lost}
}

func isTiny(z complex128) bool { return real(z)*real(z)+imag(z)*imag(z) < 1e-120 }

// gammaAt is (1 + s/rate)^−shape.
func gammaAt(g dist.Gamma, s complex128) Point {
	z := complex(real(s)/g.Rate, imag(s)/g.Rate)
	if g.Shape == 1 {
		value := Over(1, 1+z)
		return Point{value, z * value}
	}
	return decay(complex(g.Shape, 0) * log1p(z))
}
