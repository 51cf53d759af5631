package analysis

import (
	"cmp"

	"headframe/analysis/internal/availability"
	"headframe/specs"
	"headframe/specs/dataset"
)

// SummaryValues are the totals of a period, with bounds on the long-run figures behind them.
type SummaryValues struct {
	Failures          int    `json:"failures"`
	UpTime            Number `json:"up_time,omitzero"`
	DownTime          Number `json:"down_time,omitzero"`
	MTBF              Number `json:"mtbf,omitzero"`
	MTBFLower         Number `json:"mtbf_lower,omitzero"`
	MTBFUpper         Number `json:"mtbf_upper,omitzero"`
	MTTR              Number `json:"mttr,omitzero"`
	MTTRLower         Number `json:"mttr_lower,omitzero"`
	MTTRUpper         Number `json:"mttr_upper,omitzero"`
	Availability      Number `json:"availability,omitzero"`
	AvailabilityLower Number `json:"availability_lower,omitzero"`
	AvailabilityUpper Number `json:"availability_upper,omitzero"`
	LongestRepair     Number `json:"longest_repair,omitzero"`
	Cost              Number `json:"cost,omitzero"`

	// The time-usage figures come from an event log that tells failures from other stops.
	ScheduledTime Number `json:"scheduled_time,omitzero"`
	PlannedTime   Number `json:"planned_time,omitzero"`
	StandbyTime   Number `json:"standby_time,omitzero"`
	// PhysicalAvailability is (up + standby) / scheduled.
	PhysicalAvailability Number `json:"physical_availability,omitzero"`
	// MechanicalAvailability is up / (up + down + planned).
	MechanicalAvailability Number `json:"mechanical_availability,omitzero"`
	// Utilisation is up / scheduled.
	Utilisation Number `json:"utilisation,omitzero"`
}

func (*SummaryValues) values() {}

// The reasons that summary gives.
const (
	ReasonNeverFailed Reason = "never-failed"
	// ReasonLongRepair has in Time a repair that is the share Amount of all down time.
	ReasonLongRepair Reason = "long-repair"
	// ReasonTimesMissing counts the failures that lack an up time or a repair time.
	ReasonTimesMissing Reason = "times-missing"
	// ReasonScatterAssumed marks bounds that had too few times to take their scatter from.
	ReasonScatterAssumed Reason = "scatter-assumed"
)

// runSummary totals each machine or group, and the whole fleet.
func runSummary(j *job) []Result {
	var subjects []*subject
	for _, s := range j.fleet.subjects(cmp.Or(j.spec.By, "machine")) {
		if s.name != All || len(s.members) == 0 && len(s.machines) > 0 {
			subjects = append(subjects, s)
		}
	}
	return j.eachSubject(append(subjects, newPool(All, j.fleet.machines)), func(s *subject) []Result {
		return []Result{j.summarise(s)}
	})
}

// totals are the sums over a subject's machines.
type totals struct {
	failures int
	// withUp and withDown count the failures for which each time was recorded.
	withUp, withDown        int
	up, down, stop, standby float64
	longestRepair, cost     float64
}

func totalsOf(machines []*dataset.Machine, kind specs.Kind) totals {
	var t totals
	for _, m := range machines {
		t.failures += m.Failures
		t.up, t.down, t.stop, t.standby = t.up+m.UpTime, t.down+m.DownTime, t.stop+m.StopTime, t.standby+m.StandbyTime
		for i := range m.Cycles {
			c := &m.Cycles[i]
			t.longestRepair, t.cost = max(t.longestRepair, c.Down), t.cost+c.Cost
			if c.Failed && (kind == specs.Events || c.UpSeen != dataset.Missing) {
				t.withUp++
			}
			if c.Failed && (kind == specs.Events || c.DownSeen != dataset.Missing) {
				t.withDown++
			}
		}
	}
	return t
}

// observed gives the figures that need no assumptions. Where some failures lack
// one of their times, each mean is over those that have it.
func (t totals) observed(data *dataset.Data) *SummaryValues {
	v := &SummaryValues{Failures: t.failures}
	// In a log without ends, repairs take no time.
	hasDown := data.HasDown || data.Spec.Kind == specs.Events
	if data.HasUp {
		v.UpTime, v.MTBF = num(t.up), num(t.up/float64(t.withUp))
	}
	if hasDown {
		v.DownTime, v.MTTR = num(t.down), num(t.down/float64(t.withDown))
	}
	if data.HasUp && hasDown {
		v.Availability = num(t.up / (t.up + t.down))
		if t.withUp != t.withDown {
			v.Availability = num(v.MTBF.Float() / (v.MTBF.Float() + v.MTTR.Float()))
		}
	}
	if t.longestRepair > 0 {
		v.LongestRepair = num(t.longestRepair)
	}
	if data.HasCost {
		v.Cost = num(t.cost)
	}
	if data.HasDown && len(data.Spec.Failures) > 0 {
		scheduled, planned := t.up+t.down+t.stop, max(0, t.stop-t.standby)
		v.ScheduledTime, v.PlannedTime, v.StandbyTime = num(scheduled), num(planned), num(t.standby)
		v.PhysicalAvailability = num((t.up + t.standby) / scheduled)
		v.MechanicalAvailability = num(t.up / (t.up + t.down + planned))
		v.Utilisation = num(t.up / scheduled)
	}
	return v
}

// One repair is worth pointing out if it is this share of the down time of at least so many.
const (
	longRepairShare  = 0.5
	longRepairAmongN = 5
)

func (j *job) summarise(s *subject) Result {
	t := totalsOf(s.machines, j.data.Spec.Kind)
	v, r := t.observed(j.data), s.result()
	r.Values = v
	if t.withDown >= longRepairAmongN && t.longestRepair > longRepairShare*t.down {
		r = r.noted(Warning{Reason: ReasonLongRepair, Time: t.longestRepair, Amount: t.longestRepair / t.down})
	}
	if missing := t.failures - min(t.withUp, t.withDown); missing > 0 && j.data.HasUp && j.data.HasDown {
		return r.cautioned(Warning{Reason: ReasonTimesMissing, Count: missing})
	}
	record := availability.Record{Failures: t.failures, UpTime: t.up, DownTime: t.down, Up: j.describe(s, specs.Up), Down: j.describe(s, specs.Down)}
	assumed := false
	set := func(lower, upper *Number, bounds func(confidence float64) (availability.Bounds, bool)) {
		if b, ok := bounds(j.spec.Confidence); ok {
			*lower, *upper, assumed = num(b.Lower), num(b.Upper), assumed || b.Exponential
		}
	}
	set(&v.MTBFLower, &v.MTBFUpper, record.MTBF)
	set(&v.MTTRLower, &v.MTTRUpper, record.MTTR)
	set(&v.AvailabilityLower, &v.AvailabilityUpper, record.Availability)
	switch {
	case t.failures == 0 && !v.MTBFLower.IsZero():
		return r.noted(Warning{Reason: ReasonNeverFailed})
	case t.failures == 0:
		return r.noted(Warning{Reason: ReasonNoFailures})
	case assumed:
		return r.noted(Warning{Reason: ReasonScatterAssumed})
	}
	return r
}

// describe sums up a subject's complete times machine by machine, which spares a pool a copy of them all.
func (j *job) describe(s *subject, series specs.Series) availability.Times {
	if len(s.members) == 0 {
		return availability.Describe(s.sample(series).Values(), j.resolution(series))
	}
	var times availability.Times
	for _, member := range s.members {
		times = times.Plus(j.describe(member, series))
	}
	return times
}
