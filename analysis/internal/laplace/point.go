package laplace

import "math"

// Point is the transform E exp(−sX) of a duration at one s. Its complement to 1 is kept beside it,
// because over many renewals s is so small that subtracting would lose most digits.
type Point struct{ Value, Complement complex128 }

// Instant is the transform of a duration of zero.
var Instant = Point{Value: 1}

// Plus gives the transform of the sum of two independent durations.
func (p Point) Plus(q Point) Point {
	complement := p.Complement + p.Value*q.Complement
	if math.Abs(real(complement))+math.Abs(imag(complement)) < 0.5 {
		return Point{1 - complement, complement}
	}
	return Point{p.Value * q.Value, complement}
}

// Times gives the transform of the sum of k independent copies.
func (p Point) Times(k int) Point {
	sum := Instant
	for ; k > 0; k >>= 1 {
		if k&1 == 1 {
			sum = sum.Plus(p)
		}
		if k > 1 {
			p = p.Plus(p)
		}
	}
	return sum
}

// Over is a/b without the guards against overflow that make Go's own division slow.
func Over(a, b complex128) complex128 {
	norm := real(b)*real(b) + imag(b)*imag(b)
	if norm < 1e-200 || norm > 1e200 {
		return a / b
	}
	return a * complex(real(b)/norm, -imag(b)/norm)
}

// decay gives exp(−z) and its complement, each to full relative precision.
func decay(z complex128) Point {
	if re, im := real(z), imag(z); re*re+im*im < 1e-8 {
		complement := z * (1 - z*0.5*(1-z*(1.0/3)*(1-z*0.25)))
		return Point{1 - complement, complement}
	}
	size := math.Exp(-real(z))
	if size == 0 {
		return Point{0, 1}
	}
	loss := 1 - size
	if size > 0.5 {
		loss = -math.Expm1(-real(z))
	}
	sin, cos := math.Sincos(imag(z) / 2)
	versine, sine := 2*sin*sin, 2*sin*cos
	return Point{complex(size*(1-versine), -size*sine), complex(loss+size*versine, size*sine)}
}

// log1p is log(1+z) for Re z ≥ 0.
func log1p(z complex128) complex128 {
	re, im := real(z), imag(z)
	return complex(math.Log1p(re*(2+re)+im*im)/2, math.Atan2(im, 1+re))
}
