package renewal_test

import (
	"fmt"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

// tripsAndRepairs has 60 cycles. Every other stop is a trip of seconds, and the rest take hours.
func tripsAndRepairs(trip float64) string {
	table := "up,down\n"
	for i := range 30 {
		table += fmt.Sprintf("%d,%g\n%d,%d\n", 2+i*37%53, trip*float64(3+i%3), 1+i*i%47, 3+i%5)
	}
	return table
}

func TestAModelOnARejectedFitIsWithheld(t *testing.T) {
	run := func(step string) result.Result {
		text := "analyses: [{type: fit, methods: [gamma]}, " + step + "]"
		return fixture.Study{Table: tripsAndRepairs(0.01), Text: text}.Last(t)[0]
	}
	fixture.WantMarked(t, run("{type: alternating-renewal}"), result.Withheld, result.ReasonPoorFit)
	fixture.WantMarked(t, run("{type: alternating-renewal, on_violation: warn}"), result.Caution, result.ReasonPoorFit)
}

func TestAMeanFarFromTheRecordIsWithheld(t *testing.T) {
	const fit = "analyses: [{type: fit, series: [down], methods: [lognormal], resamples: 0}"
	// By hand, exp(mu + sigma²/2) is about 33 h with trips of 0.008 h, and 2,700 h with trips of 0.0004 h.
	// The average stop takes 2.5 h, and the longest 7 h.
	run := func(trip float64, text string) result.Result {
		return fixture.Study{Table: tripsAndRepairs(trip), Text: text}.Last(t)[0]
	}
	fixture.WantMarked(t, run(0.0001, fit+"]"), result.Withheld, result.ReasonStrayMean)
	fixture.WantMarked(t, run(0.002, fit+"]"), result.Caution, result.ReasonStrayMean)
	fixture.WantMarked(t, run(0.002, fit+", {type: alternating-renewal}]"), result.Withheld, result.ReasonStrayMean)

	// A count needs only the repairs' mean, so it takes the recorded one.
	count := run(0.002, fit+", {type: renewal}]").Values.(*result.RenewalValues)
	fixture.WantNear(t, "failures in another such record", count.Expected[0], 60, 0.03)
}

func TestFewUnevenRepairsGiveNoRangeUpToAlwaysDown(t *testing.T) {
	const table = "up,down\n20,0.01\n5,0.02\n31,0.01\n12,4\n2,0.3\n44,0.01\n17,1\n9,0.005\n"
	r := fixture.Study{Table: table, Text: "analyses: [{type: alternating-renewal}]"}.Last(t)[0]
	fixture.WantMarked(t, r, result.Withheld, result.ReasonWildPlan)
}
