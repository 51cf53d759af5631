package repairs

import (
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/repeats"
	"headframe/analysis/result"
)

// placeExcess says whose fault an excess is. Where the other machines have one too, it is the fleet's, and
// a machine is named only if its own is clearly the larger. The results are index for index with the members.
func placeExcess(j *job.Job, fleet result.Result, results []result.Result, members []row) {
	var whole repeats.Tally
	groups := map[string]repeats.Tally{}
	for _, m := range members {
		group := groups[m.Machines[0].Group]
		group.Add(m.local)
		whole.Add(m.local)
		groups[m.Machines[0].Group] = group
	}
	shows := func(t repeats.Tally) bool { return matters(t) && t.P() < j.Spec.Alpha }
	unnamed := whole
	for i, m := range members {
		if results[i].Verdict != result.Excess {
			continue
		}
		v := results[i].Values.(*result.RepeatsValues)
		others, peers := whole.Without(m.local), groups[m.Machines[0].Group].Without(m.local)
		above := func(t repeats.Tally) bool {
			return m.local.PAbove(t)*float64(len(members)) < j.Spec.Alpha/strictness
		}
		v.Own = (!shows(others) || above(others)) && (!shows(peers) || above(peers))
		if v.StandsOut = v.Own && above(others); v.Own {
			unnamed = unnamed.Without(m.local)
		}
	}
	if fleet.Verdict == result.Excess {
		fleet.Values.(*result.RepeatsValues).Own = unnamed.Watched == whole.Watched || shows(unnamed)
	}
}
