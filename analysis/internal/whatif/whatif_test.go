package whatif

import (
	"math"
	"math/rand/v2"
	"testing"

	"headframe/analysis/internal/flow"
)

func TestOnlyGroupsBeyondChanceAreShared(t *testing.T) {
	const span, window = 5000, 0.2
	rng := rand.New(rand.NewPCG(1, 2))
	var starts []Start
	for range 4000 {
		starts = append(starts, Start{At: span * rng.Float64(), Machine: rng.IntN(100)})
	}
	if groups := Together(starts, window, 0, span); len(groups) > 0 {
		t.Errorf("independent machines have %d shared stops", len(groups))
	}
	for cut := range 5 {
		for machine := range 12 {
			starts = append(starts, Start{At: 900*float64(cut) + 0.001*float64(machine), Machine: 100 + machine})
		}
	}
	large := 0
	groups := Together(starts, window, 0, span)
	for _, g := range groups {
		if len(g) >= 12 {
			large++
		}
	}
	if large != 5 || len(groups) != 5 {
		t.Errorf("five power cuts give %d groups, of which %d are large", len(groups), large)
	}
	for i := range starts {
		starts[i].At = 24 * math.Floor(starts[i].At/24)
	}
	if groups := Together(starts, window, 24, span); len(groups) > 0 {
		t.Errorf("a log of days has %d shared stops", len(groups))
	}
}

func TestMachinesOfATypeExchangeRepairsButKeepTheirTotal(t *testing.T) {
	repairs := func(n int, length float64, cause int32) (failures []Failure) {
		for range n {
			failures = append(failures, Failure{Length: length, Cause: cause})
		}
		return failures
	}
	model := Model{Machines: []Machine{
		{Type: "Pump", Rate: 1, Failures: repairs(1, 10, 0)},
		{Type: "Pump", Rate: 1, Failures: repairs(9, 1, 0)},
		{Type: "Pump", Rate: 1, Failures: repairs(2, 50, 1)},
	}}
	const end = 20_000
	w := writer{Model: model, lending: lendingOf(model.Machines), most: []float64{1, 1, 1}, end: end}
	var down [3]float64
	for _, s := range w.write(believe(model, w.lending, nil), rand.New(rand.NewPCG(3, 4))).Stops {
		down[s.Machine] += s.Length / end
	}
	// The first lends 3/4 of its repair and the second 1/4 of each of its nine, so the pool's mean is (7.5 + 2.25)/3.
	for i, want := range []float64{10.0/4 + 0.75*3.25, 9 * (0.75 + 0.25*3.25), 100} {
		if math.Abs(down[i]/want-1) > 0.03 {
			t.Errorf("machine %d is down for %g, want %g", i, down[i], want)
		}
	}
}

func TestOvertakingCountsRepairsThatCannotHaveWaited(t *testing.T) {
	m := Model{Machines: []Machine{
		{Failures: []Failure{{Start: 0, End: 10}}},
		{Failures: []Failure{{Start: 1, End: 8}}},
		{Failures: []Failure{{Start: 2, End: 3}, {Start: 4, End: 9}}},
	}}
	for crews, want := range map[int]float64{1: 0.75, 2: 0.25, 3: 0} {
		if got := m.Overtaking(flow.Block{Machines: []int{0, 1, 2}, Crews: crews}); got != want {
			t.Errorf("%d crews give %g, want %g", crews, got, want)
		}
	}
}
