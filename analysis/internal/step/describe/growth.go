package describe

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/exposure"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/internal/elapsed"
	"headframe/internal/list"
)

// addGrowth tests whether each leading cause strikes more or less often than it did.
func addGrowth(j *job.Job, causes []cause, results []result.Result) {
	const leading, leastEarlier, leastFactor = 10, 0.5, 1.3
	past, since := j.Fleet.LookBack(), j.Data.From
	if since-past.From < leastEarlier*(past.To-since) {
		since = (past.From + past.To) / 2
	}
	causes = list.First(causes, leading)
	// courseOf is indexed by a cycle's cause, and is nil for one that does not lead.
	courses, courseOf := make([]course, len(causes)), make([]*course, max(len(past.Data.Causes), 1))
	for i, c := range causes {
		if number := slices.Index(past.Data.Causes, c.name); number >= 0 {
			courseOf[number] = &courses[i]
		}
	}
	var before, after float64
	exposed, width := make([]float64, job.DispersionSlices), (past.To-past.From)/job.DispersionSlices
	for _, r := range past.Records {
		before, after = before+r.Up.During(past.From, since), after+r.Up.During(since, past.To)
		floats.Add(exposed, r.Slice(past.From, past.To, job.DispersionSlices).Exposure)
		for k := range r.Failures {
			if c := courseOf[r.Failures[k].Cause]; c != nil && width > 0 {
				c.count(int((r.Failures[k].Start-past.From)/width), r.Failures[k].Start >= since)
			}
		}
	}
	if before == 0 || after == 0 {
		return
	}
	p := make([]float64, len(courses))
	for i, c := range courses {
		compared := exposure.Comparison{
			Own:        exposure.Tally{Failures: c.after, Up: after},
			Reference:  exposure.Tally{Failures: c.before, Up: before},
			Dispersion: exposure.Slices{Counts: c.slices[:], Exposure: exposed}.Dispersion().Given(past.FleetDispersion()),
		}
		p[i] = min(2*min(compared.PHigher(), compared.Reversed().PHigher()), 1)
	}
	for i, adjusted := range j.Adjusted(p) {
		ratio := courses[i].after / after / (courses[i].before / before)
		g := &result.CauseGrowth{
			Since:          result.Day{Time: elapsed.Instant(j.Data, j.Study.Unit, since)},
			FailuresBefore: int(courses[i].before), FailuresAfter: int(courses[i].after),
			Ratio: result.Num(ratio), PAdjusted: result.Num(adjusted),
		}
		switch {
		case adjusted >= j.Spec.Alpha:
		case ratio >= leastFactor:
			g.Direction = result.Worsening
		case ratio <= 1/leastFactor:
			g.Direction = result.Improving
		}
		results[i].Values.(*result.CauseValues).Growth = g
	}
}

// course counts one cause's failures on each side of a date, and in equal slices for their dispersion.
type course struct {
	before, after float64
	slices        [job.DispersionSlices]float64
}

func (c *course) count(slice int, recent bool) {
	c.slices[min(max(slice, 0), len(c.slices)-1)]++
	if recent {
		c.after++
	} else {
		c.before++
	}
}
