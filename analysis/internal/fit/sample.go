package fit

import (
	"math"
	"slices"
	"sync/atomic"

	"headframe/analysis/internal/stattest"
)

// Class is a class of a histogram. To is +Inf for an open last class.
type Class struct {
	From, To float64
	Count    int
}

// Sample is a set of times, prepared once for all families. It is safe for concurrent use.
type Sample struct {
	// exact and censored are positive and ascending, in the caller's unit.
	exact, censored []float64
	// entries are the ages above zero at which times came under watch, ascending. They and lives come only from FromLives.
	entries []float64
	lives   []Life
	// classes holds a histogram, or else the zero durations as its only class.
	classes    []Class
	histogram  bool
	resolution float64
	failures   int

	// unit is the mean failure time. Likelihoods are computed in multiples of it, so that no
	// result depends on the caller's unit.
	unit float64
	// meanLog and logSquares are the mean and the sum of squared deviations of the exact times' logs.
	meanLog, logSquares float64

	cached atomic.Pointer[tables]
}

// tables are what fitting needs beside the times. They are twice as large, so a sample can let them go.
type tables struct {
	// logs has ln(x/unit) for the exact times, then for the censored ones.
	logs []float64
	// entryLogs has the same for the entries.
	entryLogs []float64
	// stairTimes and stairShares are the empirical distribution, as staircase gives it.
	stairTimes, stairShares []float64
}

func (s *Sample) tables() *tables {
	if t := s.cached.Load(); t != nil {
		return t
	}
	t := &tables{logs: make([]float64, 0, len(s.exact)+len(s.censored))}
	for _, times := range [][]float64{s.exact, s.censored} {
		for _, x := range times {
			t.logs = append(t.logs, math.Log(x/s.unit))
		}
	}
	for _, x := range s.entries {
		t.entryLogs = append(t.entryLogs, math.Log(x/s.unit))
	}
	t.stairTimes, t.stairShares = s.staircase()
	s.cached.Store(t)
	return t
}

// Release frees memory once the fits are made. Whatever is needed again is worked out again.
func (s *Sample) Release() { s.cached.Store(nil) }

// FromTimes prepares complete and right-censored times. It keeps the slices and does not change
// them; ascending ones save a sort. Resolution is the step of the clock that the times were read
// from, or 0 if unknown. A complete time of zero counts as shorter than that step, or failing
// that than the shortest other time. A censored time of zero says nothing and is left out.
func FromTimes(complete, censored []float64, resolution float64) *Sample {
	s := &Sample{exact: positive(complete), censored: positive(censored), resolution: resolution, failures: len(complete)}
	if zeros := len(complete) - len(s.exact); zeros > 0 {
		below := resolution
		if below == 0 && len(s.exact) > 0 {
			below = s.exact[0]
		}
		s.classes = []Class{{0, below, zeros}}
	}
	s.prepare()
	return s
}

// FromClasses prepares a histogram whose classes ascend and do not overlap.
func FromClasses(classes []Class) *Sample {
	s := &Sample{histogram: true}
	edge := 0.0
	for _, c := range classes {
		if c.From > edge {
			s.classes = append(s.classes, Class{edge, c.From, 0})
		}
		s.classes = append(s.classes, c)
		s.failures += c.Count
		edge = c.To
	}
	if !math.IsInf(edge, 1) {
		s.classes = append(s.classes, Class{edge, math.Inf(1), 0})
	}
	s.prepare()
	return s
}

// positive gives the values above zero, ascending.
func positive(values []float64) []float64 {
	if !slices.IsSorted(values) {
		values = slices.Clone(values)
		stattest.Sort(values)
	}
	for len(values) > 0 && !(values[0] > 0) {
		values = values[1:]
	}
	return values
}

