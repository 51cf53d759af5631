package predict

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

func TestTheStartOfALogIsFound(t *testing.T) {
	for name, c := range map[string]struct {
		counts []float64
		want   int
	}{
		"a slow start":        {[]float64{8, 18, 39, 85, 100, 104, 95, 99, 101, 108, 93, 100}, 4},
		"half a record empty": {[]float64{1, 0, 1, 0, 1, 0, 15, 17, 14, 9, 10, 8}, 6},
		"a steady rise":       {[]float64{5, 15, 25, 35, 45, 55, 65, 75, 85, 95, 105, 115}, 4},
		"a thin log":          {[]float64{0, 0, 1, 1, 0, 2, 1, 1, 0, 1, 2, 1}, 0},
		"a good season":       {[]float64{65, 70, 82, 100, 118, 130, 135, 130, 118, 100, 82, 70}, 0},
		"a burst at the end":  {[]float64{20, 22, 19, 21, 20, 18, 22, 20, 21, 19, 20, 400}, 0},
		"no failures":         {make([]float64, 12), 0},
	} {
		if got := startUpSlices(c.counts, slices.Repeat([]float64{1}, 12)); got != c.want {
			t.Errorf("%s: %d slices, want %d", name, got, c.want)
		}
	}
}

// SciPy: log(0.2), plus the logs of integrate.quad of r**k·exp(−2r)·expon.pdf(r, scale=2) for k = 1 and 3.
func TestTheEvidenceOfAStartUpAgainstQuadrature(t *testing.T) {
	near(t, "the evidence", startUpEvidence(2, []float64{1, 3, 10, 16.5}, []float64{2, 2, 2, 2}), -6.701717196, 1e-8)
}

// trials is what became of the forecasts of many fleets.
type trials struct {
	// held and startUps are shares of the fleets, and ratio is the failures forecast over those that came.
	held, startUps, ratio float64
}

// tryFleets forecasts fleets of four for as long again as their record, in which so many failures are due.
func tryFleets(rate func(t float64) float64, due float64) (sum trials) {
	const fleets, machines, draws = 100, 4, 200
	rng := seeded()
	for range fleets {
		p := problemOf()
		p.Draws = draws
		p.Seed = rng.Uint64()
		p.Ends = []float64{to + (to - from)}
		for range machines {
			m := failingAt(rng, func(t float64) float64 { return rate(t) / machines })
			m.Coming = []float64{to - from}
			p.Machines = append(p.Machines, m)
		}
		model := Learn(p)
		total := make([]float64, draws)
		for i := range machines {
			floats.Add(total, model.Simulate(i)[0].Failures)
		}
		slices.Sort(total)
		came := poisson(rng, due)
		if total[draws/20] <= came && came <= total[draws*19/20] {
			sum.held += 1.0 / fleets
		}
		if model.Earliest > from {
			sum.startUps += 1.0 / fleets
		}
		sum.ratio += stat.Mean(total, nil) / due / fleets
	}
	return sum
}

// By hand: the rate is 160 × 2.4 in the middle of the time ahead.
func TestWearIsNotTakenForTheStartOfALog(t *testing.T) {
	got := tryFleets(func(t float64) float64 { return 160 * (0.3 + 1.4*t) }, 160*2.4)
	if got.held < 0.85 || got.startUps > 0.4 {
		t.Errorf("got %+v", got)
	}
	near(t, "the forecast over the truth", got.ratio, 1, 0.15)
}

func TestTheStartOfALogIsNotTakenForWear(t *testing.T) {
	got := tryFleets(func(t float64) float64 { return 160 * min(0.05*math.Exp(9*t), 1) }, 160)
	if got.held < 0.85 || got.startUps < 0.9 {
		t.Errorf("got %+v", got)
	}
	near(t, "the forecast over the truth", got.ratio, 1, 0.08)
}
