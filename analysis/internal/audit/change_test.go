package audit

import (
	"math"
	"testing"

	"headframe/analysis/result"
)

func TestChangeInAMeanUsesItsInterval(t *testing.T) {
	// Each interval is ±1.644854 standard deviations of 1, so z = 3/√2, and R's 2*pnorm(-3/sqrt(2)) is 0.03389485.
	around := func(x float64) normalEstimate {
		return estimateFrom(func(x float64) float64 { return x }, result.Num(x), result.Num(x-1.644854),
			result.Num(x+1.644854), 0.9)
	}
	if p := pOfDifference(around(1), around(4)); !(math.Abs(p/0.03389485-1) <= 1e-5) {
		t.Errorf("p is %g, want 0.03389485", p)
	}
}
