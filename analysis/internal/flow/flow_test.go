package flow

import (
	"fmt"
	"math"
	"testing"

	"headframe/analysis/internal/dist"
)

func single(machine int) Block { return Block{Machines: []int{machine}, Need: 1} }

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.6f, want %.6f", what, got, want)
	}
}

func TestShortScriptsByHand(t *testing.T) {
	whole := func(b Block) Line { return Line{Sections: []Section{{Block: b, Speed: 1}}} }
	three := func(need, crews int) Line { return whole(Block{Machines: []int{0, 1, 2}, Need: need, Crews: crews}) }
	twoFailures := []Stop{{At: 1, Length: 4, Machine: 0}, {At: 2, Length: 2, Machine: 1}}
	for name, c := range map[string]struct {
		line  Line
		stops []Stop
		lost  float64
	}{
		"each machine is a third":        {three(3, 0), twoFailures, (4 + 2) / 3.0},
		"the second waits for the crew":  {three(3, 1), twoFailures, (4 + 5) / 3.0},
		"a spare covers one failure":     {three(2, 0), twoFailures, 2 / 2.0},
		"a spare cannot fail":            {three(1, 0), []Stop{{At: 1, Length: 8, Machine: 1}, {At: 1, Length: 8, Machine: 2}, {At: 2, Length: 4}}, 0},
		"planned work follows a repair":  {whole(single(0)), []Stop{{At: 1, Length: 4}, {At: 2, Length: 3, Kind: Fixed}}, 7},
		"a shared stop takes no crew":    {three(3, 1), []Stop{{At: 1, Length: 3, Kind: Shared}, {At: 1, Length: 3, Machine: 1, Kind: Shared}}, 2},
		"two of three needs two":         {whole(Block{K: 2, Parts: []Block{single(0), single(1), single(2)}}), twoFailures, 2},
		"a series passes its worst part": {whole(Block{K: 2, Parts: []Block{{Machines: []int{0, 2}, Need: 2}, single(1)}}), twoFailures, 2*0.5 + 2},
		// The bunker starts with 0.25. It is full again by 5, and then covers 0.5 of the next stop.
		"a bunker empties and fills": {
			Line{Sections: []Section{{Block: single(0), Speed: 1.5, Bunker: 0.5}, {Block: single(1), Speed: 1}}},
			[]Stop{{At: 0, Length: 3}, {At: 7, Length: 2}}, 2.75 + 1.5,
		},
		"a vast bunker has only what was put in": {
			Line{Sections: []Section{{Block: single(0), Speed: 0.5, Bunker: 1000}, {Block: single(1), Speed: 1}}}, nil, 5,
		},
	} {
		wantNear(t, name, 10*(1-Play(c.line, &Script{Machines: 3, Stops: c.stops, End: 10}, nil).Output), c.lost, 1e-12)
	}
}

func exponential(machine int, up, down float64) Life {
	return Life{Machine: machine, Up: dist.Exponential{Rate: 1 / up}, Down: dist.Exponential{Rate: 1 / down}, Factors: Unchanged}
}

// The exact outputs are from the line's Markov chain, solved on grids of 2,000 and 4,000 levels of the bunker and extrapolated.
func TestTwoMachineFluidLine(t *testing.T) {
	for _, c := range []struct {
		speed, bunker float64
		stopsTogether bool
		want          float64
	}{
		{1, 2, true, 0.744681}, {1, 2, false, 0.734127},
		{1, 10, true, 0.789474}, {1, 10, false, 0.787037},
		{1.5, 4, true, 0.817537}, {1.5, 4, false, 0.809181},
	} {
		line := Line{
			StopsTogether: c.stopsTogether,
			Sections:      []Section{{Block: single(0), Speed: c.speed, Bunker: c.bunker}, {Block: single(1), Speed: 1}},
		}
		script := Script{Machines: 2, Lives: []Life{exponential(0, 10, 2), exponential(1, 20, 4)}, Seed: 1, End: 4e6}
		wantNear(t, fmt.Sprint(c), Play(line, &script, nil).Output, c.want, 0.0012)
	}
}

// A machine with a cold spare and one crew starts afresh at each takeover, so it delivers E[up]/E[max(up, repair)].
func TestASpareDoesNotAge(t *testing.T) {
	// Up times are all but exactly 10, and repairs exponential with the mean 5.
	life := func(machine int) Life {
		return Life{Machine: machine, Up: dist.Gamma{Shape: 1e6, Rate: 1e5}, Down: dist.Exponential{Rate: 0.2}, Factors: Unchanged}
	}
	line := Line{Sections: []Section{{Block: Block{Machines: []int{0, 1}, Need: 1, Crews: 1}, Speed: 1}}}
	got := Play(line, &Script{Machines: 2, Lives: []Life{life(0), life(1)}, Seed: 1, End: 1e6}, nil).Output
	wantNear(t, "the output", got, 10/(10+5*math.Exp(-2)), 0.002)
}
