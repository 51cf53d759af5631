package wear

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
)

// smoothKnee is a line, and a power with the exponent g that has the given share of the final count.
func smoothKnee(share, g float64) truth {
	return truth{
		fmt.Sprintf("knee %g·u^%g", share, g),
		func(u float64) float64 { return (1-share)*u + share*math.Pow(u, g) },
	}
}

// lateAdvice runs ropes that are seen to 80% of life on to their advised discard. It gives the share that pass their
// limit first, and the mean share of life used.
func lateAdvice(rng *rand.Rand, t truth, ropes int) (passed, lifeUsed float64) {
	discard := Discard{Mean: breaksAtLife, SD: 0.05 * breaksAtLife, Max: math.Inf(1)}
	for i := range ropes {
		perHalf := []int{10, 20}[i/2%2]
		r := simulateRope(rng, t, scatterKinds[i%2], perHalf)
		f, pessimistic := forecastAsAStudyWould(r.slice(0, 8*perHalf/5), breaksAtLife)
		o := Outlook{Forecast: f, Discard: discard, Confidence: 0.9, Pessimistic: pessimistic}
		v, _ := o.FallsTo(o.Advised, 0.9)
		last, _ := r.Last()
		beyond := breaksAtLife * max(t.share(v/life)-t.share(last/life), 0)
		passed, lifeUsed = passed+1-discard.Survival(r.CountAt(v)+beyond), lifeUsed+v/life
	}
	return passed / float64(ropes), lifeUsed / float64(ropes)
}

func TestAdviceFollowsAKneeAndSparesOtherRopes(t *testing.T) {
	for i, c := range []struct {
		truth
		mostPassed, leastLife float64
	}{
		{smoothKnee(0.5, 6), 0.2, 0.9}, {smoothKnee(0.5, 8), 0.25, 0.9}, {smoothKnee(0.7, 8), 0.3, 0.9},
		{smoothKnee(0.6, 10), 0.45, 0.9}, {smoothKnee(0.7, 12), 0.7, 0.9},
		{truths[0], 0.1, 0.84}, {truths[1], 0.1, 0.87}, {truths[2], 0.1, 0.89}, {truths[3], 0.1, 0.9}, {truths[9], 0.12, 0.9},
		// These three played no part in setting the weight of the knees.
		{smoothKnee(0.3, 7), 0.3, 0.87}, {truths[5], 0.1, 0.87}, {truths[8], 0.1, 0.87},
	} {
		passed, lifeUsed := lateAdvice(rand.New(rand.NewPCG(29, uint64(i))), c.truth, trials(32))
		t.Logf("%-14s passed the limit first %.1f%%, life used %.1f%%", c.name, 100*passed, 100*lifeUsed)
		if passed > c.mostPassed || lifeUsed < c.leastLife {
			t.Errorf("%s: the advice is too bold or wastes the rope", c.name)
		}
	}
}

func TestKneeIsRecoveredAndInverted(t *testing.T) {
	curve := KneeCurve{A: 3, B: 2, C: 1e-7, G: 8}
	c := Compare(along(curve.At, 12), Methods())
	if c.Trend.Method != Knee || !c.ShowsKnee {
		t.Fatalf("the trend is %s", c.Trend.Method)
	}
	near(t, "a, b, c, g", 1e-9, c.Trend.Fit.Parameters, 3, 2, 1e-7, 8)
	// By hand: at 10 cycles the count is 30 + 2 + 10, and the slope 3 + 8.
	v, _ := curve.Reaches(42)
	near(t, "cycles and slope", 1e-9, []float64{v, curve.Slope(10)}, 10, 11)
}

func TestStraightAndFlatteningRecordsHaveNoKnee(t *testing.T) {
	for _, curve := range []Curve{Line{3, 2}, PowerLaw{5, 0.6}} {
		if _, err := FitCurve(Knee, along(curve.At, 12)); !errors.Is(err, NoKnee) {
			t.Errorf("%+v: %v", curve, err)
		}
	}
}
