package whatif

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"

	"headframe/analysis/internal/flow"
)

const (
	// A script has twice as many stops as the log, within these limits, so that its luck is less than the log's.
	fewestStops, usualMostStops = 4000, 12_000
	// mostStops bounds a script that is drawn out by long repairs or a large bunker.
	mostStops = 100_000
	// warmUp is the share of a script in which the line forgets how it began.
	warmUp = 0.1
	// round is the number of scripts between two looks at the noise.
	round = 40
	// doubtScripts puts ten beyond either end of a 90% range.
	doubtScripts = 200
	// mostWork is the number of stops to play for the figures, on all lines together. It takes a second or two.
	mostWork = 2e7
	// Noise is small enough at either of these shares: of the figure, or of the doubt that the record leaves in it.
	noiseOfFigure, noiseOfDoubt = 0.005, 0.08
	// noiseErrors is the number of standard errors of noise that a range allows for. Luck alone should never pass for a gain.
	noiseErrors = 3
	// rounding is more than two lines that pass the same can differ by in floating point.
	rounding = 1e-10
)

// Question is a line as it is, and the lines to set against it.
type Question struct {
	Model
	Base      flow.Line
	Scenarios []flow.Line
	// Probes are further lines, whose gains are wanted only roughly and without bounds.
	Probes     []flow.Line
	Confidence float64
	Seed       uint64
	// Parallel calls work for each number below n, in any order.
	Parallel func(n int, work func(i int))
}

// Answer has shares of the throughput.
type Answer struct {
	// Output is the base's.
	Output Estimate
	// Gains and ProbeGains are over the base.
	Gains      []Estimate
	ProbeGains []float64
	// Doubted is set if the bounds hold the doubt in the record. Otherwise they hold only the simulation's noise.
	Doubted bool
	// Unsettled is set if the scripts were too short for the longest repairs or the largest bunker.
	Unsettled bool
	// Waiting has, for each fleet of the base, the share of its logged repair time that was taken for waiting for a crew.
	Waiting []float64
}

// Compare simulates until the noise is small beside the gains, or mostWork is done.
func Compare(q Question) Answer {
	var a Answer
	logged, doubtful := q.stops()
	w := &writer{Model: q.Model, lending: lendingOf(q.Machines), most: q.mostFailures()}
	var stops float64
	stops, a.Unsettled = w.setLength(min(max(2*logged, 100*len(q.Machines), fewestStops), usualMostStops), q.memory())
	c := comparison{Question: q, writer: w, plain: believe(q.Model, w.lending, nil)}
	c.tuners = tunersOf(q.Model, q.Base)
	// One script first, so that the others begin their tuning near its end.
	c.play(1, nil, false)

	lines := 1 + len(q.Scenarios)
	figures := c.play(round, slices.Concat(q.Scenarios, q.Probes), false)
	probed := figures[lines:]
	probedLoss := q.Base.Fastest() - stat.Mean(figures[0], nil)
	figures = figures[:lines]
	doubted := make([][]float64, lines)
	if doubtful {
		a.Doubted = true
		doubted = c.play(doubtScripts, q.Scenarios, true)
	}
	work := round * stops * c.cost()
	for done := work; done < mostWork && isNoisy(figures, doubted); done += work {
		for i, more := range c.play(round, q.Scenarios, false) {
			figures[i] = append(figures[i], more...)
		}
	}
	a.Output = estimate(figures[0], doubted[0], q.Confidence, logged > 0)
	for i := 1; i < lines; i++ {
		a.Gains = append(a.Gains, estimate(figures[i], doubted[i], q.Confidence, logged > 0))
	}
	for _, gains := range probed {
		// The probes' few scripts are lucky or unlucky as a whole, so each gain keeps its share of their loss.
		share := stat.Mean(gains, nil) / max(probedLoss, rounding)
		a.ProbeGains = append(a.ProbeGains, share*(q.Base.Fastest()-a.Output.Value))
	}
	for _, t := range c.tuners {
		a.Waiting = append(a.Waiting, 1-t.Repairs)
	}
	return a
}

