package life

import (
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"headframe/analysis/internal/fit"
)

var (
	failed    = []float64{1400, 310, 480, 655, 720, 905, 1130}
	suspended = []float64{200, 600, 1000, 1500, 1500}
)

func mustFit(t *testing.T, failed, suspended []float64) Estimate {
	t.Helper()
	var lives []fit.Life
	for i, age := range slices.Concat(failed, suspended) {
		lives = append(lives, fit.Life{Exit: age, Failed: i < len(failed)})
	}
	e, err := Fit(lives, 0)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// The references are from SciPy 1.10: brentq on the likelihood equation, and quad over the density of the shape.
func TestFitAndBoundsAgainstSciPy(t *testing.T) {
	e := mustFit(t, failed, suspended)
	if math.Abs(e.Shape/2.0625949229-1) > 1e-6 || math.Abs(e.Scale/1263.3944872-1) > 1e-6 {
		t.Errorf("fitted %+v", e.Weibull)
	}
	got := []fit.Interval{e.ShapeBounds(0.9), e.QuantileBounds(0.1, 0.9), e.ScaleBounds(0.9), e.MeanBounds(0.9)}
	want := []fit.Interval{
		{Lower: 0.9276189, Upper: 2.9304925}, {Lower: 129.78379, Upper: 652.06856},
		{Lower: 957.80242, Upper: 2260.1561}, {Lower: 868.82464, Upper: 2203.2166},
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0.005, 0)); diff != "" {
		t.Error(diff)
	}
}

func TestTheBandMeetsTheBoundsOfB10(t *testing.T) {
	e := mustFit(t, failed, suspended)
	b10, hazard := e.QuantileBounds(0.1, 0.9), -math.Log(0.9)
	got := []float64{e.HazardBounds(b10.Lower, 0.9).Upper, e.HazardBounds(b10.Upper, 0.9).Lower}
	if diff := cmp.Diff([]float64{hazard, hazard}, got, cmpopts.EquateApprox(1e-6, 0)); diff != "" {
		t.Error(diff)
	}
}

func TestPlausibleLivesAgreeWithTheBounds(t *testing.T) {
	e := mustFit(t, failed, suspended)
	b, lives, inside := e.QuantileBounds(0.1, 0.9), e.Plausible(), 0.0
	for _, l := range lives {
		if b10 := l.Quantile(0.1); b10 > b.Lower && b10 < b.Upper {
			inside++
		}
	}
	if share := inside / float64(len(lives)); math.Abs(share-0.9) > 0.015 {
		t.Errorf("%v lie inside the 90%% bounds", share)
	}
}

func TestMoreFailuresIsAboutEnough(t *testing.T) {
	if more := mustFit(t, failed, suspended).MoreFailures(0.9); more < 1 || more > 7 {
		t.Errorf("%v more failures", more)
	}
	twice := mustFit(t, append(failed[:7:7], failed...), append(suspended[:5:5], suspended...))
	if twice.ShapeBounds(0.9).Lower <= 1 || twice.MoreFailures(0.9) != 0 {
		t.Errorf("twice the lives give the bounds %v", twice.ShapeBounds(0.9))
	}
}

// By hand: of five, one is lost to mode 0 at 1. At 2, four are at risk and mode 1 takes 0.8/4. One is
// suspended there, so at 3 two share the 0.6 left, and at 4 the last takes 0.3.
func TestIncidenceByHand(t *testing.T) {
	got := Incidence([]Life{{4, 1}, {2, Suspended}, {1, 0}, {3, 0}, {2, 1}}, 3)
	want := []Curve{{[]float64{1, 3}, []float64{0.2, 0.5}}, {[]float64{2, 4}, []float64{0.2, 0.5}}, {}}
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-12, 0)); diff != "" {
		t.Error(diff)
	}
}
