package dataset

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

// The log is several of the batches in which rows are filed, and its blank lines set the lines apart from the rows.
func TestALongLogLosesNoRowAndNoLine(t *testing.T) {
	const machines, each, longRow = 7, 4000, 20_010
	var log strings.Builder
	log.WriteString("machine,start,duration\n")
	start := time.Date(1900, 1, 1, 8, 0, 0, 0, time.UTC)
	for row := range machines * each {
		if row%1000 == 0 {
			log.WriteString("\n")
		}
		hours := 1
		if row == longRow {
			hours = 15 * 24
		}
		fmt.Fprintf(&log, "M%d,%s,%d\n", row%machines, start.AddDate(0, 0, 3*row).Format(time.DateTime), hours)
	}
	d := mustLoad(t, "", log.String())
	for _, m := range d.Machines {
		if m.Failures != each {
			t.Errorf("%s has %d failures", m.Name, m.Failures)
		}
	}
	// The header and 21 blank lines come before that row.
	if odd := d.Account.Oddities; len(d.Machines) != machines || len(odd) != 1 || odd[0].Line != longRow+23 {
		t.Errorf("got %d machines, and the oddities %+v", len(d.Machines), odd)
	}
}
