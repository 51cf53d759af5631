package spares

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// The references are from SciPy 1.10: ppf and cdf of poisson and nbinom.
func TestCoverAgainstSciPy(t *testing.T) {
	for _, c := range []struct {
		demand Demand
		want   Cover
	}{
		{Known(0.01), Cover{0, 0.9900498337, 0}},
		{Known(2), Cover{5, 0.9834363915, 0.9473469827}},
		{Known(104), Cover{121, 0.9541898422, 0.9445019629}},
		{Known(5000), Cover{5117, 0.9513012343, 0.9498674850}},
		{Estimated(2, 2), Cover{7, 0.9656989388, 0.9411087815}},
		{Estimated(12.5, 40), Cover{20, 0.9632558218, 0.9439003415}},
		{Uneven(12.5, 40, 3), Cover{26, 0.9557079768, 0.9463732517}},
		{Estimated(300, 1), Cover{1173, 0.9500131383, 0.9498638157}},
	} {
		if diff := cmp.Diff(c.want, c.demand.Cover(0.95), cmpopts.EquateApprox(1e-8, 0)); diff != "" {
			t.Error(diff)
		}
	}
}

func TestAServiceLevelNextToOneEnds(t *testing.T) {
	if c := Known(50).Cover(math.Nextafter(1, 0)); c.Stock < 100 || c.Stock > 150 {
		t.Errorf("got %+v", c)
	}
}

func TestRushByHand(t *testing.T) {
	if got := Busiest([]float64{0, 10, 11, 12, 13, 30}, 3); got != 3 {
		t.Errorf("the busiest lead time has %d uses", got)
	}
	// Each of 6 uses is followed by two or more with the chance 1 − 1.1·e^−0.1.
	if got, want := ChanceOfRush(3, 6, 0.1), 6*(1-1.1*math.Exp(-0.1)); math.Abs(got-want) > 1e-12 {
		t.Errorf("got %v, want %v", got, want)
	}
}
