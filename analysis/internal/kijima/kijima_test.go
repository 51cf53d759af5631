package kijima

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// fiveMachines is simulated. Each run is a length and its ending: Failure, Planned or End of record.
const fiveMachines = `126F 37F 25P 66F 5F 25P 77F 15F 14F 10E 100F 57F 25P 46F 99F 25P 108F 29F 10F 10E
	76F 47F 25P 22F 33F 25P 61F 55F 25P 10E 35F 104F 1F 99F 41F 24F 53F 66F 25P 10E
	76F 66F 25P 56F 39F 25P 116F 53F 1F 10E`

func runsOf(text string, unit float64) (runs []Run) {
	for _, word := range strings.Fields(text) {
		length, _ := strconv.ParseFloat(word[:len(word)-1], 64)
		runs = append(runs, Run{length * unit, Ending(strings.Index("FPE", word[len(word)-1:]))})
	}
	return runs
}

// The references are from SciPy 1.10: L-BFGS-B on the likelihood written out, and brentq on its profile.
func TestFitAndBoundsAgainstSciPy(t *testing.T) {
	for model, want := range map[Model][2][]float64{
		First: {
			{2.663812, 88.86511, 0.127703, 0, -169.561175},
			{1.9784, 3.4149, 71.606, 108.892, 0.04396, 0.23199, 0, 0.48632},
		},
		Second: {
			{3.361738, 98.68848, 0.509863, 0.304757, -166.434960},
			{2.4179, 4.3842, 79.213, 118.330, 0.33293, 0.64256, 0, 0.58423},
		},
	} {
		e, err := Fit(model, runsOf(fiveMachines, 1))
		if err != nil {
			t.Fatal(err)
		}
		got := []float64{e.Shape, e.Scale, e.Q, e.QPlanned, e.LogLik}
		if diff := cmp.Diff(want[0], got, cmpopts.EquateApprox(1e-4, 1e-5)); diff != "" {
			t.Errorf("model %d: %s", model, diff)
		}
		b := e.Bounds(0.9)
		got = []float64{
			b.Shape.Lower, b.Shape.Upper, b.Scale.Lower, b.Scale.Upper, b.Q.Lower, b.Q.Upper, b.QPlanned.Lower, b.QPlanned.Upper,
		}
		if diff := cmp.Diff(want[1], got, cmpopts.EquateApprox(0.004, 0)); diff != "" {
			t.Errorf("model %d: %s", model, diff)
		}
		if p := e.AgeMatters(); p > 1e-3 {
			t.Errorf("model %d: plain wear has a p of %v", model, p)
		}
	}
}

func TestTheUnitChangesOnlyTheScale(t *testing.T) {
	hours, _ := Fit(Second, runsOf(fiveMachines, 1))
	seconds, _ := Fit(Second, runsOf(fiveMachines, 3600))
	got := []float64{seconds.Shape, seconds.Scale / 3600, seconds.Q}
	if diff := cmp.Diff([]float64{hours.Shape, hours.Scale, hours.Q}, got, cmpopts.EquateApprox(1e-6, 0)); diff != "" {
		t.Error(diff)
	}
}

func TestWithoutPlannedStopsThereIsNoQForThem(t *testing.T) {
	e, err := Fit(First, runsOf(strings.ReplaceAll(fiveMachines, "25P", ""), 1))
	if err != nil || !math.IsNaN(e.QPlanned) || !math.IsNaN(e.Bounds(0.9).QPlanned.Lower) || math.IsNaN(e.Q) {
		t.Errorf("got %+v, %v", e, err)
	}
}

func TestClockworkFailuresHaveNoFit(t *testing.T) {
	runs := append(slices.Repeat([]Run{{10, Failure}}, 12), Run{0, EndOfRecord})
	if _, err := Fit(First, runs); !errors.Is(err, ErrNoMaximum) {
		t.Errorf("got %v", err)
	}
}