// mostFailures gives, for each machine, the largest factor that any line may put on its rate.
func (q Question) mostFailures() []float64 {
	tuned := slices.Repeat([]float64{1}, len(q.Machines))
	for _, t := range tunersOf(q.Model, q.Base) {
		for _, i := range t.Machines {
			tuned[i] = t.mostFailures()
		}
	}
	most := make([]float64, len(q.Machines))
	for i := range most {
		scaled := 1.0
		for _, line := range q.Scenarios {
			product := 1.0
			for _, s := range line.Scales[i] {
				product *= max(s.Failures, 1)
			}
			scaled = max(scaled, product)
		}
		most[i] = scaled * tuned[q.sources(i)[0]]
	}
	return most
}

// memory is about the time that the lines take to forget how they began.
func (q Question) memory() float64 {
	longest := 0.0
	for _, m := range q.Machines {
		longest = max(longest, m.memory())
	}
	for _, shared := range q.Shared {
		for _, s := range shared.Stops {
			longest = max(longest, s.Length)
		}
	}
	for _, line := range append([]flow.Line{q.Base}, q.Scenarios...) {
		for _, s := range line.Sections {
			longest = max(longest, s.Bunker)
		}
	}
	return 3 * longest
}

// setLength makes scripts long enough for so many stops and for the lines' memory. It gives the stops that they will
// have, and reports whether mostStops cut them far short.
func (w *writer) setLength(wanted int, memory float64) (stops float64, short bool) {
	pace := w.pace()
	if pace == 0 {
		// Nothing ever stops, so only the bunkers have to settle.
		pace = float64(wanted) / (1 + memory/warmUp)
	}
	stops = min(max(float64(wanted), pace*memory/warmUp), mostStops)
	w.end = stops / pace
	w.room = int(1.2 * stops)
	w.settled = min(max(warmUp*w.end, memory), w.end/2)
	return stops, w.settled < memory/3
}

type comparison struct {
	Question
	writer *writer
	plain  belief
	// played counts the scripts so far. Each has its own random numbers, so the order of the work does not matter.
	played int
	// tuners have the mean tuning of the latest scripts.
	tuners []tuner
}

// cost is the work for one stop of a script, in plays of it. Writing and tuning take about six, and every age is looked at in each.
func (c *comparison) cost() float64 {
	lives := 0.0
	for i := range c.Machines {
		if c.Machines[c.sources(i)[0]].ages() {
			lives++
		}
	}
	return 6 + float64(1+len(c.Scenarios))*(1+lives/5)
}

// play gives the base's output in each of so many new scripts, and then each line's gains over it.
//
// Doubting scripts are not tuned afresh. Waits in one queue are long or short together, so the logged down time is far
// less sure than so many separate repairs would make it. A queue that is left to answer the doubt in its load shows that.
func (c *comparison) play(scripts int, lines []flow.Line, doubting bool) [][]float64 {
	figures := make([][]float64, 1+len(lines))
	for i := range figures {
		figures[i] = make([]float64, scripts)
	}
	tuned := make([][]tuner, scripts)
	c.Parallel(scripts, func(n int) {
		rng := rand.New(rand.NewPCG(c.Seed, uint64(c.played+n)))
		var script *flow.Script
		var base float64
		if doubting {
			script = c.writer.write(believe(c.Model, c.writer.lending, rng), rng)
			base = flow.Play(c.Base, script, tuningOf(c.Model, c.tuners)).Output
			tuned[n] = c.tuners
		} else {
			script = c.writer.write(c.plain, rng)
			base, tuned[n] = tune(c.Model, c.Base, script, c.tuners)
		}
		figures[0][n] = base
		tuning := tuningOf(c.Model, tuned[n])
		for i, line := range lines {
			gain := flow.Play(line, script, tuning).Output - base
			if math.Abs(gain) > rounding {
				figures[1+i][n] = gain
			}
		}
	})
	c.played += scripts
	c.tuners = average(tuned)
	return figures
}

func isNoisy(figures, doubted [][]float64) bool {
	for i, values := range figures {
		size, deviation := stat.MeanStdDev(values, nil)
		if i == 0 {
			size = min(size, 1-size)
		}
		allowed := noiseOfFigure * math.Abs(size)
		if doubted[i] != nil {
			allowed = max(allowed, noiseOfDoubt*stat.StdDev(doubted[i], nil))
		}
		if stat.StdErr(deviation, float64(len(values))) > allowed {
			return true
		}
	}
	return false
}
