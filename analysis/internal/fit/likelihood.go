package fit

import (
	"math"

	"headframe/analysis/internal/dist"
)

// likelihood is the log-likelihood of a sample in multiples of its unit: the log density of each
// exact time, the log survival of each censored one, and the log probability of each class.
// It remembers recent work, so each goroutine needs its own.
type likelihood struct {
	*Sample
	family Family
	// powers holds the last few sums of x^shape, the only pass over the data that a Weibull needs.
	powers [3]struct{ shape, logSum float64 }
	oldest int
}

// at is −Inf wherever the sample is impossible or the arithmetic overflows.
func (l *likelihood) at(p point) float64 {
	total := l.exactPart(p)
	if len(l.classes) > 0 || len(l.censored) > 0 && l.family != Weibull {
		total += l.inexactPart(l.family.distribution(p, l.unit))
	}
	if math.IsNaN(total) || math.IsInf(total, 1) {
		return math.Inf(-1)
	}
	return total
}

// exactPart works from sufficient statistics. For the Weibull it covers the censored times too.
func (l *likelihood) exactPart(p point) float64 {
	n := float64(len(l.exact))
	switch l.family {
	case Exponential:
		return -n * (p.location + math.Exp(-p.location))
	case Weibull:
		shape := l.family.shape(p.spread)
		return n*(shape*(l.meanLog-p.location)-p.spread-l.meanLog) - math.Exp(l.logPowerSum(shape)-shape*p.location)
	case Lognormal:
		squares := l.logSquares + n*square(l.meanLog-p.location)
		return n*(dist.NormalLogPDF(0)-p.spread-l.meanLog) - squares*math.Exp(-2*p.spread)/2
	}
	shape := l.family.shape(p.spread)
	return n * (gammaConstant(shape) - shape*(math.Expm1(-p.location)+p.location-l.meanLog) - l.meanLog)
}

func (l *likelihood) inexactPart(d dist.Distribution) float64 {
	total := 0.0
	if l.family != Weibull {
		last, term := 0.0, 0.0
		for _, x := range l.censored {
			if x != last {
				last, term = x, d.LogSurvival(x)
			}
			total += term
		}
	}
	for _, c := range l.classes {
		if c.Count > 0 {
			total += float64(c.Count) * logProbability(d, c)
		}
	}
	return total
}

func logProbability(d dist.Distribution, c Class) float64 {
	from := d.LogSurvival(c.From)
	return from + math.Log(-math.Expm1(d.LogSurvival(c.To)-from))
}

// gammaConstant is a·ln a − a − ln Γ(a), by Stirling's series where the terms would cancel.
func gammaConstant(a float64) float64 {
	if a < 100 {
		return a*math.Log(a) - a - dist.LogGamma(a)
	}
	return math.Log(a/(2*math.Pi))/2 - (1-(1-2/(7*a*a))/(30*a*a))/(12*a)
}

// logPowerSum is ln Σ x^shape over the exact and censored times, less the same over their entries.
func (l *likelihood) logPowerSum(shape float64) float64 {
	for _, known := range l.powers {
		if known.shape == shape {
			return known.logSum
		}
	}
	logSum, _, _ := l.tilted(shape)
	return logSum
}

// tilted gives ln Σ x^shape, and the mean and variance of ln x under the weights x^shape. Entries weigh against the rest.
func (l *likelihood) tilted(shape float64) (logSum, mean, variance float64) {
	logs := l.tables().logs
	if len(logs) == 0 {
		return math.Inf(-1), 0, 0
	}
	top := max(logs[max(len(l.exact)-1, 0)], logs[len(logs)-1])
	var total, first, second float64
	for _, x := range logs {
		x -= top
		weight := math.Exp(shape * x)
		total += weight
		first += weight * x
		second += weight * x * x
	}
	for _, x := range l.tables().entryLogs {
		x -= top
		weight := math.Exp(shape * x)
		total -= weight
		first -= weight * x
		second -= weight * x * x
	}
	logSum, mean = shape*top+math.Log(total), first/total
	l.powers[l.oldest].shape, l.powers[l.oldest].logSum = shape, logSum
	l.oldest = (l.oldest + 1) % len(l.powers)
	return logSum, mean + top, second/total - mean*mean
}
