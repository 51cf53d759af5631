package growth_test

import (
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func TestAgesLeaveOutRepairs(t *testing.T) {
	// On the up-time clock the failures fall at 10 and 15, and the record ends at 20.
	r := fixture.Study{Table: "start,end\n10,40\n45,50\n", Keys: "kind: events, period: {from: 0, to: 55}", Text: "analyses: [{type: mcf, at: [14, 15]}]"}.Last(t)[0]
	v := r.Values.(*result.MCFValues)
	fixture.WantNear(t, "count at 14", v.Mean[0], 1, 0)
	fixture.WantNear(t, "count at 15", v.Mean[1], 2, 0)
	fixture.WantMarked(t, r, result.Caution, result.ReasonAgeUnknown)
	fixture.WantMarked(t, r, result.Caution, result.ReasonOneMachine)
}
