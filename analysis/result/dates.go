package result

import (
	"time"

	"headframe/internal/elapsed"
	"headframe/specs/dataset"
)

// Dates gives the instants at which a dated log's period begins and ends.
func (r *Results) Dates(d *dataset.Data) (from, to time.Time, dated bool) {
	if d.Epoch.IsZero() || len(d.Ropes) > 0 {
		return time.Time{}, time.Time{}, false
	}
	return elapsed.Instant(d, r.Study.Unit, d.From), elapsed.Instant(d, r.Study.Unit, d.To), true
}
