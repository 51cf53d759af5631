package kijima

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

const (
	// longestStep is the most that a coordinate moves at once.
	longestStep = 3
	// roughGain and fineGain are the gains in log-likelihood below which a climb ends.
	roughGain, fineGain = 1e-3, 1e-10
	// plateau is the coordinate of a q beyond which the likelihood is too flat to show the way back.
	plateau = 6
)

// climb finds a peak roughly, with one coordinate held or none.
func (l *likelihood) climb(from point, held int) peak {
	for _, i := range []int{repair, planned} {
		if i != held {
			from[i] = min(max(from[i], -plateau), plateau)
		}
	}
	return l.newton(l.at(from, held), held, roughGain)
}

// polish finds a peak closely. A q that is still making for 0 or 1 is put there.
func (l *likelihood) polish(p peak) peak {
	p = l.newton(p, noneHeld, fineGain)
	for _, i := range []int{repair, planned} {
		if end := p.at; math.Abs(end[i]) > plateau {
			end[i] = math.Copysign(limits[i], end[i])
			if there := l.at(end, noneHeld); there.height >= p.height-fineGain {
				p = there
			}
		}
	}
	return p
}

// newton climbs by Newton's method, and shortens any step that does not gain.
func (l *likelihood) newton(p peak, held int, enough float64) peak {
	for range 100 {
		var free [coordinates]bool
		for i := range free {
			pressed := math.Abs(p.at[i]) >= limits[i] && p.at[i]*p.gradient[i] > 0
			free[i] = l.has[i] && i != held && !pressed
		}
		step, gain, longest := p.solve(p.gradient, free), 0.0, 0.0
		for i, s := range step {
			gain, longest = gain+s*p.gradient[i]/2, max(longest, math.Abs(s))
		}
		next := peak{height: math.Inf(-1)}
		for share := min(1, longestStep/longest); !(next.height > p.height); share /= 3 {
			if !(share*gain > enough/10) || !(gain > enough) {
				return p
			}
			to := p.at
			for i, s := range step {
				to[i] = min(max(to[i]+share*s, -limits[i]), limits[i])
			}
			next = l.at(to, held)
		}
		p = next
	}
	return p
}

// solve divides a vector by the curvature, over the free coordinates. Where the likelihood bends
// upwards it takes the size of the bend, so that a step along the gradient always leads uphill.
func (p peak) solve(vector point, free [coordinates]bool) (solution point) {
	curvature := mat.NewSymDense(coordinates, nil)
	for i := range coordinates {
		curvature.SetSym(i, i, 1)
		for j := range coordinates {
			if free[i] && free[j] {
				curvature.SetSym(i, j, p.curvature[i][j])
			}
		}
		if !free[i] {
			vector[i] = 0
		}
	}
	var eigen mat.EigenSym
	if math.IsInf(p.height, 0) || !eigen.Factorize(curvature, true) {
		return point{}
	}
	var axes mat.Dense
	eigen.VectorsTo(&axes)
	for k, bend := range eigen.Values(nil) {
		along := 0.0
		for i, x := range vector {
			along += x * axes.At(i, k) / max(math.Abs(bend), 1e-9)
		}
		for i := range solution {
			if free[i] {
				solution[i] += along * axes.At(i, k)
			}
		}
	}
	return solution
}

// ridge is the covariance of each coordinate with one of them, were the likelihood quadratic.
func (p peak) ridge(i int) point {
	var unit point
	unit[i] = 1
	var free [coordinates]bool
	for j := range free {
		free[j] = j == i || p.curvature[j][j] != 0 && (j == logScale || math.Abs(p.at[j]) < plateau)
	}
	return p.solve(unit, free)
}

func (p peak) standardError(i int) float64 { return math.Sqrt(p.ridge(i)[i]) }

// moved guesses the best point at which one coordinate is x.
func (p peak) moved(i int, x float64) point {
	ridge, to := p.ridge(i), p.at
	for j := range to {
		if shift := ridge[j] / ridge[i] * (x - p.at[i]); math.Abs(shift) < 1 {
			to[j] += shift
		}
	}
	to[i] = x
	return to
}
