package exposure

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis/internal/dist"
)

// Dispersion is the variance of counts over that of Poisson's, with the degrees of freedom of the estimate.
// Failures that come in bursts of b give about b.
type Dispersion struct{ Ratio, DF float64 }

// Dispersion compares each slice with the next, so that a slow change of rate does not pass for bursts.
// Given their sum, the first count of a pair is binomial with its share of the pair's exposure.
func (s Slices) Dispersion() Dispersion {
	var squares, variance, pairs float64
	for i := 1; i < len(s.Counts); i++ {
		n, first, second := s.Counts[i-1]+s.Counts[i], s.Exposure[i-1], s.Exposure[i]
		if n > 0 && first > 0 && second > 0 {
			p := first / (first + second)
			residual := s.Counts[i-1] - n*p
			squares, variance, pairs = squares+residual*residual, variance+n*p*(1-p), pairs+1
		}
	}
	if variance == 0 {
		return Dispersion{}
	}
	// Neighbouring pairs share a slice, so each is worth two thirds of an independent one.
	return Dispersion{squares / variance, pairs * 2 / 3}
}

// Plus pools two estimates.
func (d Dispersion) Plus(o Dispersion) Dispersion {
	if df := d.DF + o.DF; df > 1e-9 {
		return Dispersion{(d.Ratio*d.DF + o.Ratio*o.DF) / df, df}
	}
	return Dispersion{}
}

// Minus takes an estimate out of a pool that holds it.
func (d Dispersion) Minus(o Dispersion) Dispersion { return d.Plus(Dispersion{o.Ratio, -o.DF}) }

const (
	// peersWeight is the most degrees of freedom that other machines count for in one machine's dispersion.
	peersWeight = 60
	// poissonWeight is what the absence of bursts counts for, so that a record of three failures has an estimate.
	poissonWeight = 4
)

// Given draws a machine's own estimate towards that of its peers, but not below its own lower 99% bound:
// one machine may chatter while the others do not. The ratio is at least 1.
func (d Dispersion) Given(peers Dispersion) Dispersion {
	pooled := d.Plus(Dispersion{peers.Ratio, min(peers.DF, peersWeight)})
	if lacking := poissonWeight - pooled.DF; lacking > 0 {
		pooled = pooled.Plus(Dispersion{1, lacking})
	}
	if d.Ratio > pooled.Ratio {
		// Wilson and Hilferty's approximation to the quantile of chi-square over its degrees of freedom.
		v := 2 / (9 * d.DF)
		pooled.Ratio = max(pooled.Ratio, d.Ratio/max(math.Pow(1-v+2.326*math.Sqrt(v), 3), 1))
	}
	return Dispersion{max(pooled.Ratio, 1), d.DF + peers.DF + poissonWeight}
}

// Widen corrects a one-sided p for the error of the estimate, as Student's t does the normal distribution.
func (d Dispersion) Widen(p float64) float64 {
	if p >= 0.5 {
		return p
	}
	return distuv.StudentsT{Sigma: 1, Nu: d.DF}.CDF(dist.NormalQuantile(max(p, 1e-300)))
}

// Paired joins the slices two by two.
func (s Slices) Paired() (pairs Slices) {
	for i := 1; i < len(s.Counts); i += 2 {
		pairs.Counts = append(pairs.Counts, s.Counts[i-1]+s.Counts[i])
		pairs.Exposure = append(pairs.Exposure, s.Exposure[i-1]+s.Exposure[i])
	}
	return pairs
}
