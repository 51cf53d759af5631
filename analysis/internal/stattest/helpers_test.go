package stattest

import (
	"math"
	"testing"
)

// Made-up times, small enough for the references to enumerate.
var (
	shrinking = []float64{61, 143, 12, 98, 230, 37, 75, 19, 52, 8, 27, 44, 5, 31, 14, 3}
	repairs   = []float64{2.5, 4, 1, 3.5, 9, 0.5, 6, 1.5, 2, 0.75, 5, 3, 1.25, 7, 0.25, 2.25}
	tied      = []float64{3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9, 7, 9, 3, 2}
	long      = []float64{120, 85, 33, 260, 190, 71, 150, 49, 310, 102}
	middling  = []float64{40, 61, 12, 98, 22, 150}
)

var (
	twoSided = Options{}
	less     = Options{Alternative: Less}
	greater  = Options{Alternative: Greater}
)

func of(times ...float64) *Sample { return NewSample(times, nil) }

func machines(times ...[]float64) []*Sample {
	samples := make([]*Sample, len(times))
	for i := range times {
		samples[i] = of(times[i]...)
	}
	return samples
}

// series is f(1), ..., f(n).
func series(n int, f func(i int) float64) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = f(i + 1)
	}
	return values
}

func count(from, to int) []float64 {
	return series(to-from+1, func(i int) float64 { return float64(from + i - 1) })
}

type outcome struct {
	Result
	err error
}

func ran(r Result, err error) outcome { return outcome{r, err} }

// A reference is an answer from elsewhere. A df of 0 means that there is none.
type reference struct {
	name             string
	got              outcome
	statistic, df, p float64
	direction        Direction
}

func checkReferences(t *testing.T, references []reference) {
	t.Helper()
	for _, want := range references {
		got := want.got
		if got.err != nil {
			t.Errorf("%s: %v", want.name, got.err)
			continue
		}
		near(t, want.name+": statistic", got.Statistic, want.statistic, 1e-9)
		if got.Basis == Simulated {
			within(t, want.name+": simulated p", got.P, want.p, 5*math.Sqrt(want.p/10_000))
		} else {
			near(t, want.name+": p", got.P, want.p, 1e-8)
		}
		if got.DF != want.df && (want.df != 0 || !math.IsNaN(got.DF)) {
			t.Errorf("%s: df = %v, want %v", want.name, got.DF, want.df)
		}
		if got.Direction != want.direction {
			t.Errorf("%s: direction = %v, want %v", want.name, got.Direction, want.direction)
		}
	}
}

func near(t *testing.T, what string, got, want, relative float64) {
	t.Helper()
	within(t, what, got, want, relative*math.Abs(want))
}

func within(t *testing.T, what string, got, want, margin float64) {
	t.Helper()
	if !(math.Abs(got-want) <= margin) {
		t.Errorf("%s = %.12g, want %.12g", what, got, want)
	}
}