func (s *Sample) prepare() {
	if len(s.exact) > 0 {
		s.unit = sum(s.exact) / float64(len(s.exact))
	} else {
		s.unit = s.classTime() / float64(s.failures)
	}
	logs := s.tables().logs[:len(s.exact)]
	s.meanLog = sum(logs) / float64(max(len(logs), 1))
	for _, l := range logs {
		s.logSquares += (l - s.meanLog) * (l - s.meanLog)
	}
}

// N counts the times, censored ones included.
func (s *Sample) N() int { return s.failures + len(s.censored) }

// Failures counts the times that ended.
func (s *Sample) Failures() int { return s.failures }

// Zeros counts the times too short for the clock.
func (s *Sample) Zeros() int {
	if s.histogram {
		return 0
	}
	return s.failures - len(s.exact)
}

// complete reports whether every time is known exactly.
func (s *Sample) complete() bool { return len(s.censored) == 0 && len(s.classes) == 0 }

// middle stands for the times of a class, in moments and first guesses.
func (c Class) middle() float64 {
	if math.IsInf(c.To, 1) {
		return 1.5 * c.From
	}
	return (c.From + c.To) / 2
}

func (s *Sample) classTime() float64 {
	total := 0.0
	for _, c := range s.classes {
		total += float64(c.Count) * c.middle()
	}
	return total
}

// timeOnTest is the sum of all times, in multiples of unit.
func (s *Sample) timeOnTest() float64 {
	return float64(len(s.exact)) + (sum(s.censored)+s.classTime())/s.unit
}

// moments gives the mean and the variance (divisor n) of the failure times, in multiples of unit.
func (s *Sample) moments() (mean, variance float64) {
	n := float64(s.failures)
	mean = (float64(len(s.exact)) + s.classTime()/s.unit) / n
	for _, x := range s.exact {
		variance += square(x/s.unit - mean)
	}
	for _, c := range s.classes {
		variance += float64(c.Count) * square(c.middle()/s.unit-mean)
	}
	return mean, variance / n
}

func sum(values []float64) float64 {
	total := 0.0
	for _, x := range values {
		total += x
	}
	return total
}

func square(x float64) float64 { return x * x }

// Step is a corner of an empirical distribution: the share of times that had ended by Time.
type Step struct{ Time, Share float64 }

// Empirical gives the Kaplan-Meier estimate of the distribution function, with one step for each
// distinct failure time. Without censoring that is the plain share of times. A histogram has a
// step at each finite class edge. A time censored at a failure's time counts as the longer.
func (s *Sample) Empirical() []Step {
	times, shares := s.tables().stairTimes, s.tables().stairShares
	var steps []Step
	if s.Zeros() > 0 {
		steps = append(steps, Step{0, shares[0]})
	}
	for i, time := range times {
		if i+1 == len(times) || times[i+1] != time {
			steps = append(steps, Step{time, shares[i+1]})
		}
	}
	return steps
}

// staircase gives the empirical distribution as shares[i] before times[i] and shares[i+1] after.
func (s *Sample) staircase() (times, shares []float64) {
	if s.histogram {
		shares = make([]float64, 1, len(s.classes))
		ended := 0
		for _, c := range s.classes[:len(s.classes)-1] {
			ended += c.Count
			times = append(times, c.To)
			shares = append(shares, float64(ended)/float64(max(s.failures, 1)))
		}
		return times, shares
	}
	if s.truncated() {
		return s.exact, s.truncatedShares()
	}
	shares = make([]float64, len(s.exact)+1)
	// Each time still running holds an equal part of the share that has not ended.
	part := 1 / float64(max(s.N(), 1))
	shares[0] = float64(s.Zeros()) * part
	censored := s.censored
	for i, time := range s.exact {
		for len(censored) > 0 && censored[0] < time {
			censored = censored[1:]
			part = (1 - shares[i]) / float64(len(s.exact)-i+len(censored))
		}
		shares[i+1] = min(shares[i]+part, 1)
	}
	return s.exact, shares
}
