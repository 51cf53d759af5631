package repeats

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func recordOf(end float64, ages ...float64) Record {
	r := Record{End: end}
	for _, age := range ages {
		r.Failures = append(r.Failures, Failure{Age: age, Down: 2})
	}
	return r
}

var closely = cmpopts.EquateApprox(1e-9, 0)

// The failure at 95 is not watched for 10. Each of the 4 others misses a window with the chance 0.9.
func TestCountByHand(t *testing.T) {
	got := Window{Within: 10}.Count(recordOf(100, 10, 20, 50, 53, 95), 1, nil)
	if diff := cmp.Diff(Tally{4, 2, 4 * (1 - math.Pow(0.9, 4)), 4}, got, closely); diff != "" {
		t.Error(diff)
	}
}

// The rows at 10, 10.5 and 11.2 are one stoppage, and the clock stands for an hour after it and after the one at 30.
func TestJoinedByHand(t *testing.T) {
	got := Window{Within: 10, Dead: 1}.Joined(recordOf(100, 10, 10.5, 11.2, 30), nil)
	want := Record{Failures: []Failure{{Age: 10, Down: 6}, {Age: 27.8, Down: 2}}, End: 96.8}
	if diff := cmp.Diff(want, got, closely); diff != "" {
		t.Error(diff)
	}
}

// The stop at 8 lies in the window of that at 5, that at 50 in a repair, and that at 95 too near the end.
func TestCountAfterByHand(t *testing.T) {
	got := Window{Within: 10}.CountAfter([]float64{5, 8, 30, 50, 95}, recordOf(100, 12, 50))
	if diff := cmp.Diff(Tally{2, 1, 2 * 0.19, 2}, got, closely); diff != "" {
		t.Error(diff)
	}
}

// The references are binom.sf of SciPy 1.10.
func TestPAgainstSciPy(t *testing.T) {
	got := []float64{Tally{100, 30, 20, 0}.P(), Tally{10000, 3000, 2800, 0}.P(), Tally{100, 10, 20, 0}.P()}
	if diff := cmp.Diff([]float64{0.01124897872, 5.077872114e-06, 1}, got, cmpopts.EquateApprox(1e-8, 0)); diff != "" {
		t.Error(diff)
	}
}

// With no repeats expected it is the test of two proportions: z = (0.3 − 0.1 − 0.01)/√(2·0.2·0.8/100).
func TestPAboveByHand(t *testing.T) {
	many, few := Tally{Watched: 100, Repeats: 30}, Tally{Watched: 100, Repeats: 10}
	got := []float64{many.PAbove(few), few.PAbove(many), many.PAbove(Tally{})}
	want := []float64{math.Erfc(0.19/math.Sqrt(0.0032)/math.Sqrt2) / 2, 1, 1}
	if diff := cmp.Diff(want, got, closely); diff != "" {
		t.Error(diff)
	}
}

func TestRandomFailuresHaveNoExcess(t *testing.T) {
	for name, w := range map[string]Window{
		"exact": {Within: 24}, "dead time": {Within: 24, Dead: 6}, "dates alone": {Within: 24, Step: 24},
	} {
		rng, r := rand.New(rand.NewPCG(1, 1)), Record{End: 4e6}
		for age := 0.0; age < r.End; age += 80 * rng.ExpFloat64() {
			r.Failures = append(r.Failures, Failure{Age: w.onClock(age)})
		}
		for _, slices := range []int{1, 5000} {
			got := w.Count(w.Joined(r, nil), slices, nil)
			// At an MTBF of 80 the chance is 1 − e^(−open/80): 26% for a whole day.
			want := -math.Expm1(-w.Open() / 80)
			if math.Abs(got.Share()-want) > 0.007 || math.Abs(got.Chance()-got.Share()) > 0.01 {
				t.Errorf("%s in %d slices: %v and %v by chance, want %v", name, slices, got.Share(), got.Chance(), want)
			}
		}
	}
}
