package result

import (
	"math"
	"time"

	"headframe/specs/dataset"
)

// Dates gives the instants at which a dated log's period begins and ends.
func (r *Results) Dates(d *dataset.Data) (from, to time.Time, dated bool) {
	if d.Epoch.IsZero() || len(d.Ropes) > 0 {
		return time.Time{}, time.Time{}, false
	}
	// Whole seconds reach further than a time.Duration's 292 years.
	at := func(t float64) time.Time {
		return time.Unix(d.Epoch.Unix()+int64(math.Round(t*r.Study.Unit.Seconds())), 0).In(d.Epoch.Location())
	}
	return at(d.From), at(d.To), true
}
