// Package repeats counts the repairs that are soon followed by another failure, beside the number that
// chance alone would give.
//
// Chance is worked out from each machine's own failures, as if they had been scattered at random over its
// up time. So a machine that often fails is not blamed for often failing twice in a day, and one
// that failed once has no chance of a repeat.
package repeats

import (
	"math"

	"headframe/analysis/internal/dist"
)

// Window is the running time after a stop within which a failure is a repeat.
type Window struct {
	Within float64
	// Dead is the time after a repair within which a failure is taken as part of the same stoppage.
	Dead float64
	// Step is that of the clock, or 0. A log of dates alone has a step of a day.
	Step float64
}

// Slack lets a gap that is exactly as long as a limit count as within it, whatever the rounding.
const Slack = 1 + 1e-9

// onClock rounds a time down to whole steps.
func (w Window) onClock(t float64) float64 {
	if w.Step > 0 {
		return w.Step * math.Floor(t/w.Step*Slack)
	}
	return t
}

// Open is the part of the window in which a repeat can be seen.
func (w Window) Open() float64 { return max(w.onClock(w.Within)-w.onClock(w.Dead), 0) }

// chance is that of at least one of n failures falling in the window, when they are scattered over an
// exposure and no two share a step of the clock.
func (w Window) chance(n int, exposure float64) float64 {
	open, none := w.Open(), 1.0
	for i := 1; i <= n && none > 1e-12; i++ {
		none *= 1 - open/max(exposure-float64(i)*w.Step, open)
	}
	return 1 - none
}

// Failure is one on a machine's up-time clock. Cause and Down are carried through for the caller.
type Failure struct {
	Age, Down float64
	Cause     int32
}

// Record is a machine's failures in order, and its age at the end.
type Record struct {
	Failures []Failure
	End      float64
}

// Joined gives the record with the dead time after each row taken off the clock, and the failures within
// it joined to the one before. Failures that came at random still do so afterwards. It reuses the room of into.
func (w Window) Joined(r Record, into []Failure) Record {
	joined, dead, last := Record{Failures: into[:0]}, w.onClock(w.Dead), math.Inf(-1)
	removed := 0.0
	for _, f := range r.Failures {
		gap := f.Age - last
		if last = f.Age; len(joined.Failures) > 0 {
			removed += min(gap, dead)
		}
		if gap <= dead*Slack {
			joined.Failures[len(joined.Failures)-1].Down += f.Down
			continue
		}
		f.Age -= removed
		joined.Failures = append(joined.Failures, f)
	}
	if joined.End = r.End - removed; len(r.Failures) > 0 {
		joined.End -= min(r.End-last, dead)
	}
	return joined
}

// Tally counts stops and the repeats after them.
type Tally struct {
	// Watched counts the stops after which the record went on for the whole window.
	Watched, Repeats int
	// Expected is the repeats that chance would give, and Down the down time of those that came.
	Expected, Down float64
}

// Note counts one stop, with its chance of a repeat and the repeat itself, or nil.
func (t *Tally) Note(repeat *Failure, chance float64) {
	if t.Watched, t.Expected = t.Watched+1, t.Expected+chance; repeat != nil {
		t.Repeats, t.Down = t.Repeats+1, t.Down+repeat.Down
	}
}

// Add adds another tally to this one.
func (t *Tally) Add(u Tally) {
	*t = Tally{t.Watched + u.Watched, t.Repeats + u.Repeats, t.Expected + u.Expected, t.Down + u.Down}
}

// Without gives the tally less a part of it.
func (t Tally) Without(u Tally) Tally {
	return Tally{t.Watched - u.Watched, t.Repeats - u.Repeats, t.Expected - u.Expected, t.Down - u.Down}
}

// Share is the share of the stops that had a repeat.
func (t Tally) Share() float64 { return float64(t.Repeats) / float64(t.Watched) }

// Chance is the share expected.
func (t Tally) Chance() float64 { return t.Expected / float64(t.Watched) }

// Excess is the repeats beyond those expected.
func (t Tally) Excess() float64 { return float64(t.Repeats) - t.Expected }

