package wear

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/integrate/quad"
)

var paperRope = Life{Line{0.747, -13.424}, Discard{Mean: 3554, SD: 1066, Min: 24, Max: 7084}}

// From R's pnorm and uniroot.
func TestPaperRope(t *testing.T) {
	near(t, "survival", 1e-9, mapped([]float64{0, 1000, 2000, 4000, 8000, 1e4}, paperRope.Survival),
		1, 0.996385837766, 0.974556021113, 0.706816273475, 0.0114742084189, 0)
	near(t, "cycles", 1e-9, mapped([]float64{0.99, 0.9, 0.5}, func(p float64) float64 {
		v, _ := paperRope.FallsTo(p)
		return v
	}), 1479.75450035, 2949.85552629, (3554+13.424)/0.747)
}

func TestDensityAddsUpToTheFallInSurvival(t *testing.T) {
	estimated, _ := EstimateDiscard([]float64{3000, 3500, 4200})
	for _, l := range []Life{paperRope, {PowerLaw{4e-5, 2.2}, paperRope.Discard}, {ExpQuadratic{30, 1e-8, 1e-3}, estimated}} {
		near(t, "integral", 1e-8, []float64{quad.Fixed(l.Density, 1000, 4500, 200, nil, 0)}, l.Survival(1000)-l.Survival(4500))
	}
}

// From R's pnorm.
func TestDiscardKeepsItsDigitsInEitherTail(t *testing.T) {
	uncut := Discard{Mean: 100, SD: 1, Min: math.Inf(-1), Max: math.Inf(1)}
	near(t, "uncut", 1e-9, []float64{uncut.Survival(120), uncut.CountFor(0.975)}, 2.75362411861e-89, 100-1.959963985)
	near(t, "cut above", 1e-9, []float64{Discard{Mean: 100, SD: 1, Min: 120, Max: 121}.Survival(120.1)}, 1-0.866006372824)
	near(t, "cut below", 1e-9, []float64{Discard{Mean: 100, SD: 1, Min: 79, Max: 80}.Survival(79.9)}, 0.866006372824)
	if (Discard{Mean: 100, SD: 1, Min: 200, Max: 300}).Possible() {
		t.Error("a cut a hundred deviations out leaves nothing")
	}
}

// From R's pt and dt.
func TestEstimatedDiscardIsStudents(t *testing.T) {
	d, _ := EstimateDiscard([]float64{380, 420, 455, 350, 401})
	near(t, "survival and density", 1e-9, []float64{d.Survival(300), d.Survival(500), d.Density(300)}, 0.959994897594, 0.0429167098284, 0.00101706198463)
	for _, counts := range [][]float64{{380, 420}, {400, 400, 400}} {
		if _, ok := EstimateDiscard(counts); ok {
			t.Errorf("estimated from %v", counts)
		}
	}
}

// A normal count against an uncut normal discard count adds their variances: 3² + 4² = 5².
func TestScatterAddsItsVariance(t *testing.T) {
	life := func(sd float64) Life {
		return Life{Line{1, 0}, Discard{Mean: 100, SD: sd, Min: math.Inf(-1), Max: math.Inf(1)}}
	}
	near(t, "survival", 5e-4, []float64{life(4).ScatteredSurvival(95, Scatter{0.02, 1.1})}, life(5).Survival(95))
}
