package stattest

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// R: pnorm, pchisq, pt and pbeta; scipy.stats.kstwobign.
func TestFarTails(t *testing.T) {
	for _, c := range []struct {
		name      string
		got, want float64
	}{
		{"normal", normalTails(30).upper, 4.90671392715e-198},
		{"chi-square, upper", chiSquareTails(900, 40).upper, 8.16802997866e-163},
		{"chi-square, lower", chiSquareTails(0.01, 40).lower, 3.90128261188e-65},
		{"chi-square, a million failures", chiSquareTails(1_950_000, 2e6).lower, 1.51370515011e-140},
		{"chi-square, their middle", chiSquareTails(2_001_000, 2e6).upper, 0.308449524229},
		{"t", correlationTails(0.99, 98).upper, 1.78758444489e-85},
		{"t, a million pairs", correlationTails(-0.02, 1e6).lower, 2.64562670865e-89},
		{"t, their middle", correlationTails(-0.001, 1e6).lower, 0.158655253931},
		{"beta", betaTails(5e5, 5e5, 51, 49).upper, 2.64562670865e-89},
		{"beta, middle", betaTails(5e5, 5e5, 4999, 5001).lower, 0.420740309331},
		{"Kolmogorov, near 1", kolmogorovTail(0.4), 0.997192327},
		{"Kolmogorov, 5%", kolmogorovTail(1.36), 0.0494858768},
		{"Kolmogorov, far", kolmogorovTail(6), 1.07603723e-31},
	} {
		near(t, c.name, c.got, c.want, 1e-7)
	}
}

// R: p.adjust.
func TestHolm(t *testing.T) {
	nan := math.NaN()
	got, want := Holm([]float64{0.01, 0.04, nan, 0.03, 0.01, 0.6}), []float64{0.05, 0.09, nan, 0.09, 0.05, 0.6}
	if diff := cmp.Diff(want, got, cmpopts.EquateNaNs(), cmpopts.EquateApprox(1e-12, 0)); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]float64{1, 1}, Holm([]float64{0.7, 0.6})); diff != "" {
		t.Error(diff)
	}
}
