package stattest

import (
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"
)

// Pearson asks whether y follows x along a line. The estimate is r of paper C (5)
// and the statistic t of C (6), with n-2 degrees of freedom; it is absent where r
// is ±1. The bounds are Fisher's, from C (7). Both assume normal scatter, and
// are approximate for skewed times.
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
	margin := mathext.NormalQuantile((1+o.confidence())/2) / math.Sqrt(df-1)
	r.DF, r.Estimate = df, rho
	r.Lower, r.Upper = math.Tanh(math.Atanh(rho)-margin), math.Tanh(math.Atanh(rho)+margin)
	r.Direction = bySign(rho, PositiveCorrelation, NegativeCorrelation)
	return r, nil
}
