// Package elapsed converts between the elapsed clock of a dated log and the calendar.
package elapsed

import (
	"math"
	"time"

	"headframe/specs"
	"headframe/specs/dataset"
)

// Instant gives the moment at which the clock reads t, or the zero time if the log has no dates.
func Instant(d *dataset.Data, unit specs.Unit, t float64) time.Time {
	if d.Epoch.IsZero() {
		return time.Time{}
	}
	// Whole seconds reach further than a time.Duration's 292 years.
	return time.Unix(d.Epoch.Unix()+int64(math.Round(t*unit.Seconds())), 0).In(d.Epoch.Location())
}

// Reading is the inverse of Instant.
func Reading(d *dataset.Data, unit specs.Unit, instant time.Time) float64 {
	return float64(instant.Unix()-d.Epoch.Unix()) / unit.Seconds()
}