// Unsound is the share of stops that must bring a repeat about, for the others to have theirs by chance.
func (t Tally) Unsound() float64 { return t.Excess() / (float64(t.Watched) - t.Expected) }

// Ratio is the failure rate in the window over the usual rate.
func (t Tally) Ratio() float64 { return math.Log1p(-t.Share()) / math.Log1p(-t.Chance()) }

// PAbove is the chance of an Unsound share so far above another tally's, if the two are really the same.
// It is a normal approximation with a correction for continuity, and 1 if the other has no stops.
func (t Tally) PAbove(other Tally) float64 {
	both := t
	both.Add(other)
	spread := func(u Tally) (variance, step float64) {
		room := float64(u.Watched) - u.Expected
		p := u.Chance() + max(both.Unsound(), 0)*(1-u.Chance())
		return float64(u.Watched) * p * (1 - p) / room / room, 1 / room
	}
	own, ownStep := spread(t)
	others, othersStep := spread(other)
	if z := (t.Unsound() - other.Unsound() - (ownStep+othersStep)/2) / math.Sqrt(own+others); z > 0 {
		return dist.NormalSurvival(z)
	}
	return 1
}

// P is the binomial chance of so many repeats or more. It errs on the large side, since the stops differ
// in their chances and the number of failures is fixed. It is 1 unless there is an excess.
func (t Tally) P() float64 {
	if t.Excess() <= 0 {
		return 1
	}
	n, k, p := float64(t.Watched), float64(t.Repeats), t.Chance()
	term := math.Exp(dist.LogGamma(n+1) - dist.LogGamma(k+1) - dist.LogGamma(n-k+1) +
		k*math.Log(p) + (n-k)*math.Log1p(-p))
	total := 0.0
	for ; k <= n && term > 1e-12*total; k++ {
		total += term
		term *= (n - k) / (k + 1) * p / (1 - p)
	}
	return min(total, 1)
}

// Count tallies the repairs of a record that Joined gave. It cuts the record into equal slices, each with
// its own rate. If each is not nil, it is told of every repair watched, with the next failure if that is a repeat.
func (w Window) Count(r Record, slices int, each func(repair, repeat *Failure, chance float64)) Tally {
	var t Tally
	open, length, rest := w.Open(), r.End/float64(slices), r.Failures
	for len(rest) > 0 && length > 0 {
		end := r.End
		if slice := math.Floor(rest[0].Age / length); slice < float64(slices-1) {
			end = (slice + 1) * length
		}
		n := 1
		for n < len(rest) && rest[n].Age <= end {
			n++
		}
		chance := w.chance(n-1, length+w.Step)
		for i := 0; i < n && open <= (end-rest[i].Age)*Slack; i++ {
			var repeat *Failure
			if i+1 < n && rest[i+1].Age-rest[i].Age <= open*Slack {
				repeat = &rest[i+1]
			}
			if t.Note(repeat, chance); each != nil {
				each(&rest[i], repeat, chance)
			}
		}
		rest = rest[n:]
	}
	return t
}

// CountAfter tallies the failures that follow other stops, whose ages ascend. It passes over a stop that
// falls in a repair, and one in the window of the last counted, so that no failure counts twice.
func (w Window) CountAfter(stops []float64, r Record) Tally {
	var t Tally
	w.Dead = 0
	open, chance, rest := w.Open(), w.chance(len(r.Failures), r.End+w.Step), r.Failures
	// The ages of stops and of failures are different sums of the same times.
	rounding, clearFrom := 1e-9*r.End, math.Inf(-1)
	for _, age := range stops {
		for len(rest) > 0 && rest[0].Age < age-rounding {
			rest = rest[1:]
		}
		if age < clearFrom || age+open > r.End+rounding || len(rest) > 0 && rest[0].Age <= age+rounding {
			continue
		}
		var repeat *Failure
		if len(rest) > 0 && rest[0].Age <= age+open+rounding {
			repeat = &rest[0]
		}
		t.Note(repeat, chance)
		clearFrom = age + open - rounding
	}
	return t
}
