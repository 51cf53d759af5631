package stattest

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"
)

const minApproximateSerial = 30

// Pearson asks whether y follows x along a line. The estimate is r of paper C (5)
// and the statistic t of C (6), with n-2 degrees of freedom; it is absent where r
// is ±1. The bounds are Fisher's, from C (7). Both assume normal scatter, and
// are approximate for skewed times. Among under 30 successive pairs Student's t
// misses too much, and P comes from permuting the series.
func Pearson(p Pairs, o Options) (Result, error) {
	if err := p.check(minValues); err != nil {
		return Result{}, err
	}
	rho := min(max(stat.Correlation(p.x.values, p.y.values, nil), -1), 1)
	df := float64(p.Len() - 2)
	r := newResult(p.Len(), math.NaN(), correlationTails(rho, df).p(o.Alternative), Approximate)
	if math.Abs(rho) < 1 {
		r.Statistic = rho * math.Sqrt(df/((1-rho)*(1+rho)))
	}
	if p.series != nil && p.Len() < minApproximateSerial {
		r.P, r.Basis = serialP(p.series.values, o), Simulated
	}
	margin := mathext.NormalQuantile((1+o.confidence())/2) / math.Sqrt(df-1)
	r.DF, r.Estimate = df, rho
	r.Lower, r.Upper = math.Tanh(math.Atanh(rho)-margin), math.Tanh(math.Atanh(rho)+margin)
	r.Direction = bySign(rho, PositiveCorrelation, NegativeCorrelation)
	return r, nil
}

// serialP measures the correlation of successive values from -1/n, which is about its mean in a shuffled series.
func serialP(values []float64, o Options) float64 {
	series, n := slices.Clone(values), len(values)
	return shuffleP(series, func() float64 {
		excess := stat.Correlation(series[:n-1], series[1:], nil) + 1/float64(n)
		switch {
		case math.IsNaN(excess):
			return 0 // all values are equal but one, which is at an end
		case o.Alternative == Less:
			return -excess
		case o.Alternative == Greater:
			return excess
		}
		return math.Abs(excess)
	}, o)
}
