package system

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

const (
	// mostShifts gives a two-sided p-value down to 0.002.
	mostShifts = 999
	// The test ends early once enoughEachSide shifts lie on either side of what happened, or once that is
	// hopelessBy standard deviations from the mean of at least hopelessAfter shifts.
	enoughEachSide            = 25
	hopelessAfter, hopelessBy = 20, 20
)

// IndependenceP is the two-sided p-value of the system's down time, if its machines fail independently.
//
// Each machine's record is bent into a ring and turned by a random amount. That keeps its own repairs
// and bursts, and breaks only their timing against the other machines'.
func (r *Replay) IndependenceP(rng *rand.Rand) float64 {
	observed := floats.Sum(r.Downs)
	service := observed + floats.Sum(r.Ups)
	edges, rounding := make([]edge, len(r.failures)), 1e-9*service
	var shifted []float64
	var asLow, asHigh float64
	for len(shifted) < mostShifts && min(asLow, asHigh) < enoughEachSide {
		down := r.shiftedDownTime(edges, service, rng)
		if shifted = append(shifted, down); down <= observed+rounding {
			asLow++
		}
		if down >= observed-rounding {
			asHigh++
		}
		if len(shifted) >= hopelessAfter && min(asLow, asHigh) == 0 {
			// Where most shifts give no outage at all, their deviation says nothing of the rare one that does.
			mean, sd := stat.MeanStdDev(shifted, nil)
			if sd < mean && math.Abs(observed-mean) > hopelessBy*sd {
				return 2.0 / (mostShifts + 1)
			}
		}
	}
	return min(1, 2*(min(asLow, asHigh)+1)/float64(len(shifted)+1))
}

// shiftedDownTime uses edges as its working space.
func (r *Replay) shiftedDownTime(edges []edge, service float64, rng *rand.Rand) float64 {
	shifts := make([]float64, len(r.Gains))
	for i := range shifts {
		shifts[i] = service * rng.Float64()
	}
	failed := newTally(r.structure, len(shifts))
	for i, e := range r.failures {
		if e.time += shifts[e.machine]; e.time >= service {
			// A repair whose end alone goes round the ring is under way at time 0.
			e.time -= service
			failed.move(e.machine, -e.step)
		}
		edges[i] = e
	}
	sortEdges(edges)
	var now, down float64
	for _, e := range edges {
		if !failed.works() {
			down += e.time - now
		}
		failed.move(e.machine, e.step)
		now = e.time
	}
	if !failed.works() {
		down += service - now
	}
	return down
}
