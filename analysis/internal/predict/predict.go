// Package predict simulates the next periods of a fleet from its log.
//
// A machine's rate is the product of a factor that the whole fleet shares, which may drift and have seasons
// (fleet.go), and a level of its own, which is drawn towards its type's and may have changed (level.go) or be
// on a trend (owntrend.go). Its repairs are like its own and its type's so far (repair.go). Three things are
// set aside: the start of a log, unless it is the foot of a trend (startup.go), an enormous stop (oneoff.go), and, from the
// fleet's factor, a machine that changes alone (slices.go). Every other choice between models is an average weighted
// by the evidence. One draw holds the whole fleet through all the periods, so totals carry what machines and periods
// share. A period's draws do not depend on the periods after it.
//
// The priors are judgements, not estimates. Each choice favours the plain model, and cmd/calibrate measures the result.
package predict

import (
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/exposure"
)

// Machine is a record, and what is asked of its future.
type Machine struct {
	*exposure.Record
	// Long is the record from Problem.Earliest on. Only the fleet's rate is learnt from it.
	Long *exposure.Record
	// Type numbers the machine's group, from 0.
	Type int
	// Since is where the part of the record begins that bears on the future.
	Since float64
	// Coming is the time in service in each period. A machine with none only informs the others.
	Coming []float64
	// UnderWay is how long the machine has been down as the records end, or 0.
	UnderWay float64
}

// Problem is a forecast to make.
type Problem struct {
	Machines []Machine
	// From and To bound the records to learn from. The long records start at Earliest, which is at most From.
	Earliest, From, To float64
	// Ends are those of the periods ahead, on the same clock. The first period starts at To.
	Ends []float64
	// Year is the length of one. Dated is set where the clock follows the calendar.
	Year  float64
	Dated bool
	// Costs is set if the repairs' own costs are wanted.
	Costs bool
	Draws int
	Seed  uint64
	// Parallel calls work for each number below n, in any order.
	Parallel func(n int, work func(i int))
}

// span is a stretch of time, counted from the end of the records.
type span struct{ from, to float64 }

func (s span) length() float64 { return s.to - s.from }
func (s span) middle() float64 { return (s.from + s.to) / 2 }

// periods gives those ahead, in a unit of time.
func (p Problem) periods(unit float64) []span {
	spans := make([]span, len(p.Ends))
	start := 0.0
	for k, end := range p.Ends {
		spans[k] = span{start, (end - p.To) / unit}
		start = spans[k].to
	}
	return spans
}

// The parts of the model draw from streams of their own, so that one more period moves no earlier draw.
const (
	fleetStream = iota
	levelStream
	driftStream
	poolStream
	machineStreams
)

func (p Problem) random(stream int) *rand.Rand { return rand.New(rand.NewPCG(p.Seed, uint64(stream))) }

// Outcomes has a value for each draw. Cost is nil unless it was asked for.
type Outcomes struct{ Failures, Down, Cost []float64 }

// slicesSeen cuts the usual look-back of a year into months. Thinner slices would mostly be empty.
const slicesSeen = 12

// Model is what the records say of the future.
type Model struct {
	// Problem has its From moved past any possible start-up of the log, and its Earliest past a likely one.
	Problem
	// Season is the fleet's highest month over its lowest, or 0 unless it surely has seasons.
	Season float64
	// factors has the fleet's rate in each period and draw, over its average so far.
	factors [][]float64
	levels  *levels
	trends  []ownTrend
	repairs *repairs
}

// Learn weighs the records, and draws everything that machines share.
func Learn(p Problem) *Model {
	inFull := endOfStartUp(p)
	p.From = max(p.From, inFull)
	var m *Model
	var r *repairs
	// Much of each half cannot be shared among cores, so they run side by side.
	p.Parallel(2, func(half int) {
		if half == 0 {
			m = learnRates(p, inFull)
		} else {
			r = learnRepairs(p)
		}
	})
	m.repairs = r
	return m
}

// learnRates gives a model without repairs. InFull is when the log had got going.
func learnRates(p Problem, inFull float64) *Model {
	records := sliceRecords(p)
	dispersions := dispersionsOf(records)
	fleet := learnFleet(p, inFull, withoutLoners(records, dispersions))
	if fleet.startUpChance > 0.5 {
		p.Earliest = inFull
	}
	past := fleet.pastOver(p.From-p.To, slicesSeen)
	trends := make([]ownTrend, len(records))
	p.Parallel(len(records), func(i int) {
		floats.Mul(records[i].Exposure, past)
		trends[i] = learnOwnTrend(records[i], dispersions[i])
	})
	return &Model{
		Problem: p,
		Season:  fleet.season(),
		factors: fleet.drawAhead(p.periods(fleet.unit), p.Draws, p.random(fleetStream)),
		trends:  trends,
		levels:  learnLevels(p, records, dispersions, p.random(levelStream)),
	}
}
