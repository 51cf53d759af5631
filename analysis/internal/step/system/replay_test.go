package system_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

var systems = flag.Int("systems", 25, "simulated systems of each kind; docs/methods/system.md quotes 400")

func pairOver(t *testing.T, rows, keys string) (result.Result, *result.SystemValues) {
	t.Helper()
	r := fixture.Study{
		Table: "machine,start,end\n" + rows, Keys: "kind: events, " + keys,
		Text: "analyses: [{type: system, structure: {parallel: [A, B]}}]",
	}.Last(t)[0]
	return r, r.Values.(*result.SystemValues)
}

func TestSystemFollowsTheReplayWhereMachinesStopTogether(t *testing.T) {
	const own = "A,50,52\nB,170,173\nA,420,421\nB,610,612\n"
	r, v := pairOver(t, own+"A,100,110\nB,100,110\nA,333,338\nB,333,338\nA,800,805\nB,800,805\n",
		"period: {from: 0, to: 1000}")
	fixture.WantMarked(t, r, result.Caution, result.ReasonFollowsReplay, result.ReasonFewOutages)
	fixture.WantNear(t, "observed", v.AvailabilityObserved, 0.98, 1e-12)
	fixture.WantNear(t, "forecast", v.Availability, 0.98, 1e-12)
	fixture.WantNear(t, "formula", v.AvailabilityFormula, 1-0.023*0.025, 1e-12)

	_, v = pairOver(t, own, "period: {from: 0, to: 1000}")
	fixture.WantNear(t, "observed apart", v.AvailabilityObserved, 1, 0)
	fixture.WantNear(t, "forecast apart", v.Availability, 1-0.003*0.005, 1e-12)
}

func TestReplayCountsOnlyWorkingTime(t *testing.T) {
	// Both are down from 14:00 on Monday to 10:00 on Tuesday: 4 of the week's 40 hours.
	_, v := pairOver(t, "A,2026-01-05 14:00,2026-01-06 10:00\nB,2026-01-05 12:00,2026-01-06 11:00\n",
		"period: {from: 2026-01-05, to: 2026-01-11}, calendar: {hours: {mon-fri: 08:00-16:00}}")
	fixture.WantNear(t, "observed", v.AvailabilityObserved, 0.9, 1e-12)
}

// simulatedLog has three machines with runs of 100 h and lognormal repairs of 5 h, and power cuts that stop them all.
func simulatedLog(rng *rand.Rand, end, betweenCuts float64) string {
	log := strings.Builder{}
	log.WriteString("machine,start,end\nA,,\nB,,\nC,,\n")
	stop := func(machines string, between float64) {
		for now := between * rng.ExpFloat64(); now < end; now += between * rng.ExpFloat64() {
			from := now
			now += 5 * math.Exp(0.8*rng.NormFloat64()-0.32)
			for _, m := range machines {
				fmt.Fprintf(&log, "%c,%.3f,%.3f\n", m, from, now)
			}
		}
	}
	stop("A", 100)
	stop("B", 100)
	stop("C", 100)
	stop("ABC", betweenCuts)
	return log.String()
}

func TestNextPeriodIntervalHolds(t *testing.T) {
	for i, c := range []struct {
		structure   string
		betweenCuts float64
	}{
		{"{series: [A, B, C]}", math.Inf(1)}, {"{k: 2, of: [A, B, C]}", math.Inf(1)}, {"{parallel: [A, B]}", math.Inf(1)},
		{"{series: [A, B, C]}", 300}, {"{k: 2, of: [A, B, C]}", 300}, {"{parallel: [A, B]}", 300},
	} {
		rng := rand.New(rand.NewPCG(7, uint64(i)))
		var held, belowPlan, followed float64
		for range *systems {
			log := simulatedLog(rng, 4000, c.betweenCuts)
			over := func(period string) *result.SystemValues {
				return fixture.Study{
					Table: log, Keys: "kind: events, period: " + period,
					Text: "next_time: 1000\nanalyses: [{type: system, structure: " + c.structure + "}]",
				}.Last(t)[0].Values.(*result.SystemValues)
			}
			v, actual := over("{from: 0, to: 3000}"), over("{from: 3000, to: 4000}").AvailabilityObserved.Float()
			if v.NextLower.Float() <= actual && actual <= v.NextUpper.Float() {
				held++
			}
			if actual < v.NextPlan.Float() {
				belowPlan++
			}
			if !v.AvailabilityFormula.IsZero() {
				followed++
			}
		}
		n := float64(*systems)
		t.Logf("%s, cuts every %g h: held %.1f%%, below the plan %.1f%%, followed the replay %.1f%%",
			c.structure, c.betweenCuts, 100*held/n, 100*belowPlan/n, 100*followed/n)
		if held/n < 0.75 || belowPlan/n > 0.25 {
			t.Error("the 90% range does not hold")
		}
	}
}
