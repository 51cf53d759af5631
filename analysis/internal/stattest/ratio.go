package stattest

import "math"

// CorrelationRatio asks whether the mean of either of x and y changes with the
// other, along any curve. Estimate is η of y on x, paper C (8), and Reverse is η of
// x on y, C (9), over ⌊√(n/2)⌋ quantile classes, at least 3 and at most 10. The
// statistic is the larger of the two, and P is by permutation.
func CorrelationRatio(p Pairs, o Options) (Result, error) {
	if err := p.check(minClassedPairs); err != nil {
		return Result{}, err
	}
	x, y, free := p.classify(min(max(int(math.Sqrt(float64(p.Len())/2)), 3), maxClasses))
	yOnX, xOnY := eta(y, x), eta(x, y)
	pValue := shuffleP(free, func() float64 { return max(eta(y, x), eta(x, y)) }, o)
	r := newResult(p.Len(), max(yOnX, xOnY), pValue, Simulated)
	r.Estimate, r.Reverse = yOnX, xOnY
	return r, nil
}

// eta is the root of the share of the variance of y that lies between the classes of x.
func eta(y, x []classed) float64 {
	var sums, counts [maxClasses]float64
	var sum, squares float64
	for i := range y {
		// Measuring from one of the values keeps the squares from cancelling.
		v := y[i].value - y[0].value
		sums[x[i].class] += v
		counts[x[i].class]++
		sum, squares = sum+v, squares+v*v
	}
	if squares == 0 {
		return 0
	}
	mean, between := sum/float64(len(y)), 0.0
	for class, count := range counts {
		if count > 0 {
			gap := sums[class]/count - mean
			between += count * gap * gap
		}
	}
	return math.Sqrt(min(between/(squares-sum*mean), 1))
}
