package wear

import (
	"math"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis/internal/dist"
)

// MinDiscarded is the least number of discarded ropes from which a Discard is estimated.
const MinDiscarded = 3

// Discard is the distribution of the count at which a rope is discarded: normal
// (paper E, section 4), cut to Min and Max, which may be infinite. With an SD of 0 it is a fixed limit.
type Discard struct {
	Mean, SD, Min, Max float64
	// Ropes is how many counts Mean and SD were estimated from, 0 if they are given.
	Ropes int
	// table, if set, speeds up the survival of many counts.
	table *tailTable
}

// EstimateDiscard gives the distribution of one more count like these. That is
// Student's with the scale SD·√(1+1/k), cut at zero: a normal would take the
// mean and deviation of a few ropes for exact. It reports false for too few
// counts, or equal ones.
func EstimateDiscard(counts []float64) (Discard, bool) {
	if len(counts) < MinDiscarded {
		return Discard{}, false
	}
	mean, sd := stat.MeanStdDev(counts, nil)
	return Discard{Mean: mean, SD: sd, Max: math.Inf(1), Ropes: len(counts)}, finite(sd) && sd > 1e-9*mean
}

// Possible reports whether Min and Max leave any of the distribution.
func (d Discard) Possible() bool { return d.between(d.Min, d.Max) > 0 }

// Survival is the chance that the discard count is above n.
func (d Discard) Survival(n float64) float64 { return d.meanSurvival([]float64{n}) }

// meanSurvival averages Survival over equally likely counts.
func (d Discard) meanSurvival(counts []float64) float64 {
	var sum float64
	if d.table == nil || len(counts) == 1 {
		for _, n := range counts {
			if n < d.Max {
				sum += d.between(max(n, d.Min), d.Max)
			}
		}
		return min(sum/float64(len(counts))/d.between(d.Min, d.Max), 1)
	}
	perScale, all := 1/d.scale(), d.between(d.Min, d.Max)
	beyond := d.above((d.Max - d.Mean) * perScale)
	for _, n := range counts {
		if n <= d.Min {
			sum += all
		} else if n < d.Max {
			sum += d.table.above((n-d.Mean)*perScale) - beyond
		}
	}
	return min(max(sum/float64(len(counts))/all, 0), 1)
}

// Density is that of the discard count.
func (d Discard) Density(n float64) float64 {
	if n < d.Min || n > d.Max || d.SD == 0 {
		return 0
	}
	z := (n - d.Mean) / d.scale()
	logDensity := dist.NormalLogPDF(z)
	if d.Ropes > 0 {
		logDensity = d.student().LogProb(z)
	}
	return math.Exp(logDensity) / d.scale() / d.between(d.Min, d.Max)
}

// CountFor is the count at which Survival is p, for p between 0 and 1.
func (d Discard) CountFor(p float64) float64 {
	if d.SD == 0 {
		return d.Mean
	}
	start := min(max(d.Mean, d.Min), d.Max)
	excess := func(n float64) float64 { return d.Survival(n) - p }
	for reach := d.scale(); finite(reach); reach *= 2 {
		if n, ok := dist.Root(excess, max(start-reach, d.Min), min(start+reach, d.Max)); ok {
			return n
		}
	}
	return start
}

// between is the chance of a count from a to b before the cut, taken from the nearer tail to keep its digits.
func (d Discard) between(a, b float64) float64 {
	if d.SD == 0 {
		// A rope that has reached a fixed limit is past it.
		if a < d.Mean && d.Mean <= b {
			return 1
		}
		return 0
	}
	a, b = (a-d.Mean)/d.scale(), (b-d.Mean)/d.scale()
	if b < 0 {
		a, b = -b, -a
	}
	return d.above(a) - d.above(b)
}

func (d Discard) above(z float64) float64 {
	if d.Ropes == 0 || math.IsInf(z, 0) {
		return dist.NormalSurvival(z)
	}
	return d.student().CDF(-z)
}

func (d Discard) student() distuv.StudentsT {
	return distuv.StudentsT{Sigma: 1, Nu: float64(d.Ropes - 1)}
}

func (d Discard) scale() float64 {
	if d.Ropes == 0 {
		return d.SD
	}
	return d.SD * math.Sqrt(1+1/float64(d.Ropes))
}
