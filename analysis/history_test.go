package analysis

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// wornAndSteady is a table of 40 cycles each of W, whose expected failures grow as t², and S, which has no trend.
func wornAndSteady() string {
	var b strings.Builder
	b.WriteString("machine,up,down\n")
	count := 0.0
	for i := range 40 {
		gap, repair := 0.3+float64(i*7%11)/7, 0.5+float64(i*3%7)/6
		fmt.Fprintf(&b, "W,%.4f,%.2f\nS,%.4f,%.2f\n", 300*(math.Sqrt(count+gap)-math.Sqrt(count)), repair, 50*gap, repair)
		count += gap
	}
	return b.String()
}

func TestAgesLeaveOutRepairs(t *testing.T) {
	// On the up-time clock the failures fall at 10 and 15, and the record ends at 20.
	r := fixture{table: "start,end\n10,40\n45,50\n", keys: "kind: events, period: {from: 0, to: 55}", study: "analyses: [{type: mcf, at: [14, 15]}]"}.last(t)[0]
	v := r.Values.(*MCFValues)
	wantNear(t, "count at 14", v.Mean[0], 1, 0)
	wantNear(t, "count at 15", v.Mean[1], 2, 0)
	wantMarked(t, r, Caution, ReasonAgeUnknown)
	wantMarked(t, r, Caution, ReasonOneMachine)
}
