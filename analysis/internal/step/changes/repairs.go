package changes

import (
	"headframe/analysis/internal/exposure"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
)

// repairChange asks whether long repairs have become a larger or a smaller share of a pool's, from the earlier
// half of its record to the later. It counts them, as rates does, because their hours are too skewed to test.
func repairChange(j *job.Job, pool *job.Subject) *result.RepairChange {
	const fewestInHalf, leastFactor, chances = 20, 1.5, 5
	l := j.Fleet.LookBack()
	records, middle := l.Of(pool), (l.From+l.To)/2
	before, after := tally(records, l.From, middle), tally(records, middle, l.To)
	if min(before.Failures, after.Failures) < fewestInHalf || before.Down+after.Down == 0 {
		return nil
	}
	above, n := exposure.LongAbove(records), job.DispersionSlices
	// Here the exposure of a slice is its failures, of which the long ones are counted.
	slices := exposure.Slices{Counts: make([]float64, n), Exposure: make([]float64, n)}
	c := exposure.Comparison{Own: exposure.Tally{Up: after.Failures}, Reference: exposure.Tally{Up: before.Failures}}
	for _, r := range records {
		for i := range r.Failures {
			f := &r.Failures[i]
			slice := min(max(int((f.Start-l.From)/(l.To-l.From)*float64(n)), 0), n-1)
			if slices.Exposure[slice]++; f.Down <= above {
				continue
			}
			if slices.Counts[slice]++; f.Start < middle {
				c.Reference.Failures++
			} else {
				c.Own.Failures++
			}
		}
	}
	c.Dispersion = slices.Dispersion().Given(exposure.Dispersion{Ratio: 1, DF: float64(n)})
	usualBefore, usualAfter := before.UsualRepair(), after.UsualRepair()
	v := &result.RepairChange{
		LongAbove: result.Num(above), LongBefore: int(c.Reference.Failures), LongAfter: int(c.Own.Failures),
		MTTRBefore: result.Num(before.Down / before.Failures), MTTRAfter: result.Num(after.Down / after.Failures),
		P:              result.Num(min(2*min(c.PHigher(), c.Reversed().PHigher()), 1)),
		ExcessDownTime: result.Num((usualAfter - usualBefore) * (after.Failures - 1)), From: middle,
	}
	// Long repairs also become a larger share when short ones, such as alarms, stop. So their rate must have moved too.
	rate, mean := c.Own.Failures/after.Up/(c.Reference.Failures/before.Up), v.MTTRAfter.Float()/v.MTTRBefore.Float()
	switch {
	case v.P.Float()*chances >= j.Spec.Alpha:
	case min(usualAfter/usualBefore, mean, rate, c.Own.Rate()/c.Reference.Rate()) >= leastFactor:
		v.Direction = result.Worsening
	case max(usualAfter/usualBefore, mean, rate, c.Own.Rate()/c.Reference.Rate()) <= 1/leastFactor:
		v.Direction = result.Improving
	}
	return v
}
