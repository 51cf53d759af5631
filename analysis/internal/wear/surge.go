package wear

import "math"

const (
	// surgeLooks is how many of the latest intervals a surge may span.
	surgeLooks = 3
	// surgeQuantile is high because every rope is looked at three ways after every inspection.
	surgeQuantile = 0.99
	// surgeRatio keeps a very regular record from raising an alarm over a trifle.
	surgeRatio = 1.5
)

// Surge is a run of the latest inspections in which wires broke faster than the earlier ones foretold.
type Surge struct {
	Inspections int
	// Cycles is the length of the run. Seen and Expected are the new breaks in it.
	Cycles, Seen, Expected float64
}

// FindSurge forecasts the last count from the record as it stood one, two and
// three inspections before, and gives the shortest run that broke too many
// wires, or nil. Too many is beyond the forecast's 99% point and half as many
// again as its median; for whole counts, also three Poisson deviations above it.
func FindSurge(r Record) *Surge {
	for k := 1; k <= surgeLooks && r.Len()-k >= MinInspections; k++ {
		before := r.slice(0, r.Len()-k)
		from, countBefore := before.Last()
		to, count := r.Last()
		// Most runs are plainly no faster than the record, which spares them a fan.
		if least := slowestRate(before) * (to - from); !tooMany(r, count-countBefore, least/surgeRatio) {
			continue
		}
		counts := newFan(before, DefaultFutures, sameCurve, 0).counts(to, nil)
		s := Surge{
			Inspections: k,
			Cycles:      to - from,
			Seen:        count - countBefore,
			Expected:    quantile(counts, 0.5) - countBefore,
		}
		if count > quantile(counts, surgeQuantile) && tooMany(r, s.Seen, s.Expected) {
			return &s
		}
	}
	return nil
}

// tooMany reports whether new breaks are beyond those expected by more than a trifle, or the chance of a Poisson count.
func tooMany(r Record, seen, expected float64) bool {
	return seen > surgeRatio*expected && (!r.Whole() || seen > expected+3*math.Sqrt(expected+1))
}

// slowestRate is the lower of the breaks per cycle in the later half of the record, and in its last quarter.
func slowestRate(r Record) float64 {
	last, count := r.Last()
	since := func(i int) float64 { return (count - r.Breaks[i]) / (last - r.Cycles[i]) }
	return min(since((r.Len()-1)/2), since((r.Len()-1)*3/4))
}
