package whatif

import (
	"math"
	"slices"

	"headframe/analysis/internal/flow"
)

const (
	// closeEnough is the share by which the base may miss the log's down time, or its number of failures.
	closeEnough = 0.004
	// mostTries is ample: the secant method usually needs three.
	mostTries = 12
)

// tuner takes out of a fleet's logged times what the simulation will put in again.
//
// A logged repair holds the wait for today's crews, so repairs are shortened until, with their waits, they
// are as long as logged. A logged up time holds today's standing by, unless the log records that. The rate
// is then raised until the fleet, whose spares cannot fail, has as many failures as logged.
type tuner struct {
	flow.Block
	flow.Factors
	queues, idles bool
	// lastRepairs and lastMiss are the logarithms of the previous try on this script, if tried is set.
	// Slope is the rise in the one for a rise in the other.
	lastRepairs, lastMiss, slope float64
	tried                        bool
}

// tunersOf has one for each fleet of the line.
func tunersOf(m Model, base flow.Line) []tuner {
	var tuners []tuner
	for _, fleet := range base.Fleets() {
		logged := m.Machines[m.sources(fleet.Machines[0])[0]].Up == nil
		standbyLogged := slices.ContainsFunc(fleet.Machines, func(i int) bool { return m.Machines[i].StandbyLogged })
		tuners = append(tuners, tuner{
			Block: fleet, Factors: flow.Unchanged,
			queues: logged && fleet.Crews > 0,
			idles:  logged && !standbyLogged,
		})
	}
	return tuners
}

// mostFailures is the largest factor that it may put on the rate.
func (t *tuner) mostFailures() float64 {
	if !t.idles {
		return 1
	}
	return max(float64(len(t.Machines))/float64(t.Need), 1)
}

// adjust learns from a try, and reports whether it changed anything.
func (t *tuner) adjust(tally flow.Tally) (changed bool) {
	if t.idles && tally.Offered > tally.Spared {
		failures := min(tally.Offered/(tally.Offered-tally.Spared), t.mostFailures())
		// This is a ratio of counts, which moves by chance from one try to the next.
		if math.Abs(failures/t.Failures-1) > closeEnough+1/math.Sqrt(tally.Offered) {
			t.Failures = failures
			changed = true
		}
	}
	if !t.queues || tally.Worked == 0 {
		return changed
	}
	repairs := math.Log(t.Repairs)
	miss := repairs + math.Log1p(tally.Waited/tally.Worked)
	if math.Abs(miss) <= closeEnough {
		return changed
	}
	if t.tried && repairs != t.lastRepairs {
		t.slope = (miss - t.lastMiss) / (repairs - t.lastRepairs)
	}
	t.tried = true
	t.lastRepairs = repairs
	t.lastMiss = miss
	// Down time rises at least in proportion to the repairs, and faster as the queue grows.
	t.Repairs = min(math.Exp(repairs-miss/max(t.slope, 1)), 1)
	return true
}

// tune plays the base until it agrees with the log, and gives its output. It is quickest from where another script's tuning ended.
func tune(m Model, base flow.Line, script *flow.Script, from []tuner) (output float64, tuners []tuner) {
	tuners = slices.Clone(from)
	for i := range tuners {
		tuners[i].tried = false
	}
	for try := 1; ; try++ {
		tried := slices.Clone(tuners)
		outcome := flow.Play(base, script, tuningOf(m, tuners))
		changed := false
		for i := range tuners {
			changed = tuners[i].adjust(outcome.Fleets[i]) || changed
		}
		if !changed || try == mostTries {
			return outcome.Output, tried
		}
	}
}

// tuningOf gives each machine's factors, which hold on every line. An added machine has its fleet's.
func tuningOf(m Model, tuners []tuner) []flow.Factors {
	tuning := slices.Repeat([]flow.Factors{flow.Unchanged}, len(m.Machines))
	for _, t := range tuners {
		for _, i := range t.Machines {
			tuning[i] = t.Factors
		}
	}
	for i := range tuning {
		tuning[i] = tuning[m.sources(i)[0]]
	}
	return tuning
}

// average gives the mean of several scripts' tuning.
func average(scripts [][]tuner) []tuner {
	mean := slices.Clone(scripts[0])
	for i := range mean {
		var sum flow.Factors
		for _, tuners := range scripts {
			sum.Failures += tuners[i].Failures
			sum.Repairs += tuners[i].Repairs
		}
		mean[i].Failures = sum.Failures / float64(len(scripts))
		mean[i].Repairs = sum.Repairs / float64(len(scripts))
	}
	return mean
}
