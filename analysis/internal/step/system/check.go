package system

import (
	"fmt"
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// Check refuses a structure or a scenario that names what the records lack, or that cannot work with them.
func Check(step specs.Step, data *dataset.Data) specs.Problems {
	if step.By != "" && step.By != result.All {
		return specs.Problems{
			step.Origin.Problem("by", "a system is one subject", "say which machines form it with 'structure'"),
		}
	}
	r := newRoster(step, data)
	base := r.lay(specs.Scenario{})
	if len(r.problems) == 0 {
		for _, s := range step.Scenarios {
			r.lay(s)
		}
	}
	if !base.plain || len(step.Scenarios) > 0 {
		for _, g := range step.Given {
			up, down := distributionsOf(g)
			r.checkTimes(g.Origin, "up", up)
			r.checkTimes(g.Origin, "down", down)
		}
	}
	return r.problems
}

// checkTimes refuses given times with which the simulation's clock would overflow, or never reach its end.
func (r *roster) checkTimes(row specs.Origin, key string, times dist.Distribution) {
	const shortest, longest, widest = 1e-9, 1e12, 30
	switch {
	case !(times.Mean() >= shortest && times.Mean() <= longest):
		r.complain(row, key, fmt.Sprintf("a mean %s time of %.3g cannot be simulated", key, times.Mean()),
			fmt.Sprintf("it must be from %g to %g", shortest, longest))
	case math.Sqrt(times.Variance()) > widest*times.Mean():
		r.complain(row, key, fmt.Sprintf("these %s times scatter too widely to be simulated", key),
			fmt.Sprintf("their standard deviation may be at most %d times their mean", widest))
	}
}
