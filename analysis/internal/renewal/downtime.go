package renewal

import (
	"math"

	"gonum.org/v1/gonum/mathext"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

// DowntimeCDF is the chance that the total downtime up to t is at most x, B (28).
//
// That happens when the repairs which fit into x of down time are at least as many as the failures
// which come in t−x of up time; one more, if the machine starts down.
func (m *Model) DowntimeCDF(t, x float64) laplace.Estimate {
	switch {
	case x < 0:
		return laplace.Estimate{}
	case x >= t:
		return laplace.Estimate{Value: 1}
	}
	failures, repairs := m.failures.At(t-x), m.repairs.At(x)
	switch m.Start {
	case StartUp:
		return noMoreThan(failures, repairs, 0)
	case StartDown:
		return noMoreThan(failures, repairs, 1)
	}
	up, down := noMoreThan(failures.fromSteady(), repairs, 0), noMoreThan(failures, repairs.fromSteady(), 1)
	k := m.Availability()
	return laplace.Estimate{Value: k*up.Value + (1-k)*down.Value, Error: k*up.Error + (1-k)*down.Error}
}

// downtimeAtoms gives the chances of no downtime at all, and of nothing else.
func (m Machine) downtimeAtoms(t float64) (none, all float64) {
	switch m.Start {
	case StartUp:
		return m.Up.Survival(t), 0
	case StartDown:
		return 0, m.Down.Survival(t)
	}
	return meanExcess(m.Up, t) / m.meanCycle(), meanExcess(m.Down, t) / m.meanCycle()
}

// DowntimeQuantile is the smallest downtime up to t that is not exceeded with chance p.
// Its error is that of the chance, not of the downtime.
func (m *Model) DowntimeQuantile(t, p float64) laplace.Estimate {
	return downtimeMixture{{m, 1}}.quantile(t, p)
}

// NormalQuantile is the downtime quantile of paper B's limit for large t, kept between 0 and t.
func (m Machine) NormalQuantile(t, p float64) float64 {
	return min(max(m.Unavailability()*t+dist.NormalQuantile(p)*math.Sqrt(m.VarianceSlope()*t), 0), t)
}

// NormalFrom is the time from which NormalQuantile holds. Paper B names none, so this is paper D's rule.
func (m Machine) NormalFrom() float64 {
	down := m.Unavailability()
	return max(normalPrecision*m.VarianceSlope()/(down*down), fewestForNormal*m.meanCycle())
}

// NormalCDF is the distribution that NormalQuantile inverts.
func (m Machine) NormalCDF(t, x float64) float64 {
	return dist.NormalCDF((x - m.Unavailability()*t) / math.Sqrt(m.VarianceSlope()*t))
}

// BetaApproximation is B (30) and (31): an atom at no downtime, and otherwise a beta distribution
// of the share of time down that has the right mean and variance.
type BetaApproximation struct{ t, none, a, b float64 }

// Beta fits the approximation to the moments of the downtime up to t, and says whether one exists.
func (m Machine) Beta(t, mean, variance float64) (BetaApproximation, bool) {
	none, _ := m.downtimeAtoms(t)
	share := mean / (t * (1 - none))
	spread := (variance+mean*mean)/(t*t*(1-none)) - share*share
	size := share*(1-share)/spread - 1
	beta := BetaApproximation{t, none, share * size, (1 - share) * size}
	return beta, none > 1-1e-9 || beta.a > 0 && beta.b > 0 && size < 1e12
}

// CDF is the approximate chance of at most x of downtime.
func (b BetaApproximation) CDF(x float64) float64 {
	if b.none > 1-1e-9 {
		return 1
	}
	return b.none + (1-b.none)*mathext.RegIncBeta(b.a, b.b, min(max(x/b.t, 0), 1))
}

// Quantile is the inverse of CDF.
func (b BetaApproximation) Quantile(p float64) float64 {
	if p <= b.CDF(0) {
		return 0
	}
	x, _ := dist.Root(func(x float64) float64 { return b.CDF(x) - p }, 0, b.t)
	return x
}
